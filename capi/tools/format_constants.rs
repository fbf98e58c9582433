//! Prints the header's format constants, which `make header` puts into cbindgen's output.

use peekwise::Format;

fn constants() -> String {
    let define = |format: &Format| {
        let constant = format.id().to_ascii_uppercase().replace(['.', '-'], "_");
        let (number, name, family) = (format.number(), format.name(), format.kind().id());
        let definition = format!("#define PEEKWISE_FORMAT_{constant} {number}");
        format!("{definition:<42} // {family}: {name}\n")
    };
    Format::ALL.iter().map(define).collect()
}

fn main() {
    print!("{}", constants());
}

#[test]
fn the_header_has_every_format() {
    let header = include_str!("../include/peekwise.h").replace("\r\n", "\n");
    assert!(header.contains(&constants()), "the catalogue has changed: run `make -C capi header`");
}
