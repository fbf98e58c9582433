//! ZIP: the entries' names, and for a few the content, tell what kind of package it is.
//!
//! The first entry is read from its local header, which settles most packages in one read. The
//! others are read from the central directory where the input can seek and has one, and else by
//! going from one local header to the next.

mod content;
mod names;
mod records;

use super::inflate::Halt;
use super::{Inflater, Next, Step, Walk};
use crate::field::{le16, le32, le64};
use crate::format::{Id, WINDOW_LEN};
use crate::slices::{prefix, saturate, tail};
use content::{Content, Role};
use names::{Evidence, Name};
use records::{CENTRAL, Entry, LOCAL, Method, Value};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Local,
    /// Looking through a header's extra fields for the member's size, or for its offset.
    WideSize,
    WideOffset,
    /// Looking for the end of a member whose size comes only after it.
    Descriptor,
    /// Looking for the end record in the last window, and then in all that a comment may cover.
    LastWindow,
    Comment,
    Central,
    Member,
}

#[derive(Clone)]
#[repr(C)] // Keeps the busiest fields where the short loads of Thumb reach them.
pub(super) struct Zip {
    phase: Phase,
    tried_directory: bool,
    size_unknown: bool,
    method: Method,
    /// A bit for each role. Reading each only once bounds the work, however often a name repeats.
    roles_read: u8,
    /// Where in the ZIP64 field the wanted value stands.
    wide_at: u8,
    evidence: Evidence,
    /// What is left of the member being read, or of the header being looked through.
    left: usize,
    /// The member being read, or to be read once it is found and measured.
    content: Option<Content>,
    /// The next local header; while a size is unknown, the start of the member before it.
    next_local: u64,
    /// The next central header, or 0 without a directory.
    next_central: u64,
}

impl Walk for Zip {
    const START: Self = Self {
        phase: Phase::Local,
        tried_directory: false,
        size_unknown: false,
        method: Method::Stored,
        roles_read: 0,
        wide_at: 0,
        evidence: Evidence::NONE,
        left: 0,
        content: None,
        next_local: 0,
        next_central: 0,
    };
    const MAX_STEPS: u32 = 65_536;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next {
        match self.phase {
            Phase::Local => self.local(step),
            Phase::WideSize | Phase::WideOffset => self.extra(step),
            Phase::Descriptor => self.descriptor(step),
            Phase::LastWindow | Phase::Comment => self.end(step),
            Phase::Central => self.central(step),
            Phase::Member => self.member(step, inflater),
        }
    }
}

impl Zip {
    fn go(&mut self, step: &mut Step<'_>, phase: Phase, offset: u64) -> Next {
        self.phase = phase;
        step.read_at(offset, WINDOW_LEN)
    }

    fn local(&mut self, step: &mut Step<'_>) -> Next {
        let is_walking = self.next_central == 0;
        let Some(entry) = Entry::parse(step.bytes, &LOCAL) else {
            return match le32(step.bytes, 0) {
                records::SPLIT_MARK | records::UNSPLIT_MARK if step.offset == 0 => {
                    step.window_after(4)
                }
                _ if !is_walking || step.length != 0 && !self.tried_directory => {
                    self.next_entry(step)
                }
                records::CENTRAL_MAGIC => Next::Found(self.conclusion()),
                _ => Next::Short(self.evidence.conclusion_by_parts()),
            };
        };
        if is_walking && let Some(id) = self.note(&entry) {
            return Next::Found(id);
        }
        self.next_local = step.offset.saturating_add(entry.len as u64);
        (self.method, self.size_unknown) = (entry.method(), entry.has_descriptor());
        if self.method == Method::Other {
            self.content = None;
        }
        match entry.packed_size() {
            // A deflated member marks its own end; a stored one has to be measured first.
            _ if self.size_unknown && self.content.is_some() => {
                self.left = usize::MAX;
                let phase =
                    if self.method == Method::Stored { Phase::Descriptor } else { Phase::Member };
                self.go(step, phase, self.next_local)
            }
            _ if self.size_unknown => self.next_entry(step),
            Value::Is(size) => self.take_size(step, size.into()),
            Value::Wide(at) => self.widen(step, &entry, Phase::WideSize, at),
        }
    }

    fn take_size(&mut self, step: &mut Step<'_>, size: u64) -> Next {
        let data = self.next_local;
        (self.next_local, self.left) = (data.saturating_add(size), saturate(size));
        if self.content.is_some() {
            self.go(step, Phase::Member, data)
        } else {
            self.next_entry(step)
        }
    }

    fn widen(&mut self, step: &mut Step<'_>, entry: &Entry<'_>, phase: Phase, at: u8) -> Next {
        (self.phase, self.wide_at, self.left) = (phase, at, entry.len - entry.extra);
        step.window_after(entry.extra)
    }

