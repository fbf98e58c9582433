//! JSON (RFC 8259): an object or array that parses as far as it is seen.

use super::Flow;
use crate::field::span;
use crate::format::Id;
use crate::slices::tail;

/// Nesting that parses to this depth is taken for JSON without going deeper.
const MAX_DEPTH: u8 = 64;

#[derive(Clone, Copy, PartialEq)]
enum Expect {
    Value,
    ValueOrClose,
    Key,
    KeyOrClose,
    Colon,
    CommaOrClose,
    InString,
    Escape,
    HexDigits(u8),
    /// The rest of `true`, `false` or `null`, at this place in `WORDS`.
    Word(u8),
    FirstDigit,
    Digits,
    AfterInteger,
    FirstFraction,
    Fraction,
    ExponentSign,
    FirstExponent,
    Exponent,
}

const WORDS: &[u8] = b"rue alse ull ";

#[derive(Clone)]
pub(super) struct Json {
    expect: Expect,
    in_key: bool,
    depth: u8,
    /// A bit for each open level, the innermost lowest: set for an object.
    objects: u64,
}

impl Json {
    pub(super) const START: Self =
        Self { expect: Expect::Value, in_key: false, depth: 0, objects: 0 };

    pub(super) fn read(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        let mut rest = chars;
        loop {
            if self.expect == Expect::InString {
                rest =
                    tail(rest, span(rest, |&byte| byte >= b' ' && byte != b'"' && byte != b'\\'));
            }
            let Some((&char, after)) = rest.split_first() else { break };
            let Some(expect) = self.after(char) else { return Flow::Found(Id::NONE) };
            if self.depth > MAX_DEPTH {
                return Flow::Found(Id::JSON);
            }
            (self.expect, rest) = (expect, after);
        }
        *guess = Id::JSON;
        Flow::Resume(chars.len())
    }

    pub(super) fn at_end(&self) -> Id {
        if self.depth == 0 { Id::JSON } else { Id::NONE }
    }

    fn after(&mut self, char: u8) -> Option<Expect> {
        use Expect::*;
        let in_object = self.objects & 1 == 1;
        Some(match (self.expect, char) {
            (InString, b'"') if self.in_key => Colon,
            (InString, b'"') => CommaOrClose,
            (InString, b'\\') => Escape,
            (Escape, b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't') => InString,
            (Escape, b'u') => HexDigits(3),
            (HexDigits(left), _) if char.is_ascii_hexdigit() => {
                left.checked_sub(1).map_or(InString, HexDigits)
            }
            (Word(at), _) => match tail(WORDS, at.into()) {
                [wanted, b' ', ..] if *wanted == char => CommaOrClose,
                [wanted, ..] if *wanted == char => Word(at + 1),
                _ => return None,
            },
            (Value | ValueOrClose | FirstDigit, b'0') => AfterInteger,
            (Value | ValueOrClose | FirstDigit | Digits, b'0'..=b'9') => Digits,
            (Digits | AfterInteger, b'.') => FirstFraction,
            (FirstFraction | Fraction, b'0'..=b'9') => Fraction,
            (Digits | AfterInteger | Fraction, b'e' | b'E') => ExponentSign,
            (ExponentSign, b'+' | b'-') => FirstExponent,
            (ExponentSign | FirstExponent | Exponent, b'0'..=b'9') => Exponent,
            (Value | ValueOrClose, b'-') => FirstDigit,
            (Value | ValueOrClose, b't') => Word(0),
            (Value | ValueOrClose, b'f') => Word(4),
            (Value | ValueOrClose, b'n') => Word(9),
            (Value | ValueOrClose | Key | KeyOrClose, b'"') => {
                self.in_key = matches!(self.expect, Key | KeyOrClose);
                InString
            }
            (Value | ValueOrClose, b'{' | b'[') => {
                (self.depth, self.objects) =
                    (self.depth + 1, self.objects << 1 | u64::from(char == b'{'));
                if char == b'{' { KeyOrClose } else { ValueOrClose }
            }
            (Colon, b':') => Value,
            (Value | ValueOrClose | Key | KeyOrClose | Colon, b' ' | b'\t' | b'\r' | b'\n') => {
                self.expect
            }
            (ValueOrClose, b']') | (KeyOrClose, b'}') => self.close()?,
            (CommaOrClose | Digits | AfterInteger | Fraction | Exponent, _) => {
                match (char, in_object) {
                    (b' ' | b'\t' | b'\r' | b'\n', _) => CommaOrClose,
                    (b',', true) => Key,
                    (b',', false) if self.depth > 0 => Value,
                    (b'}', true) | (b']', false) => self.close()?,
                    _ => return None,
                }
            }
            _ => return None,
        })
    }

    fn close(&mut self) -> Option<Expect> {
        (self.depth, self.objects) = (self.depth.checked_sub(1)?, self.objects >> 1);
        Some(Expect::CommaOrClose)
    }
}
