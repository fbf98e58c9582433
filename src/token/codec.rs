//! The two traits that turn bytes into values and back. They do no I/O.

use super::TokenError;
use core::fmt;

/// Describes how one value is laid out in a stream, so that it can be read and peeked.
///
/// A token is a small `Copy` description such as [`U32_LE`](super::U32_LE), not the value itself.
/// Implement it for a header of your own by taking the fields one after another, and implement
/// [`Encode`] as well to write that header.
///
/// ```
/// use peekwise::token::{ByteArray, Encode, Token, TokenError, U32_BE};
///
/// #[derive(Debug, PartialEq)]
/// struct Chunk {
///     length: u32,
///     kind: [u8; 4],
/// }
///
/// #[derive(Clone, Copy)]
/// struct ChunkToken;
///
/// impl Token for ChunkToken {
///     type Value<'a> = Chunk;
///
///     fn size(self, _seen: &[u8]) -> Result<usize, TokenError> {
///         Ok(8)
///     }
///
///     fn decode(self, mut bytes: &[u8]) -> Result<Chunk, TokenError> {
///         Ok(Chunk { length: U32_BE.take(&mut bytes)?, kind: ByteArray::<4>.take(&mut bytes)? })
///     }
/// }
///
/// impl Encode<&Chunk> for ChunkToken {
///     fn encode(self, chunk: &Chunk) -> Result<impl Iterator<Item = u8>, TokenError> {
///         Ok(U32_BE.encode(chunk.length)?.chain(chunk.kind))
///     }
/// }
///
/// let chunk = Chunk { length: 13, kind: *b"IHDR" };
/// let bytes: Vec<u8> = ChunkToken.encode(&chunk)?.collect();
/// assert_eq!(bytes, b"\0\0\0\x0dIHDR");
/// assert_eq!(ChunkToken.take(&mut &bytes[..])?, chunk);
/// # Ok::<(), TokenError>(())
/// ```
pub trait Token: Copy {
    /// The decoded value. It may borrow from the bytes it was decoded from.
    type Value<'a>;

    /// How many bytes the token takes, as far as `seen` tells.
    ///
    /// `seen` starts where the token starts, and may be empty or run past its end. An answer of at
    /// most `seen.len()` is final. A larger one means "at least this many": the reader waits for
    /// them and asks again. Never answer more than the token really takes, or the reader waits for
    /// bytes that may not come.
    ///
    /// # Errors
    ///
    /// When `seen` already rules the token out, such as a length over a limit.
    fn size(self, seen: &[u8]) -> Result<usize, TokenError>;

    /// Decodes the value from exactly the bytes that [`size`](Self::size) asked for.
    ///
    /// # Errors
    ///
    /// When the bytes are not a valid value.
    fn decode(self, bytes: &[u8]) -> Result<Self::Value<'_>, TokenError>;

    /// Decodes the token at the front of a slice and moves the slice past it.
    ///
    /// # Errors
    ///
    /// [`TokenError::EndOfInput`] if the slice is too short, or the token's own error. The slice is
    /// then unchanged.
    #[inline]
    fn take<'a>(self, bytes: &mut &'a [u8]) -> Result<Self::Value<'a>, TokenError> {
        let size = self.size(bytes)?;
        // Unlike `ok_or`, this builds no error unless there is one, even at opt-level z.
        let Some((front, rest)) = bytes.split_at_checked(size) else {
            return Err(TokenError::EndOfInput);
        };
        let value = self.decode(front)?;
        *bytes = rest;
        Ok(value)
    }

    /// A token that reads the same bytes and passes the value through `convert`.
    ///
    /// This is how a borrowed value becomes an owned one, as the items of an iterator have to be.
    ///
    /// ```
    /// use peekwise::token::{Token, UTF8};
    ///
    /// let name: String = UTF8.map(str::to_owned).take(&mut &b"\x02\0\0\0hi"[..])?;
    /// assert_eq!(name, "hi");
    /// # Ok::<(), peekwise::token::TokenError>(())
    /// ```
    fn map<F, V>(self, convert: F) -> Map<Self, F>
    where
        F: Copy + for<'a> Fn(Self::Value<'a>) -> V,
    {
        Map { token: self, convert }
    }
}

/// A token that can write values of type `V`. See [`Token`] for an example.
pub trait Encode<V>: Copy {
    /// The bytes of `value`, in order.
    ///
    /// All checks happen here, before the first byte, so a refused value writes nothing. The writer
    /// makes room by the iterator's upper [size hint](Iterator::size_hint); without one it has to
    /// empty its buffer first.
    ///
    /// # Errors
    ///
    /// When the token cannot represent `value`.
    fn encode(self, value: V) -> Result<impl Iterator<Item = u8>, TokenError>;
}

/// The token that [`Token::map`] returns.
#[derive(Clone, Copy)]
pub struct Map<T, F> {
    token: T,
    convert: F,
}

impl<T: Token, F, V> Token for Map<T, F>
where
    F: Copy + for<'a> Fn(T::Value<'a>) -> V,
{
    type Value<'a> = V;

    #[inline]
    fn size(self, seen: &[u8]) -> Result<usize, TokenError> {
        self.token.size(seen)
    }

    #[inline]
    fn decode(self, bytes: &[u8]) -> Result<V, TokenError> {
        self.token.decode(bytes).map(self.convert)
    }
}

impl<T: fmt::Debug, F> fmt::Debug for Map<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Map").field("token", &self.token).finish_non_exhaustive()
    }
}
