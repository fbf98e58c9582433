//! Text formats, told by their structure in any encoding and after whatever may precede them.
//!
//! Every such format is marked by ASCII, so UTF-16 and UTF-32 are narrowed to a byte for each unit,
//! and the rules are written once.

mod json;
mod lines;
mod markup;
mod opening;

use super::{Inflater, Next, Step, Walk};
use crate::field::{after_word, has, span};
use crate::format::{Id, WINDOW_LEN};
use crate::slices::{prefix, tail};
use json::Json;
use markup::Markup;

const UTF_8_MARK: &[u8] = b"\xef\xbb\xbf";
/// Stands for any character beyond ASCII.
const WIDE: u8 = 0x80;

/// What OpenSSL prints before a PEM block. After one of these, any lines may come.
const PEM_PREAMBLES: [&[u8]; 5] =
    [b"bag attributes", b"certificate:", b"certificate request:", b"subject=", b"issuer="];

enum Flow {
    Found(Id),
    /// Go on after this many characters, with a full window.
    Resume(usize),
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Before {
    Nothing,
    Blanks,
    Comments,
    PemPreamble,
}

#[derive(Clone)]
enum Phase {
    Leading,
    RestOfLine,
    Markup(Markup),
    Json(Json),
}

#[derive(Clone)]
pub(super) struct Text {
    /// A code unit has `1 << unit_shift` bytes, of which the one at `low_byte` is the lowest.
    unit_shift: u8,
    low_byte: u8,
    before: Before,
    phase: Phase,
}

impl Walk for Text {
    const START: Self =
        Self { unit_shift: 0, low_byte: 0, before: Before::Nothing, phase: Phase::Leading };
    const MAX_STEPS: u32 = 4096;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        if step.offset == 0 {
            let mark_len;
            (self.unit_shift, self.low_byte, mark_len) = encoding(step.bytes);
            if mark_len > 0 {
                return Next::window(mark_len as u64);
            }
        }
        if self.unit_shift == 0 { self.read(step.bytes, step) } else { self.read_wide(step) }
    }
}

impl Text {
    #[inline(never)]
    fn read_wide(&mut self, step: &mut Step<'_>) -> Next {
        // This much is enough for every rule, and spares the stack.
        let mut chars = [0; WINDOW_LEN / 4];
        let len = match self.unit_shift {
            1 => narrow::<2>(step.bytes, self.low_byte, &mut chars),
            _ => narrow::<4>(step.bytes, self.low_byte, &mut chars),
        };
        self.read(prefix(&chars, len), step)
    }

    fn read(&mut self, chars: &[u8], step: &mut Step<'_>) -> Next {
        if chars.is_empty() {
            return Next::Short(match &self.phase {
                Phase::Markup(markup) => markup.at_end(),
                Phase::Json(json) => json.at_end(),
                _ => Id::NONE,
            });
        }
        let is_all = step.is_last() && chars.len() == step.bytes.len() >> self.unit_shift;
        let flow = loop {
            match &mut self.phase {
                Phase::Leading => {
                    if let Some(flow) = self.leading(chars, is_all) {
                        break flow;
                    }
                }
                Phase::RestOfLine => break self.rest_of_line(chars),
                Phase::Markup(markup) => break markup.read(chars, &mut step.guess),
                Phase::Json(json) => break json.read(chars, &mut step.guess),
            }
        };
        match flow {
            Flow::Found(id) => Next::Found(id),
            Flow::Resume(count) => Next::window(step.at(count << self.unit_shift)),
        }
    }

    /// Looks at the start of a line's text. `None` hands the same characters to another phase.
    fn leading(&mut self, chars: &[u8], is_all: bool) -> Option<Flow> {
        let blanks = span(chars, u8::is_ascii_whitespace);
        if blanks > 0 {
            self.before = if self.before == Before::Nothing { Before::Blanks } else { self.before };
            return Some(Flow::Resume(blanks));
        }
        // Tools that add a mark do not look for one that is there.
        if has(chars, 0, UTF_8_MARK) {
            return Some(Flow::Resume(UTF_8_MARK.len()));
        }
        if let Some(id) = opening::format(lines::Lines::new(chars, is_all), self.before) {
            return Some(Flow::Found(id));
        }
        (self.phase, self.before) = match chars {
            _ if self.before == Before::PemPreamble => (Phase::RestOfLine, self.before),
            [b'#' | b';', ..] | [b'/', b'/', ..] => (Phase::RestOfLine, Before::Comments),
            [b'<', ..] if self.before < Before::Comments => {
                (Phase::Markup(Markup::START), self.before)
            }
            [b'{' | b'[', ..] if self.before < Before::Comments => {
                (Phase::Json(Json::START), self.before)
            }
            _ if PEM_PREAMBLES.iter().any(|start| after_word(chars, start).is_some()) => {
                (Phase::RestOfLine, Before::PemPreamble)
            }
            _ => return Some(Flow::Found(Id::NONE)),
        };
        None
    }

    fn rest_of_line(&mut self, chars: &[u8]) -> Flow {
        let len = span(chars, |&byte| byte >= b' ' || byte == b'\t');
        match chars.get(len) {
            None => Flow::Resume(len),
            Some(b'\r' | b'\n') => {
                self.phase = Phase::Leading;
                Flow::Resume(len + span(tail(chars, len), u8::is_ascii_whitespace))
            }
            Some(_) => Flow::Found(Id::NONE),
        }
    }
}

/// Writes a byte for each code unit of `N` bytes, and gives how many.
fn narrow<const N: usize>(bytes: &[u8], low_byte: u8, chars: &mut [u8]) -> usize {
    let units = bytes.as_chunks::<N>().0;
    for (char, unit) in chars.iter_mut().zip(units) {
        let (low, high) =
            if low_byte == 0 { (unit[0], unit[N - 1]) } else { (unit[N - 1], unit[0]) };
        let middle = if N == 4 { unit[1] | unit[N - 2] } else { 0 };
        *char = if high | middle == 0 { low } else { WIDE };
    }
    chars.len().min(units.len())
}

/// The unit's size as a shift, the place of its lowest byte, and the length of a byte-order mark.
/// Without a mark, the zeros around the first character, which has to be ASCII, tell.
fn encoding(head: &[u8]) -> (u8, u8, usize) {
    match head {
        [0xff, 0xfe, 0, 0, ..] => (2, 0, 4),
        [0xff, 0xfe, ..] => (1, 0, 2),
        [0xfe, 0xff, ..] => (1, 1, 2),
        [0, 0, 0xfe, 0xff, ..] => (2, 3, 4),
        [0, 0, ..] => (2, 3, 0),
        [0, ..] => (1, 1, 0),
        [_, 0, 0, 0, ..] => (2, 0, 0),
        [_, 0, ..] => (1, 0, 0),
        _ => (0, 0, 0),
    }
}
