//! Streams megabytes of generated lines (100, or as many as the argument says), and prints the
//! peak memory of the process, which does not depend on how many.

use std::convert::Infallible;
use std::error::Error;
use std::{env, fs, iter};

use peekwise::PeekReader;
use peekwise::io::FromIter;
use peekwise::sequence::Lines;

const LINE: &str = "2026-01-01T00:00:00Z GET /index.html 200 1043 ok\r\n";

/// The most resident memory so far, where Linux's `/proc` tells it.
fn peak_memory() -> Option<String> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().to_owned())
}

fn main() -> Result<(), Box<dyn Error>> {
    let megabytes = env::args().nth(1).map_or(Ok(100), |text| text.parse::<u32>());
    let megabytes =
        megabytes.map_err(|error| format!("usage: count_lines [MEGABYTES]: {error}"))?;
    let lines_in_a_megabyte = 1_000_000 / LINE.len();
    let megabyte = LINE.repeat(lines_in_a_megabyte);
    let chunks = iter::repeat_n(Ok::<_, Infallible>(megabyte.as_str()), megabytes as usize);

    let mut lines = Lines::new(PeekReader::new(FromIter::new(chunks), [0; 16 * 1024]));
    while let Some(line) = lines.next_str()? {
        assert_eq!(line, LINE.trim_end());
    }
    assert_eq!(lines.line_number(), u64::from(megabytes) * lines_in_a_megabyte as u64);

    let peak = peak_memory().unwrap_or_else(|| "unknown on this system".to_owned());
    println!("{megabytes} MB, {} lines, peak memory {peak}", lines.line_number());
    Ok(())
}
