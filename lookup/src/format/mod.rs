//! The grid file, as `docs/format.md` describes it.

pub mod envelope;
mod grid;
mod header;

pub use grid::Grid;
pub use header::{Case, Header, Layout, Levels, Provenance, Sizes, SurfaceShape};

use envelope::Damage;

/// The most that decoding may allocate, whatever lengths the bytes claim.
const MOST_DECODED: usize = 1 << 26;

/// Encodes `value` as every stored header is encoded.
pub fn encode(value: &impl serde::Serialize) -> Result<Vec<u8>, Damage> {
    bincode::serde::encode_to_vec(value, bincode::config::standard())
        .map_err(|error| Damage::Contents(error.to_string()))
}

/// Decodes a value from the start of `bytes`, and returns it with the bytes that are left.
pub fn decode<T: serde::de::DeserializeOwned>(bytes: &[u8]) -> Result<(T, &[u8]), Damage> {
    match bincode::serde::decode_from_slice(
        bytes,
        bincode::config::standard().with_limit::<MOST_DECODED>(),
    ) {
        Ok((value, used)) => Ok((value, &bytes[used..])),
        Err(error) => Err(Damage::Contents(format!("its header cannot be decoded ({error})"))),
    }
}
