//! A source that waits, and ways to run futures by hand.

#![allow(dead_code, reason = "each test binary uses a part")]

use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Waits once before every call, and starts that wait anew if the call is dropped.
#[derive(Debug)]
pub struct Slow<S>(pub S);

#[cfg(feature = "async")]
impl<S: peekwise::io::Source> peekwise::io::AsyncSource for Slow<S> {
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
