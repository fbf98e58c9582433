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

#[derive(Clone, Copy)]
enum Phase {
    Header,
    /// Reading how far the directory's first sectors follow each other.
    Run,
    Entry,
    /// Reading the link to the next DIFAT sector, on the way to this slot of the DIFAT's chain.
    DifatLink(u32),
    /// Reading where this FAT sector lies.
    DifatSlot(u32),
    Fat,
}

#[derive(Clone)]
pub(super) struct Cfb {
    phase: Phase,
    sector_shift: u8,
    first_sector: u32,
    first_difat_sector: u32,
    /// The directory sector that the sweep has reached, and its place in the chain.
    sector: u32,
    place: u32,
    /// The chain is known to go straight on, from the first sector to this one.
    run_end: u32,
    /// Where the FAT's sectors from `first_known` on lie, to spare going back to the header.
    known_fat: [u32; KNOWN_FAT_SECTORS],
    first_known: u32,
    wanted: u32,
    pending: [u32; MAX_PENDING],
    overflowed: bool,
}

impl Walk for Cfb {
    const START: Self = Self {
        phase: Phase::Header,
        sector_shift: 0,
        first_sector: 0,
        first_difat_sector: 0,
        sector: 0,
        place: 0,
        run_end: 0,
        known_fat: [0; KNOWN_FAT_SECTORS],
        first_known: 0,
        wanted: 0,
        pending: [0; MAX_PENDING],
        overflowed: false,
    };
    const MAX_STEPS: u32 = 16_384;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, _: &mut Option<Inflater>) -> Next {
        let bytes = step.bytes;
        let number = le32(bytes, 0);
        match self.phase {
            Phase::Header if bytes.len() == WINDOW_LEN => self.header(bytes, step.length.is_some()),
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
            Phase::DifatLink(slot) => self.read_difat(number, slot),
            Phase::DifatSlot(index) => {
                (self.first_known, self.known_fat) = (index, [0; KNOWN_FAT_SECTORS]);
                self.known_fat[0] = number + 1;
                self.read_fat()
            }
            Phase::Fat => {
                (self.sector, self.place) = (number, self.place + 1);
                self.approach()
            }
        }
    }
}

impl Cfb {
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
            let within = self.sector << 2 & ((1 << self.sector_shift) - 1);
            self.phase = Phase::Run;
            let len = ((1 << self.sector_shift) - within).min(WINDOW_LEN as u32);
            return Next::Read(self.offset(self.known_fat[0] - 1, within), len as u16);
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
        self.phase = Phase::Entry;
        Next::Read(self.offset(self.sector, self.wanted << ENTRY_SHIFT), 1 << ENTRY_SHIFT)
    }

    /// Reads which sector follows the current one, after finding the FAT sector that says so.
    fn read_fat(&mut self) -> Next {
        let index = self.fat_index();
        match self.known_fat.get(index.wrapping_sub(self.first_known) as usize) {
            Some(&known @ 1..) => {
                self.read_number(Phase::Fat, self.offset(known - 1, self.sector << 2))
            }
            _ if index < HEADER_DIFAT_LEN => {
                self.read_number(Phase::DifatSlot(index), (HEADER_DIFAT as u32 + 4 * index).into())
            }
            _ => self.read_difat(self.first_difat_sector, index - HEADER_DIFAT_LEN),
        }
    }

    fn read_difat(&mut self, sector: u32, slot: u32) -> Next {
        let link_slot = (1 << self.slots_shift()) - 1;
        let phase = slot
            .checked_sub(link_slot)
            .map_or(Phase::DifatSlot(self.fat_index()), Phase::DifatLink);
        self.read_number(phase, self.offset(sector, slot.min(link_slot) << 2))
    }

    fn read_number(&mut self, phase: Phase, offset: u64) -> Next {
        self.phase = phase;
        Next::Read(offset, 4)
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

    /// The offset of a byte in a sector; `within` wraps at the sector's length.
    fn offset(&self, sector: u32, within: u32) -> u64 {
        let start = u64::from(sector) + 1;
        let start = if self.sector_shift == 9 { start << 9 } else { start << 12 };
        start | u64::from(within & ((1 << self.sector_shift) - 1))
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
