//! Lines, records and chunks are those of a naive split, however the bytes arrive.

#![no_main]

use arbitrary::Arbitrary;
use peekwise::fuzzing::FuzzSource;
use peekwise::sequence::{
    AsyncChunks, AsyncLines, AsyncRecords, AsyncTextChunks, Chunks, Lines, Records, TextChunks,
};
use peekwise::{AsyncPeekReader, Error, PeekReader};
use peekwise_fuzz::{Outcome, drop_if_pending, retry};
use std::convert::identity;

const UTF_8_MARK: &[u8] = b"\xef\xbb\xbf";
/// Holds a character, a byte-order mark and any delimiter that is tried.
const LEAST_RING: usize = 4;

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    cut: Cut,
    spare_ring: u8,
    is_async: bool,
    source: FuzzSource<'a>,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Cut {
    Lines { limit: u8, skip_empty: bool, as_text: bool },
    Delimited { delimiter: [u8; LEAST_RING], len: u8, limit: u8 },
    Fixed(u8),
    Sized(u8),
    AsTheyCome,
    Text,
}

/// A piece, after its line number if it has one.
type Piece = (u64, Outcome<Vec<u8>>);

fn within(limit: usize, piece: &[u8]) -> Outcome<Vec<u8>> {
    let length = limit as u64 + 1;
    if piece.len() > limit { Err(Error::TooLong { length, limit }) } else { Ok(piece.to_vec()) }
}

fn without_mark(bytes: &[u8]) -> Outcome<&[u8]> {
    match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => Err(Error::WideText),
        _ => Ok(bytes.strip_prefix(UTF_8_MARK).unwrap_or(bytes)),
    }
}

fn naive_lines(bytes: &[u8], limit: usize, skip_empty: bool, as_text: bool) -> Vec<Piece> {
    let Ok(bytes) = without_mark(bytes) else { return vec![(0, Err(Error::WideText))] };
    let mut pieces = Vec::new();
    for (number, line) in (1..).zip(bytes.split_inclusive(|&byte| byte == b'\n')) {
        let line = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line);
        if number <= 2 && line.iter().take(limit + 1).any(|&byte| byte == 0) {
            pieces.push((number - 1, Err(Error::WideText)));
            break;
        }
        match within(limit, line) {
            Ok(line) if line.is_empty() && skip_empty => {}
            Ok(line) if as_text && str::from_utf8(&line).is_err() => {
                pieces.push((number, Err(Error::InvalidText)));
            }
            line => pieces.push((number, line)),
        }
    }
    pieces
}

fn naive_delimited(mut bytes: &[u8], delimiter: &[u8], limit: usize) -> Vec<Outcome<Vec<u8>>> {
    let mut records = Vec::new();
    while !bytes.is_empty() {
        let len = (0..bytes.len()).find(|&at| bytes[at..].starts_with(delimiter));
        records.push(within(limit, &bytes[..len.unwrap_or(bytes.len())]));
        bytes = &bytes[len.map_or(bytes.len(), |len| len + delimiter.len())..];
    }
    records
}

fn naive_text(bytes: &[u8]) -> Vec<Outcome<Vec<u8>>> {
    let Ok(bytes) = without_mark(bytes) else { return vec![Err(Error::WideText)] };
    let pieces = bytes.utf8_chunks().flat_map(|chunk| {
        let valid = (!chunk.valid().is_empty()).then(|| Ok(chunk.valid().into()));
        valid.into_iter().chain((!chunk.invalid().is_empty()).then_some(Err(Error::InvalidText)))
    });
    pieces.collect()
}

fn naive(cut: Cut, bytes: &[u8], capacity: usize) -> Vec<Piece> {
    let pieces = match cut {
        Cut::Lines { limit, skip_empty, as_text } => {
            return naive_lines(bytes, usize::from(limit).min(capacity - 2), skip_empty, as_text);
        }
        Cut::Delimited { ref delimiter, len, limit } => match shorten(delimiter, len) {
            [] => vec![Err(Error::ZeroSize)],
            mark => naive_delimited(bytes, mark, usize::from(limit).min(capacity - mark.len())),
        },
        Cut::Fixed(0) | Cut::Sized(0) => vec![Err(Error::ZeroSize)],
        Cut::Fixed(size) | Cut::Sized(size) if usize::from(size) > capacity => {
            vec![Err(Error::RingTooSmall { needed: size.into(), capacity })]
        }
        Cut::Fixed(size) => {
            let whole =
                |record: &[u8]| (record.len() == usize::from(size)).then(|| record.to_vec());
            bytes.chunks(size.into()).map(|record| whole(record).ok_or(Error::EndOfInput)).collect()
        }
        Cut::Sized(size) => bytes.chunks(size.into()).map(|chunk| Ok(chunk.to_vec())).collect(),
        Cut::AsTheyCome => (!bytes.is_empty()).then(|| Ok(bytes.to_vec())).into_iter().collect(),
        Cut::Text => naive_text(bytes),
    };
    pieces.into_iter().map(|piece| (0, piece)).collect()
}

