//! What a [`Field`](super::Field) holds. These names are needed only to spell out a field's type.
//!
//! ```
//! use peekwise::token::{ASCII, Field, content::Str};
//!
//! const FOURCC: Field<Str> = ASCII.fixed(4);
//! ```

use super::encoding::Encoding;
use super::{Destination, EncodedStr, TokenError, sealed::Sealed};

#[cfg(feature = "json")]
pub use super::json::Json;

/// The kinds of content that a field can hold. It cannot be implemented outside this crate.
pub trait Content: Copy + Sealed {
    /// The value when it is read from the ring.
    type Value<'a>;
    /// What a [`Destination`] holds for it: `[u8]` or `str`.
    type Stored: ?Sized + 'static;
    /// The value when it is read into a [`TokenBuffer`](super::TokenBuffer).
    type StoredValue<'a>;

    #[doc(hidden)]
    fn decode(self, bytes: &[u8]) -> Result<Self::Value<'_>, TokenError>;

    /// The least room that `length` bytes on the wire take once stored.
    #[doc(hidden)]
    fn least_stored(self, length: usize) -> usize {
        length
    }

    /// Stores one piece of the content after the `*stored` bytes that `destination` has, and says
    /// how much of the piece that used: all but a cut character. On failure nothing is stored.
    #[doc(hidden)]
    fn store(
        self,
        piece: &[u8],
        last: bool,
        destination: &mut impl Destination<Self::Stored>,
        stored: &mut usize,
    ) -> Result<usize, TokenError>;

    #[doc(hidden)]
    fn decode_stored(self, stored: &Self::Stored) -> Result<Self::StoredValue<'_>, TokenError>;
}

/// Raw bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bytes(pub(super) ());

impl Sealed for Bytes {}

impl Content for Bytes {
    type Value<'a> = &'a [u8];
    type Stored = [u8];
    type StoredValue<'a> = &'a [u8];

    #[inline]
    fn decode(self, bytes: &[u8]) -> Result<&[u8], TokenError> {
        Ok(bytes)
    }

    fn store(
        self,
        piece: &[u8],
        _last: bool,
        destination: &mut impl Destination<[u8]>,
        stored: &mut usize,
    ) -> Result<usize, TokenError> {
        destination.make_room(*stored, piece.len())?;
        destination.append(stored, piece);
        Ok(piece.len())
    }

    fn decode_stored(self, stored: &[u8]) -> Result<&[u8], TokenError> {
        Ok(stored)
    }
}

/// Text that is a `str` on the wire: UTF-8 or ASCII.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Str {
    pub(super) ascii_only: bool,
}

impl Str {
    #[inline]
    pub(super) fn check_repertoire(self, bytes: &[u8]) -> Result<(), TokenError> {
        if self.ascii_only && !bytes.is_ascii() { Err(TokenError::InvalidText) } else { Ok(()) }
    }
}

impl Sealed for Str {}

impl Content for Str {
    type Value<'a> = &'a str;
    type Stored = str;
    type StoredValue<'a> = &'a str;

    #[inline]
    fn decode(self, bytes: &[u8]) -> Result<&str, TokenError> {
        self.check_repertoire(bytes)?;
        core::str::from_utf8(bytes).map_err(|_| TokenError::InvalidText)
    }

    fn store(
        self,
        piece: &[u8],
        last: bool,
        destination: &mut impl Destination<str>,
        stored: &mut usize,
    ) -> Result<usize, TokenError> {
        self.check_repertoire(piece)?;
        let text = match core::str::from_utf8(piece) {
            Ok(text) => text,
            Err(cut) if cut.error_len().is_none() && !last => {
                self.decode(piece.get(..cut.valid_up_to()).unwrap_or_default())?
            }
            Err(_) => return Err(TokenError::InvalidText),
        };
        destination.make_room(*stored, text.len())?;
        destination.append(stored, text);
        Ok(text.len())
    }

    fn decode_stored(self, stored: &str) -> Result<&str, TokenError> {
        Ok(stored)
    }
}

/// Text in another encoding: UTF-16, Latin-1 or Windows-1252. It is stored as UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text(pub(super) Encoding);

impl Sealed for Text {}

impl Content for Text {
    type Value<'a> = EncodedStr<'a>;
    type Stored = str;
    type StoredValue<'a> = &'a str;

    fn decode(self, bytes: &[u8]) -> Result<EncodedStr<'_>, TokenError> {
        self.0.decode(bytes, true)
    }

    fn least_stored(self, length: usize) -> usize {
        if matches!(self.0, Encoding::Utf16 { .. }) { length / 2 } else { length }
    }

    fn store(
        self,
        piece: &[u8],
        last: bool,
        destination: &mut impl Destination<str>,
        stored: &mut usize,
    ) -> Result<usize, TokenError> {
        let text = self.0.decode(piece, last)?;
        let size = text.chars().map(char::len_utf8).fold(0, usize::saturating_add);
        destination.make_room(*stored, size)?;
        for character in text.chars() {
            destination.append(stored, character.encode_utf8(&mut [0; 4]));
        }
        Ok(text.as_bytes().len())
    }

    fn decode_stored(self, stored: &str) -> Result<&str, TokenError> {
        Ok(stored)
    }
}
