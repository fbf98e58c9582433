//! The ways in which a sequence can hold its reader.

use crate::{Bounded, Storage};

mod sealed {
    pub trait Sealed {}
}

impl<R: sealed::Sealed> sealed::Sealed for &mut R {}
impl<R: sealed::Sealed> sealed::Sealed for Bounded<'_, R> {}

macro_rules! as_reader {
    ($AsReader:ident, $Reader:ident, $Source:ident) => {
        #[doc = concat!("A [`", stringify!($Reader), "`](crate::", stringify!($Reader), "),")]
        /// a `&mut` to one, or a [`Bounded`] view of one. This trait is sealed.
        pub trait $AsReader: sealed::Sealed {
            /// The error of the reader's source.
            type Error;
            /// The reader's source.
            type Source: crate::io::$Source<Error = Self::Error>;
            /// The reader's storage.
            type Storage: Storage;

            /// The reader itself.
            fn as_reader(&mut self) -> &mut crate::$Reader<Self::Source, Self::Storage>;
        }

        impl<S, B> sealed::Sealed for crate::$Reader<S, B> {}

        impl<S: crate::io::$Source, B: Storage> $AsReader for crate::$Reader<S, B> {
            type Error = S::Error;
            type Source = S;
            type Storage = B;

            #[inline]
            fn as_reader(&mut self) -> &mut Self {
                self
            }
        }

        as_reader!($AsReader, $Reader for &mut R);
        as_reader!($AsReader, $Reader for Bounded<'_, R>);
    };
    ($AsReader:ident, $Reader:ident for $pointer:ty) => {
        impl<R: $AsReader> $AsReader for $pointer {
            type Error = R::Error;
            type Source = R::Source;
            type Storage = R::Storage;

            #[inline]
            fn as_reader(&mut self) -> &mut crate::$Reader<R::Source, R::Storage> {
                R::as_reader(self)
            }
        }
    };
}

as_reader!(AsReader, PeekReader, Source);
#[cfg(feature = "async")]
as_reader!(AsAsyncReader, AsyncPeekReader, AsyncSource);
