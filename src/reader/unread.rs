//! The bytes that a reader hands back with its source.

use core::ops::Deref;

use super::Storage;
use crate::slices::prefix;

/// Bytes that a reader took from its source and that nobody consumed. Derefs to them. Made by
/// [`PeekReader::into_parts`](crate::PeekReader::into_parts).
#[derive(Clone, Debug)]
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
