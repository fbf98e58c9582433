//! Compiles signatures into a trie. It runs in the compiler, where a panic is an error message.

use super::*;
use crate::format::signature::{Signature, Test};

const MAX_SIGNATURES: usize = 1024;
const MAX_NODE_BYTES: usize = 0x8000;
const MAX_ROOTS: usize = 256;
/// A test's offset field doubles as a check's number.
const MAX_CHECKS: usize = 512;

/// A signature, and what its match means.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    signature: Signature,
    found: Match,
    /// The window, and the magic number's offset in it: entries of one place share a tree.
    place: u64,
}

impl Entry {
    pub(crate) const fn new(signature: &Signature, id: Id, flags: Flags) -> Self {
        let start = signature.window_start();
        let window = if signature.in_trailer { FarRoot::TRAILER } else { start };
        let found = Match { id, strength: signature.strength(), flags };
        Self {
            signature: *signature,
            found,
            place: (window as u64) << 32 | (signature.offset - start) as u64,
        }
    }

    const fn sorts_before(&self, other: &Self) -> bool {
        if self.place != other.place {
            return self.place < other.place;
        }
        let (mine, theirs) = (self.signature.anchor, other.signature.anchor);
        let same = common_len(mine, theirs);
        match (same < mine.len(), same < theirs.len()) {
            (true, true) => mine[same] < theirs[same],
            // The strongest of equal magic numbers goes first, and spares the others' tests.
            (false, false) => self.found.strength > other.found.strength,
            (_, they_go_on) => they_go_on,
        }
    }
}

/// See [`Root::leading_bytes`]. Past the magic number, a range at the same place says as much.
const fn possible_bytes(signature: &Signature, at: usize) -> u64 {
    if at < signature.anchor.len() {
        return 1 << (signature.anchor[at] & 63);
    }
    each!(part in signature.parts() => if let Test::Range { min, max } = part.test
        && part.offset as u64 == signature.offset as u64 + at as u64
        && min <= max
        && max - min < 63
    {
        return ((2u64 << (max - min)) - 1).rotate_left(min as u32);
    });
    u64::MAX
}

const fn common_len(left: &[u8], right: &[u8]) -> usize {
    let mut len = 0;
    while len < left.len() && len < right.len() && left[len] == right[len] {
        len += 1;
    }
    len
}

/// A vector for `const fn`.
#[derive(Debug)]
struct List<T, const N: usize> {
    items: [T; N],
    len: usize,
}

impl<T: Copy, const N: usize> List<T, N> {
    const fn new(filler: T) -> Self {
        Self { items: [filler; N], len: 0 }
    }

    const fn push(&mut self, item: T) {
        assert!(
            self.len < N,
            "a table holds 1,024 signatures at 256 offsets, with 512 checks, in 32 KiB"
        );
        self.items[self.len] = item;
        self.len += 1;
    }

    const fn extend(&mut self, items: &[T]) {
        each!(item in items => self.push(*item));
    }

    const fn as_slice(&self) -> &[T] {
        self.items.split_at(self.len).0
    }
}

#[derive(Debug)]
pub(crate) struct TrieBuilder {
    entries: List<Entry, MAX_SIGNATURES>,
    nodes: List<u8, MAX_NODE_BYTES>,
    checks: List<Check, MAX_CHECKS>,
    roots: List<Root, MAX_ROOTS>,
    far_roots: List<FarRoot, MAX_ROOTS>,
    shortcuts: List<Shortcut, MAX_SIGNATURES>,
    shortcut_bounds: List<u16, 257>,
}

impl TrieBuilder {
    pub(crate) const fn new() -> Self {
        let root = Root { offset: 0, node: 0, leading_bytes: [0; FILTER_LEN] };
        Self {
            entries: List::new(Entry {
                signature: Signature::at(0, b""),
                found: Match::NONE,
                place: 0,
            }),
            nodes: List::new(0),
            checks: List::new(|_| false),
            roots: List::new(root),
            far_roots: List::new(FarRoot { window: 0, root, strength: 0 }),
            shortcuts: List::new(Shortcut::UNUSED),
            shortcut_bounds: List::new(0),
        }
    }

    /// Keeps the entries sorted, so that each node's are neighbours.
    pub(crate) const fn insert(&mut self, entry: Entry) {
        let (mut low, mut high) = (0, self.entries.len);
        while low < high {
            let middle = (low + high) / 2;
            if entry.sorts_before(&self.entries.items[middle]) {
                high = middle
            } else {
                low = middle + 1
            }
        }
        let mut slot = self.entries.len;
        self.entries.push(entry);
        while slot > low {
            self.entries.items[slot] = self.entries.items[slot - 1];
            slot -= 1;
        }
        self.entries.items[low] = entry;
    }

    pub(crate) const fn compile(&mut self) {
        let mut start = 0;
        while start < self.entries.len {
            let place = self.entries.items[start].place;
            let mut root = Root {
                offset: place as u16,
                node: self.nodes.len as u16,
                leading_bytes: [0; FILTER_LEN],
            };
            let (mut end, mut strength) = (start, 0);
            while end < self.entries.len && self.entries.items[end].place == place {
                let mut at = FILTER_LEN;
                while let Some(before) = at.checked_sub(1) {
                    at = before;
                    root.leading_bytes[at] |=
                        possible_bytes(&self.entries.items[end].signature, at);
                }
                if self.entries.items[end].found.strength > strength {
                    strength = self.entries.items[end].found.strength;
                }
                end += 1;
            }
            self.write_node(start, end, 0);
            match (place >> 32) as u32 {
                0 => self.roots.push(root),
                window => self.far_roots.push(FarRoot { window, root, strength }),
            }
            start = end;
        }
        let mut start = 0;
        while self.shortcuts.len > 0 && self.shortcut_bounds.len <= 256 {
            while start < self.shortcuts.len
                && (self.shortcuts.items[start].first_byte() as usize) < self.shortcut_bounds.len
            {
                start += 1;
            }
            self.shortcut_bounds.push(start as u16);
        }
    }

