//! Makes a `Stream` of an async `next`, whose future has no name to store it by.

use alloc::boxed::Box;
use core::pin::Pin;
use core::task::{Context, Poll, ready};
use futures_core::{FusedStream, Stream};

pub(crate) struct Unfold<F, P> {
    step: F,
    pending: Pin<Box<Option<P>>>,
}

/// The items that `step` gives, each with the state for the next. It allocates once.
pub(crate) fn unfold<T, F: FnMut(T) -> P, P>(state: T, mut step: F) -> Unfold<F, P> {
    Unfold { pending: Box::pin(Some(step(state))), step }
}

impl<T, I, F, P> Stream for Unfold<F, P>
where
    F: FnMut(T) -> P + Unpin,
    P: Future<Output = Option<(I, T)>>,
{
    type Item = I;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<I>> {
        let Some(pending) = self.pending.as_mut().as_pin_mut() else { return Poll::Ready(None) };
        let (item, state) = ready!(pending.poll(cx)).unzip();
        let next = state.map(&mut self.step);
        self.pending.set(next);
        Poll::Ready(item)
    }
}

impl<F, P> FusedStream for Unfold<F, P>
where
    Self: Stream,
{
    fn is_terminated(&self) -> bool {
        self.pending.is_none()
    }
}
