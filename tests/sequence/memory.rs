//! Reading allocates nothing, and owned items are all that is ever alive.

use std::convert::Infallible;

use peekwise::PeekReader;
use peekwise::io::FromIter;
use peekwise::sequence::{AsReader, Lines, Records, TextChunks};

/// The most heap that this thread held at once during `work`.
fn peak_of(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).bytes_max
}

fn reader(lines: usize) -> impl AsReader<Error = Infallible> {
    PeekReader::new(FromIter::new(std::iter::repeat_n(Ok("a line of text\n"), lines)), [0; 100])
}

#[test]
fn borrowed_pieces_take_no_heap() {
    let peak = peak_of(|| {
        let mut lines = Lines::new(reader(1000));
        while lines.next_str().unwrap().is_some() {}
        assert_eq!(lines.line_number(), 1000);
        let mut records = Records::fixed(reader(1000), 10);
        while records.next_record().unwrap().is_some() {}
        let mut chunks = TextChunks::new(reader(1000));
        while chunks.next_str().unwrap().is_some() {}
    });
    assert_eq!(peak, 0);
}

#[test]
fn owned_lines_take_the_heap_of_one_however_many_there_are() {
    for count in [10, 50_000] {
        let peak = peak_of(|| assert_eq!(Lines::new(reader(count)).count(), count));
        assert_eq!(peak, "a line of text".len() as u64);
    }
}
