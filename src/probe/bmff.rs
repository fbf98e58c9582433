//! ISO base media files: the brands in the `ftyp` box name the format.

use super::{Inflater, Next, Step, Walk};
use crate::field::be32;
use crate::format::Id;
use crate::slices::{prefix, tail};

const MAJOR_BRAND: usize = 8;
const COMPATIBLE_BRANDS: usize = 16;

/// The first three characters of each brand.
const BRANDS: &[([u8; 3], Id)] = &[
    (*b"iso", Id::MP4),
    (*b"mp4", Id::MP4),
    (*b"avc", Id::MP4),
    (*b"das", Id::MP4),
    (*b"qt ", Id::MOV),
    (*b"hei", Id::HEIC),
    (*b"hev", Id::HEIC),
    (*b"mif", Id::HEIC),
    (*b"msf", Id::HEIC),
    (*b"avi", Id::AVIF),
    (*b"M4A", Id::M4A),
    (*b"M4B", Id::M4B),
    (*b"M4P", Id::M4P),
    (*b"M4V", Id::M4V),
    (*b"3gp", Id::THREE_GP),
    (*b"3ge", Id::THREE_GP),
    (*b"3gg", Id::THREE_GP),
    (*b"3gh", Id::THREE_GP),
    (*b"3gr", Id::THREE_GP),
    (*b"3gs", Id::THREE_GP),
    (*b"3g2", Id::THREE_G2),
    (*b"crx", Id::CR3),
    (*b"F4A", Id::F4A),
    (*b"F4B", Id::F4B),
    (*b"F4P", Id::F4P),
    (*b"F4V", Id::F4V),
    (*b"f4v", Id::F4V),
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

fn brand(&[a, b, c, _]: &[u8; 4]) -> Id {
    let packed = |[a, b, c]: [u8; 3]| u32::from_le_bytes([a, b, c, 0]);
    BRANDS
        .iter()
        .find(|brand| packed(brand.0) == packed([a, b, c]))
        .map_or(Id::NONE, |brand| brand.1)
}
