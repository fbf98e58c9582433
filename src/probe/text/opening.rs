//! Text formats that their first lines give away. A keyword alone is never enough, since prose may
//! start with it: what follows has to fit too.

use super::Before;
use crate::field::byte;
use crate::format::Id;
use crate::pattern::{Class, matches};
use crate::slices::{prefix, tail};

/// A [pattern](crate::pattern) that starts with a literal, the most that may come before it, and its
/// format. The first to match wins.
const OPENINGS: [(&[u8], Before, Id); 21] = [
    // An interpreter's path, or its bare name with at most options after it.
    (b"#!(*b/^a*t~l|*b^a:/|*b^a:\\|*b^o+o~l|^o+o -", Before::Nothing, Id::SCRIPT),
    (b"# disk descriptorfile*b+e*w(#|+n^s", Before::Blanks, Id::VMDK),
    (b"%!ps-adobe*g+bepsf", Before::Blanks, Id::EPS),
    // After the version may come the kind of job, or a font's name.
    (
        b"%!(ps*b~l|ps-adobe*n*b~l|ps-adobe*n+b^k|ps-adobefont|*b+e*w%|*b+e*w^o",
        Before::Blanks,
        Id::PS,
    ),
    (b"\x04%!ps", Before::Blanks, Id::PS),
    // A label, and then Base64 or header fields.
    (b"-----BEGIN PGP *k-----*b~l*w(*m*b~l|+n:", Before::PemPreamble, Id::PGP),
    (b"-----BEGIN *k-----*b~l*w(*m*b~l|+n:", Before::PemPreamble, Id::PEM),
    (b":^h^h^h^h^h^h0^d", Before::Comments, Id::IHEX),
    (b"; fbx ^d.", Before::Blanks, Id::FBX),
    (b"begin:vcalendar*b~l*w(~x|+n*w^s", Before::Blanks, Id::ICS),
    (b"begin:vcard*b~l*w(~x|+n*w^s", Before::Blanks, Id::VCF),
    // A width, a height, and a first pixel or a largest value; or comments that outrun the window.
    (b"P1_+d_+d_(0|1", Before::Nothing, Id::PNM),
    (
        b"P(2_+d_+d_+d_^d|3_+d_+d_+d_^d|4_+d_+d^w|5_+d_+d_+d^w|6_+d_+d_+d^w",
        Before::Nothing,
        Id::PNM,
    ),
    (
        b"P(7_WIDTH|7_HEIGHT|7_DEPTH|7_MAXVAL|7_TUPLTYPE|^d+e#*l_~x|^d+e#*l~x",
        Before::Nothing,
        Id::PNM,
    ),
    (b"regedit4*b~l*w(~x|[|;", Before::Blanks, Id::REG),
    (b"solid(*l*wfacet*bnormal|*l*wendsolid|+b+g+bfacet*bnormal", Before::Blanks, Id::STL),
    (b"s^d^h^h^h^h^h^h^h", Before::Comments, Id::SREC),
    (b"warc/+d.+d*b+e+n:", Before::Blanks, Id::WARC),
    // Any text may follow the keyword, so then a cue's time or a block has to come.
    (
        b"webvtt~g(*w~x|*b+e+n^s|*c:^d^d^g^d|*l+e*c:^d^d^g^d|*l+eNOTE|*l+eSTYLE|*l+eREGION|+b-*l*w~x",
        Before::Blanks,
        Id::VTT,
    ),
    (b"windows registry editor version 5.00*b~l*w(~x|[|;", Before::Blanks, Id::REG),
    // Plain text may follow the version, if the group is seen to go on.
    (b"{\\rtf(1~x|+d*r^x|~r^x", Before::Blanks, Id::RTF),
];

pub(super) fn format(text: &[u8], before: Before) -> Id {
    let initial = byte(text, 0) | 0x20;
    let is_it = |&&(pattern, most, id): &&(&[u8], Before, Id)| {
        (crate::COMPACT || byte(pattern, 0) | 0x20 == initial)
            && before <= most
            && matches(text, pattern)
            && match id {
                Id::IHEX => is_record(tail(text, 1), 5, 0),
                Id::SREC => is_record(tail(text, 2), 1, 0xff),
                _ => true,
            }
    };
    OPENINGS.iter().find(is_it).map_or(Id::NONE, |opening| opening.2)
}

/// A line of bytes in hexadecimal: the first counts all but `uncounted` of them, and they add up
/// to `checksum`. A record longer than any window is sure to hold is judged by its digits alone.
fn is_record(text: &[u8], uncounted: usize, checksum: u8) -> bool {
    const SURE_LEN: usize = super::WIDE_WINDOW_LEN - 2;
    let digits = prefix(text, Class::HEX.span(text));
    let (mut len, mut sum) = (0, 0u8);
    for &[high, low] in digits.as_chunks().0 {
        let value = |digit: u8| (digit & 15) + (digit >> 6) * 9;
        sum = sum.wrapping_add(value(high) << 4 | value(low));
        if len == 0 {
            len = 2 * (usize::from(sum) + uncounted);
        }
    }
    if digits.len() < len {
        return digits.len() == text.len() && digits.len() >= SURE_LEN;
    }
    digits.len() == len && sum == checksum && matches(text, b"+h*b~l")
}
