//! The async drivers against the blocking ones.

use crate::FIXTURES;
use crate::drivers::{Driver, Setup, WHOLE, shortened};
use crate::source::{Fault, Mock};
use crate::waiting::{Slow, poll_times};
use peekwise::io::AsyncSource;
use peekwise::{AsyncPeekReader, Detection, Detector, Error, SCRATCH_LEN};

const ALL: Detector = Detector::new();
const READER_DRIVERS: [Driver; 3] = [Driver::Peek, Driver::Seek, Driver::Stream];

async fn run<S: AsyncSource>(
    reader: &mut AsyncPeekReader<S, [u8; 4096]>,
    driver: Driver,
) -> Result<Detection, Error<S::Error>> {
    let scratch = &mut vec![0; SCRATCH_LEN];
    match driver {
        Driver::Peek => reader.detect_peek(&ALL, scratch).await,
        Driver::Stream => reader.detect_stream(&ALL, scratch).await,
        _ => reader.detect_seek(&ALL, scratch).await,
    }
}

#[test]
fn async_and_blocking_agree_at_any_read_size() {
    for file in &*FIXTURES {
        let bytes = shortened(&file.bytes);
        for driver in READER_DRIVERS {
            let expected = Setup::USUAL.run(driver, bytes);
            let source = if driver == Driver::Seek { Mock::file } else { Mock::stream };
            for read_len in [1, 13, 511, 4097, WHOLE] {
                let source = Slow(source(bytes).reads_of(read_len));
                let mut reader = AsyncPeekReader::new(source, [0; 4096]);
                let found = poll_times(usize::MAX, run(&mut reader, driver));
                assert_eq!(found, Some(Ok(expected)), "{}, {driver:?}, {read_len}", file.name);
                assert!(reader.position() == 0 || driver == Driver::Stream, "{}", file.name);
            }
        }
    }
}

#[test]
fn an_error_at_any_call_is_reported_and_can_be_retried() {
    for file in &*FIXTURES {
        let expected = Setup::USUAL.run(Driver::Seek, &file.bytes);
        for call in 1.. {
            let source = Slow(Mock::file(&file.bytes[..]).failing_at(call));
            let mut reader = AsyncPeekReader::new(source, [0; 4096]);
            let first = poll_times(usize::MAX, run(&mut reader, Driver::Seek));
            if reader.get_ref().0.calls() < call {
                break;
            }
            let second = poll_times(usize::MAX, run(&mut reader, Driver::Seek));
            let both = [Some(Err(Error::Source(Fault))), Some(Ok(expected))];
            assert_eq!([first, second], both, "{}, call {call}", file.name);
        }
    }
}

#[test]
fn a_peek_dropped_at_every_await_loses_nothing() {
    for file in &*FIXTURES {
        let source = Slow(Mock::stream(&file.bytes[..]).reads_of(200));
        let mut reader = AsyncPeekReader::new(source, [0; 4096]);
        // One poll leaves a read waiting, and two finish one and start the next.
        let found =
            (0..100).find_map(|turn| poll_times(1 + turn % 4, run(&mut reader, Driver::Peek)));
        assert_eq!(found, Some(Ok(Setup::USUAL.run(Driver::Peek, &file.bytes))), "{}", file.name);
        assert!(reader.position() == 0 && file.bytes.starts_with(reader.buffered()));
    }
}

#[cfg(any(feature = "tokio", feature = "futures"))]
macro_rules! spawn_test {
    ($feature:literal, $name:ident, $Adapter:ident, $Cursor:path) => {
        #[cfg(feature = $feature)]
        #[tokio::test(flavor = "multi_thread", worker_threads = 2)]
        async fn $name() {
            use $Cursor as Cursor;
            for file in &*FIXTURES {
                let task = tokio::spawn(async move {
                    let source = peekwise::io::$Adapter::seekable(Cursor::new(&file.bytes[..]));
                    let mut reader = AsyncPeekReader::new(source.await.unwrap(), [0; 4096]);
                    for driver in READER_DRIVERS {
                        let found = run(&mut reader, driver).await.unwrap();
                        assert_eq!(found, Setup::USUAL.run(driver, &file.bytes), "{}", file.name);
                    }
                });
                task.await.unwrap();
            }
        }
    };
}

#[cfg(any(feature = "tokio", feature = "futures"))]
spawn_test!("tokio", tokio_sources_work_in_a_task, FromTokio, std::io::Cursor);
#[cfg(any(feature = "tokio", feature = "futures"))]
spawn_test!("futures", futures_sources_work_in_a_task, FromFutures, futures_util::io::Cursor);
