//! An image that can panic, to show that such an image does not link.

#![no_std]
#![no_main]

board::job!(|input, _, _| {
    // Panics for a number that belongs to the built-in formats.
    let _ = core::hint::black_box(peekwise::CustomFormat::new(input.length() as u16, "planted"));
    Ok(())
});
