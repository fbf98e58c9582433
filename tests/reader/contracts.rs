//! What the reader promises about its source calls, its limits and its storage.

use std::sync::atomic::{AtomicBool, Ordering};

use peekwise::io::{Cursor, FromIter, ReadAt, Source};
use peekwise::{Error, PeekReader, Storage};

use crate::mock::{Fault, Scripted};

fn counting(length: u8) -> Vec<u8> {
    (0..length).collect()
}

#[test]
fn the_source_is_asked_only_for_lacking_bytes() {
    let mut reader = PeekReader::new(Scripted::new(&counting(99), &[4]), [0; 16]);
    reader.peek(0).unwrap();
    reader.read(&mut []).unwrap();
    assert_eq!(reader.get_ref().calls, 0);
    reader.peek(4).unwrap();
    assert_eq!(reader.bounded(4).peek(16).unwrap(), [0, 1, 2, 3]);
    reader.skip_exact(1).unwrap();
    assert_eq!(reader.read(&mut [0; 50]), Ok(3));
    assert_eq!(reader.get_ref().calls, 1);
}

#[test]
fn large_reads_bypass_the_ring_and_skips_seek() {
    let source = Scripted::new(&counting(250), &[255]).seekable(true);
    let mut reader = PeekReader::new(source, [0; 4]);
    assert_eq!(reader.read(&mut [0; 100]), Ok(100));
    assert_eq!(reader.skip(100), Ok(100));
    assert_eq!(reader.get_ref().calls, 2);
    assert_eq!(reader.peek(1).unwrap(), [200]);
    assert_eq!(reader.skip(u64::MAX), Ok(50));
}

#[test]
fn a_refill_uses_the_whole_ring() {
    let mut reader = PeekReader::new(Scripted::new(&counting(250), &[255]), [0; 64]);
    reader.skip(62).unwrap();
    reader.peek_at(2, &mut [0]).unwrap();
    assert_eq!((reader.buffered().len(), reader.get_ref().calls), (64, 2));
}

#[test]
fn seeking_within_the_ring_needs_no_seekable_source() {
    let mut reader = PeekReader::new(Scripted::new(&counting(99), &[255]), [0; 16]);
    reader.skip(16).unwrap();
    reader.seek(2).unwrap();
    assert_eq!(reader.peek(2).unwrap(), [2, 3]);
    assert_eq!(reader.seek(17), Err(Error::NotSeekable));
    assert_eq!((reader.position(), reader.get_ref().calls), (2, 1));
}

#[test]
fn a_failed_seek_is_made_again_before_the_next_read() {
    let source = Scripted::new(&counting(99), &[0, 9, 9]).seekable(true);
    let mut reader = PeekReader::new(source, [0; 16]);
    assert_eq!(reader.seek(50), Err(Error::Source(Fault)));
    assert_eq!(reader.peek(2).unwrap(), [50, 51]);
}

#[test]
fn offsets_go_past_4_gib() {
    const LENGTH: u64 = 40 << 30;
    let source = ReadAt::new(LENGTH, |offset, buf| {
        (offset..).zip(&mut *buf).for_each(|(at, byte)| *byte = (at % 251) as u8);
        Ok::<_, Fault>(buf.len())
    });
    let mut reader = PeekReader::new(source, [0; 8]);
    reader.seek((4 << 30) - 3).unwrap();
    for at in (4 << 30) - 3..(4 << 30) + 20 {
        assert_eq!((reader.position(), reader.peek(8).unwrap()[0]), (at, (at % 251) as u8));
        reader.consume(1);
    }
    assert_eq!(reader.bounded(5 << 30).skip(u64::MAX), Ok(5 << 30));
    reader.skip(u64::MAX).unwrap();
    assert_eq!(reader.position(), LENGTH);
    reader.seek(u64::MAX).unwrap();
    assert_eq!((reader.skip(99), reader.read(&mut [0; 9])), (Ok(0), Ok(0)));
}

