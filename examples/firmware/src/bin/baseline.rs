//! The board without the library. It links each of the board's services, and gets every answer wrong.

#![no_std]
#![no_main]

use board::{Answer, Buffers, Failed, Input};

board::job!(copy_middle);

fn copy_middle(input: &Input, buffers: &mut Buffers, answer: &mut Answer) -> Result<(), Failed> {
    let count = input.read_at(input.length() / 2, &mut buffers.ring)?;
    answer.write(buffers.ring.get(..count).ok_or(Failed)?);
    Ok(())
}
