//! The driver for bytes in memory. It borrows them and copies nothing.

use super::machine::{Access, Machine, Window};
use super::{Detection, Detector, SCRATCH_LEN};
use crate::format::WINDOW_LEN;
use crate::magic::Match;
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
/// For ZIP and gzip data this takes up to [`SCRATCH_LEN`] bytes of stack. Where stack is scarce, use
/// [`Detector::detect`] and lend what you can spare.
pub fn detect(bytes: &[u8]) -> Detection {
    with_stack_scratch(bytes, true)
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
    with_stack_scratch(bytes, false)
}

/// Clearing scratch takes longer than most detections, so it is set up only once it is missed.
#[inline(always)]
fn with_stack_scratch(bytes: &[u8], ends: bool) -> Detection {
    #[inline(never)]
    fn with_scratch(bytes: &[u8], ends: bool, head: Option<Match>) -> Detection {
        Detector::new().walk(bytes, ends, head, &mut [0; SCRATCH_LEN]).0
    }

    #[inline(never)]
    fn without_scratch(bytes: &[u8], ends: bool, head: Option<Match>) -> Detection {
        match Detector::new().walk_inline(bytes, ends, head, &mut []) {
            (detection, false) => detection,
            (_, true) => with_scratch(bytes, ends, head),
        }
    }

    Detector::new()
        .settle_slice(bytes, ends)
        .unwrap_or_else(|head| without_scratch(bytes, ends, head))
}

impl Detector<'_> {
    /// Names a whole input. See [`SCRATCH_LEN`] for `scratch`.
    #[inline(always)]
    pub fn detect(&self, bytes: &[u8], scratch: &mut [u8]) -> Detection {
        self.settle_slice(bytes, true)
            .unwrap_or_else(|head| self.walk(bytes, true, head, scratch).0)
    }

    /// Names an input of which `bytes` are only the first. See [`SCRATCH_LEN`] for `scratch`.
    #[inline(always)]
    pub fn detect_prefix(&self, bytes: &[u8], scratch: &mut [u8]) -> Detection {
        self.settle_slice(bytes, false)
            .unwrap_or_else(|head| self.walk(bytes, false, head, scratch).0)
    }

    #[inline(always)]
    fn settle_slice(&self, bytes: &[u8], ends: bool) -> Result<Detection, Option<Match>> {
        self.settle(prefix(bytes, WINDOW_LEN), ends || bytes.len() >= WINDOW_LEN, ends)
    }

    #[inline(never)]
    fn walk(
        &self,
        bytes: &[u8],
        ends: bool,
        head: Option<Match>,
        scratch: &mut [u8],
    ) -> (Detection, bool) {
        self.walk_inline(bytes, ends, head, scratch)
    }

    /// The answer, and whether a probe gave up for lack of room.
    #[inline(always)]
    fn walk_inline(
        &self,
        bytes: &[u8],
        ends: bool,
        head: Option<Match>,
        scratch: &mut [u8],
    ) -> (Detection, bool) {
        let access =
            if ends { Access::random(bytes.len() as u64) } else { Access::prefix(bytes.len()) };
        let mut machine = Machine::new(access);
        machine.resume(self.table, head);
        // The window holds all that the access allows, so the machine has nothing to ask for.
        let detection =
            machine.advance(self, &Window { offset: 0, bytes, ends }, &mut Memory::new(), scratch);
        (detection.unwrap_or(Detection::UNKNOWN), machine.gave_up)
    }
}
