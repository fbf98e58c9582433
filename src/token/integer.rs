//! Integers whose width is chosen at run time.

use super::{Encode, Token, TokenError};
use core::marker::PhantomData;

const MAX_WIDTH: usize = size_of::<u64>();

/// An integer of 1 to 8 bytes whose value is a `T`: `u64`, or `i64` in two's complement.
///
/// Made by [`uint_le`], [`uint_be`], [`int_le`] and [`int_be`]. Any other width, and a value that
/// does not fit the width, is [`TokenError::OutOfRange`] when the token is used.
///
/// ```
/// use peekwise::token::{Encode, Token, TokenError, int_be};
///
/// assert_eq!(int_be(3).take(&mut &[0xff, 0xff, 0x9c][..]), Ok(-100));
/// assert_eq!(int_be(1).encode(128).err(), Some(TokenError::OutOfRange));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer<T> {
    width: usize,
    big_endian: bool,
    value: PhantomData<T>,
}

/// An unsigned little-endian integer of `width` bytes, 1 to 8.
pub const fn uint_le(width: usize) -> Integer<u64> {
    Integer::new(width, false)
}

/// An unsigned big-endian integer of `width` bytes, 1 to 8.
pub const fn uint_be(width: usize) -> Integer<u64> {
    Integer::new(width, true)
}

/// A signed little-endian integer of `width` bytes, 1 to 8.
pub const fn int_le(width: usize) -> Integer<i64> {
    Integer::new(width, false)
}

/// A signed big-endian integer of `width` bytes, 1 to 8.
pub const fn int_be(width: usize) -> Integer<i64> {
    Integer::new(width, true)
}

impl<T> Integer<T> {
    pub(super) const fn new(width: usize, big_endian: bool) -> Self {
        Self { width, big_endian, value: PhantomData }
    }

    #[inline]
    pub(super) fn width(&self) -> Result<usize, TokenError> {
        match self.width {
            1..=MAX_WIDTH => Ok(self.width),
            _ => Err(TokenError::OutOfRange),
        }
    }

    /// How many high bits of a 64-bit word the token has no room for.
    #[inline]
    fn unused_bits(&self) -> Result<usize, TokenError> {
        Ok((MAX_WIDTH - self.width()?) * 8)
    }

    #[inline]
    fn load(&self, bytes: &[u8]) -> Result<u64, TokenError> {
        let bytes = bytes.get(..self.width()?).ok_or(TokenError::EndOfInput)?.iter();
        let push = |word: u64, byte: &u8| word << 8 | u64::from(*byte);
        Ok(if self.big_endian { bytes.fold(0, push) } else { bytes.rfold(0, push) })
    }

    /// The low bytes of `word`, in the token's order.
    #[inline]
    fn store(self, word: u64) -> Result<impl Iterator<Item = u8>, TokenError> {
        let unused = self.unused_bits()?;
        let bytes =
            if self.big_endian { (word << unused).to_be_bytes() } else { word.to_le_bytes() };
        Ok(bytes.into_iter().take(self.width))
    }
}

/// Shifting up and down again extends the sign of an `i64` and clears the top of a `u64`.
macro_rules! any_width {
    ($($word:ty),*) => {$(
        impl Token for Integer<$word> {
            type Value<'a> = $word;

            #[inline]
            fn size(self, _seen: &[u8]) -> Result<usize, TokenError> {
                self.width()
            }

            #[inline]
            fn decode(self, bytes: &[u8]) -> Result<$word, TokenError> {
                let unused = self.unused_bits()?;
                Ok((self.load(bytes)? as $word) << unused >> unused)
            }
        }

        impl Encode<$word> for Integer<$word> {
            #[inline]
            fn encode(self, value: $word) -> Result<impl Iterator<Item = u8>, TokenError> {
                let unused = self.unused_bits()?;
                if value << unused >> unused != value {
                    return Err(TokenError::OutOfRange);
                }
                self.store(value as u64)
            }
        }
    )*};
}

any_width!(u64, i64);
