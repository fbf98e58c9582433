//! Finding one byte among many.

/// The index of the first `needle`.
#[inline]
pub(super) fn find_byte(haystack: &[u8], needle: u8) -> Option<usize> {
    if crate::COMPACT { find_bytewise(haystack, needle) } else { find_wordwise(haystack, needle) }
}

fn find_bytewise(haystack: &[u8], needle: u8) -> Option<usize> {
    haystack.iter().position(|&byte| byte == needle)
}

#[inline]
fn find_wordwise(haystack: &[u8], needle: u8) -> Option<usize> {
    const ONES: u64 = u64::from_le_bytes([0x01; 8]);
    const HIGH_BITS: u64 = u64::from_le_bytes([0x80; 8]);
    let (words, tail) = haystack.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let zero_at_needle = u64::from_le_bytes(*word) ^ u64::from_le_bytes([needle; 8]);
        // A borrow can mark bytes after the first zero, but none before it.
        let marks = zero_at_needle.wrapping_sub(ONES) & !zero_at_needle & HIGH_BITS;
        if marks != 0 {
            return Some(index * 8 + (marks.trailing_zeros() / 8) as usize);
        }
    }
    find_bytewise(tail, needle).map(|index| words.len() * 8 + index)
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
                    assert_eq!(find_wordwise(&bytes[..length], needle), expected);
                    assert_eq!(find_bytewise(&bytes[..length], needle), expected);
                }
            }
        }
    }
}
