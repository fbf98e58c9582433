//! A source that misbehaves in every way its contract allows.

#![allow(dead_code, reason = "two test binaries each use a part")]

use std::fmt;

use peekwise::io::Source;
use quickcheck::{Gen, QuickCheck, Testable};

pub fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 7)).tests(1500).quickcheck(property);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected fault")
    }
}

impl std::error::Error for Fault {}

/// Serves `data` as its script says, over and over: 0 is a failure, anything else a read size.
#[derive(Clone, Debug, Default)]
pub struct Scripted {
    data: Vec<u8>,
    script: Vec<u8>,
    pub seekable: bool,
    pub offset: u64,
    pub calls: usize,
}

impl Scripted {
    pub fn new(data: &[u8], script: &[u8]) -> Self {
        Self { data: data.to_vec(), script: script.to_vec(), ..Self::default() }
    }

    /// Makes of random bytes a script that fails now and then, but not always.
    pub fn random(data: &[u8], noise: &[u8]) -> Self {
        let sizes = noise.iter().map(|byte| [0, 1, 1, 2, 3, 7, 20, 255][usize::from(byte % 8)]);
        Self::new(data, &sizes.chain([5]).collect::<Vec<_>>())
    }

    pub fn seekable(self, seekable: bool) -> Self {
        Self { seekable, ..self }
    }

    fn next_size(&mut self) -> Result<usize, Fault> {
        let size = self.script[self.calls % self.script.len()];
        self.calls += 1;
        if size == 0 { Err(Fault) } else { Ok(size.into()) }
    }
}

impl Source for Scripted {
    type Error = Fault;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, Fault> {
        assert!(!buf.is_empty(), "an empty read would look like the end");
        buf.fill(0xAA);
        let count = self.next_size()?.min(buf.len());
        let rest = self.data.get(self.offset as usize..).unwrap_or_default();
        let count = count.min(rest.len());
        buf[..count].copy_from_slice(&rest[..count]);
        self.offset += count as u64;
        Ok(count)
    }

    fn length(&self) -> Option<u64> {
        self.seekable.then_some(self.data.len() as u64)
    }

    fn can_seek(&self) -> bool {
        self.seekable
    }

    fn seek(&mut self, offset: u64) -> Result<(), Fault> {
        assert!(self.seekable);
        // A failed seek may leave a source anywhere.
        self.offset = 1;
        self.next_size()?;
        self.offset = offset;
        Ok(())
    }
}
