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
use crate::field::le32;
use crate::format::{Id, WINDOW_LEN};
use crate::slices::{prefix, tail};
use content::{Content, Role};
use names::{Evidence, Name};
use records::{CENTRAL, Entry, LOCAL, Method};

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Local,
    /// Looking for the end of a member whose size comes only after it.
    Descriptor,
    /// Looking for the end record in the last window, or then in all that a comment may cover.
    End {
        is_last_window: bool,
    },
    Central,
    /// At the local header of a member that the directory named.
    MemberHeader,
    Member,
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Zip {
    phase: Phase,
    evidence: Evidence,
    tried_directory: bool,
    in_directory: bool,
    /// The next record; while `size_unknown`, the start of the member before it.
    resume: u64,
    size_unknown: bool,
    /// The member being read, or to be read once its size is known.
    content: Option<Content>,
    /// A bit for each role. Reading each only once bounds the work, however often a name repeats.
    roles_read: u8,
    method: Method,
    member_left: u32,
}

impl Walk for Zip {
    const START: Self = Self {
        phase: Phase::Local,
        evidence: Evidence::NONE,
        tried_directory: false,
        in_directory: false,
        resume: 0,
        size_unknown: false,
        content: None,
        roles_read: 0,
        method: Method::Stored,
        member_left: 0,
    };
    const MAX_STEPS: u32 = 65_536;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next {
        match self.phase {
            Phase::Local => self.local(step),
            Phase::Descriptor => self.descriptor(step),
            Phase::End { is_last_window } => self.end(step, is_last_window),
            Phase::Central => self.central(step),
            Phase::MemberHeader => match Entry::parse(step.bytes, &LOCAL) {
                Some(entry) => {
                    self.phase = Phase::Member;
                    step.window_after(entry.len)
                }
                None => self.next_entry(step),
            },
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
        let Some(entry) = Entry::parse(step.bytes, &LOCAL) else {
            return match le32(step.bytes, 0) {
                records::SPLIT_MARK | records::UNSPLIT_MARK if step.offset == 0 => {
                    step.window_after(4)
                }
                records::CENTRAL_MAGIC => Next::Found(self.evidence.conclusion()),
                _ if step.length != 0 && !self.tried_directory => {
                    self.resume = step.offset;
                    self.next_entry(step)
                }
                _ => Next::Short(self.evidence.conclusion_if_damaged()),
            };
        };
        let data = step.pass(entry.len).offset;
        self.size_unknown = entry.size.is_none();
        self.resume = data.saturating_add(entry.size.unwrap_or(0));
        if let Some(id) = self.note(&entry) {
            return Next::Found(id);
        }
        // A deflated member marks its own end; a stored one has to be measured first.
        if self.content.is_some() && (entry.size.is_some() || entry.method == Method::Deflated) {
            return self.go(step, Phase::Member, data);
        }
        self.next_entry(step)
    }

    fn central(&mut self, step: &mut Step<'_>) -> Next {
        let mut at = 0;
        while let Some(entry) = Entry::parse(tail(step.bytes, at), &CENTRAL) {
            if at > 0 && at + entry.len > step.bytes.len() {
                break;
            }
            at += entry.len;
            if let Some(id) = self.note(&entry) {
                return Next::Found(id);
            }
            if self.content.is_some() {
                self.resume = step.pass(at).offset;
                return self.go(step, Phase::MemberHeader, entry.local_offset);
            }
        }
        if at == 0 { Next::Found(self.evidence.conclusion()) } else { step.window_after(at) }
    }

    /// Takes in an entry's name. If that settles nothing, the entry may be one to read.
    fn note(&mut self, entry: &Entry<'_>) -> Option<Id> {
        let role = match self.evidence.note(entry.name) {
            Name::Settles(id) => return Some(id),
            Name::WorthReading(role)
                if entry.method != Method::Other && self.roles_read >> role as u8 & 1 == 0 =>
            {
                self.roles_read |= 1 << role as u8;
                Some(role)
            }
            _ => None,
        };
        self.content = role.map(Content::new);
        self.method = entry.method;
        self.member_left = entry.size.and_then(|size| size.try_into().ok()).unwrap_or(u32::MAX);
        None
    }

    fn next_entry(&mut self, step: &mut Step<'_>) -> Next {
        match step.length {
            length @ 1.. if !self.tried_directory => {
                self.tried_directory = true;
                self.go(
                    step,
                    Phase::End { is_last_window: true },
                    length.saturating_sub(WINDOW_LEN as u64 - 1),
                )
            }
            _ if self.in_directory => self.go(step, Phase::Central, self.resume),
            _ if self.size_unknown => self.go(step, Phase::Descriptor, self.resume),
            _ => self.go(step, Phase::Local, self.resume),
        }
    }

    fn end(&mut self, step: &mut Step<'_>, is_last_window: bool) -> Next {
        if let Some(directory) = records::find_directory(step.bytes, step.offset) {
            (self.in_directory, self.resume) = (true, directory);
        } else if is_last_window && step.offset > 0 {
            let start = step.offset.saturating_sub(records::MAX_COMMENT_LEN);
            return self.go(step, Phase::End { is_last_window: false }, start);
        } else if !step.is_last() {
            return step.window_after(WINDOW_LEN - records::END_64_LEN);
        }
        self.next_entry(step)
    }

    fn descriptor(&mut self, step: &mut Step<'_>) -> Next {
        let passed = step.offset.saturating_sub(self.resume);
        let Some((size, record)) = records::find_member_end(step.bytes, passed) else {
            if step.is_last() {
                return Next::Short(self.evidence.conclusion_if_damaged());
            }
            return step.window_after(WINDOW_LEN - records::DESCRIPTOR_SPAN);
        };
        let data = core::mem::replace(&mut self.resume, step.pass(record).offset);
        (self.size_unknown, self.member_left) = (false, size);
        if self.content.is_some() {
            self.go(step, Phase::Member, data)
        } else {
            self.next_entry(step)
        }
    }

    fn member(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next {
        let Some(content) = &mut self.content else { return self.next_entry(step) };
        let mut input = prefix(step.bytes, self.member_left as usize);
        self.member_left -= input.len() as u32;
        let more = self.member_left > 0 && !step.is_last();
        let (found, halt) = loop {
            let (output, halt) = match self.method {
                Method::Deflated => Inflater::in_slot(inflater).inflate(&mut input, step.scratch),
                _ => (input, Halt::NeedsInput),
            };
            match (content.read(output), halt) {
                (None, Halt::Paused) if content.wants_more() => {}
                outcome => break outcome,
            }
        };
        if let Some(id) = found {
            return Next::Found(id);
        }
        if halt == Halt::NeedsInput && more && content.wants_more() {
            return step.window_after(WINDOW_LEN);
        }
        let is_whole = halt == Halt::Ended || (halt == Halt::NeedsInput && self.member_left == 0);
        if is_whole && let Some(id) = content.conclusion() {
            return Next::Found(id);
        }
        if halt == Halt::NeedsHistory || !content.wants_more() && content.role == Role::ContentTypes
        {
            return Next::GiveUp;
        }
        (self.content, *inflater) = (None, None);
        self.next_entry(step)
    }
}
