//! Loads the files of `fixtures/`, for tests and benchmarks to include through `#[path]`.

// Each includer uses its own part of this module.
#![allow(dead_code)]

use std::fs;
use std::path::{Path, PathBuf};

/// A well-formed file and the id of its format.
pub struct Fixture {
    pub name: String,
    pub format: String,
    pub bytes: Vec<u8>,
}

/// Every fixture, in the manifest's order.
pub fn all() -> Vec<Fixture> {
    let manifest = read(&folder().join("manifest.tsv"));
    let manifest = String::from_utf8(manifest).expect("the manifest is UTF-8");
    manifest.lines().skip(1).map(from_row).collect()
}

/// The whole content of the fixture that the manifest calls `name`.
pub fn named(name: &str) -> Vec<u8> {
    let files = folder().join("files");
    let sparse = files.join(format!("{name}.sparse"));
    if sparse.exists() {
        expand(&read(&sparse)).unwrap_or_else(|| panic!("{} is cut short", sparse.display()))
    } else {
        read(&files.join(name))
    }
}

fn from_row(row: &str) -> Fixture {
    let mut columns = row.split('\t');
    let (Some(name), Some(format)) = (columns.next(), columns.next()) else {
        panic!("the manifest row {row:?} has no format");
    };
    Fixture { name: name.into(), format: format.into(), bytes: named(name) }
}

/// Searches upwards, because crates in subfolders share the fixtures.
fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .map(|ancestor| ancestor.join("fixtures"))
        .find(|folder| folder.join("manifest.tsv").is_file())
        .expect("no fixtures/manifest.tsv in or above this crate")
}

fn read(path: &Path) -> Vec<u8> {
    fs::read(path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()))
}

/// Undoes the run-length format that `fixtures/README.md` describes.
fn expand(mut records: &[u8]) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    while !records.is_empty() {
        let (literal_length, rest) = records.split_first_chunk()?;
        let (run_length, rest) = rest.split_first_chunk()?;
        let (&fill, rest) = rest.split_first()?;
        let (literal, rest) = rest.split_at_checked(u32::from_le_bytes(*literal_length) as usize)?;
        bytes.extend_from_slice(literal);
        // Unlike `resize`, this is one memset in a debug build too.
        bytes.append(&mut vec![fill; u32::from_le_bytes(*run_length) as usize]);
        records = rest;
    }
    Some(bytes)
}
