//! XML, SVG and HTML: the root element decides, after any prolog.

use super::Flow;
use crate::field::{after_word, byte, has, is_binary, skip, span};
use crate::format::Id;
use crate::slices::{prefix, tail};

/// Elements that HTML without a doctype and without `<html>` starts with, each before a space.
const HTML_ELEMENTS: &[u8] =
    b"head body title meta link base script style frameset iframe div span \
    p h1 h2 h3 a b i br hr img font center table form pre ul ol ";

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Prolog,
    Comment,
    Instruction,
    /// Inside `<!...>`.
    Declaration,
    /// Inside the root's start tag, when nothing has declared the text to be markup.
    RootTag,
    /// Prose may start with a tag too, so another has to follow.
    NextTag,
}

#[derive(Clone)]
pub(super) struct Markup {
    phase: Phase,
    /// The open quote in a declaration or tag, or 0.
    quote: u8,
    has_xml_declaration: bool,
    in_subset: bool,
    has_text: bool,
    /// What the doctype or the root element suggests.
    suggested: Id,
}

impl Markup {
    pub(super) const START: Self = Self {
        phase: Phase::Prolog,
        quote: 0,
        has_xml_declaration: false,
        in_subset: false,
        has_text: false,
        suggested: Id::NONE,
    };

    pub(super) fn read(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        let flow = match self.phase {
            Phase::Prolog => self.prolog(chars),
            Phase::Comment => self.pass_until(chars, b"-->"),
            Phase::Instruction => self.pass_until(chars, b">"),
            Phase::Declaration | Phase::RootTag => self.pass_tag(chars),
            Phase::NextTag => self.next_tag(chars),
        };
        *guess = self.at_end();
        flow
    }

    /// The answer if nothing more comes.
    pub(super) fn at_end(&self) -> Id {
        match self.suggested {
            Id::HTML if !self.has_text && self.phase != Phase::RootTag => Id::HTML,
            _ if self.has_xml_declaration => Id::XML,
            _ => Id::NONE,
        }
    }

    fn enter(&mut self, phase: Phase, len: usize) -> Flow {
        self.phase = phase;
        Flow::Resume(len)
    }

    fn prolog(&mut self, chars: &[u8]) -> Flow {
        match chars {
            [b'<', b'!', b'-', b'-', ..] => self.enter(Phase::Comment, 4),
            [b'<', b'?', rest @ ..] => {
                if let Some(rest) = after_word(rest, b"xml") {
                    self.has_xml_declaration |= starts_with_attribute(rest);
                } else if !self.has_xml_declaration && !has(rest, 0, b"xpacket") {
                    return Flow::Found(Id::NONE);
                }
                self.enter(Phase::Instruction, 2)
            }
            [b'<', b'!', rest @ ..] => {
                if let Some(rest) = after_word(rest, b"doctype") {
                    let is_html = is_word(name(skip(rest, u8::is_ascii_whitespace)), b"html");
                    self.suggested = if is_html { Id::HTML } else { Id::XML };
                }
                self.enter(Phase::Declaration, 2)
            }
            [b'<', rest @ ..] if !self.in_subset => self.root(rest),
            [first, ..] if self.in_subset || first.is_ascii_whitespace() => {
                self.in_subset &= *first != b'>';
                Flow::Resume(span(chars, u8::is_ascii_whitespace).max(1))
            }
            _ if self.suggested == Id::HTML => self.enter(Phase::NextTag, 0),
            _ => Flow::Found(self.at_end()),
        }
    }

