//! Patterns over ASCII text: as much of a regular expression as a format's opening needs, in a
//! fraction of the flash that the same tests take as code.
//!
//! | | matches |
//! |---|---|
//! | `^c`, `*c`, `+c` | one, any number, or at least one byte of [`Class`] `c`; it never gives any back |
//! | `~c` | nothing, if no byte of class `c` is next |
//! | `_` | white space, which may hold `#` comments |
//! | `(x\|y` | the first of the alternatives that matches; they run to the end of the pattern |
//! | a lower-case letter | itself in either case |
//! | any other byte | itself |

use crate::slices::tail;

/// A set of bytes, named in patterns by its letter.
#[derive(Clone, Copy)]
pub(crate) struct Class(u8);

impl Class {
    pub(crate) const DIGIT: Self = Self(b'd');
    pub(crate) const HEX: Self = Self(b'h');
    pub(crate) const IN_LINE: Self = Self(b'l');
    pub(crate) const QUALIFIED_NAME: Self = Self(b'q');
    pub(crate) const TEXT: Self = Self(b't');
    pub(crate) const SPACE: Self = Self(b'w');
    pub(crate) const ZERO: Self = Self(b'z');

    const fn bit(self) -> u32 {
        1 << (self.0 & 31)
    }

    #[inline]
    fn holds(self, byte: u8) -> bool {
        static CLASSES_OF: [u32; 256] = {
            let mut table = [0; 256];
            let mut byte = 0;
            while byte < table.len() {
                table[byte] = classes_of(byte as u8);
                byte += 1;
            }
            table
        };
        self.bit() & if crate::COMPACT { classes_of(byte) } else { CLASSES_OF[usize::from(byte)] }
            != 0
    }

    /// How many leading bytes are of this class.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn span(self, bytes: &[u8]) -> usize {
        bytes.iter().position(|&byte| !self.holds(byte)).unwrap_or(bytes.len())
    }

    /// What follows the leading bytes of this class.
    #[inline]
    pub(crate) fn skip(self, bytes: &[u8]) -> &[u8] {
        tail(bytes, self.span(bytes))
    }
}

/// Ranges of bytes, and the letters of the classes that hold them:
///
/// | | | | |
/// |---|---|---|---|
/// | `a` letter | `b` blank | `c` no colon | `d` digit |
/// | `e` line end | `g` graphic ASCII | `h` hexadecimal | `i` starts a name |
/// | `k` in a PEM label | `l` no line end | `m` Base64 | `n` in a name |
/// | `o` in an interpreter's name | `q` in a name with a prefix | `r` plain in RTF | `s` separator |
/// | `t` text in a line | `u` lower case | `w` white space | `x` any |
/// | `y` beyond ASCII | `z` zero | | |
const RANGES: &[(u8, u8, u32)] = &[
    range(0x00..=0xff, b"x"),
    range(0x00..=0x00, b"z"),
    range(0x00..=b'\t', b"l"),
    range(b'\t'..=b'\t', b"btw"),
    range(b'\n'..=b'\n', b"ew"),
    range(0x0c..=0x0c, b"w"),
    range(b'\r'..=b'\r', b"ew"),
    range(0x0e..=0xff, b"l"),
    range(0x00..=b'9', b"cr"),
    range(b' '..=0xff, b"t"),
    range(b' '..=b' ', b"bkw"),
    range(b'!'..=b'~', b"g"),
    range(b'#'..=b'#', b"k"),
    range(b'+'..=b'+', b"m"),
    range(b','..=b',', b"k"),
    range(b'-'..=b'.', b"nq"),
    range(b'.'..=b'/', b"ko"),
    range(b'/'..=b'/', b"m"),
    range(b'0'..=b'9', b"dhkmnoq"),
    range(b':'..=b':', b"qrs"),
    range(b';'..=0xff, b"c"),
    range(b';'..=b';', b"s"),
    range(b';'..=b'[', b"r"),
    range(b'='..=b'=', b"ms"),
    range(b'A'..=b'F', b"h"),
    range(b'A'..=b'Z', b"aikmnq"),
    range(b']'..=b'z', b"r"),
    range(b'_'..=b'_', b"inq"),
    range(b'a'..=b'f', b"h"),
    range(b'a'..=b'z', b"aimnoqu"),
    range(0x80..=0xff, b"inqry"),
];

const fn range(bytes: core::ops::RangeInclusive<u8>, letters: &[u8]) -> (u8, u8, u32) {
    let mut classes = 0;
    each!(letter in letters => classes |= Class(*letter).bit());
    (*bytes.start(), *bytes.end(), classes)
}

const fn classes_of(byte: u8) -> u32 {
    let mut classes = 0;
    each!(range in RANGES => if range.0 <= byte && byte <= range.1 {
        classes |= range.2;
    });
    classes
}

/// Whether `text` starts with a match of `pattern`.
#[inline]
pub(crate) fn matches(text: &[u8], pattern: &[u8]) -> bool {
    after(text, pattern).is_some()
}

/// What follows the match of `pattern` at the start of `text`.
pub(crate) fn after<'a>(mut text: &'a [u8], mut pattern: &[u8]) -> Option<&'a [u8]> {
    let mut fork = None;
    while let Some(&symbol) = pattern.split_off_first() {
        let (next, class) = (text.first(), Class(pattern.first().copied().unwrap_or(0)));
        let taken = match symbol {
            // Letters come first because most of a pattern is keywords.
            b'a'..=b'z' => next.filter(|&byte| byte | 0x20 == symbol).map(|_| 1),
            b'|' => break,
            b'(' => {
                fork = Some(text);
                continue;
            }
            b'_' => Some(gap_len(text)).filter(|&len| len > 0),
            b'*' | b'+' => {
                pattern.split_off_first();
                Some(class.span(text)).filter(|&len| len > 0 || symbol == b'*')
            }
            b'^' | b'~' => {
                pattern.split_off_first();
                let is_next = next.is_some_and(|&byte| class.holds(byte));
                (is_next == (symbol == b'^')).then_some(is_next.into())
            }
            _ => next.filter(|&&byte| byte == symbol).map(|_| 1),
        };
        match taken {
            Some(len) => text = text.get(len..)?,
            None => {
                text = fork?;
                while *pattern.split_off_first()? != b'|' {}
            }
        }
    }
    Some(text)
}

#[cold]
fn gap_len(text: &[u8]) -> usize {
    let mut rest = Class::SPACE.skip(text);
    while let [b'#', ..] = rest {
        rest = Class::SPACE.skip(Class::IN_LINE.skip(rest));
    }
    text.len() - rest.len()
}
