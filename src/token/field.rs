//! Where a run of bytes or text ends: after a counted or a fixed number of bytes.

use super::content::{Bytes, Content, Str, Text};
use super::encoding::Encoding;
use super::{Encode, Integer, Token, TokenError, uint_le};

/// Raw bytes, borrowed as `&[u8]`.
pub const BYTES: Field<Bytes> = Field::new(Bytes(()));
/// UTF-8 text, borrowed as `&str`.
pub const UTF8: Field<Str> = Field::new(Str { ascii_only: false });
/// ASCII text, borrowed as `&str`. A byte over 127 is invalid.
pub const ASCII: Field<Str> = Field::new(Str { ascii_only: true });
/// Little-endian UTF-16 text, borrowed as an [`EncodedStr`](super::EncodedStr).
pub const UTF16_LE: Field<Text> = Field::new(Text(Encoding::Utf16 { big_endian: false }));
/// Big-endian UTF-16 text, borrowed as an [`EncodedStr`](super::EncodedStr).
pub const UTF16_BE: Field<Text> = Field::new(Text(Encoding::Utf16 { big_endian: true }));
/// ISO 8859-1 text, borrowed as an [`EncodedStr`](super::EncodedStr).
pub const LATIN1: Field<Text> = Field::new(Text(Encoding::Latin1));
/// Windows-1252 text, borrowed as an [`EncodedStr`](super::EncodedStr).
pub const WINDOWS_1252: Field<Text> = Field::new(Text(Encoding::Windows1252));

/// Bytes or text with a length: the type of [`BYTES`], [`UTF8`], [`LATIN1`] and the like.
///
/// The constants start with a 32-bit little-endian count. Lengths always count encoded bytes, never
/// characters. Text is taken as it is: a leading U+FEFF and NUL characters are kept.
///
/// ```
/// use peekwise::token::{ASCII, BYTES, Token, TokenError, UTF8, uint_be};
///
/// let mut input = &b"\x02\0\0\0hi\0\x03abcWAVE\x09\0\0\0"[..];
/// assert_eq!(UTF8.take(&mut input), Ok("hi"));
/// assert_eq!(BYTES.prefix(uint_be(2)).take(&mut input), Ok(&b"abc"[..]));
/// assert_eq!(ASCII.fixed(4).take(&mut input), Ok("WAVE"));
/// assert!(matches!(UTF8.limit(8).take(&mut input), Err(TokenError::TooLong { .. })));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field<C> {
    pub(super) content: C,
    length: Length,
    limit: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Length {
    Prefixed(Integer<u64>),
    Fixed(usize),
}

impl<C: Content> Field<C> {
    pub(super) const fn new(content: C) -> Self {
        Self { content, length: Length::Prefixed(uint_le(4)), limit: usize::MAX }
    }

    #[cfg(feature = "json")]
    pub(super) const fn holding<D>(self, content: D) -> Field<D> {
        Field { content, length: self.length, limit: self.limit }
    }

    /// The same content after a byte count of another width or order, such as `uint_be(2)`.
    ///
    /// Writing a value too long for the count is [`TokenError::OutOfRange`].
    #[must_use]
    pub const fn prefix(self, count: Integer<u64>) -> Self {
        Self { length: Length::Prefixed(count), ..self }
    }

    /// The same content in exactly `length` bytes, with no count before it.
    ///
    /// Nothing is padded or trimmed: writing a value of any other length is
    /// [`TokenError::OutOfRange`].
    #[must_use]
    pub const fn fixed(self, length: usize) -> Self {
        Self { length: Length::Fixed(length), ..self }
    }

    /// Refuses, with [`TokenError::TooLong`], to read or write more than `limit` bytes of content.
    ///
    /// A read is refused as soon as the count is seen. There is no limit unless one is set.
    #[must_use]
    pub const fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    #[inline]
    pub(super) fn prefix_size(self) -> Result<usize, TokenError> {
        match self.length {
            Length::Prefixed(count) => count.width(),
            Length::Fixed(_) => Ok(0),
        }
    }

    /// The length of the content, or `None` while `seen` is shorter than the prefix.
    ///
    /// Adding the prefix's size to it cannot overflow.
    #[inline]
    pub(super) fn content_size(self, seen: &[u8]) -> Result<Option<usize>, TokenError> {
        let prefix_size = self.prefix_size()?;
        let length = match self.length {
            Length::Prefixed(_) if seen.len() < prefix_size => return Ok(None),
            Length::Prefixed(count) => count.decode(seen)?,
            Length::Fixed(length) => length as u64,
        };
        within(length, self.limit.min(usize::MAX - prefix_size)).map(Some)
    }

    /// The bytes that go before `length` bytes of content.
    #[inline]
    pub(super) fn encode_prefix(
        self,
        length: usize,
    ) -> Result<impl Iterator<Item = u8>, TokenError> {
        within(length as u64, self.limit)?;
        let (count, value) = match self.length {
            Length::Prefixed(count) => (count, length as u64),
            Length::Fixed(fixed) if fixed == length => (uint_le(1), 0),
            Length::Fixed(_) => return Err(TokenError::OutOfRange),
        };
        Ok(count.encode(value)?.take(self.prefix_size()?))
    }
}

/// `length` as a `usize`, if it is at most `limit`.
#[inline]
pub(super) fn within(length: u64, limit: usize) -> Result<usize, TokenError> {
    match usize::try_from(length) {
        Ok(length) if length <= limit => Ok(length),
        _ => Err(TokenError::TooLong { length, limit }),
    }
}

impl<C: Content> Token for Field<C> {
    type Value<'a> = C::Value<'a>;

    #[inline]
    fn size(self, seen: &[u8]) -> Result<usize, TokenError> {
        Ok(self.prefix_size()? + self.content_size(seen)?.unwrap_or(0))
    }

    #[inline]
    fn decode(self, bytes: &[u8]) -> Result<C::Value<'_>, TokenError> {
        let content = bytes.get(self.prefix_size()?..self.size(bytes)?);
        self.content.decode(content.ok_or(TokenError::EndOfInput)?)
    }
}

impl<V: AsRef<[u8]> + ?Sized> Encode<&V> for Field<Bytes> {
    #[inline]
    fn encode(self, value: &V) -> Result<impl Iterator<Item = u8>, TokenError> {
        let bytes = value.as_ref();
        Ok(self.encode_prefix(bytes.len())?.chain(bytes.iter().copied()))
    }
}

impl<V: AsRef<str> + ?Sized> Encode<&V> for Field<Str> {
    #[inline]
    fn encode(self, value: &V) -> Result<impl Iterator<Item = u8>, TokenError> {
        let text = value.as_ref();
        self.content.check_repertoire(text.as_bytes())?;
        Ok(self.encode_prefix(text.len())?.chain(text.bytes()))
    }
}

impl<V: AsRef<str> + ?Sized> Encode<&V> for Field<Text> {
    fn encode(self, value: &V) -> Result<impl Iterator<Item = u8>, TokenError> {
        let (length, bytes) = self.content.0.encode(value.as_ref())?;
        Ok(self.encode_prefix(length)?.chain(bytes))
    }
}
