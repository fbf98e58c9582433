//! Text formats as people save them.

use super::{File, length};
use arbitrary::{Result, Unstructured};
use peekwise::Format;

/// Saves Latin-1 text as it is, or as UTF-16 or UTF-32, with or without a byte-order mark.
pub(super) fn encode(text: &[u8], input: &mut Unstructured<'_>) -> Result<Vec<u8>> {
    let width = *input.choose(&[1, 1, 1, 2, 2, 4])?;
    let (has_mark, is_big_endian) = input.arbitrary()?;
    if width == 1 {
        return Ok([if has_mark { "\u{feff}".as_bytes() } else { &[] }, text].concat());
    }
    let mut bytes = Vec::new();
    for unit in bool::then_some(has_mark, 0xfeff).into_iter().chain(text.iter().map(|&b| b.into()))
    {
        match is_big_endian {
            true => bytes.extend(&u32::to_be_bytes(unit)[4 - width..]),
            false => bytes.extend(&u32::to_le_bytes(unit)[..width]),
        }
    }
    Ok(bytes)
}

/// The fuzzer's own text, in any encoding, with a long run somewhere to push the rest of it across
/// the edge of a window.
pub(super) fn any_text(input: &mut Unstructured<'_>) -> Result<File> {
    let mut encoding = Unstructured::new(input.bytes(3)?);
    let (run_len, at) = (length(input, 5000)?, usize::from(input.arbitrary::<u8>()?));
    let mut text = input.bytes(input.len())?.to_vec();
    if let Some(&byte) = text.get(at) {
        text.splice(at..at, vec![byte; run_len]);
    }
    Ok(File::of(None, encode(&text, &mut encoding)?))
}

/// Intel HEX or Motorola S-records.
pub(super) fn hex_records(input: &mut Unstructured<'_>) -> Result<File> {
    let format = *input.choose(&[Format::IHEX, Format::SREC])?;
    let line_end = *input.choose(&["\n", "\r\n", "\r"])?;
    let is_lower_case = input.arbitrary()?;
    let mut text = line_end.repeat(length(input, 600)?);
    for _ in 0..input.int_in_range(1..=3u8)? {
        let most = *input.choose(&[16, 32, 250])?;
        let len = input.int_in_range(1..=most)?;
        let (start, mut record, total) = match format {
            Format::IHEX => (":".into(), vec![len, input.arbitrary()?, 0, 0], 0u8),
            _ => {
                let address_len = input.int_in_range(2..=4)?;
                let header = [vec![len + address_len + 1], vec![0; address_len.into()]].concat();
                (format!("S{}", address_len - 1), header, 0xff)
            }
        };
        record.extend(crate::noise(input.arbitrary::<u8>()?.into(), len.into()));
        record.push(record.iter().fold(total, |rest, &byte| rest.wrapping_sub(byte)));
        let digits: String = record.iter().map(|byte| format!("{byte:02X}")).collect();
        text += &(start + &if is_lower_case { digits.to_lowercase() } else { digits } + line_end);
    }
    text += if format == Format::IHEX { ":00000001FF" } else { "S9030000FC" };
    Ok(File::of(format, encode(text.as_bytes(), input)?))
}

/// How each part opens, what it repeats, and how it closes.
const PROLOG_PARTS: [(&str, &str, &str); 3] =
    [("<?note ", "> ", "?>"), ("<!-- ", "<p> - ", "-->"), ("", "\r\n", "")];

/// A root element after any prolog.
pub(super) fn markup(input: &mut Unstructured<'_>) -> Result<File> {
    let &(format, root) =
        input.choose(&[(Format::SVG, "svg"), (Format::XML, "item"), (Format::HTML, "html")])?;
    let mut text = String::new();
    if format == Format::XML || (format == Format::SVG && input.arbitrary()?) {
        text += "<?xml version=\"1.0\"?>";
    }
    // Without a declaration, what starts with an instruction is more likely PHP.
    let parts = &PROLOG_PARTS[usize::from(text.is_empty())..];
    for _ in 0..input.int_in_range(0..=3u8)? {
        let &(open, unit, close) = input.choose(parts)?;
        text += &[open, &unit.repeat(length(input, 1000)? / 2), close].concat();
    }
    if input.arbitrary()? {
        let subset = format!(" [<!ENTITY e \"{}\">]", "a>".repeat(length(input, 1000)?));
        text += &format!("<!DOCTYPE {root}{}>", if format == Format::HTML { "" } else { &subset });
    }
    text += &format!("<{root} id='{}'></{root}>\n", "x".repeat(length(input, 1100)?));
    Ok(File::of(format, encode(text.as_bytes(), input)?))
}

pub(super) fn json(input: &mut Unstructured<'_>) -> Result<File> {
    let text = format!("{{\"key\":{}}}", json_value(input, 5)?);
    Ok(File::of(Format::JSON, encode(text.as_bytes(), input)?))
}

fn json_value(input: &mut Unstructured<'_>, depth: u8) -> Result<String> {
    const PLAIN: &[&str] = &["0", "-12.5e+3", "1E9", "true", "false", "null", "[]", "{}"];
    let value = match input.int_in_range(0..=if depth > 0 { 3 } else { 1 })? {
        0 => input.choose(PLAIN)?.to_string(),
        1 => {
            format!("\"{}\"", input.choose(&["a", "\\\"", "\\u00e9"])?.repeat(length(input, 600)?))
        }
        2 => format!("[{},{}]", json_value(input, depth - 1)?, json_value(input, depth - 1)?),
        _ => format!("{{\"a\":{},\"\":1}}", json_value(input, depth - 1)?),
    };
    Ok(" ".repeat(length(input, 600)?) + &value)
}
