//! JSON fields, through serde_json.

use super::content::{Bytes, Content};
use super::{Destination, Encode, Field, TokenError, sealed::Sealed};
use core::{fmt, marker::PhantomData};
use serde::{Serialize, de::DeserializeOwned};

/// A JSON document in UTF-8. It reads as a [`serde_json::Value`] and writes any [`Serialize`] type.
///
/// Keys are written in the order the value gives them. A struct gives them as declared; a `Value`
/// sorts them unless serde_json's `preserve_order` feature is on.
///
/// ```
/// use peekwise::token::{Encode, JSON, Token};
///
/// let bytes: Vec<u8> = JSON.encode(&[1, 2])?.collect();
/// assert_eq!(bytes, b"\x05\0\0\0[1,2]");
/// assert_eq!(JSON.take(&mut &bytes[..])?[1], 2);
/// assert_eq!(JSON.of::<(u8, u8)>().take(&mut &bytes[..])?, (1, 2));
/// # Ok::<(), peekwise::token::TokenError>(())
/// ```
pub const JSON: Field<Json> = Field::new(Json(PhantomData));

/// A JSON document that is read as a `T`.
pub struct Json<T = serde_json::Value>(PhantomData<fn() -> T>);

impl<T: DeserializeOwned> Field<Json<T>> {
    /// The same field, read as a `U`.
    #[must_use]
    pub const fn of<U: DeserializeOwned>(self) -> Field<Json<U>> {
        self.holding(Json(PhantomData))
    }
}

impl<T> Sealed for Json<T> {}

impl<T: DeserializeOwned> Content for Json<T> {
    type Value<'a> = T;
    type Stored = [u8];
    type StoredValue<'a> = T;

    fn decode(self, bytes: &[u8]) -> Result<T, TokenError> {
        let text = core::str::from_utf8(bytes).map_err(|_| TokenError::InvalidText)?;
        serde_json::from_str(text).map_err(|error| {
            TokenError::Invalid(if error.is_data() {
                "the JSON does not match the type it is read as"
            } else {
                "the JSON is malformed or nested too deeply"
            })
        })
    }

    fn store(
        self,
        piece: &[u8],
        last: bool,
        destination: &mut impl Destination<[u8]>,
        stored: &mut usize,
    ) -> Result<usize, TokenError> {
        Bytes(()).store(piece, last, destination, stored)
    }

    fn decode_stored(self, stored: &[u8]) -> Result<T, TokenError> {
        self.decode(stored)
    }
}

impl<T: DeserializeOwned, V: Serialize + ?Sized> Encode<&V> for Field<Json<T>> {
    fn encode(self, value: &V) -> Result<impl Iterator<Item = u8>, TokenError> {
        let text = serde_json::to_vec(value)
            .map_err(|_| TokenError::Invalid("the value cannot be written as JSON"))?;
        Ok(self.encode_prefix(text.len())?.chain(text))
    }
}

// Deriving these would ask the same of `T`.
impl<T> Clone for Json<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Json<T> {}

impl<T> fmt::Debug for Json<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Json")
    }
}
