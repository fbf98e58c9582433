//! Tables: the formats that a detector knows, with only the signatures and probes that they need.

use crate::format::catalogue::{BY_NUMBER, COUNT, Declaration};
use crate::format::{Format, Id, Probe, Signature};
use crate::magic::{Entry, Flags, Trie, TrieBuilder};
use crate::probe::{PROBES, Runner};

const MAX_CUSTOM_SIGNATURES: usize = 512;
const NAMED_LEN: usize = COUNT / 8 + 1;

/// The formats that a [`Detector`](crate::Detector) knows. Make one with [`table!`](crate::table).
#[derive(Clone, Copy, Debug)]
pub struct Table<'a> {
    pub(super) trie: Trie<'a>,
    /// Indexed by the probe's number, and empty if the table needs none.
    pub(super) probes: &'a [Option<Runner>],
    /// A bit for each built-in format, for sifting what probes find. Empty if none needs sifting.
    named: &'a [u8],
    custom: &'a [Format],
}

/// Compiles a [`Table`] from the built-in formats you name, and signatures of your own.
///
/// The linker drops every other signature, probe and string. A format brings its ancestors along,
/// and a file of a format that is not named gets the nearest ancestor that is, or none.
///
/// ```
/// use peekwise::{CustomFormat, Detector, Format, Signature, Table, table};
///
/// const UPDATE: Format = Format::custom(&CustomFormat::new(0x8000, "update"));
/// static BOOT: Table = table!(
///     &[Format::ELF, Format::GZ],
///     &[(UPDATE, Signature::at(0, b"ACME").range(4, 1..=3))],
/// );
///
/// let detector = Detector::with_table(&BOOT);
/// assert_eq!(detector.detect(b"ACME\x02", &mut []).format(), Some(UPDATE));
/// assert_eq!(detector.detect(b"\x89PNG\r\n\x1a\n", &mut []).format(), None);
/// ```
///
/// Two custom formats with one number do not compile:
///
/// ```compile_fail,E0080
/// # use peekwise::{CustomFormat, Format, Signature, Table, table};
/// const ONE: Format = Format::custom(&CustomFormat::new(0x8000, "one"));
/// const TWO: Format = Format::custom(&CustomFormat::new(0x8000, "two"));
/// static BOTH: Table = table!(&[], &[(ONE, Signature::at(0, b"1")), (TWO, Signature::at(0, b"2"))]);
/// ```
///
/// Both arguments are constant slices, and the second is optional. [`Format::ALL`] names every
/// built-in format. Between equally strong signatures, the format with the higher number wins.
#[macro_export]
macro_rules! table {
    (@copy $part:ident) => {
        &const { PEEKWISE_DRAFT.$part.first_chunk::<{ PEEKWISE_DRAFT.$part.len() }>().copied().unwrap() }
    };
    ($formats:expr $(,)?) => {
        $crate::table!($formats, &[])
    };
    ($formats:expr, $signatures:expr $(,)?) => {{
        const PEEKWISE_SIGNATURES: &[($crate::Format, $crate::Signature)] = $signatures;
        // The draft has room for any table. Only copies of the parts in use reach the program.
        #[allow(long_running_const_eval)]
        const PEEKWISE_ROOM: &$crate::__Draft<'static> =
            &$crate::__Draft::new($formats, PEEKWISE_SIGNATURES);
        const PEEKWISE_DRAFT: $crate::__Parts<'static> = PEEKWISE_ROOM.parts();
        const {
            $crate::__Parts {
                nodes: $crate::table!(@copy nodes),
                checks: $crate::table!(@copy checks),
                roots: $crate::table!(@copy roots),
                far_roots: $crate::table!(@copy far_roots),
                shortcuts: $crate::table!(@copy shortcuts),
                buckets: $crate::table!(@copy buckets),
                bucket_bounds: $crate::table!(@copy bucket_bounds),
                probes: $crate::table!(@copy probes),
                named: $crate::table!(@copy named),
                custom: $crate::table!(@copy custom),
            }
            .table()
        }
    }};
}

pub(super) static BUILT_IN: Table<'static> = table!(Format::ALL);

/// A table's slices, for `table!` to copy.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "only `table!` names it")]
pub struct Parts<'a> {
    pub nodes: &'a [u8],
    pub checks: &'a [crate::format::signature::Check],
    pub roots: &'a [crate::magic::Root],
    pub far_roots: &'a [crate::magic::FarRoot],
    pub shortcuts: &'a [crate::magic::Shortcut],
    pub buckets: &'a [u16],
    pub bucket_bounds: &'a [u16],
    pub probes: &'a [Option<Runner>],
    pub named: &'a [u8],
    pub custom: &'a [Format],
}

impl<'a> Parts<'a> {
    /// Joins the slices.
    #[must_use]
    pub const fn table(self) -> Table<'a> {
        let Self {
            nodes,
            checks,
            roots,
            far_roots,
            shortcuts,
            buckets,
            bucket_bounds,
            probes,
            named,
            custom,
        } = self;
        Table {
            trie: Trie { nodes, checks, roots, far_roots, shortcuts, buckets, bucket_bounds },
            probes,
            named,
            custom,
        }
    }
}

