//! Text formats that their first lines give away. A keyword alone is never enough, since prose may
//! start with it: what follows has to fit too.

use super::Before;
use super::lines::{Lines, is_blank};
use crate::field::{byte, has, span};
use crate::format::Id;
use crate::slices::{prefix, tail};

/// Gets the text after the keyword.
type Rule = fn(Lines<'_>) -> Option<Id>;

/// A keyword in lower case, the most that may come before it, and the rule for what comes after.
const OPENINGS: [(&[u8], Before, Rule); 17] = [
    (b"#!", Before::Nothing, script),
    (b"# disk descriptorfile", Before::Blanks, |rest| rest.end_line().map(|_| Id::VMDK)),
    (b"%!", Before::Blanks, postscript),
    (b"\x04%!", Before::Blanks, postscript),
    (b"-----begin ", Before::PemPreamble, armour),
    (b":", Before::Comments, intel_hex),
    (b"; fbx ", Before::Blanks, |rest| {
        matches!(rest.text, [b'1'..=b'9', b'.', ..]).then_some(Id::FBX)
    }),
    (b"begin:vcalendar", Before::Blanks, |rest| has_properties(rest).then_some(Id::ICS)),
    (b"begin:vcard", Before::Blanks, |rest| has_properties(rest).then_some(Id::VCF)),
    (b"p", Before::Nothing, netpbm),
    (b"regedit4", Before::Blanks, registry_script),
    (b"solid", Before::Blanks, stereolithography),
    (b"s", Before::Comments, s_record),
    (b"warc/", Before::Blanks, web_archive),
    (b"webvtt", Before::Blanks, web_subtitles),
    (b"windows registry editor version 5.00", Before::Blanks, registry_script),
    (b"{\\rtf", Before::Blanks, rich_text),
];

pub(super) fn format(lines: Lines<'_>, before: Before) -> Option<Id> {
    let initial = byte(lines.text, 0).to_ascii_lowercase();
    let mut candidates =
        OPENINGS.iter().filter(|(keyword, most, _)| byte(keyword, 0) == initial && before <= *most);
    candidates.find_map(|(keyword, _, rule)| rule(lines.after(keyword)?))
}

/// An interpreter's path, or its bare name with at most options after it.
fn script(rest: Lines<'_>) -> Option<Id> {
    let line = rest.skip(is_blank).line();
    let after_name =
        rest.skip(|byte| byte.is_ascii_lowercase() || matches!(byte, b'0'..=b'9' | b'.' | b'/'));
    let is_path = matches!(line, [b'/', b'a'..=b'z' | b'A'..=b'Z', ..] | [b'A'..=b'Z' | b'a'..=b'z', b':', b'/' | b'\\', ..]);
    let is_name = after_name.text.len() + 1 < rest.text.len()
        && matches!(after_name.line(), [] | [b' ', b'-', ..]);
    ((is_path || is_name) && line.iter().all(|&byte| byte >= b' ' || byte == b'\t'))
        .then_some(Id::SCRIPT)
}

fn postscript(rest: Lines<'_>) -> Option<Id> {
    let Some(rest) = rest.after(b"ps") else {
        return matches!(rest.end_line()?.text, [b'%' | b'/' | b'0'..=b'9', ..]).then_some(Id::PS);
    };
    let is_conforming = rest.after(b"-adobe").is_some();
    let keywords =
        if is_conforming { rest.skip(u8::is_ascii_graphic) } else { rest }.skip(is_blank);
    match keywords.line() {
        _ if keywords.after(b"epsf").is_some() => Some(Id::EPS),
        [] => Some(Id::PS),
        // The kind of job, or a font's name.
        [first, ..] => (is_conforming && !first.is_ascii_lowercase()).then_some(Id::PS),
    }
}

/// RFC 7468, and OpenPGP's armour: a label, and then header fields or Base64.
fn armour(rest: Lines<'_>) -> Option<Id> {
    let label_end = rest
        .skip(|byte| matches!(byte, b'A'..=b'Z' | b'0'..=b'9' | b' ' | b'#' | b',' | b'/' | b'.'));
    let body = label_end.after(b"-----")?.end_line()?;
    let is_base64 = body
        .skip(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'/' | b'='))
        .end_line();
    let id = if has(rest.text, 0, b"PGP ") { Id::PGP } else { Id::PEM };
    (is_base64.is_some() || body.starts_with_field(|&byte| byte == b':')).then_some(id)
}

/// RFC 5545 and 6350.
fn has_properties(rest: Lines<'_>) -> bool {
    rest.end_line().is_some_and(|next| {
        next.text.is_empty() || next.starts_with_field(|byte| matches!(byte, b':' | b';'))
    })
}

fn registry_script(rest: Lines<'_>) -> Option<Id> {
    matches!(rest.end_line()?.text, [] | [b'[' | b';', ..]).then_some(Id::REG)
}

