//! The detector proper. It does no I/O: given a window of the input, it answers or asks for another.
//!
//! Each stage asks for a range and gets exactly that range, however much more the window holds.
//! Whether a range can be had depends only on the [`Access`] and on the ranges before it. That is why
//! one kind of access gives one answer however the bytes arrive.

use super::{Detection, Detector, Table, Verdict};
use crate::format::{Format, Id, WINDOW_LEN};
use crate::magic::{FarRoot, Flags, Match};
use crate::probe::{Memory, Next, Step};
use crate::slices::{prefix, saturate, tail};

const WINDOW: u64 = WINDOW_LEN as u64;
const UNKNOWN: u64 = u64::MAX;
/// The most windows that one detector function gets.
const MAX_FUNCTION_STEPS: u32 = 64;

/// Which ranges of the input a driver can serve.
#[derive(Clone, Copy)]
pub(super) struct Access {
    /// The length, if the input can be read in any order.
    length: Option<u64>,
    /// Nothing from here on can be had.
    limit: u64,
    /// Only this many bytes before the furthest one asked for can still be had.
    lookback: u64,
}

impl Access {
    pub(super) const fn random(length: u64) -> Self {
        Self { length: Some(length), limit: u64::MAX, lookback: u64::MAX }
    }

    pub(super) const fn prefix(len: usize) -> Self {
        Self { length: None, limit: len as u64, lookback: u64::MAX }
    }

    /// Forward through a ring, which keeps half of itself for looking back. One that cannot hold a
    /// window is of use only for the first bytes.
    pub(super) fn forward(capacity: usize, budget: u64) -> Self {
        match capacity {
            ..WINDOW_LEN => Self { limit: budget.min(capacity as u64), ..Self::prefix(0) },
            _ => Self {
                length: None,
                limit: budget,
                lookback: (capacity / 2).max(WINDOW_LEN) as u64,
            },
        }
    }

    pub(super) const fn length(&self) -> Option<u64> {
        self.length
    }

    pub(super) const fn is_random(&self) -> bool {
        self.length.is_some()
    }

    /// The first byte that has to be kept once the bytes up to `end` are asked for.
    pub(super) const fn keep_from(&self, end: u64) -> u64 {
        end.saturating_sub(self.lookback)
    }
}

/// Bytes of the input that a driver has at hand.
#[derive(Clone, Copy)]
pub(super) struct Window<'a> {
    pub(super) offset: u64,
    pub(super) bytes: &'a [u8],
    /// The input ends with these bytes.
    pub(super) ends: bool,
}

/// The range that the next window has to hold, unless the input ends first.
#[derive(Clone, Copy)]
pub(super) struct Need {
    pub(super) start: u64,
    pub(super) end: u64,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// The detector function with this number, counting those that go before and then the others.
    Function(usize),
    Head,
    Probe(u8),
    Far(usize),
    /// Striding to the end of a stream, for the sake of this root's trailer.
    FindEnd(usize),
    Done,
}

#[derive(Clone)]
pub(super) struct Machine {
    pub(super) access: Access,
    stage: Stage,
    offset: u64,
    len: u16,
    steps: u32,
    furthest: u64,
    /// The length, or [`UNKNOWN`].
    end: u64,
    /// The answer so far.
    best: Match,
    /// What a detector function said.
    custom: Option<Format>,
    /// The last range was cut short by the access rather than by the end of the input.
    is_cut: bool,
    /// Everything asked for could be had.
    is_complete: bool,
}

impl Machine {
    #[inline]
    pub(super) const fn new(access: Access) -> Self {
        Self {
            access,
            stage: Stage::Function(0),
            offset: 0,
            len: WINDOW_LEN as u16,
            steps: 0,
            furthest: 0,
            end: if let Some(length) = access.length { length } else { UNKNOWN },
            best: Match::NONE,
            custom: None,
            is_cut: false,
            is_complete: true,
        }
    }

