//! Programs, libraries and byte code.

use super::magic;
use crate::field::le16;
use crate::format::{Id, Probe, Signature};

/// The header points to a newer one nearby.
const NEW_EXECUTABLE: Signature =
    magic(b"MZ").and(62, b"\0\0").check(|head| le16(head, 60) != 0).opens(Probe::Pe);
/// The length of the last page, the number of pages and the place of the relocations make sense.
const DOS_EXECUTABLE: Signature =
    magic(b"MZ").range(3, 0..=2).range(25, 0..=3).check(|head| le16(head, 4) != 0).opens(Probe::Pe);

/// How Microsoft's and GNU's linkers begin every program.
const LINKER_STUB: Signature = magic(b"MZ\x90\0").opens(Probe::Pe);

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
        signatures(&[DOS_EXECUTABLE, NEW_EXECUTABLE, LINKER_STUB, NEW_EXECUTABLE.and(510, b"\x55\xaa").yields()]);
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
