use itertools::Itertools;
use peekwise::sequence::{Chunks, TextChunks};
use peekwise::{Error, PeekReader};

use crate::mock::{Scripted, check};
use crate::{Item, spell, without_faults};

#[test]
fn chunks_add_up_to_the_input() {
    fn property(input: Vec<u8>, noise: Vec<u8>, size: u8) {
        let size = usize::from(size % 16) + 1;
        let reader = || PeekReader::new(Scripted::random(&input, &noise), [0; 16]);
        let expected = input.chunks(size).map(|chunk| Ok(chunk.to_vec())).collect_vec();
        assert_eq!(without_faults(Chunks::sized(reader(), size)), expected);

        let arrived = without_faults(Chunks::new(reader())).into_iter().map(Result::unwrap);
        assert_eq!(arrived.inspect(|chunk| assert!(!chunk.is_empty())).concat(), input);
    }
    check(property as fn(_, _, _));
}

fn lossy(chunks: impl Iterator<Item = Item<String>>) -> String {
    let replace = |error| {
        assert_eq!(error, Error::InvalidText);
        "\u{FFFD}".to_owned()
    };
    without_faults(chunks).into_iter().map(|chunk| chunk.unwrap_or_else(replace)).collect()
}

#[test]
fn text_chunks_match_a_lossy_conversion() {
    fn property(input: Vec<u8>, noise: Vec<u8>, ring: u8) {
        let whole = ["a", "é", "€", "🦀", "\u{FEFF}"].map(str::as_bytes);
        let input = spell(&[&whole[..], &[b"\xF0\x9F", b"\x80", b"\xEF"]].concat(), &input);
        let text = String::from_utf8_lossy(&input);
        let expected = text.strip_prefix('\u{FEFF}').unwrap_or(&text);

        let (source, ring) = (Scripted::random(&input, &noise), vec![0; usize::from(ring % 9) + 4]);
        assert_eq!(lossy(TextChunks::new(PeekReader::new(source.clone(), ring.clone()))), expected);

        #[cfg(feature = "async")]
        {
            let reader = peekwise::AsyncPeekReader::new(crate::waiting::Slow(source), ring);
            let mut chunks = peekwise::sequence::AsyncTextChunks::new(reader);
            let mut next = async || Ok(chunks.next_str().await?.map(String::from));
            let found = std::iter::from_fn(|| crate::waiting::dropping(&mut next).transpose());
            assert_eq!(lossy(found), expected);
        }
    }
    check(property as fn(_, _, _));
}

#[test]
fn wide_text_ends_the_chunks_with_an_error() {
    let inputs: [&[u8]; 4] = [b"\xFF\xFEa\0", b"\xFE\xFF\0a", b"a\0b\0", b"\0a\0b"];
    for (input, read_size) in inputs.into_iter().cartesian_product([1, 9]) {
        let chunks = TextChunks::new(PeekReader::new(Scripted::new(input, &[read_size]), [0; 8]));
        assert_eq!(chunks.last(), Some(Err(Error::WideText)));
    }
}
