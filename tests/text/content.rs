//! What the sampler makes of slices.

use peekwise::text::{Class, Encoding, Sampler};

use crate::inputs::{LANGUAGES, Noise, PROSE, WIDE, encode};

const LEGACY_LINES: &[(&str, &[u8])] = &[
    ("cp1252", b"Le bac part \xE0 midi, sauf si la brume s'\xE9paissit.\r\n"),
    ("cp437", b"Le bac part \x85 midi, sauf si la brume s'\x82paissit.\r\n"),
    ("mac_roman", b"Le bac part \x88 midi, sauf si la brume s'\x8Epaissit.\r\n"),
    ("cp1251", b"\xCF\xE0\xF0\xEE\xEC \xF3\xF5\xEE\xE4\xE8\xF2 \xE2 \xEF\xEE\xEB\xE4\xE5\xED\xFC.\r\n"),
    ("koi8_r", b"\xF0\xC1\xD2\xCF\xCD \xD5\xC8\xCF\xC4\xC9\xD4 \xD7 \xD0\xCF\xCC\xC4\xC5\xCE\xD8.\r\n"),
    ("cp866", b"\x8F\xA0\xE0\xAE\xAC \xE3\xE5\xAE\xA4\xA8\xE2 \xA2 \xAF\xAE\xAB\xA4\xA5\xAD\xEC.\r\n"),
    ("cp1253", b"\xD4\xEF \xF0\xEB\xEF\xDF\xEF \xF6\xE5\xFD\xE3\xE5\xE9.\r\n"),
    ("cp1256", b"\xCA\xDB\xC7\xCF\xD1 \xC7\xE1\xDA\xC8\xC7\xD1\xC9\r\n"),
    ("cp874", b"\xE0\xC3\xD7\xCD\xCD\xCD\xA1\xB5\xCD\xB9\xE0\xB7\xD5\xE8\xC2\xA7\r\n"),
    ("gbk", b"\xB6\xC9\xC2\xD6\xD6\xD0\xCE\xE7\xB3\xF6\xB7\xA2\xA3\xAC\xB3\xFD\xB7\xC7\xCE\xED\xBB\xB9\xB2\xBB\xC9\xA2\xA1\xA3\r\n"),
    ("big5", b"\xB4\xE7\xBD\xFC\xA4\xA4\xA4\xC8\xA5X\xB5o\xA1A\xB0\xA3\xABD\xC3\xFA\xC1\xD9\xA4\xA3\xB4\xB2\xA1C\r\n"),
    ("shift_jis", b"\x91D\x82\xCD\x90\xB3\x8C\xDF\x82\xC9\x8Fo\x82\xDC\x82\xB7\x81B\r\n"),
    ("euc_jp", b"\xC1\xA5\xA4\xCF\xC0\xB5\xB8\xE1\xA4\xCB\xBD\xD0\xA4\xDE\xA4\xB9\xA1\xA3\r\n"),
    ("euc_kr", b"\xB9\xE8\xB4\xC2 \xC1\xA4\xBF\xC0\xBF\xA1 \xB6\xB0\xB3\xB3\xB4\xCF\xB4\xD9.\r\n"),
    ("cp437", b"\xC9\xCD\xCD\xD1\xCD\xCD\xBB\r\n"),
];

fn encoding_of(bytes: &[u8]) -> Option<Encoding> {
    Sampler::new().sample(bytes).encoding()
}

