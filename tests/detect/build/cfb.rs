//! Compound files ([MS-CFB]), with the directory wherever a test wants it. Streams are empty.

use super::text::utf16;
use super::{at, join, put};
use std::collections::BTreeMap;

pub const NONE: u32 = u32::MAX;
const END_OF_CHAIN: u32 = 0xffff_fffe;
const FAT_SECTOR: u32 = 0xffff_fffd;
const DIFAT_SECTOR: u32 = 0xffff_fffc;
const HEADER_SLOTS: usize = 109;

#[derive(Clone)]
pub struct Entry {
    pub name: String,
    pub is_storage: bool,
    pub left: u32,
    pub right: u32,
    pub child: u32,
    pub class: [u8; 16],
}

pub fn stream(name: &str) -> Entry {
    let name = name.into();
    Entry { name, is_storage: false, left: NONE, right: NONE, child: NONE, class: [0; 16] }
}

pub fn storage(name: &str) -> Entry {
    Entry { is_storage: true, ..stream(name) }
}

#[derive(Clone, Copy, Debug)]
pub enum Tree {
    Balanced,
    /// Each entry is the right sibling of the one before, as simple writers have it.
    Forward,
    /// Each entry is the left sibling of the one after.
    Backward,
}

/// A directory of a root with these children.
pub fn directory(tree: Tree, children: &[Entry]) -> Vec<Entry> {
    let mut entries = vec![storage("Root Entry")];
    adopt(&mut entries, 0, tree, children);
    entries
}

pub fn adopt(entries: &mut Vec<Entry>, parent: usize, tree: Tree, children: &[Entry]) {
    fn link(entries: &mut [Entry], tree: Tree, start: usize, end: usize) -> u32 {
        if start == end {
            return NONE;
        }
        let top = match tree {
            Tree::Balanced => start.midpoint(end),
            Tree::Forward => start,
            Tree::Backward => end - 1,
        };
        entries[top].left = link(entries, tree, start, top);
        entries[top].right = link(entries, tree, top + 1, end);
        top as u32
    }
    let start = entries.len();
    entries.extend_from_slice(children);
    entries[parent].child = link(entries, tree, start, start + children.len());
}

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub sector_len: u32,
    /// The directory's first sector, and how far each of its sectors is from the one before.
    pub first: u32,
    pub stride: i32,
    /// The tables come after the directory instead of after the header.
    pub tables_last: bool,
    /// The directory's last sector leads back to its first.
    pub is_cyclic: bool,
}

impl Layout {
    pub const PLAIN: Self =
        Self { sector_len: 512, first: 1, stride: 1, tables_last: false, is_cyclic: false };

    pub fn write(self, entries: &[Entry]) -> Vec<u8> {
        let pieces = self.pieces(entries);
        at(&pieces.iter().map(|(offset, piece)| (*offset as usize, &piece[..])).collect::<Vec<_>>())
    }

    /// The header and the sectors that hold anything, at their offsets.
    pub fn pieces(self, entries: &[Entry]) -> Vec<(u64, Vec<u8>)> {
        let (len, slots) = (self.sector_len as usize, self.sector_len / 4);
        let records: Vec<_> = entries.iter().enumerate().flat_map(record).collect();
        let place =
            |index: usize| self.first.checked_add_signed(index as i32 * self.stride).unwrap();
        let chain: Vec<_> = (0..records.len().div_ceil(len)).map(place).collect();
        let last = *chain.iter().max().unwrap();
        let fat_count = (last + 2).div_ceil(slots - 2);
        let difat_count = fat_count.saturating_sub(HEADER_SLOTS as u32).div_ceil(slots - 1);
        let start = if self.tables_last { last + 1 } else { 0 };
        let mut free = (start..).filter(|sector| !chain.contains(sector));
        let fat: Vec<_> = free.by_ref().take(fat_count as usize).collect();
        let difat: Vec<_> = free.take(difat_count as usize).collect();

        let mut sectors = BTreeMap::new();
        let after_last = if self.is_cyclic { self.first } else { END_OF_CHAIN };
        let links = (chain.iter().zip(chain[1..].iter().chain([&after_last])))
            .chain(fat.iter().map(|sector| (sector, &FAT_SECTOR)))
            .chain(difat.iter().map(|sector| (sector, &DIFAT_SECTOR)));
        for (sector, next) in links {
            let table = sectors.entry(fat[(sector / slots) as usize]).or_insert(vec![0xff; len]);
            put(table, (sector % slots * 4) as usize, &next.to_le_bytes());
        }
        for (sector, records) in chain.iter().zip(records.chunks(len)) {
            sectors.insert(*sector, at(&[(0, records), (len, b"")]));
        }
        let (near, far) = fat.split_at(fat.len().min(HEADER_SLOTS));
        for (index, listed) in far.chunks(slots as usize - 1).enumerate() {
            let next = difat.get(index + 1).unwrap_or(&END_OF_CHAIN);
            sectors.insert(difat[index], join![numbers(listed, len / 4 - 1), next.to_le_bytes()]);
        }
        let (version, shift) = if len == 512 { (3, 9) } else { (4, 12) };
        let first_difat = *difat.first().unwrap_or(&END_OF_CHAIN);
        let fields = [fat_count, self.first, 0, 4096, END_OF_CHAIN, 0, first_difat, difat_count];
        let header = at(&[
            (0, b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"),
            (24, &[0x3e, 0, version, 0, 0xfe, 0xff, shift, 0, 6, 0]),
            (44, &join![numbers(&fields, 8), numbers(near, HEADER_SLOTS)]),
        ]);
        let offset = |sector| (u64::from(sector) + 1) * len as u64;
        let body = sectors.into_iter().map(|(sector, bytes)| (offset(sector), bytes));
        [(0, header)].into_iter().chain(body).collect()
    }
}

fn numbers(values: &[u32], slots: usize) -> Vec<u8> {
    (0..slots).flat_map(|slot| values.get(slot).unwrap_or(&NONE).to_le_bytes()).collect()
}

fn record((index, entry): (usize, &Entry)) -> Vec<u8> {
    let name = utf16(&entry.name, u16::to_le_bytes);
    let kind = if index == 0 { 5 } else { 2 - u8::from(entry.is_storage) };
    at(&[
        (0, &name),
        (64, &[name.len() as u8 + 2, 0, kind, 1]),
        (68, &join![numbers(&[entry.left, entry.right, entry.child], 3), entry.class]),
        (116, &join![END_OF_CHAIN.to_le_bytes(), [0; 8]]),
    ])
}