fn stereolithography(rest: Lines<'_>) -> Option<Id> {
    let next = rest.next();
    let has_facet =
        next.after(b"facet").is_some_and(|facet| facet.skip(is_blank).after(b"normal").is_some());
    (has_facet || next.after(b"endsolid").is_some()).then_some(Id::STL)
}

fn web_archive(rest: Lines<'_>) -> Option<Id> {
    let next = rest.skip(|byte| matches!(byte, b'0'..=b'9' | b'.')).end_line()?;
    next.starts_with_field(|&byte| byte == b':').then_some(Id::WARC)
}

/// Any text may follow the keyword, so then a blank line, a header field or a cue has to come.
fn web_subtitles(rest: Lines<'_>) -> Option<Id> {
    let after_line = tail(rest.text, rest.line().len());
    let gap = span(after_line, u8::is_ascii_whitespace);
    let has_cue = (0..rest.text.len()).any(|at| has(rest.text, at, b" --> "));
    let is_header = has_cue
        || (rest.line().len() < 40
            && (gap == after_line.len() || gap > usize::from(has(after_line, 0, b"\r\n")) + 1))
        || rest
            .end_line()
            .is_some_and(|next| next.starts_with_field(|byte| matches!(byte, b':' | b'=')));
    (rest.text.first().is_none_or(u8::is_ascii_whitespace) && is_header).then_some(Id::VTT)
}

/// A control word or a brace follows the version; plain text may, if the group is seen to go on.
fn rich_text(rest: Lines<'_>) -> Option<Id> {
    let after_version = rest.skip(u8::is_ascii_digit);
    let goes_on = |byte: &u8| matches!(byte, b'\\' | b'{' | b'}');
    let looked_at = if after_version.text.len() < rest.text.len() {
        after_version.text
    } else {
        prefix(rest.text, 1)
    };
    (looked_at.iter().any(goes_on) || matches!(rest.text, [b'1'])).then_some(Id::RTF)
}

/// A width, a height, and a largest value or a first pixel, between white space and comments.
fn netpbm(rest: Lines<'_>) -> Option<Id> {
    let (&variant @ b'1'..=b'7', text) = rest.text.split_first()? else { return None };
    let mut rest = Lines { text, ..rest };
    let mut saw_comment = false;
    for _ in 0..if variant == b'4' { 2 } else { 3 } {
        let mut token = rest.skip(u8::is_ascii_whitespace);
        while has(token.text, 0, b"#") {
            (token, saw_comment) = (token.next(), true);
        }
        if token.text.len() == rest.text.len() {
            return None;
        }
        // Comments may run past the window.
        let ran_out = token.text.is_empty() && saw_comment && !token.is_all;
        let is_arbitrary_map = variant == b'7'
            && token.skip(u8::is_ascii_uppercase).skip(is_blank).text.len() + 5 < token.text.len();
        if ran_out || is_arbitrary_map {
            return Some(Id::PNM);
        }
        rest = token.skip(u8::is_ascii_digit);
        if rest.text.len() == token.text.len() || variant == b'7' {
            return None;
        }
    }
    // Plain forms go on with numbers, and raw ones with a single white space.
    let is_plain = variant <= b'3';
    match if is_plain { rest.skip(u8::is_ascii_whitespace).text } else { rest.text } {
        [] => Some(Id::PNM),
        [b'0'..=b'9' | b'#', ..] if is_plain => Some(Id::PNM),
        [next, ..] => (!is_plain && next.is_ascii_whitespace()).then_some(Id::PNM),
    }
}

fn intel_hex(rest: Lines<'_>) -> Option<Id> {
    const TYPE: usize = 6;
    let has_known_type = matches!(tail(rest.text, TYPE), [b'0', b'0'..=b'5', ..]);
    (has_known_type && is_record(rest, 5, 0)).then_some(Id::IHEX)
}

fn s_record(rest: Lines<'_>) -> Option<Id> {
    let (b'0'..=b'9', text) = rest.text.split_first()? else { return None };
    (text.len() >= 8 && is_record(Lines { text, ..rest }, 1, 0xff)).then_some(Id::SREC)
}

/// A line of bytes in hexadecimal: the first counts all but `uncounted` of them, and they add up
/// to `checksum`. A record longer than the window is judged by its digits alone.
fn is_record(rest: Lines<'_>, uncounted: usize, checksum: u8) -> bool {
    let digits = prefix(rest.text, span(rest.text, u8::is_ascii_hexdigit));
    let value = |digit: u8| (digit & 15) + (digit >> 6) * 9;
    let mut bytes =
        digits.as_chunks().0.iter().map(|&[high, low]| value(high) << 4 | value(low)).peekable();
    let len = 2 * (usize::from(bytes.peek().copied().unwrap_or(0)) + uncounted);
    if digits.len() == rest.text.len() && !rest.is_all {
        return digits.len() <= len;
    }
    digits.len() == len
        && bytes.fold(0, u8::wrapping_add) == checksum
        && rest.skip(u8::is_ascii_hexdigit).end_line().is_some()
}
