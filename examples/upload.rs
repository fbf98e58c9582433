//! A tokio server that sniffs each body, refuses all but PDF, and stores a PDF file unchanged.

mod support;

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::path::{Path, PathBuf};

use peekwise::io::FromTokio;
use peekwise::sequence::AsyncLines;
use peekwise::{AsyncPeekReader, Detector, Format};
use support::Message;
use tokio::fs::File;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};

const RING_LEN: usize = 8 * 1024;
const BODY_LIMIT: u64 = 8 << 20;

type Connection = AsyncPeekReader<FromTokio<TcpStream>, [u8; RING_LEN]>;

/// Reads the head of a request, and returns the length of its body.
async fn read_head(connection: &mut Connection) -> io::Result<u64> {
    let mut lines = AsyncLines::new(connection);
    let mut length = 0;
    while let Some(line) = lines.next_str().await?.filter(|line| !line.is_empty()) {
        if let Some(value) = line.to_ascii_lowercase().strip_prefix("content-length:") {
            length = value.trim().parse().map_err(io::Error::other)?;
        }
    }
    Ok(length)
}

async fn receive(connection: &mut Connection, destination: &Path) -> io::Result<Message> {
    let length = read_head(connection).await?;
    if length > BODY_LIMIT {
        return Ok(Message::response("413 Content Too Large"));
    }
    // The view ends with the body, so a short one is not waited on for more.
    let mut body = connection.bounded(length);
    let format = body.detect_peek(&Detector::new(), &mut []).await?.format();
    if !format.is_some_and(|format| format.is_a(Format::PDF)) {
        // Closing with bytes unread could reset the connection before the client sees the reply.
        body.skip(length).await?;
        let found = format.map_or("unknown", Format::id);
        return Ok(Message::response("415 Unsupported Media Type").with_body(found));
    }

    // Detection consumed nothing, so this copies the body from its first byte.
    let mut file = FromTokio::new(File::create(destination).await?);
    let stored = body.pipe_to(&mut file).await;
    if !matches!(stored, Ok(count) if count == length) {
        tokio::fs::remove_file(destination).await?;
        return Err(stored.map_or_else(Into::into, |_| io::ErrorKind::UnexpectedEof.into()));
    }
    Ok(Message::response("201 Created"))
}

async fn handle(stream: TcpStream, destination: PathBuf) -> io::Result<()> {
    let mut connection = AsyncPeekReader::new(FromTokio::new(stream), [0; RING_LEN]);
    let response = receive(&mut connection, &destination).await?;
    connection.get_mut().get_mut().write_all(&response.to_bytes()).await
}

async fn serve(listener: TcpListener, folder: PathBuf) -> io::Result<()> {
    for number in 0_u64.. {
        let (stream, client) = listener.accept().await?;
        let destination = folder.join(format!("{number}.pdf"));
        tokio::spawn(async move {
            if let Err(error) = handle(stream, destination).await {
                eprintln!("{client}: {error}");
            }
        });
    }
    Ok(())
}

/// Every upload claims to be a PDF file.
fn upload(server: SocketAddr, body: &[u8]) -> io::Result<Message> {
    let request =
        Message::request("POST", "/reports").with_header("Content-Type", "application/pdf");
    let response = request.with_body(body).send(server)?;
    println!("{} bytes: {}", body.len(), response.status());
    Ok(response)
}

fn main() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    let runtime = tokio::runtime::Runtime::new()?;
    let listener = runtime.block_on(TcpListener::bind((Ipv4Addr::LOCALHOST, 0)))?;
    let server = listener.local_addr()?;
    runtime.spawn(serve(listener, folder.path().into()));

    let filler: Vec<u8> = (0..250_000_u32).flat_map(u32::to_le_bytes).collect();
    let program = [&b"\x7FELF\x02\x01\x01\0"[..], &filler].concat();
    for (body, found) in [(&program[..], "elf"), (b"Say %PDF and be let in?\n", "unknown")] {
        let response = upload(server, body)?;
        assert_eq!((response.status(), &response.body[..]), (415, found.as_bytes()));
    }
    assert_eq!(folder.path().read_dir()?.count(), 0);

    let report = [&b"%PDF-1.7\n1 0 obj\n<<>>\nstream\n"[..], &filler, b"\n%%EOF\n"].concat();
    let response = upload(server, &report)?;
    assert_eq!(response.status(), 201);
    let stored = folder.path().read_dir()?.next().ok_or(io::ErrorKind::NotFound)??;
    assert!(std::fs::read(stored.path())? == report);
    println!("the report was stored unchanged");
    Ok(())
}
