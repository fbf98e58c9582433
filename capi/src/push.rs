//! Detection from chunks as they arrive.

use crate::memory::{Buffer, Region};
use crate::result::{deliver, require, status};
use crate::selection::detector;
use crate::state::{self, Opaque};
use crate::{
    PEEKWISE_ERROR_RING_TOO_SMALL, PEEKWISE_WINDOW_LEN, peekwise_detection, peekwise_result,
};
use core::ffi::c_void;
use peekwise::PushDetector;

/// Detects from chunks that you feed it, such as the packets of an upload.
///
/// It takes 3 KiB on 32 bits and 4 KiB on 64.
#[repr(C)]
pub struct peekwise_push {
    /// Private.
    opaque: [u64; 256],
    /// Private.
    opaque_words: [usize; 256],
}

pub(crate) struct Push {
    detector: PushDetector<'static, Buffer>,
    ring: Region,
    scratch: Region,
}

impl Opaque for peekwise_push {
    type Value = Push;
    const TAG: u32 = 0x9B57_D1C3;
}

const _: () = state::assert_fits::<peekwise_push>();

/// Sets up `push`, which keeps `ring` and `scratch` and goes at most `budget` bytes into an input.
///
/// The ring needs PEEKWISE_WINDOW_LEN bytes at least. With the same sizes, the answers are those of
/// peekwise_reader_detect_stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_push_init(
    push: *mut peekwise_push,
    ring: *mut c_void,
    ring_len: usize,
    scratch: *mut c_void,
    scratch_len: usize,
    budget: u64,
) -> peekwise_result {
    status(|| unsafe {
        state::init(push, || {
            let own = Region::of(push)?;
            let ring = Region::new(ring, ring_len)?.apart_from(&[own])?;
            let scratch = Region::new(scratch, scratch_len)?.apart_from(&[own, ring])?;
            require(ring_len >= PEEKWISE_WINDOW_LEN, PEEKWISE_ERROR_RING_TOO_SMALL)?;
            let detector = PushDetector::new(
                detector().budget(budget),
                ring.into_buffer(),
                scratch.into_buffer(),
            );
            Ok(Push { detector, ring, scratch })
        })
    })
}

/// Takes in the next bytes. Sets `is_done` once no more input can change the answer, because it is
/// final or the budget is spent; further chunks are then ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_push_feed(
    push: *mut peekwise_push,
    data: *const c_void,
    data_len: usize,
    is_done: *mut bool,
) -> peekwise_result {
    let feed = |state: &mut Push| {
        let data = Region::new(data, data_len)?.apart_from(&[
            Region::of(push)?,
            state.ring,
            state.scratch,
        ])?;
        Ok(state.detector.push(unsafe { data.bytes() }).is_some())
    };
    unsafe { deliver(is_done, || state::with(push, feed)) }
}

/// Gives the best answer for the bytes so far. It takes stack for a copy of the state.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_push_best(
    push: *mut peekwise_push,
    detection: *mut peekwise_detection,
) -> peekwise_result {
    unsafe { deliver(detection, || state::with(push, |push| Ok(push.detector.best().into()))) }
}

/// Says that the input has ended or that feeding is done, and gives the answer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_push_finish(
    push: *mut peekwise_push,
    detection: *mut peekwise_detection,
) -> peekwise_result {
    unsafe { deliver(detection, || state::with(push, |push| Ok(push.detector.finish().into()))) }
}

/// Forgets the input, to start on another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_push_reset(push: *mut peekwise_push) -> peekwise_result {
    let reset = |state: &mut Push| {
        state.detector.reset();
        Ok(())
    };
    status(|| unsafe { state::with(push, reset) })
}
