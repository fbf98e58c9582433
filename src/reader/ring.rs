//! The bookkeeping of a ring buffer. It does no I/O and borrows its storage for each call, so it
//! is compiled once for all sources and sizes.

use crate::slices::{copy_prefix, prefix_mut, saturate};

/// Indices into a ring.
///
/// They are virtual: `capacity + i` names `storage[i]` on the second lap. Always
/// `oldest <= start <= stop <= end <= start + capacity` and `stop <= capacity`.
#[derive(Clone, Debug)]
pub(super) struct Ring {
    /// The next byte to read.
    start: usize,
    /// Where the bytes that can be borrowed end: at `end`, the storage's edge or the limit.
    stop: usize,
    /// Where the buffered bytes end.
    end: usize,
    /// Consumed bytes from here on are intact, so a seek can go back to them.
    oldest: usize,
    /// The position in the input of index 0.
    origin: u64,
    /// The position at which a bounded view ends.
    limit: u64,
}

impl Ring {
    pub(super) const UNBOUNDED: u64 = u64::MAX;

    pub(super) const fn new() -> Self {
        Self { start: 0, stop: 0, end: 0, oldest: 0, origin: 0, limit: Self::UNBOUNDED }
    }

    #[inline]
    pub(super) fn position(&self) -> u64 {
        self.origin + self.start as u64
    }

    pub(super) fn limit(&self) -> u64 {
        self.limit
    }

    pub(super) fn set_limit(&mut self, limit: u64, capacity: usize) {
        self.limit = limit;
        self.settle(capacity);
    }

    /// As much of `count` as lies before the limit.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn clamp(&self, count: usize) -> usize {
        let position = self.position();
        if self.limit <= position { 0 } else { count.min(saturate(self.limit - position)) }
    }

    /// How many bytes are buffered, those past the limit included.
    #[inline]
    pub(super) fn held(&self) -> usize {
        self.end - self.start
    }

    /// The bytes at the front that lie in one piece.
    #[inline]
    pub(super) fn front<'a>(&self, storage: &'a [u8]) -> &'a [u8] {
        match storage.get(self.start..self.stop) {
            Some(bytes) => bytes,
            None => nothing(),
        }
    }

    /// Consumes `count` bytes, or all that are buffered before the limit.
    #[inline]
    pub(super) fn consume(&mut self, count: usize, capacity: usize) {
        if !crate::COMPACT && count <= self.stop - self.start {
            self.start += count;
        } else {
            self.consume_across(count, capacity);
        }
    }

    #[cold]
    fn consume_across(&mut self, count: usize, capacity: usize) {
        self.start += self.clamp(count.min(self.held()));
        self.settle(capacity);
    }

    /// Brings `start` back to the first lap, and works out `stop`.
    fn settle(&mut self, capacity: usize) {
        if self.start >= capacity && self.end > capacity {
            self.start -= capacity;
            self.end -= capacity;
            self.oldest = 0;
            self.origin += capacity as u64;
        }
        self.stop = self.start + self.clamp(self.end.min(capacity) - self.start);
    }

    /// Forgets all bytes and stands at `position`.
    pub(super) fn restart(&mut self, position: u64) {
        *self = Self { origin: position, limit: self.limit, ..Self::new() };
    }

    /// Moves to `position` if the ring still has the bytes from there on.
    pub(super) fn move_to(&mut self, position: u64, capacity: usize) -> bool {
        let index = position.checked_sub(self.origin).map(saturate);
        let Some(index) = index.filter(|index| (self.oldest..=self.end).contains(index)) else {
            return false;
        };
        self.start = index;
        self.settle(capacity);
        true
    }

    /// Makes sure that the next `count` bytes lie in one piece, now or once they are read.
    pub(super) fn straighten(&mut self, storage: &mut [u8], count: usize) {
        self.settle(storage.len());
        if count > storage.len() - self.start {
            self.move_to_front(storage);
        }
    }

    /// The free space that the next read goes into. Not empty unless the ring is full.
    pub(super) fn vacancy<'a>(&mut self, storage: &'a mut [u8]) -> &'a mut [u8] {
        // Moving makes the read as large as it can be. The bytes consumed since the last move pay
        // for this one, which keeps sliding linear.
        if self.held() <= self.start {
            self.move_to_front(storage);
        }
        let free = match self.end.checked_sub(storage.len()) {
            None => self.end..storage.len(),
            Some(wrapped_end) => {
                // A source may scribble on all that it is offered.
                self.oldest = self.start;
                wrapped_end..self.start
            }
        };
        storage.get_mut(free).unwrap_or_default()
    }

    /// Adds `count` bytes that were read into the vacancy.
    pub(super) fn commit(&mut self, count: usize, capacity: usize) {
        self.end += count;
        self.settle(capacity);
    }

    /// Moves the buffered bytes to the start of the storage.
    pub(super) fn move_to_front(&mut self, storage: &mut [u8]) {
        let held = self.held();
        if held > 0 && self.start > 0 {
            if crate::COMPACT {
                rotate_compactly(prefix_mut(storage, self.end), self.start);
            } else if self.end <= storage.len() {
                storage.copy_within(self.start..self.end, 0);
            } else {
                storage.rotate_left(self.start);
            }
        }
        self.origin = self.position();
        (self.oldest, self.start, self.end) = (0, 0, held);
        self.settle(storage.len());
    }

    /// Copies buffered bytes from `offset` on without moving any, and returns how many.
    pub(super) fn copy_out(&self, storage: &[u8], offset: usize, buf: &mut [u8]) -> usize {
        let buf = prefix_mut(buf, self.clamp(self.held()).saturating_sub(offset));
        let index = self.start.saturating_add(offset);
        let first_lap = copy_prefix(buf, storage.get(index..).unwrap_or_default());
        let second_lap = storage.get(index.saturating_sub(storage.len())..).unwrap_or_default();
        copy_prefix(buf.get_mut(first_lap..).unwrap_or_default(), second_lap);
        buf.len()
    }
}