#[test]
fn views_nest_and_give_their_length() {
    let mut reader = PeekReader::new(Cursor::new(b"0123456789"), [0; 16]);
    reader.skip(2).unwrap();
    let mut outer = reader.bounded(5);
    assert_eq!(outer.bounded(99).length(), Some(7));
    assert_eq!(outer.bounded(1).peek(9).unwrap(), b"2");
    assert_eq!(outer.peek(9).unwrap(), b"23456");
    drop(outer);
    assert_eq!(reader.bounded(99).length(), Some(10));
}

#[test]
fn cancelling_stops_source_calls_and_loses_nothing() {
    let flag = AtomicBool::new(false);
    let mut reader = PeekReader::new(Scripted::new(b"abcdef", &[2]), [0; 8]).cancel_on(&flag);
    reader.peek(1).unwrap();
    std::thread::scope(|scope| drop(scope.spawn(|| flag.store(true, Ordering::Release))));
    assert_eq!(reader.peek(3), Err(Error::Cancelled));
    assert_eq!(reader.read(&mut [0; 9]), Ok(2));
    assert_eq!(reader.read(&mut [0; 9]), Err(Error::Cancelled));
    flag.store(false, Ordering::Release);
    assert_eq!(reader.peek(8).unwrap(), b"cdef");
}

#[test]
fn a_source_that_claims_too_much_is_an_error() {
    struct Liar;
    impl Source for Liar {
        type Error = Fault;
        fn read(&mut self, buf: &mut [u8]) -> Result<usize, Fault> {
            Ok(buf.len() + 1)
        }
    }
    let mut reader = PeekReader::new(Liar, [0; 4]);
    assert_eq!(reader.peek(1), Err(Error::Overclaim { claimed: 5, offered: 4 }));
    assert_eq!(reader.read(&mut [0; 8]), Err(Error::Overclaim { claimed: 9, offered: 8 }));

    let mut reader = PeekReader::new(ReadAt::new(2, |_, _| Ok::<_, Fault>(3)), [0; 4]);
    assert!(matches!(reader.peek(1), Err(Error::Overclaim { .. })));
}

#[test]
fn too_small_a_ring_is_named_with_both_sizes() {
    let error = PeekReader::new(&b"abc"[..], [0; 8]).peek(9).unwrap_err();
    assert_eq!(error.to_string(), "9 bytes are needed at once, but the ring holds 8");
    let mut ringless = PeekReader::new(&b"abc"[..], [0; 0]);
    assert_eq!(ringless.skip(1), Err(Error::RingTooSmall { needed: 1, capacity: 0 }));
    assert_eq!(ringless.read(&mut [0; 8]), Ok(3));
}

#[test]
fn every_storage_gives_its_whole_capacity() {
    fn assert_holds_four(storage: impl Storage) {
        let mut reader = PeekReader::new(&b"abcdef"[..], storage);
        assert_eq!(reader.capacity(), 4);
        assert_eq!(reader.peek(4).unwrap(), b"abcd");
    }
    assert_holds_four(&mut [0; 4]);
    assert_holds_four(&mut [0; 4][..]);
    #[cfg(feature = "alloc")]
    assert_holds_four(Box::<[u8]>::from([0; 4]));
    #[cfg(feature = "alloc")]
    assert_holds_four(Vec::with_capacity(4));
    #[cfg(feature = "heapless")]
    assert_holds_four(heapless::Vec::<u8, 4>::new());
}

#[test]
fn chunks_go_on_after_an_empty_one_and_an_error() {
    let chunks = [Ok("ab"), Ok(""), Err(Fault), Ok("cdefgh")];
    let mut reader = PeekReader::new(FromIter::new(chunks), [0; 4]);
    assert_eq!(reader.peek(4), Err(Error::Source(Fault)));
    let mut all = [0; 8];
    reader.read_exact(&mut all).unwrap();
    assert_eq!((&all, reader.skip(1)), (b"abcdefgh", Ok(0)));
}
