//! XML, SVG and HTML: the root element decides, after any prolog.
//!
//! The guess is kept as the answer for an input that ends where the reading is.

use super::Flow;
use crate::field::{byte, has, is_binary};
use crate::format::Id;
use crate::pattern::{Class, after, matches};
use crate::slices::tail;

/// What HTML without a doctype and without `<html>` starts with. Longer names come first.
const HTML_ELEMENT: &[u8] =
    b"(header|head|body|title|meta|link|base|script|style|frameset|iframe|div|span|h^d|strong|section|nav|main|article|footer|blockquote|tr\
    |br|hr|img|font|center|table|form|pre|ul|ol|p|a|b|i";
const ATTRIBUTE: &[u8] = b"+w+q*w=";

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
        match self.phase {
            _ if chars.is_empty() => Flow::Resume(0),
            Phase::Prolog => self.prolog(chars, guess),
            Phase::Comment => self.pass_until(chars, b"-->"),
            Phase::Instruction => self.pass_until(chars, b"?>"),
            Phase::Declaration | Phase::RootTag => self.pass_tag(chars, guess),
            Phase::NextTag => self.next_tag(chars, guess),
        }
    }

    fn enter(&mut self, phase: Phase, len: usize) -> Flow {
        self.phase = phase;
        Flow::Resume(len)
    }

    fn prolog(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        let blanks = Class::SPACE.span(chars);
        match (byte(chars, 0), byte(chars, 1)) {
            (b'<', b'!') if has(chars, 0, b"<!--") => self.enter(Phase::Comment, 4),
            (b'<', b'!') => {
                if let Some(rest) = after(chars, b"<!doctype*w") {
                    self.suggested = Id::XML;
                    if matches(rest, b"html~q") {
                        (self.suggested, *guess) = (Id::HTML, Id::HTML);
                    }
                }
                self.enter(Phase::Declaration, 2)
            }
            (b'<', b'?')
                if self.has_xml_declaration
                    || matches(chars, b"<?^i") && !matches(chars, b"<?php") =>
            {
                if matches(chars, b"<?xml+w+q*w=") {
                    (self.has_xml_declaration, *guess) = (true, Id::XML);
                }
                self.enter(Phase::Instruction, 2)
            }
            (first, _) if self.in_subset || blanks > 0 => {
                self.in_subset &= first != b'>';
                Flow::Resume(blanks.max(1))
            }
            _ if matches(chars, b"<^i") => self.root(tail(chars, 1)),
            _ if self.suggested == Id::HTML => self.enter(Phase::NextTag, 0),
            _ => Flow::Found(*guess),
        }
    }

    fn root(&mut self, tag: &[u8]) -> Flow {
        let rest = Class::QUALIFIED_NAME.skip(tag);
        let is_declared = self.has_xml_declaration || self.suggested != Id::NONE;
        let local = after(tag, b"+n:").unwrap_or(tag);
        let is_html = self.suggested == Id::HTML
            || matches(local, b"html~q")
            || !is_declared
                && after(tag, HTML_ELEMENT).is_some_and(|after| after.len() == rest.len());
        self.suggested = match is_html {
            true => Id::HTML,
            false if matches(local, b"svg~q") => Id::SVG,
            false => Id::XML,
        };
        let has_attribute = !is_declared && matches(rest, ATTRIBUTE);
        if is_declared || (has_attribute && self.suggested != Id::XML) {
            Flow::Found(self.suggested)
        // Only HTML has attributes without values.
        } else if has_attribute || matches(rest, if is_html { b"(^w|>|/>" } else { b"*w(>|/>" }) {
            self.enter(Phase::RootTag, 1)
        } else {
            Flow::Found(Id::NONE)
        }
    }

    fn pass_until(&mut self, chars: &[u8], end: &[u8]) -> Flow {
        let before = end.len() - 1;
        for (at, &char) in tail(chars, before).iter().enumerate() {
            if char == b'>' && has(chars, at, end) {
                return self.enter(Phase::Prolog, at + end.len());
            }
        }
        Flow::Resume(chars.len().saturating_sub(before).max(1))
    }

    fn pass_tag(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        let in_root = self.phase == Phase::RootTag;
        for (at, &char) in chars.iter().enumerate() {
            match char {
                _ if is_binary(char) => return Flow::Found(*guess),
                _ if char == self.quote => self.quote = 0,
                _ if self.quote != 0 => {}
                b'"' | b'\'' => self.quote = char,
                // An empty element can be a whole document, and HTML need not be closed.
                b'/' if in_root => *guess = self.suggested,
                b'[' | b'>' => {
                    self.in_subset |= char == b'[';
                    if self.suggested == Id::HTML {
                        if !in_root && matches(tail(chars, at), b">*b^e") {
                            return Flow::Found(Id::HTML);
                        }
                        *guess = Id::HTML;
                    }
                    return self
                        .enter(if in_root { Phase::NextTag } else { Phase::Prolog }, at + 1);
                }
                _ => {}
            }
        }
        Flow::Resume(chars.len())
    }

    /// After text, XML has to close an element: `<name> words` is also how a chat log goes.
    fn next_tag(&mut self, chars: &[u8], guess: &mut Id) -> Flow {
        let len =
            chars.iter().position(|&char| char == b'<' || is_binary(char)).unwrap_or(chars.len());
        let is_html = self.suggested == Id::HTML;
        if Class::SPACE.span(chars) < len {
            (self.has_text, *guess) = (true, Id::NONE);
        }
        if len > 0 {
            Flow::Resume(len)
        } else if matches(chars, if is_html || !self.has_text { b"<(/|!|^i|?" } else { b"<(/|!" }) {
            Flow::Found(self.suggested)
        } else if is_html && byte(chars, 0) == b'<' {
            Flow::Resume(1)
        } else {
            Flow::Found(Id::NONE)
        }
    }
}
