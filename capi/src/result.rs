//! Numbered results, and the rule that outputs are written only on success.

use core::ffi::c_char;
use peekwise::Error;

/// PEEKWISE_OK or a PEEKWISE_ERROR_ number. Later versions may add errors.
pub type peekwise_result = i32;

/// The call succeeded.
pub const PEEKWISE_OK: peekwise_result = 0;
/// A required pointer or callback is NULL.
pub const PEEKWISE_ERROR_NULL: peekwise_result = 1;
/// A width, byte order or length is out of range, a state is misaligned, or buffers overlap.
pub const PEEKWISE_ERROR_INVALID_ARGUMENT: peekwise_result = 2;
/// No format has this number, id, extension or media type.
pub const PEEKWISE_ERROR_UNKNOWN_FORMAT: peekwise_result = 3;
/// The ring is smaller than the call needs.
pub const PEEKWISE_ERROR_RING_TOO_SMALL: peekwise_result = 4;
/// The state has not been through its init function.
pub const PEEKWISE_ERROR_UNINITIALIZED: peekwise_result = 5;
/// A callback used the reader that was calling it.
pub const PEEKWISE_ERROR_BUSY: peekwise_result = 6;
/// A callback reported a failure.
pub const PEEKWISE_ERROR_SOURCE: peekwise_result = 7;
/// The read callback claimed more bytes than it had room for, or set no count.
pub const PEEKWISE_ERROR_OVERCLAIM: peekwise_result = 8;
/// The input ended before the bytes that were asked for.
pub const PEEKWISE_ERROR_END_OF_INPUT: peekwise_result = 9;
/// The call has to seek, and the source has no seek callback.
pub const PEEKWISE_ERROR_NOT_SEEKABLE: peekwise_result = 10;
/// A fault in peekwise itself.
pub const PEEKWISE_ERROR_INTERNAL: peekwise_result = 11;

/// Says in English what a result means. Never NULL, whatever the number.
#[unsafe(no_mangle)]
pub extern "C" fn peekwise_result_message(result: peekwise_result) -> *const c_char {
    let message = match result {
        PEEKWISE_OK => c"success",
        PEEKWISE_ERROR_NULL => c"a required pointer is null",
        PEEKWISE_ERROR_INVALID_ARGUMENT => c"an argument is out of range, misaligned or overlaps",
        PEEKWISE_ERROR_UNKNOWN_FORMAT => c"there is no such format",
        PEEKWISE_ERROR_RING_TOO_SMALL => c"the ring is too small",
        PEEKWISE_ERROR_UNINITIALIZED => c"the state is not initialized",
        PEEKWISE_ERROR_BUSY => c"a callback used its own reader",
        PEEKWISE_ERROR_SOURCE => c"a callback failed",
        PEEKWISE_ERROR_OVERCLAIM => c"the read callback claimed too many bytes",
        PEEKWISE_ERROR_END_OF_INPUT => c"the input ended too early",
        PEEKWISE_ERROR_NOT_SEEKABLE => c"the source cannot seek",
        PEEKWISE_ERROR_INTERNAL => c"internal error in peekwise",
        _ => c"unknown result",
    };
    message.as_ptr()
}

/// The number of an error.
#[derive(Clone, Copy)]
pub(crate) struct Failure(pub(crate) peekwise_result);

pub(crate) type Outcome<T> = Result<T, Failure>;

impl<E> From<Error<E>> for Failure {
    fn from(error: Error<E>) -> Self {
        Self(match error {
            Error::Source(_) => PEEKWISE_ERROR_SOURCE,
            Error::EndOfInput => PEEKWISE_ERROR_END_OF_INPUT,
            Error::RingTooSmall { .. } => PEEKWISE_ERROR_RING_TOO_SMALL,
            Error::NotSeekable => PEEKWISE_ERROR_NOT_SEEKABLE,
            Error::Overclaim { .. } => PEEKWISE_ERROR_OVERCLAIM,
            Error::OutOfRange => PEEKWISE_ERROR_INVALID_ARGUMENT,
            _ => PEEKWISE_ERROR_INTERNAL,
        })
    }
}

pub(crate) fn require(condition: bool, otherwise: peekwise_result) -> Outcome<()> {
    if condition { Ok(()) } else { Err(Failure(otherwise)) }
}

/// Runs a call that has no output.
pub(crate) fn status(work: impl FnOnce() -> Outcome<()>) -> peekwise_result {
    work().map_or_else(|failure| failure.0, |()| PEEKWISE_OK)
}

/// Runs a call unless `out` is null, and writes its value there if it succeeds.
///
/// # Safety
/// `out` is null or valid for a write.
pub(crate) unsafe fn deliver<T>(out: *mut T, work: impl FnOnce() -> Outcome<T>) -> peekwise_result {
    status(|| {
        require(!out.is_null(), PEEKWISE_ERROR_NULL)?;
        // SAFETY: `out` is not null, and no borrow made by `work` outlives it.
        work().map(|value| unsafe { out.write(value) })
    })
}
