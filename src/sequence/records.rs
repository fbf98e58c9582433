//! Records of one size, or between delimiters.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use super::driver::{Cutter, Step, Window};
use super::split::Splitter;
use crate::Error;

#[derive(Debug)]
enum RecordCutter<'d> {
    Fixed(usize),
    Delimited { delimiter: &'d [u8], limit: usize, splitter: Splitter },
}

impl Cutter for RecordCutter<'_> {
    #[inline]
    fn cut<E>(&mut self, window: Window<'_>) -> Step<E> {
        match self {
            Self::Fixed(size) => match cut_fixed(window, *size) {
                Step::Piece { length, .. } if length < *size => Step::refuse(Error::EndOfInput),
                other => other,
            },
            Self::Delimited { delimiter: [], .. } => Step::refuse(Error::ZeroSize),
            Self::Delimited { delimiter, limit, splitter } => {
                let room = window.capacity.saturating_sub(delimiter.len());
                splitter.cut(window, delimiter, room.min(*limit))
            }
        }
    }
}

/// The next `size` bytes, or the fewer that are left.
#[inline]
pub(super) fn cut_fixed<E>(window: Window<'_>, size: usize) -> Step<E> {
    match window.bytes.len() {
        _ if size == 0 => Step::refuse(Error::ZeroSize),
        seen if seen < size && !window.at_end => Step::Need(size),
        0 => Step::End,
        seen => Step::whole(seen.min(size)),
    }
}

#[cfg(feature = "alloc")]
impl RecordCutter<'_> {
    fn own<E>(&self, record: Vec<u8>) -> Result<Vec<u8>, Error<E>> {
        Ok(record)
    }
}

macro_rules! record_methods {
    ($($async:tt, $await:tt)?) => {
        /// Reads records of `size` bytes each, which must fit the ring.
        pub const fn fixed(reader: R, size: usize) -> Self {
            Self::with_cutter(reader, RecordCutter::Fixed(size))
        }

        /// Reads records that each end in `delimiter`. The last needs none.
        ///
        /// A record has at most `limit` bytes, and must fit the ring with its delimiter.
        pub const fn delimited(reader: R, delimiter: &'d [u8], limit: usize) -> Self {
            let splitter = Splitter::new();
            Self::with_cutter(reader, RecordCutter::Delimited { delimiter, limit, splitter })
        }

        /// Lends the next record without its delimiter, or `None` after the last.
        ///
        /// # Errors
        /// [`Error::TooLong`], after which the next call gives the record that follows;
        /// [`Error::EndOfInput`] within a fixed record, whose bytes stay in the reader;
        /// [`Error::ZeroSize`]; [`Error::RingTooSmall`]; the source's error, which loses nothing.
        #[inline]
        pub $($async)? fn next_record(&mut self) -> Result<Option<&[u8]>, Error<R::Error>> {
            self.next_piece()$(.$await)?
        }
    };
}

sequence! {
    /// Records of one size, or between delimiters. Their bytes are not interpreted.
    ///
    /// ```
    /// use peekwise::{PeekReader, sequence::Records};
    ///
    /// let reader = PeekReader::new(&b"a.txt\0b.txt\0"[..], [0; 64]);
    /// let mut names = Records::delimited(reader, b"\0", 32);
    /// assert_eq!(names.next_record()?, Some(&b"a.txt"[..]));
    /// assert_eq!(names.next_record()?, Some(&b"b.txt"[..]));
    /// assert_eq!(names.next_record()?, None);
    /// # Ok::<(), peekwise::Error<core::convert::Infallible>>(())
    /// ```
    Records, AsyncRecords<'d>: RecordCutter<'d> => Vec<u8>, record_methods
}
