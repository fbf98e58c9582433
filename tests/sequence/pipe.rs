use peekwise::io::{Cursor, Sink};
use peekwise::sequence::PipeError;
use peekwise::{Error, PeekReader};

use crate::mock::{Fault, Scripted, check};

/// Takes three bytes at most, and fails at every fourth call.
#[derive(Default)]
struct Reluctant {
    taken: Vec<u8>,
    flushed: usize,
    calls: usize,
}

impl Sink for Reluctant {
    type Error = Fault;

    fn write(&mut self, bytes: &[u8]) -> Result<usize, Fault> {
        self.calls += 1;
        if self.calls.is_multiple_of(4) {
            return Err(Fault);
        }
        self.taken.extend(bytes.iter().take(3));
        Ok(bytes.len().min(3))
    }

    fn flush(&mut self) -> Result<(), Fault> {
        self.flushed = self.taken.len();
        Ok(())
    }
}

#[cfg(feature = "async")]
impl peekwise::io::AsyncSink for crate::waiting::Slow<Reluctant> {
    type Error = Fault;

    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Fault> {
        crate::waiting::yield_now().await;
        self.0.write(bytes)
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        self.0.flush()
    }
}

#[test]
fn a_pipe_can_be_resumed_after_an_error_at_either_end() {
    fn property(input: Vec<u8>, noise: Vec<u8>) {
        let mut reader = PeekReader::new(Scripted::random(&input, &noise), [0; 8]);
        let mut sink = Reluctant::default();
        while reader.pipe_to(&mut sink).is_err() {}
        assert_eq!((sink.flushed, sink.taken), (input.len(), input));
    }
    check(property as fn(_, _));
}

#[test]
fn a_full_sink_leaves_the_rest_in_the_reader() {
    let mut reader = PeekReader::new(&b"abcde"[..], [0; 8]);
    assert_eq!(reader.pipe_to(&mut &mut [0; 2][..]), Err(PipeError::Write(Error::SinkFull)));
    assert_eq!(reader.read_rest(&mut &mut [0; 1][..], 9), Err(Error::SinkFull));
    #[cfg(feature = "heapless")]
    {
        let mut one = heapless::Vec::<u8, 1>::new();
        assert_eq!((reader.read_rest(&mut one, 9), &one[..]), (Err(Error::SinkFull), &b"d"[..]));
    }
    assert!(reader.buffered().ends_with(b"e"));
}

#[test]
fn reading_to_the_end_keeps_to_the_limit() {
    let (mut reader, mut bytes) = (PeekReader::new(&b"0123456789"[..], [0; 4]), Vec::new());
    assert_eq!(reader.read_rest(&mut bytes, 5), Err(Error::TooLong { length: 6, limit: 5 }));
    assert_eq!(bytes, b"01234");
    assert_eq!(reader.bounded(99).read_rest(&mut bytes, 5), Ok(5));
    assert_eq!(bytes, b"0123456789");

    let mut reader = PeekReader::new(Cursor::new(bytes), [0; 4]);
    assert_eq!(reader.read_rest(&mut Vec::new(), 5), Err(Error::TooLong { length: 10, limit: 5 }));
    assert_eq!(reader.position(), 0);
}

#[cfg(feature = "async")]
#[test]
fn async_pipes_lose_nothing_when_dropped_at_every_await() {
    use crate::waiting::{Slow, dropping};

    let input: Vec<u8> = (0..99).collect();
    let reader = || peekwise::AsyncPeekReader::new(Slow(Scripted::new(&input, &[5, 0])), [0; 8]);
    let (mut piped, mut sink) = (reader(), Slow(Reluctant::default()));
    while dropping(async || piped.pipe_to(&mut sink).await).is_err() {}
    let (mut read, mut bytes) = (reader(), Vec::new());
    while dropping(async || read.read_rest(&mut bytes, 99).await).is_err() {}
    assert_eq!([&sink.0.taken, &bytes], [&input; 2]);
}
