//! Prints file names so that they cannot drive a terminal, forge a line or reorder one.

use std::ffi::OsStr;
use std::fmt::{self, Write};
use std::path::MAIN_SEPARATOR;

/// The name with backslash escapes. No two names give the same text.
pub fn for_terminal(name: &OsStr) -> impl fmt::Display {
    Escaped(name.as_encoded_bytes())
}

/// Compact JSON with `\u` escapes also for the unsafe characters that JSON allows as they are.
pub fn within_json(json: String) -> String {
    if !json.contains(is_unsafe) {
        return json;
    }
    let escape = |c| if is_unsafe(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() };
    json.chars().map(escape).collect()
}

/// Control codes, line separators, and the marks that change the direction of text.
fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

struct Escaped<'a>(&'a [u8]);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for chunk in self.0.utf8_chunks() {
            for character in chunk.valid().chars() {
                match character {
                    '\\' if MAIN_SEPARATOR != '\\' => f.write_str(r"\\")?,
                    _ if !is_unsafe(character) => f.write_char(character)?,
                    '\0'..='\x7f' => write!(f, "{}", (character as u8).escape_ascii())?,
                    _ => write!(f, "{}", character.escape_unicode())?,
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        Ok(())
    }
}
