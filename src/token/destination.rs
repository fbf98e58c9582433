//! The containers that a field can be read into.

use super::{TokenError, field::within, sealed::Sealed};
use crate::slices::{copy_prefix, prefix};
#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

/// A container that a [`TokenBuffer`](super::TokenBuffer) can fill with a `T`: `[u8]` or `str`.
///
/// | container | holds | feature |
/// |---|---|---|
/// | `[u8; N]`, `&mut [u8]` | bytes or text | |
/// | `Vec<u8>` | bytes or text | `alloc` |
/// | `String` | text | `alloc` |
/// | `heapless::Vec<u8, N>` | bytes or text | `heapless` |
/// | `heapless::String<N>` | text | `heapless` |
///
/// A `&mut` to any of them works too. It cannot be implemented outside this crate.
pub trait Destination<T: ?Sized>: Sealed {
    /// The most bytes that it can ever hold.
    #[doc(hidden)]
    fn limit(&self) -> usize;

    /// Forgets all but the first `stored` bytes.
    #[doc(hidden)]
    fn keep(&mut self, stored: usize);

    /// Adds `piece`, for which there is room, after `*stored` bytes, and counts it.
    #[doc(hidden)]
    fn append(&mut self, stored: &mut usize, piece: &T);

    #[doc(hidden)]
    fn view(&self, stored: usize) -> &T;

    #[doc(hidden)]
    fn make_room(&mut self, stored: usize, more: usize) -> Result<(), TokenError> {
        within((stored as u64).saturating_add(more as u64), self.limit())?;
        self.keep(stored);
        Ok(())
    }
}

impl<D: Sealed + ?Sized> Sealed for &mut D {}

impl<T: ?Sized, D: Destination<T> + ?Sized> Destination<T> for &mut D {
    fn limit(&self) -> usize {
        D::limit(self)
    }

    fn keep(&mut self, stored: usize) {
        D::keep(self, stored);
    }

    fn append(&mut self, stored: &mut usize, piece: &T) {
        D::append(self, stored, piece);
    }

    fn view(&self, stored: usize) -> &T {
        D::view(self, stored)
    }
}

/// What a container of bytes can hold.
pub trait Payload: AsRef<[u8]> {
    fn from_stored(bytes: &[u8]) -> &Self;
}

impl Payload for [u8] {
    fn from_stored(bytes: &[u8]) -> &Self {
        bytes
    }
}

impl Payload for str {
    fn from_stored(bytes: &[u8]) -> &Self {
        // Only whole characters are ever stored.
        core::str::from_utf8(bytes).unwrap_or_default()
    }
}

macro_rules! slice_container {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Sealed for $type {}

        impl<T: Payload + ?Sized, $($generics)*> Destination<T> for $type {
            fn limit(&self) -> usize {
                self.len()
            }

            fn keep(&mut self, _stored: usize) {}

            fn append(&mut self, stored: &mut usize, piece: &T) {
                *stored += copy_prefix(self.get_mut(*stored..).unwrap_or_default(), piece.as_ref());
            }

            fn view(&self, stored: usize) -> &T {
                T::from_stored(prefix(self, stored))
            }
        }
    };
}

slice_container!([][u8]);
slice_container!([const N: usize] [u8; N]);

#[cfg(any(feature = "alloc", feature = "heapless"))]
macro_rules! vector_container {
    ([$($generics:tt)*] $type:ty, limit: $limit:expr) => {
        impl<$($generics)*> Sealed for $type {}

        impl<T: Payload + ?Sized, $($generics)*> Destination<T> for $type {
            fn limit(&self) -> usize {
                $limit
            }

            fn keep(&mut self, stored: usize) {
                self.truncate(stored);
            }

            fn append(&mut self, stored: &mut usize, piece: &T) {
                let _ = self.extend_from_slice(piece.as_ref());
                *stored = self.len();
            }

            fn view(&self, stored: usize) -> &T {
                T::from_stored(prefix(self, stored))
            }
        }
    };
}

#[cfg(feature = "alloc")]
vector_container!([] Vec<u8>, limit: isize::MAX as usize);
#[cfg(feature = "heapless")]
vector_container!([const N: usize, L: heapless::LenType] heapless::Vec<u8, N, L>, limit: N);

/// Text is checked before it is stored, so a string is only ever emptied, never cut back.
#[cfg(any(feature = "alloc", feature = "heapless"))]
macro_rules! text_container {
    ([$($generics:tt)*] $type:ty, limit: $limit:expr) => {
        impl<$($generics)*> Sealed for $type {}

        impl<$($generics)*> Destination<str> for $type {
            fn limit(&self) -> usize {
                $limit
            }

            fn keep(&mut self, stored: usize) {
                if stored == 0 {
                    self.clear();
                }
            }

            fn append(&mut self, stored: &mut usize, piece: &str) {
                let _ = self.push_str(piece);
                *stored = self.len();
            }

            fn view(&self, stored: usize) -> &str {
                self.get(..stored).unwrap_or_default()
            }
        }
    };
}

#[cfg(feature = "alloc")]
text_container!([] String, limit: isize::MAX as usize);
#[cfg(feature = "heapless")]
text_container!([const N: usize, L: heapless::LenType] heapless::String<N, L>, limit: N);
