//! What each driver promises beyond its answer.

use crate::FIXTURES;
use crate::cases::Cases;
use crate::drivers::{Driver, Setup, id, is_allowed};
use crate::fixtures::named;
use crate::source::Mock;
use peekwise::{
    Detector, Error, Format, PeekReader, PushDetector, SCRATCH_LEN, detect, detect_path,
};
use std::io::{ErrorKind, Read};

const ALL: Detector = Detector::new();

#[test]
fn every_byte_can_be_read_after_peeking() {
    for file in &*FIXTURES {
        let mut reader = PeekReader::from_std(&file.bytes[..]);
        let first = reader.detect_peek(&ALL, &mut [0; SCRATCH_LEN]).unwrap();
        assert_eq!(reader.detect_peek(&ALL, &mut [0; SCRATCH_LEN]).unwrap(), first);
        let mut copy = Vec::new();
        reader.read_to_end(&mut copy).unwrap();
        assert!(copy == file.bytes, "{}", file.name);
    }
}

#[test]
fn detection_starts_at_the_position_and_seeking_returns_there() {
    let scratch = &mut [0; SCRATCH_LEN];
    for (file, lead) in FIXTURES.iter().zip([1, 700, 4095, 9000].into_iter().cycle()) {
        let bytes = [&named("png.png").repeat(200)[..lead], &file.bytes].concat();
        for driver in [Driver::Peek, Driver::Stream, Driver::Seek] {
            let mut reader = PeekReader::new(Mock::file(&bytes[..]), [0; 4096]);
            reader.read_exact(&mut vec![0; lead]).unwrap();
            let found = match driver {
                Driver::Peek => reader.detect_peek(&ALL, scratch),
                Driver::Stream => reader.detect_stream(&ALL, scratch),
                _ => reader.detect_seek(&ALL, scratch),
            };
            let expected = Setup::USUAL.run(driver, &file.bytes);
            assert_eq!(found, Ok(expected), "{}, {driver:?}", file.name);
            let position = reader.position() as usize;
            assert!(position == lead || driver == Driver::Stream, "{}", file.name);
            let rest = bytes.get(position..).unwrap_or_default();
            assert_eq!(reader.peek(100).unwrap(), &rest[..rest.len().min(100)], "{}", file.name);
        }
    }
}

#[test]
fn peeking_waits_for_no_more_than_it_needs() {
    let bytes = [&named("jpg.jpg")[..], &[0; 9000]].concat();
    let mut reader = PeekReader::new(Mock::stream(&bytes[..]).reads_of(1), [0; 4096]);
    assert_eq!(id(reader.detect_peek(&ALL, &mut []).unwrap()), "jpg");
    assert!(reader.get_ref().bytes <= peekwise::WINDOW_LEN as u64);
}

#[test]
fn seeking_refuses_a_stream_and_a_tiny_ring() {
    let bytes = &named("png.png")[..];
    let found = PeekReader::new(Mock::stream(bytes), [0; 4096]).detect_seek(&ALL, &mut []);
    assert_eq!(found, Err(Error::NotSeekable));
    let found = PeekReader::new(Mock::file(bytes), [0; 511]).detect_seek(&ALL, &mut []);
    assert_eq!(found, Err(Error::RingTooSmall { needed: 512, capacity: 511 }));
}

#[test]
fn empty_input_is_finally_unknown() {
    for driver in [Driver::Slice, Driver::Peek, Driver::Stream, Driver::Seek, Driver::Push] {
        let found = Setup::USUAL.run(driver, b"");
        assert_eq!((found.format(), found.is_final()), (None, true), "{driver:?}");
    }
    assert!(!Setup::USUAL.run(Driver::Prefix, b"").is_final());
}

#[test]
fn the_best_answer_so_far_is_an_ancestor_and_reset_forgets_it() {
    let mut cases = Cases::default();
    let (mut ring, mut scratch) = ([0; 4096], [0; SCRATCH_LEN]);
    let mut push = PushDetector::new(ALL, &mut ring[..], &mut scratch[..]);
    for file in &*FIXTURES {
        assert_eq!((push.best().format(), push.best().is_final()), (None, false));
        let mut wrong = None;
        for chunk in file.bytes.chunks(file.bytes.len() / 40 + 13) {
            let answer = push.push(chunk);
            let best = push.best();
            assert!(answer.map_or(!best.is_final(), |answer| answer == best), "{}", file.name);
            if !is_allowed(best, Format::from_id(&file.format)) {
                wrong = Some(best);
            }
        }
        cases.check(wrong.is_none(), || format!("{}: {wrong:?}", file.name));
        let expected = Setup::USUAL.run(Driver::Stream, &file.bytes);
        assert_eq!([push.finish(), push.finish(), push.best()], [expected; 3], "{}", file.name);
        push.reset();
        // A reset in the middle of a walk leaves nothing behind either.
        push.push(&file.bytes[..file.bytes.len() / 2]);
        push.reset();
    }
}

#[test]
fn pushing_names_a_container_before_its_kind() {
    let bytes = named("docx.docx");
    let mut push = PushDetector::new(ALL, [0; 4096], [0; SCRATCH_LEN]);
    assert_eq!((push.push(&bytes[..20]), push.push(b"")), (None, None));
    assert_eq!(id(push.best()), "zip");
    assert_eq!(push.push(&bytes[20..]).unwrap_or_else(|| push.finish()), detect(&bytes));
    assert_eq!(push.push(b"ignored"), Some(detect(&bytes)));
}

#[test]
fn a_path_that_cannot_be_read_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(detect_path(folder.path().join("absent")).unwrap_err().kind(), ErrorKind::NotFound);
    assert!(detect_path(folder.path()).is_err());
}

#[cfg(unix)]
#[test]
fn a_path_may_be_a_pipe() {
    use std::{io::Write, os::fd::AsRawFd};

    let (output, mut input) = std::io::pipe().unwrap();
    let path = format!("/dev/fd/{}", output.as_raw_fd());
    input.write_all(&[&named("tar.gz.tar.gz")[..], &[0; 2048]].concat()).unwrap();
    assert_eq!(id(detect_path(path).unwrap()), "tar.gz");
}
