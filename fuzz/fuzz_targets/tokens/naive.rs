//! The wire format, written a second time in the plainest way.

use crate::layout::{Count, Extent, Holds, Layout, Precision, Value};
use peekwise::token::TokenError::{self, EndOfInput, InvalidText, OutOfRange, TooLong};

const DEFAULT_COUNT: Count = Count { width: 4, is_big: false };
/// The characters of Windows-1252 from 0x80 to 0x9f.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

fn take<'a>(bytes: &mut &'a [u8], len: usize) -> Result<&'a [u8], TokenError> {
    bytes.split_off(..len).ok_or(EndOfInput)
}

fn word(bytes: &[u8], is_big: bool) -> u128 {
    let shift_in = |word, &byte| word << 8 | u128::from(byte);
    if is_big { bytes.iter().fold(0, shift_in) } else { bytes.iter().rfold(0, shift_in) }
}

fn integer(bytes: &mut &[u8], count: Count, is_signed: bool) -> Result<i128, TokenError> {
    if !(1..=8).contains(&count.width) {
        return Err(OutOfRange);
    }
    let (value, range) =
        (word(take(bytes, count.width)?, count.is_big) as i128, 1 << (8 * count.width));
    Ok(if is_signed && value >= range / 2 { value - range } else { value })
}

fn half(bits: u16) -> f64 {
    let (exponent, fraction) = (i32::from(bits >> 10 & 31), f64::from(bits & 1023));
    let magnitude = match exponent {
        0 => fraction / f64::from(1 << 24),
        31 if fraction == 0.0 => f64::INFINITY,
        31 => f64::NAN,
        _ => (1024.0 + fraction) * f64::from(1 << exponent) / f64::from(1 << 25),
    };
    if bits >> 15 == 1 { -magnitude } else { magnitude }
}

/// The half nearest to `value`, found by searching them all.
fn nearest_half(value: f64) -> f64 {
    const INFINITY: u16 = 0x7c00;
    static MAGNITUDES: std::sync::LazyLock<Vec<f64>> =
        std::sync::LazyLock::new(|| (0..INFINITY).map(half).chain([65536.0]).collect());
    let above = MAGNITUDES.partition_point(|&half| half < value.abs()).clamp(1, INFINITY.into());
    let middle = MAGNITUDES[above - 1].midpoint(MAGNITUDES[above]);
    let goes_up = value.abs() > middle || (value.abs() == middle && above % 2 == 0);
    if value.is_nan() { value } else { half(above as u16 - u16::from(!goes_up)).copysign(value) }
}

fn extended(bits: u128) -> f64 {
    let (exponent, significand) = ((bits >> 64) as i32 & 0x7fff, bits as u64);
    // The value is the significand times two to this power.
    let power = exponent.max(1) - 16383 - 63;
    let magnitude = match power + 63 - significand.leading_zeros() as i32 {
        _ if exponent == 0x7fff && significand << 1 == 0 => f64::INFINITY,
        _ if exponent == 0x7fff => f64::NAN,
        _ if significand == 0 => 0.0,
        1024.. => f64::INFINITY,
        // The cast rounds, and both steps of the scaling are exact.
        -1022.. => {
            let two_to = |power: i32| f64::from_bits(((1023 + power) as u64) << 52);
            significand as f64 * two_to(power / 2) * two_to(power - power / 2)
        }
        // Count in units of the least subnormal, with 64 bits of fraction.
        _ => {
            let scaled = match power + 1074 + 64 {
                ..0 => 0,
                shift => u128::from(significand) << shift,
            };
            f64::from_bits(((scaled + (1 << 63) - 1 + (scaled >> 64 & 1)) >> 64) as u64)
        }
    };
    if bits >> 79 == 1 { -magnitude } else { magnitude }
}

fn windows_1252(byte: u8) -> char {
    WINDOWS_EXTRAS.chars().nth(byte.wrapping_sub(0x80).into()).unwrap_or(byte.into())
}

