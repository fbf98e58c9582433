//! The adapters from `futures`.

use core::future::poll_fn;
use core::pin::Pin;
use core::task::{Context, Poll};
use std::io::{self, ErrorKind, SeekFrom};

use futures_core::Stream;
use futures_io::{AsyncRead, AsyncSeek, AsyncWrite};

use super::chunks::OpenChunk;
use super::extent::{Extent, extent_capabilities, measure};
use super::std_io::poll_uninterrupted;
use super::{AsyncSink, AsyncSource};

type SeekFn<T> = fn(Pin<&mut T>, &mut Context<'_>, SeekFrom) -> Poll<io::Result<u64>>;

/// Makes an [`AsyncSource`] of a futures [`AsyncRead`], and an [`AsyncSink`] of an [`AsyncWrite`].
///
/// It is cancel-safe. Pin a value that is not `Unpin` before wrapping it.
#[derive(Clone, Debug)]
pub struct FromFutures<T> {
    inner: T,
    seeking: Option<(Extent, SeekFn<T>)>,
}

impl<T: Unpin> FromFutures<T> {
    /// Wraps a reader, forward only, or a writer.
    pub const fn new(inner: T) -> Self {
        Self { inner, seeking: None }
    }

    /// The async twin of [`FromStd::seekable`](super::FromStd::seekable).
    ///
    /// # Errors
    /// If the reader went to its end but could not come back.
    pub async fn seekable(mut inner: T) -> io::Result<Self>
    where
        T: AsyncSeek,
    {
        let extent = measure!(SeekFrom, |to| seek_with(T::poll_seek, &mut inner, to).await);
        Ok(Self { inner, seeking: extent.map(|extent| (extent, T::poll_seek as SeekFn<T>)) })
    }

    inner_accessors!(T);
}

async fn seek_with<T: Unpin>(seek: SeekFn<T>, inner: &mut T, to: SeekFrom) -> io::Result<u64> {
    poll_uninterrupted(|cx| seek(Pin::new(inner), cx, to)).await
}

impl<T: AsyncRead + Unpin> AsyncSource for FromFutures<T> {
    type Error = io::Error;

    async fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        poll_uninterrupted(|cx| Pin::new(&mut self.inner).poll_read(cx, buf)).await
    }

    extent_capabilities!();

    async fn seek(&mut self, offset: u64) -> io::Result<()> {
        let (extent, seek) = self.seeking.ok_or(ErrorKind::NotSeekable)?;
        seek_with(seek, &mut self.inner, SeekFrom::Start(extent.locate(offset))).await.map(drop)
    }
}

impl<T: AsyncWrite + Unpin> AsyncSink for FromFutures<T> {
    type Error = io::Error;

    async fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        poll_uninterrupted(|cx| Pin::new(&mut self.inner).poll_write(cx, bytes)).await
    }

    async fn flush(&mut self) -> io::Result<()> {
        poll_uninterrupted(|cx| Pin::new(&mut self.inner).poll_flush(cx)).await
    }
}

/// The async twin of [`FromIter`](super::FromIter): a source made from a [`Stream`] of chunks,
/// such as an HTTP body.
///
/// It is cancel-safe. Pin a stream that is not `Unpin` before wrapping it.
#[derive(Clone, Debug)]
pub struct FromStream<T, C> {
    /// `None` once it has ended, since a stream may panic if it is polled again.
    chunks: Option<T>,
    open: OpenChunk<C>,
}

impl<T: Stream<Item = Result<C, E>> + Unpin, C: AsRef<[u8]>, E> FromStream<T, C> {
    /// Wraps the stream, and pulls nothing yet.
    pub const fn new(chunks: T) -> Self {
        Self { chunks: Some(chunks), open: OpenChunk::new(None) }
    }
}

impl<T: Stream<Item = Result<C, E>> + Unpin, C: AsRef<[u8]>, E> AsyncSource for FromStream<T, C> {
    type Error = E;

    async fn read(&mut self, buf: &mut [u8]) -> Result<usize, E> {
        while let Some(chunks) = &mut self.chunks {
            if let Some(count) = self.open.serve(buf) {
                return Ok(count);
            }
            match poll_fn(|cx| Pin::new(&mut *chunks).poll_next(cx)).await {
                Some(chunk) => self.open = OpenChunk::new(Some(chunk?)),
                None => self.chunks = None,
            }
        }
        Ok(0)
    }
}
