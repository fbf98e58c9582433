//! Pages fetched one at a time by a cursor.

use core::fmt;

use crate::io::FromIter;

/// What one fetch brought.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Page<T, C> {
    /// The page's items or bytes. It may be empty without being the last.
    pub items: T,
    /// The cursor of the next page, or `None` if this is the last.
    pub next: Option<C>,
}

impl<T> Page<T, u64> {
    /// The page at `offset` of a service that counts items. The next one starts where this ends,
    /// and an empty one is the last.
    pub fn at_offset<I>(offset: u64, items: T) -> Self
    where
        T: AsRef<[I]>,
    {
        let count = items.as_ref().len() as u64;
        Self { next: offset.checked_add(count).filter(|_| count > 0), items }
    }
}

impl<T, C> Page<T, C> {
    /// Moves `cursor` on to the next page, and gives this one's items.
    pub(super) fn turn(self, cursor: &mut Option<C>) -> T {
        *cursor = self.next;
        self.items
    }
}

/// A lazy sequence of pages, from a function that fetches one by its cursor or offset.
///
/// A failed fetch is an `Err` item and leaves the cursor where it was. Asking again retries it, so
/// no item is lost or repeated; the caller decides how often, and how long to wait in between.
///
/// ```
/// use peekwise::sequence::{Page, Pages};
///
/// let table = ["a", "b", "c", "d", "e"];
/// let pages = Pages::new(0, |offset| {
///     let rest = &table[offset as usize..];
///     Ok::<_, ()>(Page::at_offset(offset, &rest[..rest.len().min(2)]))
/// });
/// assert!(pages.into_items().eq(table.iter().map(Ok)));
/// ```
#[derive(Clone)]
#[must_use = "nothing is fetched until a page is asked for"]
pub struct Pages<C, F> {
    pub(super) cursor: Option<C>,
    pub(super) fetch: F,
}

impl<C: Clone, T, E, F: FnMut(C) -> Result<Page<T, C>, E>> Pages<C, F> {
    /// Starts at the cursor `first`. Where the first request has none, make `C` an `Option`.
    pub const fn new(first: C, fetch: F) -> Self {
        Self { cursor: Some(first), fetch }
    }

    /// Fetches the next page and gives its items, or `None` after the last.
    ///
    /// # Errors
    /// That of the fetch, which the next call repeats.
    pub fn next_page(&mut self) -> Result<Option<T>, E> {
        let Some(cursor) = self.cursor.clone() else { return Ok(None) };
        Ok(Some((self.fetch)(cursor)?.turn(&mut self.cursor)))
    }

    /// The items of all pages, one by one.
    pub fn into_items(self) -> impl Iterator<Item = Result<T::Item, E>>
    where
        T: IntoIterator,
    {
        self.flat_map(|page| {
            let (items, error) = match page {
                Ok(items) => (Some(items), None),
                Err(error) => (None, Some(Err(error))),
            };
            items.into_iter().flatten().map(Ok).chain(error)
        })
    }

    /// The bytes of all pages, as a source.
    pub fn into_source(self) -> FromIter<Self, T>
    where
        T: AsRef<[u8]>,
    {
        FromIter::new(self)
    }
}

impl<C: Clone, T, E, F: FnMut(C) -> Result<Page<T, C>, E>> Iterator for Pages<C, F> {
    type Item = Result<T, E>;

    fn next(&mut self) -> Option<Result<T, E>> {
        self.next_page().transpose()
    }
}

impl<C: fmt::Debug, F> fmt::Debug for Pages<C, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pages").field("cursor", &self.cursor).finish_non_exhaustive()
    }
}
