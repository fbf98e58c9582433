//! Detection's drivers agree on any bytes, and name a well-formed file rightly.

#![no_main]

use arbitrary::{Arbitrary, Unstructured};
use peekwise::{CustomFormat, Detector, Format, SCRATCH_LEN, Table, Verdict, table};
use peekwise_fuzz::agreement::Setup;
use peekwise_fuzz::{files, settings_for};

/// Starts an input that is a recipe for a file, and not the file itself.
const RECIPE_MARK: &[u8] = b"BUILD:";
/// Streams of more than this are too slow to go through.
const MAX_STREAM_LEN: usize = 256 << 10;

const LINKED: Format = Format::custom(&CustomFormat::new(0x8000, "linked"));
/// Formats whose probes mostly find others, which this table has to sift out.
static FEW: Table = table!(&[Format::DOTX, Format::TAR_GZ, Format::XLS, Format::SVG, Format::ISO]);

#[derive(Arbitrary, Debug)]
struct Settings {
    detector: Detector<'static>,
    variant: u8,
    setup: Setup,
}

/// Jumps forward and back as the bytes say, perhaps for ever.
fn follow_links(offset: u64, bytes: &[u8]) -> Verdict {
    match *bytes {
        [_, _, 0, ..] if offset > 0 => Verdict::Found(LINKED),
        [_, 0xff, ..] => Verdict::Read(u64::MAX),
        [low, high, ..] => Verdict::Read(u16::from_le_bytes([low, high % 8]).into()),
        _ => Verdict::Pass,
    }
}

fn check(input: &[u8], file: &[u8], mut format: Option<Format>, is_past_limits: bool) {
    let Settings { mut detector, variant, setup } = settings_for(input);
    let whole = peekwise::detect(file);
    if format.is_some() && (whole.is_final() || !is_past_limits) {
        assert_eq!((whole.format(), whole.is_final()), (format, true));
    }
    match variant % 32 {
        0 => (detector, format) = (detector.before(&[follow_links]), None),
        1 => (detector, format) = (detector.after(&[follow_links, follow_links]), None),
        2 => (detector, format) = (Detector::with_table(&FEW), None),
        3 => assert_eq!(whole, detector.detect(file, &mut [0; SCRATCH_LEN])),
        4 => assert_eq!(
            peekwise::detect_prefix(file),
            detector.detect_prefix(file, &mut [0; SCRATCH_LEN])
        ),
        _ => {}
    }
    if file.len() > MAX_STREAM_LEN {
        detector = detector.budget(MAX_STREAM_LEN as u64);
    }
    let answers = setup.check(&detector, file);
    let Some(format) = format else { return };
    for answer in answers {
        let is_right = match answer.is_final() {
            true => answer.format() == Some(format),
            // A tar starts with a member's name, and is known only by its whole first block.
            false if format == Format::TAR => answer.format() != Some(format),
            false => answer.format().is_none_or(|ancestor| format.is_a(ancestor)),
        };
        assert!(is_right, "{answer:?} for a well-formed {format}: {setup:?}");
    }
}

/// Lets `fuzz/run` get the dictionary without building the library a second time.
fn write_dictionary_if_asked() {
    if let Some(path) = std::env::var_os("WRITE_DICTIONARY") {
        std::fs::File::create(path).and_then(peekwise::fuzzing::write_dictionary).unwrap();
        std::process::exit(0);
    }
}

libfuzzer_sys::fuzz_target!(init: write_dictionary_if_asked(), |input: &[u8]| {
    let Some(recipe) = input.strip_prefix(RECIPE_MARK) else { return check(input, input, None, false) };
    if let Ok(file) = files::build(&mut Unstructured::new(recipe)) {
        if let Some(path) = std::env::var_os("WRITE_BUILT_FILE") {
            std::fs::write(path, &file.bytes).unwrap();
        }
        check(input, &file.bytes, file.format, file.is_past_limits);
    }
});
