//! The built-in names, as lower-case words between single spaces.

pub(super) const TEXT: &str = concat!(
    // Prose and markup.
    "txt text md markdown mdx rst adoc asciidoc org tex sty bib texi pod roff rtf nfo html htm \
     xhtml xml xsd xsl xslt dtd svg rss atom opml kml gpx fb2 eml mbox srt vtt ass ssa lrc po pot ",
    // Data.
    "csv tsv json jsonl ndjson json5 jsonc geojson ipynb har webmanifest yaml yml toml ics vcf \
     ldif rdf ttl sql graphql gql proto thrift diff patch pem asc csr m3u m3u8 cue gltf dae gcode \
     ihex hex srec s19 fasta fastq ",
    // Settings and builds.
    "ini cfg conf properties env reg inf desktop service editorconfig gitignore gitattributes \
     gitmodules dockerignore npmrc bashrc zshrc vimrc htaccess mk cmake ninja gradle bzl nix tf \
     hcl m4 sln csproj vcxproj dts dtsi ld ",
    // Programs.
    "c h cc cpp cxx hh hpp hxx ino cu s asm rs go zig nim swift m mm java kt kts scala groovy clj \
     cljs cs fs vb vbs pas f90 adb ads hs ml mli elm erl hrl ex exs lisp el scm rkt py pyi pyx rb \
     erb pl pm php lua tcl r jl dart js mjs cjs jsx tsx vue svelte coffee css scss sass less sh \
     bash zsh fish csh ksh awk sed bat cmd ps1 psm1 vim wat glsl hlsl wgsl sv vhdl sol",
);

pub(super) const BINARY: &str = concat!(
    // Pictures and fonts.
    "png apng jpg jpeg jpe jfif gif webp avif heic heif jxl jp2 jxr bmp ico cur icns tif tiff psd \
     xcf tga pcx qoi exr dds ktx dng cr2 cr3 nef arw orf raf rw2 dcm ttf otf ttc woff woff2 eot ",
    // Sound and video.
    "mp3 mp2 aac m4a m4b flac ogg oga opus wav aif aiff ape wv wma amr ac3 caf mid midi mp4 m4v \
     mov mkv mka webm avi wmv asf flv mpg mpeg m2ts vob ogv 3gp 3g2 mxf swf ",
    // Archives and packages.
    "zip 7z rar tar gz tgz bz2 tbz2 xz txz zst lz lz4 lzma lzo lzh br z cab arj cpio deb rpm apk \
     aab ipa jar war ear whl egg gem crate nupkg xpi crx msi msix appx dmg snap ",
    // Documents and data.
    "pdf doc docx docm dotx xls xlsx xlsm xlsb xltx ppt pptx pptm ppsx potx vsd vsdx odt ods odp \
     odg epub mobi azw3 djvu chm pages numbers pst sqlite sqlite3 mdb accdb parquet avro arrow orc \
     npy npz h5 hdf5 onnx gguf safetensors pcap pcapng der p12 pfx jks mo glb blend 3mf dwg shp ",
    // Code and images of machines.
    "exe dll so dylib o a ko rlib elf axf efi class dex pyc pyd beam wasm lnk bin rom uf2 dfu dtb \
     dtbo iso img qcow2 vdi vhdx wim squashfs ubi ubifs jffs2",
);

/// Extensions in common use for both text and binary files.
pub(super) const AMBIGUOUS: &str = "ts mts mod obj stl ply fbx dxf plist dat data db raw out dump \
     key cer crt sig gpg pub ps eps ai pbm pgm ppm pnm pdb lib sys res dot sub map vhd vmdk pkl rc";

pub(super) const BARE_NAMES: &str = "readme license licence copying notice authors contributors \
     changelog changes news todo makefile gnumakefile dockerfile containerfile justfile gemfile \
     rakefile jenkinsfile vagrantfile procfile kconfig codeowners";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_word_is_plain_and_listed_once() {
        let mut seen = std::collections::BTreeSet::new();
        for word in [TEXT, BINARY, AMBIGUOUS, BARE_NAMES].iter().flat_map(|list| list.split(' ')) {
            let is_plain = word.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9'));
            assert!(is_plain && !word.is_empty() && seen.insert(word), "{word:?}");
        }
    }
}
