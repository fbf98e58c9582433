//! Reading allocates nothing, and owned items are all that is ever alive.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::convert::Infallible;

use peekwise::PeekReader;
use peekwise::io::FromIter;
use peekwise::sequence::{AsReader, Lines, Records, TextChunks};

thread_local! {
    static LIVE: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LIVE.set(LIVE.get() + layout.size() as isize);
        PEAK.set(PEAK.get().max(LIVE.get()));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.set(LIVE.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The most heap that this thread held at once during `work`.
fn peak_of(work: impl FnOnce()) -> isize {
    LIVE.set(0);
    PEAK.set(0);
    work();
    PEAK.get()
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
        assert_eq!(peak, "a line of text".len() as isize);
    }
}
