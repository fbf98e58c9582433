//! Just enough HTTP/1.1 for examples on loopback: one request a connection, bodies by length.

#![allow(dead_code, reason = "each example uses a part")]

use std::io::{self, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::thread;

use peekwise::PeekReader;
use peekwise::sequence::Lines;

const BODY_LIMIT: usize = 16 << 20;

/// A request or a response.
#[derive(Debug)]
pub struct Message {
    start_line: String,
    headers: Vec<String>,
    pub body: Vec<u8>,
}

impl Message {
    pub fn request(method: &str, target: &str) -> Self {
        Self::new(format!("{method} {target} HTTP/1.1")).with_header("Host", "localhost")
    }

    /// `status` is a code and its reason, such as `200 OK`.
    pub fn response(status: &str) -> Self {
        Self::new(format!("HTTP/1.1 {status}"))
    }

    fn new(start_line: String) -> Self {
        Self { start_line, headers: Vec::new(), body: Vec::new() }
    }

    pub fn with_header(mut self, name: &str, value: impl std::fmt::Display) -> Self {
        self.headers.push(format!("{name}: {value}"));
        self
    }

    pub fn with_body(self, body: impl Into<Vec<u8>>) -> Self {
        Self { body: body.into(), ..self }
    }

    /// The path and query of a request.
    pub fn target(&self) -> &str {
        self.start_line.split(' ').nth(1).unwrap_or_default()
    }

    /// The code of a response, which stands where a request has its target.
    pub fn status(&self) -> u16 {
        self.target().parse().unwrap_or_default()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        let mut fields = self.headers.iter().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut head = format!("{}\r\n", self.start_line);
        head.extend(self.headers.iter().flat_map(|line| [line, "\r\n"]));
        head += &format!("Content-Length: {}\r\nConnection: close\r\n\r\n", self.body.len());
        [head.as_bytes(), &self.body].concat()
    }

    pub fn read_from(input: impl io::Read) -> io::Result<Self> {
        let mut reader = PeekReader::from_std(input);
        let mut lines = Lines::new(&mut reader);
        let mut next = || -> io::Result<String> {
            Ok(lines.next_str()?.ok_or(io::ErrorKind::UnexpectedEof)?.to_owned())
        };
        let mut message = Self::new(next()?);
        while let Some(line) = Some(next()?).filter(|line| !line.is_empty()) {
            message.headers.push(line);
        }
        let length = message.header("Content-Length").unwrap_or("0");
        let length = length.parse().map_err(io::Error::other)?;
        if reader.bounded(length).read_rest(&mut message.body, BODY_LIMIT)? as u64 != length {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        Ok(message)
    }

    /// Sends this request and waits for the response.
    pub fn send(&self, server: SocketAddr) -> io::Result<Self> {
        let mut stream = TcpStream::connect(server)?;
        stream.write_all(&self.to_bytes())?;
        Self::read_from(stream)
    }
}

/// Answers requests on a free loopback port, one at a time, until the program ends.
pub fn serve(
    mut answer: impl FnMut(Message) -> Message + Send + 'static,
) -> io::Result<SocketAddr> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    let address = listener.local_addr()?;
    thread::spawn(move || {
        for stream in listener.incoming() {
            let served = stream.and_then(|mut stream| {
                let request = Message::read_from(&stream)?;
                stream.write_all(&answer(request).to_bytes())
            });
            if let Err(error) = served {
                eprintln!("server: {error}");
            }
        }
    });
    Ok(address)
}
