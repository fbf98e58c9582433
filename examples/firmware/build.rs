//! Hands the linker the board's memory map.

use std::env;

fn main() {
    let package = env::var("CARGO_MANIFEST_DIR").expect("cargo names the package's folder");
    let architecture = env::var("CARGO_CFG_TARGET_ARCH").expect("cargo names the architecture");
    println!("cargo::rerun-if-changed=link");
    println!("cargo::rustc-link-search={package}/link");
    println!("cargo::rustc-link-arg-bins=-T{architecture}.ld");
    println!("cargo::rustc-link-arg-bins=--icf=all");
}
