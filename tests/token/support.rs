//! Unreliable sources and sinks, and the checks that several modules share.

use peekwise::io::{Sink, Source};
use peekwise::token::{Encode, Token};
use peekwise::{Error, PeekReader, Writer};
use quickcheck::{Gen, QuickCheck, Testable};

pub fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(60, 0x70ce)).tests(400).quickcheck(property);
}

pub fn hex(text: &str) -> Vec<u8> {
    text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap()).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Glitch;

/// A source and a sink that moves at most `step` bytes a call, and fails once if told when.
#[derive(Debug, Default)]
pub struct Link {
    pub bytes: Vec<u8>,
    pub served: usize,
    pub step: usize,
    pub calls: usize,
    pub failing_call: Option<usize>,
    pub flushed: usize,
}

impl Link {
    pub fn new(bytes: &[u8], step: usize) -> Self {
        Self { bytes: bytes.to_vec(), step, ..Self::default() }
    }

    pub fn failing_at(self, call: usize) -> Self {
        Self { failing_call: Some(call), ..self }
    }

    fn count_call(&mut self) -> Result<(), Glitch> {
        self.calls += 1;
        if self.failing_call == Some(self.calls - 1) { Err(Glitch) } else { Ok(()) }
    }
}

impl Source for Link {
    type Error = Glitch;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, Glitch> {
        self.count_call()?;
        let count = self.step.min(buf.len()).min(self.bytes.len() - self.served);
        buf[..count].copy_from_slice(&self.bytes[self.served..][..count]);
        self.served += count;
        Ok(count)
    }
}

impl Sink for Link {
    type Error = Glitch;

    fn write(&mut self, bytes: &[u8]) -> Result<usize, Glitch> {
        self.count_call()?;
        let count = self.step.min(bytes.len());
        self.bytes.extend(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> Result<(), Glitch> {
        self.count_call()?;
        self.flushed = self.bytes.len();
        Ok(())
    }
}

/// A reader that gets `bytes` one at a time.
pub fn reader<const RING: usize>(bytes: &[u8]) -> PeekReader<Link, [u8; RING]> {
    PeekReader::new(Link::new(bytes, 1), [0; RING])
}

/// What a writer with a tiny buffer and short writes makes of `value`.
pub fn written<V>(token: impl Encode<V>, value: V) -> Result<Vec<u8>, Error<Glitch>> {
    let mut writer = Writer::new(Link::new(&[], 2), [0; 5]);
    writer.write_token(token, value)?;
    Ok(writer.finish()?.bytes)
}

/// Peeks and reads a token that takes up all of `bytes`. A failure must consume nothing.
pub fn read<T, V>(token: T, bytes: &[u8]) -> Result<V, Error<Glitch>>
where
    T: for<'a> Token<Value<'a> = V>,
{
    let mut reader = reader::<512>(bytes);
    let peek_error = reader.peek_token(token).err();
    assert_eq!(reader.position(), 0);
    let result = reader.read_token(token);
    assert_eq!(result.as_ref().err(), peek_error.as_ref());
    assert_eq!(reader.position(), if result.is_ok() { bytes.len() as u64 } else { 0 });
    result
}

/// Pins the bytes of `value` in both directions, and in the other byte order.
#[track_caller]
pub fn pin_both_orders<B, L, V>(big: B, little: L, value: V, big_endian: &str)
where
    B: for<'a> Token<Value<'a> = V> + Encode<V>,
    L: for<'a> Token<Value<'a> = V> + Encode<V>,
    V: Copy + PartialEq + std::fmt::Debug,
{
    let mut bytes = hex(big_endian);
    assert_eq!((written(big, value), read(big, &bytes)), (Ok(bytes.clone()), Ok(value)));
    bytes.reverse();
    assert_eq!((written(little, value), read(little, &bytes)), (Ok(bytes.clone()), Ok(value)));
}
