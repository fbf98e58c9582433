//! Walks the trie. Every move goes forward in the nodes, so every loop ends.

use super::*;
use crate::field::{byte, has, holds_binary, le16};
use crate::format::WINDOW_LEN;
use crate::slices::{prefix, tail};

impl Trie<'_> {
    /// The best match in the input's first window.
    #[inline(always)]
    pub(crate) fn match_head(&self, head: &[u8]) -> Match {
        if crate::COMPACT {
            return self
                .roots
                .iter()
                .fold(Match::NONE, |best, root| self.descend(root, head, best));
        }
        let Some((first, others)) = self.roots.split_first() else { return Match::NONE };
        let best =
            self.take_shortcut(head).unwrap_or_else(|| self.match_root(first, head, Match::NONE));
        match head.first_chunk::<WINDOW_LEN>() {
            Some(head) => self.match_unrolled(others, head, best),
            None => self.match_unrolled(others, head, best),
        }
    }

    /// Unrolled over a constant table and a full window, ruling out a root is one bit test.
    #[inline(always)]
    fn match_unrolled(&self, mut roots: &[Root], head: &[u8], mut best: Match) -> Match {
        macro_rules! unrolled {
            ($($root:ident)*) => {$(
                if let [$root, rest @ ..] = roots {
                    (best, roots) = (self.match_root($root, head, best), rest);
                }
            )*};
        }
        unrolled!(a b c d e f g h i j k l m n o p);
        roots.iter().fold(best, |best, root| self.match_root(root, head, best))
    }

    /// The better of `best` and the root's best match.
    #[inline(always)]
    pub(crate) fn match_root(&self, root: &Root, window: &[u8], best: Match) -> Match {
        let offset = usize::from(root.offset);
        let mut sets = root.leading_bytes.iter().enumerate();
        if offset <= window.len()
            && sets.all(|(at, set)| set >> (byte(window, offset + at) & 63) & 1 == 1)
        {
            return self.descend(root, window, best);
        }
        best
    }

    #[inline(never)]
    fn descend(&self, root: &Root, window: &[u8], mut best: Match) -> Match {
        let mut input = window.get(root.offset.into()..);
        let mut node = tail(self.nodes, root.node.into());
        while let (Some(bytes), [header, rest @ ..]) = (input, node) {
            let path = prefix(rest, (header & PATH_LEN).into());
            if !has(bytes, 0, path) {
                break;
            }
            node = tail(rest, path.len());
            let mut more_leaves = header & HAS_LEAVES != 0;
            while more_leaves && let &[header, strength, low, high, flags, ..] = node {
                let found = Match {
                    id: Id(u16::from_le_bytes([low, high])),
                    strength,
                    flags: Flags(flags),
                };
                if found.rank() > best.rank()
                    && self.passes_tests(node, window)
                    && (!found.flags.has(Flags::NEEDS_BINARY) || holds_binary(window))
                {
                    best = found;
                }
                (more_leaves, node) =
                    (header & MORE_LEAVES != 0, tail(node, (header & LEAF_LEN).into()));
            }
            let (true, Some(&next)) = (header & HAS_CHILDREN != 0, bytes.get(path.len())) else {
                break;
            };
            node = child(node, next).map_or(&[], |position| tail(self.nodes, position.into()));
            input = bytes.get(path.len() + 1..);
        }
        best
    }

    #[inline]
    pub(super) fn passes_tests_at(&self, leaf: u16, window: &[u8]) -> bool {
        self.passes_tests(tail(self.nodes, leaf.into()), window)
    }

    fn passes_tests(&self, leaf: &[u8], window: &[u8]) -> bool {
        let mut tests = tail(prefix(leaf, (byte(leaf, 0) & LEAF_LEN).into()), LEAF_TESTS);
        while let [header, operand, rest @ ..] = tests {
            let offset = usize::from(header & TEST_OFFSET_HIGH) << 3 | usize::from(*operand);
            let operands = prefix(rest, (header & TEST_LEN).into());
            let passed = match (operands, window.get(offset)) {
                ([], _) => self.checks.get(offset).is_some_and(|check| check(window)),
                (&[min, max], Some(byte)) if header & TEST_RANGE != 0 => (min..=max).contains(byte),
                (&[mask, value], Some(byte)) if header & TEST_BITS != 0 => byte & mask == value,
                _ => has(window, offset, operands),
            };
            if !passed {
                return false;
            }
            tests = tail(rest, operands.len());
        }
        true
    }
}

#[inline]
fn child(children: &[u8], next: u8) -> Option<u16> {
    let (&last, rest) = children.split_first()?;
    let count = usize::from(last) + 1;
    let (index, keys_len) = if count > SPARSE_CHILDREN {
        (usize::from(*rest.get(usize::from(next))?), 256)
    } else {
        (prefix(rest, count).iter().position(|&key| key == next)?, count)
    };
    (index < count).then(|| le16(rest, keys_len + 2 * index))
}