fn content(holds: Holds, bytes: &[u8]) -> Result<Value, TokenError> {
    let text = match holds {
        Holds::Bytes => return Ok(bytes.into()),
        Holds::Json if str::from_utf8(bytes).is_err() => None,
        Holds::Json => {
            return serde_json::from_slice(bytes).map(Value::Json).or(Err(TokenError::Invalid("")));
        }
        Holds::Ascii if !bytes.is_ascii() => None,
        Holds::Ascii | Holds::Utf8 => String::from_utf8(bytes.into()).ok(),
        Holds::Utf16 { .. } if bytes.len() % 2 == 1 => None,
        Holds::Utf16 { is_big } => {
            let units: Vec<_> = bytes.chunks(2).map(|unit| word(unit, is_big) as u16).collect();
            String::from_utf16(&units).ok()
        }
        Holds::Latin1 => Some(bytes.iter().copied().map(char::from).collect()),
        Holds::Windows1252 => Some(bytes.iter().copied().map(windows_1252).collect()),
    };
    text.map(Value::Text).ok_or(InvalidText)
}

/// Takes a value from the front of `bytes`.
pub fn decode(layout: Layout, bytes: &mut &[u8]) -> Result<Value, TokenError> {
    match layout {
        Layout::Integer { count, is_signed, .. } => {
            integer(bytes, count, is_signed).map(Value::Integer)
        }
        Layout::Float { precision, is_big } => {
            let bits = word(take(bytes, precision as usize)?, is_big);
            Ok(match precision {
                Precision::Half => half(bits as u16).into(),
                Precision::Single => f32::from_bits(bits as u32).into(),
                Precision::Double => f64::from_bits(bits as u64).into(),
                Precision::Extended => extended(bits).into(),
            })
        }
        Layout::Bool => match take(bytes, 1)?[0] {
            byte @ 0..=1 => Ok(byte.into()),
            _ => Err(OutOfRange),
        },
        Layout::Field { holds, extent, limit } => {
            let before = bytes.len();
            let length = match extent {
                Extent::Default => integer(bytes, DEFAULT_COUNT, false)? as u64,
                Extent::Prefixed(count) => integer(bytes, count, false)? as u64,
                Extent::Fixed(len) => len.into(),
            };
            let limit = limit.map_or(usize::MAX - (before - bytes.len()), usize::from);
            if length > limit as u64 {
                return Err(TooLong { length, limit });
            }
            content(holds, take(bytes, length as usize)?)
        }
    }
}

fn fits(value: i128, Count { width, .. }: Count, is_signed: bool) -> bool {
    let lowest = if is_signed { -(1 << (8 * width)) / 2 } else { 0 };
    (1..=8).contains(&width) && (lowest..lowest + (1 << (8 * width))).contains(&value)
}

fn content_len(holds: Holds, value: &Value) -> Option<usize> {
    let narrow =
        |text: &str, has: fn(char) -> bool| text.chars().all(has).then(|| text.chars().count());
    match (holds, value) {
        (_, Value::Bytes(bytes)) => Some(bytes.len()),
        (_, Value::Json(json)) => Some(json.to_string().len()),
        (Holds::Utf8, Value::Text(text)) => Some(text.len()),
        (Holds::Utf16 { .. }, Value::Text(text)) => Some(2 * text.encode_utf16().count()),
        (Holds::Ascii, Value::Text(text)) => narrow(text, |c| c.is_ascii()),
        (Holds::Latin1, Value::Text(text)) => narrow(text, |c| c <= '\u{ff}'),
        (_, Value::Text(text)) => narrow(text, |c| {
            WINDOWS_EXTRAS.contains(c) || u8::try_from(c).is_ok_and(|byte| windows_1252(byte) == c)
        }),
        _ => None,
    }
}

/// What reading gives after `value` was written, or `None` if it must be refused.
pub fn round_trip(layout: Layout, value: &Value) -> Option<Value> {
    let is_accepted = match (layout, value) {
        (Layout::Float { precision: Precision::Half, .. }, &Value::Float(bits)) => {
            return Some(nearest_half(f64::from_bits(bits)).into());
        }
        (Layout::Float { precision: Precision::Single, .. }, &Value::Float(bits)) => {
            return Some((f64::from_bits(bits) as f32).into());
        }
        (Layout::Integer { count, is_signed, .. }, &Value::Integer(n)) => fits(n, count, is_signed),
        (Layout::Field { holds, extent, limit }, _) => {
            let len = content_len(holds, value)?;
            limit.is_none_or(|limit| len <= limit.into())
                && match extent {
                    Extent::Default => true,
                    Extent::Prefixed(count) => fits(len as i128, count, false),
                    Extent::Fixed(fixed) => len == usize::from(fixed),
                }
        }
        _ => true,
    };
    is_accepted.then(|| value.clone())
}
