//! What the fuzz targets share.

pub mod agreement;
pub mod files;

use arbitrary::{Arbitrary, Unstructured};
use peekwise::Error;
use peekwise::fuzzing::InjectedError;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// What a call on a `FuzzSource`'s reader gives.
pub type Outcome<T> = Result<T, Error<InjectedError>>;

/// Runs an async call to its end.
pub fn block_on<T>(call: impl Future<Output = T>) -> T {
    let mut call = pin!(call);
    loop {
        if let Poll::Ready(value) = call.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return value;
        }
    }
}

/// Drops an async call if it has to wait, which must have the effect of its source failing.
pub fn drop_if_pending<T>(call: impl Future<Output = Outcome<T>>) -> Outcome<T> {
    match pin!(call).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(outcome) => outcome,
        Poll::Pending => Err(Error::Source(InjectedError)),
    }
}

/// Repeats a call for as long as its source fails.
pub fn retry<T>(mut call: impl FnMut() -> Outcome<T>) -> Outcome<T> {
    loop {
        match call() {
            Err(Error::Source(InjectedError)) => {}
            outcome => return outcome,
        }
    }
}

/// Bytes that look random, and depend only on `seed`.
pub fn noise(seed: u32, len: usize) -> Vec<u8> {
    let mut state = u64::from(seed);
    let mut bytes = vec![0; len.next_multiple_of(8)];
    for word in bytes.as_chunks_mut().0 {
        // SplitMix64.
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        *word = (mixed ^ mixed >> 31).to_le_bytes();
    }
    bytes.truncate(len);
    bytes
}

/// Settings made from a hash of the input. That leaves all of the input to be the file, so that
/// real files are seeds as they are, and every mutation tries other settings.
pub fn settings_for<T: for<'a> Arbitrary<'a>>(input: &[u8]) -> T {
    let noise = noise(crc32fast::hash(input), 128);
    Unstructured::new(&noise).arbitrary().expect("settings can be made from any bytes")
}

/// A script for a `FuzzSource` in which errors and tiny reads are common even if it is made from
/// noise. It also cuts slices into chunks.
#[derive(Debug)]
pub struct Script(pub Vec<u8>);

impl Arbitrary<'_> for Script {
    fn arbitrary(input: &mut Unstructured<'_>) -> arbitrary::Result<Self> {
        let steps = (0..input.int_in_range(0..=12u8)?).map(|_| match input.arbitrary::<u8>()? {
            ..48 => input.int_in_range(0..=4),
            _ => input.arbitrary(),
        });
        steps.collect::<Result<_, _>>().map(Self)
    }
}

impl Script {
    /// Cuts `bytes` into chunks, some of them empty.
    pub fn chunks<'a>(&'a self, mut bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
        let sizes = self.0.iter().map(|&step| usize::from(step) << (step / 48));
        let cannot_advance = self.0.iter().all(|&step| step == 0);
        sizes.chain(cannot_advance.then_some(usize::MAX)).cycle().map_while(move |size| {
            (!bytes.is_empty()).then(|| bytes.split_off(..size.min(bytes.len())))?
        })
    }
}

/// Overwrites a few bytes, at places that the fuzzer chooses.
pub fn damage(bytes: &mut [u8], input: &mut Unstructured<'_>) -> arbitrary::Result<()> {
    for _ in 0..input.int_in_range(1..=4u8)? {
        let at = input.int_in_range(0..=bytes.len())?;
        let len = input.int_in_range(1..=8)?.min(bytes.len() - at);
        input.fill_buffer(&mut bytes[at..at + len])?;
    }
    Ok(())
}
