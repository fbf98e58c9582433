//! The same token again and again.

#[cfg(feature = "async")]
use super::AsAsyncReader;
use super::AsReader;
use crate::Error;
use crate::token::Token;

macro_rules! repeated_tokens {
    ($(#[$doc:meta])* $Tokens:ident, $AsReader:ident $(, $async:tt, $await:tt)?) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[must_use = "a sequence reads nothing until it is asked for a piece"]
        pub struct $Tokens<R, T> {
            reader: R,
            token: T,
            #[allow(dead_code, reason = "the async twin needs it only with `futures`")]
            finished: bool,
        }

        impl<R: $AsReader, T: Token> $Tokens<R, T> {
            /// Reads `token` until the input ends.
            pub const fn new(reader: R, token: T) -> Self {
                Self { reader, token, finished: false }
            }

            /// The next value, or `None` if the input ends between two tokens.
            ///
            /// # Errors
            /// Those of [`read_token`](crate::PeekReader::read_token), and [`Error::ZeroSize`] for
            /// a token of no bytes. Nothing is consumed.
            #[inline]
            pub $($async)? fn next_value(
                &mut self,
            ) -> Result<Option<T::Value<'_>>, Error<R::Error>> {
                let reader = self.reader.as_reader();
                if reader.peek(1)$(.$await)??.is_empty() {
                    return Ok(None);
                }
                if self.token.size(reader.buffered())? == 0 {
                    return Err(Error::ZeroSize);
                }
                reader.read_token(self.token)$(.$await)?.map(Some)
            }

            /// Gives the reader back, standing behind the last value.
            pub fn into_inner(self) -> R {
                self.reader
            }
        }
    };
}

repeated_tokens! {
    /// The values of a repeated [token](crate::token).
    ///
    /// It is an [`Iterator`], with no heap, when they do not borrow from the ring; [`Token::map`]
    /// makes owned values of those that do. A bad token is never skipped, so any error but the
    /// source's is the last item.
    ///
    /// ```
    /// use peekwise::{PeekReader, sequence::Tokens, token::U16_LE};
    ///
    /// let reader = PeekReader::new(&[1, 0, 2, 0, 3, 0][..], [0; 4]);
    /// assert_eq!(Tokens::new(reader, U16_LE).sum::<Result<u16, _>>(), Ok(6));
    /// ```
    Tokens, AsReader
}

#[cfg(feature = "async")]
repeated_tokens! {
    /// The async twin of [`Tokens`]. It is cancel-safe.
    AsyncTokens, AsAsyncReader, async, await
}

/// Makes an item of `value`, and notes whether asking again could give anything new.
#[inline]
fn item<V, E>(
    value: Result<Option<V>, Error<E>>,
    finished: &mut bool,
) -> Option<Result<V, Error<E>>> {
    *finished = !matches!(value, Ok(Some(_)) | Err(Error::Source(_)));
    value.transpose()
}

impl<R: AsReader, T: for<'a> Token<Value<'a> = V>, V> Iterator for Tokens<R, T> {
    type Item = Result<V, Error<R::Error>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.finished { None } else { item(self.next_value(), &mut self.finished) }
    }
}

impl<R, T> core::iter::FusedIterator for Tokens<R, T> where Self: Iterator {}

#[cfg(feature = "futures")]
impl<R: AsAsyncReader, T: for<'a> Token<Value<'a> = V>, V> AsyncTokens<R, T> {
    /// Makes a stream of the values.
    pub fn into_stream(
        self,
    ) -> impl futures_core::Stream<Item = Result<V, Error<R::Error>>> + Unpin {
        super::stream::unfold(self, |mut this| async {
            let value = if this.finished { Ok(None) } else { this.next_value().await };
            (item(value, &mut this.finished), this)
        })
    }
}
