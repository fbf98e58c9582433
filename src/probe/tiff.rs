//! TIFF: the first directory tells camera raw files from plain images.

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, le32};
use crate::format::{Id, WINDOW_LEN};
use crate::pattern::matches;

const VERSION: usize = 2;
const BIG_TIFF: u16 = 43;
const CLASSIC_HEADER_LEN: u64 = 8;
const ENTRY_COUNT: usize = 4;

const SUBFILE_TYPE: u16 = 254;
const MAKE: u16 = 271;
const SUB_DIRECTORIES: u16 = 330;
const DNG_VERSION: u16 = 50706;
const PRIVATE_DATA: u16 = 50740;
const REDUCED_RESOLUTION: u32 = 1;
/// The length of `NIKON CORPORATION`, with its NUL.
const NIKON_MAKE_LEN: u32 = 18;

#[derive(Clone, Copy)]
enum Phase {
    Header,
    Count,
    Entries,
    Make,
}

#[derive(Clone)]
pub(super) struct Tiff {
    phase: Phase,
    big_endian: bool,
    /// The width of counts and offsets: 4, or 8 in BigTIFF.
    word_len: usize,
    entries_left: u16,
    /// The directory holds only a preview, or points to others: raw files keep the picture there.
    is_preview: bool,
    make_offset: u64,
    /// The answer if the input ends before the maker's name.
    if_cut: Id,
}

impl Walk for Tiff {
    const START: Self = Self {
        phase: Phase::Header,
        big_endian: false,
        word_len: 4,
        entries_left: 0,
        is_preview: false,
        make_offset: 0,
        if_cut: Id::TIF,
    };
    const MAX_STEPS: u32 = 256;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let bytes = step.bytes;
        match self.phase {
            Phase::Header => {
                self.big_endian = byte(bytes, 0) == b'M';
                self.word_len = if self.short(bytes, VERSION) == BIG_TIFF { 8 } else { 4 };
                self.phase = Phase::Count;
                step.read_at(self.word(bytes, self.word_len), 8)
            }
            // In a file that was cut before its directory, an editor may have left the original one.
            Phase::Count if bytes.is_empty() && step.offset > CLASSIC_HEADER_LEN => {
                step.read_at(CLASSIC_HEADER_LEN, 8)
            }
            Phase::Count => {
                let (count, len) = if self.word_len == 8 {
                    (self.word(bytes, 0) as u16, 8)
                } else {
                    (self.short(bytes, 0), 2)
                };
                (self.entries_left, self.phase) = (count, Phase::Entries);
                self.read_entries(step, len)
            }
            Phase::Entries => self.entries(step),
            Phase::Make if bytes.is_empty() => Next::Short(self.if_cut),
            Phase::Make if matches(bytes, b"nikon") => Next::Found(Id::NEF),
            Phase::Make if matches(bytes, b"sony") => Next::Found(Id::ARW),
            Phase::Make => Next::Found(Id::TIF),
        }
    }
}

impl Tiff {
    fn entry_len(&self) -> usize {
        ENTRY_COUNT + 2 * self.word_len
    }

    fn read_entries(&self, step: &mut Step<'_>, passed: usize) -> Next {
        step.read_after(passed, (usize::from(self.entries_left) * self.entry_len()).min(WINDOW_LEN))
    }

    fn entries(&mut self, step: &mut Step<'_>) -> Next {
        let (mut at, entry_len) = (0, self.entry_len());
        let mut rest = step.bytes;
        while self.entries_left > 0
            && let Some((entry, after)) = rest.split_at_checked(entry_len)
        {
            let value_at = ENTRY_COUNT + self.word_len;
            match self.short(entry, 0) {
                DNG_VERSION => return Next::Found(Id::DNG),
                SUBFILE_TYPE => self.is_preview |= self.long(entry, value_at) == REDUCED_RESOLUTION,
                SUB_DIRECTORIES | PRIVATE_DATA => self.is_preview = true,
                MAKE => {
                    let len = self.word(entry, ENTRY_COUNT) as u32;
                    self.make_offset = if len as usize <= self.word_len {
                        step.offset.wrapping_add((at + value_at) as u64)
                    } else {
                        self.word(entry, value_at)
                    };
                    self.if_cut = if len == NIKON_MAKE_LEN { Id::NEF } else { Id::TIF };
                }
                _ => {}
            }
            self.entries_left -= 1;
            (at, rest) = (at + entry_len, after);
        }
        if self.entries_left > 0 && at > 0 {
            self.read_entries(step, at)
        } else if self.is_preview && self.make_offset != 0 {
            self.phase = Phase::Make;
            step.read_at(self.make_offset, 5)
        } else {
            Next::Found(Id::TIF)
        }
    }

    fn short(&self, bytes: &[u8], at: usize) -> u16 {
        (self.long(bytes, at) >> if self.big_endian { 16 } else { 0 }) as u16
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn long(&self, bytes: &[u8], at: usize) -> u32 {
        let value = le32(bytes, at);
        if self.big_endian { value.swap_bytes() } else { value }
    }

    fn word(&self, bytes: &[u8], at: usize) -> u64 {
        let (first, second) =
            (u64::from(self.long(bytes, at)), u64::from(self.long(bytes, at + 4)));
        match (self.word_len, self.big_endian) {
            (8, true) => first << 32 | second,
            (8, false) => second << 32 | first,
            _ => first,
        }
    }
}
