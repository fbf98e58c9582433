//! The C libraries carry no Rust runtime, so they bring their own panic handler.

#[cfg(target_os = "none")]
unsafe extern "C" {
    /// Defined nowhere: firmware links only if the compiler has removed every panic.
    #[link_name = "peekwise_panic_is_reachable"]
    safe fn stop() -> !;
}

#[cfg(not(target_os = "none"))]
#[link(name = "c")]
unsafe extern "C" {
    #[link_name = "abort"]
    safe fn stop() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    stop()
}
