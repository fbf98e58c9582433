//! Moves a field of any size out of the ring and into a container. It does no I/O.

use super::content::Content;
use super::{Destination, Field, TokenError, field::within};

/// A field together with the container it is read into, for values that must outlive the ring or
/// are larger than it.
///
/// Pass it to [`read_token_into`](crate::PeekReader::read_token_into). Each value replaces the one
/// before, so one buffer serves many reads. Text of every encoding is stored as UTF-8. A `Vec` or
/// `String` grows only as bytes arrive, never by what the count declares.
///
/// ```
/// use peekwise::PeekReader;
/// use peekwise::token::{TokenBuffer, UTF8};
///
/// let mut reader = PeekReader::new(&b"\x0b\0\0\0Hello World"[..], [0; 4]);
/// let mut greeting = TokenBuffer::new(UTF8.limit(1024), [0; 32]);
/// assert_eq!(reader.read_token_into(&mut greeting).unwrap(), "Hello World");
/// ```
///
/// # When a read fails or is dropped
///
/// A token that fits the ring is all or nothing, as with `read_token`. So is the refusal of a count
/// that is over the field's limit or cannot fit the container.
///
/// A larger token has to leave the ring to make room for its own end. It moves one ring-full at a
/// time, and each of those steps is all or nothing. No byte is lost: the content consumed so far is
/// in [`stored`](Self::stored), and the last [`remaining`](Self::remaining) bytes are still to come
/// from the reader. Read again with the same buffer to go on from there. To give the token up
/// instead, skip the remaining bytes and [`reset`](Self::reset) the buffer.
#[derive(Clone, Debug)]
pub struct TokenBuffer<C, D> {
    field: Field<C>,
    destination: D,
    stored: usize,
    remaining: Option<usize>,
}

/// What the reader does next for a [`TokenBuffer`].
pub(super) enum Step {
    /// Wait until this many bytes are buffered.
    Fill(usize),
    /// Consume this many bytes, which are now stored.
    Consume(usize),
    /// Call [`TokenBuffer::finish`] with `stored`, and consume `size` bytes if that succeeds.
    Finish { size: usize, stored: usize },
}

impl<C: Content, D: Destination<C::Stored>> TokenBuffer<C, D> {
    /// Reads of `field` will go into `destination`, replacing what it holds.
    pub const fn new(field: Field<C>, destination: D) -> Self {
        Self { field, destination, stored: 0, remaining: None }
    }

    /// The content that the latest read consumed: all of it if that read succeeded.
    pub fn stored(&self) -> &C::Stored {
        self.destination.view(self.stored)
    }

    /// How many bytes of a partly consumed token are still in the stream. `None` between tokens.
    pub const fn remaining(&self) -> Option<usize> {
        self.remaining
    }

    /// Forgets a partly consumed token, so that the next read starts a new one.
    pub const fn reset(&mut self) {
        self.stored = 0;
        self.remaining = None;
    }

    /// Gives the container back. After a successful read it holds the value; an array or slice
    /// holds it at the front.
    pub fn into_inner(self) -> D {
        self.destination
    }

    /// Stores what it can of `seen`, the buffered bytes of a ring of `capacity` bytes.
    pub(super) fn advance(&mut self, seen: &[u8], capacity: usize) -> Result<Step, TokenError> {
        let content = self.field.content;
        let (prefix_size, remaining) = match self.remaining {
            Some(remaining) => (0, remaining),
            None => {
                self.stored = 0;
                let prefix_size = self.field.prefix_size()?;
                let Some(length) = self.field.content_size(seen)? else {
                    return Ok(Step::Fill(prefix_size));
                };
                within(content.least_stored(length) as u64, self.destination.limit())?;
                (prefix_size, length)
            }
        };
        let size = (prefix_size + remaining).min(capacity);
        let Some(piece) = seen.get(prefix_size..size) else { return Ok(Step::Fill(size)) };
        let last = piece.len() == remaining;
        let mut stored = self.stored;
        let used = content.store(piece, last, &mut self.destination, &mut stored)?;
        if last {
            return Ok(Step::Finish { size, stored });
        }
        if prefix_size + used == 0 {
            // The ring cannot hold one character. Asking for more makes the reader say so.
            return Ok(Step::Fill(capacity.saturating_add(1)));
        }
        self.stored = stored;
        self.remaining = Some(remaining - used);
        Ok(Step::Consume(prefix_size + used))
    }

    pub(super) fn finish(&mut self, stored: usize) -> Result<C::StoredValue<'_>, TokenError> {
        let value = self.field.content.decode_stored(self.destination.view(stored))?;
        self.stored = stored;
        self.remaining = None;
        Ok(value)
    }
}
