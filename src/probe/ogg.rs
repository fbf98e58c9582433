//! Ogg: each stream opens with a page that names its codec, and those pages come first.

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, has};
use crate::format::Id;

const PAGE_FLAGS: usize = 5;
const BEGINS_STREAM: u8 = 0x02;
const SEGMENT_COUNT: usize = 26;
const SEGMENT_TABLE: usize = 27;

/// The start of each codec's first packet, its format, and whether it is video.
const CODECS: [([u8; 5], Id, bool); 11] = [
    (*b"\x80theo", Id::OGV, true),
    (*b"BBCD\0", Id::OGV, true),
    (*b"OVP80", Id::OGV, true),
    (*b"\x80daal", Id::OGV, true),
    (*b"\x01vide", Id::OGM, true),
    (*b"\x01vorb", Id::OGG, false),
    (*b"OpusH", Id::OPUS, false),
    (*b"Speex", Id::SPX, false),
    (*b"\x7fFLAC", Id::OGA, false),
    (*b"PCM  ", Id::OGA, false),
    (*b"\x01audi", Id::OGM, false),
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
