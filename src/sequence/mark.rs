//! The byte-order mark at the start of text.

use super::driver::{Step, Window};
use crate::Error;

/// Drops a UTF-8 mark, and refuses those of UTF-16 and UTF-32.
#[derive(Debug)]
pub(super) struct MarkCheck {
    done: bool,
}

impl MarkCheck {
    pub(super) const fn new() -> Self {
        Self { done: false }
    }

    /// What must happen before the text can be cut, if anything.
    #[inline]
    pub(super) fn step<E>(&mut self, window: Window<'_>) -> Option<Step<E>> {
        if self.done {
            return None;
        }
        let step = match window.bytes {
            [] | [0xEF] | [0xEF, 0xBB] | [0xFE] | [0xFF] if !window.at_end => {
                return Some(window.more());
            }
            // The mark of big-endian UTF-32 starts with NUL, which callers refuse themselves.
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => return Some(Step::refuse(Error::WideText)),
            [0xEF, 0xBB, 0xBF, ..] => Some(Step::Discard(3)),
            _ => None,
        };
        self.done = true;
        step
    }
}
