//! Text formats, told by their structure in any encoding and after whatever may precede them.
//!
//! Every such format is marked by ASCII, so UTF-16 and UTF-32 are narrowed to a byte for each unit,
//! and the rules are written once.

mod json;
mod markup;
mod opening;

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, has, le32};
use crate::format::{Id, WINDOW_LEN};
use crate::pattern::{Class, matches};
use crate::slices::{prefix, tail};
use json::Json;
use markup::Markup;

const UTF_8_MARK: &[u8] = b"\xef\xbb\xbf";
/// Stands for any character beyond ASCII.
const WIDE: u8 = 0x80;
/// How many characters of UTF-16 or UTF-32 are narrowed at a time.
const WIDE_WINDOW_LEN: usize = WINDOW_LEN / 4;

const COMMENT: &[u8] = b"(#|;|//";
/// What OpenSSL, curl and RFC 7468 put before a PEM block. After one of these, any lines may come.
const PEM_PREAMBLE: &[u8] =
    b"(Bag Attributes|Certificate:|Certificate Request:|Private-Key:|Public-Key:|EC-Parameters:\
    |## Bundle of CA|subject^s|issuer^s";

enum Flow {
    Found(Id),
    /// Go on after this many characters, with a full window.
    Resume(usize),
}

/// What has come before the line at hand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Before {
    Nothing,
    Blanks,
    Comments,
    PemPreamble,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Leading,
    RestOfLine,
    Markup,
    Json,
}

#[derive(Clone)]
pub(super) struct Text {
    /// The bytes in a code unit.
    unit_len: u8,
    is_big_endian: bool,
    before: Before,
    phase: Phase,
    markup: Markup,
    json: Json,
}

impl Walk for Text {
    const START: Self = Self {
        unit_len: 0,
        is_big_endian: false,
        before: Before::Nothing,
        phase: Phase::Leading,
        markup: Markup::START,
        json: Json::START,
    };
    const MAX_STEPS: u32 = 4096;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        if self.unit_len == 0 && self.take_encoding(step.bytes) {
            return step.window_after(self.unit_len.into());
        }
        let flow = match self.unit_len {
            1 => self.read(step.bytes, &mut step.guess),
            _ => self.read_wide(step.bytes, &mut step.guess),
        };
        match flow {
            _ if step.bytes.len() < self.unit_len.into() => {
                Next::Short(if self.json.is_open() { Id::NONE } else { step.guess })
            }
            Flow::Found(id) => Next::Found(id),
            Flow::Resume(count) => step.window_after(count * usize::from(self.unit_len)),
        }
    }
}

impl Text {
    /// Whether there is a byte-order mark. Without one, the zeros around the first character, which
    /// has to be ASCII, tell the encoding.
    fn take_encoding(&mut self, head: &[u8]) -> bool {
        let word = le32(head, 0);
        self.is_big_endian = matches!(word as u8, 0 | 0xfe);
        let first = if self.is_big_endian { word.swap_bytes() } else { word };
        let half = if self.is_big_endian { first >> 16 } else { first & 0xffff };
        let is_start = |unit| matches!(unit, 1..0x80 | 0xfeff);
        let (len, unit) = if is_start(first) { (4, first) } else { (2, half) };
        self.unit_len = if is_start(unit) { len } else { 1 };
        unit == 0xfeff
    }

    #[inline(never)]
    fn read_wide(&mut self, mut bytes: &[u8], guess: &mut Id) -> Flow {
        let mut chars = [0; WIDE_WINDOW_LEN];
        let mut len = 0;
        let low_at = if self.is_big_endian { usize::from(self.unit_len) - 1 } else { 0 };
        while let (Some(char), Some((unit, rest))) =
            (chars.get_mut(len), bytes.split_at_checked(self.unit_len.into()))
        {
            let low = byte(unit, low_at);
            let zeros = unit.iter().filter(|&&byte| byte == 0).count();
            *char = if zeros + usize::from(low != 0) == unit.len() { low } else { WIDE };
            (bytes, len) = (rest, len + 1);
        }
        self.read(prefix(&chars, len), guess)
    }

    fn read(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        if self.phase == Phase::Leading
            && let Some(flow) = self.leading(chars)
        {
            return flow;
        }
        match self.phase {
            Phase::Markup => self.markup.read(chars, guess),
            Phase::Json => self.json.read(chars, guess),
            _ => self.rest_of_line(chars),
        }
    }

    /// Looks at the start of a line's text. `None` hands the same characters to another phase.
    fn leading(&mut self, chars: &[u8]) -> Option<Flow> {
        // Tools that add a mark do not look for one that is there.
        if has(chars, 0, UTF_8_MARK) {
            return Some(Flow::Resume(UTF_8_MARK.len()));
        }
        let blanks = Class::SPACE.span(chars);
        if blanks > 0 {
            self.before = self.before.max(Before::Blanks);
            return Some(Flow::Resume(blanks));
        }
        let id = opening::format(chars, self.before);
        self.phase = match byte(chars, 0) {
            _ if id != Id::NONE => return Some(Flow::Found(id)),
            b'<' if self.before < Before::Comments => Phase::Markup,
            b'{' | b'[' if self.before < Before::Comments => Phase::Json,
            _ => {
                if matches(chars, PEM_PREAMBLE) {
                    self.before = Before::PemPreamble;
                } else if self.before != Before::PemPreamble {
                    self.before = Before::Comments;
                    if !matches(chars, COMMENT) {
                        return Some(Flow::Found(Id::NONE));
                    }
                }
                Phase::RestOfLine
            }
        };
        None
    }

    fn rest_of_line(&mut self, chars: &[u8]) -> Flow {
        let len = Class::TEXT.span(chars);
        let blanks = Class::SPACE.span(tail(chars, len));
        if blanks > 0 {
            self.phase = Phase::Leading;
        } else if len < chars.len() {
            return Flow::Found(Id::NONE);
        }
        Flow::Resume(len + blanks)
    }
}
