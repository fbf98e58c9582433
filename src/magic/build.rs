//! Compiles signatures into a trie. It runs in the compiler, where a panic is an error message.

use super::shortcut::{BUCKETS, SPREAD};
use super::*;
use crate::format::signature::{Signature, Test};

const MAX_SIGNATURES: usize = 1024;
const MAX_NODE_BYTES: usize = 0x8000;
const MAX_ROOTS: usize = 256;
/// A test's offset field doubles as a check's number.
const MAX_CHECKS: usize = 512;

/// A signature, and what its match means.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry<'a> {
    signature: &'a Signature,
    found: Match,
    /// The window, and the magic number's offset in it: entries of one place share a tree.
    place: u64,
}

impl<'a> Entry<'a> {
    pub(crate) const fn new(signature: &'a Signature, id: Id, flags: Flags) -> Self {
        let start = signature.window_start();
        let window = if signature.in_trailer { FarRoot::TRAILER } else { start };
        let found = Match { id, strength: signature.strength(), flags };
        Self { signature, found, place: (window as u64) << 32 | (signature.offset - start) as u64 }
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

const fn leaf_len(signature: &Signature) -> usize {
    let mut len = LEAF_HEADER_LEN + if signature.check.is_some() { 2 } else { 0 };
    each!(part in signature.parts() => len += match part.test {
        Test::Bytes([]) => 0,
        Test::Bytes(bytes) => 2 + bytes.len(),
        _ => 4,
    });
    len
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
pub(crate) struct TrieBuilder<'a> {
    entries: List<Entry<'a>, MAX_SIGNATURES>,
    nodes: List<u8, MAX_NODE_BYTES>,
    checks: List<Check, MAX_CHECKS>,
    roots: List<Root, MAX_ROOTS>,
    far_roots: List<FarRoot, MAX_ROOTS>,
    shortcuts: List<Shortcut, MAX_SIGNATURES>,
    buckets: List<u16, { MAX_SIGNATURES * SPREAD }>,
    bucket_bounds: List<u16, { BUCKETS + 1 }>,
}

impl<'a> TrieBuilder<'a> {
    pub(crate) const fn new() -> Self {
        let root =
            Root { offset: 0, node: 0, leading_bytes: [0; FILTER_LEN], first_byte: [None; _] };
        Self {
            entries: List::new(Entry {
                signature: const { &Signature::at(0, b"") },
                found: Match::NONE,
                place: 0,
            }),
            nodes: List::new(0),
            checks: List::new(|_| false),
            roots: List::new(root),
            far_roots: List::new(FarRoot { window: 0, root, strength: 0 }),
            shortcuts: List::new(Shortcut::UNUSED),
            buckets: List::new(0),
            bucket_bounds: List::new(0),
        }
    }

    /// Keeps the entries sorted, so that each node's are neighbours.
    pub(crate) const fn insert(&mut self, entry: Entry<'a>) {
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
                first_byte: [None; _],
            };
            let (mut end, mut strength) = (start, 0);
            while end < self.entries.len && self.entries.items[end].place == place {
                let mut at = FILTER_LEN;
                while let Some(before) = at.checked_sub(1) {
                    at = before;
                    root.leading_bytes[at] |= possible_bytes(self.entries.items[end].signature, at);
                }
                if self.entries.items[end].found.strength > strength {
                    strength = self.entries.items[end].found.strength;
                }
                end += 1;
            }
            if let ([first, ..], 1..) =
                (self.anchor(start), common_len(self.anchor(start), self.anchor(end - 1)))
            {
                root.first_byte = [Some(*first); _];
            }
            self.write_node(start, end, 0);
            match (place >> 32) as u32 {
                0 => self.roots.push(root),
                window => self.far_roots.push(FarRoot { window, root, strength }),
            }
            start = end;
        }
        if self.shortcuts.len > 0 {
            self.fill_buckets();
        }
    }

    const fn fill_buckets(&mut self) {
        let (mut bucket, mut start) = (0, 0);
        while bucket <= BUCKETS {
            self.bucket_bounds.push(self.buckets.len as u16);
            let mut number = start;
            while number < self.shortcuts.len
                && self.shortcuts.items[number].first_byte() == bucket / SPREAD
            {
                if self.shortcuts.items[number].may_be_in(bucket) {
                    self.buckets.push(number as u16);
                }
                number += 1;
            }
            bucket += 1;
            if bucket % SPREAD == 0 {
                start = number;
            }
        }
    }

    pub(crate) const fn trie(&self) -> Trie<'_> {
        Trie {
            nodes: self.nodes.as_slice(),
            checks: self.checks.as_slice(),
            roots: self.roots.as_slice(),
            far_roots: self.far_roots.as_slice(),
            shortcuts: self.shortcuts.as_slice(),
            buckets: self.buckets.as_slice(),
            bucket_bounds: self.bucket_bounds.as_slice(),
        }
    }

    const fn anchor(&self, index: usize) -> &'static [u8] {
        self.entries.items[index].signature.anchor
    }

    /// Writes the node for the entries `start..end`, whose first `depth` bytes are already matched.
    const fn write_node(&mut self, mut start: usize, end: usize, depth: usize) {
        assert!(self.anchor(start).len() <= MAX_MAGIC_LEN, "a magic number has at most 63 bytes");
        let fork = common_len(self.anchor(start), self.anchor(end - 1));
        let is_long = self.most_node_len(start, end, depth) >= LONG_SIZE as usize;
        self.nodes.extend(if is_long { &[0, 0] } else { &[0] });
        let body = self.nodes.len;
        self.nodes.push((fork - depth) as u8);
        self.nodes.extend(self.anchor(start).split_at(fork).0.split_at(depth).1);
        while start < end {
            let first = start;
            start += 1;
            if self.anchor(first).len() == fork {
                self.write_leaf(self.entries.items[first]);
                continue;
            }
            while start < end && self.anchor(start)[fork] == self.anchor(first)[fork] {
                start += 1;
            }
            self.write_node(first, start, fork);
        }
        let [high, low] = ((self.nodes.len - body) as u16).to_be_bytes();
        self.nodes.items[body - 1] = low;
        if is_long {
            self.nodes.items[body - 2] = LONG_SIZE | high;
        }
    }

    /// A bound on a node's size, good up to where it needs two bytes: each entry brings its own
    /// path, its leaf, and at most two nodes' headers.
    const fn most_node_len(&self, mut start: usize, end: usize, depth: usize) -> usize {
        let mut len = 0;
        while start < end && len < LONG_SIZE as usize {
            let signature = self.entries.items[start].signature;
            len += signature.anchor.len() - depth + 1 + leaf_len(signature) + 4;
            start += 1;
        }
        len
    }

    const fn write_leaf(&mut self, Entry { signature, found, place }: Entry<'_>) {
        let len = leaf_len(signature);
        assert!(
            len < LONG_SIZE as usize,
            "a signature's further parts hold at most 107 bytes together"
        );
        let [low, high] = found.id.0.to_le_bytes();
        self.nodes.extend(&[len as u8, LEAF | found.flags.0, found.strength, low, high]);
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
            self.add_shortcut(Shortcut::new(signature, found));
        }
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
