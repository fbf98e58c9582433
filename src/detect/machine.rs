//! The detector proper. It does no I/O: given a window of the input, it answers or asks for another.
//!
//! The stages are users' functions, the first window's signatures, the probe that a match opens,
//! the probes that need no signature, and the signatures that lie further in.

use super::access::{Access, Need, WINDOW, Window};
use super::{Detection, Detector, Table, Verdict};
use crate::format::{Format, Id, WINDOW_LEN};
use crate::magic::{FarRoot, Flags, Match};
use crate::probe::{Memory, Next, Step};

/// The most windows that one detector function gets.
const MAX_FUNCTION_STEPS: u32 = 64;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// Counting those that go before the table, and then the others.
    Function,
    Head,
    Probe,
    Far,
    /// On the way to a far root through a stream, whose end must not be overrun unseen.
    Stride,
    Done,
}

#[derive(Clone)]
#[repr(C)] // Keeps the busiest fields where the short loads of Thumb reach them.
pub(super) struct Machine {
    stage: Stage,
    /// Something that could not be had might change the answer.
    is_doubtful: bool,
    /// The same, if the table has no answer.
    is_doubtful_if_unknown: bool,
    /// The answer so far.
    best: Match,
    /// Which function, probe or root the stage is at.
    index: usize,
    steps: u32,
    /// What a detector function said.
    custom: Option<Format>,
    pub(super) access: Access,
}

impl Machine {
    /// `head` spares matching the first window again.
    #[inline]
    pub(super) fn new(access: Access, table: &Table<'_>, head: Option<Match>) -> Self {
        let mut machine = Self {
            stage: Stage::Function,
            is_doubtful: false,
            is_doubtful_if_unknown: false,
            best: Match::NONE,
            index: 0,
            steps: 0,
            custom: None,
            access,
        };
        // Bare metal never has a head; saying so here lets the compiler drop this branch.
        if let Some(head) = head.filter(|_| !crate::COMPACT) {
            machine.access.note_head();
            machine.take_head(table, head);
        }
        machine
    }

    #[inline(never)]
    pub(super) fn advance(
        &mut self,
        detector: &Detector<'_>,
        window: &Window<'_>,
        memory: &mut Memory,
        scratch: &mut [u8],
    ) -> Result<Detection, Need> {
        let table = detector.table;
        while self.stage != Stage::Done {
            let bytes = self.access.fetch(window)?;
            if self.stage == Stage::Function {
                self.run_function(detector, bytes);
                continue;
            }
            self.is_doubtful |= self.access.is_cut;
            match (self.stage, bytes) {
                (Stage::Probe, _) => self.run_probe(table, bytes, memory, scratch),
                (Stage::Head, Some(bytes)) => self.take_head(table, table.trie.match_head(bytes)),
                (Stage::Stride, _) if !self.access.is_cut => self.enter_far(table, self.index),
                (Stage::Head, None) => self.stage = Stage::Done,
                (stage, _) => {
                    if let (Stage::Far, Some(bytes), Some(far)) =
                        (stage, bytes, table.trie.far_roots.get(self.index))
                    {
                        self.best = table.trie.match_root(&far.root, bytes, self.best);
                    }
                    self.enter_far(table, self.index + 1);
                }
            }
        }
        let is_unknown = self.best.id == Id::NONE;
        let format =
            self.custom.filter(|_| is_unknown).unwrap_or_else(|| table.format(self.best.id));
        Ok(Detection::new(format, !(self.is_doubtful || is_unknown && self.is_doubtful_if_unknown)))
    }

