//! Text as people save it.

pub const BOM: &str = "\u{feff}";

pub fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn utf32(text: &str, order: fn(u32) -> [u8; 4]) -> Vec<u8> {
    text.chars().map(u32::from).flat_map(order).collect()
}

/// `text` in every Unicode encoding, with a mark and without, and with either line end.
pub fn as_saved(text: &str) -> Vec<(String, Vec<u8>)> {
    let mut forms = Vec::new();
    for (mark, line_end) in itertools::iproduct!(["", BOM], ["\n", "\r\n"]) {
        let text = format!("{mark}{}", text.replace('\n', line_end));
        let encoded = [
            ("UTF-8", text.as_bytes().to_vec()),
            ("UTF-16LE", utf16(&text, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&text, u16::to_be_bytes)),
            ("UTF-32LE", utf32(&text, u32::to_le_bytes)),
            ("UTF-32BE", utf32(&text, u32::to_be_bytes)),
        ];
        let start: String = text.chars().take(90).collect();
        forms.extend(encoded.map(|(name, bytes)| (format!("{name} {start:?}"), bytes)));
    }
    forms
}
