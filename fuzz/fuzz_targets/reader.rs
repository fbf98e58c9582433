//! A reader acts as a plain slice does, whatever the calls, the ring and the source's behaviour.

#![no_main]

use arbitrary::Arbitrary;
use peekwise::fuzzing::{FuzzSource, InjectedError};
use peekwise::io::{Cancellable, Source};
use peekwise::{AsyncPeekReader, Error, PeekReader};
use peekwise_fuzz::{Outcome, Script, drop_if_pending, noise, retry};
use std::convert::identity;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

#[derive(Arbitrary, Debug)]
struct Input {
    ring: u8,
    len: u16,
    can_seek: bool,
    is_async: bool,
    script: Script,
    calls: Vec<Call>,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Call {
    Peek { count: Amount, is_exact: bool },
    PeekAt { offset: Amount, count: u8, is_exact: bool },
    Read(u8),
    ReadExact(u8),
    Skip { count: Amount, is_exact: bool },
    Consume(Amount),
    Forward(Amount),
    Back(Amount),
    OpenView(Amount),
    CloseView,
    SetCancelled(bool),
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Amount {
    Tiny(u8),
    Small(u8),
    Around4GiB(i8),
    NearlyAll(u8),
}

impl Amount {
    fn wide(self) -> u64 {
        match self {
            Self::Tiny(count) => u64::from(count % 8),
            Self::Small(count) => count.into(),
            Self::Around4GiB(beyond) => (1u64 << 32).wrapping_add_signed(beyond.into()),
            Self::NearlyAll(less) => u64::MAX - u64::from(less),
        }
    }

    fn narrow(self) -> usize {
        self.wide().try_into().unwrap_or(usize::MAX)
    }
}

/// What the slice says, just before a call.
struct Model<'a> {
    rest: &'a [u8],
    capacity: usize,
    is_cancelled: bool,
}

impl Model<'_> {
    fn ahead(&self, offset: usize, count: usize) -> &[u8] {
        let rest = self.rest.get(offset..).unwrap_or_default();
        &rest[..count.min(rest.len())]
    }

    /// Asserts that a call gave what was expected, unless its source failed or was cancelled.
    #[track_caller]
    fn judge<T: PartialEq + std::fmt::Debug>(&self, found: Outcome<T>, expected: Outcome<T>) {
        match found {
            Err(Error::Source(InjectedError)) => {}
            Err(Error::Cancelled) => assert!(self.is_cancelled),
            found => assert_eq!(found, expected),
        }
    }

    fn peek(&self, offset: usize, count: usize, is_exact: bool) -> Outcome<Vec<u8>> {
        let (needed, capacity) = (offset.saturating_add(count), self.capacity);
        if needed > capacity {
            return Err(Error::RingTooSmall { needed, capacity });
        }
        let bytes = self.ahead(offset, count);
        if is_exact && bytes.len() < count { Err(Error::EndOfInput) } else { Ok(bytes.to_vec()) }
    }

    /// Checks a call that consumes `count` bytes, or all that are left, and that `moved`.
    #[track_caller]
    fn judge_move(&self, found: Outcome<u64>, count: u64, is_exact: bool, moved: u64) {
        let possible = count.min(self.rest.len() as u64);
        match found {
            Ok(_) => assert_eq!(moved, possible),
            Err(_) if count <= self.capacity as u64 => assert_eq!(moved, 0),
            Err(_) => assert!(moved <= possible),
        }
        let is_short = is_exact && possible < count;
        self.judge(found, if is_short { Err(Error::EndOfInput) } else { Ok(possible) });
    }
}

type Watched<'a> = Cancellable<FuzzSource<'a>, &'a AtomicBool>;

