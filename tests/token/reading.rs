use crate::support::{Glitch, Link, reader, written};
use itertools::Itertools;
use peekwise::sequence::Tokens;
use peekwise::token::*;
use peekwise::{Error, PeekReader};

/// A header of varying size that borrows from the ring: a magic number, an id and a name.
#[derive(Clone, Copy)]
pub struct Entry;

impl Token for Entry {
    type Value<'a> = (u16, &'a str);

    fn size(self, seen: &[u8]) -> Result<usize, TokenError> {
        Ok(3 + UTF8.limit(100).size(seen.get(3..).unwrap_or_default())?)
    }

    fn decode(self, mut bytes: &[u8]) -> Result<(u16, &str), TokenError> {
        if U8.take(&mut bytes)? != b'E' {
            return Err(TokenError::Invalid("not an entry"));
        }
        Ok((U16_BE.take(&mut bytes)?, UTF8.take(&mut bytes)?))
    }
}

impl Encode<(u16, &str)> for Entry {
    fn encode(self, (id, name): (u16, &str)) -> Result<impl Iterator<Item = u8>, TokenError> {
        Ok(U8.encode(b'E')?.chain(U16_BE.encode(id)?).chain(UTF8.encode(name)?))
    }
}

const ENTRY: &[u8] = b"E\0\x07\x03\0\0\0abc";

#[test]
fn a_users_token_is_written_peeked_and_read() {
    assert_eq!(written(Entry, (7, "abc")).unwrap(), ENTRY);
    let bytes = ENTRY.repeat(13);
    let mut reader = reader::<13>(&bytes);
    for count in 1..=13 {
        assert_eq!(reader.peek_token(Entry), Ok((7, "abc")));
        assert_eq!(reader.read_token(Entry), Ok((7, "abc")));
        // Asking for one byte more would hang a request-and-reply link.
        assert_eq!(reader.get_ref().calls, count * ENTRY.len());
    }
}

#[test]
fn a_users_error_reaches_the_caller_and_consumes_nothing() {
    let mut reader = reader::<16>(b"X\0\0\0\0\0\0");
    assert_eq!(reader.read_token(Entry), Err(Error::Invalid("not an entry")));
    assert_eq!(reader.read_token(U8), Ok(b'X'));
}

#[test]
fn a_read_can_be_repeated_after_a_source_error() {
    for call in 0..ENTRY.len() {
        let mut reader = PeekReader::new(Link::new(ENTRY, 1).failing_at(call), [0; 16]);
        assert_eq!(reader.read_token(Entry), Err(Error::Source(Glitch)));
        assert_eq!(reader.read_token(Entry), Ok((7, "abc")));
    }
}

#[test]
fn a_token_cannot_reach_past_a_bounded_view() {
    let mut reader = PeekReader::new(&[1, 0, 2, 0, 3, 0][..], [0; 8]);
    assert_eq!(reader.bounded(1).read_token(U16_LE), Err(Error::EndOfInput));
    assert_eq!(Tokens::new(reader.bounded(4), U16_LE).collect_vec(), [Ok(1), Ok(2)]);
    assert_eq!(reader.read_token(U16_LE), Ok(3));
}

#[test]
fn repeated_tokens_pull_on_demand_and_work_with_itertools() {
    let mut reader = reader::<8>(&[0, 1, 0, 2, 0, 3, 0, 4, 0, 5]);
    let pairs =
        Tokens::new(&mut reader, U16_BE).take(4).process_results(|ids| ids.tuples().collect_vec());
    assert_eq!(pairs, Ok(vec![(1, 2), (3, 4)]));
    assert_eq!(reader.get_ref().served, 8);
    assert_eq!(Tokens::new(&mut reader, U16_BE).collect_vec(), [Ok(5)]);
}

#[test]
fn repeated_tokens_go_on_after_a_source_error_and_end_at_any_other() {
    let mut reader = PeekReader::new(Link::new(b"\x01a\x01b\x02c", 1).failing_at(3), [0; 4]);
    let names = UTF8.prefix(uint_le(1)).map(str::to_owned);
    let expected =
        [Ok("a".into()), Err(Error::Source(Glitch)), Ok("b".into()), Err(Error::EndOfInput)];
    assert_eq!(Tokens::new(&mut reader, names).collect_vec(), expected);
    assert_eq!(Tokens::new(&mut reader, ByteArray::<0>).collect_vec(), [Err(Error::ZeroSize)]);
    assert_eq!(reader.peek(4), Ok(&b"\x02c"[..]));
}
