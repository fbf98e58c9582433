//! Tells what a stream of bytes is and lets you read on, with no heap and without losing a byte.

#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations, unreachable_pub)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

/// Bare-metal builds take the small path where hosts take the fast one. Both give the same results.
const COMPACT: bool = cfg!(target_os = "none");

#[macro_use]
mod each;

mod detect;
mod field;
mod format;
pub mod io;
mod magic;
mod pattern;
mod probe;
mod reader;
pub mod sequence;
mod slices;

#[cfg(feature = "std")]
pub use detect::detect_path;
pub use detect::{
    DetectFn, Detection, Detector, PushDetector, SCRATCH_LEN, Table, Verdict, detect, detect_prefix,
};
// Not part of the API: `table!` expands to these.
#[doc(hidden)]
pub use detect::{Draft as __Draft, Parts as __Parts};
pub use format::{CustomFormat, Format, Kind, Signature, WINDOW_LEN};
pub use io::Error;
#[cfg(feature = "async")]
pub use reader::AsyncPeekReader;
pub use reader::{Bounded, PeekReader, Storage, Unread};

pub mod token;

#[cfg(feature = "async")]
pub use token::writer::AsyncWriter;
pub use token::writer::Writer;

pub mod text;

#[cfg(feature = "arbitrary")]
pub mod fuzzing;
