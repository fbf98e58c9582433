//! A reader narrowed to its next bytes.

use core::ops::{Deref, DerefMut};

/// A reader that ends early, for as long as this guard lives. Made by
/// [`PeekReader::bounded`](crate::PeekReader::bounded).
///
/// It derefs to the reader, so everything that works on a reader works on the view. Dropping it
/// skips nothing: the reader stays where the view left off.
///
/// ```
/// let mut reader = peekwise::PeekReader::new(&b"memberNEXT"[..], [0; 16]);
/// let mut member = reader.bounded(6);
/// assert_eq!(member.peek(16).unwrap(), b"member");
/// member.skip(u64::MAX).unwrap();
/// drop(member);
/// assert_eq!(reader.peek(16).unwrap(), b"NEXT");
/// ```
#[derive(Debug)]
#[must_use = "the bound ends when the guard is dropped"]
pub struct Bounded<'a, R> {
    pub(super) reader: &'a mut R,
    pub(super) outer_limit: u64,
    pub(super) set_limit: fn(&mut R, u64),
}

impl<R> Deref for Bounded<'_, R> {
    type Target = R;

    fn deref(&self) -> &R {
        self.reader
    }
}

impl<R> DerefMut for Bounded<'_, R> {
    fn deref_mut(&mut self) -> &mut R {
        self.reader
    }
}

impl<R> Drop for Bounded<'_, R> {
    fn drop(&mut self) {
        (self.set_limit)(self.reader, self.outer_limit);
    }
}
