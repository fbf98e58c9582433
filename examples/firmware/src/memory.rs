//! The board's RAM: static buffers, and above them a stack whose use is measured by painting.

use core::mem::MaybeUninit;

use crate::case::{Answer, Case};
use crate::{Failed, cpu};

const PAINT: u32 = 0xC5AC_CE55;

/// Memory that an image lends to the library.
#[derive(Debug)]
pub struct Buffers {
    /// For the reader.
    pub ring: [u8; 1024],
    /// For the inflater's history.
    pub scratch: [u8; 8192],
}

unsafe extern "C" {
    static mut bss_start: u32;
    static mut stack_bottom: u32;
}

/// Clears the static memory and lends it.
///
/// # Safety
/// Call it once.
pub unsafe fn take() -> &'static mut (Buffers, Case, Answer) {
    static mut MEMORY: MaybeUninit<(Buffers, Case, Answer)> = MaybeUninit::uninit();
    // SAFETY: the linker puts `MEMORY` between the two symbols, and zeros are valid for all of it.
    unsafe {
        fill(&raw mut bss_start, &raw mut stack_bottom, 0);
        &mut *(&raw mut MEMORY).cast()
    }
}

pub fn bytes_of(case: &mut Case) -> &mut [u8; size_of::<Case>()] {
    // SAFETY: a `Case` is integers without padding.
    unsafe { &mut *core::ptr::from_mut(case).cast() }
}

/// Paints the free stack, and returns its top: the caller's stack pointer.
#[inline(always)]
pub fn paint_stack() -> *mut u32 {
    let top = cpu::stack_pointer();
    // SAFETY: nothing lives below the stack pointer, and no interrupt is enabled.
    unsafe { fill(&raw mut stack_bottom, top, PAINT) };
    top
}

/// How far below `top` the paint is gone. It is an error if none is left.
#[inline(always)]
pub fn stack_used_below(top: *mut u32) -> Result<u32, Failed> {
    let bottom = &raw mut stack_bottom;
    let mut word = bottom;
    // SAFETY: the words between the two are RAM.
    while word < top && unsafe { word.read_volatile() } == PAINT {
        word = word.wrapping_add(1);
    }
    if word == bottom { Err(Failed) } else { Ok((top.addr() - word.addr()) as u32) }
}

/// Inlined, because a frame of its own would lie in the stack that it paints.
#[inline(always)]
unsafe fn fill(mut word: *mut u32, end: *mut u32, value: u32) {
    while word < end {
        // SAFETY: the caller owns the range.
        unsafe { word.write_volatile(value) };
        word = word.wrapping_add(1);
    }
}