    pub(crate) const fn trie(&self) -> Trie<'_> {
        Trie {
            nodes: self.nodes.as_slice(),
            checks: self.checks.as_slice(),
            roots: self.roots.as_slice(),
            far_roots: self.far_roots.as_slice(),
            shortcuts: self.shortcuts.as_slice(),
            shortcut_bounds: self.shortcut_bounds.as_slice(),
        }
    }

    const fn anchor(&self, index: usize) -> &'static [u8] {
        self.entries.items[index].signature.anchor
    }

    /// Writes the node for the entries `start..end`, whose first `depth` bytes are already matched.
    const fn write_node(&mut self, start: usize, end: usize, depth: usize) {
        assert!(
            self.anchor(start).len() <= PATH_LEN as usize,
            "a magic number has at most 63 bytes"
        );
        let fork = common_len(self.anchor(start), self.anchor(end - 1));
        let mut leaves_end = start;
        while leaves_end < end && self.anchor(leaves_end).len() == fork {
            leaves_end += 1;
        }
        let leaves = if leaves_end > start { HAS_LEAVES } else { 0 };
        let children = if leaves_end < end { HAS_CHILDREN } else { 0 };
        self.nodes.push(leaves | children | (fork - depth) as u8);
        self.nodes.extend(self.anchor(start).split_at(fork).0.split_at(depth).1);
        let mut leaf = start;
        while leaf < leaves_end {
            self.write_leaf(self.entries.items[leaf], leaf + 1 < leaves_end);
            leaf += 1;
        }
        if children != 0 {
            self.write_children(leaves_end, end, fork);
        }
    }

    const fn write_children(&mut self, mut start: usize, end: usize, fork: usize) {
        let mut keys = List::<u8, 256>::new(0);
        let mut numbers = [u8::MAX; 256];
        let mut index = start;
        while index < end {
            let key = self.anchor(index)[fork];
            if index == start || key != keys.items[keys.len - 1] {
                numbers[key as usize] = keys.len as u8;
                keys.push(key);
            }
            index += 1;
        }
        self.nodes.push((keys.len - 1) as u8);
        self.nodes.extend(if keys.len > SPARSE_CHILDREN { &numbers } else { keys.as_slice() });
        let mut link = self.nodes.len;
        each!(_key in keys.as_slice() => self.nodes.extend(&[0, 0]));
        each!(key in keys.as_slice() => {
            let first = start;
            while start < end && self.anchor(start)[fork] == *key {
                start += 1;
            }
            [self.nodes.items[link], self.nodes.items[link + 1]] = (self.nodes.len as u16).to_le_bytes();
            link += 2;
            self.write_node(first, start, fork + 1);
        });
    }

    const fn write_leaf(&mut self, Entry { signature, found, place }: Entry, more: bool) {
        let header = self.nodes.len;
        let [low, high] = found.id.0.to_le_bytes();
        self.nodes.extend(&[0, found.strength, low, high, found.flags.0]);
        let window_start = signature.offset - place as u32;
        each!(part in signature.parts() => {
            let offset = (part.offset - window_start) as usize;
            match part.test {
                Test::Bytes([]) => {}
                Test::Bytes(bytes) => self.write_test(TEST_BYTES, offset, bytes),
                Test::Range { min, max } => self.write_test(TEST_RANGE, offset, &[min, max]),
                Test::Bits { mask, value } => self.write_test(TEST_BITS, offset, &[mask, value]),
            }
        });
        if let Some(check) = signature.check {
            self.write_test(TEST_CHECK, self.checks.len, &[]);
            self.checks.push(check);
        }
        // An empty magic number would sort first, and fit under no first byte.
        if !crate::COMPACT && place == 0 && !self.anchor(0).is_empty() {
            self.add_shortcut(Shortcut::new(&signature, found, header as u16));
        }
        let len = self.nodes.len - header;
        assert!(
            len <= LEAF_LEN as usize,
            "a signature's further parts hold at most 106 bytes together"
        );
        self.nodes.items[header] = len as u8 | if more { MORE_LEAVES } else { 0 };
    }

    /// They come in the order of their first bytes. Among equals, the strongest goes first.
    const fn add_shortcut(&mut self, shortcut: Shortcut) {
        let mut slot = self.shortcuts.len;
        self.shortcuts.push(shortcut);
        while slot > 0
            && self.shortcuts.items[slot - 1].first_byte() == shortcut.first_byte()
            && self.shortcuts.items[slot - 1].found.rank() < shortcut.found.rank()
        {
            self.shortcuts.items.swap(slot - 1, slot);
            slot -= 1;
        }
    }

    const fn write_test(&mut self, kind: u8, offset: usize, operands: &[u8]) {
        assert!(
            operands.len() <= TEST_LEN as usize,
            "a signature's further part has at most 31 bytes"
        );
        let high = if offset > 0xff { TEST_OFFSET_HIGH } else { 0 };
        self.nodes.extend(&[kind | high | operands.len() as u8, offset as u8]);
        self.nodes.extend(operands);
    }
}
