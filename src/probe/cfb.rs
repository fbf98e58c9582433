//! Compound files ([MS-CFB]): the names of the root storage's own children tell the application.
//!
//! The children form a tree of entries that may lie anywhere in the directory, which is a chain of
//! sectors. They are visited in sweeps along that chain, so a stream is rarely asked to go back.

use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, has, le16, le32};
use crate::format::{Id, WINDOW_LEN};
use crate::slices::tail;

const SECTOR_SHIFT: usize = 30;
const FIRST_DIRECTORY_SECTOR: usize = 48;
const FIRST_DIFAT_SECTOR: usize = 68;
const HEADER_DIFAT: usize = 76;
const HEADER_DIFAT_LEN: u32 = 109;
/// Higher numbers mark the end of a chain, or no entry.
const MAX_NUMBER: u32 = 0xffff_fff9;

/// The header lies where sector -1 would.
const HEADER_SECTOR: u32 = u32::MAX;

const ENTRY_SHIFT: u8 = 7;
const NAME_LEN: usize = 64;
const ENTRY_TYPE: usize = 66;
const LEFT_SIBLING: usize = 68;
const RIGHT_SIBLING: usize = 72;
const CHILD: usize = 76;
const CLASS_ID: usize = 80;
const STORAGE: u8 = 1;
const STREAM: u8 = 2;

/// Windows Installer's class ids, after their first byte.
const INSTALLER_CLASS: &[u8] = b"\x10\x0c\0\0\0\0\0\xc0\0\0\0\0\0\0\x46";
/// The character that starts the name of each of an installer's tables.
const INSTALLER_TABLE_MARK: u16 = 0x4840;

/// Names in lower case; one that ends in NUL is whole, and any other is a prefix.
const NAMES: [(&[u8], u8, Id); 9] = [
    (b"worddocument\0", STREAM, Id::DOC),
    (b"workbook\0", STREAM, Id::XLS),
    (b"book\0", STREAM, Id::XLS),
    (b"powerpoint document\0", STREAM, Id::PPT),
    (b"visiodocument\0", STREAM, Id::VSD),
    (b"quill\0", STORAGE, Id::PUB),
    (b"__substg1.0_", STREAM, Id::MSG),
    (b"__properties_version1.0\0", STREAM, Id::MSG),
    (b"encryptedpackage\0", STREAM, Id::CFB),
];

const MAX_PENDING: usize = 32;
const KNOWN_FAT_SECTORS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Header,
    /// Reading how far the directory's first sectors follow each other.
    Run,
    Entry,
    /// Reading the link to the next DIFAT sector, on the way to `difat_slot`.
    DifatLink,
    /// Reading where a FAT sector lies.
    DifatSlot,
    Fat,
}

#[derive(Clone)]
#[repr(C)] // Keeps the busiest fields where the short loads of Thumb reach them.
pub(super) struct Cfb {
    phase: Phase,
    sector_shift: u8,
    overflowed: bool,
    first_sector: u32,
    first_difat_sector: u32,
    difat_slot: u32,
    /// The directory sector that the sweep has reached, and its place in the chain.
    sector: u32,
    place: u32,
    /// The chain is known to go straight on, from the first sector to this one.
    run_end: u32,
    /// Where the FAT's sectors from `first_known` on lie, to spare going back to the header.
    first_known: u32,
    known_fat: [u32; KNOWN_FAT_SECTORS],
    /// What to read next.
    next_sector: u32,
    next_within: u16,
    next_len: u16,
    wanted: u32,
    pending: [u32; MAX_PENDING],
}

impl Walk for Cfb {
    const START: Self = Self {
        phase: Phase::Header,
        sector_shift: 0,
        first_sector: 0,
        first_difat_sector: 0,
        difat_slot: 0,
        sector: 0,
        place: 0,
        run_end: 0,
        known_fat: [0; KNOWN_FAT_SECTORS],
        first_known: 0,
        next_sector: 0,
        next_within: 0,
        next_len: 0,
        wanted: 0,
        pending: [0; MAX_PENDING],
        overflowed: false,
    };
    const MAX_STEPS: u32 = 16_384;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let next = self.take(step);
        let start = u64::from(self.next_sector.wrapping_add(1));
        let start = if self.sector_shift == 9 { start << 9 } else { start << 12 };
        step.read_at(start | u64::from(self.next_within), self.next_len.into());
        next
    }
}

impl Cfb {
    #[inline]
    fn take(&mut self, step: &Step<'_>) -> Next {
        let bytes = step.bytes;
        let number = le32(bytes, 0);
        match self.phase {
            Phase::Header if bytes.len() == WINDOW_LEN => self.header(bytes, step.length != 0),
            Phase::Run => {
                for link in bytes.as_chunks().0 {
                    if u32::from_le_bytes(*link).checked_sub(1) != Some(self.run_end) {
                        break;
                    }
                    self.run_end += 1;
                }
                self.approach()
            }
            Phase::Entry if bytes.len() == 1 << ENTRY_SHIFT => self.entry(bytes),
            Phase::Header | Phase::Entry => self.skip_entry(),
            _ if bytes.len() < 4 || number > MAX_NUMBER => self.skip_entry(),
            Phase::DifatLink => self.read_difat(number, self.difat_slot),
            Phase::DifatSlot => {
                (self.first_known, self.known_fat) = (self.fat_index(), [0; KNOWN_FAT_SECTORS]);
                self.known_fat[0] = number + 1;
                self.read_fat()
            }
            Phase::Fat => {
                (self.sector, self.place) = (number, self.place + 1);
                self.approach()
            }
        }
    }

