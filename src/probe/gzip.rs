//! gzip: a `tar.gz` is one whose first 512 bytes inflate to a tar header.

use super::inflate::Halt;
use super::{Inflater, Next, Step, Walk};
use crate::field::{byte, le16, string_len};
use crate::format::Id;
use crate::format::catalogue::archive::{TAR_BLOCK_LEN, is_tar_header};

const FLAGS: usize = 3;
const HEADER_LEN: usize = 10;
const HAS_CHECKSUM: u8 = 0x02;
const HAS_EXTRA: u8 = 0x04;
const HAS_NAME: u8 = 0x08;
const HAS_COMMENT: u8 = 0x10;

#[derive(Clone)]
pub(super) struct Gzip {
    /// The header's optional fields that are still ahead.
    fields: u8,
    inflated: usize,
}

impl Walk for Gzip {
    const START: Self = Self { fields: 0, inflated: 0 };
    const MAX_STEPS: u32 = 64;

    #[inline(always)]
    fn step(&mut self, step: &mut Step<'_>, inflater: &mut Option<Inflater>) -> Next {
        let mut bytes = step.bytes;
        if step.offset == 0 {
            self.fields = byte(bytes, FLAGS) & (HAS_CHECKSUM | HAS_EXTRA | HAS_NAME | HAS_COMMENT);
            return step.window_after(HEADER_LEN);
        }
        if bytes.is_empty() {
            return Next::Short(Id::GZ);
        }
        if self.fields != 0 {
            return step.window_after(self.pass_field(bytes));
        }
        let Some(block) = step.scratch.get_mut(..TAR_BLOCK_LEN) else { return Next::GiveUp };
        let inflater = Inflater::in_slot(inflater);
        loop {
            let (fresh, halt) = inflater.inflate(&mut bytes, block);
            self.inflated += fresh.len();
            match halt {
                _ if self.inflated == TAR_BLOCK_LEN => {
                    return Next::Found(if is_tar_header(block) { Id::TAR_GZ } else { Id::GZ });
                }
                Halt::Paused => {}
                Halt::NeedsInput => return step.window_after(step.bytes.len()),
                _ => return Next::Found(Id::GZ),
            }
        }
    }
}

impl Gzip {
    /// How many bytes of the next optional field to pass.
    fn pass_field(&mut self, bytes: &[u8]) -> usize {
        let (field, len) = if self.fields & HAS_EXTRA != 0 {
            (HAS_EXTRA, 2 + usize::from(le16(bytes, 0)))
        } else if self.fields == HAS_CHECKSUM {
            (HAS_CHECKSUM, 2)
        } else {
            let len = string_len(bytes);
            if len == bytes.len() {
                return len;
            }
            (if self.fields & HAS_NAME != 0 { HAS_NAME } else { HAS_COMMENT }, len + 1)
        };
        self.fields &= !field;
        len
    }
}