/// For a range that is never out of bounds. Being cold, it makes the check a predicted branch
/// and not a conditional move that every load must wait for.
#[cold]
fn nothing<'a>() -> &'a [u8] {
    &[]
}

/// `rotate_left` as three reversals, which take a few dozen bytes of flash and no `memmove`.
fn rotate_compactly(bytes: &mut [u8], by: usize) {
    #[inline(never)]
    fn reverse(mut bytes: &mut [u8]) {
        while let [first, middle @ .., last] = bytes {
            core::mem::swap(first, last);
            bytes = middle;
        }
    }

    if let Some((head, tail)) = bytes.split_at_mut_checked(by) {
        reverse(head);
        reverse(tail);
        reverse(bytes);
    }
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn the_compact_rotation_is_rotate_left() {
        for length in 0..20 {
            for by in 0..=usize::from(length) {
                let mut compact: Vec<u8> = (0..length).collect();
                let mut expected = compact.clone();
                rotate_compactly(&mut compact, by);
                expected.rotate_left(by);
                assert_eq!(compact, expected);
            }
        }
    }

    #[test]
    fn sliding_moves_no_more_bytes_than_it_consumes() {
        for window in 1..=64 {
            let (mut ring, mut storage, mut moved) = (Ring::new(), [0; 64], 0);
            ring.commit(window, 64);
            for _ in 0..6400 {
                ring.consume(1, 64);
                let origin = ring.origin;
                assert!(!ring.vacancy(&mut storage).is_empty());
                moved += if ring.origin == origin { 0 } else { ring.held() };
                ring.commit(1, 64);
            }
            assert!(moved <= 6400, "a window of {window} moved {moved} bytes in 6400 steps");
        }
    }
}
