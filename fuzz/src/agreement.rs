//! The rules by which detection's drivers agree on any bytes.

use crate::{Outcome, Script, block_on, retry};
use arbitrary::{Arbitrary, Unstructured};
use peekwise::fuzzing::{FuzzSource, InjectedError};
use peekwise::{
    AsyncPeekReader, Detection, Detector, Error, PeekReader, PushDetector, SCRATCH_LEN, WINDOW_LEN,
};
use std::convert::identity;

#[derive(Arbitrary, Clone, Copy, Debug, PartialEq)]
enum Access {
    Seek,
    Peek,
    Stream,
}

/// How one run reaches the bytes. It tries one kind of access, which keeps it fast.
#[derive(Arbitrary, Debug)]
pub struct Setup {
    access: Access,
    is_async: bool,
    can_seek: bool,
    #[arbitrary(with = buffer_size)]
    ring: usize,
    #[arbitrary(with = buffer_size)]
    scratch: usize,
    /// Bytes that come before the file, and are consumed before detection starts.
    #[arbitrary(with = |input: &mut Unstructured| input.choose(&[0, 0, 1, 700]).copied())]
    origin: usize,
    reads: Script,
    pushes: Script,
    /// After how many chunks, each time, the push detector is asked for its best answer.
    #[arbitrary(with = |input: &mut Unstructured| input.int_in_range(1..=32))]
    best_every: usize,
}

fn buffer_size(input: &mut Unstructured<'_>) -> arbitrary::Result<usize> {
    match input.int_in_range(0..=7u8)? {
        0 => input.int_in_range(0..=WINDOW_LEN),
        1 | 2 => input.choose(&[0, 511, 512, 513, 1023, 1024, 2047, 2048, 4096]).copied(),
        3 | 4 => input.int_in_range(WINDOW_LEN..=4200),
        5 => input.int_in_range(WINDOW_LEN..=70_000),
        _ => Ok(SCRATCH_LEN),
    }
}

/// Writes a function that detects through a reader, and checks where that leaves the reader. It
/// gives nothing if the source failed after a stream had moved on.
macro_rules! through_reader {
    ($name:ident, $Reader:ident, $wait:ident) => {
        fn $name(&self, detector: &Detector, source: FuzzSource) -> Option<Detection> {
            let (all, origin) = (source.bytes(), self.origin as u64);
            let mut reader = $Reader::new(source, vec![0xa5; self.ring()]);
            retry(|| $wait(reader.skip_exact(origin - reader.position()))).unwrap();
            // Whatever the scratch held before must not matter.
            let mut scratch = vec![0x5a; self.scratch];
            let found = loop {
                let outcome: Outcome<_> = match self.access {
                    Access::Seek => $wait(reader.detect_seek(detector, &mut scratch)),
                    Access::Peek => $wait(reader.detect_peek(detector, &mut scratch)),
                    Access::Stream => $wait(reader.detect_stream(detector, &mut scratch)),
                };
                let has_moved = reader.position() != origin;
                assert!(!has_moved || self.access == Access::Stream, "moved: {self:?}");
                match outcome {
                    Err(Error::Source(InjectedError)) if !has_moved => {}
                    Err(Error::Source(InjectedError)) => break None,
                    outcome => break Some(outcome.unwrap()),
                }
            };
            let rest = &all[reader.position() as usize..];
            let next = retry(|| $wait(reader.peek(self.ring())).map(<[u8]>::to_vec)).unwrap();
            assert!(next == rest[..rest.len().min(self.ring())], "bytes were lost: {self:?}");
            found
        }
    };
}

impl Setup {
    /// Asserts that the drivers of this kind of access agree, and gives every answer they gave.
    pub fn check(&self, detector: &Detector, file: &[u8]) -> Vec<Detection> {
        let mut answers = Vec::new();
        let scratch = &mut vec![0; self.scratch];
        let expected = match (self.access, file.get(..self.ring())) {
            (Access::Seek, _) => detector.detect(file, scratch),
            (Access::Peek, Some(ring_full)) => detector.detect_prefix(ring_full, scratch),
            // No call on a slice says both that the input ends and that it cannot seek.
            (Access::Peek, None) => {
                PeekReader::new(file, vec![0; self.ring()]).detect_peek(detector, scratch).unwrap()
            }
            (Access::Stream, _) => self.push(detector, file, &mut answers),
        };
        let moved;
        let bytes = if self.origin == 0 {
            file
        } else {
            moved = [&vec![b'P'; self.origin], file].concat();
            &moved
        };
        let can_seek = self.can_seek || self.access == Access::Seek;
        let source = FuzzSource::new(bytes, &self.reads.0).seekable(can_seek);
        let driver = if self.is_async { Self::asynchronous } else { Self::blocking };
        if let Some(found) = driver(self, detector, source) {
            assert_eq!(found, expected, "{self:?}");
        }
        answers.push(expected);
        answers
    }

    through_reader!(blocking, PeekReader, identity);
    through_reader!(asynchronous, AsyncPeekReader, block_on);

    fn ring(&self) -> usize {
        self.ring.max(if self.access == Access::Seek { WINDOW_LEN } else { 1 })
    }

    fn push(&self, detector: &Detector, file: &[u8], answers: &mut Vec<Detection>) -> Detection {
        let mut push = PushDetector::new(*detector, vec![0; self.ring()], vec![0; self.scratch]);
        // What came before a reset must leave no trace.
        if self.origin != 0 {
            push.push(&file[..file.len().min(self.origin)]);
            push.reset();
        }
        for (index, chunk) in self.pushes.chunks(file).enumerate() {
            if let Some(answer) = push.push(chunk) {
                push.push(b"more");
                assert_eq!([push.best(), push.finish()], [answer; 2], "{self:?}");
                break;
            }
            if index % self.best_every == 0 && answers.len() < 8 {
                answers.push(push.best());
            }
        }
        push.finish()
    }
}
