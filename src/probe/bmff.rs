//! ISO base media files: the brands in the `ftyp` box name the format.

use super::{Inflater, Next, Step, Walk};
use crate::field::be32;
use crate::format::Id;
use crate::slices::{prefix, tail};

const MAJOR_BRAND: usize = 8;
const COMPATIBLE_BRANDS: usize = 16;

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
    match code {
        [b'i', b's', b'o', _] | [b'm', b'p', b'4', _] | b"avc1" | b"dash" => Id::MP4,
        b"avif" | b"avis" => Id::AVIF,
        [b'h', b'e', b'i' | b'v', _] | [b'm', b'i' | b's', b'f', _] => Id::HEIC,
        b"crx " => Id::CR3,
        b"qt  " => Id::MOV,
        [b'3', b'g', b'2', _] => Id::THREE_G2,
        [b'3', b'g', ..] => Id::THREE_GP,
        [b'M', b'4', b'A', _] => Id::M4A,
        [b'M', b'4', b'B', _] => Id::M4B,
        [b'M', b'4', b'P', _] => Id::M4P,
        [b'M', b'4', b'V', _] => Id::M4V,
        b"F4A " => Id::F4A,
        b"F4B " => Id::F4B,
        b"F4P " => Id::F4P,
        b"F4V " | b"f4v " => Id::F4V,
        _ => Id::NONE,
    }
}
