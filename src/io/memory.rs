//! Sources and sinks in memory.

use core::convert::Infallible;

#[cfg(feature = "async")]
use super::{AsyncSink, AsyncSource};
use super::{Sink, Source};
use crate::slices::{copy_prefix, saturate};

/// Forward only, and of unknown length, since the slice shrinks as it is read. See [`Cursor`].
impl Source for &[u8] {
    type Error = Infallible;

    #[inline]
    fn read(&mut self, buf: &mut [u8]) -> Result<usize, Infallible> {
        let count = copy_prefix(buf, self);
        *self = self.get(count..).unwrap_or_default();
        Ok(count)
    }
}

#[cfg(feature = "async")]
impl AsyncSource for &[u8] {
    type Error = Infallible;

    async fn read(&mut self, buf: &mut [u8]) -> Result<usize, Infallible> {
        Source::read(self, buf)
    }
}

/// A seekable source over bytes in memory.
///
/// ```
/// let mut reader = peekwise::PeekReader::new(peekwise::io::Cursor::new("head..tail"), [0; 4]);
/// assert_eq!(reader.length(), Some(10));
/// reader.seek(6).unwrap();
/// assert_eq!(reader.peek(4).unwrap(), b"tail");
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cursor<T> {
    bytes: T,
    offset: usize,
}

impl<T: AsRef<[u8]>> Cursor<T> {
    /// Starts at the first byte.
    pub const fn new(bytes: T) -> Self {
        Self { bytes, offset: 0 }
    }

    /// Gives all the bytes back.
    pub fn into_inner(self) -> T {
        self.bytes
    }
}

macro_rules! cursor_source {
    ($Source:ident $(, $async:tt)?) => {
        impl<T: AsRef<[u8]>> $Source for Cursor<T> {
            type Error = Infallible;

            $($async)? fn read(&mut self, buf: &mut [u8]) -> Result<usize, Infallible> {
                let rest = self.bytes.as_ref().get(self.offset..).unwrap_or_default();
                let count = copy_prefix(buf, rest);
                self.offset += count;
                Ok(count)
            }

            fn length(&self) -> Option<u64> {
                Some(self.bytes.as_ref().len() as u64)
            }

            fn can_seek(&self) -> bool {
                true
            }

            $($async)? fn seek(&mut self, offset: u64) -> Result<(), Infallible> {
                self.offset = saturate(offset);
                Ok(())
            }
        }
    };
}

cursor_source!(Source);
#[cfg(feature = "async")]
cursor_source!(AsyncSource, async);

/// Makes both kinds of sink from a write that never waits or fails.
macro_rules! memory_sink {
    ($(#[$doc:meta])* [$($generics:tt)*] $type:ty, |$this:ident, $bytes:ident| $write:block) => {
        $(#[$doc])*
        impl<$($generics)*> Sink for $type {
            type Error = Infallible;

            #[inline]
            fn write(&mut $this, $bytes: &[u8]) -> Result<usize, Infallible> {
                Ok($write)
            }

            fn flush(&mut self) -> Result<(), Infallible> {
                Ok(())
            }
        }

        $(#[$doc])*
        #[cfg(feature = "async")]
        impl<$($generics)*> AsyncSink for $type {
            type Error = Infallible;

            async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
                Sink::write(self, bytes)
            }

            async fn flush(&mut self) -> Result<(), Infallible> {
                Ok(())
            }
        }
    };
}

memory_sink! {
    /// Fills the slice from the front, and shrinks it to the part not yet written.
    [] &mut [u8], |self, bytes| {
        let count = copy_prefix(self, bytes);
        *self = core::mem::take(self).get_mut(count..).unwrap_or_default();
        count
    }
}

#[cfg(feature = "alloc")]
memory_sink! {
    /// Appends.
    [] alloc::vec::Vec<u8>, |self, bytes| {
        self.extend_from_slice(bytes);
        bytes.len()
    }
}

#[cfg(feature = "heapless")]
memory_sink! {
    /// Appends until the vector is full.
    [const N: usize, L: heapless::LenType] heapless::Vec<u8, N, L>, |self, bytes| {
        let fitting = crate::slices::prefix(bytes, N.saturating_sub(self.len()));
        self.extend_from_slice(fitting).map_or(0, |()| fitting.len())
    }
}
