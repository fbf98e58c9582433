//! Integer tokens.

use crate::reader::with_reader;
use crate::result::{Failure, Outcome, deliver};
use crate::{PEEKWISE_ERROR_INVALID_ARGUMENT, peekwise_reader, peekwise_result};
use peekwise::token::{Integer, int_be, int_le, uint_be, uint_le};

/// PEEKWISE_LITTLE_ENDIAN or PEEKWISE_BIG_ENDIAN.
pub type peekwise_byte_order = u32;

/// The low byte comes first.
pub const PEEKWISE_LITTLE_ENDIAN: peekwise_byte_order = 1;
/// The high byte comes first.
pub const PEEKWISE_BIG_ENDIAN: peekwise_byte_order = 2;

fn in_order<T>(order: peekwise_byte_order, little: T, big: T) -> Outcome<T> {
    match order {
        PEEKWISE_LITTLE_ENDIAN => Ok(little),
        PEEKWISE_BIG_ENDIAN => Ok(big),
        _ => Err(Failure(PEEKWISE_ERROR_INVALID_ARGUMENT)),
    }
}

fn uint(width: usize, order: peekwise_byte_order) -> Outcome<Integer<u64>> {
    in_order(order, uint_le(width), uint_be(width))
}

fn int(width: usize, order: peekwise_byte_order) -> Outcome<Integer<i64>> {
    in_order(order, int_le(width), int_be(width))
}

/// Reads an unsigned integer of `width` bytes, 1 to 8, or fails with PEEKWISE_ERROR_END_OF_INPUT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_reader_read_uint(
    reader: *mut peekwise_reader,
    width: usize,
    order: peekwise_byte_order,
    value: *mut u64,
) -> peekwise_result {
    unsafe {
        deliver(value, || with_reader(reader, |reader| Ok(reader.read_token(uint(width, order)?)?)))
    }
}

/// Like peekwise_reader_read_uint, for a signed integer in two's complement.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_reader_read_int(
    reader: *mut peekwise_reader,
    width: usize,
    order: peekwise_byte_order,
    value: *mut i64,
) -> peekwise_result {
    unsafe {
        deliver(value, || with_reader(reader, |reader| Ok(reader.read_token(int(width, order)?)?)))
    }
}

/// Like peekwise_reader_read_uint, but consumes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_reader_peek_uint(
    reader: *mut peekwise_reader,
    width: usize,
    order: peekwise_byte_order,
    value: *mut u64,
) -> peekwise_result {
    unsafe {
        deliver(value, || with_reader(reader, |reader| Ok(reader.peek_token(uint(width, order)?)?)))
    }
}

/// Like peekwise_reader_read_int, but consumes nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn peekwise_reader_peek_int(
    reader: *mut peekwise_reader,
    width: usize,
    order: peekwise_byte_order,
    value: *mut i64,
) -> peekwise_result {
    unsafe {
        deliver(value, || with_reader(reader, |reader| Ok(reader.peek_token(int(width, order)?)?)))
    }
}
