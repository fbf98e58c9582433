//! Merges two sorted line streams with itertools, then takes the lines of several connections as
//! they arrive with futures-util.

use std::io;
use std::net::Ipv4Addr;
use std::time::Duration;

use futures_util::{TryStreamExt, stream};
use itertools::Itertools;
use peekwise::io::FromTokio;
use peekwise::sequence::{AsyncLines, Lines};
use peekwise::{AsyncPeekReader, PeekReader};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};

const SENSORS: [(&str, u64); 3] = [("slow", 12), ("medium", 5), ("fast", 2)];
const READINGS: usize = 4;

fn merge_sorted() -> io::Result<()> {
    let web = "09:00 GET /\n09:02 GET /cart\n09:05 POST /pay\n";
    let database = "\u{FEFF}09:01 SELECT\r\n\r\n09:03 INSERT\r\n09:04 COMMIT";
    let [web, database] = [web, database].map(|log| {
        let lines = Lines::new(PeekReader::new(log.as_bytes(), [0; 64])).skip_empty();
        lines.map_ok(|line| line.text)
    });

    // An error goes first, so that it is not held back behind the other log.
    let merged = web.merge_by(database, |left, right| left.as_ref().ok() <= right.as_ref().ok());
    let merged: Vec<String> = merged.try_collect()?;
    println!("{}", merged.join("\n"));
    assert!(
        merged
            .iter()
            .map(|line| &line[..5])
            .eq(&(0..6).map(|at| format!("09:0{at}")).collect_vec())
    );
    Ok(())
}

fn readings(sensor: &str) -> impl Iterator<Item = String> {
    (0..READINGS).map(move |index| format!("{sensor} {index}"))
}

async fn send_readings(mut link: TcpStream, sensor: &str, pause_ms: u64) -> io::Result<()> {
    for reading in readings(sensor) {
        tokio::time::sleep(Duration::from_millis(pause_ms)).await;
        link.write_all(format!("{reading}\n").as_bytes()).await?;
    }
    Ok(())
}

async fn take_as_they_arrive() -> io::Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
    let mut feeds = Vec::new();
    for (sensor, pause_ms) in SENSORS {
        let link = TcpStream::connect(listener.local_addr()?).await?;
        tokio::spawn(send_readings(link, sensor, pause_ms));
        let (socket, _) = listener.accept().await?;
        let reader = AsyncPeekReader::new(FromTokio::new(socket), [0; 64]);
        feeds.push(AsyncLines::new(reader).into_stream());
    }

    let lines = stream::select_all(feeds).map_ok(|line| line.text);
    let arrived: Vec<String> = lines.inspect_ok(|line| println!("{line}")).try_collect().await?;
    for (sensor, _) in SENSORS {
        let own = arrived.iter().filter(|line| line.starts_with(sensor));
        assert!(own.cloned().eq(readings(sensor)));
    }
    Ok(())
}

#[tokio::main]
async fn main() -> io::Result<()> {
    merge_sorted()?;
    take_as_they_arrive().await
}
