//! A source that counts its calls and can fail, over real or made-up content.

use peekwise::io::Source;

pub trait Content {
    fn length(&self) -> u64;
    /// Fills `buf`, which lies wholly within the content.
    fn copy(&self, offset: u64, buf: &mut [u8]);
}

impl Content for [u8] {
    fn length(&self) -> u64 {
        self.len() as u64
    }

    fn copy(&self, offset: u64, buf: &mut [u8]) {
        buf.copy_from_slice(&self[offset as usize..][..buf.len()]);
    }
}

/// Content of any length: a repeated pattern, with pieces laid over it.
pub struct Sparse {
    length: u64,
    pattern_start: u64,
    pattern: Vec<u8>,
    pieces: Vec<(u64, Vec<u8>)>,
}

impl Sparse {
    /// `head`, and then `pattern` over and over.
    pub fn repeating(head: &[u8], pattern: &[u8], length: u64) -> Self {
        let (pattern_start, pieces) = (head.len() as u64, vec![(0, head.to_vec())]);
        Self { length, pattern_start, pattern: pattern.repeat(4096 / pattern.len() + 1), pieces }
    }

    /// Pieces with zeros between, which ends with the last of them.
    pub fn of(pieces: Vec<(u64, Vec<u8>)>) -> Self {
        let length = pieces.iter().map(|(start, piece)| start + piece.len() as u64).max().unwrap();
        Self { pieces, ..Self::repeating(b"", b"\0", length) }
    }
}

impl Content for Sparse {
    fn length(&self) -> u64 {
        self.length
    }

    fn copy(&self, offset: u64, buf: &mut [u8]) {
        let (period, end) = (self.pattern.len() as u64, offset + buf.len() as u64);
        let mut at = offset.max(self.pattern_start);
        while at < end {
            let phase = (at - self.pattern_start) % period;
            let len = (period - phase).min(end - at);
            self.pattern.copy(phase, &mut buf[(at - offset) as usize..][..len as usize]);
            at += len;
        }
        for (start, piece) in &self.pieces {
            let (from, to) = (offset.max(*start), end.min(start + piece.len() as u64));
            if from < to {
                piece
                    .copy(from - start, &mut buf[(from - offset) as usize..(to - offset) as usize]);
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fault;

pub struct Mock<'a, C: ?Sized = [u8]> {
    content: &'a C,
    offset: u64,
    most: usize,
    seekable: bool,
    failing_call: Option<u64>,
    pub reads: u64,
    pub seeks: u64,
    pub bytes: u64,
}

impl<'a, C: Content + ?Sized> Mock<'a, C> {
    pub fn stream(content: &'a C) -> Self {
        let (most, seekable, failing_call) = (usize::MAX, false, None);
        Self { content, offset: 0, most, seekable, failing_call, reads: 0, seeks: 0, bytes: 0 }
    }

    pub fn file(content: &'a C) -> Self {
        Self { seekable: true, ..Self::stream(content) }
    }

    pub fn reads_of(self, most: usize) -> Self {
        Self { most, ..self }
    }

    /// Calls count from 1.
    pub fn failing_at(self, call: u64) -> Self {
        Self { failing_call: Some(call), ..self }
    }

    pub fn calls(&self) -> u64 {
        self.reads + self.seeks
    }

    fn outcome(&self) -> Result<(), Fault> {
        if self.failing_call == Some(self.calls()) { Err(Fault) } else { Ok(()) }
    }
}

impl<C: Content + ?Sized> Source for Mock<'_, C> {
    type Error = Fault;

    fn read(&mut self, buf: &mut [u8]) -> Result<usize, Fault> {
        self.reads += 1;
        self.outcome()?;
        let left = self.content.length().saturating_sub(self.offset);
        let count = left.min(buf.len().min(self.most) as u64);
        if count > 0 {
            self.content.copy(self.offset, &mut buf[..count as usize]);
        }
        self.offset += count;
        self.bytes += count;
        Ok(count as usize)
    }

    fn length(&self) -> Option<u64> {
        self.seekable.then(|| self.content.length())
    }

    fn can_seek(&self) -> bool {
        self.seekable
    }

    fn seek(&mut self, offset: u64) -> Result<(), Fault> {
        assert!(self.seekable, "a stream was asked to seek");
        self.seeks += 1;
        self.outcome()?;
        self.offset = offset;
        Ok(())
    }
}
