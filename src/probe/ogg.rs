//! Ogg: each stream opens with a page that names its codec, and those pages come first.

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, has};
use crate::format::Id;

const PAGE_FLAGS: usize = 5;
const BEGINS_STREAM: u8 = 0x02;
const SEGMENT_COUNT: usize = 26;
const SEGMENT_TABLE: usize = 27;

/// The start of each codec's first packet, its format, and whether it is video.
const CODECS: [([u8; 4], Id, bool); 12] = [
    (*b"\x80the", Id::OGV, true),
    (*b"BBCD", Id::OGV, true),
    (*b"OVP8", Id::OGV, true),
    (*b"\x80daa", Id::OGV, true),
    (*b"\x01vid", Id::OGM, true),
    (*b"\x01vor", Id::OGG, false),
    (*b"Opus", Id::OPUS, false),
    (*b"Spee", Id::SPX, false),
    (*b"\x7fFLA", Id::OGA, false),
    (*b"fLaC", Id::OGA, false),
    (*b"PCM ", Id::OGA, false),
    (*b"\x01aud", Id::OGM, false),
];

#[derive(Clone)]
pub(super) struct Ogg {
    /// What the first audio stream makes it, unless a video stream follows.
    found: Id,
}

impl Walk for Ogg {
    const START: Self = Self { found: Id::OGX };
    const MAX_STEPS: u32 = 64;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let page = step.bytes;
        let count = byte(page, SEGMENT_COUNT).into();
        let Some((segments, packet)) =
            page.get(SEGMENT_TABLE..).and_then(|rest| rest.split_at_checked(count))
        else {
            return Next::Short(self.found);
        };
        if !has(page, 0, b"OggS") || byte(page, PAGE_FLAGS) & BEGINS_STREAM == 0 {
            return Next::Found(self.found);
        }
        match CODECS.iter().find(|codec| has(packet, 0, &codec.0)) {
            Some(&(_, id, true)) => return Next::Found(id),
            Some(&(_, id, false)) if self.found == Id::OGX => self.found = id,
            _ => {}
        }
        let packet_len: usize = segments.iter().map(|&len| usize::from(len)).sum();
        step.window_after(SEGMENT_TABLE + count + packet_len)
    }
}
