//! The text checker agrees with `core` and with the sampler, at any chunking.

#![no_main]

use arbitrary::Arbitrary;
use peekwise::fuzzing::FuzzSource;
use peekwise::text::{Checker, Encoding, Sampler};
use peekwise::{AsyncPeekReader, PeekReader};
use peekwise_fuzz::{Script, block_on, retry, settings_for};

/// Checking every prefix would take quadratic time.
const PREFIXES_CHECKED: usize = 8;

#[derive(Arbitrary, Debug)]
struct Settings {
    sampler: Sampler,
    ring: u8,
    is_async: bool,
    script: Script,
}

fn check_chunked(bytes: &[u8], script: &Script) {
    let (mut checker, mut seen) = (Checker::new(), 0);
    for (index, chunk) in script.chunks(bytes).enumerate() {
        checker.push(chunk);
        seen += chunk.len();
        if index < PREFIXES_CHECKED {
            assert_eq!(checker.is_utf8(), str::from_utf8(&bytes[..seen]).is_ok());
        }
    }
    let is_utf8 = str::from_utf8(bytes).is_ok();
    assert_eq!(checker.is_utf8(), is_utf8);
    assert_eq!(checker.content(), Sampler::with_size(usize::MAX).sample(bytes));
    match checker.content().encoding() {
        Some(Encoding::Ascii) => assert!(bytes.is_ascii()),
        Some(Encoding::Utf8) => assert!(is_utf8 && !bytes.is_ascii()),
        Some(Encoding::Legacy) => assert!(!is_utf8),
        _ => {}
    }
}

fn check_sampled(bytes: &[u8], settings: &Settings) {
    let (sampler, ring) = (&settings.sampler, vec![0; usize::from(settings.ring) + 1]);
    let source = FuzzSource::new(bytes, &settings.script.0).seekable(true);
    let found = if settings.is_async {
        let mut reader = AsyncPeekReader::new(source, ring);
        (retry(|| block_on(reader.sample_text(sampler))), reader.position())
    } else {
        let mut reader = PeekReader::new(source, ring);
        (retry(|| reader.sample_text(sampler)), reader.position())
    };
    assert_eq!(found, (Ok(sampler.sample(bytes)), 0), "{settings:?}");
    // What fills the sample is a prefix, whatever follows it.
    if let Some(sample) = bytes.get(..sampler.size()) {
        assert_eq!(sampler.sample_prefix(bytes), sampler.sample_prefix(sample));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let settings: Settings = settings_for(bytes);
    check_chunked(bytes, &settings.script);
    check_sampled(bytes, &settings);
});
