//! Small writers of the formats, from their specifications.

pub mod cfb;
pub mod media;
pub mod tar;
pub mod text;
pub mod zip;

/// Joins strings, arrays and vectors of bytes.
macro_rules! join {
    ($($part:expr),* $(,)?) => {
        [$(AsRef::<[u8]>::as_ref(&$part)),*].concat()
    };
}
pub(crate) use join;

/// Pieces at their offsets, with zeros between.
pub fn at(pieces: &[(usize, &[u8])]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (offset, piece) in pieces {
        put(&mut bytes, *offset, piece);
    }
    bytes
}

/// Overwrites the bytes at `offset`, and grows to hold them.
pub fn put(bytes: &mut Vec<u8>, offset: usize, piece: &[u8]) {
    bytes.resize(bytes.len().max(offset + piece.len()), 0);
    bytes[offset..][..piece.len()].copy_from_slice(piece);
}

/// The same bytes for the same seed, from SplitMix64.
pub fn noise(seed: u64, len: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(len + 8);
    let mut state = seed << 32;
    while bytes.len() < len {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        bytes.extend_from_slice(&(mixed ^ mixed >> 31).to_le_bytes());
    }
    bytes.truncate(len);
    bytes
}

pub fn crc32(bytes: &[u8]) -> u32 {
    static TABLE: std::sync::LazyLock<[u32; 256]> = std::sync::LazyLock::new(|| {
        let shift = |crc: u32, _| crc >> 1 ^ ((crc & 1) * 0xedb8_8320);
        std::array::from_fn(|byte| (0..8).fold(byte as u32, shift))
    });
    let table = &*TABLE;
    !bytes.iter().fold(!0, |crc, &byte| crc >> 8 ^ table[usize::from(crc as u8 ^ byte)])
}

/// A gzip member (RFC 1952) with the optional `fields` that `flags` announce.
pub fn gzip(flags: u8, fields: &[u8], data: &[u8], level: u8) -> Vec<u8> {
    let packed = miniz_oxide::deflate::compress_to_vec(data, level);
    let trailer = [crc32(data), data.len() as u32].map(u32::to_le_bytes).concat();
    join![[0x1f, 0x8b, 8, flags, 0, 0, 0, 0, 0, 3], fields, packed, trailer]
}
