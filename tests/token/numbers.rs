use crate::support::{check, pin_both_orders, read, written};
use peekwise::Error;
use peekwise::token::*;

#[test]
fn integers_have_their_wire_bytes() {
    pin_both_orders(U8, U8, 200, "c8");
    pin_both_orders(I8, I8, -3, "fd");
    pin_both_orders(U16_BE, U16_LE, 0xa1b2, "a1 b2");
    pin_both_orders(I16_BE, I16_LE, -300, "fe d4");
    pin_both_orders(U24_BE, U24_LE, 0xa1_b2c3, "a1 b2 c3");
    pin_both_orders(I24_BE, I24_LE, -70_000, "fe ee 90");
    pin_both_orders(U32_BE, U32_LE, 0xa1b2_c3d4, "a1 b2 c3 d4");
    pin_both_orders(I32_BE, I32_LE, -70_000, "ff fe ee 90");
    pin_both_orders(U64_BE, U64_LE, 0xa1b2_c3d4_e5f6_0718, "a1 b2 c3 d4 e5 f6 07 18");
    pin_both_orders(I64_BE, I64_LE, i64::MIN + 5, "80 00 00 00 00 00 00 05");
    pin_both_orders(uint_be(7), uint_le(7), 0xa1_b2c3_d4e5_f607, "a1 b2 c3 d4 e5 f6 07");
    pin_both_orders(int_be(5), int_le(5), -300, "ff ff ff fe d4");
}

#[test]
fn every_width_takes_its_extremes_and_nothing_beyond() {
    for width in 1..=8 {
        let span = 1_i128 << (8 * width);
        for edge in [-span / 2, 0, span / 2, span] {
            for value in [edge - 1, edge] {
                let expected = |fits: bool| {
                    fits.then(|| value.to_le_bytes()[..width].to_vec()).ok_or(Error::OutOfRange)
                };
                if let Ok(unsigned) = u64::try_from(value) {
                    assert_eq!(written(uint_le(width), unsigned), expected(value < span));
                }
                if let Ok(signed) = i64::try_from(value) {
                    let fits = (-span / 2..span / 2).contains(&value);
                    assert_eq!(written(int_le(width), signed), expected(fits));
                }
            }
        }
    }
    assert_eq!(written(U24_LE, 1 << 24), Err(Error::OutOfRange));
    assert_eq!(written(I24_LE, -(1 << 23) - 1), Err(Error::OutOfRange));
}

#[test]
fn a_width_outside_one_to_eight_is_refused() {
    for width in [0, 9, usize::MAX] {
        assert_eq!(written(uint_be(width), 0), Err(Error::OutOfRange));
        assert_eq!(read(int_le(width), &[0; 16]), Err(Error::OutOfRange));
        assert_eq!(written(BYTES.prefix(uint_le(width)), b""), Err(Error::OutOfRange));
        assert_eq!(BYTES.prefix(uint_le(width)).size(&[0; 16]), Err(TokenError::OutOfRange));
    }
}

#[test]
fn integers_round_trip_at_every_width() {
    fn property(word: u64, width: u8) {
        let width = usize::from(width % 8) + 1;
        let (unsigned, signed) = (word >> (64 - 8 * width), word as i64 >> (64 - 8 * width));
        for token in [uint_le(width), uint_be(width)] {
            assert_eq!(read(token, &written(token, unsigned).unwrap()), Ok(unsigned));
        }
        for token in [int_le(width), int_be(width)] {
            assert_eq!(read(token, &written(token, signed).unwrap()), Ok(signed));
        }
        let small = word as i32 >> 8;
        assert_eq!(read(I24_BE, &written(I24_BE, small).unwrap()), Ok(small));
    }
    check(property as fn(u64, u8));
}

#[test]
fn a_boolean_is_zero_or_one() {
    pin_both_orders(BOOL, BOOL, false, "00");
    pin_both_orders(BOOL, BOOL, true, "01");
    assert_eq!(read(BOOL, &[2]), Err(Error::OutOfRange));
}

#[test]
fn a_cut_number_is_the_end_of_input() {
    assert_eq!(read(U64_LE, &[0; 7]), Err(Error::EndOfInput));
    assert_eq!(read(uint_be(3), &[0; 2]), Err(Error::EndOfInput));
    assert_eq!(read(ByteArray::<3>, &[]), Err(Error::EndOfInput));
}
