//! tar archives of one member.

/// The magic number and version of version 7, POSIX and GNU headers.
pub const DIALECTS: [&[u8]; 3] = [b"", b"ustar\x0000", b"ustar  \0"];

pub fn archive(dialect: &[u8], name: &[u8], data: &[u8]) -> Vec<u8> {
    with_checksum(dialect, name, data, |sum| format!("{sum:06o}\0 "))
}

pub fn with_checksum(
    dialect: &[u8],
    name: &[u8],
    data: &[u8],
    spell: fn(u32) -> String,
) -> Vec<u8> {
    let size = format!("{:011o}", data.len());
    let fields = ["0000644", "0001750", "0001750", &size, "14000000000", "        0"].join("\0");
    let mut bytes = vec![0; 512 + data.len().next_multiple_of(512) + 1024];
    for (offset, piece) in [(0, name), (100, fields.as_bytes()), (257, dialect), (512, data)] {
        bytes[offset..][..piece.len()].copy_from_slice(piece);
    }
    let sum = bytes[..512].iter().map(|&byte| u32::from(byte)).sum();
    bytes[148..156].copy_from_slice(spell(sum).as_bytes());
    bytes
}
