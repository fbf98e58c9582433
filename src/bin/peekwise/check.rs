//! Whether a file's name and its content disagree.
//!
//! A name is held only to what its last extension promises, and in doubt it is right.

use std::path::Path;

use peekwise::text::{Class, Extensions};
use peekwise::{Format, Kind};

use crate::inspect::Finding;
use crate::report;

/// Extensions that people give to any content at all.
const GENERIC: &str = "bin bundle com dat db img out pkg raw rom";
/// These end the names of programs such as `mkfs.fat` more often than those of images.
const FILE_SYSTEMS: &str = "btrfs cramfs erofs exfat ext2 ext3 ext4 f2fs fat jffs2 ntfs ubifs vfat";
/// Extensions of binary formats that also name other things, such as a linker script `libc.so`
/// or a translation `README.it`.
const SHARED: &str = "a alias au drc dsf iso it ko mdb mo msg o sav snap so xm z";

/// What an extension says about the content.
#[derive(Clone, Copy, PartialEq)]
enum Promise {
    Nothing,
    /// A known format, or something that detection does not know.
    Loose,
    Text,
    Binary,
}

/// How the name and the content disagree, if they do.
pub fn mismatch(path: &Path, finding: &Finding) -> Option<String> {
    let extension = path.extension()?.to_str()?;
    let name = path.as_os_str().as_encoded_bytes();
    if finding.format.is_some_and(|format| format.fits_name(name)) {
        return None;
    }
    let named = Format::from_extension(extension);
    let promise = promise(extension, named);
    // `.pot` is a binary format's extension, but far more often text.
    let named = named.filter(|format| promise != Promise::Text || !format.is_binary());
    if named.is_some_and(|named| may_pass_for(finding, named)) {
        return None;
    }
    let is_kept = match promise {
        Promise::Nothing => true,
        Promise::Loose => named.is_none() || !finding.format.is_some_and(is_mostly_binary),
        Promise::Text => keeps_text_promise(finding, named),
        Promise::Binary => named.is_none() && finding.class() == Class::Binary,
    };
    if is_kept {
        return None;
    }
    let unnamed = if promise == Promise::Text { "text" } else { "binary data" };
    let expected = named.map_or(unnamed, Format::name);
    Some(format!("the name says {expected}, but the content is {}", report::description(finding)))
}

fn promise(extension: &str, named: Option<Format>) -> Promise {
    let is_in = |list: &str| list.split(' ').any(|word| word.eq_ignore_ascii_case(extension));
    let class_after = |stem| Extensions::BUILT_IN.classify(format!("{stem}.{extension}"));
    if is_in(GENERIC) || is_in(FILE_SYSTEMS) {
        return Promise::Nothing;
    }
    if is_in(SHARED) {
        return Promise::Loose;
    }
    // Only an extension that the lists leave out lets the one before it speak.
    match (class_after("a.txt"), class_after("a.png")) {
        (Some(Class::Text), Some(Class::Text)) => Promise::Text,
        (Some(Class::Binary), _) => Promise::Binary,
        (Some(_), _) if named.is_some_and(|f| f.is_binary() && is_in(f.extension())) => {
            Promise::Binary
        }
        _ => Promise::Loose,
    }
}

/// Whether a real file of the `named` format could have been found to be this.
fn may_pass_for(finding: &Finding, named: Format) -> bool {
    let Some(found) = finding.format else {
        return !finding.is_final && finding.class() == Class::Binary && named.is_binary();
    };
    let is_any_of = |formats: &[Format]| formats.iter().any(|&format| named.is_a(format));
    match found {
        _ if !finding.is_final && named.is_a(found) => true,
        // With a password, these are wrapped in a compound file.
        Format::CFB => is_any_of(&[Format::DOCX, Format::PPTX, Format::XLSX]),
        // XHTML is both.
        Format::HTML => named == Format::XML,
        Format::XML => named == Format::HTML,
        // The manifest that marks a JAR is optional.
        Format::ZIP => named == Format::JAR,
        Format::WEBM => named == Format::MKV,
        _ => false,
    }
}

fn keeps_text_promise(finding: &Finding, named: Option<Format>) -> bool {
    // Source code needs no `#!`, and can be a template for anything.
    let named = named.filter(|&format| format != Format::SCRIPT);
    finding.class() == Class::Text
        && match finding.format {
            Some(found) => named.is_none() && !is_mostly_binary(found),
            // Markup comes in fragments and dialects, but a picture or a document is whole.
            None => {
                !named.is_some_and(|named| matches!(named.kind(), Kind::Image | Kind::Document))
            }
        }
}

/// A PDF file is no text file, even when all of it is ASCII.
fn is_mostly_binary(format: Format) -> bool {
    format.is_binary() || promise(format.extension(), Some(format)) == Promise::Binary
}
