//! Signatures compiled into a trie, and its matcher.
//!
//! There is one tree for each offset at which a magic number stands. Paths without a fork are stored
//! as one node, and all nodes lie in one byte string, each holding its leaves and then its children:
//!
//! ```text
//! node  size, path length, path, leaves, nodes
//! leaf  size, LEAF | flags, strength, format number (2), tests
//! test  kind | high bit of the offset | length, offset, operands
//! size  how many bytes follow, in one byte or with LONG_SIZE in two
//! ```

mod build;
mod matcher;
mod shortcut;

pub(crate) use build::{Entry, TrieBuilder};
pub(crate) use shortcut::Shortcut;

use crate::format::Id;
use crate::format::signature::Check;

const LONG_SIZE: u8 = 0x80;
const LEAF: u8 = 0x80;
const LEAF_HEADER_LEN: usize = 4;
const MAX_MAGIC_LEN: usize = 63;

const FILTER_LEN: usize = if crate::COMPACT { 0 } else { 4 };

const TEST_BYTES: u8 = 0x00;
const TEST_RANGE: u8 = 0x40;
const TEST_BITS: u8 = 0x80;
/// Known by having no operands. In place of an offset it has the number of a function.
const TEST_CHECK: u8 = 0x00;
const TEST_OFFSET_HIGH: u8 = 0x20;
const TEST_LEN: u8 = 0x1f;

/// What a match means beyond its format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flags(pub(crate) u8);

impl Flags {
    /// One more than the number of the probe to start, or 0.
    pub(crate) const PROBE: u8 = 0x0f;
    /// Only the probe can say whether the format is right.
    pub(crate) const TENTATIVE: u8 = 0x10;
    /// Stronger signatures further in are still to be tried.
    pub(crate) const YIELDS: u8 = 0x20;
    /// Text could hold the signature, so the window must hold a byte that text does not.
    pub(crate) const NEEDS_BINARY: u8 = 0x40;

    pub(crate) const fn probe(self) -> Option<usize> {
        ((self.0 & Self::PROBE) as usize).checked_sub(1)
    }

    pub(crate) const fn has(self, flag: u8) -> bool {
        self.0 & flag != 0
    }
}

/// The best signature so far. A higher strength wins, and then a higher format number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(4))]
pub(crate) struct Match {
    pub(crate) id: Id,
    pub(crate) strength: u8,
    pub(crate) flags: Flags,
}

impl Match {
    pub(crate) const NONE: Self = Self { id: Id::NONE, strength: 0, flags: Flags(0) };

    const fn rank(self) -> u32 {
        (self.strength as u32) << 16 | self.id.0 as u32
    }
}

/// The tree for one offset.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    offset: u16,
    node: u16,
    /// The bytes that can stand at the offset and after it, a bit for each value of their low six
    /// bits. Most inputs fail this, which spares them the walk.
    leading_bytes: [u64; FILTER_LEN],
    /// The first byte, if all its magic numbers agree on one.
    first_byte: [Option<u8>; FILTER_LEN / 4],
}

/// A tree for a window other than the input's first.
#[derive(Clone, Copy, Debug)]
pub struct FarRoot {
    /// Where the window starts, or [`FarRoot::TRAILER`].
    pub(crate) window: u32,
    pub(crate) root: Root,
    /// The strength of its strongest signature.
    pub(crate) strength: u8,
}

impl FarRoot {
    pub(crate) const TRAILER: u32 = u32::MAX;
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Trie<'a> {
    pub(crate) nodes: &'a [u8],
    pub(crate) checks: &'a [Check],
    pub(crate) roots: &'a [Root],
    /// These three are empty on bare metal.
    pub(crate) shortcuts: &'a [Shortcut],
    /// The numbers of bucket `n`'s shortcuts lie between bounds `n` and `n + 1`.
    pub(crate) buckets: &'a [u16],
    pub(crate) bucket_bounds: &'a [u16],
    /// In the order of their windows.
    pub(crate) far_roots: &'a [FarRoot],
}
