//! The driver for bytes in memory. It borrows them and copies nothing.

use super::access::{Access, Window};
use super::machine::Machine;
use super::{Detection, Detector, SCRATCH_LEN, Table};
use crate::format::{Format, Id, WINDOW_LEN};
use crate::magic::{Flags, Match};
use crate::probe::Memory;
use crate::slices::prefix;

/// Names a whole input.
///
/// ```
/// use peekwise::{Format, detect};
///
/// let found = detect(b"<svg xmlns='http://www.w3.org/2000/svg'/>");
/// assert_eq!(found.format(), Some(Format::SVG));
/// assert!(found.is_final());
/// assert_eq!(detect(b"BM is how a bitmap starts").format(), None);
/// ```
///
/// For ZIP and gzip data this keeps scratch on the stack: [`SCRATCH_LEN`] bytes, or on bare metal
/// 4 KiB. To choose the size, use [`Detector::detect`].
pub fn detect(bytes: &[u8]) -> Detection {
    with_stack_scratch::<true>(bytes)
}

/// Names an input of which `bytes` are only the first. Stack use is that of [`detect`].
///
/// ```
/// use peekwise::{Format, detect_prefix};
///
/// let found = detect_prefix(b"PK\x03\x04\x14\0");
/// assert_eq!((found.format(), found.is_final()), (Some(Format::ZIP), false));
/// ```
pub fn detect_prefix(bytes: &[u8]) -> Detection {
    with_stack_scratch::<false>(bytes)
}

#[inline(always)]
fn with_stack_scratch<const ENDS: bool>(bytes: &[u8]) -> Detection {
    static DETECTOR: Detector<'static> = Detector::new();

    /// Clearing scratch takes longer than most detections, so it is set up only once it is missed.
    #[inline(never)]
    fn with_scratch(bytes: &[u8], ends: bool, head: Option<Match>) -> Detection {
        DETECTOR.walk(bytes, ends, head, &mut [0; if crate::COMPACT { 4096 } else { SCRATCH_LEN }])
    }

    #[inline(never)]
    fn walk<const ENDS: bool>(bytes: &[u8], head: Option<Match>) -> Detection {
        if let Some(detection) = DETECTOR.walk_directly(bytes, ENDS, head, &mut []) {
            return detection;
        }
        let inflates = |id| matches!(id, Id::ZIP | Id::GZ);
        if !head.is_some_and(|head| inflates(head.id)) {
            let found = DETECTOR.run_machine(bytes, ENDS, head, &mut []);
            if found.is_final() || !found.format().is_some_and(|format| inflates(format.number)) {
                return found;
            }
        }
        with_scratch(bytes, ENDS, head)
    }

    match DETECTOR.settle_slice(bytes, ENDS) {
        Ok(detection) => detection,
        Err(head) => walk::<ENDS>(bytes, head),
    }
}

impl Detector<'_> {
    /// Names a whole input. See [`SCRATCH_LEN`] for `scratch`.
    #[inline(always)]
    pub fn detect(&self, bytes: &[u8], scratch: &mut [u8]) -> Detection {
        self.settle_slice(bytes, true).unwrap_or_else(|head| self.walk(bytes, true, head, scratch))
    }

    /// Names an input of which `bytes` are only the first. See [`SCRATCH_LEN`] for `scratch`.
    #[inline(always)]
    pub fn detect_prefix(&self, bytes: &[u8], scratch: &mut [u8]) -> Detection {
        self.settle_slice(bytes, false)
            .unwrap_or_else(|head| self.walk(bytes, false, head, scratch))
    }

    #[inline(always)]
    fn settle_slice(&self, bytes: &[u8], ends: bool) -> Result<Detection, Option<Match>> {
        self.settle(prefix(bytes, WINDOW_LEN), ends || bytes.len() >= WINDOW_LEN, ends)
    }

    /// The final answer for a whole input, if the first probe to run gives one.
    #[inline(always)]
    fn walk_directly(
        &self,
        bytes: &[u8],
        ends: bool,
        head: Option<Match>,
        scratch: &mut [u8],
    ) -> Option<Detection> {
        let head = head.filter(|head| ends && !crate::COMPACT && !head.flags.has(Flags::YIELDS))?;
        let probe = self.table.probe(head.flags.probe().unwrap_or(Table::FALLBACKS.start))?;
        let id = self.table.nearest_named(probe.walk_slice.first()?(bytes, scratch)?);
        (id != Id::NONE).then_some(Detection::new(Format::built_in(id), true))
    }

    #[inline(always)]
    fn walk(&self, bytes: &[u8], ends: bool, head: Option<Match>, scratch: &mut [u8]) -> Detection {
        self.walk_directly(bytes, ends, head, scratch)
            .unwrap_or_else(|| self.run_machine(bytes, ends, head, scratch))
    }

    #[inline(never)]
    fn run_machine(
        &self,
        bytes: &[u8],
        ends: bool,
        head: Option<Match>,
        scratch: &mut [u8],
    ) -> Detection {
        let access =
            if ends { Access::random(bytes.len() as u64) } else { Access::prefix(bytes.len()) };
        let mut machine = Machine::new(access, self.table, head);
        // The window holds all that the access allows, so the machine has nothing to ask for.
        let window = Window { offset: 0, bytes, ends };
        machine.advance(self, &window, &mut Memory::new(), scratch).unwrap_or(Detection::UNKNOWN)
    }
}
