//! Fetching async pages from a task of their own, on any runtime.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::sync::Arc;
use core::future::poll_fn;
use core::pin::Pin;
use core::task::{Context, Poll, Waker};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::read_ahead::pauses_after;
use super::{AsyncPages, Page, Pages};

type Fetched<T, E> = Result<Page<T, ()>, E>;
type Fetching<T, E> = Pin<Box<dyn Future<Output = Fetched<T, E>> + Send>>;
type PollFetch<T, E> = Box<dyn FnMut(&mut Context<'_>) -> Poll<Fetched<T, E>> + Send>;

/// What the sequence and the fetching task share.
struct Queue<T, E> {
    /// `None` when there is nothing more to fetch, or nobody to fetch for.
    poll_fetch: Option<PollFetch<T, E>>,
    ready: VecDeque<Fetched<T, E>>,
    depth: u16,
    paused: bool,
    /// Set for as long as the task runs. Without it the sequence fetches for itself.
    task: Option<Waker>,
    consumer: Option<Waker>,
}

impl<T, E> Queue<T, E> {
    /// Fetches until it must wait, or the queue is full.
    fn advance(&mut self, cx: &mut Context<'_>) {
        while !self.paused && self.ready.len() < usize::from(self.depth.max(1)) {
            let Some(Poll::Ready(page)) = self.poll_fetch.as_mut().map(|poll| poll(cx)) else {
                return;
            };
            self.paused = pauses_after(&page, self.depth);
            if let Ok(Page { next: None, .. }) = page {
                self.poll_fetch = None;
            }
            self.ready.push_back(page);
            self.consumer.take().into_iter().for_each(Waker::wake);
        }
    }

    fn poll_page(&mut self, cx: &mut Context<'_>) -> Poll<Fetched<T, E>> {
        if self.ready.is_empty() {
            self.paused = false;
            if self.task.is_none() {
                self.advance(cx);
            }
        }
        self.task.iter().for_each(Waker::wake_by_ref);
        let page = self.ready.pop_front();
        self.consumer = page.is_none().then(|| cx.waker().clone());
        page.map_or(Poll::Pending, Poll::Ready)
    }

    fn poll_task(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        self.task = Some(cx.waker().clone());
        self.advance(cx);
        if self.poll_fetch.is_none() { Poll::Ready(()) } else { Poll::Pending }
    }

    fn consumer_left(&mut self) {
        self.poll_fetch = None;
        self.task.iter().for_each(Waker::wake_by_ref);
    }

    fn task_left(&mut self) {
        self.task = None;
        self.consumer.take().into_iter().for_each(Waker::wake);
    }
}

/// One side's hold on the queue, which tells the other side when it is dropped.
struct Side<T, E> {
    queue: Arc<Mutex<Queue<T, E>>>,
    leave: fn(&mut Queue<T, E>),
}

impl<T, E> Side<T, E> {
    fn lock(&self) -> MutexGuard<'_, Queue<T, E>> {
        self.queue.lock().expect("a fetch of a page panicked")
    }
}

impl<T, E> Drop for Side<T, E> {
    fn drop(&mut self) {
        (self.leave)(&mut self.queue.lock().unwrap_or_else(PoisonError::into_inner));
    }
}

impl<C, T, E, F, Fut> AsyncPages<C, F>
where
    C: Clone + Send + 'static,
    T: Send + 'static,
    E: Send + 'static,
    F: FnMut(C) -> Fut + Send + 'static,
    Fut: Future<Output = Result<Page<T, C>, E>> + Send + 'static,
{
    /// Fetches up to `depth` pages ahead of the one last handed out. Returns the sequence, and a
    /// task to spawn or join, which does the fetching while the caller is busy.
    ///
    /// Fetching starts when the first page is asked for. After a failure it waits to be asked
    /// again. The task ends after the last page, or when the sequence is dropped. If the task is
    /// not running, the sequence still gives every page, only without overlap.
    ///
    /// # Panics
    /// If a fetch panics in the task, the sequence panics too.
    #[expect(clippy::type_complexity, reason = "closures and futures cannot be named")]
    pub fn read_ahead(
        self,
        depth: u16,
    ) -> (AsyncPages<(), impl FnMut(()) -> Fetching<T, E>>, impl Future<Output = ()>) {
        let first = self.0.cursor.as_ref().map(drop);
        let queue = Arc::new(Mutex::new(Queue {
            poll_fetch: self.into_poll_fetch(),
            ready: VecDeque::new(),
            depth,
            paused: true,
            task: None,
            consumer: None,
        }));
        let task = Side { queue: Arc::clone(&queue), leave: Queue::task_left };
        let consumer = Arc::new(Side { queue, leave: Queue::consumer_left });
        let fetch = move |()| -> Fetching<T, E> {
            let consumer = Arc::clone(&consumer);
            Box::pin(poll_fn(move |cx| consumer.lock().poll_page(cx)))
        };
        (AsyncPages(Pages { cursor: first, fetch }), poll_fn(move |cx| task.lock().poll_task(cx)))
    }

    /// A function that polls one fetch after another, or `None` if no page is left.
    fn into_poll_fetch(self) -> Option<PollFetch<T, E>> {
        let Pages { cursor, mut fetch } = self.0;
        let mut cursor = cursor?;
        let mut running = None;
        Some(Box::new(move |cx| {
            let fetching = running.get_or_insert_with(|| Box::pin(fetch(cursor.clone())));
            let page = core::task::ready!(fetching.as_mut().poll(cx));
            running = None;
            Poll::Ready(
                page.map(|Page { items, next }| Page {
                    items,
                    next: next.map(|next| cursor = next),
                }),
            )
        }))
    }
}
