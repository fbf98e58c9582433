//! An iterator of chunks as a source.

use super::Source;
use crate::slices::copy_prefix;

/// The chunk that a source is in the middle of serving.
#[derive(Clone, Debug)]
pub(crate) struct OpenChunk<C> {
    chunk: Option<C>,
    served: usize,
}

impl<C: AsRef<[u8]>> OpenChunk<C> {
    pub(crate) const fn new(chunk: Option<C>) -> Self {
        Self { chunk, served: 0 }
    }

    /// Copies out the next bytes. `None` asks for another chunk.
    pub(crate) fn serve(&mut self, buf: &mut [u8]) -> Option<usize> {
        let chunk = self.chunk.as_ref().map_or(&[][..], C::as_ref);
        let count = copy_prefix(buf, chunk.get(self.served..).unwrap_or_default());
        self.served += count;
        (count > 0 || buf.is_empty()).then_some(count)
    }
}

/// A forward-only source made from an iterator of chunks, pulled one at a time.
///
/// An empty chunk is not the end. An `Err` item is one failed read, after which reading goes on.
///
/// ```
/// use core::convert::Infallible;
/// use peekwise::{PeekReader, io::FromIter};
///
/// let chunks = ["GI", "", "F89a"].map(Ok::<_, Infallible>);
/// let mut reader = PeekReader::new(FromIter::new(chunks), [0; 16]);
/// assert_eq!(reader.peek(3).unwrap(), b"GIF");
/// ```
#[derive(Clone, Debug)]
pub struct FromIter<I, C> {
    chunks: core::iter::Fuse<I>,
    open: OpenChunk<C>,
}

impl<I: Iterator<Item = Result<C, E>>, C: AsRef<[u8]>, E> FromIter<I, C> {
    /// Wraps the iterator, and pulls nothing yet.
    pub fn new(chunks: impl IntoIterator<IntoIter = I>) -> Self {
        Self { chunks: chunks.into_iter().fuse(), open: OpenChunk::new(None) }
    }
}

impl<I: Iterator<Item = Result<C, E>>, C: AsRef<[u8]>, E> Source for FromIter<I, C> {
    type Error = E;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, E> {
        loop {
            if let Some(count) = self.open.serve(buf) {
                return Ok(count);
            }
            let Some(chunk) = self.chunks.next() else { return Ok(0) };
            self.open = OpenChunk::new(Some(chunk?));
        }
    }
}

#[cfg(feature = "async")]
impl<I: Iterator<Item = Result<C, E>>, C: AsRef<[u8]>, E> super::AsyncSource for FromIter<I, C> {
    type Error = E;

    async fn read(&mut self, buf: &mut [u8]) -> Result<usize, E> {
        Source::read(self, buf)
    }
}
