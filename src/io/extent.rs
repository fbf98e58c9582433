//! The part of a seekable stream that an adapter serves.

/// From where the stream stood when it was wrapped, to its end at that time.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    start: u64,
    length: u64,
}

impl Extent {
    /// `None` if the stream seems to have nothing left. Character devices and files under `/proc`
    /// say that and still give bytes, so such a stream is read forward until it really ends.
    pub(super) fn between(start: u64, end: u64) -> Option<Self> {
        (start < end).then(|| Self { start, length: end - start })
    }

    /// The stream's own position for an offset of the source.
    pub(super) fn locate(self, offset: u64) -> u64 {
        self.start.saturating_add(offset)
    }

    pub(super) fn length(self) -> u64 {
        self.length
    }
}

/// Finds the extent of a stream with `$seek`, which seeks to `$to`, and leaves it where it stood.
/// A stream that refuses, as a pipe does, has none. Only a failure to go back is returned by `?`.
macro_rules! measure {
    ($SeekFrom:ident, |$to:ident| $seek:expr) => {
        'measured: {
            let $to = $SeekFrom::Current(0);
            let Ok(start) = $seek else { break 'measured None };
            let $to = $SeekFrom::End(0);
            let Ok(end) = $seek else { break 'measured None };
            let $to = $SeekFrom::Start(start);
            $seek?;
            Extent::between(start, end)
        }
    };
}

/// Writes `length` and `can_seek` for an adapter with a `seeking: Option<(Extent, _)>`.
macro_rules! extent_capabilities {
    () => {
        fn length(&self) -> Option<u64> {
            self.seeking.map(|(extent, _)| extent.length())
        }

        fn can_seek(&self) -> bool {
            self.seeking.is_some()
        }
    };
}

pub(super) use {extent_capabilities, measure};
