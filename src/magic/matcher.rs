//! Walks the trie. Every move goes forward in the nodes, so every loop ends.

use super::*;
use crate::field::{byte, has, holds_binary, le16};
use crate::format::WINDOW_LEN;
use crate::slices::tail;

impl Trie<'_> {
    /// The best match in the input's first window.
    #[inline(always)]
    pub(crate) fn match_head(&self, head: &[u8]) -> Match {
        let mut best = Match::NONE;
        let mut roots = self.roots;
        // Unrolled over a constant table and a full window, ruling out a root is one bit test.
        if !crate::COMPACT
            && let Some(head) = head.first_chunk::<WINDOW_LEN>()
        {
            macro_rules! unrolled {
                ($($root:ident)*) => {$(
                    if let [$root, rest @ ..] = roots {
                        self.match_root($root, head, &mut best);
                        roots = rest;
                    }
                )*};
            }
            unrolled!(a b c d e f g h i j k l m n o p);
        }
        for root in roots {
            self.match_root(root, head, &mut best);
        }
        best
    }

    #[inline(always)]
    pub(crate) fn match_root(&self, root: &Root, window: &[u8], best: &mut Match) {
        if crate::COMPACT || root.first_bytes >> (byte(window, root.offset.into()) & 31) & 1 == 1 {
            self.descend(root, window, best);
        }
    }

    #[inline(never)]
    fn descend(&self, root: &Root, window: &[u8], best: &mut Match) -> Option<()> {
        let mut input = window.get(root.offset.into()..)?;
        let mut position = root.node;
        loop {
            let (&header, node) = self.nodes.get(position.into()..)?.split_first()?;
            let (path, mut node) = node.split_at_checked((header & PATH_LEN).into())?;
            if !has(input, 0, path) {
                return None;
            }
            let mut more_leaves = header & HAS_LEAVES != 0;
            while more_leaves {
                let (&header, rest) = node.split_first()?;
                let leaf;
                (leaf, node) = rest.split_at_checked((header & LEAF_LEN).into())?;
                more_leaves = header & MORE_LEAVES != 0;
                self.try_leaf(leaf, window, best);
            }
            if header & HAS_CHILDREN == 0 {
                return None;
            }
            let next;
            (next, input) = tail(input, path.len()).split_first()?;
            position = child(node, *next)?;
        }
    }

    #[inline]
    fn try_leaf(&self, leaf: &[u8], window: &[u8], best: &mut Match) -> Option<()> {
        let (&[strength, low, high, flags], mut tests) = leaf.split_first_chunk()?;
        let found =
            Match { id: Id(u16::from_le_bytes([low, high])), strength, flags: Flags(flags) };
        if found.rank() <= best.rank() {
            return None;
        }
        while let [header, operand, rest @ ..] = tests {
            let offset = usize::from(header & TEST_OFFSET_HIGH) << 3 | usize::from(*operand);
            let operands;
            (operands, tests) = rest.split_at_checked((header & TEST_LEN).into())?;
            let passed = match (header & TEST_KIND, operands) {
                (TEST_BYTES, _) => has(window, offset, operands),
                (TEST_RANGE, &[min, max]) => (min..=max).contains(window.get(offset)?),
                (TEST_BITS, &[mask, value]) => window.get(offset)? & mask == value,
                _ => self.checks.get(offset)?(window),
            };
            if !passed {
                return None;
            }
        }
        if !found.flags.has(Flags::NEEDS_BINARY) || holds_binary(window) {
            *best = found;
        }
        Some(())
    }
}

impl Match {
    fn rank(self) -> u32 {
        u32::from(self.strength) << 16 | u32::from(self.id.0)
    }
}

#[inline]
fn child(children: &[u8], next: u8) -> Option<u16> {
    let (&last, rest) = children.split_first()?;
    let count = usize::from(last) + 1;
    let (index, keys_len) = if count > SPARSE_CHILDREN {
        (usize::from(*rest.get(usize::from(next))?), 256)
    } else {
        (rest.iter().take(count).position(|&key| key == next)?, count)
    };
    (index < count).then(|| le16(rest, keys_len + 2 * index))
}
