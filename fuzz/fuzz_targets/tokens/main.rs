//! Tokens read any bytes as a naive codec does, and what they write reads back.

#![no_main]

mod layout;
mod naive;

use arbitrary::{Arbitrary, Result, Unstructured};
use layout::{Holds, Layout, Value, with_field};
use peekwise::fuzzing::{FuzzSource, InjectedError};
use peekwise::io::{Sink, Source};
use peekwise::token::{TokenBuffer, TokenError};
use peekwise::{AsyncPeekReader, Error, PeekReader, Writer};
use peekwise_fuzz::{Outcome, Script, drop_if_pending, retry};
use std::mem::discriminant;

/// Holds any number, and any count with a character after it.
const LEAST_RING: usize = 12;

#[derive(Arbitrary, Debug)]
struct Setup {
    spare_ring: u8,
    writer_buffer: u8,
    way: Way,
    script: Script,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Way {
    Blocking,
    Async,
    /// Fields go into a container, and so may be larger than the ring.
    IntoBuffer,
}

/// A value, and how it lies on the wire.
type Laid = (Layout, Value);

fn value_for(layout: Layout, input: &mut Unstructured<'_>) -> Result<Value> {
    Ok(match layout {
        Layout::Integer { .. } => {
            Value::Integer(input.arbitrary::<i128>()? >> input.int_in_range(62..=127)?)
        }
        // A single has the few bits that make ties between halves likely.
        Layout::Float { .. } if input.arbitrary()? => input.arbitrary::<f32>()?.into(),
        Layout::Float { .. } => input.arbitrary::<f64>()?.into(),
        Layout::Bool => input.arbitrary::<bool>()?.into(),
        Layout::Field { holds: Holds::Bytes, .. } => input.arbitrary::<&[u8]>()?.into(),
        Layout::Field { holds: Holds::Json, .. } => {
            let text: &str = input.arbitrary()?;
            Value::Json(serde_json::from_str(text).unwrap_or_else(|_| text.into()))
        }
        Layout::Field { .. } => input.arbitrary::<&str>()?.into(),
    })
}

/// Takes as many bytes, and fails as often, as a source with the same script gives.
struct ShortSink<'a> {
    pace: FuzzSource<'a>,
    written: Vec<u8>,
}

impl Sink for ShortSink<'_> {
    type Error = InjectedError;

    fn write(&mut self, bytes: &[u8]) -> Result<usize, InjectedError> {
        let count = self.pace.read(&mut bytes.to_vec())?;
        self.written.extend(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> Result<(), InjectedError> {
        Ok(())
    }
}

/// Writes the values that their tokens accept. Gives the bytes and what they must read back as, or
/// nothing if the sink failed inside a value.
fn write(values: &[Laid], setup: &Setup) -> Option<(Vec<u8>, Vec<Laid>)> {
    static ENDLESS: [u8; 1 << 20] = [0; 1 << 20];
    let sink = ShortSink { pace: FuzzSource::new(&ENDLESS, &setup.script.0), written: Vec::new() };
    let mut writer = Writer::new(sink, vec![0; usize::from(setup.writer_buffer) + 1]);
    let mut accepted = Vec::new();
    for (layout, value) in values {
        let outcome = retry(|| writer.write_token(*layout, value));
        if outcome == Err(Error::PartialWrite) {
            assert!(setup.script.0.contains(&0));
            return None;
        }
        let expected = naive::round_trip(*layout, value);
        assert_eq!(outcome.is_ok(), expected.is_some(), "{layout:?} {value:?} {outcome:?}");
        accepted.extend(expected.map(|value| (*layout, value)));
    }
    retry(|| writer.flush()).unwrap();
    Some((writer.finish().unwrap().written, accepted))
}

/// Reads with each layout in turn, going on in the same place after a failure.
fn read(layouts: &[Layout], bytes: &[u8], setup: &Setup) {
    let capacity = LEAST_RING + usize::from(setup.spare_ring);
    let source = FuzzSource::new(bytes, &setup.script.0);
    let mut blocking = PeekReader::new(source.clone(), vec![0; capacity]);
    let mut dropping = AsyncPeekReader::new(source, vec![0; capacity]);
    let mut rest = bytes;
    for &layout in layouts {
        let mut after = rest;
        let expected = naive::decode(layout, &mut after);
        let (found, position) = match (setup.way, layout) {
            (Way::IntoBuffer, Layout::Field { holds, extent, limit }) => {
                let found = with_field!(holds, extent, limit, |field, _| {
                    let mut buffer = TokenBuffer::new(field, Vec::new());
                    retry(|| blocking.read_token_into(&mut buffer).map(Value::from))
                });
                // Of a large field that fails, a part is consumed and either fault may come first.
                assert_eq!(found.as_ref().ok(), expected.as_ref().ok(), "{layout:?}");
                if found.is_err() {
                    return;
                }
                (found, blocking.position())
            }
            (Way::Async, _) => {
                (retry(|| drop_if_pending(dropping.read_token(layout))), dropping.position())
            }
            _ => {
                let peeked = retry(|| blocking.peek_token(layout));
                assert_eq!(peeked, retry(|| blocking.read_token(layout)));
                (peeked, blocking.position())
            }
        };
        let size = (expected != Err(TokenError::EndOfInput)).then_some(rest.len() - after.len());
        rest = if found.is_ok() { after } else { rest };
        assert_eq!(position, (bytes.len() - rest.len()) as u64);
        judge(found, expected.map_err(Error::from), size, capacity);
    }
}

/// `size` is that of the token, unless the input ends inside it.
fn judge(found: Outcome<Value>, expected: Outcome<Value>, size: Option<usize>, capacity: usize) {
    match (found, expected) {
        (Err(Error::RingTooSmall { needed, .. }), _) => {
            assert!(needed > capacity && size.is_none_or(|size| size == needed));
        }
        (Err(found), Err(expected @ Error::Invalid(_))) => {
            assert_eq!(discriminant(&found), discriminant(&expected));
        }
        (found, expected) => assert_eq!(found, expected),
    }
}

fn check(input: &mut Unstructured<'_>) -> Result<()> {
    let (setup, is_round_trip): (Setup, bool) = input.arbitrary()?;
    let count = input.int_in_range(1..=6)?;
    let layouts: Vec<Layout> = (0..count).map(|_| input.arbitrary()).collect::<Result<_>>()?;
    if !is_round_trip {
        read(&layouts, input.bytes(input.len())?, &setup);
        return Ok(());
    }
    let values = layouts.iter().map(|&layout| Ok((layout, value_for(layout, input)?)));
    let values: Vec<_> = values.collect::<Result<_>>()?;
    let Some((bytes, accepted)) = write(&values, &setup) else { return Ok(()) };
    let mut rest = &bytes[..];
    for (layout, value) in &accepted {
        assert_eq!(naive::decode(*layout, &mut rest).as_ref(), Ok(value), "{layout:?}");
    }
    assert!(rest.is_empty());
    read(&accepted.iter().map(|pair| pair.0).collect::<Vec<_>>(), &bytes, &setup);
    Ok(())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    check(&mut Unstructured::new(input)).expect("no choice is empty");
});