/// Writes a module that makes the calls on one kind of reader.
macro_rules! side {
    ($side:ident, $Reader:ident, $wait:ident) => {
        mod $side {
            use super::*;

            type Reader<'a> = $Reader<Watched<'a>, Vec<u8>>;

            pub(super) fn check(source: FuzzSource, ring: usize, calls: &[Call]) {
                let (bytes, flag) = (source.bytes(), AtomicBool::new(false));
                let mut reader = $Reader::new(source, vec![0; ring]).cancel_on(&flag);
                view(&mut reader, bytes, &flag, &mut calls.iter());

                // A read makes up for a seek that failed, but none follows the last position.
                if reader.position() == u64::MAX {
                    return;
                }
                flag.store(false, Relaxed);
                retry(|| $wait(reader.peek(1)).map(drop)).unwrap();
                let rest = rest_of(bytes, reader.position());
                let (source, unread) = reader.into_parts();
                let mut chained = unread.to_vec();
                drain(source, &mut chained);
                assert_eq!(chained, rest);
            }

            fn view(
                reader: &mut Reader,
                bytes: &[u8],
                flag: &AtomicBool,
                calls: &mut std::slice::Iter<Call>,
            ) {
                while let Some(&call) = calls.next() {
                    let rest = rest_of(bytes, reader.position());
                    assert!(rest.starts_with(reader.buffered()));
                    match call {
                        Call::OpenView(count) => {
                            let end = reader.position().saturating_add(count.wide());
                            let inner = &bytes[..bytes.len() - rest_of(bytes, end).len()];
                            view(&mut reader.bounded(count.wide()), inner, flag, calls);
                        }
                        Call::CloseView => return,
                        Call::SetCancelled(is_set) => flag.store(is_set, Relaxed),
                        _ => {
                            let (capacity, is_cancelled) = (reader.capacity(), flag.load(Relaxed));
                            make(call, reader, &Model { rest, capacity, is_cancelled });
                        }
                    }
                }
            }

            fn make(call: Call, reader: &mut Reader, model: &Model) {
                let from = reader.position();
                match call {
                    Call::Peek { count, is_exact } => {
                        let found = match is_exact {
                            true => $wait(reader.peek_exact(count.narrow())),
                            false => $wait(reader.peek(count.narrow())),
                        };
                        let expected = model.peek(0, count.narrow(), is_exact);
                        model.judge(found.map(<[u8]>::to_vec), expected);
                        assert_eq!(reader.position(), from);
                    }
                    Call::PeekAt { offset, count, is_exact } => {
                        let (offset, count) = (offset.narrow(), usize::from(count));
                        let mut buf = vec![0; count];
                        let found = match is_exact {
                            true => $wait(reader.peek_exact_at(offset, &mut buf)).map(|()| count),
                            false => $wait(reader.peek_at(offset, &mut buf)),
                        };
                        let found = found.map(|count| buf[..count].to_vec());
                        model.judge(found, model.peek(offset, count, is_exact));
                        assert_eq!(reader.position(), from);
                    }
                    Call::Read(count) => {
                        let mut buf = vec![0; count.into()];
                        let found = $wait(reader.read(&mut buf));
                        let moved = (reader.position() - from) as usize;
                        assert_eq!(
                            (found.unwrap_or(0), &buf[..moved]),
                            (moved, &model.rest[..moved])
                        );
                        let is_end = model.ahead(0, buf.len()).is_empty();
                        model.judge(found.map(|count| count == 0), Ok(is_end));
                    }
                    Call::ReadExact(count) => {
                        let mut buf = vec![0; count.into()];
                        let found = $wait(reader.read_exact(&mut buf)).map(|()| count.into());
                        let moved = reader.position() - from;
                        assert_eq!(buf[..moved as usize], model.rest[..moved as usize]);
                        model.judge_move(found, count.into(), true, moved);
                    }
                    Call::Skip { count, is_exact } => {
                        let count = count.wide();
                        let found = match is_exact {
                            true => $wait(reader.skip_exact(count)).map(|()| count),
                            false => $wait(reader.skip(count)),
                        };
                        model.judge_move(found, count, is_exact, reader.position() - from);
                    }
                    Call::Consume(count) => {
                        let least = count.narrow().min(reader.buffered().len());
                        reader.consume(count.narrow());
                        let most = model.ahead(0, count.narrow()).len();
                        assert!((least..=most).contains(&((reader.position() - from) as usize)));
                    }
                    Call::Forward(count) => seek(reader, from.saturating_add(count.wide()), model),
                    Call::Back(count) => seek(reader, from.saturating_sub(count.wide()), model),
                    Call::OpenView(_) | Call::CloseView | Call::SetCancelled(_) => unreachable!(),
                }
            }

            fn seek(reader: &mut Reader, target: u64, model: &Model) {
                let from = reader.position();
                let is_buffered = (from..=from + reader.buffered().len() as u64).contains(&target);
                match $wait(reader.seek(target)) {
                    Err(Error::NotSeekable) => {
                        assert!(!reader.can_seek() && !is_buffered && reader.position() == from);
                    }
                    found => {
                        model.judge(found, Ok(()));
                        assert_eq!(reader.position(), target);
                    }
                }
            }
        }
    };
}

side!(blocking, PeekReader, identity);
side!(asynchronous, AsyncPeekReader, drop_if_pending);

fn rest_of(bytes: &[u8], position: u64) -> &[u8] {
    &bytes[position.min(bytes.len() as u64) as usize..]
}

fn drain(mut source: Watched, bytes: &mut Vec<u8>) {
    let mut buf = [0; 512];
    while let count @ 1.. = retry(|| source.read(&mut buf).map_err(Error::Source)).unwrap() {
        bytes.extend(&buf[..count]);
    }
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    let bytes = noise(0, usize::from(input.len % 1024));
    let source = FuzzSource::new(&bytes, &input.script.0).seekable(input.can_seek);
    let check = if input.is_async { asynchronous::check } else { blocking::check };
    check(source, usize::from(input.ring) + 1, &input.calls);
});
