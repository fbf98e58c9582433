//! File systems, partition tables and disk images.

use super::{ENCLOSING, LAST_RESORT, OVER_DISGUISE, OVER_DISK, magic};
use crate::field::{be32, byte, le32};
use crate::format::{Id, Signature};
use crate::slices::prefix;

/// The first sector of a volume, which an image's trailer may yet overrule.
const fn boot_sector(signature: Signature) -> Signature {
    signature.weight(OVER_DISGUISE).yields()
}

/// After the jump: the sector size, the sectors in a cluster, the number of tables, and the medium.
const fn fat_boot_sector(jump: &'static [u8]) -> Signature {
    boot_sector(
        magic(jump)
            .and(11, b"\0")
            .range(12, 2..=128)
            .range(13, 1..=128)
            .range(16, 1..=4)
            .range(21, 0xf0..=0xff),
    )
}

/// Each of the four entries is marked bootable or not.
const PARTITION_TABLE: Signature = Signature::at(510, b"\x55\xaa")
    .bits(446, 0x7f, 0)
    .bits(462, 0x7f, 0)
    .bits(478, 0x7f, 0)
    .bits(494, 0x7f, 0);

formats! { Disk:
    ANDROID_SPARSE = 233, "android-sparse", "simg img", "application/x-android-sparse-image", "Android sparse image",
        signatures(&[magic(b"\x3a\xff\x26\xed\x01\0")]);
    BTRFS = 252, "btrfs", "btrfs img", "application/x-btrfs", "Btrfs file system",
        signatures(&[Signature::at(0x1_0040, b"_BHRfS_M")]);
    CRAMFS = 243, "cramfs", "cramfs img", "application/x-cramfs", "cramfs file system",
        // A boot sector's worth of padding may come first.
        signatures(&[
            magic(b"\x45\x3d\xcd\x28").and(16, b"Comp"),
            magic(b"\x28\xcd\x3d\x45").and(16, b"Comp"),
            Signature::at(512, b"\x45\x3d\xcd\x28").and(528, b"Comp"),
            Signature::at(512, b"\x28\xcd\x3d\x45").and(528, b"Comp"),
        ]);
    DMG = 40, "dmg", "dmg", "application/x-apple-diskimage", "Apple disk image",
        signatures(&[Signature::in_trailer(0, b"koly\0\0\0").weight(ENCLOSING)]);
    EROFS = 245, "erofs", "erofs img", "application/vnd.erofs", "EROFS file system",
        signatures(&[Signature::at(1024, b"\xe2\xe1\xf5\xe0").range(1036, 9..=16)]);
    EXFAT = 254, "exfat", "img exfat", "application/x-exfat", "exFAT file system",
        signatures(&[boot_sector(magic(b"\xeb").and(3, b"EXFAT   \0"))]);
    EXTFS = 250, "extfs", "img ext2 ext3 ext4", "application/x-extfs", "ext2, ext3 or ext4 file system",
        // The block size's exponent and the revision back up the short magic number.
        signatures(&[
            Signature::at(1080, b"\x53\xef").range(1048, 0..=6).and(1049, b"\0\0\0")
                .range(1100, 0..=1).and(1101, b"\0\0\0"),
        ]);
    F2FS = 251, "f2fs", "f2fs img", "application/x-f2fs", "F2FS file system",
        signatures(&[Signature::at(1024, b"\x10\x20\xf5\xf2")]);
    FAT = 253, "fat", "img fat vfat ima", "application/x-fat", "FAT file system",
        signatures(&[
            fat_boot_sector(b"\xeb"),
            fat_boot_sector(b"\xe9"),
        ]);
    GPT = 258, "gpt", "img gpt", "application/x-gpt", "GUID partition table", parent(Id::MBR),
        signatures(&[
            Signature::at(512, b"EFI PART\0\0\x01\0"),
            Signature::at(4096, b"EFI PART\0\0\x01\0"),
        ]);
    ISO = 256, "iso", "iso img", "application/vnd.efi.iso", "ISO 9660 image", aliases("application/x-iso9660-image"),
        signatures(&[Signature::at(0x8001, b"CD001\x01").weight(OVER_DISK - 20)]);
    JFFS2 = 246, "jffs2", "jffs2 img", "application/x-jffs2", "JFFS2 file system",
        signatures(&[magic(b"\x85\x19").check(has_jffs2_checksum), magic(b"\x19\x85").check(has_jffs2_checksum)]);
    LITTLEFS = 249, "littlefs", "lfs img bin", "application/x-littlefs", "littlefs file system",
        // Version 2 and version 1. The file starts with a counter, which may look like anything.
        signatures(&[Signature::at(8, b"littlefs"), Signature::at(44, b"lefs").and(40, b"litt")]);
    LUKS = 259, "luks", "luks img", "application/x-luks", "LUKS encrypted volume",
        signatures(&[magic(b"LUKS\xba\xbe\0")]);
    MBR = 257, "mbr", "img mbr", "application/x-mbr", "Master boot record",
        signatures(&[PARTITION_TABLE.weight(LAST_RESORT).yields()]);
    NTFS = 255, "ntfs", "img ntfs", "application/x-ntfs", "NTFS file system",
        signatures(&[boot_sector(magic(b"\xeb").and(3, b"NTFS    \0"))]);
    QCOW2 = 260, "qcow2", "qcow2 qcow img", "application/x-qemu-disk", "QEMU disk image",
        signatures(&[magic(b"QFI\xfb\0\0\0").range(7, 2..=3)]);
    ROMFS = 244, "romfs", "romfs img", "application/x-romfs", "romfs file system", signatures(&[magic(b"-rom1fs-")]);
    SQUASHFS = 242, "squashfs", "squashfs sqfs sqsh snap img", "application/vnd.squashfs", "SquashFS file system",
        signatures(&[magic(b"hsqs").range(28, 1..=4).and(29, b"\0"), magic(b"sqsh").and(28, b"\0").range(29, 1..=4)]);
    UBI = 247, "ubi", "ubi img", "application/x-ubi", "UBI volume image", signatures(&[magic(b"UBI#\x01")]);
    UBIFS = 248, "ubifs", "ubifs img", "application/x-ubifs", "UBIFS file system",
        // The first node is the superblock.
        signatures(&[magic(b"\x31\x18\x10\x06").and(20, b"\x06")]);
    VHD = 261, "vhd", "vhd", "application/x-vhd", "Virtual PC disk image",
        signatures(&[magic(b"conectix\0\0\0"), Signature::in_trailer(0, b"conectix\0\0\0").weight(ENCLOSING)]);
    VHDX = 262, "vhdx", "vhdx avhdx", "application/x-vhdx", "Hyper-V disk image", signatures(&[magic(b"vhdxfile")]);
    VMDK = 263, "vmdk", "vmdk", "application/x-vmdk", "VMware disk image", found_by(crate::format::Probe::Text),
        signatures(&[magic(b"KDMV").and(5, b"\0\0\0"), magic(b"COWD\x01\0")]);
}

/// A node's header ends in a CRC-32 of its first eight bytes, without the usual inversions.
fn has_jffs2_checksum(head: &[u8]) -> bool {
    const CHECKSUM: usize = 8;
    const POLYNOMIAL: u32 = 0xedb8_8320;
    let crc = prefix(head, CHECKSUM).iter().fold(0, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| (crc >> 1) ^ ((crc & 1) * POLYNOMIAL))
    });
    let read = if byte(head, 0) == 0x85 { le32 } else { be32 };
    crc == read(head, CHECKSUM)
}
