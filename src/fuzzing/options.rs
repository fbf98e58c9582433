//! `Arbitrary` for formats and for the types that hold options.

use crate::text::Sampler;
use crate::token::{Integer, int_be, int_le, uint_be, uint_le};
use crate::{Detector, Format, Kind};
use arbitrary::{Arbitrary, Result, Unstructured};

/// Any built-in format.
impl Arbitrary<'_> for Format {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        input.choose(Self::ALL).copied()
    }
}

/// The kind of any built-in format.
impl Arbitrary<'_> for Kind {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        Format::arbitrary(input).map(Format::kind)
    }
}

/// Every built-in format, with the default budget or any other.
impl Arbitrary<'_> for Detector<'_> {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        Ok(Self::new().budget(size(input)?.unwrap_or(Self::DEFAULT_BUDGET)))
    }
}

/// The default sample size or any other.
impl Arbitrary<'_> for Sampler {
    fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
        let sized = |size| Self::with_size(crate::slices::saturate(size));
        Ok(size(input)?.map_or_else(Self::new, sized))
    }
}

macro_rules! integer_tokens {
    ($($word:ty: $little:ident, $big:ident;)*) => {$(
        /// Any width from 1 to 8 bytes, in either order.
        impl Arbitrary<'_> for Integer<$word> {
            fn arbitrary(input: &mut Unstructured<'_>) -> Result<Self> {
                let width = input.int_in_range(1..=8)?;
                Ok(if input.arbitrary()? { $big(width) } else { $little(width) })
            }
        }
    )*};
}

integer_tokens! {
    u64: uint_le, uint_be;
    i64: int_le, int_be;
}

/// Mostly small, since only a size below that of the fuzzer's input changes anything.
fn size(input: &mut Unstructured<'_>) -> Result<Option<u64>> {
    Ok(match input.int_in_range(0..=7)? {
        0..=3u8 => None,
        4 | 5 => Some(input.int_in_range(0..=2048)?),
        6 => Some(input.arbitrary::<u16>()?.into()),
        _ => Some(input.arbitrary()?),
    })
}