    fn extra(&mut self, step: &mut Step<'_>) -> Next {
        let len = records::EXTRA_HEADER_LEN + usize::from(le16(step.bytes, 2));
        if le16(step.bytes, 0) != records::ZIP_64_EXTRA && len < self.left {
            self.left -= len;
            return step.window_after(len);
        }
        let value = le64(step.bytes, self.wide_at.into());
        if self.phase == Phase::WideSize {
            self.take_size(step, value)
        } else {
            self.go(step, Phase::Local, value)
        }
    }

    fn central(&mut self, step: &mut Step<'_>) -> Next {
        let mut at = 0;
        while let Some(entry) = Entry::parse(tail(step.bytes, at), &CENTRAL) {
            if at > 0 && at + entry.len > step.bytes.len() {
                break;
            }
            if let Some(id) = self.note(&entry) {
                return Next::Found(id);
            }
            if self.content.is_some() {
                self.next_central = step.pass(at).offset.saturating_add(entry.len as u64);
                return match entry.local_offset() {
                    Value::Is(offset) => self.go(step, Phase::Local, offset.into()),
                    Value::Wide(at) => self.widen(step, &entry, Phase::WideOffset, at),
                };
            }
            at += entry.len;
        }
        if at == 0 { Next::Found(self.conclusion()) } else { step.window_after(at) }
    }

    /// Takes in an entry's name. If that settles nothing, the entry may be one to read.
    #[inline]
    fn note(&mut self, entry: &Entry<'_>) -> Option<Id> {
        match self.evidence.note(entry.name) {
            Name::Settles(id) => return Some(id),
            Name::WorthReading(role) if self.roles_read >> role as u8 & 1 == 0 => {
                self.roles_read |= 1 << role as u8;
                self.content = Some(Content::new(role));
            }
            _ => {}
        }
        None
    }

    fn conclusion(&self) -> Id {
        let is_package = self.roles_read >> Role::ContentTypes as u8 & 1 == 1;
        if is_package { self.evidence.conclusion_by_parts() } else { self.evidence.conclusion() }
    }

    fn next_entry(&mut self, step: &mut Step<'_>) -> Next {
        self.content = None;
        let (phase, offset) = if step.length != 0 && !self.tried_directory {
            self.tried_directory = true;
            (Phase::LastWindow, step.length.saturating_sub(WINDOW_LEN as u64 - 1))
        } else if self.next_central != 0 {
            (Phase::Central, self.next_central)
        } else {
            (if self.size_unknown { Phase::Descriptor } else { Phase::Local }, self.next_local)
        };
        self.go(step, phase, offset)
    }

    fn end(&mut self, step: &mut Step<'_>) -> Next {
        if let Some(directory) = records::find_directory(step.bytes, step.offset) {
            self.next_central = directory;
        } else if self.phase == Phase::LastWindow {
            return self.go(
                step,
                Phase::Comment,
                step.offset.saturating_sub(records::MAX_COMMENT_LEN),
            );
        } else if !step.is_last() {
            return step.window_after(WINDOW_LEN - records::END_64_LEN);
        }
        self.next_entry(step)
    }

    fn descriptor(&mut self, step: &mut Step<'_>) -> Next {
        let data = self.next_local;
        let Some((size, record)) =
            records::find_member_end(step.bytes, step.offset.wrapping_sub(data) as u32)
        else {
            if step.is_last() {
                return Next::Short(self.evidence.conclusion_by_parts());
            }
            return step.window_after(WINDOW_LEN - records::DESCRIPTOR_SPAN);
        };
        (self.size_unknown, self.left, self.next_local) =
            (false, size as usize, step.pass(record).offset);
        if self.content.is_some() {
            self.go(step, Phase::Member, data)
        } else {
            self.next_entry(step)
        }
    }

    fn member(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next {
        let Some(content) = &mut self.content else { return self.next_entry(step) };
        let mut input = prefix(step.bytes, self.left);
        self.left -= input.len();
        let halt = loop {
            let (output, halt) = match self.method {
                Method::Stored => {
                    (input, if self.left == 0 { Halt::Ended } else { Halt::NeedsInput })
                }
                _ if step.scratch.is_empty() => return Next::GiveUp,
                _ => Inflater::in_slot(inflater).inflate(&mut input, step.scratch),
            };
            if let Some(id) = content.read(output, halt == Halt::Ended) {
                return Next::Found(id);
            }
            if halt != Halt::Paused || !content.wants_more() {
                break halt;
            }
        };
        if halt == Halt::NeedsHistory || !content.wants_more() && content.role == Role::ContentTypes
        {
            return Next::GiveUp;
        }
        if halt == Halt::NeedsInput && content.wants_more() && self.left > 0 && !step.is_last() {
            return step.window_after(WINDOW_LEN);
        }
        *inflater = None;
        self.next_entry(step)
    }
}
