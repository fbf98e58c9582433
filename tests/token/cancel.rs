//! Async calls, dropped at every await.

use crate::reading::Entry;
use crate::support::{Glitch, Link, check, written};
use peekwise::io::{AsyncSink, AsyncSource, Sink, Source};
use peekwise::sequence::AsyncTokens;
use peekwise::token::*;
use peekwise::{AsyncPeekReader, AsyncWriter, Error};
use std::future::poll_fn;
use std::task::{Context, Poll, Waker};

/// A link that is pending once before each call.
#[derive(Default)]
struct Slow {
    link: Link,
    ready: bool,
    waits: usize,
}

impl Slow {
    fn new(bytes: &[u8], step: usize) -> Self {
        Self { link: Link::new(bytes, step), ..Self::default() }
    }

    async fn wait(&mut self) -> &mut Link {
        poll_fn(|_| {
            self.ready = !self.ready;
            self.waits += usize::from(self.ready);
            if self.ready { Poll::Pending } else { Poll::Ready(()) }
        })
        .await;
        &mut self.link
    }
}

impl AsyncSource for Slow {
    type Error = Glitch;

    async fn read(&mut self, buf: &mut [u8]) -> Result<usize, Glitch> {
        self.wait().await.read(buf)
    }
}

impl AsyncSink for Slow {
    type Error = Glitch;

    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Glitch> {
        self.wait().await.write(bytes)
    }

    async fn flush(&mut self) -> Result<(), Glitch> {
        self.wait().await.flush()
    }
}

fn poll_once<F: Future>(future: F) -> Poll<F::Output> {
    std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}

/// Makes the call anew each time it is pending, and checks what it gives in the end.
macro_rules! assert_despite_drops {
    ($call:expr, $expected:expr) => {
        loop {
            if let Poll::Ready(result) = poll_once($call) {
                assert_eq!(result, $expected);
                break;
            }
        }
    };
}

#[test]
fn dropped_reads_lose_nothing() {
    fn property(id: u16, text: String, step: u8) {
        let entry = written(Entry, (id, "name")).unwrap();
        let large = written(UTF16_LE, &text).unwrap();
        let bytes = [&entry[..], &large, &id.to_be_bytes().repeat(3)].concat();
        let source = Slow::new(&bytes, usize::from(step % 5) + 1);
        let mut reader = AsyncPeekReader::new(source, [0; 11]);

        assert_despite_drops!(reader.peek_token(U8), Ok(b'E'));
        assert_despite_drops!(reader.read_token(Entry), Ok((id, "name")));
        let mut buffer = TokenBuffer::new(UTF16_LE, [0; 256]);
        assert_despite_drops!(reader.read_token_into(&mut buffer), Ok(&*text));
        let mut ids = AsyncTokens::new(&mut reader, U16_BE);
        for expected in [Some(id), Some(id), Some(id), None] {
            assert_despite_drops!(ids.next_value(), Ok(expected));
        }
        assert_eq!(reader.get_ref().waits, reader.get_ref().link.calls);
    }
    check(property as fn(u16, String, u8));
}

#[test]
fn dropped_writes_that_fit_the_buffer_repeat_nothing() {
    let mut writer = AsyncWriter::new(Slow::new(&[], 1), [0; 6]);
    assert_despite_drops!(writer.write_token(U32_BE, 1), Ok(()));
    assert_despite_drops!(writer.write_token(UTF8, "ab"), Ok(()));
    assert_despite_drops!(writer.write_all(b"xyz"), Ok(()));
    assert_despite_drops!(writer.flush(), Ok(()));
    assert_eq!(writer.get_ref().link.bytes, b"\0\0\0\x01\x02\0\0\0abxyz");
    assert_eq!(writer.get_ref().waits, 14);
}

#[test]
fn a_dropped_write_larger_than_the_buffer_is_reported() {
    let mut writer = AsyncWriter::new(Slow::new(&[], 1), [0; 4]);
    assert!(poll_once(writer.write_token(UTF8, "too large")).is_pending());
    assert_despite_drops!(writer.flush(), Err(Error::PartialWrite));
}
