//! Runs a cutter, which does no I/O, against a reader.

use crate::slices::prefix;
use crate::{Error, Storage};

/// What a cutter sees of the reader.
#[derive(Clone, Copy)]
pub(super) struct Window<'a> {
    pub(super) bytes: &'a [u8],
    /// Nothing comes after `bytes`.
    pub(super) at_end: bool,
    pub(super) capacity: usize,
}

impl Window<'_> {
    /// Asks for one byte more, and never for two: the second might not come until we reply.
    pub(super) fn more<E>(self) -> Step<E> {
        Step::Need(self.bytes.len() + 1)
    }
}

/// What a cutter makes of a window.
pub(super) enum Step<E> {
    /// Consume `span` bytes, of which the first `length` are the next piece.
    Piece { length: usize, span: usize },
    /// Show at least this many bytes, or that the input ends.
    Need(usize),
    /// Consume this many bytes, and ask again.
    Discard(usize),
    /// Consume `span` bytes, and report the error.
    Fail { error: Error<E>, span: usize },
    /// There are no more pieces.
    End,
}

impl<E> Step<E> {
    pub(super) fn whole(length: usize) -> Self {
        Self::Piece { length, span: length }
    }

    pub(super) fn refuse(error: Error<E>) -> Self {
        Self::Fail { error, span: 0 }
    }
}

/// Finds the pieces of one kind of sequence. It keeps all state, so waits can be dropped.
pub(super) trait Cutter {
    fn cut<E>(&mut self, window: Window<'_>) -> Step<E>;

    /// The `length` and `span` of the piece that `cut` would find, if that takes little work.
    #[inline]
    fn shortcut(&mut self, _buffered: &[u8]) -> Option<(usize, usize)> {
        None
    }
}

macro_rules! driver {
    ($next:ident, $find:ident, $Reader:ident, $Source:ident $(, $async:tt, $await:tt)?) => {
        #[inline]
        pub(super) $($async)? fn $next<'r, S: crate::io::$Source, B: Storage>(
            reader: &'r mut crate::$Reader<S, B>,
            cutter: &mut impl Cutter,
        ) -> Result<Option<&'r [u8]>, Error<S::Error>> {
            // Taking the piece here, apart from the slow path, lets its bounds checks fold.
            if let Some((length, span)) = cutter.shortcut(reader.buffered()) {
                return Ok(Some(prefix(reader.take_buffered(span), length)));
            }
            let piece = $find(reader, cutter)$(.$await)??;
            Ok(piece.map(|(length, span)| prefix(reader.take_buffered(span), length)))
        }

        /// Reads until the next piece is at the front, and returns its `length` and `span`.
        #[inline(never)]
        $($async)? fn $find<S: crate::io::$Source, B: Storage>(
            reader: &mut crate::$Reader<S, B>,
            cutter: &mut impl Cutter,
        ) -> Result<Option<(usize, usize)>, Error<S::Error>> {
            let (mut at_end, capacity) = (false, reader.capacity());
            loop {
                let step = cutter.cut(Window { bytes: reader.buffered(), at_end, capacity });
                let count = match step {
                    Step::Piece { length, span } => return Ok(Some((length, span))),
                    Step::Need(count) => count,
                    Step::Discard(span) => {
                        reader.consume(span);
                        continue;
                    }
                    Step::Fail { error, span } => {
                        reader.consume(span);
                        return Err(error);
                    }
                    Step::End => return Ok(None),
                };
                at_end = reader.peek(count)$(.$await)??.len() < count;
            }
        }
    };
}

driver!(next_piece, find_piece, PeekReader, Source);
#[cfg(feature = "async")]
driver!(next_piece_async, find_piece_async, AsyncPeekReader, AsyncSource, async, await);

pub(super) fn as_text<E>(piece: Option<&[u8]>) -> Result<Option<&str>, Error<E>> {
    piece.map(str::from_utf8).transpose().map_err(|_| Error::InvalidText)
}