    /// Those that go after the table run first too, while a stream's start is still at hand. Their
    /// answer is held back, and given if the table has none.
    fn run_function(&mut self, detector: &Detector<'_>, bytes: Option<&[u8]>) {
        let Some(function) = detector.function(self.index) else { return self.stage = Stage::Head };
        let goes_before = self.index < detector.before.len();
        let mut is_doubtful = self.access.is_cut;
        self.steps += 1;
        match bytes.map(|bytes| function(self.access.offset, bytes)) {
            // It must not push the input's start out of reach of those that come after it.
            Some(Verdict::Read(offset))
                if self.steps < MAX_FUNCTION_STEPS && self.access.keeps_start(offset) =>
            {
                self.access.offset = offset;
            }
            Some(Verdict::Found(format)) => {
                self.custom = Some(format);
                self.enter(if goes_before { Stage::Done } else { Stage::Head }, 0);
            }
            verdict => {
                is_doubtful |= verdict != Some(Verdict::Pass);
                self.enter(Stage::Function, self.index + 1);
            }
        }
        self.is_doubtful |= is_doubtful && goes_before;
        self.is_doubtful_if_unknown |= is_doubtful;
    }

    fn take_head(&mut self, table: &Table<'_>, head: Match) {
        self.best = head;
        if head.flags.has(Flags::TENTATIVE) {
            self.best.id = Id::NONE;
        }
        match head.flags.probe() {
            Some(number) => self.enter(Stage::Probe, number),
            None => self.leave_head(table, 0),
        }
    }

    #[inline(never)]
    fn run_probe(
        &mut self,
        table: &Table<'_>,
        bytes: Option<&[u8]>,
        memory: &mut Memory,
        scratch: &mut [u8],
    ) {
        let mut is_concluded = false;
        if let (Some(probe), Some(bytes)) = (table.probe(self.index), bytes) {
            let access = &mut self.access;
            let mut step = Step {
                bytes,
                offset: access.offset,
                len: 0,
                length: access.length(),
                guess: self.best.id,
                scratch,
            };
            let next = probe.step(memory, &mut step);
            (access.offset, access.len, self.best.id) = (step.offset, step.len, step.guess);
            self.steps += 1;
            match next {
                Next::More if self.steps < probe.max_steps => return,
                Next::Short(_) if access.is_cut => {}
                Next::Found(id) | Next::Short(id) => (self.best.id, is_concluded) = (id, true),
                _ => {}
            }
        }
        self.is_doubtful |= !is_concluded;
        self.best.id = table.nearest_named(self.best.id);
        self.leave_head(table, self.index + 1);
    }

    /// Goes on with what is left to try, of the probes those from number `from` on.
    fn leave_head(&mut self, table: &Table<'_>, from: usize) {
        self.stage = Stage::Done;
        if self.best.id == Id::NONE {
            self.best = Match::NONE;
            for number in from.max(Table::FALLBACKS.start)..Table::FALLBACKS.end {
                if table.probe(number).is_some() {
                    return self.enter(Stage::Probe, number);
                }
            }
        } else if !self.best.flags.has(Flags::YIELDS) {
            return;
        }
        self.enter_far(table, 0);
    }

    /// Goes on with the first root from `index` on that could still beat the best match.
    fn enter_far(&mut self, table: &Table<'_>, mut index: usize) {
        self.stage = Stage::Done;
        while let Some(far) = table.trie.far_roots.get(index) {
            let end = self.access.end();
            let start = if far.window == FarRoot::TRAILER {
                end.wrapping_sub(WINDOW)
            } else {
                far.window.into()
            };
            if far.strength >= self.best.strength && start < end {
                // A trailer's place is not known until a stride has met the end.
                let is_placed = far.window != FarRoot::TRAILER || end != u64::MAX;
                let offset = self.access.stride_towards(start);
                self.enter(
                    if offset == start && is_placed { Stage::Far } else { Stage::Stride },
                    index,
                );
                self.access.offset = offset;
                return;
            }
            index += 1;
        }
    }

    fn enter(&mut self, stage: Stage, index: usize) {
        (self.stage, self.index, self.steps) = (stage, index, 0);
        (self.access.offset, self.access.len) = (0, WINDOW_LEN);
    }
}
