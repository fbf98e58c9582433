//! Every built-in format, declared once, in a file for each kind. Only `const` evaluation reads the
//! declarations; what a program links is derived from them.

/// Declares a family: `CONSTANT = number, id, extensions, media type, name`, then calls of
/// [`Declaration`]'s methods.
macro_rules! formats {
    ($kind:ident: $(
        $constant:ident = $number:literal, $id:literal, $extensions:literal, $media_type:literal, $name:literal
        $(, $method:ident($($argument:expr),* $(,)?))*;
    )*) => {
        impl $crate::format::Id {
            $(pub(crate) const $constant: Self = Self($number);)*
        }

        impl $crate::format::Format {
            $(
                #[doc = concat!("`", $id, "`: ", $name, ".")]
                pub const $constant: Self = Self::built_in($crate::format::Id::$constant);
            )*
        }

        pub(super) const FORMATS: &[super::Declaration] = &[$(
            super::Declaration {
                number: $crate::format::Id::$constant,
                kind: $crate::format::Kind::$kind,
                id: $id,
                extensions: $extensions,
                media_type: $media_type,
                name: $name,
                ..super::Declaration::BLANK
            }
            $(.$method($($argument),*))*
        ),*];
    };
}

pub(crate) mod archive;
mod audio;
mod data;
mod disk;
mod document;
mod executable;
mod firmware;
mod font;
mod image;
mod jxl;
mod model;
#[cfg(test)]
mod tests;
mod text;
mod video;

use super::{Id, Kind, Probe, Signature};

const FAMILIES: &[&[Declaration]] = &[
    archive::FORMATS,
    audio::FORMATS,
    data::FORMATS,
    disk::FORMATS,
    document::FORMATS,
    executable::FORMATS,
    firmware::FORMATS,
    font::FORMATS,
    image::FORMATS,
    model::FORMATS,
    text::FORMATS,
    video::FORMATS,
];

pub(crate) const COUNT: usize = {
    let mut count = 0;
    each!(family in FAMILIES => count += family.len());
    count
};

/// The declaration of format `n` is at index `n - 1`.
pub(crate) const BY_NUMBER: &[Declaration; COUNT] = &{
    let mut all = [Declaration::BLANK; COUNT];
    each!(family in FAMILIES => each!(format in family => {
        let slot = &mut all[format.number.0 as usize - 1];
        assert!(slot.number.0 == Id::NONE.0, "two formats have one number");
        *slot = *format;
    }));
    all
};

// Weights for signatures, each larger than the bytes of any header that it has to beat.
/// Loses to any other match.
const LAST_RESORT: i16 = -100;
/// Wins over a header that the format wears, as a kernel does that of a PE program.
const OVER_DISGUISE: i16 = 40;
/// Wins over the partition tables and file systems that may share its first sectors.
const OVER_DISK: i16 = 80;
/// Holds other files' bytes, or their names, where their magic numbers would be.
const ENCLOSING: i16 = 160;

const fn magic(bytes: &'static [u8]) -> Signature {
    Signature::at(0, bytes)
}

const fn riff(form: &'static [u8]) -> Signature {
    magic(b"RIFF").and(8, form)
}

#[derive(Clone, Copy)]
pub(crate) struct Declaration {
    pub(crate) number: Id,
    pub(crate) kind: Kind,
    pub(crate) id: &'static str,
    pub(crate) extensions: &'static str,
    pub(crate) media_type: &'static str,
    pub(crate) aliases: &'static str,
    pub(crate) name: &'static str,
    pub(crate) parent: Id,
    pub(crate) binary: bool,
    pub(crate) signatures: &'static [Signature],
    /// One bit for each probe that can give this format as its answer.
    pub(crate) probes: u32,
}

impl Declaration {
    const BLANK: Self = Self {
        number: Id::NONE,
        kind: Kind::Data,
        id: "",
        extensions: "",
        media_type: "",
        aliases: "",
        name: "",
        parent: Id::NONE,
        binary: true,
        signatures: &[],
        probes: 0,
    };

    /// Other media types to look the format up by. A format lists its own type here to be the one
    /// found among several that share it.
    const fn aliases(self, aliases: &'static str) -> Self {
        Self { aliases, ..self }
    }

    const fn parent(self, parent: Id) -> Self {
        Self { parent, ..self }
    }

    const fn can_be_text(self) -> Self {
        Self { binary: false, ..self }
    }

    const fn signatures(self, signatures: &'static [Signature]) -> Self {
        Self { signatures, ..self }
    }

    const fn found_by(self, probe: Probe) -> Self {
        Self { probes: self.probes | 1 << probe as u32, ..self }
    }

    /// A case of `parent` that `probe` tells from the others.
    const fn within(self, parent: Id, probe: Probe) -> Self {
        self.parent(parent).found_by(probe)
    }

    /// A format that the text probe knows by its structure, in any encoding.
    const fn structured_text(self) -> Self {
        self.can_be_text().found_by(Probe::Text)
    }
}
