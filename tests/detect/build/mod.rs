//! Small writers of the formats, from their specifications.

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
