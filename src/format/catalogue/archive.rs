//! Archives, packages and compressed streams.

use super::{ENCLOSING, OVER_DISK, magic};
use crate::field::{be16, byte, has, le16, le32, le64, string_len};
use crate::format::{Id, Probe, Signature};
use crate::pattern::Class;
use crate::slices::{prefix, tail};

formats! { Archive:
    SEVEN_ZIP = 4, "7z", "7z", "application/x-7z-compressed", "7-Zip archive",
        signatures(&[magic(b"7z\xbc\xaf\x27\x1c")]);
    ACE = 7, "ace", "ace", "application/x-ace-compressed", "ACE archive",
        signatures(&[Signature::at(8, b"*ACE**").and(7, b"*")]);
    APK = 13, "apk", "apk", "application/vnd.android.package-archive", "Android package",
        within(Id::ZIP, Probe::Zip);
    AR = 15, "ar", "ar a lib rlib", "application/x-archive", "Unix archive",
        aliases("application/x-unix-archive"), can_be_text(),
        signatures(&[magic(b"!<arch>\n").check(is_ar), magic(b"!<thin>\n").check(is_ar)]);
    ARJ = 16, "arj", "arj", "application/x-arj", "ARJ archive",
        // The main header is at most 2,600 bytes long and has file type 2.
        signatures(&[magic(b"\x60\xea").range(3, 0..=10).range(4, 30..=127).and(10, b"\x02")]);
    ASAR = 19, "asar", "asar", "application/x-asar", "Electron archive",
        signatures(&[magic(b"\x04\0\0\0").and(16, b"{\"files\"")]);
    BZ2 = 27, "bz2", "bz2 tbz2 tbz", "application/x-bzip2", "bzip2 stream",
        // Like xz, it may be the first block of an Apple disk image.
        signatures(&[
            magic(b"BZh").range(3, b'1'..=b'9').and(4, b"1AY&SY").weight(OVER_DISK).yields(),
            magic(b"BZh").range(3, b'1'..=b'9').and(4, b"\x17rE8P\x90"),
        ]);
    CAB = 28, "cab", "cab msu", "application/vnd.ms-cab-compressed", "Cabinet archive",
        signatures(&[magic(b"MSCF\0\0\0\0"), magic(b"ISc(")]);
    CPIO = 32, "cpio", "cpio", "application/x-cpio", "cpio archive", can_be_text(),
        signatures(&[
            magic(b"07070").check(is_ascii_cpio),
            magic(b"\xc7\x71").check(is_binary_cpio),
            magic(b"\x71\xc7").check(is_binary_cpio),
        ]);
    CRX = 35, "crx", "crx", "application/x-chrome-extension", "Chrome extension",
        aliases("application/x-google-chrome-extension"),
        signatures(&[magic(b"Cr24").range(4, 2..=3)]);
    DEB = 39, "deb", "deb udeb ddeb ipk", "application/vnd.debian.binary-package", "Debian package",
        aliases("application/x-deb"), parent(Id::AR),
        signatures(&[magic(b"!<arch>\n").and(8, b"debian-binary").range(21, b' '..=b'/')]);
    GZ = 64, "gz", "gz gzip svgz", "application/gzip", "gzip stream",
        aliases("application/gzip application/x-gzip"),
        signatures(&[magic(b"\x1f\x8b\x08").check(has_no_reserved_gzip_flags).opens(Probe::Gzip)]);
    IPA = 195, "ipa", "ipa", "application/x-ios-app", "iOS app", within(Id::ZIP, Probe::Zip);
    JAR = 73, "jar", "jar war ear", "application/java-archive", "Java archive",
        aliases("application/x-java-archive"), within(Id::ZIP, Probe::Zip);
    LZ = 85, "lz", "lz tlz", "application/x-lzip", "lzip stream", aliases("application/lzip"),
        signatures(&[magic(b"LZIP").range(4, 0..=1)]);
    LZ4 = 86, "lz4", "lz4", "application/x-lz4", "LZ4 stream",
        // One that starts with a skippable frame is found by the probe that `zst` brings.
        signatures(&[magic(b"\x04\x22\x4d\x18"), magic(b"\x02\x21\x4c\x18")]);
    LZH = 87, "lzh", "lzh lha", "application/x-lzh-compressed", "LHA archive", aliases("application/x-lha"),
        signatures(&[Signature::at(2, b"-l").range(4, b'h'..=b'z').and(6, b"-").range(20, 0..=3)]);
    LZMA = 264, "lzma", "lzma", "application/x-lzma", "LZMA stream",
        // There is no magic number: go by the usual properties, or by the mark of an unknown size.
        signatures(&[
            magic(b"\x5d\0").check(is_lzma),
            Signature::at(8, &[0xff; 5]).range(0, 0..=224).check(is_lzma),
        ]);
    LZOP = 265, "lzop", "lzo tzo", "application/x-lzop", "lzop stream",
        signatures(&[magic(b"\x89LZO\0\r\n\x1a\n")]);
    RAR = 143, "rar", "rar cbr", "application/vnd.rar", "RAR archive",
        aliases("application/x-rar-compressed application/x-rar"),
        signatures(&[magic(b"Rar!\x1a\x07").range(6, 0..=1), magic(b"RE~^")]);
    RPM = 146, "rpm", "rpm", "application/x-rpm", "RPM package", signatures(&[magic(b"\xed\xab\xee\xdb")]);
    TAR = 157, "tar", "tar ova gem", "application/x-tar", "tar archive",
        // The oldest form has no magic number, so all go by the checksum, whose middle is digits however it is padded.
        signatures(&[Signature::at(151, b"").range(151, b'0'..=b'7').range(152, b'0'..=b'7').check(is_tar_header).weight(ENCLOSING)]);
    TAR_GZ = 158, "tar.gz", "tar.gz tgz crate", "application/gzip", "gzip-compressed tar archive",
        aliases("application/x-compressed-tar"), within(Id::GZ, Probe::Gzip);
    WARC = 221, "warc", "warc", "application/warc", "Web archive", structured_text();
    XAR = 215, "xar", "xar pkg xip", "application/x-xar", "XAR archive", signatures(&[magic(b"xar!\0")]);
    XPI = 180, "xpi", "xpi", "application/x-xpinstall", "Mozilla add-on", within(Id::ZIP, Probe::Zip);
    XZ = 181, "xz", "xz txz", "application/x-xz", "xz stream",
        signatures(&[magic(b"\xfd7zXZ\0").weight(OVER_DISK).yields()]);
    Z = 182, "Z", "Z taz", "application/x-compress", "Unix compress stream",
        // Codes have 9 to 16 bits, and the first one is a literal.
        signatures(&[
            magic(b"\x1f\x9d").range(2, 0x89..=0x90).bits(4, 1, 0),
            magic(b"\x1f\x9d").range(2, 0x09..=0x10).bits(4, 1, 0),
        ]);
    ZIP = 183, "zip", "zip cbz whl aar nupkg vsix", "application/zip", "ZIP archive",
        aliases("application/x-zip-compressed"),
        signatures(&[
            magic(b"PK\x03\x04").opens(Probe::Zip),
            magic(b"PK\x05\x06"),
            magic(b"PK\x06\x06"),
            // The marks of an archive that was, or might have been, split over several files.
            magic(b"PK\x07\x08").opens(Probe::Zip),
            magic(b"PK00PK\x03\x04").opens(Probe::Zip),
        ]);
    ZST = 184, "zst", "zst tzst", "application/zstd", "Zstandard stream", found_by(Probe::Skippable),
        signatures(&[
            magic(b"\x28\xb5\x2f\xfd"),
            Signature::at(2, b"\x4d\x18").and(1, b"\x2a").bits(0, 0xf0, 0x50).opens(Probe::Skippable),
        ]);
}

