//! Chunks of bytes and of text.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

use super::driver::{Cutter, Step, Window, as_text};
use super::mark::MarkCheck;
use super::records::cut_fixed;
use crate::Error;
use crate::slices::prefix;

#[derive(Debug)]
struct ChunkCutter {
    /// `None` takes whatever has arrived.
    size: Option<usize>,
}

impl Cutter for ChunkCutter {
    fn cut<E>(&mut self, window: Window<'_>) -> Step<E> {
        cut_fixed(window, self.size.unwrap_or(window.bytes.len().max(1)))
    }
}

#[cfg(feature = "alloc")]
impl ChunkCutter {
    fn own<E>(&self, chunk: Vec<u8>) -> Result<Vec<u8>, Error<E>> {
        Ok(chunk)
    }
}

macro_rules! chunk_methods {
    ($($async:tt, $await:tt)?) => {
        /// Gives the bytes as they arrive, at most a ring's worth at a time.
        pub const fn new(reader: R) -> Self {
            Self::with_cutter(reader, ChunkCutter { size: None })
        }

        /// Gives `size` bytes at a time, which must fit the ring. The last chunk may be shorter.
        pub const fn sized(reader: R, size: usize) -> Self {
            Self::with_cutter(reader, ChunkCutter { size: Some(size) })
        }

        /// Lends the next chunk, which is never empty, or `None` after the last.
        ///
        /// # Errors
        /// [`Error::ZeroSize`]; [`Error::RingTooSmall`]; the source's error, which loses nothing.
        pub $($async)? fn next_bytes(&mut self) -> Result<Option<&[u8]>, Error<R::Error>> {
            self.next_piece()$(.$await)?
        }
    };
}

sequence! {
    /// The input in chunks.
    ///
    /// ```
    /// use peekwise::{PeekReader, sequence::Chunks};
    ///
    /// let mut chunks = Chunks::sized(PeekReader::new(&b"abcde"[..], [0; 16]), 3);
    /// assert_eq!(chunks.next_bytes(), Ok(Some(&b"abc"[..])));
    /// assert_eq!(chunks.next_bytes(), Ok(Some(&b"de"[..])));
    /// assert_eq!(chunks.next_bytes(), Ok(None));
    /// ```
    Chunks, AsyncChunks: ChunkCutter => Vec<u8>, chunk_methods
}

/// Unmarked UTF-16 that starts with an ASCII character has a NUL within this many bytes.
const BYTES_CHECKED_FOR_NUL: usize = 2;

#[derive(Debug)]
struct TextCutter {
    mark: MarkCheck,
    /// How many more bytes must not be NUL.
    unchecked: usize,
}

impl Cutter for TextCutter {
    fn cut<E>(&mut self, window: Window<'_>) -> Step<E> {
        if let Some(step) = self.mark.step(window) {
            return step;
        }
        if prefix(window.bytes, self.unchecked).contains(&0) {
            return Step::refuse(Error::WideText);
        }
        let seen = window.bytes.len();
        let (valid, invalid) = match str::from_utf8(window.bytes) {
            Ok(_) => (seen, None),
            Err(error) => (error.valid_up_to(), error.error_len()),
        };
        let (step, span) = match invalid {
            _ if valid > 0 => (Step::whole(valid), valid),
            None if !window.at_end => return window.more(),
            None if seen == 0 => return Step::End,
            _ => {
                let span = invalid.unwrap_or(seen);
                (Step::Fail { error: Error::InvalidText, span }, span)
            }
        };
        self.unchecked = self.unchecked.saturating_sub(span);
        step
    }
}

#[cfg(feature = "alloc")]
impl TextCutter {
    fn own<E>(&self, chunk: Vec<u8>) -> Result<String, Error<E>> {
        String::from_utf8(chunk).map_err(|_| Error::InvalidText)
    }
}

macro_rules! text_methods {
    ($($async:tt, $await:tt)?) => {
        /// Gives the text as it arrives. The ring must hold a character: four bytes are enough.
        pub const fn new(reader: R) -> Self {
            let cutter = TextCutter { mark: MarkCheck::new(), unchecked: BYTES_CHECKED_FOR_NUL };
            Self::with_cutter(reader, cutter)
        }

        /// Lends the next chunk, which is never empty, or `None` after the last.
        ///
        /// # Errors
        /// [`Error::InvalidText`], once for each U+FFFD that a lossy conversion would put in, after
        /// which reading goes on; [`Error::WideText`]; the source's error, which loses nothing.
        pub $($async)? fn next_str(&mut self) -> Result<Option<&str>, Error<R::Error>> {
            as_text(self.next_piece()$(.$await)??)
        }
    };
}

sequence! {
    /// UTF-8 text in chunks that never split a character.
    ///
    /// A leading byte-order mark is dropped. UTF-16 and UTF-32 are refused with
    /// [`Error::WideText`]; they are known by their mark, or by a NUL in the first two bytes.
    ///
    /// ```
    /// use peekwise::{PeekReader, sequence::TextChunks};
    ///
    /// let mut chunks = TextChunks::new(PeekReader::new("año€".as_bytes(), [0; 5]));
    /// assert_eq!(chunks.next_str(), Ok(Some("año")));
    /// assert_eq!(chunks.next_str(), Ok(Some("€")));
    /// ```
    TextChunks, AsyncTextChunks: TextCutter => String, text_methods
}
