//! Writes an integer, a float, a string and a JSON document to standard output, in the wire format
//! of npm's serial-stream, after checking that they read back.

use peekwise::io::FromStd;
use peekwise::token::{F64_LE, I32_LE, JSON, UTF8};
use peekwise::{PeekReader, Writer};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let document = serde_json::json!({ "text": "Hello World" });

    let mut writer = Writer::new(Vec::new(), [0; 64]);
    writer.write_token(I32_LE, 123)?;
    writer.write_token(F64_LE, 123.45)?;
    writer.write_token(UTF8, "Hello World")?;
    writer.write_token(JSON, &document)?;
    let message = writer.finish()?;

    let mut reader = PeekReader::new(message.as_slice(), [0; 64]);
    assert_eq!(reader.read_token(I32_LE)?, 123);
    assert_eq!(reader.read_token(F64_LE)?, 123.45);
    assert_eq!(reader.read_token(UTF8)?, "Hello World");
    assert_eq!(reader.read_token(JSON)?, document);
    assert!(reader.peek(1)?.is_empty());

    let mut output = Writer::new(FromStd::new(std::io::stdout().lock()), [0; 64]);
    output.write_all(&message)?;
    drop(output.finish()?);
    Ok(())
}
