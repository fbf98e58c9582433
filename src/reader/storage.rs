//! The memory that the caller lends or gives.

/// Memory for a reader's ring, or for the buffers of a [`Writer`](crate::Writer) or a
/// [`PushDetector`](crate::PushDetector). What it holds at the start does not matter.
///
/// Vectors count by their capacity, whatever their length, so an empty `heapless::Vec<u8, 64>` or
/// a `Vec::with_capacity(64)` is a ring of 64 bytes. They are never reallocated. The clone of
/// an empty `Vec` has no capacity, so give `vec![0; 64]` to a value that you will clone.
///
/// Implement it for memory of your own, such as an aligned DMA buffer. Its size must not change.
pub trait Storage {
    /// The bytes, as [`bytes_mut`](Self::bytes_mut) left them.
    fn bytes(&self) -> &[u8];

    /// The bytes: always the same ones, [`capacity`](Self::capacity) in number.
    fn bytes_mut(&mut self) -> &mut [u8];

    /// How many bytes there are. Override it if they appear only at the first `bytes_mut`.
    #[inline]
    fn capacity(&self) -> usize {
        self.bytes().len()
    }
}

macro_rules! slice_storage {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> Storage for $type {
            #[inline]
            fn bytes(&self) -> &[u8] {
                &self[..]
            }

            #[inline]
            fn bytes_mut(&mut self) -> &mut [u8] {
                &mut self[..]
            }
        }
    };
}

slice_storage!([const N: usize] [u8; N]);
slice_storage!([const N: usize] &mut [u8; N]);
slice_storage!([] &mut [u8]);
#[cfg(feature = "alloc")]
slice_storage!([] alloc::boxed::Box<[u8]>);

#[cfg(feature = "alloc")]
impl Storage for alloc::vec::Vec<u8> {
    #[inline]
    fn bytes(&self) -> &[u8] {
        self
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        self.resize(Self::capacity(self), 0);
        self
    }

    #[inline]
    fn capacity(&self) -> usize {
        Self::capacity(self)
    }
}

#[cfg(feature = "heapless")]
impl<const N: usize, L: heapless::LenType> Storage for heapless::Vec<u8, N, L> {
    #[inline]
    fn bytes(&self) -> &[u8] {
        self
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        while self.push(0).is_ok() {}
        self
    }

    #[inline]
    fn capacity(&self) -> usize {
        N
    }
}
