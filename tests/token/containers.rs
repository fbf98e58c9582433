use crate::support::{Glitch, Link, check, reader, written};
use peekwise::token::*;
use peekwise::{Error, PeekReader};

const LONG: &str = "größer als der Ring: €𝄞€𝄞€𝄞";

#[test]
fn every_container_takes_a_value_larger_than_the_ring() {
    fn text(destination: impl Destination<str>) {
        let bytes = [written(UTF8, LONG).unwrap(), written(UTF8, "").unwrap()].concat();
        let (mut reader, mut buffer) = (reader::<5>(&bytes), TokenBuffer::new(UTF8, destination));
        assert_eq!(reader.read_token_into(&mut buffer), Ok(LONG));
        assert_eq!(reader.read_token_into(&mut buffer), Ok(""));
        assert_eq!(reader.read_token_into(&mut buffer), Err(Error::EndOfInput));
    }
    text([0; LONG.len()]);
    text(&mut [0; 64][..]);
    text(vec![1, 2, 3]);
    text(&mut String::from("old"));
    #[cfg(feature = "heapless")]
    text(heapless::Vec::<u8, 64>::new());
    #[cfg(feature = "heapless")]
    text(heapless::String::<64>::new());
}

#[test]
fn the_container_comes_back_with_only_the_latest_value() {
    let mut reader = reader::<4>(b"\x05\0\0\0first\x03\0\0\0two");
    let mut buffer = TokenBuffer::new(BYTES, b"old".to_vec());
    reader.read_token_into(&mut buffer).unwrap();
    reader.read_token_into(&mut buffer).unwrap();
    assert_eq!(buffer.into_inner(), b"two");
}

#[test]
fn any_ring_and_read_size_give_the_same_text() {
    fn property(text: String, ring: u8, step: u8) {
        let bytes = [written(UTF8, &text).unwrap(), written(UTF16_BE, &text).unwrap()].concat();
        let link = Link::new(&bytes, usize::from(step % 9) + 1);
        let mut reader = PeekReader::new(link, vec![0; usize::from(ring % 40) + 4]);
        let mut utf8 = TokenBuffer::new(UTF8, String::new());
        let mut utf16 = TokenBuffer::new(UTF16_BE, vec![0; 0]);
        assert_eq!(reader.read_token_into(&mut utf8), Ok(&*text));
        assert_eq!(reader.read_token_into(&mut utf16), Ok(&*text));
        assert_eq!(reader.position(), bytes.len() as u64);
    }
    check(property as fn(String, u8, u8));
}

#[test]
fn a_declared_length_is_not_allocated() {
    let mut reader = reader::<8>(&[&(1_u32 << 30).to_le_bytes()[..], &[7; 100]].concat());
    let mut buffer = TokenBuffer::new(BYTES, Vec::new());
    assert_eq!(reader.read_token_into(&mut buffer), Err(Error::EndOfInput));
    assert_eq!([buffer.stored(), reader.peek(8).unwrap()].concat(), [7; 100]);
    assert!(buffer.into_inner().capacity() <= 200);
}

#[test]
fn a_count_that_cannot_fit_is_refused_before_anything_is_consumed() {
    let mut reader = reader::<4>(b"\x09\0\0\0ninebytes");
    let too_long = Err(Error::TooLong { length: 9, limit: 8 });
    assert_eq!(reader.read_token_into(&mut TokenBuffer::new(UTF8, [0; 8])), too_long);
    assert_eq!(reader.read_token_into(&mut TokenBuffer::new(UTF8.limit(8), [0; 9])), too_long);
    assert_eq!(reader.read_token_into(&mut TokenBuffer::new(UTF8, [0; 9])), Ok("ninebytes"));
}

#[test]
fn a_failed_token_that_fits_the_ring_consumes_nothing() {
    for (bytes, error) in [
        (&b"\x04\0\0\0ab"[..], Error::EndOfInput),
        (b"\x04\0\0\0a\0\0\xd8", Error::InvalidText),
        (b"\x04\0\0\0\xac\x20\xac\x20", Error::TooLong { length: 6, limit: 5 }),
    ] {
        let (mut reader, mut buffer) = (reader::<8>(bytes), TokenBuffer::new(UTF16_LE, [0; 5]));
        assert_eq!(reader.read_token_into(&mut buffer), Err(error));
        assert_eq!((reader.position(), buffer.remaining(), buffer.stored()), (0, None, ""));
    }
}

#[test]
fn a_large_token_goes_on_after_a_source_error() {
    let bytes = written(UTF8, LONG).unwrap();
    for call in 0..bytes.len() {
        let mut reader = PeekReader::new(Link::new(&bytes, 1).failing_at(call), [0; 7]);
        let mut buffer = TokenBuffer::new(UTF8, String::new());
        assert_eq!(reader.read_token_into(&mut buffer), Err(Error::Source(Glitch)));
        assert_eq!(buffer.stored().as_bytes(), &bytes[4..(reader.position() as usize).max(4)]);
        assert_eq!(reader.read_token_into(&mut buffer), Ok(LONG));
    }
}

#[test]
fn a_large_invalid_token_can_be_skipped() {
    let mut reader = reader::<6>(b"\x0e\0\0\0so far ok\xff bad\x02\0\0\0hi");
    let mut buffer = TokenBuffer::new(UTF8, String::new());
    assert_eq!(reader.read_token_into(&mut buffer), Err(Error::InvalidText));
    assert_eq!(buffer.stored(), "so far o");
    reader.skip_exact(buffer.remaining().unwrap() as u64).unwrap();
    buffer.reset();
    assert_eq!(reader.read_token_into(&mut buffer), Ok("hi"));
}

#[test]
fn the_ring_must_hold_the_count_and_one_character() {
    let too_small = Err(Error::RingTooSmall { needed: 4, capacity: 3 });
    for field in [UTF8, UTF8.fixed(4)] {
        let mut buffer = TokenBuffer::new(field, String::new());
        assert_eq!(reader::<3>("𝄞".as_bytes()).read_token_into(&mut buffer), too_small);
    }
}
