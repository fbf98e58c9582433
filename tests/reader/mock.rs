//! A source that misbehaves in every way its contract allows, and ways to run futures by hand.

#![allow(dead_code, reason = "two test binaries each use a part")]

use std::fmt;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use peekwise::io::Source;
use quickcheck::{Gen, QuickCheck, Testable};

pub fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 7)).tests(1500).quickcheck(property);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected fault")
    }
}

impl std::error::Error for Fault {}

/// Serves `data` as its script says, over and over: 0 is a failure, anything else a read size.
#[derive(Clone, Debug, Default)]
pub struct Scripted {
    data: Vec<u8>,
    script: Vec<u8>,
    pub seekable: bool,
    pub offset: u64,
    pub calls: usize,
}

impl Scripted {
    pub fn new(data: &[u8], script: &[u8]) -> Self {
        Self { data: data.to_vec(), script: script.to_vec(), ..Self::default() }
    }

    /// Makes of random bytes a script that fails now and then, but not always.
    pub fn random(data: &[u8], noise: &[u8]) -> Self {
        let sizes = noise.iter().map(|byte| [0, 1, 1, 2, 3, 7, 20, 255][usize::from(byte % 8)]);
        Self::new(data, &sizes.chain([5]).collect::<Vec<_>>())
    }

    pub fn seekable(self, seekable: bool) -> Self {
        Self { seekable, ..self }
    }

    fn next_size(&mut self) -> Result<usize, Fault> {
        let size = self.script[self.calls % self.script.len()];
        self.calls += 1;
        if size == 0 { Err(Fault) } else { Ok(size.into()) }
    }
}

impl Source for Scripted {
    type Error = Fault;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, Fault> {
        assert!(!buf.is_empty(), "an empty read would look like the end");
        buf.fill(0xAA);
        let count = self.next_size()?.min(buf.len());
        let rest = self.data.get(self.offset as usize..).unwrap_or_default();
        let count = count.min(rest.len());
        buf[..count].copy_from_slice(&rest[..count]);
        self.offset += count as u64;
        Ok(count)
    }

    fn length(&self) -> Option<u64> {
        self.seekable.then_some(self.data.len() as u64)
    }

    fn can_seek(&self) -> bool {
        self.seekable
    }

    fn seek(&mut self, offset: u64) -> Result<(), Fault> {
        assert!(self.seekable);
        // A failed seek may leave a source anywhere.
        self.offset = 1;
        self.next_size()?;
        self.offset = offset;
        Ok(())
    }
}

/// Waits once before every call, and starts that wait anew if the call is dropped.
#[derive(Debug)]
pub struct Slow<S>(pub S);

#[cfg(feature = "async")]
impl<S: Source> peekwise::io::AsyncSource for Slow<S> {
    type Error = S::Error;

    async fn read(&mut self, buf: &mut [u8]) -> Result<usize, S::Error> {
        yield_now().await;
        self.0.read(buf)
    }

    fn length(&self) -> Option<u64> {
        self.0.length()
    }

    fn can_seek(&self) -> bool {
        self.0.can_seek()
    }

    async fn seek(&mut self, offset: u64) -> Result<(), S::Error> {
        yield_now().await;
        self.0.seek(offset)
    }
}

pub async fn yield_now() {
    let mut waited = false;
    std::future::poll_fn(|cx| {
        cx.waker().wake_by_ref();
        if std::mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// Polls `future` at most so many times, then drops it.
pub fn poll_times<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_times(1_000_000, future).expect("the future makes no progress")
}

/// Repeats a call on a [`Slow`] source until it ends. Each attempt gets through one wait at most,
/// so the call is dropped at every await that it has.
pub fn dropping<T>(mut call: impl AsyncFnMut() -> T) -> T {
    let output = (0..100_000).find_map(|attempt| poll_times(1 + attempt % 2, call()));
    output.expect("dropped calls make no progress")
}