    fn root(&mut self, tag: &[u8]) -> Flow {
        let name = name(tag);
        let rest = tail(tag, name.len());
        let local =
            tail(name, name.iter().rposition(|&byte| byte == b':').map_or(0, |colon| colon + 1));
        let id = match () {
            () if is_word(local, b"svg") => Id::SVG,
            () if is_word(local, b"html") || self.suggested == Id::HTML => Id::HTML,
            () if self.has_xml_declaration || self.suggested == Id::XML => Id::XML,
            () if HTML_ELEMENTS
                .split(|&byte| byte == b' ')
                .any(|element| is_word(name, element)) =>
            {
                Id::HTML
            }
            () => Id::XML,
        };
        let is_declared = self.has_xml_declaration || self.suggested != Id::NONE;
        if !matches!(byte(name, 0), b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80..) {
            return Flow::Found(self.at_end());
        }
        if is_declared || (id != Id::XML && starts_with_attribute(rest)) {
            return Flow::Found(id);
        }
        // Only HTML has attributes without values.
        let goes_on = matches!(skip(rest, u8::is_ascii_whitespace), [b'>', ..] | [b'/', b'>', ..])
            || starts_with_attribute(rest)
            || (id == Id::HTML && byte(rest, 0).is_ascii_whitespace());
        self.suggested = id;
        if goes_on { self.enter(Phase::RootTag, 1 + name.len()) } else { Flow::Found(Id::NONE) }
    }

    fn pass_until(&mut self, chars: &[u8], end: &[u8]) -> Flow {
        let before = end.len() - 1;
        let mut at = before;
        loop {
            at += span(tail(chars, at), |&byte| byte != b'>');
            if at >= chars.len() {
                return Flow::Resume(if chars.len() > before {
                    chars.len() - before
                } else {
                    chars.len()
                });
            }
            if has(chars, at - before, end) {
                return self.enter(
                    Phase::Prolog,
                    at + 1 + span(tail(chars, at + 1), u8::is_ascii_whitespace),
                );
            }
            at += 1;
        }
    }

    fn pass_tag(&mut self, chars: &[u8]) -> Flow {
        for (at, &char) in chars.iter().enumerate() {
            match (char, self.phase) {
                _ if is_binary(char) => return Flow::Found(self.at_end()),
                _ if self.quote != 0 => {
                    self.quote = if char == self.quote { 0 } else { self.quote }
                }
                (b'"' | b'\'', _) => self.quote = char,
                (b'[' | b'>', Phase::Declaration) => {
                    self.in_subset |= char == b'[';
                    return self.enter(Phase::Prolog, at + 1);
                }
                // An empty root is the whole document.
                (b'/', Phase::RootTag)
                    if has(chars, at, b"/>")
                        && skip(tail(chars, at + 2), u8::is_ascii_whitespace).is_empty() =>
                {
                    return Flow::Found(self.suggested);
                }
                (b'>', _) => return self.enter(Phase::NextTag, at + 1),
                _ => {}
            }
        }
        Flow::Resume(chars.len())
    }

    /// After text, XML has to close an element: `<name> words` is also how a chat log goes.
    fn next_tag(&mut self, chars: &[u8]) -> Flow {
        let len = span(chars, |&byte| byte != b'<' && !is_binary(byte));
        self.has_text |= !skip(prefix(chars, len), u8::is_ascii_whitespace).is_empty();
        match chars {
            _ if len > 0 => Flow::Resume(len),
            [b'<', b'/' | b'!', ..] => Flow::Found(self.suggested),
            [b'<', b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'?', ..]
                if self.suggested == Id::HTML || !self.has_text =>
            {
                Flow::Found(self.suggested)
            }
            [b'<', ..] if self.suggested == Id::HTML => Flow::Resume(1),
            _ => Flow::Found(Id::NONE),
        }
    }
}

fn name(text: &[u8]) -> &[u8] {
    prefix(
        text,
        span(text, |byte| {
            byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.' | b':' | 0x80..)
        }),
    )
}

fn is_word(name: &[u8], lower_case: &[u8]) -> bool {
    name.len() == lower_case.len() && after_word(name, lower_case).is_some()
}

/// White space, a name, and an equals sign.
fn starts_with_attribute(text: &[u8]) -> bool {
    let attribute = skip(text, u8::is_ascii_whitespace);
    let len = name(attribute).len();
    attribute.len() < text.len()
        && len > 0
        && has(skip(tail(attribute, len), u8::is_ascii_whitespace), 0, b"=")
}
