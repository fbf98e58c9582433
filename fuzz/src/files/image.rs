//! Flash and disk images, whose marks have a checksum or lie far from the start.

use super::{File, put};
use arbitrary::{Result, Unstructured};
use peekwise::{Format, WINDOW_LEN};

type Marks = &'static [(usize, &'static [u8])];

const PROTECTIVE_MBR: (usize, &[u8]) =
    (446, b"\0\0\x02\0\xee\xff\xff\xff\x01\0\0\0\xff\xff\xff\xff");
const BOOT_MARK: (usize, &[u8]) = (510, b"\x55\xaa");
const GPT_HEADER: &[u8] = b"EFI PART\0\0\x01\0\x5c";

const FAR_MARKS: &[(Format, Marks)] = &[
    (Format::BTRFS, &[(0x1_0040, b"_BHRfS_M")]),
    (Format::CRAMFS, &[(512, b"\x45\x3d\xcd\x28"), (528, b"Compressed ROMFS")]),
    (Format::EROFS, &[(1024, b"\xe2\xe1\xf5\xe0"), (1036, b"\x0c")]),
    (Format::EXTFS, &[(1080, b"\x53\xef\x01\0\x01"), (1100, b"\x01\0\0\0")]),
    (Format::F2FS, &[(1024, b"\x10\x20\xf5\xf2\x01\0\x0f\0\x09")]),
    (Format::GPT, &[PROTECTIVE_MBR, BOOT_MARK, (512, GPT_HEADER)]),
    (Format::GPT, &[PROTECTIVE_MBR, BOOT_MARK, (4096, GPT_HEADER)]),
    (Format::ISO, &[(0x8000, b"\x01CD001\x01")]),
];

const TRAILERS: &[(Format, &[u8])] =
    &[(Format::DMG, b"koly\0\0\0\x04\0\0\x02\0"), (Format::VHD, b"conectix\0\0\0\x02\0\x01\0\0")];

pub(super) fn marked_far_in(input: &mut Unstructured<'_>) -> Result<File> {
    let most = *input.choose(&[600, 5000, 80_000])?;
    let extra = input.int_in_range(0..=most)?;
    if input.arbitrary()? {
        let &(format, trailer) = input.choose(TRAILERS)?;
        let mut bytes = vec![0; extra + 2 * WINDOW_LEN];
        put(&mut bytes, extra + WINDOW_LEN, trailer);
        return Ok(File::of(format, bytes));
    }
    let &(format, marks) = input.choose(FAR_MARKS)?;
    let mut bytes = Vec::new();
    for &(at, mark) in marks {
        bytes.extend(vec![0; at - bytes.len()]);
        bytes.extend(mark);
    }
    bytes.extend(vec![0; WINDOW_LEN + extra]);
    Ok(File::of(format, bytes))
}

/// One node of any type, in erased flash.
pub(super) fn jffs2(input: &mut Unstructured<'_>) -> Result<File> {
    let is_big_endian: bool = input.arbitrary()?;
    let field = |value: u32, width: usize| match is_big_endian {
        true => value.to_be_bytes()[4 - width..].to_vec(),
        false => value.to_le_bytes()[..width].to_vec(),
    };
    let node_type = *input.choose(&[0x2003, 0xe001, 0xe002, 0x2004])?;
    let len = input.int_in_range(12..=4096)?;
    let mut bytes = [field(0x1985, 2), field(node_type, 2), field(len, 4)].concat();
    // Its CRC-32 lacks the inversions at both ends.
    let mut checksum = crc32fast::Hasher::new_with_initial(u32::MAX);
    checksum.update(&bytes);
    bytes.extend(field(!checksum.finalize(), 4));
    bytes.extend(vec![0xff; len as usize - bytes.len()]);
    Ok(File::of(Format::JFFS2, bytes))
}
