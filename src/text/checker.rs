//! The incremental form.

use super::Content;
use super::head::HEAD;
use super::scan::Scan;
use crate::slices::{copy_prefix, prefix, tail};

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
// The head comes last, so that the short loads of Thumb reach the rest.
#[repr(C)]
pub struct Checker {
    scan: Scan,
    is_open: bool,
    filled: usize,
    /// The first bytes, kept until there are enough to open the scan.
    head: [u8; HEAD],
}

impl Checker {
    /// A checker that has seen nothing.
    #[must_use]
    pub const fn new() -> Self {
        Self { scan: Scan::new(), is_open: false, filled: 0, head: [0; HEAD] }
    }

    /// Takes in the next bytes of the stream.
    pub fn push(&mut self, mut bytes: &[u8]) {
        if !self.is_open {
            let taken = copy_prefix(self.head.get_mut(self.filled..).unwrap_or_default(), bytes);
            self.filled += taken;
            if self.filled < HEAD {
                return;
            }
            bytes = tail(bytes, taken);
        }
        self.open().feed(bytes);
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
        if !core::mem::replace(&mut self.is_open, true) {
            self.scan.open(prefix(&self.head, self.filled));
        }
        &mut self.scan
    }

    /// Whether the answer is binary whatever follows.
    pub(super) fn is_binary(&self) -> bool {
        self.scan.is_binary()
    }

    /// The scan of the bytes so far.
    fn scan(&self) -> Scan {
        let mut scan = self.scan;
        if !self.is_open {
            scan.open(prefix(&self.head, self.filled));
        }
        scan
    }
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}