    fn header(&mut self, header: &[u8], can_seek: bool) -> Next {
        self.sector_shift = match le16(header, SECTOR_SHIFT) {
            shift @ (9 | 12) => shift as u8,
            _ => return Next::Found(Id::CFB),
        };
        self.first_sector = le32(header, FIRST_DIRECTORY_SECTOR);
        self.first_difat_sector = le32(header, FIRST_DIFAT_SECTOR);
        (self.sector, self.run_end) = (self.first_sector, self.first_sector);
        self.first_known = self.fat_index();
        let difat =
            tail(header, HEADER_DIFAT + 4 * self.first_known.min(HEADER_DIFAT_LEN) as usize);
        // Stored plus one, so that a free slot and a slot past the header both become 0: not known.
        for (known, slot) in self.known_fat.iter_mut().zip(difat.as_chunks().0) {
            *known = u32::from_le_bytes(*slot).wrapping_add(1);
        }
        // A stream will have passed this part of the FAT by the time it reaches the directory.
        if !can_seek && (1..=self.sector).contains(&self.known_fat[0]) {
            self.read(Phase::Run, self.known_fat[0] - 1, self.sector << 2);
            self.next_len = ((1 << self.sector_shift) - self.next_within).min(WINDOW_LEN as u16);
            return Next::More;
        }
        self.approach()
    }

    fn entry(&mut self, entry: &[u8]) -> Next {
        if self.wanted == 0 {
            if matches!(byte(entry, CLASS_ID), 0x82 | 0x84 | 0x86)
                && has(entry, CLASS_ID + 1, INSTALLER_CLASS)
            {
                return Next::Found(Id::MSI);
            }
            self.remember(le32(entry, CHILD));
        } else if let Some(id) = application(entry) {
            return Next::Found(id);
        } else if matches!(byte(entry, ENTRY_TYPE), STORAGE | STREAM) {
            self.remember(le32(entry, LEFT_SIBLING));
            self.remember(le32(entry, RIGHT_SIBLING));
        }
        self.skip_entry()
    }

    /// The root is entry 0 and nobody's child, so 0 marks a free slot.
    fn remember(&mut self, entry: u32) {
        if entry <= MAX_NUMBER {
            match self.pending.iter_mut().find(|slot| **slot == 0) {
                Some(slot) => *slot = entry,
                None => self.overflowed = true,
            }
        }
    }

    /// Goes on to the pending entry that lies nearest ahead in the directory.
    fn skip_entry(&mut self) -> Next {
        let here = self.place << self.entries_shift();
        let pending = self.pending.iter_mut().filter(|entry| **entry != 0);
        let Some(entry) = pending.min_by_key(|entry| entry.wrapping_sub(here)) else {
            return if self.overflowed { Next::GiveUp } else { Next::Found(Id::CFB) };
        };
        self.wanted = core::mem::take(entry);
        if self.wanted < here {
            (self.sector, self.place) = (self.first_sector, 0);
        }
        self.approach()
    }

    fn approach(&mut self) -> Next {
        while self.wanted >> self.entries_shift() != self.place {
            if !(self.first_sector..self.run_end).contains(&self.sector) {
                return self.read_fat();
            }
            (self.sector, self.place) = (self.sector + 1, self.place + 1);
        }
        self.read(Phase::Entry, self.sector, self.wanted << ENTRY_SHIFT)
    }

    /// Reads which sector follows the current one, after finding the FAT sector that says so.
    fn read_fat(&mut self) -> Next {
        let index = self.fat_index();
        match self.known_fat.get(index.wrapping_sub(self.first_known) as usize) {
            Some(&known @ 1..) => self.read(Phase::Fat, known - 1, self.sector << 2),
            _ if index < HEADER_DIFAT_LEN => {
                self.read(Phase::DifatSlot, HEADER_SECTOR, HEADER_DIFAT as u32 + 4 * index)
            }
            _ => self.read_difat(self.first_difat_sector, index - HEADER_DIFAT_LEN),
        }
    }

    fn read_difat(&mut self, sector: u32, slot: u32) -> Next {
        let link_slot = (1 << self.slots_shift()) - 1;
        self.difat_slot = slot.wrapping_sub(link_slot);
        self.read(
            if slot < link_slot { Phase::DifatSlot } else { Phase::DifatLink },
            sector,
            slot.min(link_slot) << 2,
        )
    }

    /// Asks for an entry or a number in a sector; `within` wraps at the sector's length.
    fn read(&mut self, phase: Phase, sector: u32, within: u32) -> Next {
        (self.phase, self.next_sector) = (phase, sector);
        self.next_within = (within & ((1 << self.sector_shift) - 1)) as u16;
        self.next_len = if phase == Phase::Entry { 1 << ENTRY_SHIFT } else { 4 };
        Next::More
    }

    fn fat_index(&self) -> u32 {
        self.sector >> self.slots_shift()
    }

    fn slots_shift(&self) -> u8 {
        self.sector_shift.saturating_sub(2)
    }

    fn entries_shift(&self) -> u8 {
        self.sector_shift.saturating_sub(ENTRY_SHIFT)
    }
}

fn application(entry: &[u8]) -> Option<Id> {
    if le16(entry, 0) == INSTALLER_TABLE_MARK {
        return Some(Id::MSI);
    }
    let name_len = usize::from(le16(entry, NAME_LEN));
    // The name's last unit is its terminator, whatever a careless writer left there.
    let unit = |index: usize| if 2 * index + 2 < name_len { le16(entry, 2 * index) } else { 0 };
    let is_named = |name: &[u8]| {
        (name.iter().enumerate()).all(|(index, wanted)| {
            u8::try_from(unit(index)).is_ok_and(|unit| unit.to_ascii_lowercase() == *wanted)
        })
    };
    NAMES
        .iter()
        .find(|(name, kind, _)| *kind == byte(entry, ENTRY_TYPE) && is_named(name))
        .map(|found| found.2)
}