/// Whether an iterator has nothing to give after `item`, or would only repeat its error.
#[cfg(feature = "alloc")]
pub(super) fn is_last<T, E>(item: &Result<Option<T>, Error<E>>) -> bool {
    !matches!(
        item,
        Ok(Some(_)) | Err(Error::Source(_) | Error::TooLong { .. } | Error::InvalidText)
    )
}

/// Declares a blocking sequence and its async twin around a cutter.
///
/// `$methods` names a macro that writes their public methods. The cutter's `own` makes an `$Owned`
/// of a piece.
macro_rules! sequence {
    (
        $(#[$doc:meta])*
        $Blocking:ident, $Async:ident $(<$life:lifetime>)?: $Cutter:ty => $Owned:ty, $methods:ident
    ) => {
        sequence!(@side $(#[$doc])* $Blocking [$($life)?] $Cutter, $methods, AsReader, next_piece);

        #[cfg(feature = "async")]
        sequence!(
            @side
            #[doc = concat!("The async twin of [`", stringify!($Blocking), "`]. It is cancel-safe.")]
            $Async [$($life)?] $Cutter, $methods, AsAsyncReader, next_piece_async, async, await
        );

        #[cfg(feature = "alloc")]
        impl<$($life,)? R: super::AsReader> Iterator for $Blocking<$($life,)? R> {
            type Item = Result<$Owned, Error<R::Error>>;

            fn next(&mut self) -> Option<Self::Item> {
                self.next_item()
            }
        }

        #[cfg(feature = "alloc")]
        impl<$($life,)? R: super::AsReader> core::iter::FusedIterator for $Blocking<$($life,)? R> {}

        #[cfg(feature = "alloc")]
        sequence!(@item $Blocking [$($life)?] $Owned, AsReader);
        #[cfg(feature = "futures")]
        sequence!(@item $Async [$($life)?] $Owned, AsAsyncReader, async, await);

        #[cfg(feature = "futures")]
        impl<$($life,)? R: super::AsAsyncReader> $Async<$($life,)? R> {
            /// Makes a stream of owned pieces.
            pub fn into_stream(
                self,
            ) -> impl futures_core::Stream<Item = Result<$Owned, Error<R::Error>>> + Unpin {
                super::stream::unfold(self, |mut this| async { (this.next_item().await, this) })
            }
        }
    };
    (
        @side $(#[$doc:meta])* $Name:ident [$($life:lifetime)?] $Cutter:ty, $methods:ident,
        $AsReader:ident, $driver:ident $(, $async:tt, $await:tt)?
    ) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[must_use = "a sequence reads nothing until it is asked for a piece"]
        pub struct $Name<$($life,)? R> {
            reader: R,
            cutter: $Cutter,
            #[cfg(feature = "alloc")]
            #[allow(dead_code, reason = "the async twin needs it only with `futures`")]
            finished: bool,
        }

        impl<$($life,)? R: super::$AsReader> $Name<$($life,)? R> {
            const fn with_cutter(reader: R, cutter: $Cutter) -> Self {
                Self { reader, cutter, #[cfg(feature = "alloc")] finished: false }
            }

            #[inline]
            $($async)? fn next_piece(&mut self) -> Result<Option<&[u8]>, Error<R::Error>> {
                super::driver::$driver(self.reader.as_reader(), &mut self.cutter)$(.$await)?
            }

            $methods!($($async, $await)?);

            /// Gives the reader back, standing behind the last piece.
            pub fn into_inner(self) -> R {
                self.reader
            }
        }
    };
    (@item $Name:ident [$($life:lifetime)?] $Owned:ty, $AsReader:ident $(, $async:tt, $await:tt)?) => {
        impl<$($life,)? R: super::$AsReader> $Name<$($life,)? R> {
            $($async)? fn next_item(&mut self) -> Option<Result<$Owned, Error<R::Error>>> {
                if self.finished {
                    return None;
                }
                let piece = self.next_piece()$(.$await)?.map(|piece| piece.map(<[u8]>::to_vec));
                self.finished = super::driver::is_last(&piece);
                Some(piece.transpose()?.and_then(|piece| self.cutter.own(piece)))
            }
        }
    };
}
