//! Every built-in token as one type, and every value as another.

use arbitrary::{Arbitrary, Unstructured};
use peekwise::token::content::Content;
use peekwise::token::{self, Encode, EncodedStr, Field, Token, TokenError};

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum Layout {
    /// `is_named` picks a constant such as `U24_LE`, where there is one of that width.
    Integer {
        count: Count,
        is_signed: bool,
        is_named: bool,
    },
    Float {
        precision: Precision,
        is_big: bool,
    },
    Bool,
    Field {
        holds: Holds,
        extent: Extent,
        limit: Option<u8>,
    },
}

/// A width, which may be one that is not allowed, and a byte order.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Count {
    #[arbitrary(with = |input: &mut Unstructured| input.int_in_range(0..=9))]
    pub width: usize,
    pub is_big: bool,
}

#[derive(Arbitrary, Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    Half = 2,
    Single = 4,
    Double = 8,
    Extended = 10,
}

#[derive(Arbitrary, Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    Bytes,
    Utf8,
    Ascii,
    Utf16 { is_big: bool },
    Latin1,
    Windows1252,
    Json,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum Extent {
    Default,
    Prefixed(Count),
    Fixed(u8),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Integer(i128),
    /// The bits of an `f64`, with all NaNs made one.
    Float(u64),
    Bytes(Vec<u8>),
    Text(String),
    Json(serde_json::Value),
}

macro_rules! values_from {
    ($($($type:ty),+ => |$value:ident| $convert:expr;)*) => {$($(
        impl From<$type> for Value {
            fn from($value: $type) -> Self {
                $convert
            }
        }
    )+)*};
}

values_from! {
    bool, u8, i8, u16, i16, u32, i32, u64, i64 => |value| Self::Integer(value.into());
    f32 => |value| f64::from(value).into();
    f64 => |value| Self::Float(if value.is_nan() { f64::NAN } else { value }.to_bits());
    &[u8] => |value| Self::Bytes(value.into());
    &str, EncodedStr<'_> => |value| Self::Text(value.to_string());
    serde_json::Value => |value| Self::Json(value);
}

/// How a `Value` is given to a token that writes this type.
pub trait Lend<'a>: Sized {
    fn lend(value: &'a Value) -> Option<Self>;
}

macro_rules! lend {
    ($($($type:ty),+ => |$variant:ident($value:ident)| $convert:expr;)*) => {$($(
        impl<'a> Lend<'a> for $type {
            fn lend(value: &'a Value) -> Option<Self> {
                let Value::$variant($value) = value else { unreachable!("{value:?}") };
                $convert
            }
        }
    )+)*};
}

lend! {
    u8, i8, u16, i16, u32, i32, u64, i64 => |Integer(value)| (*value).try_into().ok();
    bool => |Integer(value)| (0..=1).contains(value).then_some(*value == 1);
    f32, f64 => |Float(bits)| Some(f64::from_bits(*bits) as _);
    &'a [u8] => |Bytes(bytes)| Some(bytes);
    &'a str => |Text(text)| Some(text);
    &'a serde_json::Value => |Json(json)| Some(json);
}

impl Count {
    fn unsigned(self) -> token::Integer<u64> {
        if self.is_big { token::uint_be(self.width) } else { token::uint_le(self.width) }
    }
}

pub fn shape<C: Content>(field: Field<C>, extent: Extent, limit: Option<u8>) -> Field<C> {
    let field = limit.map_or(field, |limit| field.limit(limit.into()));
    match extent {
        Extent::Default => field,
        Extent::Prefixed(count) => field.prefix(count.unsigned()),
        Extent::Fixed(len) => field.fixed(len.into()),
    }
}

/// Evaluates `$body` with the field of a layout, and a function that lends it a value.
macro_rules! with_field {
    ($holds:expr, $extent:expr, $limit:expr, |$field:ident, $lend:pat_param| $body:expr) => {{
        macro_rules! holding {
            ($name:ident, $type:ty) => {{
                let $field = $crate::layout::shape(peekwise::token::$name, $extent, $limit);
                let $lend = <$type as $crate::layout::Lend>::lend;
                $body
            }};
        }
        match $holds {
            Holds::Bytes => holding!(BYTES, &[u8]),
            Holds::Utf8 => holding!(UTF8, &str),
            Holds::Ascii => holding!(ASCII, &str),
            Holds::Utf16 { is_big: false } => holding!(UTF16_LE, &str),
            Holds::Utf16 { is_big: true } => holding!(UTF16_BE, &str),
            Holds::Latin1 => holding!(LATIN1, &str),
            Holds::Windows1252 => holding!(WINDOWS_1252, &str),
            Holds::Json => holding!(JSON, &serde_json::Value),
        }
    }};
}
pub(crate) use with_field;

/// The same for any layout's token.
macro_rules! with_token {
    ($layout:expr, |$token:ident, $lend:pat_param| $body:expr) => {{
        macro_rules! with {
            ($value:expr => $type:ty) => {{
                let ($token, $lend) = ($value, <$type as Lend>::lend);
                $body
            }};
            ($is_big:expr, $little:expr, $big:expr => $type:ty) => {
                if $is_big { with!($big => $type) } else { with!($little => $type) }
            };
        }
        use peekwise::token::*;
        match $layout {
            Layout::Integer { count: Count { width, is_big }, is_signed, is_named } => {
                match (is_named.then_some(width), is_signed) {
                    (Some(1), false) => with!(U8 => u8),
                    (Some(1), true) => with!(I8 => i8),
                    (Some(2), false) => with!(is_big, U16_LE, U16_BE => u16),
                    (Some(2), true) => with!(is_big, I16_LE, I16_BE => i16),
                    (Some(3), false) => with!(is_big, U24_LE, U24_BE => u32),
                    (Some(3), true) => with!(is_big, I24_LE, I24_BE => i32),
                    (Some(4), false) => with!(is_big, U32_LE, U32_BE => u32),
                    (Some(4), true) => with!(is_big, I32_LE, I32_BE => i32),
                    (Some(8), false) => with!(is_big, U64_LE, U64_BE => u64),
                    (Some(8), true) => with!(is_big, I64_LE, I64_BE => i64),
                    (_, false) => with!(is_big, uint_le(width), uint_be(width) => u64),
                    (_, true) => with!(is_big, int_le(width), int_be(width) => i64),
                }
            }
            Layout::Float { precision, is_big } => match precision {
                Precision::Half => with!(is_big, F16_LE, F16_BE => f64),
                Precision::Single => with!(is_big, F32_LE, F32_BE => f32),
                Precision::Double => with!(is_big, F64_LE, F64_BE => f64),
                Precision::Extended => with!(is_big, F80_LE, F80_BE => f64),
            },
            Layout::Bool => with!(BOOL => bool),
            Layout::Field { holds, extent, limit } => {
                with_field!(holds, extent, limit, |$token, $lend| $body)
            }
        }
    }};
}

impl Token for Layout {
    type Value<'a> = Value;

    fn size(self, seen: &[u8]) -> Result<usize, TokenError> {
        with_token!(self, |token, _| token.size(seen))
    }

    fn decode(self, bytes: &[u8]) -> Result<Value, TokenError> {
        with_token!(self, |token, _| token.decode(bytes).map(Value::from))
    }
}

impl Encode<&Value> for Layout {
    fn encode(self, value: &Value) -> Result<impl Iterator<Item = u8>, TokenError> {
        with_token!(self, |token, lend| {
            let bytes = token.encode(lend(value).ok_or(TokenError::OutOfRange)?)?;
            Ok(Box::new(bytes) as Box<dyn Iterator<Item = u8>>)
        })
    }
}
