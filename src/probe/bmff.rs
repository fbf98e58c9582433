//! ISO base media files: the brands in the `ftyp` box name the format.

use super::{Inflater, Next, Step, Walk};
use crate::field::be32;
use crate::format::Id;
use crate::slices::{prefix, tail};

const MAJOR_BRAND: usize = 8;
const COMPATIBLE_BRANDS: usize = 16;

/// The first three characters of a brand, and below them the number of its format.
const fn starts(&[a, b, c]: &[u8; 3], id: Id) -> u32 {
    assert!(id.0 <= 0xff);
    u32::from_le_bytes([id.0 as u8, a, b, c])
}

const BRANDS: &[u32] = &[
    starts(b"iso", Id::MP4),
    starts(b"mp4", Id::MP4),
    starts(b"avc", Id::MP4),
    starts(b"das", Id::MP4),
    starts(b"qt ", Id::MOV),
    starts(b"hei", Id::HEIC),
    starts(b"hev", Id::HEIC),
    starts(b"mif", Id::HEIC),
    starts(b"msf", Id::HEIC),
    starts(b"avi", Id::AVIF),
    starts(b"M4A", Id::M4A),
    starts(b"M4B", Id::M4B),
    starts(b"M4P", Id::M4P),
    starts(b"M4V", Id::M4V),
    starts(b"3gp", Id::THREE_GP),
    starts(b"3ge", Id::THREE_GP),
    starts(b"3gg", Id::THREE_GP),
    starts(b"3gh", Id::THREE_GP),
    starts(b"3gr", Id::THREE_GP),
    starts(b"3gs", Id::THREE_GP),
    starts(b"3g2", Id::THREE_G2),
    starts(b"crx", Id::CR3),
    starts(b"F4A", Id::F4A),
    starts(b"F4B", Id::F4B),
    starts(b"F4P", Id::F4P),
    starts(b"F4V", Id::F4V),
    starts(b"f4v", Id::F4V),
];

#[derive(Clone)]
pub(super) struct Bmff;

impl Walk for Bmff {
    const START: Self = Self;
    const MAX_STEPS: u32 = 1;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let size = be32(step.bytes, 0) as usize;
        let Some(major) = tail(step.bytes, MAJOR_BRAND).first_chunk() else {
            return Next::Short(Id::NONE);
        };
        let major = brand(major);
        // A major brand that names only the kind of container leaves the rest to the others.
        if !matches!(major, Id::NONE | Id::HEIC | Id::MP4) {
            return Next::Found(major);
        }
        let mut found = major;
        for code in tail(prefix(step.bytes, size), COMPATIBLE_BRANDS).as_chunks().0 {
            found = match (major, found, brand(code)) {
                (_, _, image @ (Id::AVIF | Id::CR3)) => return Next::Found(image),
                (_, _, Id::HEIC) => Id::HEIC,
                // An MPEG-4 file lists the players that can cope with it, which does not make it
                // theirs. Only a major brand that says nothing leaves it to them.
                (Id::NONE, Id::NONE | Id::MP4, other) => other,
                _ => found,
            };
        }
        let id = if found == Id::NONE { Id::MP4 } else { found };
        if step.is_last() && step.bytes.len() < size { Next::Short(id) } else { Next::Found(id) }
    }
}

fn brand(code: &[u8; 4]) -> Id {
    let start = u32::from_le_bytes(*code) << 8;
    BRANDS
        .iter()
        .find(|&brand| brand & !0xff == start)
        .map_or(Id::NONE, |brand| Id(*brand as u16 & 0xff))
}
