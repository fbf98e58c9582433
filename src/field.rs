//! Header fields. A field that lies past the end of the bytes reads as zero or empty, so a parser
//! checks the length once and nothing can panic.
//!
//! On bare metal they are never inlined: a call takes a fraction of the flash.

use crate::slices::tail;

#[inline]
fn array<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    tail(bytes, at).first_chunk().copied().unwrap_or([0; N])
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn byte(bytes: &[u8], at: usize) -> u8 {
    bytes.get(at).copied().unwrap_or(0)
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn le16(bytes: &[u8], at: usize) -> u16 {
    u16::from_le_bytes(array(bytes, at))
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn be16(bytes: &[u8], at: usize) -> u16 {
    le16(bytes, at).swap_bytes()
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn le32(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(array(bytes, at))
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn be32(bytes: &[u8], at: usize) -> u32 {
    le32(bytes, at).swap_bytes()
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn le64(bytes: &[u8], at: usize) -> u64 {
    u64::from(le32(bytes, at)) | u64::from(le32(tail(bytes, at), 4)) << 32
}

/// A four-character code as [`le32`] reads it.
pub(crate) const fn fourcc(code: &[u8; 4]) -> u32 {
    u32::from_le_bytes(*code)
}

/// Whether `expected` stands at `at`.
#[inline(always)]
pub(crate) fn has(bytes: &[u8], at: usize, expected: &[u8]) -> bool {
    starts(if at == 0 { bytes } else { tail(bytes, at) }, expected)
}

/// A plain loop: magic numbers are short and mostly differ in
/// their first byte, so calling `memcmp` costs more than it saves.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn starts(bytes: &[u8], expected: &[u8]) -> bool {
    bytes.len() >= expected.len() && bytes.iter().zip(expected).all(|(a, b)| a == b)
}

/// What follows `lower_case`, if the bytes start with it in any letter case.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn after_word<'a>(bytes: &'a [u8], lower_case: &[u8]) -> Option<&'a [u8]> {
    let (word, rest) = bytes.split_at_checked(lower_case.len())?;
    word.iter().zip(lower_case).all(|(a, b)| a == b || a.to_ascii_lowercase() == *b).then_some(rest)
}

/// How many bytes come before the first NUL.
pub(crate) fn string_len(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| byte == 0).unwrap_or(bytes.len())
}

/// Whether the byte is a control code that text has no use for.
pub(crate) const fn is_binary(byte: u8) -> bool {
    // Bell to carriage return, the DOS end-of-file mark, and escape.
    const TEXT_CONTROLS: u32 = 0x7f << 0x07 | 1 << 0x1a | 1 << 0x1b;
    byte < 0x20 && TEXT_CONTROLS >> byte & 1 == 0
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
pub(crate) fn holds_binary(bytes: &[u8]) -> bool {
    // Binary data mostly has a byte below 7, which one subtraction finds among sixteen.
    const ONES: u128 = u128::MAX / 0xff;
    let has_low_byte = |word: u128| word.wrapping_sub(7 * ONES) & !word & (ONES << 7) != 0;
    if !crate::COMPACT
        && bytes.as_chunks().0.iter().any(|word| has_low_byte(u128::from_le_bytes(*word)))
    {
        return true;
    }
    bytes.iter().any(|&byte| is_binary(byte))
}
