//! Finding one byte among many.

/// Two words, which is one vector.
const BLOCK: usize = 16;
/// Most lines end in this many bytes, and a search of a fixed length unrolls.
const NEAR: usize = 8 * BLOCK;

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
    let Some(near) = haystack.first_chunk::<NEAR>() else { return find_from(haystack, 0, needle) };
    find_in_blocks(near, needle).or_else(|| find_from(haystack, NEAR, needle))
}

#[inline(never)]
fn find_from(haystack: &[u8], from: usize, needle: u8) -> Option<usize> {
    let rest = haystack.get(from..)?;
    let tail = rest.as_chunks::<BLOCK>().1;
    let in_tail = || find_bytewise(tail, needle).map(|index| rest.len() - tail.len() + index);
    find_in_blocks(rest, needle).or_else(in_tail).map(|index| from + index)
}

/// One vector comparison passes over a block, and arithmetic places the needle in the last. That
/// leaves one branch to mispredict. Bytes after the last whole block are not searched.
#[inline(always)]
fn find_in_blocks(bytes: &[u8], needle: u8) -> Option<usize> {
    let is_clear =
        |block: &&[u8; BLOCK]| !block.iter().fold(false, |found, &byte| found | (byte == needle));
    let blocks = bytes.as_chunks().0;
    let index = blocks.iter().take_while(is_clear).count();
    // Reading the block again is faster than moving it out of a vector register.
    let block = blocks.get(index)?;
    let low = u128::from(mark(block.first_chunk()?, needle));
    let high = u128::from(mark(block.last_chunk()?, needle));
    Some(index * BLOCK + ((high << 64 | low).trailing_zeros() / 8) as usize)
}

/// Sets the high bit of the first `needle`. A borrow can mark later bytes too, but no earlier one.
#[inline]
fn mark(word: &[u8; 8], needle: u8) -> u64 {
    const ONES: u64 = u64::from_le_bytes([0x01; 8]);
    const HIGH_BITS: u64 = u64::from_le_bytes([0x80; 8]);
    let zero_at_needle = u64::from_le_bytes(*word) ^ u64::from_le_bytes([needle; 8]);
    zero_at_needle.wrapping_sub(ONES) & !zero_at_needle & HIGH_BITS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_searches_agree() {
        for needle in [0x00, b'\n', 0x80, 0xFF] {
            for filler in [needle ^ 0x01, needle ^ 0x80, !needle] {
                for (length, at) in (0..170).flat_map(|length| (0..170).map(move |at| (length, at)))
                {
                    let mut bytes = [filler; 180];
                    (bytes[at], bytes[at + 3]) = (needle, needle);
                    let expected = (at < length).then_some(at);
                    assert_eq!(find_blockwise(&bytes[..length], needle), expected);
                    assert_eq!(find_bytewise(&bytes[..length], needle), expected);
                }
            }
        }
    }
}
