//! Fonts.

use super::magic;
use crate::format::Signature;

/// There are 1 to 255 tables, and the first has a printable tag.
const fn with_tables(version: &'static [u8]) -> Signature {
    magic(version)
        .range(5, 1..=255)
        .range(12, b' '..=b'z')
        .range(13, b' '..=b'z')
        .range(14, b' '..=b'z')
}

formats! { Font:
    EOT = 50, "eot", "eot", "application/vnd.ms-fontobject", "Embedded OpenType font",
        signatures(&[Signature::at(34, b"LP").range(8, 0..=2).and(9, b"\0").range(10, 1..=2).and(11, b"\0")]);
    OTF = 121, "otf", "otf", "font/otf", "OpenType font", signatures(&[magic(b"OTTO\0")]);
    TTC = 160, "ttc", "ttc otc", "font/collection", "Font collection", signatures(&[magic(b"ttcf\0")]);
    TTF = 161, "ttf", "ttf otf", "font/ttf", "TrueType font", aliases("font/sfnt application/x-font-ttf"),
        signatures(&[with_tables(b"\0\x01\0\0\0"), with_tables(b"true\0")]);
    WOFF = 170, "woff", "woff", "font/woff", "Web font", aliases("application/font-woff"), signatures(&[magic(b"wOFF")]);
    WOFF2 = 171, "woff2", "woff2", "font/woff2", "Web font 2", signatures(&[magic(b"wOF2")]);
}
