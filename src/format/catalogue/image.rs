//! Raster and vector pictures.

use super::{OVER_DISGUISE, jxl, magic, riff};
use crate::field::be16;
use crate::format::{Id, Probe, Signature};
use crate::pattern::matches;
use crate::slices::tail;

pub(super) const JPEG_2000: Signature = magic(b"\0\0\0\x0cjP  \r\n\x87\n");

/// There are 1 to 255 images, and the first has a sane size and starts after the directory.
const fn icon_directory(header: &'static [u8]) -> Signature {
    magic(header)
        .range(4, 1..=255)
        .and(5, b"\0")
        .and(17, b"\0")
        .range(18, 6..=255)
        .and(21, b"\0")
        .weight(-4)
}

formats! { Image:
    APNG = 14, "apng", "apng", "image/apng", "Animated PNG image", within(Id::PNG, Probe::Png);
    ARW = 18, "arw", "arw sr2", "image/x-sony-arw", "Sony raw image", within(Id::TIF, Probe::Tiff);
    AVIF = 22, "avif", "avif avifs", "image/avif", "AVIF image", found_by(Probe::Bmff);
    BMP = 25, "bmp", "bmp dib", "image/bmp", "Windows bitmap", aliases("image/x-ms-bmp"),
        signatures(&[magic(b"BM").range(14, 12..=124).and(15, b"\0\0\0")]);
    BPG = 26, "bpg", "bpg", "image/bpg", "BPG image", signatures(&[magic(b"BPG\xfb")]);
    CR2 = 33, "cr2", "cr2", "image/x-canon-cr2", "Canon raw image 2", parent(Id::TIF),
        signatures(&[magic(b"II*\0").and(8, b"CR\x02"), magic(b"MM\0*").and(8, b"CR\x02")]);
    CR3 = 34, "cr3", "cr3", "image/x-canon-cr3", "Canon raw image 3", found_by(Probe::Bmff);
    CUR = 36, "cur", "cur", "image/x-win-bitmap", "Windows cursor",
        signatures(&[icon_directory(b"\0\0\x02\0")]);
    DCM = 38, "dcm", "dcm dicom", "application/dicom", "DICOM image",
        // The preamble is free for another format's header, often that of TIFF.
        signatures(&[Signature::at(128, b"DICM").and(133, b"\0").weight(OVER_DISGUISE)]);
    DDS = 204, "dds", "dds", "image/vnd.ms-dds", "DirectDraw surface", signatures(&[magic(b"DDS \x7c\0")]);
    DNG = 41, "dng", "dng", "image/x-adobe-dng", "Digital negative", within(Id::TIF, Probe::Tiff);
    EMF = 207, "emf", "emf", "image/emf", "Enhanced metafile", aliases("image/x-emf"),
        signatures(&[magic(b"\x01\0\0\0").and(40, b" EMF")]);
    EXR = 205, "exr", "exr", "image/x-exr", "OpenEXR image", signatures(&[magic(b"\x76\x2f\x31\x01")]);
    FITS = 219, "fits", "fits fit fts", "image/fits", "FITS image", aliases("application/fits"), can_be_text(),
        signatures(&[magic(b"SIMPLE  =").check(|head| matches(head, b"SIMPLE  =+bT^b*b(/|BITPIX"))]);
    FLIF = 60, "flif", "flif", "image/flif", "FLIF image", signatures(&[magic(b"FLIF").range(4, 0x31..=0x64)]);
    GIF = 62, "gif", "gif", "image/gif", "GIF image", signatures(&[magic(b"GIF87a"), magic(b"GIF89a")]);
    HEIC = 65, "heic", "heic heif heics heifs hif", "image/heic", "HEIF image",
        aliases("image/heif image/heic-sequence image/heif-sequence"), found_by(Probe::Bmff);
    ICNS = 67, "icns", "icns", "image/x-icns", "Apple icon", aliases("image/icns"), signatures(&[magic(b"icns")]);
    ICO = 68, "ico", "ico", "image/vnd.microsoft.icon", "Windows icon", aliases("image/x-icon"),
        signatures(&[icon_directory(b"\0\0\x01\0")]);
    J2C = 72, "j2c", "j2c j2k jpc", "image/j2c", "JPEG 2000 codestream", signatures(&[magic(b"\xff\x4f\xff\x51")]);
    JLS = 74, "jls", "jls", "image/jls", "JPEG-LS image", signatures(&[magic(b"\xff\xd8\xff").check(has_jpeg_ls_frame)]);
    JP2 = 76, "jp2", "jp2 jph", "image/jp2", "JPEG 2000 image", signatures(&[JPEG_2000.range(23, b' '..=b'z')]);
    JPG = 77, "jpg", "jpg jpeg jpe jfif mpo", "image/jpeg", "JPEG image", aliases("image/jpg image/pjpeg"),
        signatures(&[magic(b"\xff\xd8\xff")]);
    JPM = 78, "jpm", "jpm", "image/jpm", "JPEG 2000 compound image", signatures(&[JPEG_2000.and(20, b"jpm ")]);
    JPX = 79, "jpx", "jpx jpf jp2", "image/jpx", "Extended JPEG 2000 image", signatures(&[JPEG_2000.and(20, b"jpx ")]);
    JXL = 80, "jxl", "jxl", "image/jxl", "JPEG XL image",
        signatures(&[magic(b"\0\0\0\x0cJXL \r\n\x87\n"), magic(b"\xff\x0a").check(jxl::is_codestream)]);
    JXR = 81, "jxr", "jxr wdp hdp", "image/jxr", "JPEG XR image", aliases("image/vnd.ms-photo"),
        signatures(&[magic(b"II\xbc").range(3, 0..=1)]);
    KTX = 83, "ktx", "ktx", "image/ktx", "Khronos texture", signatures(&[magic(b"\xabKTX 11\xbb")]);
    KTX2 = 210, "ktx2", "ktx2", "image/ktx2", "Khronos texture 2", signatures(&[magic(b"\xabKTX 20\xbb")]);
    NEF = 107, "nef", "nef nrw", "image/x-nikon-nef", "Nikon raw image", within(Id::TIF, Probe::Tiff);
    ORF = 120, "orf", "orf", "image/x-olympus-orf", "Olympus raw image",
        signatures(&[magic(b"IIRO"), magic(b"IIRS"), magic(b"MMOR")]);
    PNG = 131, "png", "png", "image/png", "PNG image", signatures(&[magic(b"\x89PNG\r\n\x1a\n").opens(Probe::Png)]);
    PNM = 206, "pnm", "pnm pbm pgm ppm pam", "image/x-portable-anymap", "Netpbm image",
        aliases("image/x-portable-bitmap image/x-portable-graymap image/x-portable-pixmap"), structured_text();
    PSD = 139, "psd", "psd psb", "image/vnd.adobe.photoshop", "Photoshop image",
        signatures(&[magic(b"8BPS\0").range(5, 1..=2)]);
    QOI = 203, "qoi", "qoi", "image/qoi", "QOI image", signatures(&[magic(b"qoif").range(12, 3..=4)]);
    RAF = 142, "raf", "raf", "image/x-fujifilm-raf", "Fujifilm raw image", signatures(&[magic(b"FUJIFILMCCD-RAW")]);
    RW2 = 148, "rw2", "rw2 rwl raw", "image/x-panasonic-rw2", "Panasonic raw image",
        signatures(&[magic(b"IIU\0").and(5, b"\0\0\0")]);
    SVG = 198, "svg", "svg", "image/svg+xml", "SVG image", parent(Id::XML), structured_text();
    TIF = 159, "tif", "tif tiff btf", "image/tiff", "TIFF image",
        signatures(&[
            magic(b"II*\0").opens(Probe::Tiff),
            magic(b"MM\0*").opens(Probe::Tiff),
            magic(b"II+\0\x08\0").opens(Probe::Tiff),
            magic(b"MM\0+\0\x08").opens(Probe::Tiff),
        ]);
    WEBP = 169, "webp", "webp", "image/webp", "WebP image", signatures(&[riff(b"WEBP")]);
    WMF = 208, "wmf", "wmf", "image/wmf", "Windows metafile", aliases("image/x-wmf"),
        signatures(&[
            magic(b"\xd7\xcd\xc6\x9a"),
            magic(b"\x01\0\x09\0\0").bits(5, 0xfd, 1),
            magic(b"\x02\0\x09\0\0").bits(5, 0xfd, 1),
        ]);
    XCF = 173, "xcf", "xcf", "image/x-xcf", "GIMP image", signatures(&[magic(b"gimp xcf ")]);
}

/// Steps over application and comment segments to the marker that names the coding.
fn has_jpeg_ls_frame(head: &[u8]) -> bool {
    let mut segment = tail(head, 2);
    while let [0xff, 0xe0..=0xef | 0xfe, rest @ ..] = segment {
        segment = tail(rest, be16(rest, 0).into());
    }
    matches!(segment, [0xff, 0xf7 | 0xf8, ..])
}
