//! What the content of a package's telling members says.
//!
//! Media types are compared by a hash of their lower-case text, which needs no buffer however the
//! member is cut into pieces, and keeps two kilobytes of strings out of flash.

use crate::format::Id;
use crate::slices::{prefix, tail};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// Open Packaging Conventions: some attribute's value is the main part's media type.
    ContentTypes,
    /// OpenDocument and EPUB: the whole member is the package's media type.
    MediaType,
    /// iWork '09: the root element declares the application's namespace.
    RootElement,
    /// Later iWork: the first message's type is one of the application's own.
    IworkArchive,
}

/// The most bytes of content types that are inflated.
const MAX_CONTENT_TYPES_LEN: u32 = 4 << 20;

const HASH_START: u32 = 0x811c_9dc5;

/// Blind to letter case. Turning by seven bits keeps neighbouring characters apart.
const fn hash_byte(hash: u32, byte: u8) -> u32 {
    hash.rotate_left(7).wrapping_add((byte | 0x20) as u32)
}

const fn hash(parts: &[&str]) -> u32 {
    let mut hash = HASH_START;
    each!(part in parts => each!(byte in part.as_bytes() => hash = hash_byte(hash, *byte)));
    hash
}

const fn office(subtype: &str, id: Id) -> (u32, Id) {
    (hash(&["application/vnd.openxmlformats-officedocument.", subtype, ".main+xml"]), id)
}

const fn microsoft(subtype: &str, id: Id) -> (u32, Id) {
    (hash(&["application/vnd.ms-", subtype]), id)
}

const fn open_document(subtype: &str, id: Id) -> (u32, Id) {
    (hash(&["application/vnd.oasis.opendocument.", subtype]), id)
}

const MAIN_PARTS: &[(u32, Id)] = &[
    office("wordprocessingml.document", Id::DOCX),
    office("wordprocessingml.template", Id::DOTX),
    office("spreadsheetml.sheet", Id::XLSX),
    office("spreadsheetml.template", Id::XLTX),
    office("presentationml.presentation", Id::PPTX),
    office("presentationml.template", Id::POTX),
    office("presentationml.slideshow", Id::PPSX),
    microsoft("word.document.macroEnabled.main+xml", Id::DOCM),
    microsoft("word.template.macroEnabledTemplate.main+xml", Id::DOTM),
    microsoft("excel.sheet.macroEnabled.main+xml", Id::XLSM),
    microsoft("excel.addin.macroEnabled.main+xml", Id::XLSM),
    microsoft("excel.template.macroEnabled.main+xml", Id::XLTM),
    microsoft("excel.sheet.binary.macroEnabled.main", Id::XLSB),
    microsoft("powerpoint.presentation.macroEnabled.main+xml", Id::PPTM),
    microsoft("powerpoint.addin.macroEnabled.main+xml", Id::PPTM),
    microsoft("powerpoint.template.macroEnabled.main+xml", Id::POTM),
    microsoft("powerpoint.slideshow.macroEnabled.main+xml", Id::PPSM),
    microsoft("visio.drawing.main+xml", Id::VSDX),
    microsoft("visio.template.main+xml", Id::VSDX),
    microsoft("visio.stencil.main+xml", Id::VSDX),
    microsoft("visio.drawing.macroEnabled.main+xml", Id::VSDX),
    microsoft("visio.template.macroEnabled.main+xml", Id::VSDX),
    microsoft("visio.stencil.macroEnabled.main+xml", Id::VSDX),
    microsoft("package.xps-fixeddocumentsequence+xml", Id::XPS),
    microsoft("package.3dmanufacturing-3dmodel+xml", Id::THREE_MF),
];

const PACKAGES: &[(u32, Id)] = &[
    (hash(&["application/epub+zip"]), Id::EPUB),
    open_document("text", Id::ODT),
    open_document("spreadsheet", Id::ODS),
    open_document("presentation", Id::ODP),
    open_document("graphics", Id::ODG),
    open_document("text-template", Id::OTT),
    open_document("spreadsheet-template", Id::OTS),
    open_document("presentation-template", Id::OTP),
    open_document("graphics-template", Id::OTG),
];

const NAMESPACES: &[(u32, Id)] = &[
    (hash(&["http://developer.apple.com/namespaces/sl"]), Id::PAGES),
    (hash(&["http://developer.apple.com/namespaces/ls"]), Id::NUMBERS),
];

/// The protobuf field that gives a message the type of a Pages document, 10000.
const PAGES_DOCUMENT_TYPE: u32 = 0x08_90_4e;

#[derive(Clone)]
pub(super) struct Content {
    pub(super) role: Role,
    /// The hash of the current value, or for an iWork archive its last bytes.
    hash: u32,
    budget: u32,
}

impl Content {
    pub(super) fn new(role: Role) -> Self {
        let budget = match role {
            Role::ContentTypes => MAX_CONTENT_TYPES_LEN,
            Role::MediaType => 128,
            Role::RootElement => 1024,
            Role::IworkArchive => 24,
        };
        Self { role, hash: HASH_START, budget }
    }

    pub(super) fn wants_more(&self) -> bool {
        self.budget > 0
    }

    /// Takes in the next piece, and gives the format if that settles it.
    pub(super) fn read(&mut self, piece: &[u8], is_last: bool) -> Option<Id> {
        let piece = prefix(piece, self.budget as usize);
        self.budget -= piece.len() as u32;
        let values = match self.role {
            Role::ContentTypes => MAIN_PARTS,
            Role::RootElement => NAMESPACES,
            Role::MediaType => &[],
            Role::IworkArchive => {
                let mut last_three = piece.iter().map(|&byte| {
                    self.hash = (self.hash << 8 | u32::from(byte)) & 0xff_ffff;
                    self.hash
                });
                return last_three.any(|bytes| bytes == PAGES_DOCUMENT_TYPE).then_some(Id::PAGES);
            }
        };
        let mut hash = self.hash;
        let mut rest = piece;
        loop {
            while !crate::COMPACT
                && let Some((word, after)) = rest.split_first_chunk()
                && is_plain(u64::from_le_bytes(*word))
            {
                (hash, rest) = (word.iter().fold(hash, |hash, &byte| hash_byte(hash, byte)), after);
            }
            // Up to the byte that made the word special, and that one.
            while let Some(&byte @ b'('..=0x7f) = rest.first() {
                (hash, rest) = (hash_byte(hash, byte), tail(rest, 1));
            }
            // White space, byte-order marks and the zeros of UTF-16 are no part of a type.
            let Some(&byte) = rest.split_off_first() else { break };
            if matches!(byte, b'"' | b'\'') {
                match look_up(values, hash) {
                    None => hash = HASH_START,
                    found => return found,
                }
            }
        }
        self.hash = hash;
        look_up(if is_last && self.role == Role::MediaType { PACKAGES } else { &[] }, hash)
    }
}

/// Whether all eight bytes lie between `(` and the end of ASCII.
fn is_plain(word: u64) -> bool {
    const ONES: u64 = u64::MAX / 0xff;
    (word | word.wrapping_sub(ONES * b'(' as u64)) & (ONES << 7) == 0
}

#[inline]
fn look_up(table: &[(u32, Id)], hash: u32) -> Option<Id> {
    table.iter().find(|entry| entry.0 == hash).map(|entry| entry.1)
}
