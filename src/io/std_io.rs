//! The adapter from `std::io`.

use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};

use super::extent::{Extent, extent_capabilities, measure};
use super::{Sink, Source};

type SeekFn<T> = fn(&mut T, SeekFrom) -> io::Result<u64>;

/// Makes a [`Source`] of any [`Read`], and a [`Sink`] of any [`Write`].
///
/// Calls that fail with [`ErrorKind::Interrupted`] are repeated.
///
/// ```
/// use peekwise::{PeekReader, io::FromStd};
///
/// let file = std::io::Cursor::new("head..tail");
/// let mut reader = PeekReader::new(FromStd::seekable(file)?, [0; 4]);
/// reader.seek(6)?;
/// assert_eq!(reader.peek(4)?, b"tail");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FromStd<T> {
    inner: T,
    seeking: Option<(Extent, SeekFn<T>)>,
}

impl<T> FromStd<T> {
    /// Wraps a reader, forward only, or a writer.
    pub const fn new(inner: T) -> Self {
        Self { inner, seeking: None }
    }

    /// Wraps a reader that may be able to seek, and measures it. Offset 0 is where it stands now.
    ///
    /// A file that refuses to seek (a pipe) or claims to be empty (a character device) is read
    /// forward only, with no length.
    ///
    /// # Errors
    /// If the reader went to its end but could not come back.
    pub fn seekable(mut inner: T) -> io::Result<Self>
    where
        T: Seek,
    {
        let extent = measure!(SeekFrom, |to| uninterrupted(|| inner.seek(to)));
        Ok(Self { inner, seeking: extent.map(|extent| (extent, T::seek as SeekFn<T>)) })
    }

    inner_accessors!(T);
}

/// Repeats a call for as long as a signal cuts it short.
fn uninterrupted<T>(mut call: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match call() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// [`uninterrupted`] for a call that is polled.
#[cfg(any(feature = "futures", feature = "tokio"))]
pub(super) fn poll_uninterrupted<T>(
    mut poll: impl FnMut(&mut core::task::Context<'_>) -> core::task::Poll<io::Result<T>>,
) -> impl Future<Output = io::Result<T>> {
    use core::task::Poll;

    core::future::poll_fn(move |cx| match poll(cx) {
        Poll::Ready(Err(error)) if error.kind() == ErrorKind::Interrupted => {
            cx.waker().wake_by_ref();
            Poll::Pending
        }
        other => other,
    })
}

impl<T: Read> Source for FromStd<T> {
    type Error = io::Error;

    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        uninterrupted(|| self.inner.read(buf))
    }

    extent_capabilities!();

    fn seek(&mut self, offset: u64) -> io::Result<()> {
        let (extent, seek) = self.seeking.ok_or(ErrorKind::NotSeekable)?;
        uninterrupted(|| seek(&mut self.inner, SeekFrom::Start(extent.locate(offset)))).map(drop)
    }
}

impl<T: Write> Sink for FromStd<T> {
    type Error = io::Error;

    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        uninterrupted(|| self.inner.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        uninterrupted(|| self.inner.flush())
    }
}
