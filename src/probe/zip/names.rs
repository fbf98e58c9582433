//! What the names of a ZIP archive's entries say.

use super::content::Role;
use crate::field::after_word;
use crate::format::Id;
use crate::slices::tail;

pub(super) enum Name {
    Settles(Id),
    WorthReading(Role),
    Other,
}

/// The telling names seen so far, a bit for each meaning.
#[derive(Clone, Copy)]
pub(super) struct Evidence(u16);

const JAVA_MANIFEST: u16 = 1 << 0;
const ANDROID_MANIFEST: u16 = 1 << 1;
const ANDROID_CODE: u16 = 1 << 2;
const ANDROID_LIBRARY: u16 = 1 << 3;
const IWORK_DOCUMENT: u16 = 1 << 4;
const IWORK_SLIDE: u16 = 1 << 5;
const IWORK_TABLE: u16 = 1 << 6;
const KEYNOTE_09: u16 = 1 << 7;
const MOZILLA: u16 = 1 << 8;
const ROOT_KML: u16 = 1 << 9;
const IOS_APP: u16 = 1 << 10;
const WORD_PART: u16 = 1 << 11;
const EXCEL_PART: u16 = 1 << 12;
const POWERPOINT_PART: u16 = 1 << 13;
const MEDIA_TYPE: u16 = 1 << 14;
const FIXED_DOCUMENT: u16 = 1 << 15;

enum Rule {
    Is(u16),
    StartsWith(u16),
    Read(Role, u16),
}

/// Names in lower case; they match in any.
const RULES: [(&[u8], Rule); 22] = [
    (b"[content_types].xml", Rule::Read(Role::ContentTypes, 0)),
    (b"[content_types].xml/[0].piece", Rule::Read(Role::ContentTypes, 0)),
    (b"mimetype", Rule::Read(Role::MediaType, MEDIA_TYPE)),
    (b"index.xml", Rule::Read(Role::RootElement, 0)),
    (b"index/document.iwa", Rule::Read(Role::IworkArchive, IWORK_DOCUMENT)),
    (b"index/slide", Rule::StartsWith(IWORK_SLIDE)),
    (b"index/masterslide", Rule::StartsWith(IWORK_SLIDE)),
    (b"index/templateslide", Rule::StartsWith(IWORK_SLIDE)),
    (b"index/tables/", Rule::StartsWith(IWORK_TABLE)),
    (b"index.apxl", Rule::Is(KEYNOTE_09)),
    (b"meta-inf/manifest.mf", Rule::Is(JAVA_MANIFEST)),
    (b"meta-inf/mozilla.rsa", Rule::Is(MOZILLA)),
    (b"install.rdf", Rule::Is(MOZILLA)),
    (b"androidmanifest.xml", Rule::Is(ANDROID_MANIFEST)),
    (b"classes.dex", Rule::Is(ANDROID_CODE)),
    (b"resources.arsc", Rule::Is(ANDROID_CODE)),
    (b"classes.jar", Rule::Is(ANDROID_LIBRARY)),
    (b"fixeddocumentsequence.fdseq", Rule::Is(FIXED_DOCUMENT)),
    (b"payload/", Rule::StartsWith(IOS_APP)),
    (b"word/document.xml", Rule::Is(WORD_PART)),
    (b"xl/workbook.xml", Rule::Is(EXCEL_PART)),
    (b"ppt/presentation.xml", Rule::Is(POWERPOINT_PART)),
];

/// Three of a name's first eight letters, in either case.
const fn fingerprint(name: &[u8]) -> usize {
    match *name {
        [a, _, _, _, b, _, _, c, ..] => {
            ((a & 31) as usize * 8 + (b & 31) as usize * 3 + (c & 31) as usize) % 256
        }
        _ => 0,
    }
}

/// For hosts, the stretch of rules that a name with each fingerprint could match. Mostly none.
static CANDIDATES: [(u8, u8); 256] = {
    let (mut candidates, mut count) = ([(0, 0); 256], 0);
    each!(rule in &RULES => {
        assert!(rule.0.len() >= 8);
        let (start, end) = candidates[fingerprint(rule.0)];
        candidates[fingerprint(rule.0)] = (if end == 0 { count } else { start }, count + 1);
        count += 1;
    });
    candidates
};

/// What no later entry can overrule.
const DECISIVE: [(u16, Id); 6] = [
    (ANDROID_MANIFEST | ANDROID_CODE, Id::APK),
    (MOZILLA, Id::XPI),
    (IWORK_DOCUMENT | IWORK_SLIDE, Id::KEY),
    (KEYNOTE_09, Id::KEY),
    (IOS_APP, Id::IPA),
    (FIXED_DOCUMENT, Id::XPS),
];

/// What holds once all entries are known, the strongest first.
const CONCLUSIONS: [(u16, Id); 8] = [
    (ANDROID_MANIFEST | ANDROID_LIBRARY, Id::ZIP),
    (ANDROID_MANIFEST, Id::APK),
    (ANDROID_CODE, Id::APK),
    (IWORK_DOCUMENT | IWORK_TABLE, Id::NUMBERS),
    (IWORK_DOCUMENT, Id::PAGES),
    (JAVA_MANIFEST, Id::JAR),
    (MEDIA_TYPE, Id::ZIP),
    (ROOT_KML, Id::KMZ),
];

/// What is left to go by in an archive that breaks off before its content types, or whose
/// content types name no main part.
const MAIN_PARTS: [(u16, Id); 3] =
    [(WORD_PART, Id::DOCX), (EXCEL_PART, Id::XLSX), (POWERPOINT_PART, Id::PPTX)];

impl Evidence {
    pub(super) const NONE: Self = Self(0);

    pub(super) fn note(&mut self, name: &[u8]) -> Name {
        if after_word(tail(name, name.len().saturating_sub(4)), b".kml").is_some()
            && !name.iter().any(is_slash)
        {
            self.0 |= ROOT_KML;
        }
        let mut rules = RULES.as_slice();
        if !crate::COMPACT {
            let (start, end) = CANDIDATES[fingerprint(name)];
            rules = rules.get(start.into()..end.into()).unwrap_or(&[]);
        }
        let found = rules.iter().find_map(|(start, rule)| match (after_word(name, start)?, rule) {
            (rest, Rule::StartsWith(IOS_APP)) => is_in_app_bundle(rest).then_some((IOS_APP, None)),
            (_, Rule::StartsWith(bit)) | ([], Rule::Is(bit)) => Some((*bit, None)),
            ([], Rule::Read(role, bit)) => Some((*bit, Some(*role))),
            _ => None,
        });
        let Some((bit, role)) = found else { return Name::Other };
        self.0 |= bit;
        self.first_of(&DECISIVE)
            .map(Name::Settles)
            .or(role.map(Name::WorthReading))
            .unwrap_or(Name::Other)
    }

    pub(super) fn conclusion(self) -> Id {
        self.first_of(&CONCLUSIONS).unwrap_or(Id::ZIP)
    }

    pub(super) fn conclusion_by_parts(self) -> Id {
        self.first_of(&MAIN_PARTS).unwrap_or_else(|| self.conclusion())
    }

    fn first_of(self, rules: &[(u16, Id)]) -> Option<Id> {
        rules.iter().find(|(bits, _)| self.0 & bits == *bits).map(|rule| rule.1)
    }
}

fn is_slash(byte: &u8) -> bool {
    *byte == b'/'
}

fn is_in_app_bundle(path: &[u8]) -> bool {
    let folder_len = path.iter().position(is_slash).unwrap_or(0);
    after_word(tail(path, folder_len.wrapping_sub(4)), b".app/").is_some()
}
