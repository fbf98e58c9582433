//! The incremental form.

use super::Content;
use super::head::HEAD;
use super::scan::Scan;

/// Checks every byte of a stream as it arrives, by the same rules as a [`Sampler`](super::Sampler).
///
/// The answers depend only on the bytes, never on how they were cut into chunks. A checker is a
/// plain value of about 300 bytes.
///
/// ```
/// use peekwise::text::{Checker, Encoding};
///
/// let mut checker = Checker::new();
/// checker.push(b"caf\xC3");
/// assert!(!checker.is_utf8());
/// checker.push(b"\xA9\n");
/// assert!(checker.is_utf8());
/// assert_eq!(checker.content().encoding(), Some(Encoding::Utf8));
/// ```
#[derive(Clone, Debug)]
pub struct Checker {
    /// The first bytes, kept until there are enough to open the scan.
    head: [u8; HEAD],
    filled: usize,
    scan: Option<Scan>,
}

impl Checker {
    /// A checker that has seen nothing.
    #[must_use]
    pub const fn new() -> Self {
        Self { head: [0; HEAD], filled: 0, scan: None }
    }

    /// Takes in the next bytes of the stream.
    pub fn push(&mut self, mut bytes: &[u8]) {
        if self.scan.is_none() {
            let free = self.head.get_mut(self.filled..).unwrap_or_default();
            let taken = free.len().min(bytes.len());
            for (slot, &byte) in free.iter_mut().zip(bytes) {
                *slot = byte;
            }
            self.filled += taken;
            if self.filled < HEAD {
                return;
            }
            bytes = bytes.get(taken..).unwrap_or_default();
            self.open();
        }
        if let Some(scan) = &mut self.scan {
            scan.feed(bytes);
        }
    }

    /// What the stream is if it ends here.
    #[must_use]
    pub fn content(&self) -> Content {
        self.scan().content(true)
    }

    /// Whether [`core::str::from_utf8`] accepts the bytes so far.
    ///
    /// This is a separate question from [`content`](Self::content): a run of NULs is valid UTF-8,
    /// and binary.
    #[must_use]
    pub fn is_utf8(&self) -> bool {
        self.scan().is_whole_utf8()
    }

    /// Ends the head here if it is not yet full, and lends the scan.
    pub(super) fn open(&mut self) -> &mut Scan {
        self.scan.insert(self.scan())
    }

    /// Whether the answer is binary whatever follows.
    pub(super) fn is_binary(&self) -> bool {
        self.scan.as_ref().is_some_and(Scan::is_binary)
    }

    /// The scan of the bytes so far.
    fn scan(&self) -> Scan {
        self.scan.unwrap_or_else(|| Scan::open(self.head.get(..self.filled).unwrap_or_default()))
    }
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}
