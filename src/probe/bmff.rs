//! ISO base media files: the brands in the `ftyp` box name the format.

use super::{Inflater, Next, Step, Walk};
use crate::field::be32;
use crate::format::Id;
use crate::slices::{prefix, tail};

const MAJOR_BRAND: usize = 8;
const COMPATIBLE_BRANDS: usize = 16;

/// `?` stands for any last character. The order settles what a list of compatible brands means.
const BRANDS: [([u8; 4], Id); 27] = [
    (*b"crx ", Id::CR3),
    (*b"avif", Id::AVIF),
    (*b"avis", Id::AVIF),
    (*b"hei?", Id::HEIC),
    (*b"hev?", Id::HEIC),
    (*b"mif?", Id::HEIC),
    (*b"msf1", Id::HEIC),
    (*b"M4V?", Id::M4V),
    (*b"M4B?", Id::M4B),
    (*b"M4P?", Id::M4P),
    (*b"M4A?", Id::M4A),
    (*b"F4V ", Id::F4V),
    (*b"f4v ", Id::F4V),
    (*b"F4P ", Id::F4P),
    (*b"F4B ", Id::F4B),
    (*b"F4A ", Id::F4A),
    (*b"3g2?", Id::THREE_G2),
    (*b"3gp?", Id::THREE_GP),
    (*b"3ge?", Id::THREE_GP),
    (*b"3gg?", Id::THREE_GP),
    (*b"3gr?", Id::THREE_GP),
    (*b"3gs?", Id::THREE_GP),
    (*b"qt  ", Id::MOV),
    (*b"iso?", Id::MP4),
    (*b"mp4?", Id::MP4),
    (*b"avc1", Id::MP4),
    (*b"dash", Id::MP4),
];

#[derive(Clone)]
pub(super) struct Bmff;

impl Walk for Bmff {
    const START: Self = Self;
    const MAX_STEPS: u32 = 1;

    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let size = be32(step.bytes, 0) as usize;
        let Some(major) = tail(step.bytes, MAJOR_BRAND).first_chunk() else {
            return Next::Short(Id::NONE);
        };
        let major = brand(major).map(|entry| entry.1);
        // A major brand that names only the kind of container leaves the rest to the others.
        if let Some(id) = major.filter(|&id| id != Id::HEIC && id != Id::MP4) {
            return Next::Found(id);
        }
        let (compatible, _) = tail(prefix(step.bytes, size), COMPATIBLE_BRANDS).as_chunks();
        let id = match (major, compatible.iter().filter_map(brand).min_by_key(|entry| entry.0)) {
            (Some(Id::HEIC), Some((_, Id::AVIF))) => Id::AVIF,
            (Some(Id::HEIC), _) => Id::HEIC,
            // An MPEG-4 file lists the players that can cope with it, which does not make it theirs.
            (Some(_), Some((_, image @ (Id::CR3 | Id::AVIF | Id::HEIC)))) => image,
            (None, Some((_, id))) => id,
            _ => Id::MP4,
        };
        if step.is_last() && step.bytes.len() < size { Next::Short(id) } else { Next::Found(id) }
    }
}

/// The brand's place in the table, and its format.
fn brand(code: &[u8; 4]) -> Option<(usize, Id)> {
    let any_last = [code[0], code[1], code[2], b'?'];
    let mut brands = BRANDS.iter().enumerate();
    brands
        .find(|(_, entry)| entry.0 == *code || entry.0 == any_last)
        .map(|(place, entry)| (place, entry.1))
}
