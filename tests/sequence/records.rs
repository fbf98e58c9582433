use itertools::Itertools;
use peekwise::sequence::Records;
use peekwise::{Error, PeekReader};

use crate::mock::{Scripted, check};
use crate::{spell, within, without_faults};

#[test]
fn delimited_records_match_a_naive_split() {
    fn property(input: Vec<u8>, noise: Vec<u8>, which: u8, ring: u8, limit: u8) {
        let delimiter = ["\0", "ab", "aa", "aab", "abab"][usize::from(which % 5)];
        let input = spell(&[b"a", b"b", b"ab", b"\0", b"xyz"], &input);
        let (room, limit) = (usize::from(ring % 30), usize::from(limit % 30));
        let pieces = str::from_utf8(&input).unwrap().split_terminator(delimiter);
        let expected = pieces.map(|piece| within(limit.min(room), Vec::from(piece))).collect_vec();

        let (source, ring) = (Scripted::random(&input, &noise), vec![0; room + delimiter.len()]);
        let reader = PeekReader::new(source.clone(), ring.clone());
        let records = Records::delimited(reader, delimiter.as_bytes(), limit);
        assert_eq!(without_faults(records), expected);

        #[cfg(feature = "async")]
        {
            let reader = peekwise::AsyncPeekReader::new(crate::waiting::Slow(source), ring);
            let mut records =
                peekwise::sequence::AsyncRecords::delimited(reader, delimiter.as_bytes(), limit);
            let mut next = async || Ok(records.next_record().await?.map(Vec::from));
            let found = std::iter::from_fn(|| crate::waiting::dropping(&mut next).transpose());
            assert_eq!(without_faults(found), expected);
        }
    }
    check(property as fn(_, _, _, _, _));
}

#[test]
fn a_cut_record_is_an_error_and_stays_in_the_reader() {
    let mut reader = PeekReader::new(Scripted::new(b"abcdefgh", &[2, 0]), [0; 4]);
    let found = without_faults(Records::fixed(&mut reader, 3));
    assert_eq!(found, [Ok(b"abc".to_vec()), Ok(b"def".to_vec()), Err(Error::EndOfInput)]);
    assert_eq!(reader.buffered(), b"gh");
}

#[test]
fn impossible_records_are_one_error() {
    let reader = || PeekReader::new(&b"abcdefgh"[..], [0; 4]);
    assert_eq!(Records::fixed(reader(), 0).collect_vec(), [Err(Error::ZeroSize)]);
    assert_eq!(Records::delimited(reader(), b"", 9).collect_vec(), [Err(Error::ZeroSize)]);
    let too_small = [Err(Error::RingTooSmall { needed: 5, capacity: 4 })];
    assert_eq!(Records::fixed(reader(), 5).collect_vec(), too_small);
    assert_eq!(Records::delimited(reader(), b"-----", 9).collect_vec(), too_small);
}
