use crate::support::{check, pin_both_orders, read, written};
use peekwise::token::*;

fn from_half(bits: u16) -> f64 {
    F16_BE.decode(&bits.to_be_bytes()).unwrap()
}

fn to_half(value: f64) -> u16 {
    F16_BE.encode(value).unwrap().fold(0, |bits, byte| bits << 8 | u16::from(byte))
}

fn from_extended(head: u16, significand: u64) -> f64 {
    F80_BE.decode(&[&head.to_be_bytes()[..], &significand.to_be_bytes()].concat()).unwrap()
}

#[test]
fn floats_have_their_wire_bytes() {
    pin_both_orders(F16_BE, F16_LE, -6.5, "c6 80");
    pin_both_orders(F16_BE, F16_LE, f64::INFINITY, "7c 00");
    pin_both_orders(F32_BE, F32_LE, -6.5, "c0 d0 00 00");
    pin_both_orders(F64_BE, F64_LE, -6.5, "c0 1a 00 00 00 00 00 00");
    pin_both_orders(F80_BE, F80_LE, -6.5, "c0 01 d0 00 00 00 00 00 00 00");
    pin_both_orders(F80_BE, F80_LE, 0.0, "00 00 00 00 00 00 00 00 00 00");
    pin_both_orders(F80_BE, F80_LE, f64::MAX, "43 fe ff ff ff ff ff ff f8 00");
    pin_both_orders(F80_BE, F80_LE, f64::from_bits(3), "3b ce c0 00 00 00 00 00 00 00");
    pin_both_orders(F80_BE, F80_LE, f64::NEG_INFINITY, "ff ff 80 00 00 00 00 00 00 00");
}

#[test]
fn every_finite_half_has_the_value_that_ieee_754_defines() {
    for bits in 0..0x7c00_u16 {
        let (exponent, fraction) = (bits >> 10, f64::from(bits & 0x3ff));
        let units = if exponent == 0 { fraction * 2.0 } else { fraction + 1024.0 };
        let value = units * f64::from(1 << exponent) / f64::from(1 << 25);
        for (bits, value) in [(bits, value), (bits | 0x8000, -value)] {
            assert_eq!((from_half(bits).to_bits(), to_half(value)), (value.to_bits(), bits));
        }
    }
}

/// The neighbours of a tie are the values that a detour through `f32` would round wrongly.
#[test]
fn halves_round_once_to_nearest_even() {
    for below in 0..0x7c00_u16 {
        let above = if below == 0x7bff { 65536.0 } else { from_half(below + 1) };
        let tie = from_half(below).midpoint(above);
        assert_eq!(to_half(tie.next_down()), below);
        assert_eq!(to_half(tie), below + below % 2);
        assert_eq!(to_half(tie.next_up()), below + 1);
    }
    assert_eq!([to_half(f64::MAX), to_half(-1e5), to_half(f64::from_bits(1))], [0x7c00, 0xfc00, 0]);
}

#[test]
fn a_nan_stays_a_nan_and_becomes_quiet() {
    let smallest_payload = f64::from_bits(0xfff0_0000_0000_0001);
    assert_eq!(to_half(smallest_payload), 0xfe00);
    assert_eq!(from_half(0x7c01).to_bits(), 0x7ff8_0400_0000_0000);
    assert_eq!(written(F80_BE, smallest_payload).unwrap(), b"\xff\xff\xc0\0\0\0\0\0\x08\0");
    assert_eq!(from_extended(0x7fff, 1 << 63 | 1).to_bits(), 0x7ff8_0000_0000_0000);
    assert_eq!(from_extended(0x7fff, 0), f64::INFINITY);
}

#[test]
fn extended_floats_round_as_the_processor_rounds_integers() {
    fn property(significand: u64, low_bits: u8) {
        // Endings on and around a tie, and significands without their integer bit.
        let ending = [0x3ff, 0x400, 0x401, u64::from(low_bits)][usize::from(low_bits % 4)];
        let significand = significand & !0x7ff | ending;
        assert_eq!(from_extended(16383 + 63, significand), significand as f64);
    }
    check(property as fn(u64, u8));
}

#[test]
fn extended_floats_overflow_and_underflow_gradually() {
    const ONE: u64 = 1 << 63;
    let bits = |exponent: i16, significand| {
        from_extended((16383 + exponent) as u16, significand).to_bits()
    };
    assert_eq!(bits(1023, !0x400), f64::MAX.to_bits());
    assert_eq!(bits(1023, !0x3ff), f64::INFINITY.to_bits());
    assert_eq!(bits(16383, ONE), f64::INFINITY.to_bits());
    assert_eq!(bits(-1023, u64::MAX), f64::MIN_POSITIVE.to_bits());
    assert_eq!(bits(-1074, ONE | ONE >> 1), 2);
    assert_eq!(bits(-1075, ONE), 0);
    assert_eq!(bits(-1075, ONE | 1), 1);
    assert_eq!(bits(-1076, u64::MAX), 0);
    assert_eq!(from_extended(0x8000, 1).to_bits(), (-0.0_f64).to_bits());
}

#[test]
fn floats_round_trip_bit_for_bit() {
    fn property(bits: u64, shift: u8) {
        let value = f64::from_bits(bits >> (shift % 16));
        let double = read(F64_LE, &written(F64_LE, value).unwrap()).unwrap();
        assert_eq!(double.to_bits(), value.to_bits());
        let extended = read(F80_LE, &written(F80_LE, value).unwrap()).unwrap();
        assert_eq!(extended.to_bits(), value.to_bits() | u64::from(value.is_nan()) << 51);
        let single = read(F32_BE, &written(F32_BE, f32::from_bits(bits as u32)).unwrap());
        assert_eq!(single.map(f32::to_bits), Ok(bits as u32));
    }
    check(property as fn(u64, u8));
}
