//! The adapter from `embedded-io`.

use embedded_io::{ErrorKind, ErrorType, Read, Seek, SeekFrom, Write};

use super::extent::{Extent, extent_capabilities, measure};
use super::{Error, Sink, Source};

type SeekFn<T> = fn(&mut T, SeekFrom) -> Result<u64, <T as ErrorType>::Error>;

/// Makes a [`Source`] of an [`embedded_io::Read`], and a [`Sink`] of an [`embedded_io::Write`].
#[derive(Clone, Debug)]
pub struct FromEmbeddedIo<T: ErrorType> {
    inner: T,
    seeking: Option<(Extent, SeekFn<T>)>,
}

impl<T: ErrorType> FromEmbeddedIo<T> {
    /// Wraps a reader, forward only, or a writer.
    pub const fn new(inner: T) -> Self {
        Self { inner, seeking: None }
    }

    /// Wraps a reader that may be able to seek, and measures it. Offset 0 is where it stands now.
    /// One that refuses to seek or claims to be empty is read forward only.
    ///
    /// # Errors
    /// If the reader went to its end but could not come back.
    pub fn seekable(mut inner: T) -> Result<Self, T::Error>
    where
        T: Seek,
    {
        let extent = measure!(SeekFrom, |to| inner.seek(to));
        Ok(Self { inner, seeking: extent.map(|extent| (extent, T::seek as SeekFn<T>)) })
    }

    inner_accessors!(T);
}

impl<T: Read> Source for FromEmbeddedIo<T> {
    type Error = T::Error;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, T::Error> {
        self.inner.read(buf)
    }

    extent_capabilities!();

    fn seek(&mut self, offset: u64) -> Result<(), T::Error> {
        let Some((extent, seek)) = self.seeking else { return Ok(()) };
        seek(&mut self.inner, SeekFrom::Start(extent.locate(offset))).map(drop)
    }
}

impl<T: Write> Sink for FromEmbeddedIo<T> {
    type Error = T::Error;

    fn write(&mut self, bytes: &[u8]) -> Result<usize, T::Error> {
        self.inner.write(bytes)
    }

    fn flush(&mut self) -> Result<(), T::Error> {
        self.inner.flush()
    }
}

impl<E: embedded_io::Error> embedded_io::Error for Error<E> {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Source(error) => error.kind(),
            Self::EndOfInput | Self::Cancelled | Self::Overclaim { .. } => ErrorKind::Other,
            Self::RingTooSmall { .. } | Self::OutOfRange | Self::ZeroSize => {
                ErrorKind::InvalidInput
            }
            Self::NotSeekable => ErrorKind::Unsupported,
            Self::SinkFull => ErrorKind::WriteZero,
            _ => ErrorKind::InvalidData,
        }
    }
}