    /// Spares matching the first window again.
    #[inline]
    pub(super) fn resume(&mut self, table: &Table<'_>, head: Option<Match>) {
        if let Some(head) = head {
            self.furthest = WINDOW;
            self.take_head(table, head);
        }
    }

    /// Makes the input seem to stop after `len` bytes without ending there.
    pub(super) fn cut_at(&mut self, len: u64) {
        self.access.limit = self.access.limit.min(len);
    }

    pub(super) fn advance(
        &mut self,
        detector: &Detector<'_>,
        window: &Window<'_>,
        memory: &mut Memory,
        scratch: &mut [u8],
    ) -> Result<Detection, Need> {
        let table = detector.table;
        loop {
            match self.stage {
                Stage::Done => break,
                Stage::Probe(number) => self.run_probe(table, number, window, memory, scratch)?,
                Stage::Function(index) if detector.function(index).is_none() => {
                    self.stage = Stage::Head
                }
                stage => match (self.fetch(window)?, stage) {
                    (None, _) => self.abandon_stage(table),
                    (Some(bytes), Stage::Function(index)) => {
                        self.run_function(detector, index, bytes)
                    }
                    (Some(bytes), Stage::Far(index)) => {
                        if let Some(far) = table.trie.far_roots.get(index) {
                            self.best = table.trie.match_root(&far.root, bytes, self.best);
                        }
                        self.next_stage(table);
                    }
                    (Some(_), Stage::FindEnd(index)) => self.enter_far(table, index),
                    (Some(bytes), _) => self.take_head(table, table.trie.match_head(bytes)),
                },
            }
        }
        let held_back = self.custom.filter(|_| self.best.id == Id::NONE);
        Ok(Detection::new(
            held_back.unwrap_or_else(|| table.format(self.best.id)),
            self.is_complete,
        ))
    }

