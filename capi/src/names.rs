//! The catalogue's strings with a NUL after each. Every property has its own arrays, so that the
//! linker keeps only those that a program reads.

use crate::PEEKWISE_ERROR_UNKNOWN_FORMAT;
use crate::result::{Failure, Outcome};
use core::ffi::c_char;
use peekwise::Format;

const COUNT: usize = Format::ALL.len();

/// One string for each format, end to end, in the order of their numbers.
pub(crate) struct Column {
    text: &'static [u8],
    starts: &'static [u16; COUNT],
}

impl Column {
    pub(crate) fn get(&self, number: u16) -> Outcome<*const c_char> {
        let start = self.starts.get(usize::from(number).wrapping_sub(1));
        let start = start.ok_or(Failure(PEEKWISE_ERROR_UNKNOWN_FORMAT))?;
        Ok(self.text.as_ptr().wrapping_add(usize::from(*start)).cast())
    }
}

/// Where each string starts, and the length of them all.
const fn lay_out(strings: &[&str; COUNT]) -> ([u16; COUNT], usize) {
    let (mut starts, mut row, mut len) = ([0; COUNT], 0, 0);
    while row < COUNT {
        assert!(Format::ALL[row].number() as usize == row + 1 && len <= u16::MAX as usize);
        starts[row] = len as u16;
        len += strings[row].len() + 1;
        row += 1;
    }
    (starts, len)
}

const fn join<const LEN: usize>(strings: &[&str; COUNT], starts: &[u16; COUNT]) -> [u8; LEN] {
    let (mut text, mut row) = ([0; LEN], 0);
    while row < COUNT {
        let room = text.split_at_mut(starts[row] as usize).1;
        room.split_at_mut(strings[row].len()).0.copy_from_slice(strings[row].as_bytes());
        row += 1;
    }
    text
}

macro_rules! column {
    ($($property:tt)*) => {{
        const STRINGS: &[&str; COUNT] = &{
            let (mut strings, mut row) = ([""; COUNT], 0);
            while row < COUNT {
                strings[row] = Format::ALL[row].$($property)*;
                row += 1;
            }
            strings
        };
        // Named statics get a section each, where anonymous strings might be merged into one.
        static STARTS: [u16; COUNT] = lay_out(STRINGS).0;
        static TEXT: [u8; lay_out(STRINGS).1] = join(STRINGS, &STARTS);
        Column { text: &TEXT, starts: &STARTS }
    }};
}

pub(crate) static IDS: Column = column!(id());
pub(crate) static NAMES: Column = column!(name());
pub(crate) static EXTENSIONS: Column = column!(extension());
pub(crate) static MEDIA_TYPES: Column = column!(media_type());
pub(crate) static FAMILIES: Column = column!(kind().id());
