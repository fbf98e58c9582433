//! Sampling through readers.

use peekwise::io::{Cursor, ReadAt};
use peekwise::text::{Class, Sampler};
use peekwise::{Error, PeekReader};

use crate::inputs::{PROSE, assorted};

#[test]
fn a_seekable_reader_agrees_with_a_slice_and_keeps_its_place() {
    for bytes in assorted() {
        let input = [b"\0\0\0", &bytes[..]].concat();
        for (ring, size) in [(1, 1024), (61, 130), (4096, 1024)] {
            let sampler = Sampler::with_size(size);
            let mut storage = vec![0; ring];
            let mut reader = PeekReader::new(Cursor::new(&input[..]), &mut storage[..]);
            reader.skip(3).unwrap();
            assert_eq!(
                reader.sample_text(&sampler),
                Ok(sampler.sample(&bytes)),
                "{ring}: {bytes:x?}"
            );
            assert_eq!(reader.position(), 3);
            assert_eq!(reader.peek(1).unwrap().first(), bytes.first());
        }
    }
}

#[test]
fn a_stream_is_judged_by_what_can_be_peeked_and_loses_nothing() {
    let sampler = Sampler::new();
    for bytes in assorted() {
        let mut reader = PeekReader::new(&bytes[..], [0; 300]);
        let expected = if bytes.len() < 300 {
            sampler.sample(&bytes)
        } else {
            sampler.sample_prefix(&bytes[..300])
        };
        assert_eq!(reader.sample_text(&sampler), Ok(expected), "{bytes:x?}");
        let mut copy = vec![0; bytes.len()];
        reader.read_exact(&mut copy).unwrap();
        assert_eq!(copy, bytes);
    }
}

/// Serves `length` bytes of prose that end in a NUL.
fn serve(length: u64, offset: u64, buf: &mut [u8]) -> usize {
    let bytes = (offset..length)
        .map(|at| if at + 1 == length { 0 } else { PROSE.as_bytes()[(at % 48) as usize] });
    buf.iter_mut().zip(bytes).map(|(slot, byte)| *slot = byte).count()
}

#[test]
fn a_failed_read_is_reported_and_can_be_retried_even_past_4_gib() {
    const LENGTH: u64 = 5 << 32;
    // A ring of half the sample takes one read for the start and one for each spot.
    for failing_call in 1..=9 {
        let mut calls = 0;
        let source = ReadAt::new(LENGTH, |offset, buf: &mut [u8]| {
            calls += 1;
            if calls == failing_call { Err("broken") } else { Ok(serve(LENGTH, offset, buf)) }
        });
        let mut reader = PeekReader::new(source, [0; 512]);
        assert_eq!(reader.sample_text(&Sampler::new()), Err(Error::Source("broken")));
        assert_eq!(reader.position(), 0);
        assert_eq!(reader.sample_text(&Sampler::new()).unwrap().class(), Class::Binary);
    }
}

#[cfg(feature = "async")]
#[tokio::test]
async fn async_agrees_with_blocking() {
    use peekwise::AsyncPeekReader;

    let sampler = Sampler::new();
    for bytes in assorted() {
        let mut seekable = AsyncPeekReader::new(Cursor::new(&bytes[..]), [0; 100]);
        assert_eq!(seekable.sample_text(&sampler).await, Ok(sampler.sample(&bytes)));
        let mut stream = AsyncPeekReader::new(&bytes[..], [0; 100]);
        let blocking = PeekReader::new(&bytes[..], [0; 100]).sample_text(&sampler);
        assert_eq!(stream.sample_text(&sampler).await, blocking);
        assert_eq!((seekable.position(), stream.position()), (0, 0));
    }
}
