//! Kernels, boot images and flash files.

use super::{OVER_DISGUISE, magic};
use crate::format::{Id, Probe, Signature};

/// Segment count, flash mode, and an entry point in the chip's instruction memory.
const ESP_HEADER: Signature = magic(b"\xe9").range(1, 1..=16).range(2, 0..=5).range(7, 0x40..=0x50);

formats! { Firmware:
    ANDROID_BOOT = 232, "android-boot", "img", "application/x-android-boot-image", "Android boot image",
        signatures(&[magic(b"ANDROID!"), magic(b"VNDRBOOT")]);
    ARM64_IMAGE = 228, "arm64-image", "img bin efi", "application/x-linux-kernel", "Linux arm64 kernel",
        signatures(&[Signature::at(56, b"ARM\x64").and(32, &[0; 8]).weight(OVER_DISGUISE)]);
    BZIMAGE = 227, "bzimage", "bzimage img bin efi", "application/x-linux-kernel", "Linux x86 kernel",
        signatures(&[Signature::at(514, b"HdrS").range(519, 0..=2).weight(OVER_DISGUISE)]);
    DFUSE = 239, "dfuse", "dfu", "application/x-dfuse", "ST DfuSe image", signatures(&[magic(b"DfuSe\x01")]);
    DTB = 225, "dtb", "dtb dtbo", "application/x-dtb", "Flattened device tree",
        signatures(&[magic(b"\xd0\x0d\xfe\xed").and(20, b"\0\0\0").range(23, 1..=31).opens(Probe::Fdt)]);
    EFI = 231, "efi", "efi", "application/efi", "EFI executable", within(Id::EXE, Probe::Pe);
    ESP_IMAGE = 237, "esp-image", "bin", "application/x-esp-image", "Espressif firmware image",
        // The first segment's address and size follow at once on the ESP8266, and on later chips
        // come after a chip id and a flag for the appended hash.
        signatures(&[
            ESP_HEADER.range(11, 0x3f..=0x40).range(14, 0..=0x0f).and(15, b"\0"),
            ESP_HEADER.and(13, b"\0").range(23, 0..=1).range(27, 0x30..=0x60).and(31, b"\0"),
            // Linked at any address, it still has the default write-protect pin and reserved zeros.
            magic(b"\xe9").range(1, 1..=16).and(8, b"\xee").and(19, b"\0\0\0\0").range(23, 0..=1),
        ]);
    FIP = 235, "fip", "fip bin", "application/x-arm-fip", "Trusted Firmware-A package",
        signatures(&[magic(b"\x01\0\x64\xaa")]);
    IHEX = 240, "ihex", "hex ihex ihx mcs", "text/x-ihex", "Intel HEX", structured_text();
    ITB = 224, "itb", "itb fit img", "application/x-uboot-fit", "U-Boot FIT image", within(Id::DTB, Probe::Fdt);
    MCUBOOT = 236, "mcuboot", "bin img", "application/x-mcuboot", "MCUboot image",
        signatures(&[magic(b"\x3d\xb8\xf3\x96"), magic(b"\x96\xf3\xb8\x3d")]);
    RISCV_IMAGE = 229, "riscv-image", "img bin efi", "application/x-linux-kernel", "Linux RISC-V kernel",
        signatures(&[
            Signature::at(56, b"RSC\x05").weight(OVER_DISGUISE),
            Signature::at(48, b"RISCV\0\0\0").weight(OVER_DISGUISE),
        ]);
    SREC = 241, "srec", "srec s19 s28 s37 mot", "text/x-srec", "Motorola S-record", structured_text();
    UF2 = 238, "uf2", "uf2", "application/x-uf2", "UF2 flash image", signatures(&[magic(b"UF2\n\x57\x51\x5d\x9e")]);
    UIMAGE = 223, "uimage", "uimage uimg img bin scr", "application/x-uboot-image", "U-Boot legacy image",
        // The codes of the operating system and the processor.
        signatures(&[magic(b"\x27\x05\x19\x56").range(28, 0..=63).range(29, 0..=63)]);
    VBMETA = 234, "vbmeta", "img", "application/x-android-vbmeta", "Android Verified Boot metadata",
        signatures(&[magic(b"AVB0\0\0\0")]);
    ZBOOT = 230, "zboot", "efi img", "application/x-linux-kernel", "Linux EFI zboot kernel",
        signatures(&[magic(b"MZ\0\0zimg").weight(OVER_DISGUISE)]);
    ZIMAGE = 226, "zimage", "zimage img bin efi", "application/x-linux-kernel", "Linux ARM kernel",
        signatures(&[
            Signature::at(36, b"\x18\x28\x6f\x01").weight(OVER_DISGUISE),
            Signature::at(36, b"\x01\x6f\x28\x18").weight(OVER_DISGUISE),
        ]);
}
