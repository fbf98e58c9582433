//! Finding one byte among many.

/// The index of the first `needle`.
#[inline]
pub(super) fn find_byte(haystack: &[u8], needle: u8) -> Option<usize> {
    if crate::COMPACT { find_bytewise(haystack, needle) } else { find_blockwise(haystack, needle) }
}

fn find_bytewise(haystack: &[u8], needle: u8) -> Option<usize> {
    haystack.iter().position(|&byte| byte == needle)
}

#[inline]
fn find_blockwise(haystack: &[u8], needle: u8) -> Option<usize> {
    let (blocks, tail) = haystack.as_chunks::<16>();
    for (index, block) in blocks.iter().enumerate() {
        // With no early exit, this becomes one vector comparison.
        if block.iter().fold(false, |found, &byte| found | (byte == needle)) {
            return Some(index * 16 + index_in_block(block, needle));
        }
    }
    find_bytewise(tail, needle).map(|index| blocks.len() * 16 + index)
}

/// Where `needle` first is in a block that has it, without a branch to mispredict.
#[inline]
fn index_in_block(block: &[u8; 16], needle: u8) -> usize {
    const ONES: u128 = u128::from_le_bytes([0x01; 16]);
    const HIGH_BITS: u128 = u128::from_le_bytes([0x80; 16]);
    let zero_at_needle = u128::from_le_bytes(*block) ^ u128::from_le_bytes([needle; 16]);
    // A borrow can mark bytes after the first zero, but none before it.
    let marks = zero_at_needle.wrapping_sub(ONES) & !zero_at_needle & HIGH_BITS;
    (marks.trailing_zeros() / 8) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_searches_agree() {
        for needle in [0x00, b'\n', 0x80, 0xFF] {
            for filler in [needle ^ 0x01, needle ^ 0x80, !needle] {
                for (length, at) in (0..50).flat_map(|length| (0..50).map(move |at| (length, at))) {
                    let mut bytes = [filler; 60];
                    (bytes[at], bytes[at + 3]) = (needle, needle);
                    let expected = (at < length).then_some(at);
                    assert_eq!(find_blockwise(&bytes[..length], needle), expected);
                    assert_eq!(find_bytewise(&bytes[..length], needle), expected);
                }
            }
        }
    }
}