/// A table under construction.
#[derive(Debug)]
pub struct Draft<'a> {
    trie: TrieBuilder<'a>,
    probes: [Option<Runner>; PROBES.len()],
    has_probes: bool,
    named: [u8; NAMED_LEN],
    custom: [Format; MAX_CUSTOM_SIGNATURES],
    custom_count: usize,
}

impl<'a> Draft<'a> {
    /// Compiles the table.
    #[must_use]
    pub const fn new(formats: &[Format], signatures: &'a [(Format, Signature)]) -> Self {
        let mut draft = Self {
            trie: TrieBuilder::new(),
            probes: [None; PROBES.len()],
            has_probes: false,
            named: [0; NAMED_LEN],
            custom: [Format::built_in(Id::NONE); MAX_CUSTOM_SIGNATURES],
            custom_count: 0,
        };
        each!(format in formats => draft.name(*format));
        each!(format in BY_NUMBER => draft.add_built_in(format));
        each!(pair in signatures => draft.add_custom(pair.0, &pair.1));
        draft.trie.compile();
        draft
    }

    /// The parts in use.
    #[must_use]
    pub const fn parts(&self) -> Parts<'_> {
        let Trie { nodes, checks, roots, far_roots, shortcuts, buckets, bucket_bounds } =
            self.trie.trie();
        let mut names_all = true;
        each!(format in Format::ALL => names_all &= has_bit(&self.named, format.number));
        let probes: &[_] = if self.has_probes { &self.probes } else { &[] };
        let named: &[_] = if self.has_probes && !names_all { &self.named } else { &[] };
        Parts {
            nodes,
            checks,
            roots,
            far_roots,
            shortcuts,
            buckets,
            bucket_bounds,
            probes,
            named,
            custom: self.custom.split_at(self.custom_count).0,
        }
    }

    const fn name(&mut self, format: Format) {
        assert!(
            format.custom.is_none(),
            "a custom format goes in the second list, with its signature"
        );
        let mut id = format.number;
        while id.0 != Id::NONE.0 {
            let declaration = &BY_NUMBER[id.0 as usize - 1];
            self.named[id.0 as usize / 8] |= 1 << (id.0 % 8);
            each!(probe in PROBES => if declaration.probes >> probe.0 as u32 & 1 == 1 {
                (self.probes[probe.0 as usize], self.has_probes) = (Some(probe.1), true);
            });
            id = declaration.parent;
        }
    }

    const fn add_built_in(&mut self, format: &Declaration) {
        let is_named = has_bit(&self.named, format.number);
        each!(signature in format.signatures => {
            let mut flags = if signature.yields { Flags::YIELDS } else { 0 };
            if format.binary && signature.could_be_text() {
                flags |= Flags::NEEDS_BINARY;
            }
            let mut is_wanted = is_named;
            if let Some(probe) = signature.probe && self.probes[probe as usize].is_some() {
                assert!((probe as u8) < Flags::PROBE, "a signature can open one of 15 probes");
                let is_tentative = format.probes >> probe as u32 & 1 == 1;
                flags |= (probe as u8 + 1) | if is_tentative { Flags::TENTATIVE } else { 0 };
                is_wanted = true;
            }
            if is_wanted {
                self.trie.insert(Entry::new(signature, format.number, Flags(flags)));
            }
        });
    }

    const fn add_custom(&mut self, format: Format, signature: &'a Signature) {
        if format.custom.is_some() {
            assert!(
                self.custom_count < MAX_CUSTOM_SIGNATURES,
                "a table holds 512 custom signatures"
            );
            each!(earlier in self.custom.split_at(self.custom_count).0 => assert!(
                earlier.number.0 != format.number.0 || earlier.id().eq_ignore_ascii_case(format.id()),
                "two custom formats have one number",
            ));
            self.custom[self.custom_count] = format;
            self.custom_count += 1;
        }
        self.trie.insert(Entry::new(signature, format.number, Flags(0)));
    }
}

#[inline]
const fn has_bit(bits: &[u8], id: Id) -> bool {
    let index = id.0 as usize / 8;
    index < bits.len() && bits[index] >> (id.0 % 8) & 1 == 1
}

impl Table<'_> {
    /// Whether the first window always settles it. For a constant table the compiler knows, and
    /// drops the rest of the detector.
    #[inline(always)]
    pub(super) fn is_shallow(&self) -> bool {
        self.probes.is_empty() && self.trie.far_roots.is_empty()
    }

    #[inline]
    pub(super) fn probe(&self, number: usize) -> Option<&Runner> {
        self.probes.get(number)?.as_ref()
    }

    /// The probes that run on whatever no signature has matched, in order.
    pub(super) const FALLBACKS: core::ops::Range<usize> = Probe::Text as usize..PROBES.len();

    /// What a probe found, or its nearest ancestor that this table names.
    #[inline]
    pub(super) fn nearest_named(&self, mut id: Id) -> Id {
        while !self.named.is_empty() && id != Id::NONE && !has_bit(self.named, id) {
            id = id.parent();
        }
        id
    }

    #[inline]
    pub(super) fn format(&self, id: Id) -> Format {
        let custom = self.custom.iter().find(|format| format.number == id);
        custom.copied().unwrap_or(Format::built_in(id))
    }
}
