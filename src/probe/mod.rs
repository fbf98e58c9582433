//! One small state machine for each container. A probe does no I/O: each step gets exactly the
//! window that the step before asked for, so its answer cannot depend on how the input was cut.

mod asf;
mod audio;
mod bmff;
mod cfb;
mod ebml;
mod fdt;
mod gzip;
mod inflate;
mod ogg;
mod pdf;
mod pe;
mod png;
mod skippable;
mod text;
mod tiff;
mod zip;

use crate::format::{Id, Probe, WINDOW_LEN};
use crate::slices::{prefix, saturate, tail};
use inflate::Inflater;

/// What one step gets, and where it says what the next is to get.
#[repr(C)] // Keeps the busiest fields where the short loads of Thumb reach them.
pub(crate) struct Step<'a> {
    /// Fewer than asked for only if no more can be had.
    pub(crate) bytes: &'a [u8],
    /// Where `bytes` start in the input. A probe's first step is at 0.
    pub(crate) offset: u64,
    /// How many bytes the next step wants, at most [`WINDOW_LEN`].
    pub(crate) len: usize,
    /// The provisional answer, for when the walk cannot go on.
    pub(crate) guess: Id,
    /// The input's length if it can be read in any order, and else 0.
    pub(crate) length: u64,
    pub(crate) scratch: &'a mut [u8],
}

impl Step<'_> {
    /// Whether a whole window that was asked for is the last.
    #[inline]
    fn is_last(&self) -> bool {
        self.bytes.len() < WINDOW_LEN
    }

    #[inline]
    fn read_at(&mut self, offset: u64, len: usize) -> Next {
        (self.offset, self.len) = (offset, len);
        Next::More
    }

    /// Moves the offset on by `count` bytes, and asks for `len` from there.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn read_after(&mut self, count: usize, len: usize) -> Next {
        self.read_at(self.offset.saturating_add(count as u64), len)
    }

    #[inline]
    fn window_after(&mut self, count: usize) -> Next {
        self.read_after(count, WINDOW_LEN)
    }

    /// Moves the offset on, for a further move to count from there.
    #[inline]
    fn pass(&mut self, count: usize) -> &mut Self {
        self.window_after(count);
        self
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Next {
    /// Go on with the range that the step now names.
    More,
    /// The answer, which may be [`Id::NONE`].
    Found(Id),
    /// The window was short. This is the answer if the input really ends there, else the guess is.
    Short(Id),
    /// Scratch or a table has run out, and the guess is all there is.
    GiveUp,
}

trait Walk {
    const START: Self;
    /// The most steps that one walk may take.
    const MAX_STEPS: u32;

    fn step(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next;
}

/// Runs a probe over a whole input, with scratch. `None` says that the answer would be provisional.
type WalkSlice = fn(&[u8], &mut [u8]) -> Option<Id>;

/// With the whole input at hand every request can be met, so the steps make one tight loop.
fn walk_slice<W: Walk>(input: &[u8], scratch: &mut [u8]) -> Option<Id> {
    let (mut walk, mut inflater) = (W::START, None);
    let length = input.len() as u64;
    let mut step =
        Step { bytes: &[], offset: 0, len: WINDOW_LEN, guess: Id::NONE, length, scratch };
    for _ in 0..W::MAX_STEPS {
        step.bytes = prefix(tail(input, saturate(step.offset)), step.len);
        match walk.step(&mut step, &mut inflater) {
            Next::More => {}
            Next::Found(id) | Next::Short(id) => return Some(id),
            Next::GiveUp => break,
        }
    }
    None
}

/// A probe as a table refers to it. Only through this is its code linked.
#[derive(Clone, Copy, Debug)]
pub struct Runner {
    step: fn(&mut Memory, &mut Step<'_>) -> Next,
    pub(crate) max_steps: u32,
    /// Absent on bare metal, where a second copy of each probe is not worth its flash.
    pub(crate) walk_slice: [WalkSlice; !crate::COMPACT as usize],
}

impl Runner {
    pub(crate) fn step(&self, memory: &mut Memory, step: &mut Step<'_>) -> Next {
        (self.step)(memory, step)
    }
}

/// What the running probe remembers between steps.
#[derive(Clone)]
pub(crate) struct Memory {
    state: State,
    /// Large, so it is kept apart and set up only by a walk that needs it.
    inflater: Option<Inflater>,
}

impl Memory {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { state: State::Idle, inflater: None }
    }
}

macro_rules! probes {
    ($($probe:ident => $walk:ty,)*) => {
        #[derive(Clone)]
        enum State {
            Idle,
            $($probe($walk),)*
        }

        /// In the order of their numbers.
        pub(crate) const PROBES: &[(Probe, Runner)] = &[$((
            Probe::$probe,
            Runner {
                step: |memory, step| loop {
                    match &mut memory.state {
                        State::$probe(walk) => break walk.step(step, &mut memory.inflater),
                        state => *state = State::$probe(<$walk>::START),
                    }
                },
                max_steps: <$walk>::MAX_STEPS,
                walk_slice: [walk_slice::<$walk>; !crate::COMPACT as usize],
            },
        ),)*];
    };
}

probes! {
    Asf => asf::Asf,
    Audio => audio::Audio,
    Bmff => bmff::Bmff,
    Cfb => cfb::Cfb,
    Ebml => ebml::Ebml,
    Fdt => fdt::Fdt,
    Gzip => gzip::Gzip,
    Illustrator => pdf::Illustrator,
    Ogg => ogg::Ogg,
    Pe => pe::Pe,
    Png => png::Png,
    Skippable => skippable::Skippable,
    Tiff => tiff::Tiff,
    Zip => zip::Zip,
    Text => text::Text,
    LatePdf => pdf::LatePdf,
}
