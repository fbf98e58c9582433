//! The async reader as a tokio or futures `AsyncRead`.

use alloc::boxed::Box;
use core::error::Error;
use core::pin::Pin;
use core::task::{Context, Poll, ready};
use std::io;

use super::{AsyncPeekReader, Storage};
use crate::io::AsyncSource;
use crate::slices::copy_prefix;

/// A reader behind `poll` methods. While it waits for the source, the future owns it, since a
/// source's read may only make progress if it is the same future that is polled again.
struct Polled<R, Fut> {
    idle: Option<Box<R>>,
    filling: Option<Pin<Box<Fut>>>,
    fill: fn(Box<R>) -> Fut,
}

type Filled<R> = (Box<R>, io::Result<()>);

impl<S: AsyncSource<Error: Error + Send + Sync + 'static>, B: Storage> AsyncPeekReader<S, B> {
    /// Hands the rest of the input on as a tokio reader, peeked bytes included.
    #[cfg(feature = "tokio")]
    pub fn into_tokio(self) -> impl tokio::io::AsyncBufRead + Unpin {
        self.into_polled()
    }

    /// Hands the rest of the input on as a futures reader, peeked bytes included.
    #[cfg(feature = "futures")]
    pub fn into_futures(self) -> impl futures_io::AsyncBufRead + Unpin {
        self.into_polled()
    }

    fn into_polled(self) -> Polled<Self, impl Future<Output = Filled<Self>>> {
        let fill = |mut reader: Box<Self>| async {
            let result = reader.peek_some().await.map(drop).map_err(io::Error::from);
            (reader, result)
        };
        Polled { idle: Some(Box::new(self)), filling: None, fill }
    }
}

impl<S, B: Storage, Fut> Polled<AsyncPeekReader<S, B>, Fut>
where
    Fut: Future<Output = Filled<AsyncPeekReader<S, B>>>,
{
    fn poll_buffered(&mut self, cx: &mut Context<'_>) -> Poll<io::Result<&[u8]>> {
        if let Some(reader) = self.idle.take_if(|reader| reader.buffered().is_empty()) {
            self.filling = Some(Box::pin((self.fill)(reader)));
        }
        if let Some(filling) = &mut self.filling {
            let (reader, result) = ready!(filling.as_mut().poll(cx));
            (self.idle, self.filling) = (Some(reader), None);
            result?;
        }
        Poll::Ready(Ok(self.idle.as_ref().map_or(&[], |reader| reader.buffered())))
    }

    fn consume_buffered(&mut self, count: usize) {
        if let Some(reader) = &mut self.idle {
            reader.consume(count);
        }
    }

    fn poll_copy(&mut self, cx: &mut Context<'_>, buf: &mut [u8]) -> Poll<io::Result<usize>> {
        if buf.is_empty() {
            return Poll::Ready(Ok(0));
        }
        let count = copy_prefix(buf, ready!(self.poll_buffered(cx))?);
        self.consume_buffered(count);
        Poll::Ready(Ok(count))
    }
}

macro_rules! polled_reader {
    ($Read:path, $BufRead:path, $poll_read:item) => {
        impl<S, B: Storage, Fut> $Read for Polled<AsyncPeekReader<S, B>, Fut>
        where
            Fut: Future<Output = Filled<AsyncPeekReader<S, B>>>,
        {
            $poll_read
        }

        impl<S, B: Storage, Fut> $BufRead for Polled<AsyncPeekReader<S, B>, Fut>
        where
            Fut: Future<Output = Filled<AsyncPeekReader<S, B>>>,
        {
            fn poll_fill_buf(
                self: Pin<&mut Self>,
                cx: &mut Context<'_>,
            ) -> Poll<io::Result<&[u8]>> {
                self.get_mut().poll_buffered(cx)
            }

            fn consume(self: Pin<&mut Self>, count: usize) {
                self.get_mut().consume_buffered(count);
            }
        }
    };
}

#[cfg(feature = "futures")]
polled_reader!(
    futures_io::AsyncRead,
    futures_io::AsyncBufRead,
    fn poll_read(
        self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buf: &mut [u8],
    ) -> Poll<io::Result<usize>> {
        self.get_mut().poll_copy(cx, buf)
    }
);

#[cfg(feature = "tokio")]
polled_reader!(
    tokio::io::AsyncRead,
    tokio::io::AsyncBufRead,
    fn poll_read(
        self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buf: &mut tokio::io::ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        self.get_mut().poll_copy(cx, buf.initialize_unfilled()).map_ok(|count| buf.advance(count))
    }
);
