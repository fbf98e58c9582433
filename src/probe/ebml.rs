//! EBML: the header's document type tells Matroska from WebM.

use super::{Inflater, Next, Step, Walk};
use crate::field::span;
use crate::format::Id;
use crate::slices::{prefix, tail};

const HEADER: u32 = 0x0a45_dfa3;
const DOCUMENT_TYPE: u32 = 0x0282;

#[derive(Clone)]
pub(super) struct Ebml;

impl Walk for Ebml {
    const START: Self = Self;
    const MAX_STEPS: u32 = 64;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let Some((element, size, body)) = number(step.bytes).and_then(|(element, rest)| {
            number(rest).map(|(size, body)| (element, size as usize, body))
        }) else {
            return Next::Short(Id::NONE);
        };
        let body_offset = step.at(step.bytes.len() - body.len());
        match element {
            HEADER => Next::window(body_offset),
            DOCUMENT_TYPE if body.len() < size => Next::Short(Id::NONE),
            DOCUMENT_TYPE => {
                Next::Found(match prefix(body, span(body, |&byte| byte != 0).min(size)) {
                    [b'w', b'e', b'b', b'm'] => Id::WEBM,
                    [b'm', b'a', b't', b'r', b'o', b's', b'k', b'a'] => Id::MKV,
                    _ => Id::NONE,
                })
            }
            // The header's own elements have short ids. The schema's default type is Matroska.
            0x1_0000.. => Next::Found(Id::MKV),
            _ => Next::window(body_offset.saturating_add(size as u64)),
        }
    }
}

/// A variable-length number without its length mark, held to 32 bits, and what follows it.
fn number(bytes: &[u8]) -> Option<(u32, &[u8])> {
    let first = *bytes.first()?;
    let more = first.checked_ilog2().map(|mark| 7 - mark as usize)?;
    let (digits, rest) = tail(bytes, 1).split_at_checked(more)?;
    let start = u32::from(first) & 0x7f >> more;
    Some((
        digits.iter().fold(start, |value, &digit| value.min(0xff_ffff) << 8 | u32::from(digit)),
        rest,
    ))
}
