//! The reader in the world of `std::io`.

use alloc::boxed::Box;
use alloc::vec;
use core::error::Error;
use std::io::{self, BufRead, Read};

use super::{PeekReader, Storage};
use crate::io::{FromStd, Source};

const DEFAULT_CAPACITY: usize = 64 * 1024;

impl<R: Read> PeekReader<FromStd<R>, Box<[u8]>> {
    /// Reads any [`Read`], forward only, through a ring of 64 KiB on the heap.
    ///
    /// For another size, or to seek, pass a [`FromStd`] to [`new`](Self::new).
    ///
    /// ```
    /// let mut reader = peekwise::PeekReader::from_std(&b"#!/bin/sh"[..]);
    /// assert_eq!(reader.peek(2)?, b"#!");
    /// assert_eq!(std::io::read_to_string(reader)?, "#!/bin/sh");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn from_std(reader: R) -> Self {
        Self::new(FromStd::new(reader), vec![0; DEFAULT_CAPACITY].into_boxed_slice())
    }
}

impl<S: Source<Error: Error + Send + Sync + 'static>, B: Storage> Read for PeekReader<S, B> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        Ok(Self::read(self, buf)?)
    }

    fn read_exact(&mut self, buf: &mut [u8]) -> io::Result<()> {
        Ok(Self::read_exact(self, buf)?)
    }
}

impl<S: Source<Error: Error + Send + Sync + 'static>, B: Storage> BufRead for PeekReader<S, B> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        Ok(self.peek_some()?)
    }

    fn consume(&mut self, count: usize) {
        Self::consume(self, count);
    }
}
