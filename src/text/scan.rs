//! One pass over an input: its head proposes an encoding, and later bytes can only refute it.

use super::head::{self, HEAD};
use super::narrow::Narrow;
use super::wide::Wide;
use super::{Content, Encoding};
use crate::slices::{prefix, tail};

/// Follows the input as narrow and as wide text. Once it is open, at most one of them is still possible.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scan {
    proposed: Content,
    narrow: Narrow,
    wide: Wide,
}

impl Scan {
    /// A scan that has yet to be opened. It is all zeros, which take the least code to set up.
    #[inline(always)]
    pub(super) const fn new() -> Self {
        Self {
            proposed: Content::text(Encoding::Ascii, false),
            narrow: Narrow::UNSTARTED,
            wide: Wide::UNSTARTED,
        }
    }

    /// Takes the first bytes: at least [`HEAD`], unless a gap or the end follows them.
    pub(super) fn open(&mut self, start: &[u8]) {
        let head = prefix(start, HEAD);
        self.narrow = Narrow::new();
        self.narrow.feed(head);
        self.proposed = head::judge(head, &self.narrow, &mut self.wide);
        self.narrow.is_binary |= self.proposed.encoding() != Some(Encoding::Utf8);
        self.feed(tail(start, head.len()));
    }

    pub(super) fn feed(&mut self, bytes: &[u8]) {
        self.narrow.feed(bytes);
        self.wide.feed(bytes);
    }

    /// Notes that the next bytes come from elsewhere, a multiple of four bytes from the start.
    pub(super) fn gap(&mut self) {
        self.narrow.gap();
        self.wide.gap();
    }

    /// Whether the answer is binary whatever follows.
    pub(super) fn is_binary(&self) -> bool {
        self.narrow.is_binary & self.wide.is_binary
    }

    pub(super) fn is_whole_utf8(&self) -> bool {
        self.narrow.is_whole_utf8()
    }

    /// The answer, given whether the input ends with the last byte fed.
    pub(super) fn content(&self, at_end: bool) -> Content {
        if !self.wide.is_binary {
            self.proposed
        } else if self.narrow.is_binary {
            Content::BINARY
        } else if !self.narrow.has_high_bytes {
            Content::text(Encoding::Ascii, false)
        } else if self.narrow.breaks_utf8 || (at_end && !self.is_whole_utf8()) {
            Content::text(Encoding::Legacy, false)
        } else {
            self.proposed
        }
    }
}
