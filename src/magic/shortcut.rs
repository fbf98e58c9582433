//! On hosts, a faster way through the tree for offset 0, where most magic numbers stand: the first
//! byte picks a few signatures, and each is compared with sixteen bytes at once.

use super::{Flags, Match, Trie};
use crate::field::holds_binary;
use crate::format::signature::{Signature, Test};

pub(super) const WORD_LEN: usize = 16;

/// What is left to do once a shortcut's bits match.
#[derive(Clone, Copy, Debug)]
enum Rest {
    Nothing,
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
    pub(super) found: Match,
    rest: Rest,
}

impl Shortcut {
    pub(super) const UNUSED: Self =
        Self { mask: 0, value: 0, found: Match::NONE, rest: Rest::Nothing };

    pub(super) const fn new(signature: &Signature, found: Match, leaf: u16) -> Self {
        let mut shortcut = Self { found, ..Self::UNUSED };
        let mut is_all = signature.check.is_none();
        let has_anchor = shortcut.fix_bytes(0, signature.anchor);
        each!(part in signature.parts() => is_all &= match part.test {
            Test::Bytes(bytes) => shortcut.fix_bytes(part.offset as usize, bytes),
            Test::Bits { mask, value } => shortcut.fix(part.offset as usize, mask, value),
            Test::Range { .. } => false,
        });
        shortcut.rest = match (has_anchor, is_all) {
            (true, true) => Rest::Nothing,
            (true, false) => Rest::Leaf(leaf),
            (false, _) => Rest::Tree,
        };
        shortcut
    }

    pub(super) const fn first_byte(&self) -> u8 {
        self.value as u8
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
            self.mask |= (mask as u128) << (8 * at);
            self.value |= (value as u128) << (8 * at);
        }
        fits
    }
}

impl Trie<'_> {
    /// The best match of the first root, if shortcuts can tell.
    #[inline(always)]
    pub(super) fn take_shortcut(&self, head: &[u8]) -> Option<Match> {
        let word: &[u8; WORD_LEN] = head.first_chunk()?;
        let &[start, end] = self.shortcut_bounds.get(usize::from(word[0])..)?.first_chunk()?;
        let word = u128::from_le_bytes(*word);
        // The strongest come first, so the first to match is the best.
        for shortcut in self.shortcuts.get(start.into()..end.into())? {
            if word & shortcut.mask != shortcut.value {
                continue;
            }
            let passed = match shortcut.rest {
                Rest::Nothing => true,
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
