//! The whole-stream checker.

use peekwise::text::{Checker, Encoding, Sampler};

use crate::inputs::{Noise, PROSE, assorted};

fn check(bytes: &[u8], chunk_size: usize) -> Checker {
    let mut checker = Checker::new();
    bytes.chunks(chunk_size).for_each(|chunk| checker.push(chunk));
    checker
}

#[test]
fn any_chunking_gives_the_answer_of_sampling_everything() {
    for bytes in assorted() {
        let expected =
            (Sampler::with_size(usize::MAX).sample(&bytes), str::from_utf8(&bytes).is_ok());
        for chunk_size in [1, 3, 37, 4096] {
            let checker = check(&bytes, chunk_size);
            assert_eq!(
                (checker.content(), checker.is_utf8()),
                expected,
                "{chunk_size}: {bytes:x?}"
            );
        }
    }
}

#[test]
fn utf8_agrees_with_core_at_the_edges_of_every_range() {
    let leads = [
        0, 0x7F, 0x80, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF3, 0xF4, 0xF5, 0xFF,
    ];
    let trails = [0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC2];
    let mut noise = Noise::new();
    for lead in leads {
        for pick in 0..trails.len().pow(3) {
            let sequence = [lead, trails[pick % 8], trails[pick / 8 % 8], trails[pick / 64]];
            let sequence = &sequence[..=noise.below(4)];
            let bytes =
                [&vec![b'a'; noise.below(70)], sequence, &vec![b'z'; noise.below(3) * 20]].concat();
            assert_eq!(check(&bytes, 4096).is_utf8(), str::from_utf8(&bytes).is_ok(), "{bytes:x?}");
        }
    }
}

#[test]
fn one_byte_far_in_changes_the_answer() {
    let mut bytes = PROSE.repeat(1000).into_bytes();
    for (byte, expected) in
        [(b'e', Some(Encoding::Ascii)), (0xE9, Some(Encoding::Legacy)), (0, None)]
    {
        bytes[33_333] = byte;
        assert_eq!(check(&bytes, 1000).content().encoding(), expected);
    }
}
