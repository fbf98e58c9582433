//! Cancelling a reader from another thread or an interrupt.

use core::borrow::Borrow;
use core::sync::atomic::{AtomicBool, Ordering};

/// A source that is cancelled while a flag is set. Made by
/// [`PeekReader::cancel_on`](crate::PeekReader::cancel_on).
#[derive(Clone, Debug)]
pub struct Cancellable<S, F> {
    source: S,
    flag: F,
}

impl<S, F> Cancellable<S, F> {
    pub(crate) const fn new(source: S, flag: F) -> Self {
        Self { source, flag }
    }

    /// Gives the source back.
    pub fn into_inner(self) -> S {
        self.source
    }
}

macro_rules! cancellable_source {
    ($Source:ident $(, $async:tt, $await:tt)?) => {
        impl<S: super::$Source, F: Borrow<AtomicBool>> super::$Source for Cancellable<S, F> {
            type Error = S::Error;

            $($async)? fn read(&mut self, buf: &mut [u8]) -> Result<usize, S::Error> {
                self.source.read(buf)$(.$await)?
            }

            $($async)? fn seek(&mut self, offset: u64) -> Result<(), S::Error> {
                self.source.seek(offset)$(.$await)?
            }

            forward_capabilities!(self => self.source);

            fn is_cancelled(&self) -> bool {
                self.flag.borrow().load(Ordering::Acquire) || self.source.is_cancelled()
            }
        }
    };
}

cancellable_source!(Source);
#[cfg(feature = "async")]
cancellable_source!(AsyncSource, async, await);