#[test]
fn unicode_is_named_with_or_without_a_mark() {
    for text in LANGUAGES {
        for encoding in WIDE.into_iter().chain([Encoding::Utf8]) {
            for (mark, copies) in [("", 1), ("", 200), ("\u{FEFF}", 1), ("\u{FEFF}", 200)] {
                let text = mark.to_owned() + &text.repeat(copies);
                let found = Sampler::new().sample(&encode(&text, encoding));
                let is_ascii = encoding == Encoding::Utf8 && text.is_ascii();
                let expected = if is_ascii { Encoding::Ascii } else { encoding };
                assert_eq!(
                    (found.encoding(), found.has_bom()),
                    (Some(expected), !mark.is_empty()),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn very_short_text_is_text() {
    assert_eq!(encoding_of(b""), Some(Encoding::Ascii));
    assert_eq!(encoding_of(b"caf\xE9"), Some(Encoding::Legacy));
    for encoding in WIDE {
        for text in ["\u{FEFF}", "\u{FEFF}a", "\u{FEFF}船", "hello", "Привет", "ok\n"] {
            assert_eq!(encoding_of(&encode(text, encoding)), Some(encoding), "{text}");
        }
    }
}

#[test]
fn legacy_encodings_are_text() {
    for (name, line) in LEGACY_LINES {
        for copies in [1, 5, 500] {
            assert_eq!(
                encoding_of(&line.repeat(copies)),
                Some(Encoding::Legacy),
                "{name} x{copies}"
            );
        }
    }
}

#[test]
fn control_codes_that_text_holds_are_text() {
    let lines: [&[u8]; 7] = [
        b"\x1B[1;31mfailed\x1B[0m\n",
        b"page one\n\x0Cpage two\n",
        b"N\x08NA\x08AM\x08ME\x08E\n",
        b"done\x07\n",
        b"echo off\r\n\x1A",
        b"\x1B$BA%$O\x1B(B\n",
        b"\x1B$)C\x0E9h4B\x0F \x0EA$?@\x0F\n",
    ];
    for line in lines {
        for copies in [1, 300] {
            assert_eq!(encoding_of(&line.repeat(copies)), Some(Encoding::Ascii), "{line:x?}");
        }
    }
    assert_eq!(encoding_of(b"one stray \x03 in a long enough line\n"), Some(Encoding::Ascii));
    assert_eq!(encoding_of(b"a\x01b\x02c\x03d\x04"), None);
}

#[test]
fn erased_flash_and_zeros_are_binary() {
    for fill in [0x00, 0xFF] {
        for length in [1, 2, 3, 4, 64, 5000] {
            assert_eq!(encoding_of(&vec![fill; length]), None, "{fill} x{length}");
        }
        let blank = [fill; 2000];
        assert_eq!(encoding_of(&[b"serial=1234\n", &blank[..]].concat()), None);
        assert_eq!(encoding_of(&[&blank[..], b"serial=1234\n"].concat()), None);
    }
}

#[test]
fn quiet_sound_is_binary() {
    let mut noise = Noise::new();
    let mut check = |width: usize, level: i32, swing: i32| {
        for is_big_endian in [false, true] {
            let mut bytes = Vec::new();
            for _ in 0..600 {
                let sample = level - swing + noise.below(2 * swing as usize + 1) as i32;
                let mut sample = sample.to_le_bytes()[..width].to_vec();
                if is_big_endian {
                    sample.reverse();
                }
                bytes.extend(sample);
            }
            assert_eq!(encoding_of(&bytes), None, "{width} bytes, {level} ± {swing}");
        }
    };
    for swing in [0, 1, 3, 10] {
        for level in [0, 2, -2, -50, 128] {
            check(1, level, swing);
        }
        for width in 2..=4 {
            for level in [0, 2, -2, 11, 100, -100, -257, 1000, 2000, -1000, 0x8000] {
                check(width, level, swing);
            }
        }
    }
    // A square wave whose first sample reads as a byte-order mark.
    assert_eq!(encoding_of(&[0xFE, 0xFF, 0x02, 0x00].repeat(500)), None);
}

#[test]
fn noise_is_binary_even_when_short() {
    let mut noise = Noise::new();
    for (length, most_in_2000) in [(16, 20), (32, 3), (64, 1), (300, 0)] {
        let passed = (0..2000).filter(|_| encoding_of(&noise.bytes(length)).is_some()).count();
        assert!(passed <= most_in_2000, "{passed} of {length} bytes");
    }
}

#[test]
fn a_binary_run_is_found_wherever_it_lies() {
    let mut noise = Noise::new();
    for encoding in WIDE.into_iter().chain([Encoding::Utf8]) {
        let text = encode(&PROSE.repeat(250), encoding);
        for at in (0..=text.len()).step_by(text.len() / 20) {
            let bytes = [&text[..at], &noise.bytes(text.len() / 3), &text[at..]].concat();
            assert_eq!(encoding_of(&bytes), None, "{encoding} at {at}");
        }
    }
}

#[test]
fn the_size_sets_how_much_is_seen() {
    let mut bytes = PROSE.repeat(200).into_bytes();
    bytes[600] = 0;
    let class = |size| Sampler::with_size(size).sample(&bytes).class();
    assert_eq!(
        [0, 1024, 2048, usize::MAX].map(class),
        [Class::Text, Class::Text, Class::Binary, Class::Binary]
    );
}

#[test]
fn a_character_cut_by_an_edge_is_no_evidence() {
    for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be] {
        for padding in 0..40 {
            let bytes =
                encode(&("a".repeat(padding) + &"é船\u{1F6A2}\u{1F6A2} ".repeat(400)), encoding);
            assert_eq!(encoding_of(&bytes), Some(encoding), "after {padding}");
            assert_eq!(Sampler::new().sample_prefix(&bytes[..301]).encoding(), Some(encoding));
        }
    }
}

#[test]
fn ids_are_stable() {
    let narrow = [Encoding::Ascii, Encoding::Utf8, Encoding::Legacy];
    assert_eq!(narrow.map(Encoding::id), ["ascii", "utf-8", "legacy"]);
    assert_eq!(WIDE.map(Encoding::id), ["utf-16le", "utf-16be", "utf-32le", "utf-32be"]);
    assert_eq!([Class::Text, Class::Binary].map(Class::id), ["text", "binary"]);
}
