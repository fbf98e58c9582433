//! The same token again and again, as a lazy sequence.

use super::Token;
use crate::io::Source;
#[cfg(feature = "async")]
use crate::{AsyncPeekReader, io::AsyncSource};
use crate::{Error, PeekReader, Storage};
use core::iter::FusedIterator;

macro_rules! repeated_tokens {
    ($(#[$doc:meta])* $Tokens:ident, $Reader:ident, $Source:ident $(, $async:tt, $await:tt)?) => {
        $(#[$doc])*
        #[must_use = "nothing is read until a value is asked for"]
        pub struct $Tokens<'r, S, B, T> {
            reader: &'r mut $Reader<S, B>,
            token: T,
            ended: bool,
        }

        impl<S: $Source, B: Storage> $Reader<S, B> {
            /// Reads `token` again and again, on demand, until the input ends between two tokens.
            ///
            /// The values cannot borrow from the ring; [`Token::map`] makes owned ones of those
            /// that do. The first error ends the sequence and consumes nothing, so a new sequence
            /// tries the same token again. A token of no bytes is [`Error::OutOfRange`], since it
            /// would never reach the end.
            ///
            /// ```
            /// let mut reader = peekwise::PeekReader::new(&[1, 0, 2, 0, 3, 0][..], [0; 4]);
            /// assert_eq!(reader.tokens(peekwise::token::U16_LE).sum::<Result<u16, _>>(), Ok(6));
            /// ```
            pub fn tokens<T: Token>(&mut self, token: T) -> $Tokens<'_, S, B, T> {
                $Tokens { reader: self, token, ended: false }
            }
        }

        impl<S: $Source, B: Storage, T, V> $Tokens<'_, S, B, T>
        where
            T: for<'a> Token<Value<'a> = V>,
        {
            #[inline]
            $($async)? fn advance(&mut self) -> Option<Result<V, Error<S::Error>>> {
                if self.ended {
                    return None;
                }
                let item = self.read_one()$(.$await)?.transpose();
                self.ended = !matches!(item, Some(Ok(_)));
                item
            }

            #[inline]
            $($async)? fn read_one(&mut self) -> Result<Option<V>, Error<S::Error>> {
                if self.reader.peek(1)$(.$await)??.is_empty() {
                    return Ok(None);
                }
                if self.token.size(self.reader.buffered())? == 0 {
                    return Err(Error::OutOfRange);
                }
                self.reader.read_token(self.token)$(.$await)?.map(Some)
            }
        }

        impl<S, B, T: core::fmt::Debug> core::fmt::Debug for $Tokens<'_, S, B, T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($Tokens))
                    .field("token", &self.token)
                    .field("ended", &self.ended)
                    .finish_non_exhaustive()
            }
        }
    };
}

repeated_tokens! {
    /// An iterator over the values of a repeated token. Made by [`PeekReader::tokens`].
    Tokens, PeekReader, Source
}

impl<S: Source, B: Storage, T, V> Iterator for Tokens<'_, S, B, T>
where
    T: for<'a> Token<Value<'a> = V>,
{
    type Item = Result<V, Error<S::Error>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.advance()
    }
}

impl<S, B, T> FusedIterator for Tokens<'_, S, B, T> where Self: Iterator {}

#[cfg(feature = "async")]
repeated_tokens! {
    /// The async twin of [`Tokens`]. Made by [`AsyncPeekReader::tokens`].
    AsyncTokens, AsyncPeekReader, AsyncSource, async, await
}

#[cfg(feature = "async")]
impl<S: AsyncSource, B: Storage, T, V> AsyncTokens<'_, S, B, T>
where
    T: for<'a> Token<Value<'a> = V>,
{
    /// The next value, or `None` once the input has ended or an error was given. Cancel-safe.
    pub async fn next(&mut self) -> Option<Result<V, Error<S::Error>>> {
        self.advance().await
    }

    /// The same values as a `Stream`, which is `Unpin`, and `Send` if the reader's calls are.
    #[cfg(feature = "futures")]
    pub fn into_stream(
        self,
    ) -> impl futures_core::FusedStream<Item = Result<V, Error<S::Error>>> + Unpin {
        super::stream::unfold(
            self,
            |mut tokens| async move { Some((tokens.next().await?, tokens)) },
        )
    }
}
