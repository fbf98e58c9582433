//! Tokens whose size is part of their type: numbers, booleans and byte arrays.

use super::{Encode, Integer, Token, TokenError, float};
use core::marker::PhantomData;

/// `N` bytes, copied into an array.
///
/// ```
/// use peekwise::token::{ByteArray, Token};
///
/// assert_eq!(ByteArray::<4>.take(&mut &b"RIFF...."[..]), Ok(*b"RIFF"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteArray<const N: usize>;

impl<const N: usize> Token for ByteArray<N> {
    type Value<'a> = [u8; N];

    #[inline(always)]
    fn size(self, _seen: &[u8]) -> Result<usize, TokenError> {
        Ok(N)
    }

    #[inline(always)]
    fn decode(self, bytes: &[u8]) -> Result<[u8; N], TokenError> {
        match bytes.first_chunk() {
            Some(array) => Ok(*array),
            None => Err(TokenError::EndOfInput),
        }
    }
}

impl<const N: usize> Encode<[u8; N]> for ByteArray<N> {
    #[inline]
    fn encode(self, value: [u8; N]) -> Result<impl Iterator<Item = u8>, TokenError> {
        Ok(value.into_iter())
    }
}

/// A value of type `T` in `WIDTH` bytes: the type of [`U32_LE`], [`F64_BE`], [`BOOL`] and the like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scalar<T, const WIDTH: usize, const BIG_ENDIAN: bool = false>(PhantomData<T>);

/// One byte: 0 for `false`, 1 for `true`. Reading any other is [`TokenError::OutOfRange`].
pub const BOOL: Scalar<bool, 1> = Scalar(PhantomData);
/// An unsigned byte.
pub const U8: Scalar<u8, 1> = Scalar(PhantomData);
/// A signed byte.
pub const I8: Scalar<i8, 1> = Scalar(PhantomData);

macro_rules! both_orders {
    ($($little:ident, $big:ident: $value:ty, $width:literal, $what:literal;)*) => {$(
        #[doc = concat!("A little-endian ", $what)]
        pub const $little: Scalar<$value, $width, false> = Scalar(PhantomData);
        #[doc = concat!("A big-endian ", $what)]
        pub const $big: Scalar<$value, $width, true> = Scalar(PhantomData);
    )*};
}

both_orders! {
    U16_LE, U16_BE: u16, 2, "unsigned 16-bit integer.";
    I16_LE, I16_BE: i16, 2, "signed 16-bit integer.";
    U24_LE, U24_BE: u32, 3, "unsigned 24-bit integer.";
    I24_LE, I24_BE: i32, 3, "signed 24-bit integer.";
    U32_LE, U32_BE: u32, 4, "unsigned 32-bit integer.";
    I32_LE, I32_BE: i32, 4, "signed 32-bit integer.";
    U64_LE, U64_BE: u64, 8, "unsigned 64-bit integer.";
    I64_LE, I64_BE: i64, 8, "signed 64-bit integer.";
    F16_LE, F16_BE: f64, 2, "IEEE 754 half-precision float. Writing rounds to nearest even.";
    F32_LE, F32_BE: f32, 4, "IEEE 754 single-precision float.";
    F64_LE, F64_BE: f64, 8, "IEEE 754 double-precision float.";
    F80_LE, F80_BE: f64, 10, "80-bit extended float. Reading rounds to nearest even.";
}

/// Implements both directions from two expressions. `$big` names the byte order inside them.
macro_rules! scalar {
    (
        $type:ty, $width:literal, $big:ident,
        |$bytes:ident| $decode:expr,
        |$value:ident| $encode:expr
    ) => {
        impl<const $big: bool> Token for Scalar<$type, $width, $big> {
            type Value<'a> = $type;

            #[inline(always)]
            fn size(self, _seen: &[u8]) -> Result<usize, TokenError> {
                Ok($width)
            }

            #[inline(always)]
            fn decode(self, bytes: &[u8]) -> Result<$type, TokenError> {
                let $bytes = ByteArray::<$width>.decode(bytes)?;
                $decode
            }
        }

        impl<const $big: bool> Encode<$type> for Scalar<$type, $width, $big> {
            #[inline]
            fn encode(self, $value: $type) -> Result<impl Iterator<Item = u8>, TokenError> {
                $encode
            }
        }
    };
}

macro_rules! primitives {
    ($($type:ty: $width:literal),*) => {$(
        scalar!(
            $type, $width, BIG,
            |bytes| Ok(if BIG { <$type>::from_be_bytes(bytes) } else { <$type>::from_le_bytes(bytes) }),
            |value| Ok(if BIG { value.to_be_bytes() } else { value.to_le_bytes() }.into_iter())
        );
    )*};
}

primitives!(u8: 1, i8: 1, u16: 2, i16: 2, u32: 4, i32: 4, u64: 8, i64: 8, f32: 4, f64: 8);

scalar!(u32, 3, BIG, |bytes| Ok(top_aligned::<BIG>(bytes) >> 8), |value| {
    Integer::<u64>::new(3, BIG).encode(value.into())
});
scalar!(i32, 3, BIG, |bytes| Ok(top_aligned::<BIG>(bytes) as i32 >> 8), |value| {
    Integer::<i64>::new(3, BIG).encode(value.into())
});
scalar!(f64, 2, BIG, |bytes| Ok(float::from_half(reversed_if(BIG, bytes))), |value| {
    Ok(reversed_if(BIG, float::to_half(value)).into_iter())
});
scalar!(f64, 10, BIG, |bytes| Ok(float::from_extended(reversed_if(BIG, bytes))), |value| {
    Ok(reversed_if(BIG, float::to_extended(value)).into_iter())
});
scalar!(
    bool,
    1,
    BIG,
    |bytes| match bytes {
        [0] => Ok(false),
        [1] => Ok(true),
        _ => Err(TokenError::OutOfRange),
    },
    |value| U8.encode(value.into())
);

/// A 24-bit integer in the high bytes of a word, from where a shift extends its sign.
#[inline(always)]
fn top_aligned<const BIG_ENDIAN: bool>([first, middle, last]: [u8; 3]) -> u32 {
    let (low, high) = if BIG_ENDIAN { (last, first) } else { (first, last) };
    u32::from_le_bytes([0, low, middle, high])
}

#[inline]
fn reversed_if<const N: usize>(reverse: bool, bytes: [u8; N]) -> [u8; N] {
    let mut ordered = bytes;
    if reverse {
        ordered.iter_mut().zip(bytes.iter().rev()).for_each(|(slot, byte)| *slot = *byte);
    }
    ordered
}
