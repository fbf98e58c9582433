//! Every kind of token call is `Send`, so it works inside `tokio::spawn`.

use crate::reading::Entry;
use futures_util::{StreamExt, TryStreamExt};
use peekwise::io::FromTokio;
use peekwise::sequence::AsyncTokens;
use peekwise::token::*;
use peekwise::{AsyncPeekReader, AsyncWriter};
use serde_json::json;
use std::io;

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn tokens_cross_between_spawned_tasks() -> io::Result<()> {
    let (near, far) = tokio::io::duplex(3);
    let sending = tokio::spawn(async move {
        let long = "é".repeat(100);
        let mut writer = AsyncWriter::new(FromTokio::new(near), [0; 8]);
        writer.write_token(int_be(5), -1).await?;
        writer.write_token(Entry, (7, &long[..4])).await?;
        writer.write_token(JSON, &json!([1])).await?;
        writer.write_token(BYTES, b"raw").await?;
        writer.write_token(UTF16_LE, &long).await?;
        for name in ["a", "b", "c"] {
            writer.write_token(UTF8, name).await?;
        }
        writer.finish().await?;
        io::Result::Ok(())
    });
    let receiving = tokio::spawn(async move {
        let mut reader = AsyncPeekReader::new(FromTokio::new(far), [0; 16]);
        assert_eq!(reader.read_token(int_be(5)).await?, -1);
        assert_eq!(reader.read_token(Entry).await?, (7, "éé"));
        assert_eq!(reader.read_token(JSON).await?, json!([1]));
        assert_eq!(reader.peek_token(BYTES).await?, b"raw");
        assert_eq!(AsyncTokens::new(&mut reader, U32_LE).next_value().await?, Some(3));
        let raw: Vec<u8> =
            AsyncTokens::new(&mut reader, U8).into_stream().take(3).try_collect().await?;
        assert_eq!(raw, b"raw");
        let mut long = TokenBuffer::new(UTF16_LE, String::new());
        assert_eq!(reader.read_token_into(&mut long).await?, "é".repeat(100));
        let names = AsyncTokens::new(&mut reader, UTF8.map(str::to_owned)).into_stream();
        assert_eq!(names.try_collect::<Vec<_>>().await?, ["a", "b", "c"]);
        io::Result::Ok(())
    });
    sending.await??;
    receiving.await?
}
