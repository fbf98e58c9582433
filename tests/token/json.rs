use crate::support::{check, read, reader, written};
use peekwise::Error;
use peekwise::token::*;
use serde_json::json;
use std::collections::BTreeMap;

#[test]
fn json_is_compact_utf8_with_keys_in_the_order_given() {
    let document = json!({ "z": [false, "ü"], "a": -0.5 });
    let bytes = "\x1b\0\0\0{\"z\":[false,\"ü\"],\"a\":-0.5}".as_bytes();
    assert_eq!(written(JSON, &document).unwrap(), bytes);
    assert_eq!(read(JSON, bytes), Ok(document.clone()));
    let mut buffer = TokenBuffer::new(JSON, Vec::new());
    assert_eq!(reader::<4>(bytes).read_token_into(&mut buffer), Ok(document));
}

#[test]
fn bad_json_names_its_cause_and_consumes_nothing() {
    let message = |text: &str| match read(JSON.of::<u8>(), &written(UTF8, text).unwrap()) {
        Err(Error::Invalid(reason)) => reason,
        other => panic!("{other:?}"),
    };
    assert!(message("").contains("malformed"));
    assert!(message("1 2").contains("malformed"));
    assert!(message("256").contains("type"));
    assert_eq!(read(JSON.fixed(3), b"\"\xff\""), Err(Error::InvalidText));
    assert!(matches!(written(JSON, &BTreeMap::from([((), 1)])), Err(Error::Invalid(_))));

    let mut reader = reader::<8>(b"\x01\0\0\0{");
    assert!(reader.read_token_into(&mut TokenBuffer::new(JSON, [0; 8])).is_err());
    assert_eq!(reader.read_token(UTF8), Ok("{"));
}

#[test]
fn typed_json_round_trips() {
    fn property(text: String, integer: i64, bits: u64) {
        let value = (text, integer, Some(f64::from_bits(bits)).filter(|float| float.is_finite()));
        let field = JSON.of::<(String, i64, Option<f64>)>();
        assert_eq!(read(field, &written(field, &value).unwrap()), Ok(value));
    }
    check(property as fn(String, i64, u64));
}
