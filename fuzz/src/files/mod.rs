//! Builds files from a fuzzer's choices, for formats that checksums and offsets keep it out of.

mod cfb;
mod image;
mod prefixed;
mod tar;
mod text;
mod zip;

use arbitrary::{Result, Unstructured};
use peekwise::Format;

/// A built file.
pub struct File {
    pub bytes: Vec<u8>,
    /// Its format, if it is known to be well-formed.
    pub format: Option<Format>,
    /// It is past one of detection's limits, so even all of it may get a provisional answer.
    pub is_past_limits: bool,
}

impl File {
    fn of(format: impl Into<Option<Format>>, bytes: Vec<u8>) -> Self {
        Self { bytes, format: format.into(), is_past_limits: false }
    }
}

type Builder = fn(&mut Unstructured<'_>) -> Result<File>;

/// `fuzz/run` writes seeds for the first.
const BUILDERS: &[Builder] = &[
    text::any_text,
    zip::package,
    cfb::compound_file,
    tar::archive,
    tar::gzip,
    image::jffs2,
    image::marked_far_in,
    text::hex_records,
    text::markup,
    text::json,
    prefixed::audio,
    prefixed::skippable_frames,
];

/// A well-formed file, or one that was then damaged or cut.
pub fn build(input: &mut Unstructured<'_>) -> Result<File> {
    let builder = input.choose(BUILDERS)?;
    // These come first, so that changing the file does not change what is done to it.
    let harm = input.int_in_range(0..=3u8)?;
    let mut places = Unstructured::new(input.bytes(input.len().min(24))?);
    let mut file = builder(input)?;
    match harm {
        0 | 1 => return Ok(file),
        2 => crate::damage(&mut file.bytes, &mut places)?,
        _ => file.bytes.truncate(places.int_in_range(0..=file.bytes.len())?),
    }
    Ok(File::of(None, file.bytes))
}

/// A length that is mostly small, often around a window's, and now and then up to `most`.
fn length(input: &mut Unstructured<'_>, most: usize) -> Result<usize> {
    let most = match input.arbitrary::<u8>()? {
        ..128 => return Ok(0),
        128..208 => most.min(40),
        208..252 => most.min(1100),
        _ => most,
    };
    input.int_in_range(0..=most)
}

/// Data that means nothing. It is not the fuzzer's own, which would learn to forge records in it.
fn filler(input: &mut Unstructured<'_>, most: usize) -> Result<Vec<u8>> {
    Ok(crate::noise(input.arbitrary::<u8>()?.into(), length(input, most)?))
}

fn shuffle<T>(items: &mut [T], input: &mut Unstructured<'_>) -> Result<()> {
    for last in 1..items.len() {
        items.swap(last, last - input.choose_index(last + 1)?);
    }
    Ok(())
}

fn deflate(bytes: &[u8], input: &mut Unstructured<'_>) -> Result<Vec<u8>> {
    Ok(miniz_oxide::deflate::compress_to_vec(bytes, *input.choose(&[1, 6, 0])?))
}

fn put(bytes: &mut [u8], at: usize, value: &[u8]) {
    bytes[at..][..value.len()].copy_from_slice(value);
}

/// Appends little-endian fields, each a value and its width.
fn append(bytes: &mut Vec<u8>, fields: &[(usize, usize)]) {
    for &(value, width) in fields {
        bytes.extend(&(value as u64).to_le_bytes()[..width]);
    }
}
