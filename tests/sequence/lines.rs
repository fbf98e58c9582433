use itertools::Itertools;
use peekwise::sequence::Lines;
use peekwise::{Error, PeekReader};

use crate::mock::{Scripted, check};
use crate::{Item, spell, within, without_faults};

const ALPHABET: &[&[u8]] =
    &[b"a", b"bcd", b"\n", b"\r", b"\r\n", "é".as_bytes(), "\u{FEFF}".as_bytes(), b"0123456789"];

fn naive(input: &[u8], limit: usize, skip_empty: bool) -> Vec<Item<(u64, String)>> {
    let text = str::from_utf8(input).unwrap();
    let lines = (1..).zip(text.strip_prefix('\u{FEFF}').unwrap_or(text).lines());
    lines
        .filter(|(_, line)| !(skip_empty && line.is_empty()))
        .map(|(number, line)| within(limit, line).map(|line| (number, line.to_owned())))
        .collect()
}

fn lines_of(input: &[u8], read_size: u8) -> Lines<PeekReader<Scripted, [u8; 32]>> {
    Lines::new(PeekReader::new(Scripted::new(input, &[read_size]), [0; 32]))
}

#[test]
fn lines_match_a_naive_split() {
    fn property(input: Vec<u8>, noise: Vec<u8>, ring: u8, limit: u8, skip_empty: bool) {
        let input = spell(ALPHABET, &input);
        let (ring, limit) = (usize::from(ring % 60) + 3, usize::from(limit % 60));
        let reader = PeekReader::new(Scripted::random(&input, &noise), vec![0; ring]);
        let lines = Lines::new(reader).limit(limit);
        let lines = if skip_empty { lines.skip_empty() } else { lines };
        let found = without_faults(lines.map_ok(|line| (line.number, line.text)));
        assert_eq!(found, naive(&input, limit.min(ring - 2), skip_empty));
    }
    check(property as fn(_, _, _, _, _));
}

#[cfg(feature = "async")]
#[test]
fn async_lines_lose_nothing_when_dropped_at_every_await() {
    use crate::waiting::{Slow, dropping};

    fn property(input: Vec<u8>, noise: Vec<u8>) {
        let input = spell(ALPHABET, &input);
        let source = Slow(Scripted::random(&input, &noise));
        let reader = peekwise::AsyncPeekReader::new(source, [0; 16]);
        let mut lines = peekwise::sequence::AsyncLines::new(reader);
        let found = std::iter::from_fn(|| {
            let text = dropping(async || lines.next_str().await.map(|line| line.map(String::from)));
            Some(text.transpose()?.map(|text| (lines.line_number(), text)))
        });
        assert_eq!(without_faults(found), naive(&input, 14, false));
    }
    check(property as fn(_, _));
}

#[test]
fn utf_16_and_utf_32_are_refused_with_nothing_consumed() {
    for text in ["name\r\nvalue\r\n", "x", "\nx", "\u{FEFF}名前\n", &"long ".repeat(20)] {
        let encodings: [Vec<u8>; 4] = [
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ];
        for (bytes, read_size) in encodings.iter().cartesian_product([1, 255]) {
            let mut lines = lines_of(bytes, read_size).skip_empty();
            assert_eq!(lines.next_line(), Err(Error::WideText), "{bytes:?}");
            assert_eq!(lines.by_ref().collect_vec(), [Err(Error::WideText)]);
            assert!(lines.into_inner().position() <= u64::from(text.starts_with('\n')));
        }
    }
}

#[test]
fn a_nul_further_on_is_only_a_byte() {
    assert_eq!(lines_of(b"a\nb\n\0c", 9).last().unwrap().unwrap().text, "\0c");
}

#[test]
fn a_legacy_code_page_is_bytes_or_a_clear_error() {
    let mut lines = lines_of(b"\xFFcaf\xE9\ncaf\xE9\nfine", 1);
    assert_eq!(lines.next_line(), Ok(Some(&b"\xFFcaf\xE9"[..])));
    assert_eq!((lines.next(), lines.line_number()), (Some(Err(Error::InvalidText)), 2));
    assert_eq!(lines.next_str(), Ok(Some("fine")));
}

#[test]
fn a_line_needs_no_byte_after_its_end() {
    let mut reader = PeekReader::new(Scripted::new(b"\nOK\r\nrest", &[1]), [0; 32]);
    let mut lines = Lines::new(&mut reader).skip_empty();
    assert_eq!(lines.next_str(), Ok(Some("OK")));
    assert_eq!(reader.get_ref().offset, 5);
}

#[test]
fn an_endless_line_is_refused_at_once() {
    let mut lines = Lines::new(PeekReader::from_std(std::io::repeat(b'x'))).limit(10);
    assert!(matches!(lines.next_line(), Err(Error::TooLong { limit: 10, .. })));
}

#[test]
fn lines_stop_at_the_end_of_a_view() {
    let mut reader = PeekReader::new(&b"a\nbc\nd"[..], [0; 32]);
    let texts = Lines::new(reader.bounded(3)).map(|line| line.unwrap().text);
    assert_eq!(texts.collect_vec(), ["a", "b"]);
    assert_eq!(reader.peek(9).unwrap(), b"c\nd");
}

#[test]
fn lines_work_with_itertools() {
    let texts = |input| lines_of(input, 2).map(|line| line.unwrap().text);
    assert_eq!(texts(b"a\nc\ne").merge(texts(b"b\nd")).join(""), "abcde");
    assert_eq!(texts(b"1\n2").interleave(texts(b"x\ny")).join(""), "1x2y");
}

#[cfg(feature = "futures")]
#[tokio::test]
async fn streams_work_with_futures_util_in_a_task() {
    use futures_util::{TryStreamExt, stream};
    use peekwise::{AsyncPeekReader, sequence::AsyncLines};

    let lines = |input| {
        let source = crate::waiting::Slow(Scripted::new(input, &[2]));
        AsyncLines::new(AsyncPeekReader::new(source, [0; 8])).into_stream()
    };
    let both = stream::select(lines(b"a\nb\nc"), lines(b"1\n2\n3"));
    let texts = both.map_ok(|line| async { Ok(line.text) }).try_buffered(2).try_collect::<String>();
    let texts = tokio::spawn(texts).await.unwrap().unwrap();
    let (letters, digits): (String, String) = texts.chars().partition(char::is_ascii_alphabetic);
    assert_eq!([letters, digits], ["abc", "123"]);
}

#[cfg(all(feature = "futures", feature = "tokio"))]
#[tokio::test]
async fn a_task_can_lend_its_reader_to_one_sequence_after_another() {
    use futures_util::TryStreamExt;
    use peekwise::sequence::{AsyncChunks, AsyncLines, AsyncRecords};

    let task = tokio::spawn(async {
        let (input, mut ring) = (b"head\na,b,body".to_vec(), [0; 8]);
        let source = peekwise::io::FromTokio::new(&input[..]);
        let mut reader = peekwise::AsyncPeekReader::new(source, &mut ring[..]);
        assert_eq!(AsyncLines::new(&mut reader).next_str().await?, Some("head"));
        let mut fields = AsyncRecords::delimited(reader.bounded(4), b",", 4);
        while fields.next_record().await?.is_some() {}
        drop(fields);
        AsyncChunks::sized(&mut reader, 3).into_stream().try_collect::<Vec<_>>().await
    });
    assert_eq!(task.await.unwrap().unwrap(), [&b"bod"[..], b"y"]);
}
