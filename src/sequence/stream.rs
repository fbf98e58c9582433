//! A `Stream` made from an async method.

use alloc::boxed::Box;
use core::pin::Pin;
use core::task::{Context, Poll, ready};

use futures_core::Stream;

/// Calls `step` on `state` until it gives `None`. The future that it returns owns the state, and
/// lives in the stream, so dropping a `next()` interrupts nothing. No allocation is made per item.
pub(crate) fn unfold<T, I, F, Fut>(state: T, mut step: F) -> impl Stream<Item = I> + Unpin
where
    F: FnMut(Box<T>) -> Fut + Unpin,
    Fut: Future<Output = (Option<I>, Box<T>)>,
{
    Unfold { running: Some(Box::pin(step(Box::new(state)))), step }
}

struct Unfold<F, Fut> {
    running: Option<Pin<Box<Fut>>>,
    step: F,
}

impl<T, I, F, Fut> Stream for Unfold<F, Fut>
where
    F: FnMut(T) -> Fut + Unpin,
    Fut: Future<Output = (Option<I>, T)>,
{
    type Item = I;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<I>> {
        let this = self.get_mut();
        let Some(running) = &mut this.running else { return Poll::Ready(None) };
        let (item, state) = ready!(running.as_mut().poll(cx));
        match item {
            Some(_) => running.set((this.step)(state)),
            None => this.running = None,
        }
        Poll::Ready(item)
    }
}
