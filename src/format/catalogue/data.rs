//! Databases, captures, keys and other structured data.

use super::magic;
use crate::field::byte;
use crate::format::{Id, Probe, Signature};
use crate::slices::tail;

const HDF5_MAGIC: &[u8] = b"\x89HDF\r\n\x1a\n";

/// An OpenPGP packet with this first byte: its tag, and how its length is written.
const fn packet(first: &'static [u8; 1]) -> Signature {
    magic(first).check(is_pgp_packet)
}

formats! { Data:
    ALIAS = 10, "alias", "alias", "application/x-apple-alias", "macOS alias", aliases("application/x.apple.alias"),
        signatures(&[magic(b"book\0\0\0\0mark")]);
    ARROW = 17, "arrow", "arrow feather", "application/vnd.apache.arrow.file", "Arrow table",
        signatures(&[magic(b"ARROW1\0\0")]);
    AVRO = 23, "avro", "avro", "application/avro", "Avro container", signatures(&[magic(b"Obj\x01")]);
    BPLIST = 220, "bplist", "plist bplist webarchive", "application/x-bplist", "Binary property list",
        signatures(&[magic(b"bplist").range(6, b'0'..=b'1')]);
    DAT = 37, "dat", "dat hiv hve", "application/x-ms-registry", "Windows registry hive",
        aliases("application/x-ft-windows-registry-hive"), signatures(&[magic(b"regf").and(21, b"\0\0\0")]);
    GGUF = 218, "gguf", "gguf", "application/x-gguf", "GGUF model", signatures(&[magic(b"GGUF").and(5, b"\0\0")]);
    HDF5 = 216, "hdf5", "h5 hdf5 hdf he5 nc mat", "application/x-hdf5", "HDF5 data",
        // A user block of 512 bytes, or of a power of two above, may come first.
        signatures(&[
            magic(HDF5_MAGIC),
            Signature::at(512, HDF5_MAGIC),
            Signature::at(1024, HDF5_MAGIC),
            Signature::at(2048, HDF5_MAGIC),
            Signature::at(4096, HDF5_MAGIC),
        ]);
    ICC = 66, "icc", "icc icm", "application/vnd.iccprofile", "ICC colour profile",
        signatures(&[Signature::at(36, b"acsp").range(8, 0..=5).range(12, b'a'..=b'z')]);
    JMP = 75, "jmp", "jmp", "application/x-jmp-data", "JMP data table",
        signatures(&[magic(b"\xff\xff\0\0\x07\0\0\0").and(9, b"\0\0\0"), magic(b"\0\0\xff\xff\0\0\0\x07\0\0\0")]);
    KMZ = 194, "kmz", "kmz", "application/vnd.google-earth.kmz", "Zipped KML map", within(Id::ZIP, Probe::Zip);
    LNK = 84, "lnk", "lnk", "application/x-ms-shortcut", "Windows shortcut", aliases("application/x.ms.shortcut"),
        signatures(&[magic(b"L\0\0\0\x01\x14\x02\0")]);
    MDB = 222, "mdb", "mdb accdb mde accde", "application/x-msaccess", "Access database",
        aliases("application/vnd.ms-access"),
        signatures(&[magic(b"\0\x01\0\0Standard Jet"), magic(b"\0\x01\0\0Standard ACE")]);
    MIE = 94, "mie", "mie", "application/x-mie", "Meta Information Encapsulation",
        signatures(&[magic(b"~").bits(1, 0xf7, 0x10).and(2, b"\x04").and(4, b"0MIE")]);
    NPY = 217, "npy", "npy", "application/x-npy", "NumPy array", signatures(&[magic(b"\x93NUMPY").range(6, 1..=8)]);
    PARQUET = 127, "parquet", "parquet", "application/vnd.apache.parquet", "Parquet table",
        aliases("application/x-parquet"), signatures(&[magic(b"PAR1"), magic(b"PARE")]);
    PCAP = 128, "pcap", "pcap cap dmp", "application/vnd.tcpdump.pcap", "pcap capture",
        signatures(&[
            magic(b"\xa1\xb2\xc3\xd4"),
            magic(b"\xd4\xc3\xb2\xa1"),
            magic(b"\xa1\xb2\x3c\x4d"),
            magic(b"\x4d\x3c\xb2\xa1"),
            magic(b"\x34\xcd\xb2\xa1"),
        ]);
    PCAPNG = 213, "pcapng", "pcapng ntar pcap", "application/x-pcapng", "pcapng capture",
        signatures(&[
            magic(b"\n\r\r\n").and(8, b"\x1a\x2b\x3c\x4d"),
            magic(b"\n\r\r\n").and(8, b"\x4d\x3c\x2b\x1a"),
        ]);
    PGP = 130, "pgp", "pgp gpg asc sig key pub", "application/pgp-encrypted", "OpenPGP data",
        aliases("application/pgp-keys application/pgp-signature"), structured_text(),
        signatures(&[
            packet(b"\x84"), packet(b"\x85"), packet(b"\xc1"),
            packet(b"\x88"), packet(b"\x89"), packet(b"\xc2"),
            packet(b"\x8c"), packet(b"\xc3"),
            packet(b"\x94"), packet(b"\x95"), packet(b"\xc5"),
            packet(b"\x98"), packet(b"\x99"), packet(b"\xc6"),
        ]);
    PST = 140, "pst", "pst ost", "application/vnd.ms-outlook-pst", "Outlook mailbox",
        signatures(&[magic(b"!BDN")]);
    SAV = 150, "sav", "sav zsav", "application/x-spss-sav", "SPSS data",
        signatures(&[magic(b"$FL").range(3, b'2'..=b'3')]);
    SHP = 151, "shp", "shp shx", "application/vnd.shp", "Shapefile", aliases("application/x-esri-shape"),
        signatures(&[magic(b"\0\0\x27\x0a").and(28, b"\xe8\x03")]);
    SQLITE = 154, "sqlite", "sqlite sqlite3 db db3 gpkg mbtiles", "application/vnd.sqlite3", "SQLite database",
        aliases("application/x-sqlite3"), signatures(&[magic(b"SQLite format 3\0")]);
}

/// OpenPGP (RFC 9580) has no magic number, so the first packet's fields have to make sense.
fn is_pgp_packet(head: &[u8]) -> bool {
    const NEW_FORMAT: u8 = 0x40;
    let (first, second) = (byte(head, 0), byte(head, 1));
    let (tag, has_long_length) = if first & NEW_FORMAT != 0 {
        (first & 0x0f, second >= 192)
    } else {
        (first >> 2 & 0x0f, first & 1 != 0)
    };
    let Some(body) = tail(head, 2 + usize::from(has_long_length)).first_chunk::<11>() else {
        return false;
    };
    match (tag, body) {
        // A session key for a public key: RSA, ElGamal or ECDH, and the length of its first number.
        (1, [3, .., 1 | 2 | 16 | 18, 1..=32])
        // A signature of a document: its key algorithm, hash, and the length of its hashed part.
        | (2, [4, 0 | 1, 1..=27, 1..=14, 0, ..])
        // A session key from a pass phrase: its cipher, and a salted or iterated hash.
        | (3, [4, 1..=13, 1..=3, 1..=14, ..])
        // A key: after its date, the algorithm and the length of its first number or curve name.
        | (5 | 6, [4, _, _, _, _, 1 | 17..=22, 2..=32, ..] | [6, _, _, _, _, 1..=28, 0, 0, ..]) => true,
        _ => false,
    }
}
