//! Names a remote file of 100 MB through a few HTTP range requests.

mod support;

use std::io;
use std::net::SocketAddr;

use peekwise::io::ReadAt;
use peekwise::{Detector, Format, PeekReader, SCRATCH_LEN};
use support::Message;

/// Each request fills the ring, so a larger one means fewer requests and more bytes.
const RING_LEN: usize = 16 * 1024;
const MOST_REQUESTS: usize = 4;
const MOST_BYTES: usize = 128 * 1024;
const VIDEO_LEN: usize = 50_000_000;

/// A file on a server, and the traffic that reading it has cost, headers included.
struct Remote {
    server: SocketAddr,
    requests: usize,
    bytes: usize,
}

impl Remote {
    fn get(&mut self, offset: u64, count: usize) -> io::Result<Message> {
        let range = format!("bytes={offset}-{}", offset + count as u64 - 1);
        let request = Message::request("GET", "/download").with_header("Range", &range);
        let response = request.send(self.server)?;
        println!("{range}: {}", response.status());
        self.requests += 1;
        self.bytes += request.to_bytes().len() + response.to_bytes().len();
        if response.status() != 206 {
            return Err(io::Error::other(format!("the server refused {range}")));
        }
        Ok(response)
    }

    fn length(&mut self) -> io::Result<u64> {
        let response = self.get(0, 1)?;
        let total = response.header("Content-Range").and_then(|range| range.rsplit('/').next());
        total.unwrap_or_default().parse().map_err(io::Error::other)
    }

    fn read_at(&mut self, offset: u64, buf: &mut [u8]) -> io::Result<usize> {
        io::Read::read(&mut &self.get(offset, buf.len())?.body[..], buf)
    }
}

fn main() -> io::Result<()> {
    let file = word_template();
    let server = support::serve(move |request| answer(&request, &file))?;

    let mut remote = Remote { server, requests: 0, bytes: 0 };
    let length = remote.length()?;
    let source = ReadAt::new(length, |offset, buf| remote.read_at(offset, buf));
    let mut reader = PeekReader::new(source, [0; RING_LEN]);
    let found = reader.detect_seek(&Detector::new(), &mut [0; SCRATCH_LEN])?;

    let Remote { requests, bytes, .. } = remote;
    let name = found.format().map_or("unknown", Format::name);
    println!("{name} of {length} bytes, named with {requests} requests and {bytes} bytes");
    assert_eq!((found.format(), found.is_final()), (Some(Format::DOTX), true));
    assert!(length >= 100_000_000 && requests <= MOST_REQUESTS && bytes <= MOST_BYTES);
    Ok(())
}

fn answer(request: &Message, file: &[u8]) -> Message {
    let partial = || {
        let (first, last) = request.header("Range")?.strip_prefix("bytes=")?.split_once('-')?;
        let part = file.get(first.parse().ok()?..=last.parse().ok()?)?;
        let range = format!("bytes {first}-{last}/{}", file.len());
        Some(
            Message::response("206 Partial Content")
                .with_header("Content-Range", range)
                .with_body(part),
        )
    };
    partial().unwrap_or_else(|| Message::response("416 Range Not Satisfiable"))
}

/// Only the text of `[Content_Types].xml` tells a template from a document, and it lies between
/// two long videos.
fn word_template() -> Vec<u8> {
    const TYPES: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="mp4" ContentType="video/mp4"/>
<Override PartName="/word/document.xml"
 ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"/>
</Types>"#;
    let video = vec![0; VIDEO_LEN];
    stored_zip(&[
        ("media/first.mp4", &video),
        ("[Content_Types].xml", TYPES.as_bytes()),
        ("word/document.xml", b"<document/>"),
        ("media/second.mp4", &video),
    ])
}

/// A ZIP file whose members are not compressed.
fn stored_zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let le16 = |value: usize| u16::try_from(value).expect("no need for ZIP64").to_le_bytes();
    let le32 = |value: usize| u32::try_from(value).expect("no need for ZIP64").to_le_bytes();
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    for (name, data) in members {
        // Version 2.0, no flags, stored, on 1 January 1980.
        let opening = b"\x14\0\0\0\0\0\0\0\x21\0";
        let (crc, size, name) = (crc32(data).to_le_bytes(), le32(data.len()), name.as_bytes());
        let fields = [&opening[..], &crc, &size, &size, &le16(name.len()), &le16(0)].concat();
        let offset = le32(zip.len());
        directory.extend([&b"PK\x01\x02\x14\0"[..], &fields, &[0; 10], &offset, name].concat());
        zip.extend([&b"PK\x03\x04"[..], &fields, name].concat());
        zip.extend_from_slice(data);
    }
    let (count, size, offset) = (le16(members.len()), le32(directory.len()), le32(zip.len()));
    zip.extend(directory);
    zip.extend([&b"PK\x05\x06\0\0\0\0"[..], &count, &count, &size, &offset, &le16(0)].concat());
    zip
}

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
    let table: [u32; 256] = std::array::from_fn(|byte| (0..8).fold(byte as u32, shift));
    !bytes.iter().fold(!0, |crc, &byte| (crc >> 8) ^ table[(crc as u8 ^ byte) as usize])
}
