//! The headers of pictures, sound and video.

use super::{crc32, join, noise};

/// An ID3v2 tag whose body, of `len` bytes, holds what looks like other formats.
pub fn id3(version: u8, len: usize, has_footer: bool) -> Vec<u8> {
    let size = [21, 14, 7, 0].map(|shift| (len >> shift & 0x7f) as u8);
    let fields = join![[version, 0, if has_footer { 0x10 } else { 0 }], size];
    let body = b"fLaC\xff\xf1\x50\x80\xff\xd8\xff\xe0".repeat(len / 12 + 1);
    let footer = if has_footer { join![b"3DI", fields] } else { Vec::new() };
    join![b"ID3", fields, body[..len], footer]
}

/// An APEv2 tag with its header and footer.
pub fn ape_tag(len: u32) -> Vec<u8> {
    let part = |flags: u32| [2000, len + 32, 1, flags, 0, 0].map(u32::to_le_bytes).concat();
    join![b"APETAGEX", part(0xa000_0000), vec![b'x'; len as usize], b"APETAGEX", part(1 << 31)]
}

/// Frames of `len` bytes that start with `header`.
pub fn frames(header: &[u8], len: usize, count: usize) -> Vec<u8> {
    join![header, noise(3, len - header.len())].repeat(count)
}

pub fn adts(second_byte: u8, len: usize, count: usize) -> Vec<u8> {
    let length = [(len >> 11) as u8 | 0x80, (len >> 3) as u8, (len << 5) as u8 | 0x1f];
    frames(&join![[0xff, second_byte, 0x50], length, [0xfc]], len, count)
}

pub fn atom(kind: &str, body: &[u8]) -> Vec<u8> {
    join![(8 + body.len() as u32).to_be_bytes(), kind, body]
}

/// `brands` are the major one and then the compatible ones.
pub fn bmff(brands: &str) -> Vec<u8> {
    let (major, compatible) = brands.split_at(4);
    join![atom("ftyp", &join![major, [0; 4], compatible]), atom("mdat", b"avifheicM4A qt  ")]
}

pub fn ogg_page(is_first: bool, packet: &[u8]) -> Vec<u8> {
    let lacing = join![vec![255; packet.len() / 255], [(packet.len() % 255) as u8]];
    join![b"OggS\0", [2 * u8::from(is_first)], [0; 20], [lacing.len() as u8], lacing, packet]
}

pub const PNG: &[u8] = b"\x89PNG\r\n\x1a\n";

pub fn png_chunk(kind: &str, body: &[u8]) -> Vec<u8> {
    join![(body.len() as u32).to_be_bytes(), kind, body, crc32(&join![kind, body]).to_be_bytes()]
}

pub const ASF_HEADER: &[u8] = b"\x30\x26\xb2\x75\x8e\x66\xcf\x11\xa6\xd9\0\xaa\0\x62\xce\x6c";

pub fn asf_object(guid: &[u8], body: &[u8]) -> Vec<u8> {
    join![guid, (24 + body.len() as u64).to_le_bytes(), body]
}

pub fn asf(objects: &[&[u8]]) -> Vec<u8> {
    asf_object(ASF_HEADER, &join![(objects.len() as u32).to_le_bytes(), [1, 2], objects.concat()])
}

/// A device tree's header, for a structure block that follows at once.
pub fn fdt_header() -> Vec<u8> {
    let fields = [0xd00d_feed, 4096, 56, 4000, 40, 17, 16, 0, 0, 0, 0, 0, 0, 0];
    fields.map(u32::to_be_bytes).concat()
}

pub fn fdt_node(name: &str, inside: &[u8]) -> Vec<u8> {
    join![[0, 0, 0, 1], name, vec![0; 4 - name.len() % 4], inside, [0, 0, 0, 2]]
}

pub fn fdt_property(value: &[u8]) -> Vec<u8> {
    let padding = vec![0; value.len().wrapping_neg() % 4];
    join![[0, 0, 0, 3], (value.len() as u32).to_be_bytes(), [0; 4], value, padding]
}

pub enum Value<'a> {
    Long(u32),
    Bytes(&'a [u8]),
}

#[derive(Clone, Copy, Debug)]
pub struct Tiff {
    pub big_endian: bool,
    pub is_big_tiff: bool,
}

impl Tiff {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..4).map(|bits| Self { big_endian: bits & 1 == 1, is_big_tiff: bits > 1 })
    }

    pub fn header(self, directory: u64) -> Vec<u8> {
        let version = if self.is_big_tiff { &[43, 8, 0][..] } else { &[42] };
        let version: Vec<_> = version.iter().flat_map(|&short| self.number(short, 2)).collect();
        join![
            if self.big_endian { "MM" } else { "II" },
            version,
            self.number(directory, self.word())
        ]
    }

    /// A directory at `offset` that names `next` as the one after it, and then its long values.
    pub fn directory(self, offset: u64, tags: &[(u16, Value<'_>)], next: u64) -> Vec<u8> {
        let word = self.word();
        let mut bytes = self.number(tags.len() as u64, if self.is_big_tiff { 8 } else { 2 });
        let values_at = offset + (bytes.len() + tags.len() * (4 + 2 * word) + word) as u64;
        let mut values = Vec::new();
        for (tag, value) in tags {
            let (kind, count, mut inline) = match value {
                Value::Long(long) => (4, 1, self.number((*long).into(), 4)),
                Value::Bytes(text) => (1 + u64::from(*tag == 271), text.len(), text.to_vec()),
            };
            if inline.len() > word {
                let place = self.number(values_at + values.len() as u64, word);
                values.extend(std::mem::replace(&mut inline, place));
            }
            inline.resize(word, 0);
            let (tag, count) = (self.number((*tag).into(), 2), self.number(count as u64, word));
            bytes.extend(join![tag, self.number(kind, 2), count, inline]);
        }
        join![bytes, self.number(next, word), values]
    }

    fn word(self) -> usize {
        if self.is_big_tiff { 8 } else { 4 }
    }

    fn number(self, value: u64, len: usize) -> Vec<u8> {
        let (big, little) = (value.to_be_bytes(), value.to_le_bytes());
        if self.big_endian { big[8 - len..].to_vec() } else { little[..len].to_vec() }
    }
}
