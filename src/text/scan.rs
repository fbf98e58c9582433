//! One pass over an input: its head proposes an encoding, and later bytes can only refute it.

use super::head::{self, HEAD};
use super::narrow::Narrow;
use super::wide::Wide;
use super::{Content, Encoding};

#[derive(Clone, Copy, Debug)]
pub(super) struct Scan {
    proposed: Content,
    narrow: Narrow,
    wide: Option<Wide>,
}

impl Scan {
    /// Starts with the first bytes: at least [`HEAD`], unless a gap or the end follows them.
    pub(super) fn open(start: &[u8]) -> Self {
        let (head, rest) = start.split_at_checked(HEAD).unwrap_or((start, &[]));
        let mut narrow = Narrow::new();
        narrow.feed(head);
        let proposed = head::judge(head, &narrow);
        let wide = proposed.encoding().filter(|&found| found != Encoding::Utf8).map(Wide::new);
        narrow.is_binary |= proposed.encoding() != Some(Encoding::Utf8);
        let mut scan = Self { proposed, narrow, wide };
        if let Some(wide) = &mut scan.wide {
            wide.feed(head);
        }
        scan.feed(rest);
        scan
    }

    pub(super) fn feed(&mut self, bytes: &[u8]) {
        self.narrow.feed(bytes);
        if let Some(wide) = &mut self.wide {
            wide.feed(bytes);
        }
    }

    /// Notes that the next bytes come from elsewhere, a multiple of four bytes from the start.
    pub(super) fn gap(&mut self) {
        self.narrow.gap();
        if let Some(wide) = &mut self.wide {
            wide.gap();
        }
    }

    /// Whether the answer is binary whatever follows.
    pub(super) fn is_binary(&self) -> bool {
        self.wide.as_ref().map_or(self.narrow.is_binary, |wide| wide.is_binary)
    }

    pub(super) fn is_whole_utf8(&self) -> bool {
        self.narrow.is_whole_utf8()
    }

    /// The answer, given whether the input ends with the last byte fed.
    pub(super) fn content(&self, at_end: bool) -> Content {
        if self.is_binary() {
            Content::BINARY
        } else if self.wide.is_some() {
            self.proposed
        } else if !self.narrow.has_high_bytes {
            Content::text(Encoding::Ascii, false)
        } else if self.narrow.breaks_utf8 || (at_end && !self.is_whole_utf8()) {
            Content::text(Encoding::Legacy, false)
        } else {
            self.proposed
        }
    }
}
