//! Converts between `f64` and the float formats that Rust has no type for, rounding only once.

/// A float of any format, taken apart.
#[derive(Clone, Copy)]
struct Parts {
    negative: bool,
    magnitude: Magnitude,
}

#[derive(Clone, Copy)]
enum Magnitude {
    Zero,
    /// `significand / 2^63 * 2^exponent`, with the top bit of `significand` set.
    Finite {
        significand: u64,
        exponent: i32,
    },
    /// Infinity when `fraction` is zero, otherwise NaN. Its first bit is bit 62.
    NotFinite {
        fraction: u64,
    },
}

const INTEGER_BIT: u64 = 1 << 63;
const QUIET_BIT: u64 = 1 << 62;

impl Magnitude {
    /// `significand` holds its integer bit, set or not, in bit 63.
    fn new(significand: u64, biased_exponent: i32, bias: i32) -> Self {
        if biased_exponent == not_finite_exponent(bias) {
            let payload = significand & !INTEGER_BIT;
            // A NaN whose payload is cut off by a narrower format must not turn into infinity.
            return Self::NotFinite {
                fraction: if payload == 0 { 0 } else { payload | QUIET_BIT },
            };
        }
        if significand == 0 {
            return Self::Zero;
        }
        let zeros = significand.leading_zeros();
        let exponent = biased_exponent.max(1) - bias - zeros as i32;
        Self::Finite { significand: significand << zeros, exponent }
    }
}

const fn not_finite_exponent(bias: i32) -> i32 {
    2 * bias + 1
}

/// An IEEE 754 interchange format, whose integer bit is implied by the exponent.
struct Interchange {
    fraction_bits: u32,
    sign_bit: u64,
    bias: i32,
}

const HALF: Interchange = Interchange { fraction_bits: 10, sign_bit: 1 << 15, bias: 15 };
const DOUBLE: Interchange = Interchange { fraction_bits: 52, sign_bit: 1 << 63, bias: 1023 };

impl Interchange {
    fn unpack(&self, bits: u64) -> Parts {
        let biased_exponent = ((bits & !self.sign_bit) >> self.fraction_bits) as i32;
        let fraction = bits << (63 - self.fraction_bits) & !INTEGER_BIT;
        let significand = if biased_exponent == 0 { fraction } else { fraction | INTEGER_BIT };
        Parts {
            negative: bits & self.sign_bit != 0,
            magnitude: Magnitude::new(significand, biased_exponent, self.bias),
        }
    }

    fn pack(&self, parts: Parts) -> u64 {
        let infinity = (not_finite_exponent(self.bias) as u64) << self.fraction_bits;
        let spare_bits = 63 - self.fraction_bits;
        let magnitude = match parts.magnitude {
            Magnitude::Zero => 0,
            Magnitude::NotFinite { fraction } => infinity | fraction >> spare_bits,
            Magnitude::Finite { exponent, .. } if exponent > self.bias => infinity,
            Magnitude::Finite { significand, exponent } => {
                let biased_exponent = exponent + self.bias;
                let subnormal_shift = (1 - biased_exponent).max(0) as u32;
                let rounded = shift_to_nearest_even(significand, spare_bits + subnormal_shift);
                // The integer bit, and any carry out of the rounding, add to the exponent.
                (((biased_exponent - 1).max(0) as u64) << self.fraction_bits) + rounded
            }
        };
        if parts.negative { magnitude | self.sign_bit } else { magnitude }
    }
}

/// `value / 2^shift`, for a `shift` of at least 1.
fn shift_to_nearest_even(value: u64, shift: u32) -> u64 {
    const ONE_HALF: u64 = 1 << 63;
    let Some(kept_bits) = u64::BITS.checked_sub(shift) else { return 0 };
    let kept = value.checked_shr(shift).unwrap_or(0);
    let dropped = value << kept_bits;
    kept + u64::from(dropped > ONE_HALF || dropped == ONE_HALF && kept & 1 == 1)
}

pub(super) fn from_half(little_endian: [u8; 2]) -> f64 {
    f64::from_bits(DOUBLE.pack(HALF.unpack(u16::from_le_bytes(little_endian).into())))
}

pub(super) fn to_half(value: f64) -> [u8; 2] {
    (HALF.pack(DOUBLE.unpack(value.to_bits())) as u16).to_le_bytes()
}

const EXTENDED_BIAS: i32 = 16383;
const EXTENDED_SIGN_BIT: u16 = 1 << 15;

pub(super) fn from_extended(little_endian: [u8; 10]) -> f64 {
    let [significand @ .., low, high] = little_endian;
    let head = u16::from_le_bytes([low, high]);
    let biased_exponent = i32::from(head & !EXTENDED_SIGN_BIT);
    f64::from_bits(DOUBLE.pack(Parts {
        negative: head & EXTENDED_SIGN_BIT != 0,
        magnitude: Magnitude::new(u64::from_le_bytes(significand), biased_exponent, EXTENDED_BIAS),
    }))
}

pub(super) fn to_extended(value: f64) -> [u8; 10] {
    let parts = DOUBLE.unpack(value.to_bits());
    let (significand, biased_exponent) = match parts.magnitude {
        Magnitude::Zero => (0, 0),
        Magnitude::Finite { significand, exponent } => (significand, exponent + EXTENDED_BIAS),
        Magnitude::NotFinite { fraction } => {
            (INTEGER_BIT | fraction, not_finite_exponent(EXTENDED_BIAS))
        }
    };
    let head = biased_exponent as u16 | if parts.negative { EXTENDED_SIGN_BIT } else { 0 };
    let [bytes @ .., _, _, _, _, _, _] =
        (u128::from(head) << u64::BITS | u128::from(significand)).to_le_bytes();
    bytes
}
