//! PDF: a header that comes late, and Illustrator's artwork.

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, has, skip, span};
use crate::format::catalogue::document::after_pdf_version;
use crate::format::{Id, WINDOW_LEN};
use crate::slices::{prefix, tail};

/// Readers look this far for the header.
const MAX_HEADER_OFFSET: u64 = 1024;
/// Enough to hold a token and what has to be seen after it. Windows overlap by this much.
const LOOKAHEAD: usize = 40;

/// How much of the window to search before going on with the next one.
fn searchable_len(step: &Step<'_>) -> usize {
    if step.is_last() { step.bytes.len() } else { WINDOW_LEN - LOOKAHEAD }
}

/// Finds a header after other bytes, such as a byte-order mark, blank lines or a mail header.
#[derive(Clone)]
pub(super) struct LatePdf {
    /// Only white space and byte-order marks have come so far.
    blank: bool,
    previous: u8,
}

impl Walk for LatePdf {
    const START: Self = Self { blank: true, previous: b'\n' };
    const MAX_STEPS: u32 = 3;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let len =
            searchable_len(step).min((MAX_HEADER_OFFSET + 1).saturating_sub(step.offset) as usize);
        let searched = prefix(step.bytes, len);
        let mut at = 0;
        loop {
            let passed = prefix(tail(searched, at), span(tail(searched, at), |&byte| byte != b'%'));
            self.blank &=
                skip(passed, |byte| matches!(byte, 0 | 9..=13 | b' ' | 0xef | 0xbb | 0xbf))
                    .is_empty();
            self.previous = passed.last().copied().unwrap_or(self.previous);
            at += passed.len();
            if at >= len {
                break;
            }
            if self.is_header(prefix(tail(step.bytes, at), LOOKAHEAD)) {
                return Next::Found(Id::PDF);
            }
            (self.blank, self.previous, at) = (false, b'%', at + 1);
        }
        if step.is_last() || step.at(len) > MAX_HEADER_OFFSET {
            return Next::Found(Id::NONE);
        }
        Next::window(step.at(len))
    }
}

impl LatePdf {
    /// The more that came before, the more the body has to show: text may quote a header.
    fn is_header(&self, bytes: &[u8]) -> bool {
        let is_quoted = matches!(self.previous, b'"' | b'\'' | b'`');
        match after_pdf_version(bytes).filter(|_| has(bytes, 0, b"%PDF-")) {
            Some([b'%', 0x80..=0xff, ..]) => true,
            Some([] | [b'%', ..]) => self.blank,
            Some(object @ [b'1'..=b'9', ..]) => {
                has(skip(object, |byte| matches!(byte, b'0'..=b'9' | b' ')), 0, b"obj")
                    && !is_quoted
            }
            _ => false,
        }
    }
}

/// Illustrator writes the catalogue first, and soon after a page that refers to its private data.
/// Streams are stepped over by their length.
#[derive(Clone)]
pub(super) struct Illustrator {
    windows: u32,
    has_catalog: bool,
    in_page: bool,
    has_piece_info: bool,
    stream_len: u32,
}

impl Walk for Illustrator {
    const START: Self = Self {
        windows: 0,
        has_catalog: false,
        in_page: false,
        has_piece_info: false,
        stream_len: 0,
    };
    const MAX_STEPS: u32 = 16;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let len = searchable_len(step);
        for (at, _) in prefix(step.bytes, len)
            .iter()
            .enumerate()
            .filter(|(_, byte)| matches!(byte, b'/' | b'>'))
        {
            let rest = prefix(tail(step.bytes, at + 1), LOOKAHEAD - 1);
            if byte(step.bytes, at) == b'/' {
                if let Some(id) = self.name(rest) {
                    return Next::Found(id);
                }
                continue;
            }
            let keyword = skip(rest, u8::is_ascii_whitespace);
            let (ends_object, starts_stream) =
                (has(keyword, 0, b"endobj"), has(keyword, 0, b"stream"));
            if (ends_object || starts_stream)
                && (!self.has_catalog || self.in_page && !self.has_piece_info)
            {
                return Next::Found(Id::PDF);
            }
            if starts_stream {
                return self.go_on(step.at(at + 1).saturating_add(self.stream_len.into()));
            }
        }
        if step.is_last() { Next::Found(Id::PDF) } else { self.go_on(step.at(len)) }
    }
}

impl Illustrator {
    fn name(&mut self, rest: &[u8]) -> Option<Id> {
        let len = span(rest, u8::is_ascii_alphabetic);
        let is = |name: &[u8]| len == name.len() && has(rest, 0, name);
        self.has_catalog |= is(b"Catalog");
        self.in_page |= is(b"Page");
        self.has_piece_info |= is(b"PieceInfo");
        if is(b"Length") {
            let digits = skip(tail(rest, len), u8::is_ascii_whitespace);
            let digits = prefix(digits, span(digits, u8::is_ascii_digit).min(9));
            self.stream_len =
                digits.iter().fold(0, |value, digit| value * 10 + u32::from(digit & 15));
        }
        if is(b"AIPrivateData")
            || is(b"AIPDFPrivateData")
            || self.has_piece_info && is(b"Illustrator")
        {
            return Some(Id::AI);
        }
        is(b"Linearized").then_some(Id::PDF)
    }

    /// Not finding the data within the limit is an answer, since Illustrator always puts it there.
    fn go_on(&mut self, offset: u64) -> Next {
        self.windows += 1;
        if self.windows < Self::MAX_STEPS { Next::window(offset) } else { Next::Found(Id::PDF) }
    }
}
