//! File names.

use peekwise::text::Class::{Binary, Text};
use peekwise::text::{Extensions, classify};

#[test]
fn the_rightmost_listed_extension_decides() {
    for (name, expected) in [
        ("photo.JPEG", Some(Binary)),
        ("notes.txt.gz", Some(Binary)),
        ("archive.zip.txt", Some(Text)),
        ("notes.Txt.bak", Some(Text)),
        ("notes.txt.", Some(Text)),
        (".gitignore", Some(Text)),
        ("src/Makefile", Some(Text)),
        ("clip.ts", None),
        ("logo.png.ts", None),
        ("png", None),
        ("site.zip/index", None),
        (r"C:\site.zip\index", None),
        ("", None),
    ] {
        assert_eq!(Extensions::BUILT_IN.classify(name), expected, "{name}");
    }
    assert_eq!(Extensions::BUILT_IN.classify(b"caf\xE9.txt"), Some(Text));
}

#[test]
fn own_lists_come_first_or_stand_alone() {
    let names = ["a.ts", "a.hex", "a.txt", "a.png"];
    let own = |base: Extensions<'static>| {
        let lists = base.text(&["TS"]).binary(&[".hex"]).ambiguous(&["txt"]);
        names.map(|name| lists.classify(name))
    };
    assert_eq!(own(Extensions::BUILT_IN), [Some(Text), Some(Binary), None, Some(Binary)]);
    assert_eq!(own(Extensions::EMPTY), [Some(Text), Some(Binary), None, None]);
}

#[test]
fn the_name_comes_before_the_content() {
    assert_eq!(classify("a.txt", Some(&[0; 8])), Some(Text));
    assert_eq!(classify("a.ts", Some(&[0; 8])), Some(Binary));
    assert_eq!(classify("a.ts", None), None);
}
