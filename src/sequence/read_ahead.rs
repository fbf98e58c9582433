//! Fetching pages on a thread of their own.

use std::sync::mpsc;
use std::{panic, thread};

use super::{Page, Pages};

/// Whether fetching waits for the caller to ask again. After an error it does, so that a failing
/// service gets no retry that the caller did not want.
pub(super) fn pauses_after<T, E>(page: &Result<T, E>, depth: u16) -> bool {
    page.is_err() || depth == 0
}

impl<C, T, E, F> Pages<C, F>
where
    C: Clone + Send + 'static,
    T: Send + 'static,
    E: Send + 'static,
    F: FnMut(C) -> Result<Page<T, C>, E> + Send + 'static,
{
    /// Fetches on another thread, up to `depth` pages ahead of the one last handed out.
    ///
    /// Fetching starts when the first page is asked for. After a failure it waits to be asked
    /// again. Once the sequence is dropped, the thread ends with the fetch that it is in.
    ///
    /// # Panics
    /// If no thread can be started. A panic in the fetch is passed on to the caller.
    pub fn read_ahead(self, depth: u16) -> Pages<(), impl FnMut(()) -> Result<Page<T, ()>, E>> {
        let Self { mut cursor, mut fetch } = self;
        let first = cursor.as_ref().map(drop);
        // The page that the thread waits to send is ahead too.
        let (deliver, delivered) = mpsc::sync_channel(usize::from(depth.saturating_sub(1)));
        let (resume, resumed) = mpsc::channel();

        let mut worker = Some(thread::spawn(move || {
            let mut paused = true;
            while let Some(at) = cursor.clone() {
                if paused && resumed.recv().is_err() {
                    return;
                }
                let page = fetch(at).map(|page| Page {
                    items: page.turn(&mut cursor),
                    next: cursor.as_ref().map(drop),
                });
                paused = pauses_after(&page, depth);
                if deliver.send(page).is_err() {
                    return;
                }
            }
        }));

        let mut paused = true;
        let fetch = move |()| {
            if paused {
                // If the thread is gone, `recv` says so.
                let _ = resume.send(());
            }
            let Ok(page) = delivered.recv() else {
                match worker.take().map(thread::JoinHandle::join) {
                    Some(Err(payload)) => panic::resume_unwind(payload),
                    _ => panic!("an earlier fetch of a page panicked"),
                }
            };
            paused = pauses_after(&page, depth);
            page
        };
        Pages { cursor: first, fetch }
    }
}
