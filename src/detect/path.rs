//! The driver for a file by its name.

use super::{Detection, Detector, SCRATCH_LEN};
use crate::PeekReader;
use crate::io::FromStd;
use std::fs::File;
use std::io;
use std::path::Path;

/// A page of the file for each read, which is enough for most.
const SEEK_RING_LEN: usize = 4096;
/// A pipe cannot go back, so more of it is kept.
const STREAM_RING_LEN: usize = 64 * 1024;

/// Names the content of a file, a device or a named pipe. Its name plays no part.
///
/// Its buffers take about 100 KiB of stack.
///
/// ```
/// let found = peekwise::detect_path("LICENSE-MIT")?;
/// assert_eq!(found.format(), None);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
/// Those of opening and reading the file.
pub fn detect_path(path: impl AsRef<Path>) -> io::Result<Detection> {
    Detector::new().detect_path(path)
}

impl Detector<'_> {
    /// Like [`detect_path`], with this detector's formats.
    ///
    /// # Errors
    /// Those of opening and reading the file.
    pub fn detect_path(&self, path: impl AsRef<Path>) -> io::Result<Detection> {
        let file = File::open(path)?;
        let scratch = &mut [0; SCRATCH_LEN];
        let mut reader = PeekReader::new(FromStd::seekable(&file)?, [0; SEEK_RING_LEN]);
        if reader.can_seek() {
            return Ok(reader.detect_seek(self, scratch)?);
        }
        Ok(PeekReader::new(FromStd::new(&file), [0; STREAM_RING_LEN])
            .detect_stream(self, scratch)?)
    }
}