fn shorten(delimiter: &[u8], len: u8) -> &[u8] {
    &delimiter[..usize::from(len) % (delimiter.len() + 1)]
}

fn own(piece: Outcome<Option<impl AsRef<[u8]>>>) -> Outcome<Option<Vec<u8>>> {
    Ok(piece?.map(|piece| piece.as_ref().to_vec()))
}

/// Pulls pieces up to the end, or to an error after which a sequence does not go on.
fn pull(mut next: impl FnMut(&mut u64) -> Outcome<Option<Vec<u8>>>) -> Vec<Piece> {
    let (mut pieces, mut number) = (Vec::new(), 0);
    while let Some(piece) = retry(|| next(&mut number)).transpose() {
        let goes_on = matches!(piece, Ok(_) | Err(Error::TooLong { .. } | Error::InvalidText));
        pieces.push((number, piece));
        if !goes_on {
            break;
        }
    }
    pieces
}

/// Joins chunks whose edges depend on the reads.
fn joined(mut pieces: Vec<Piece>) -> Vec<Piece> {
    assert!(!pieces.contains(&(0, Ok(Vec::new()))));
    pieces.dedup_by(|later, earlier| match (earlier, later) {
        ((_, Ok(earlier)), (_, Ok(later))) => {
            earlier.append(later);
            true
        }
        _ => false,
    });
    pieces
}

macro_rules! side {
    ($name:ident, $wait:ident, $Reader:ident, $Lines:ident, $Records:ident, $Chunks:ident, $Text:ident) => {
        fn $name(cut: Cut, source: FuzzSource, capacity: usize) -> Vec<Piece> {
            let reader = $Reader::new(source, vec![0; capacity]);
            let records = |mut records: $Records<_>| pull(|_| own($wait(records.next_record())));
            let chunks = |mut chunks: $Chunks<_>| pull(|_| own($wait(chunks.next_bytes())));
            match cut {
                Cut::Lines { limit, skip_empty, as_text } => {
                    let lines = $Lines::new(reader).limit(limit.into());
                    let mut lines = if skip_empty { lines.skip_empty() } else { lines };
                    pull(|number| {
                        let line = match as_text {
                            true => own($wait(lines.next_str())),
                            false => own($wait(lines.next_line())),
                        };
                        *number = lines.line_number();
                        line
                    })
                }
                Cut::Delimited { ref delimiter, len, limit } => {
                    records($Records::delimited(reader, shorten(delimiter, len), limit.into()))
                }
                Cut::Fixed(size) => records($Records::fixed(reader, size.into())),
                Cut::Sized(size) => chunks($Chunks::sized(reader, size.into())),
                Cut::AsTheyCome => joined(chunks($Chunks::new(reader))),
                Cut::Text => {
                    let mut text = $Text::new(reader);
                    joined(pull(|_| own($wait(text.next_str()))))
                }
            }
        }
    };
}

side!(blocking, identity, PeekReader, Lines, Records, Chunks, TextChunks);
side!(
    dropping,
    drop_if_pending,
    AsyncPeekReader,
    AsyncLines,
    AsyncRecords,
    AsyncChunks,
    AsyncTextChunks
);

libfuzzer_sys::fuzz_target!(|input: Input| {
    let (bytes, capacity) = (input.source.bytes(), LEAST_RING + usize::from(input.spare_ring));
    let split = if input.is_async { dropping } else { blocking };
    let found = split(input.cut, input.source, capacity);
    let has_early_nul = without_mark(bytes).is_ok_and(|text| text.iter().take(2).any(|&b| b == 0));
    if matches!(input.cut, Cut::Text) && has_early_nul {
        // The byte before the NUL may have been given already.
        assert!(found.len() <= 2 && found.ends_with(&[(0, Err(Error::WideText))]), "{found:?}");
    } else {
        assert_eq!(found, naive(input.cut, bytes, capacity));
    }
});