    /// The range that the stage asked for, or `None` if nothing of it is to be had.
    fn fetch<'w>(&mut self, window: &Window<'w>) -> Result<Option<&'w [u8]>, Need> {
        let wanted_end = self.offset.saturating_add(self.len.into());
        // A function must not push the input's start out of reach of those that come after it.
        let is_function = matches!(self.stage, Stage::Function(_));
        let limit = if is_function {
            self.access.limit.min(self.access.lookback)
        } else {
            self.access.limit
        };
        let end = wanted_end.min(limit).min(self.end);
        let start = self.offset.min(end);
        let mut bytes: &[u8] = &[];
        if start < end || (self.end == UNKNOWN && end > self.furthest) {
            if start < self.access.keep_from(self.furthest) {
                return Ok(None);
            }
            let window_end = window.offset.saturating_add(window.bytes.len() as u64);
            if start < window.offset || (end > window_end && !window.ends) {
                return Err(Need { start, end });
            }
            if end > window_end {
                self.end = window_end;
            }
            self.furthest = self.furthest.max(end);
            bytes =
                prefix(tail(window.bytes, saturate(start - window.offset)), (end - start) as usize);
        }
        self.is_cut = wanted_end > limit && self.end > limit;
        self.is_complete &= !self.is_cut;
        Ok(Some(bytes).filter(|bytes| !(self.is_cut && bytes.is_empty())))
    }

    fn run_probe(
        &mut self,
        table: &Table<'_>,
        number: u8,
        window: &Window<'_>,
        memory: &mut Memory,
        scratch: &mut [u8],
    ) -> Result<(), Need> {
        let mut step = Step {
            offset: 0,
            bytes: &[],
            length: self.access.length,
            guess: self.best.id,
            scratch,
        };
        let mut found = None;
        while let Some(probe) = table.probe(number)
            && self.steps < probe.max_steps
            && let Some(bytes) = self.fetch(window)?
        {
            (step.offset, step.bytes) = (self.offset, bytes);
            let next = probe.step(memory, &mut step);
            (self.steps, self.best.id) = (self.steps + 1, step.guess);
            match next {
                Next::Read(offset, len) => {
                    (self.offset, self.len) = (offset, len);
                    continue;
                }
                Next::Found(id) => found = Some(id),
                Next::Short(id) => found = Some(id).filter(|_| !self.is_cut),
                Next::GiveUp => {}
            }
            break;
        }
        self.is_complete &= found.is_some();
        self.best.id = table.nearest_named(found.unwrap_or(step.guess));
        self.next_stage(table);
        Ok(())
    }

    fn run_function(&mut self, detector: &Detector<'_>, index: usize, bytes: &[u8]) {
        self.steps += 1;
        match detector.function(index).map(|function| function(self.offset, bytes)) {
            Some(Verdict::Read(offset)) if self.steps < MAX_FUNCTION_STEPS => self.offset = offset,
            Some(Verdict::Read(_)) => self.abandon_stage(detector.table),
            // Those that go after run first too, while a stream's start is still at hand. Their
            // answer is held back, and given if the table has none.
            Some(Verdict::Found(format)) => {
                self.custom = Some(format);
                self.enter(
                    if index < detector.before.len() { Stage::Done } else { Stage::Head },
                    0,
                );
            }
            _ => self.next_stage(detector.table),
        }
    }

    #[inline]
    fn take_head(&mut self, table: &Table<'_>, head: Match) {
        (self.stage, self.best) = (Stage::Head, head);
        if head.flags.has(Flags::TENTATIVE) {
            self.best.id = Id::NONE;
        }
        match head.flags.probe() {
            Some(number) => self.enter(Stage::Probe(number), 0),
            None => self.next_stage(table),
        }
    }

    fn enter(&mut self, stage: Stage, offset: u64) {
        (self.stage, self.offset, self.len, self.steps) = (stage, offset, WINDOW_LEN as u16, 0);
    }

    fn abandon_stage(&mut self, table: &Table<'_>) {
        self.is_complete = false;
        self.next_stage(table);
    }

    #[inline]
    fn next_stage(&mut self, table: &Table<'_>) {
        let next_fallback = match self.stage {
            Stage::Function(index) => return self.enter(Stage::Function(index + 1), 0),
            Stage::Far(index) | Stage::FindEnd(index) => return self.enter_far(table, index + 1),
            Stage::Probe(number) => Table::FALLBACKS.start.max(number + 1),
            Stage::Head | Stage::Done => Table::FALLBACKS.start,
        };
        if self.best.id != Id::NONE {
            return if self.best.flags.has(Flags::YIELDS) {
                self.enter_far(table, 0)
            } else {
                self.stage = Stage::Done
            };
        }
        self.best = Match::NONE;
        match (next_fallback..Table::FALLBACKS.end).find(|&number| table.probe(number).is_some()) {
            Some(number) => self.enter(Stage::Probe(number), 0),
            None => self.enter_far(table, 0),
        }
    }

    /// Goes on with the first root from `from` on that could still beat the best match.
    fn enter_far(&mut self, table: &Table<'_>, from: usize) {
        self.stage = Stage::Done;
        for (index, far) in table.trie.far_roots.iter().enumerate().skip(from) {
            match (far.window, self.end) {
                _ if far.strength < self.best.strength => {}
                // Each stride has to leave a trailer's worth of bytes within reach behind it.
                (FarRoot::TRAILER, UNKNOWN) => match self.access.lookback.checked_sub(2 * WINDOW) {
                    Some(stride) if self.furthest < self.access.limit => {
                        let last = self.access.limit.saturating_sub(WINDOW);
                        return self.enter(
                            Stage::FindEnd(index),
                            self.furthest.saturating_add(stride).min(last),
                        );
                    }
                    _ => self.is_complete = false,
                },
                (FarRoot::TRAILER, end @ WINDOW..) => {
                    return self.enter(Stage::Far(index), end - WINDOW);
                }
                (start, end) if end > start.into() => {
                    return self.enter(Stage::Far(index), start.into());
                }
                _ => {}
            }
        }
    }
}
