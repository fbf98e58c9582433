//! A window of text, seen as its first line and what follows.

use crate::field::{after_word, skip, span};
use crate::slices::{prefix, tail};

#[derive(Clone, Copy)]
pub(super) struct Lines<'a> {
    pub(super) text: &'a [u8],
    /// The input ends with this text.
    pub(super) is_all: bool,
}

impl<'a> Lines<'a> {
    pub(super) fn new(text: &'a [u8], is_all: bool) -> Self {
        Self { text, is_all }
    }

    /// The text after `lower_case`, if it starts with that in any letter case.
    pub(super) fn after(self, lower_case: &[u8]) -> Option<Self> {
        Some(Self { text: after_word(self.text, lower_case)?, ..self })
    }

    /// The text after the leading characters that pass `test`.
    pub(super) fn skip(self, test: fn(&u8) -> bool) -> Self {
        Self { text: skip(self.text, test), ..self }
    }

    /// The rest of the line, without its end.
    pub(super) fn line(self) -> &'a [u8] {
        prefix(self.text, span(self.text, |byte| !is_line_end(byte)))
    }

    /// The text from the next line that is not blank, without its indentation.
    pub(super) fn next(self) -> Self {
        Self { text: tail(self.text, self.line().len()), ..self }.skip(u8::is_ascii_whitespace)
    }

    /// Like [`next`](Self::next), but only if nothing more than blanks is left on this line.
    pub(super) fn end_line(self) -> Option<Self> {
        self.skip(is_blank).line().is_empty().then(|| self.next())
    }

    /// Whether the text starts with a field name and then one of `separators`.
    pub(super) fn starts_with_field(self, separators: fn(&u8) -> bool) -> bool {
        let len =
            span(self.text, |byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.'));
        len > 0 && self.text.get(len).is_some_and(separators)
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

pub(super) fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t')
}
