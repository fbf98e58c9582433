//! Collects a test's failures, so that one run shows all of them.

use crate::build::text::as_saved;
use crate::drivers::{DRIVERS, Driver, PIPE_RING, Setup, id, is_allowed};
use peekwise::{Format, detect};
use std::fmt::Display;

/// Fails the test when dropped, if any case failed or there was none.
#[derive(Default)]
pub struct Cases {
    count: usize,
    failures: Vec<String>,
}

impl Cases {
    pub fn check(&mut self, holds: bool, failure: impl FnOnce() -> String) {
        self.count += 1;
        if !holds {
            self.failures.push(failure());
        }
    }

    /// A well-formed file has the format `expected` (`-` for none), also through a pipe.
    pub fn is(&mut self, expected: &str, label: impl Display, bytes: &[u8]) {
        if self.is_when_seekable(expected, &label, bytes) {
            let found = Setup { ring: PIPE_RING, ..Setup::USUAL }.run(Driver::Stream, bytes);
            self.check(id(found) == expected, || {
                format!("{label}: expected {expected} through a pipe, got {found:?}")
            });
        }
    }

    /// The same, where a pipe may have to settle for a provisional answer.
    pub fn is_when_seekable(&mut self, expected: &str, label: impl Display, bytes: &[u8]) -> bool {
        let whole = detect(bytes);
        let is_right = id(whole) == expected && whole.is_final();
        self.check(is_right, || format!("{label}: expected {expected}, got {whole:?}"));
        if is_right {
            for driver in DRIVERS {
                let found = Setup { read_len: 1021, ..Setup::USUAL }.run(driver, bytes);
                let holds = match driver {
                    Driver::Slice | Driver::Seek => found == whole,
                    // Nothing is promised about the start of a file that has no format.
                    _ if expected == "-" && !found.is_final() => true,
                    _ => is_allowed(found, Format::from_id(expected)),
                };
                self.check(holds, || format!("{label}: is {expected}, {driver:?} gave {found:?}"));
            }
        }
        is_right
    }

    /// In every encoding and with either line end. Only the first form that fails is reported.
    pub fn however_saved(&mut self, expected: &str, text: &str) {
        let before = self.failures.len();
        for (label, bytes) in as_saved(text) {
            self.is(expected, label, &bytes);
        }
        self.failures.truncate(before + 1);
    }

    /// Text that is its own label.
    pub fn texts(&mut self, expected: &str, texts: &[&str]) {
        for text in texts {
            self.is(expected, format_args!("{:.120}", format!("{text:?}")), text.as_bytes());
        }
    }
}

impl Drop for Cases {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            assert!(self.count > 0, "no case was checked");
            let shown = self.failures[..self.failures.len().min(12)].join("\n");
            assert!(self.failures.is_empty(), "{} failed:\n{shown}", self.failures.len());
        }
    }
}
