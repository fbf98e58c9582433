use crate::support::{Glitch, Link, check};
use peekwise::token::*;
use peekwise::{Error, Writer};

#[test]
fn any_buffer_and_write_size_give_the_same_bytes() {
    fn property(values: Vec<(u32, Vec<u8>)>, capacity: u8, step: u8) {
        let mut storage = vec![0; usize::from(capacity % 70) + 1];
        let mut writer = Writer::new(Link::new(&[], usize::from(step) + 1), &mut storage[..]);
        let mut expected = Vec::new();
        for (number, bytes) in values.iter().take(8) {
            writer.write_token(U32_BE, *number).unwrap();
            writer.write_token(BYTES, bytes).unwrap();
            writer.write_all(bytes).unwrap();
            let count = (bytes.len() as u32).to_le_bytes();
            expected.extend([&number.to_be_bytes()[..], &count, bytes, bytes].concat());
        }
        let link = writer.finish().unwrap();
        assert_eq!((link.flushed, link.bytes), (expected.len(), expected));
    }
    check(property as fn(Vec<(u32, Vec<u8>)>, u8, u8));
}

#[test]
fn a_refused_value_writes_nothing() {
    let mut writer = Writer::new(Link::new(&[], 9), [0; 2]);
    assert_eq!(writer.write_token(LATIN1, "fine until €"), Err(Error::InvalidText));
    writer.write_token(U8, 1).unwrap();
    assert_eq!(writer.finish().unwrap().bytes, [1]);
}

#[test]
fn a_call_that_fits_the_buffer_can_be_repeated_after_a_sink_error() {
    const EXPECTED: &[u8] = b"\0\0\0\x01\x02\0\0\0a\0xyz";
    type Call = fn(&mut Writer<Link, [u8; 6]>) -> Result<(), Error<Glitch>>;
    let calls: [Call; 4] = [
        |writer| writer.write_token(U32_BE, 1),
        |writer| writer.write_token(UTF16_LE, "a"),
        |writer| writer.write_all(b"xyz"),
        Writer::flush,
    ];
    for failing_call in 0..=EXPECTED.len() {
        let mut writer = Writer::new(Link::new(&[], 1).failing_at(failing_call), [0; 6]);
        let mut errors = Vec::new();
        for call in calls {
            while let Err(error) = call(&mut writer) {
                errors.push(error);
                assert_eq!(errors, [Error::Source(Glitch)]);
            }
        }
        assert_eq!((errors.len(), &writer.get_ref().bytes[..]), (1, EXPECTED));
    }
}

#[test]
fn a_value_cut_short_is_never_passed_over() {
    for as_token in [true, false] {
        let mut writer = Writer::new(Link::new(&[], 1).failing_at(2), [0; 4]);
        let result =
            if as_token { writer.write_token(BYTES, &[0; 9]) } else { writer.write_all(&[0; 9]) };
        assert_eq!(result, Err(Error::Source(Glitch)));
        assert_eq!(writer.write_token(U8, 0), Err(Error::PartialWrite));
        assert_eq!(writer.write_all(&[0]), Err(Error::PartialWrite));
        assert_eq!(writer.finish().err(), Some(Error::PartialWrite));
    }
}

#[test]
fn a_full_sink_and_an_empty_buffer_are_errors() {
    let mut room = [0; 3];
    let mut writer = Writer::new(&mut room[..], [0; 8]);
    writer.write_token(U32_LE, 1).unwrap();
    assert_eq!(writer.finish().err(), Some(Error::SinkFull));
    let result = Writer::new(&mut room[..], [0; 0]).write_token(U8, 1);
    assert_eq!(result, Err(Error::RingTooSmall { needed: 1, capacity: 0 }));
}
