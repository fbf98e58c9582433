use std::sync::mpsc;

use itertools::Itertools;
use peekwise::PeekReader;
use peekwise::sequence::{Page, Pages};

use crate::mock::Fault;

pub const PAGES: [&[u8]; 5] = [b"ab", b"", b"cde", b"", b"f"];

pub fn page(index: usize) -> Page<Vec<u8>, usize> {
    Page { items: PAGES[index].to_vec(), next: Some(index + 1).filter(|&next| next < PAGES.len()) }
}

/// A service at which each page fails once.
pub fn flaky() -> impl FnMut(usize) -> Result<Page<Vec<u8>, usize>, Fault> {
    let mut failed = None;
    move |index| if failed.replace(index) == Some(index) { Ok(page(index)) } else { Err(Fault) }
}

#[test]
fn retries_neither_lose_nor_repeat_items() {
    let expected = (b"abcdef".to_vec(), vec![Fault; 5]);
    assert_eq!(Pages::new(0, flaky()).into_items().partition_result(), expected);
    for depth in 0..4 {
        assert_eq!(
            Pages::new(0, flaky()).read_ahead(depth).into_items().partition_result(),
            expected
        );
    }
}

#[test]
fn pages_are_a_byte_source() {
    let mut reader = PeekReader::new(Pages::new(0, flaky()).into_source(), [0; 8]);
    while reader.peek(8).is_err() {}
    assert_eq!(reader.buffered(), b"abcdef");
}

#[test]
fn only_the_pages_that_are_needed_are_fetched() {
    let mut offsets = Vec::new();
    let pages = Pages::new(0, |offset| {
        offsets.push(offset);
        Ok::<_, Fault>(Page::at_offset(offset, [offset, offset + 1]))
    });
    assert_eq!(pages.into_items().take(4).collect_vec(), [0, 1, 2, 3].map(Ok));
    assert_eq!(offsets, [0, 2]);
}

/// Takes `taken` pages of an endless service, drops the sequence and lists all fetches made.
fn fetches(depth: u16, taken: usize, failing: u32) -> Vec<u32> {
    let (log, fetched) = mpsc::channel();
    let pages = Pages::new(0, move |at| {
        log.send(at).unwrap();
        if at == failing { Err(Fault) } else { Ok(Page { items: (), next: Some(at + 1) }) }
    });
    pages.read_ahead(depth).take(taken).for_each(drop);
    // The log ends only when the thread does.
    fetched.iter().collect()
}

#[test]
fn read_ahead_is_lazy_and_bounded_and_waits_after_a_failure() {
    assert!(fetches(3, 0, 99).is_empty());
    assert_eq!(fetches(0, 2, 99), [0, 1]);
    assert_eq!(fetches(1, 2, 99), [0, 1, 2]);
    assert_eq!(fetches(9, 2, 1), [0, 1]);
}

#[test]
fn read_ahead_fetches_while_the_caller_is_busy() {
    let (log, fetched) = mpsc::channel();
    let fetch = move |at| log.send(at).map(|()| Page { items: at, next: Some(at + 1) });
    let mut pages = Pages::new(0, fetch).read_ahead(3);
    assert_eq!(pages.next_page(), Ok(Some(0)));
    assert_eq!(fetched.iter().take(4).collect_vec(), [0, 1, 2, 3]);
    drop(pages);
    assert_eq!(fetched.iter().count(), 0);
}

#[test]
#[should_panic = "broken fetch"]
fn a_panic_while_reading_ahead_is_not_taken_for_the_end() {
    let fetch = |at| if at == 0 { Ok::<_, Fault>(page(at)) } else { panic!("broken fetch") };
    Pages::new(0, fetch).read_ahead(1).for_each(drop);
}
