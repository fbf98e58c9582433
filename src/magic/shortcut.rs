//! On hosts, a faster way through the tree for offset 0, where most magic numbers stand: the first
//! four bytes pick a bucket of a few signatures, and each is compared with sixteen bytes at once.

use super::{Flags, Match, Trie};
use crate::field::{byte, holds_binary};
use crate::format::signature::{Check, Signature, Test};

const WORD_LEN: usize = 16;
/// The buckets for one first byte.
pub(super) const SPREAD: usize = 16;
pub(super) const BUCKETS: usize = 256 * SPREAD;

const fn bucket(word: u128) -> usize {
    let lead = word as u32;
    (lead & 0xff) as usize * SPREAD + (lead >> 8 ^ lead >> 16 ^ lead >> 24) as usize % SPREAD
}

/// What is left to do once a shortcut's bits match.
#[derive(Clone, Copy, Debug)]
enum Rest {
    Nothing,
    Check(Check),
    /// Run the tests of the leaf at this position.
    Leaf(u16),
    /// The magic number is longer than a word, so walk the tree after all.
    Tree,
}

/// The bits that a signature fixes in the input's first sixteen bytes.
#[derive(Clone, Copy, Debug)]
pub struct Shortcut {
    mask: u128,
    value: u128,
    /// The input has to be this long, for the word's zero padding not to count.
    len: u8,
    /// One range that the byte at `range_at` has to lie in: its start, and its length less one.
    range_at: u8,
    range: [u8; 2],
    pub(super) found: Match,
    rest: Rest,
}

impl Shortcut {
    pub(super) const UNUSED: Self = Self {
        mask: 0,
        value: 0,
        len: 0,
        range_at: 0,
        range: [0, u8::MAX],
        found: Match::NONE,
        rest: Rest::Nothing,
    };

    pub(super) const fn new(signature: &Signature, found: Match, leaf: u16) -> Self {
        let mut shortcut = Self { found, ..Self::UNUSED };
        let mut is_all = true;
        let has_anchor = shortcut.fix_bytes(0, signature.anchor);
        each!(part in signature.parts() => is_all &= match part.test {
            Test::Bytes(bytes) => shortcut.fix_bytes(part.offset as usize, bytes),
            Test::Bits { mask, value } => shortcut.fix(part.offset as usize, mask, value),
            Test::Range { min, max } => shortcut.limit(part.offset as usize, min, max),
        });
        shortcut.rest = match (has_anchor, is_all, signature.check) {
            (true, true, None) => Rest::Nothing,
            (true, true, Some(check)) => Rest::Check(check),
            (true, false, _) => Rest::Leaf(leaf),
            (false, ..) => Rest::Tree,
        };
        shortcut
    }

    pub(super) const fn first_byte(&self) -> usize {
        self.value as u8 as usize
    }

    /// Whether a match could fall into this one of its first byte's buckets.
    pub(super) const fn may_be_in(&self, wanted: usize) -> bool {
        self.mask as u32 != u32::MAX || bucket(self.value) == wanted
    }

    const fn fix_bytes(&mut self, mut at: usize, bytes: &[u8]) -> bool {
        let mut is_all = true;
        each!(byte in bytes => {
            is_all &= self.fix(at, 0xff, *byte);
            at += 1;
        });
        is_all
    }

    /// Whether the word could take the condition: it has to lie within it, on bits still free.
    const fn fix(&mut self, at: usize, mask: u8, value: u8) -> bool {
        let fits = at < WORD_LEN && (self.mask >> (8 * at)) as u8 & mask == 0;
        if fits {
            self.reach(at);
            self.mask |= (mask as u128) << (8 * at);
            self.value |= (value as u128) << (8 * at);
        }
        fits
    }

    const fn limit(&mut self, at: usize, min: u8, max: u8) -> bool {
        let fits = at < u8::MAX as usize && min <= max && self.range[1] == u8::MAX;
        if fits {
            self.reach(at);
            (self.range_at, self.range) = (at as u8, [min, max - min]);
        }
        fits
    }

    const fn reach(&mut self, at: usize) {
        if at >= self.len as usize {
            self.len = at as u8 + 1;
        }
    }
}

impl Trie<'_> {
    /// The best match of the first root, if shortcuts can tell.
    #[inline(always)]
    pub(super) fn take_shortcut(&self, head: &[u8]) -> Option<Match> {
        let word = match head.first_chunk() {
            Some(word) => u128::from_le_bytes(*word),
            None => padded(head),
        };
        let &[start, end] = self.bucket_bounds.get(bucket(word)..)?.first_chunk()?;
        // The strongest come first, so the first to match is the best.
        for &number in self.buckets.get(start.into()..end.into())? {
            let shortcut = self.shortcuts.get(usize::from(number))?;
            if word & shortcut.mask != shortcut.value
                || head.len() < shortcut.len.into()
                || byte(head, shortcut.range_at.into()).wrapping_sub(shortcut.range[0])
                    > shortcut.range[1]
            {
                continue;
            }
            let passed = match shortcut.rest {
                Rest::Nothing => true,
                Rest::Check(check) => check(head),
                Rest::Leaf(tests) => self.passes_tests_at(tests, head),
                Rest::Tree => return None,
            };
            if passed && (!shortcut.found.flags.has(Flags::NEEDS_BINARY) || holds_binary(head)) {
                return Some(shortcut.found);
            }
        }
        Some(Match::NONE)
    }
}

#[cold]
fn padded(head: &[u8]) -> u128 {
    let mut word = [0; WORD_LEN];
    crate::slices::copy_prefix(&mut word, head);
    u128::from_le_bytes(word)
}
