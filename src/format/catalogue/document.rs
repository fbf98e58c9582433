//! Office documents, books and page descriptions.

use super::{OVER_DISGUISE, magic};
use crate::field::holds_binary;
use crate::format::{Id, Probe, Signature};
use crate::pattern::matches;

const EPS_WITH_PREVIEW: Signature = magic(b"\xc5\xd0\xd3\xc6");

formats! { Document:
    AI = 8, "ai", "ai", "application/illustrator", "Adobe Illustrator artwork", can_be_text(),
        within(Id::PDF, Probe::Illustrator);
    CFB = 29, "cfb", "cfb ole", "application/x-ole-storage", "Compound file", aliases("application/x-cfb"),
        signatures(&[magic(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1").opens(Probe::Cfb)]);
    CHM = 30, "chm", "chm", "application/vnd.ms-htmlhelp", "Compiled HTML help",
        signatures(&[magic(b"ITSF").and(5, b"\0\0\0")]);
    DJVU = 209, "djvu", "djvu djv", "image/vnd.djvu", "DjVu document",
        signatures(&[magic(b"AT&TFORM").and(12, b"DJV")]);
    DOC = 185, "doc", "doc dot", "application/msword", "Word 97 document", within(Id::CFB, Probe::Cfb);
    DOCM = 42, "docm", "docm", "application/vnd.ms-word.document.macroEnabled.12", "Word document with macros",
        within(Id::DOCX, Probe::Zip);
    DOCX = 43, "docx", "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "Word document", within(Id::ZIP, Probe::Zip);
    DOTM = 44, "dotm", "dotm", "application/vnd.ms-word.template.macroEnabled.12", "Word template with macros",
        within(Id::DOCX, Probe::Zip);
    DOTX = 45, "dotx", "dotx", "application/vnd.openxmlformats-officedocument.wordprocessingml.template",
        "Word template", within(Id::DOCX, Probe::Zip);
    EPS = 51, "eps", "eps epsf epsi ai", "application/postscript", "Encapsulated PostScript",
        aliases("application/eps image/x-eps"), parent(Id::PS), structured_text(),
        signatures(&[EPS_WITH_PREVIEW]);
    EPUB = 52, "epub", "epub", "application/epub+zip", "EPUB book", within(Id::ZIP, Probe::Zip);
    INDD = 70, "indd", "indd indt", "application/x-indesign", "InDesign document",
        signatures(&[magic(b"\x06\x06\xed\xf5\xd8\x1d\x46\xe5\xbd\x31")]);
    KEY = 82, "key", "key", "application/vnd.apple.keynote", "Keynote presentation", within(Id::ZIP, Probe::Zip);
    MOBI = 97, "mobi", "mobi azw azw3 prc", "application/x-mobipocket-ebook", "Mobipocket book",
        // The file starts with the book's title, which may look like anything.
        signatures(&[Signature::at(60, b"BOOKMOBI").weight(OVER_DISGUISE)]);
    MSG = 189, "msg", "msg oft", "application/vnd.ms-outlook", "Outlook message",
        aliases("application/vnd.ms-outlook"), within(Id::CFB, Probe::Cfb);
    NUMBERS = 109, "numbers", "numbers", "application/vnd.apple.numbers", "Numbers spreadsheet",
        within(Id::ZIP, Probe::Zip);
    ODG = 110, "odg", "odg", "application/vnd.oasis.opendocument.graphics", "OpenDocument drawing",
        within(Id::ZIP, Probe::Zip);
    ODP = 111, "odp", "odp", "application/vnd.oasis.opendocument.presentation", "OpenDocument presentation",
        within(Id::ZIP, Probe::Zip);
    ODS = 112, "ods", "ods", "application/vnd.oasis.opendocument.spreadsheet", "OpenDocument spreadsheet",
        within(Id::ZIP, Probe::Zip);
    ODT = 113, "odt", "odt", "application/vnd.oasis.opendocument.text", "OpenDocument text",
        within(Id::ZIP, Probe::Zip);
    OTG = 122, "otg", "otg", "application/vnd.oasis.opendocument.graphics-template",
        "OpenDocument drawing template", within(Id::ZIP, Probe::Zip);
    OTP = 123, "otp", "otp", "application/vnd.oasis.opendocument.presentation-template",
        "OpenDocument presentation template", within(Id::ZIP, Probe::Zip);
    OTS = 124, "ots", "ots", "application/vnd.oasis.opendocument.spreadsheet-template",
        "OpenDocument spreadsheet template", within(Id::ZIP, Probe::Zip);
    OTT = 125, "ott", "ott", "application/vnd.oasis.opendocument.text-template", "OpenDocument text template",
        within(Id::ZIP, Probe::Zip);
    PAGES = 126, "pages", "pages", "application/vnd.apple.pages", "Pages document", within(Id::ZIP, Probe::Zip);
    PDF = 129, "pdf", "pdf", "application/pdf", "PDF document", aliases("application/x-pdf"), can_be_text(),
        found_by(Probe::LatePdf), signatures(&[magic(b"%PDF-").check(is_pdf).opens(Probe::Illustrator)]);
    POTM = 132, "potm", "potm", "application/vnd.ms-powerpoint.template.macroEnabled.12",
        "PowerPoint template with macros", within(Id::PPTX, Probe::Zip);
    POTX = 133, "potx", "potx", "application/vnd.openxmlformats-officedocument.presentationml.template",
        "PowerPoint template", within(Id::PPTX, Probe::Zip);
    PPSM = 134, "ppsm", "ppsm", "application/vnd.ms-powerpoint.slideshow.macroEnabled.12",
        "PowerPoint show with macros", within(Id::PPTX, Probe::Zip);
    PPSX = 135, "ppsx", "ppsx", "application/vnd.openxmlformats-officedocument.presentationml.slideshow",
        "PowerPoint show", within(Id::PPTX, Probe::Zip);
    PPT = 187, "ppt", "ppt pps pot", "application/vnd.ms-powerpoint", "PowerPoint 97 presentation",
        within(Id::CFB, Probe::Cfb);
    PPTM = 136, "pptm", "pptm ppam", "application/vnd.ms-powerpoint.presentation.macroEnabled.12",
        "PowerPoint presentation with macros", within(Id::PPTX, Probe::Zip);
    PPTX = 137, "pptx", "pptx", "application/vnd.openxmlformats-officedocument.presentationml.presentation",
        "PowerPoint presentation", within(Id::ZIP, Probe::Zip);
    PS = 138, "ps", "ps ai pfa", "application/postscript", "PostScript document",
        aliases("application/postscript"), structured_text(), signatures(&[EPS_WITH_PREVIEW.weight(-1)]);
    PUB = 191, "pub", "pub", "application/x-mspublisher", "Publisher document",
        aliases("application/vnd.ms-publisher"), within(Id::CFB, Probe::Cfb);
    RTF = 147, "rtf", "rtf", "application/rtf", "Rich Text Format", aliases("text/rtf"), structured_text();
    VSD = 190, "vsd", "vsd vss vst", "application/vnd.visio", "Visio 2003 drawing", within(Id::CFB, Probe::Cfb);
    VSDX = 164, "vsdx", "vsdx vsdm vstx vstm vssx vssm", "application/vnd.ms-visio.drawing", "Visio drawing",
        aliases("application/vnd.ms-visio.drawing.main+xml"), within(Id::ZIP, Probe::Zip);
    XLS = 186, "xls", "xls xlt xla", "application/vnd.ms-excel", "Excel 97 workbook", within(Id::CFB, Probe::Cfb),
        // Before version 5, a file was a bare stream that began with a BOF record.
        signatures(&[
            magic(b"\x09\x02\x06\0").and(7, b"\0"),
            magic(b"\x09\x04\x06\0").range(7, 0..=1),
        ]);
    XLSB = 192, "xlsb", "xlsb", "application/vnd.ms-excel.sheet.binary.macroEnabled.12", "Excel binary workbook",
        within(Id::XLSX, Probe::Zip);
    XLSM = 174, "xlsm", "xlsm xlam", "application/vnd.ms-excel.sheet.macroEnabled.12", "Excel workbook with macros",
        within(Id::XLSX, Probe::Zip);
    XLSX = 175, "xlsx", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "Excel workbook", within(Id::ZIP, Probe::Zip);
    XLTM = 176, "xltm", "xltm", "application/vnd.ms-excel.template.macroEnabled.12", "Excel template with macros",
        within(Id::XLSX, Probe::Zip);
    XLTX = 177, "xltx", "xltx", "application/vnd.openxmlformats-officedocument.spreadsheetml.template",
        "Excel template", within(Id::XLSX, Probe::Zip);
    XPS = 193, "xps", "xps oxps", "application/vnd.ms-xpsdocument", "XPS document", aliases("application/oxps"),
        within(Id::ZIP, Probe::Zip);
}

/// The version is followed by a comment, an object or a table rather than by prose.
fn is_pdf(head: &[u8]) -> bool {
    matches(head, b"%PDF-^d.^d*w(%|^d|~x|<<|xref|trailer") || holds_binary(head)
}
