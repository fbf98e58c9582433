//! For your own fuzz harnesses: a source that misbehaves as the fuzzer chooses, a dictionary of
//! signatures, and [`Arbitrary`](arbitrary::Arbitrary) for formats and options.
//!
#![doc = include_str!("../../docs/fuzzing.md")]

mod dictionary;
mod options;
mod source;

pub use dictionary::write_dictionary;
pub use source::{FuzzSource, InjectedError};
