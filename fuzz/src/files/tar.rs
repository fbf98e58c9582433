//! tar archives, and gzip streams with or without one inside.

use super::{File, append, deflate, filler, length, put};
use arbitrary::{Result, Unstructured};
use peekwise::Format;

const BLOCK_LEN: usize = 512;
const CHECKSUM: usize = 148;

/// The member's name is the fuzzer's own, so it comes to look like other formats' signatures.
pub(super) fn archive(input: &mut Unstructured<'_>) -> Result<File> {
    let mut bytes = vec![0; BLOCK_LEN];
    let content = filler(input, 1100)?;
    put(&mut bytes, 100, b"0000644\x000001750\x000001750\0");
    put(&mut bytes, 124, format!("{:011o}\0{:011o}\0        0", content.len(), 1 << 30).as_bytes());
    put(&mut bytes, 257, input.choose(&[&b"ustar\x0000"[..], b"ustar  \0", b""])?);
    let (is_signed, style) = (input.arbitrary()?, input.int_in_range(0..=3u8)?);
    let name_len = input.int_in_range(1..=100)?;
    input.fill_buffer(&mut bytes[..name_len])?;
    bytes[..name_len].iter_mut().filter(|byte| **byte == 0).for_each(|byte| *byte = b'n');

    let value = |&byte: &u8| if is_signed { i32::from(byte as i8) } else { i32::from(byte) };
    let sum: i32 = bytes.iter().map(value).sum();
    let field = match style {
        0 => format!("{sum:06o}\0 "),
        1 => format!("{sum:6o}\0 "),
        2 => format!("{sum:07o}\0"),
        _ => format!("{sum:06o} \0"),
    };
    put(&mut bytes, CHECKSUM, &field.as_bytes()[..8]);
    bytes.extend(content);
    bytes.resize(bytes.len().next_multiple_of(BLOCK_LEN) + 2 * BLOCK_LEN, 0);
    // Signed bytes can add up to almost nothing, or to less, which no archiver could store.
    Ok(File::of((sum >= 0o100).then_some(Format::TAR), bytes))
}

pub(super) fn gzip(input: &mut Unstructured<'_>) -> Result<File> {
    const HAS_CHECKSUM: u8 = 0x02;
    const HAS_EXTRA: u8 = 0x04;
    const HAS_NAME: u8 = 0x08;
    const HAS_COMMENT: u8 = 0x10;

    let flags = input.int_in_range(0..=0x1f)?;
    let mut bytes = vec![0x1f, 0x8b, 8, flags, 0, 0, 0, 0, 0, 3];
    if flags & HAS_EXTRA != 0 {
        let len = length(input, 0xfff0)?;
        append(&mut bytes, &[(len + 4, 2), (0x7878, 2), (len, 2)]);
        bytes.extend(vec![0; len]);
    }
    for _ in 0..(flags & (HAS_NAME | HAS_COMMENT)).count_ones() {
        bytes.extend(vec![b'n'; length(input, 4000)?]);
        bytes.push(0);
    }
    if flags & HAS_CHECKSUM != 0 {
        bytes.extend((crc32fast::hash(&bytes) as u16).to_le_bytes());
    }
    // Empty stored blocks, as a flush leaves them.
    bytes.extend(b"\0\0\0\xff\xff".repeat(length(input, 200)?));
    let (content, format) = match input.arbitrary()? {
        true => (filler(input, 1100)?, Some(Format::GZ)),
        false => archive(input).map(|tar| (tar.bytes, tar.format.and(Some(Format::TAR_GZ))))?,
    };
    bytes.extend(deflate(&content, input)?);
    append(&mut bytes, &[(crc32fast::hash(&content) as usize, 4), (content.len(), 4)]);
    Ok(File::of(format, bytes))
}
