//! The bytes that a reader hands back with its source.

use core::fmt;
use core::ops::Deref;

use super::Storage;
use crate::slices::prefix;

/// Bytes that a reader took from its source and that nobody consumed. Derefs to them. Made by
/// [`PeekReader::into_parts`](crate::PeekReader::into_parts).
///
/// ```
/// let mut reader = peekwise::PeekReader::new(&b"abcdef"[..], [0; 4]);
/// reader.skip(1).unwrap();
/// let (source, unread) = reader.into_parts();
/// assert_eq!([&unread[..], source], [&b"bcd"[..], b"ef"]);
/// ```
#[derive(Clone)]
pub struct Unread<B> {
    pub(super) storage: B,
    pub(super) length: usize,
}

impl<B> Unread<B> {
    /// Gives the storage back, with the unread bytes at its front.
    pub fn into_storage(self) -> B {
        self.storage
    }
}

impl<B: Storage> Deref for Unread<B> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        prefix(self.storage.bytes(), self.length)
    }
}

impl<B: Storage> AsRef<[u8]> for Unread<B> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

/// Shows the unread bytes, and not the consumed ones that the storage still holds.
impl<B: Storage> fmt::Debug for Unread<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Unread").field(&self.as_ref()).finish()
    }
}
