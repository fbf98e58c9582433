//! Programs, libraries and byte code.

use super::magic;
use crate::field::{le16, le32};
use crate::format::{Id, Probe};

const DOS_HEADER: super::Signature = magic(b"MZ").check(is_dos_header).opens(Probe::Pe);

formats! { Executable:
    CLASS = 31, "class", "class", "application/java-vm", "Java class", aliases("application/x-java-applet"),
        // Versions start at 45. A fat Mach-O file has its small count of architectures there.
        signatures(&[magic(b"\xca\xfe\xba\xbe").and(6, b"\0").range(7, 45..=255)]);
    DEX = 214, "dex", "dex", "application/vnd.android.dex", "Dalvik executable",
        signatures(&[magic(b"dex\n0").and(7, b"\0")]);
    ELF = 49, "elf", "elf so o ko out axf bin", "application/x-elf", "ELF executable",
        aliases("application/x-executable application/x-sharedlib"), signatures(&[magic(b"\x7fELF")]);
    EXE = 53, "exe", "exe dll sys scr ocx cpl com pyd", "application/vnd.microsoft.portable-executable",
        "DOS or Windows executable", aliases("application/x-msdownload application/x-dosexec"),
        // With a boot sector's mark, it may be a Linux kernel.
        signatures(&[DOS_HEADER, DOS_HEADER.and(510, b"\x55\xaa").yields()]);
    MACHO = 92, "macho", "macho dylib bundle o so", "application/x-mach-binary", "Mach-O executable",
        signatures(&[
            magic(b"\xfe\xed\xfa").range(3, 0xce..=0xcf),
            magic(b"\xce\xfa\xed\xfe"),
            magic(b"\xcf\xfa\xed\xfe"),
            magic(b"\xca\xfe\xba").range(3, 0xbe..=0xbf).and(4, b"\0\0\0").range(7, 1..=44),
        ]);
    MSI = 188, "msi", "msi msp msm mst", "application/x-msi", "Windows Installer package", within(Id::CFB, Probe::Cfb);
    NES = 108, "nes", "nes", "application/x-nintendo-nes-rom", "NES cartridge image", signatures(&[magic(b"NES\x1a")]);
    WASM = 166, "wasm", "wasm", "application/wasm", "WebAssembly module", signatures(&[magic(b"\0asm")]);
}

/// The header points to a newer one nearby, or its own DOS fields make sense.
fn is_dos_header(head: &[u8]) -> bool {
    const LAST_PAGE_LEN: usize = 2;
    const PAGES: usize = 4;
    const RELOCATIONS: usize = 24;
    const NEW_HEADER: usize = 60;
    (4..0x1_0000).contains(&le32(head, NEW_HEADER))
        || (le16(head, LAST_PAGE_LEN) <= 512
            && le16(head, PAGES) != 0
            && le16(head, RELOCATIONS) < 1024)
}
