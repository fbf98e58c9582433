use crate::support::{Glitch, check, hex, read, reader, written};
use peekwise::Error;
use peekwise::token::content::{Str, Text};
use peekwise::token::*;

fn read_str(field: Field<Str>, bytes: &[u8]) -> Result<String, Error<Glitch>> {
    read(field.map(str::to_owned), bytes)
}

fn read_text(field: Field<Text>, bytes: &[u8]) -> Result<String, Error<Glitch>> {
    read(field.map(|text| text.to_string()), bytes)
}

#[test]
fn bytes_and_utf8_have_their_wire_bytes() {
    assert_eq!(written(BYTES, &[9, 0]), Ok(hex("02 00 00 00 09 00")));
    assert_eq!(written(ByteArray, [9, 0]), Ok(hex("09 00")));
    for (field, text, bytes) in [
        (UTF8, "", "00 00 00 00"),
        (UTF8, "ß\0", "03 00 00 00 c3 9f 00"),
        (UTF8, "\u{feff}z", "04 00 00 00 ef bb bf 7a"),
        (UTF8.prefix(uint_be(3)), "ok", "00 00 02 6f 6b"),
        (ASCII.prefix(uint_le(1)), "ok", "02 6f 6b"),
        (ASCII.fixed(2), "ok", "6f 6b"),
        (ASCII.fixed(0), "", ""),
    ] {
        assert_eq!(written(field, text), Ok(hex(bytes)));
        assert_eq!(read_str(field, &hex(bytes)).unwrap(), text);
    }
}

#[test]
fn other_encodings_have_their_wire_bytes() {
    for (field, text, bytes) in [
        (UTF16_LE, "\u{feff}𝄞", "06 00 00 00 ff fe 34 d8 1e dd"),
        (UTF16_BE, "z𝄞", "06 00 00 00 00 7a d8 34 dd 1e"),
        (LATIN1, "ÿ\u{80}", "02 00 00 00 ff 80"),
        (WINDOWS_1252.fixed(8), "€‚Œ“”™Ÿÿ", "80 82 8c 93 94 99 9f ff"),
        (WINDOWS_1252.fixed(5), "\u{81}\u{8d}\u{8f}\u{90}\u{9d}", "81 8d 8f 90 9d"),
    ] {
        assert_eq!(written(field, text), Ok(hex(bytes)));
        assert_eq!(read_text(field, &hex(bytes)).unwrap(), text);
    }
}

#[test]
fn every_byte_round_trips_through_the_code_pages() {
    let bytes: Vec<u8> = (0..=255).collect();
    for field in [LATIN1.fixed(256), WINDOWS_1252.fixed(256)] {
        assert_eq!(written(field, &read_text(field, &bytes).unwrap()).unwrap(), bytes);
    }
}

#[test]
fn malformed_text_is_invalid() {
    for bytes in ["c3", "c0 80", "ed a0 80", "ff"].map(hex) {
        assert_eq!(read_str(UTF8.fixed(bytes.len()), &bytes), Err(Error::InvalidText));
    }
    for bytes in ["00", "d8 34", "dd 1e", "d8 34 00 7a", "d8 34 dd"].map(hex) {
        assert_eq!(read_text(UTF16_BE.fixed(bytes.len()), &bytes), Err(Error::InvalidText));
    }
    assert_eq!(read_str(ASCII.fixed(2), "é".as_bytes()), Err(Error::InvalidText));
}

#[test]
fn a_character_that_the_encoding_lacks_is_invalid() {
    assert_eq!(written(ASCII, "é"), Err(Error::InvalidText));
    assert_eq!(written(LATIN1, "€"), Err(Error::InvalidText));
    assert_eq!(written(WINDOWS_1252, "\u{80}"), Err(Error::InvalidText));
}

#[test]
fn a_value_must_fit_its_count_or_fixed_length() {
    assert_eq!(written(BYTES.prefix(uint_le(1)), &[0; 255]).unwrap().len(), 256);
    assert_eq!(written(BYTES.prefix(uint_le(1)), &[0; 256]), Err(Error::OutOfRange));
    assert_eq!(written(UTF8.fixed(2), "abc"), Err(Error::OutOfRange));
    assert_eq!(written(UTF8.fixed(2), "a"), Err(Error::OutOfRange));
}

#[test]
fn a_length_over_the_limit_is_refused_as_soon_as_it_is_seen() {
    let too_long = Error::TooLong { length: 3, limit: 2 };
    assert_eq!(read_str(UTF8.limit(3), b"\x03\0\0\0abc").unwrap(), "abc");
    assert_eq!(read_str(UTF8.limit(2), b"\x03\0\0\0"), Err(too_long));
    assert_eq!(written(UTF8.limit(2), "abc"), Err(too_long));
    let largest = read_str(UTF8.prefix(uint_le(8)), &[0xff; 8]);
    assert!(matches!(largest, Err(Error::TooLong { length: u64::MAX, .. })));
}

#[test]
fn a_cut_field_and_a_small_ring_are_different_errors() {
    let bytes = b"\x05\0\0\0hello";
    for cut in 0..bytes.len() {
        assert_eq!(read_str(UTF8, &bytes[..cut]), Err(Error::EndOfInput));
    }
    let too_small = Error::RingTooSmall { needed: 9, capacity: 8 };
    assert_eq!(reader::<8>(bytes).read_token(UTF8), Err(too_small));
    assert_eq!(reader::<9>(bytes).read_token(UTF8), Ok("hello"));
}

#[test]
fn fields_round_trip() {
    fn property(text: String, bytes: Vec<u8>, width: u8) {
        let count = uint_be(usize::from(width % 8) + 1);
        let field = BYTES.prefix(count);
        assert_eq!(read(field.map(<[u8]>::to_vec), &written(field, &bytes).unwrap()), Ok(bytes));
        assert_eq!(read_str(UTF8, &written(UTF8, &text).unwrap()).unwrap(), text);
        let utf16 = written(UTF16_LE, &text).unwrap();
        assert_eq!(utf16[4..], text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_eq!(read_text(UTF16_LE, &utf16), Ok(text));
    }
    check(property as fn(String, Vec<u8>, u8));
}

#[test]
fn utf16_is_valid_exactly_when_std_says_so() {
    fn property(choices: Vec<u8>) {
        const UNITS: [u16; 6] = [0x41, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff];
        let units: Vec<u16> = choices.iter().take(3).map(|&i| UNITS[usize::from(i % 6)]).collect();
        let bytes: Vec<u8> = units.iter().flat_map(|unit| unit.to_be_bytes()).collect();
        let text = read_text(UTF16_BE.fixed(bytes.len()), &bytes);
        assert_eq!(text.ok(), String::from_utf16(&units).ok());
    }
    check(property as fn(Vec<u8>));
}
