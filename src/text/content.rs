//! The answers.

use core::fmt;

/// Text or binary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// Characters in some encoding.
    Text,
    /// Anything else.
    Binary,
}

impl Class {
    /// `"text"` or `"binary"`.
    #[must_use]
    pub const fn id(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Binary => "binary",
        }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

/// How the bytes that were looked at encode their characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// Only 7-bit bytes, which includes empty input and ISO-2022.
    Ascii,
    /// UTF-8 with a byte-order mark or another character outside ASCII.
    Utf8,
    /// UTF-16, low byte first.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// UTF-32, low byte first.
    Utf32Le,
    /// UTF-32, high byte first.
    Utf32Be,
    /// Some other 8-bit or multi-byte encoding, such as Windows-1252, KOI8-R, GBK or Shift-JIS.
    Legacy,
}

impl Encoding {
    /// A name that never changes: `ascii`, `utf-8`, `utf-16le`, `utf-16be`, `utf-32le`, `utf-32be`
    /// or `legacy`.
    #[must_use]
    pub const fn id(self) -> &'static str {
        match self {
            Self::Ascii => "ascii",
            Self::Utf8 => "utf-8",
            Self::Utf16Le => "utf-16le",
            Self::Utf16Be => "utf-16be",
            Self::Utf32Le => "utf-32le",
            Self::Utf32Be => "utf-32be",
            Self::Legacy => "legacy",
        }
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

/// What some bytes turned out to be: binary, or text in an [`Encoding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Content {
    encoding: Option<Encoding>,
    has_bom: bool,
}

impl Content {
    pub(super) const BINARY: Self = Self { encoding: None, has_bom: false };

    pub(super) const fn text(encoding: Encoding, has_bom: bool) -> Self {
        Self { encoding: Some(encoding), has_bom }
    }

    /// Text or binary.
    #[must_use]
    pub const fn class(self) -> Class {
        if self.encoding.is_some() { Class::Text } else { Class::Binary }
    }

    /// The encoding of text; `None` for binary data.
    #[must_use]
    pub const fn encoding(self) -> Option<Encoding> {
        self.encoding
    }

    /// Whether this is UTF-8, UTF-16 or UTF-32 text that starts with a byte-order mark.
    #[must_use]
    pub const fn has_bom(self) -> bool {
        self.has_bom
    }
}
