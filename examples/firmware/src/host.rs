//! The host's files, console and exit status, through semihosting.

use core::ffi::CStr;

use crate::Failed;
use crate::cpu::semihost;

const OPEN: usize = 0x01;
const WRITE_CHARACTER: usize = 0x03;
const READ: usize = 0x06;
const SEEK: usize = 0x0A;
const EXIT: usize = 0x18;

const MODE_READ_BINARY: usize = 1;
const APPLICATION_EXIT: usize = 0x2_0026;
const RUN_TIME_ERROR: usize = 0x2_0023;

fn address<T: ?Sized>(pointer: *const T) -> usize {
    pointer.cast::<u8>().expose_provenance()
}

#[derive(Clone, Copy, Debug)]
pub struct File(usize);

impl File {
    pub fn open(name: &CStr) -> Result<Self, Failed> {
        let arguments = [address(name), MODE_READ_BINARY, name.count_bytes()];
        // SAFETY: the name ends with a NUL.
        match unsafe { semihost(OPEN, address(&arguments)) } {
            usize::MAX => Err(Failed),
            handle => Ok(Self(handle)),
        }
    }

    pub fn read_at(self, offset: u32, buf: &mut [u8]) -> Result<usize, Failed> {
        // SAFETY: seeking touches no memory.
        if unsafe { semihost(SEEK, address(&[self.0, offset as usize])) } != 0 {
            return Err(Failed);
        }
        let arguments = [self.0, address(buf.as_mut_ptr()), buf.len()];
        // SAFETY: the host writes only inside `buf`.
        let unread = unsafe { semihost(READ, address(&arguments)) };
        buf.len().checked_sub(unread).ok_or(Failed)
    }
}

/// Prints `text` up to its first NUL.
pub fn print(text: &[u8]) {
    for byte in text.iter().take_while(|&&byte| byte != 0) {
        // SAFETY: the host reads that one byte.
        unsafe { semihost(WRITE_CHARACTER, address(byte)) };
    }
}

/// Prints in hexadecimal, since a division here would hide its cost from the library's figure.
pub fn print_number(label: &[u8], number: u32) {
    print(label);
    print(b"0x");
    for shift in (0..8).rev().map(|digit| digit * 4) {
        if number >> shift != 0 || shift == 0 {
            print(&[b"0123456789abcdef"[(number >> shift & 15) as usize]]);
        }
    }
}

pub fn exit(is_success: bool) -> ! {
    loop {
        // SAFETY: exiting touches no memory.
        unsafe { semihost(EXIT, if is_success { APPLICATION_EXIT } else { RUN_TIME_ERROR }) };
    }
}