fn has_no_reserved_gzip_flags(head: &[u8]) -> bool {
    const FLAGS: usize = 3;
    byte(head, FLAGS) & 0xe0 == 0
}

fn is_ar(head: &[u8]) -> bool {
    const EMPTY_LEN: usize = 8;
    const MEMBER_HEADER_END: usize = 66;
    head.len() == EMPTY_LEN || has(head, MEMBER_HEADER_END, b"`\n")
}

fn is_ascii_cpio(head: &[u8]) -> bool {
    const VARIANT: usize = 5;
    let header_len = match byte(head, VARIANT) {
        b'7' => 76,
        b'1' | b'2' => 110,
        _ => return false,
    };
    // The first member's name ends in NUL, which a column of hexadecimal numbers never holds.
    Class::HEX.span(head) >= header_len && string_len(head) < head.len()
}

fn is_binary_cpio(head: &[u8]) -> bool {
    const NAME_LEN: usize = 20;
    const NAME: usize = 26;
    let read = if byte(head, 0) == 0xc7 { le16 } else { be16 };
    let name = tail(head, NAME);
    let len = string_len(name);
    len > 0 && len < name.len() && len + 1 == usize::from(read(head, NAME_LEN))
}

fn is_lzma(head: &[u8]) -> bool {
    const DICTIONARY_SIZE: usize = 1;
    const UNPACKED_SIZE: usize = 5;
    const FIRST_CODED_BYTE: usize = 13;
    let dictionary = le32(head, DICTIONARY_SIZE);
    let lowest_bit = dictionary & dictionary.wrapping_neg();
    let size = le64(head, UNPACKED_SIZE);
    // Encoders round the dictionary to 2^n, to 3 * 2^n, or to whole mebibytes.
    dictionary >= 4096
        && (dictionary == lowest_bit
            || dictionary == lowest_bit.wrapping_mul(3)
            || lowest_bit >= 1 << 20)
        && (size == u64::MAX || (size != 0 && size < 1 << 38))
        && has(head, FIRST_CODED_BYTE, b"\0")
}

pub(crate) const TAR_BLOCK_LEN: usize = 512;

pub(crate) fn is_tar_header(head: &[u8]) -> bool {
    const CHECKSUM: usize = 148;
    const CHECKSUM_LEN: usize = 8;
    let Some(block) = head.first_chunk::<TAR_BLOCK_LEN>() else { return false };
    let field = prefix(tail(block, CHECKSUM), CHECKSUM_LEN);
    let digits = Class::SPACE.skip(field);
    let len = Class::DIGIT.span(digits);
    if len < 3 || byte(digits, len) & !b' ' != 0 {
        return false;
    }
    let stored = prefix(digits, len).iter().fold(0, |sum, digit| sum * 8 + u32::from(digit & 15));
    let unsigned = sum(block) - sum(field) + CHECKSUM_LEN as u32 * u32::from(b' ');
    // Some old archivers added the bytes as signed numbers.
    stored == unsigned
        || stored
            == unsigned.wrapping_sub(block.iter().map(|&byte| u32::from(byte & 0x80) * 2).sum())
}

fn sum(bytes: &[u8]) -> u32 {
    // Half a block adds up within 16 bits, and narrow sums vectorise well.
    let (first, second) = (prefix(bytes, TAR_BLOCK_LEN / 2), tail(bytes, TAR_BLOCK_LEN / 2));
    let half = |bytes: &[u8]| u32::from(bytes.iter().map(|&byte| u16::from(byte)).sum::<u16>());
    half(first) + half(second)
}
