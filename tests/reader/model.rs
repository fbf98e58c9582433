//! Random calls on a reader, against a plain slice.

use peekwise::{Error, PeekReader};

use crate::mock::{Fault, Scripted, check};

/// Which call, and two numbers for it.
type Call = (u8, u8, u8);

/// Writes a function that makes the calls and checks each against `data`. `$run` runs a call that
/// may be dropped and repeated, `$finish` one that may not.
macro_rules! model {
    ($name:ident, $Reader:ty, $run:ident, $finish:ident) => {
        fn $name(reader: &mut $Reader, data: &[u8], calls: &mut std::slice::Iter<'_, Call>) {
            while let Some(&(call, first, second)) = calls.next() {
                let (from, capacity) = (reader.position(), reader.capacity());
                let rest = data.get(from as usize..).unwrap_or_default();
                let count = usize::from(first) % (capacity + 4);
                let offset = usize::from(second) % (capacity + 1);
                let ahead = &rest[..count.min(rest.len())];
                let mut buf = vec![0; count];
                let moved = |reader: &$Reader| (reader.position() - from) as usize;
                let excuse = |error, needed: usize, exact: bool| match error {
                    Error::Source(Fault) => {}
                    Error::EndOfInput => assert!(exact && rest.len() < needed),
                    _ if needed <= capacity => panic!("{error}"),
                    _ => assert_eq!(error, Error::RingTooSmall { needed, capacity }),
                };
                let mut may_move = false;
                match call % 12 {
                    0 => match $run!(reader.peek(count), |r| r.map(<[u8]>::to_vec)) {
                        Ok(bytes) => {
                            assert!(bytes == ahead && reader.buffered().starts_with(ahead))
                        }
                        Err(error) => excuse(error, count, false),
                    },
                    1 => match $run!(reader.peek_exact(count), |r| r.map(<[u8]>::to_vec)) {
                        Ok(bytes) => assert_eq!(bytes, rest[..count]),
                        Err(error) => excuse(error, count, true),
                    },
                    2 => match $run!(reader.peek_at(offset, &mut buf), |r| r) {
                        Ok(got) => {
                            assert!(buf[..got].iter().eq(rest.iter().skip(offset).take(count)));
                        }
                        Err(error) => excuse(error, offset + count, false),
                    },
                    3 => match $run!(reader.peek_exact_at(offset, &mut buf), |r| r) {
                        Ok(()) => assert!(count == 0 || buf == rest[offset..][..count]),
                        Err(error) => excuse(error, offset + count, true),
                    },
                    4 => match $run!(reader.read(&mut buf), |r| r) {
                        Ok(got) => {
                            assert_eq!((&buf[..got], moved(reader)), (&rest[..got], got));
                            assert_eq!(got == 0, ahead.is_empty());
                            may_move = true;
                        }
                        Err(error) => excuse(error, 0, false),
                    },
                    5 => {
                        let result = match count <= capacity {
                            true => $run!(reader.read_exact(&mut buf), |r| r),
                            false => $finish!(reader.read_exact(&mut buf)),
                        };
                        assert_eq!(buf[..moved(reader)], rest[..moved(reader)]);
                        may_move = result.is_ok() || count > capacity;
                        match result {
                            Ok(()) => assert_eq!(moved(reader), count),
                            Err(error) => excuse(error, count, true),
                        }
                    }
                    6 | 7 => {
                        let (exact, wide) = (call % 12 == 7, count as u64);
                        let result = match (exact, count <= capacity) {
                            (false, true) => $run!(reader.skip(wide), |r| r),
                            (false, false) => $finish!(reader.skip(wide)),
                            (true, true) => $run!(reader.skip_exact(wide), |r| r.map(|()| wide)),
                            (true, false) => $finish!(reader.skip_exact(wide)).map(|()| wide),
                        };
                        may_move = result.is_ok() || count > capacity;
                        assert!(moved(reader) <= ahead.len());
                        match result {
                            Ok(got) => assert_eq!([got as usize, moved(reader)], [ahead.len(); 2]),
                            Err(error) => excuse(error, count, exact),
                        }
                    }
                    8 => {
                        let target = (from + count as u64).saturating_sub(2 * offset as u64);
                        match $run!(reader.seek(target), |r| r) {
                            Err(Error::NotSeekable) => assert!(!reader.can_seek()),
                            _ => {
                                assert_eq!(reader.position(), target);
                                may_move = true;
                            }
                        }
                    }
                    9 => {
                        let certain = count.min(reader.buffered().len());
                        reader.consume(count);
                        assert!((certain..=ahead.len()).contains(&moved(reader)));
                        may_move = true;
                    }
                    10 => {
                        let inner =
                            &data[..data.len().min(from as usize + usize::from(first % 40))];
                        let (mine, later) = calls.as_slice().split_at(calls.len().min(offset));
                        $name(&mut reader.bounded(u64::from(first % 40)), inner, &mut mine.iter());
                        *calls = later.iter();
                        may_move = true;
                    }
                    _ => assert!(rest.starts_with(reader.buffered())),
                }
                assert!(may_move || reader.position() == from);
            }
        }
    };
}

macro_rules! directly {
    ($call:expr) => {
        $call
    };
    ($call:expr, |$result:ident| $own:expr) => {{
        let $result = $call;
        $own
    }};
}

model!(run_blocking, PeekReader<Scripted, &mut [u8]>, directly, directly);

#[test]
fn the_reader_acts_like_a_slice() {
    fn property(data: Vec<u8>, noise: Vec<u8>, ring: u8, seekable: bool, calls: Vec<Call>) {
        let data = data.repeat(3);
        let mut storage = vec![0; usize::from(ring % 24) + 1];
        let source = Scripted::random(&data, &noise).seekable(seekable);
        let mut reader = PeekReader::new(source, &mut storage[..]);
        run_blocking(&mut reader, &data, &mut calls.iter());

        // One read that succeeds settles a seek that failed.
        while reader.peek(1).is_err() {}
        let position = reader.position() as usize;
        let (source, unread) = reader.into_parts();
        let unseen = data.get(source.offset as usize..).unwrap_or_default();
        assert_eq!([&unread[..], unseen].concat(), data.get(position..).unwrap_or_default());
    }
    check(property as fn(_, _, _, _, _));
}

#[cfg(feature = "async")]
mod cancelled {
    use peekwise::AsyncPeekReader;

    use super::*;
    use crate::waiting::{Slow, block_on, dropping};

    macro_rules! dropped {
        ($call:expr, |$result:ident| $own:expr) => {
            dropping(async || {
                let $result = $call.await;
                $own
            })
        };
    }

    macro_rules! finished {
        ($call:expr) => {
            block_on($call)
        };
    }

    model!(run, AsyncPeekReader<Slow<Scripted>, &mut [u8]>, dropped, finished);

    #[test]
    fn the_async_reader_acts_like_a_slice_though_dropped_at_every_await() {
        fn property(data: Vec<u8>, noise: Vec<u8>, ring: u8, seekable: bool, calls: Vec<Call>) {
            let mut storage = vec![0; usize::from(ring % 24) + 1];
            let source = Slow(Scripted::random(&data, &noise).seekable(seekable));
            run(&mut AsyncPeekReader::new(source, &mut storage[..]), &data, &mut calls.iter());
        }
        check(property as fn(_, _, _, _, _));
    }
}
