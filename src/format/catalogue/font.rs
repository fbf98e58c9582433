//! Fonts.

use super::magic;
use crate::field::{be16, span};
use crate::format::Signature;
use crate::slices::tail;

formats! { Font:
    EOT = 50, "eot", "eot", "application/vnd.ms-fontobject", "Embedded OpenType font",
        signatures(&[Signature::at(34, b"LP").range(8, 0..=2).and(9, b"\0").range(10, 1..=2).and(11, b"\0")]);
    OTF = 121, "otf", "otf", "font/otf", "OpenType font", signatures(&[magic(b"OTTO\0")]);
    TTC = 160, "ttc", "ttc otc", "font/collection", "Font collection", signatures(&[magic(b"ttcf\0")]);
    TTF = 161, "ttf", "ttf otf", "font/ttf", "TrueType font", aliases("font/sfnt application/x-font-ttf"),
        signatures(&[magic(b"\0\x01\0\0").check(has_font_tables), magic(b"true\0").check(has_font_tables)]);
    WOFF = 170, "woff", "woff", "font/woff", "Web font", aliases("application/font-woff"), signatures(&[magic(b"wOFF")]);
    WOFF2 = 171, "woff2", "woff2", "font/woff2", "Web font 2", signatures(&[magic(b"wOF2")]);
}

fn has_font_tables(head: &[u8]) -> bool {
    const TABLE_COUNT: usize = 4;
    const FIRST_TAG: usize = 12;
    (1..256).contains(&be16(head, TABLE_COUNT))
        && span(tail(head, FIRST_TAG), |byte| matches!(byte, b' '..=b'z')) >= 4
}
