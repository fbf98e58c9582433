//! Sources that fail or are interrupted.

use crate::FIXTURES;
use crate::drivers::{Driver, Setup};
use crate::source::{Fault, Mock};
use peekwise::io::FromStd;
use peekwise::{Detection, Detector, Error, PeekReader, SCRATCH_LEN};
use std::io::{self, Cursor, Read, Seek, SeekFrom};

type Reader<'a> = PeekReader<Mock<'a>, [u8; 4096]>;

fn run(reader: &mut Reader<'_>, driver: Driver) -> Result<Detection, Error<Fault>> {
    let (detector, scratch) = (&Detector::new(), &mut [0; SCRATCH_LEN]);
    match driver {
        Driver::Peek => reader.detect_peek(detector, scratch),
        Driver::Stream => reader.detect_stream(detector, scratch),
        _ => reader.detect_seek(detector, scratch),
    }
}

#[test]
fn an_error_at_any_call_is_reported_and_loses_nothing() {
    for file in &*FIXTURES {
        for driver in [Driver::Peek, Driver::Stream, Driver::Seek] {
            let source = if driver == Driver::Seek { Mock::file } else { Mock::stream };
            let source = || source(&file.bytes[..]).reads_of(file.bytes.len() / 16 + 200);
            let mut sound = PeekReader::new(source(), [0; 4096]);
            let expected = run(&mut sound, driver);
            let calls = sound.get_ref().calls();
            for call in (1..=calls).filter(|&call| call < 64 || call % 61 == 0 || call == calls) {
                let label = format!("{}, {driver:?}, call {call} of {calls}", file.name);
                let mut reader = PeekReader::new(source().failing_at(call), [0; 4096]);
                assert_eq!(run(&mut reader, driver), Err(Error::Source(Fault)), "{label}");
                let position = reader.position() as usize;
                assert!(position == 0 || driver == Driver::Stream, "{label}: moved to {position}");
                if position == 0 {
                    assert_eq!(run(&mut reader, driver), expected, "{label}");
                }
                let rest = &file.bytes[reader.position() as usize..];
                assert!(reader.peek(4096).unwrap() == &rest[..rest.len().min(4096)], "{label}");
            }
        }
    }
}

/// Every other read is interrupted.
struct Interrupted<'a>(Cursor<&'a [u8]>, bool);

impl Read for Interrupted<'_> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        let len = buf.len().min(333);
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { self.0.read(&mut buf[..len]) }
    }
}

impl Seek for Interrupted<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

#[test]
fn interrupted_reads_are_retried() {
    let (detector, scratch) = (&Detector::new(), &mut [0; SCRATCH_LEN]);
    for file in &*FIXTURES {
        let source = FromStd::seekable(Interrupted(Cursor::new(&file.bytes), false)).unwrap();
        let mut reader = PeekReader::new(source, [0; 4096]);
        let found = [
            reader.detect_peek(detector, scratch).unwrap(),
            reader.detect_seek(detector, scratch).unwrap(),
            reader.detect_stream(detector, scratch).unwrap(),
        ];
        let expected = [Driver::Peek, Driver::Seek, Driver::Stream]
            .map(|driver| Setup::USUAL.run(driver, &file.bytes));
        assert_eq!(found, expected, "{}", file.name);
    }
}
