//! A grid in memory: its decoded header, and its values where they lie.

use super::envelope::{self, Damage, Prefix};
use super::header::Header;
use std::borrow::Cow;

/// One grid file.
#[derive(Clone)]
pub struct Grid {
    header: Header,
    prefix: Prefix,
    bytes: Cow<'static, [u8]>,
    /// Where the values start in `bytes`.
    start: usize,
    reach: f64,
}

impl Grid {
    /// The file that holds `header` and `values`. It is read back before it is returned.
    pub fn new(header: &Header, values: &[f32]) -> Result<Self, Damage> {
        let mut payload = super::encode(header)?;
        payload.extend(values.iter().flat_map(|value| value.to_le_bytes()));
        Self::read(envelope::GRID.seal(&payload))
    }

    /// Checks and reads a file's bytes.
    pub fn read(bytes: Vec<u8>) -> Result<Self, Damage> {
        envelope::GRID.open(&bytes)?;
        let grid = Self::unverified(bytes.into())?;
        if grid.values().all(f32::is_finite) {
            Ok(grid)
        } else {
            Err(Damage::Contents("a value is not finite".into()))
        }
    }

    /// Reads the header alone, so that the first lookup does not wait for a checksum that the
    /// build has verified.
    pub(crate) fn unverified(bytes: Cow<'static, [u8]>) -> Result<Self, Damage> {
        let prefix = envelope::GRID.prefix(&bytes)?;
        let (header, values): (Header, _) = super::decode(&bytes[envelope::PREFIX..])?;
        let expected = header.layout.values(&header.levels).map_err(Damage::Contents)?;
        if values.len() as u64 != 4 * expected {
            return Err(Damage::Contents(format!(
                "its axes need {expected} values, and {} bytes follow them",
                values.len()
            )));
        }
        Ok(Self {
            start: bytes.len() - values.len(),
            reach: header.levels.reach(),
            header,
            prefix,
            bytes,
        })
    }

    pub fn header(&self) -> &Header {
        &self.header
    }

    pub fn checksum(&self) -> u32 {
        self.prefix.checksum
    }

    /// The format version of the file.
    pub fn version(&self) -> u32 {
        self.prefix.version
    }

    /// The whole file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Every value, in the order stored.
    pub fn values(&self) -> impl Iterator<Item = f32> {
        self.words().iter().map(|&word| f32::from_le_bytes(word))
    }

    /// The values as stored. Embedded bytes have no alignment, so they are not cast.
    #[inline]
    pub(crate) fn words(&self) -> &[[u8; 4]] {
        self.bytes[self.start..].as_chunks().0
    }

    #[inline]
    pub(crate) fn value(&self, index: usize) -> f64 {
        f32::from_le_bytes(self.words()[index]).into()
    }

    /// Where a normal score stands on the level axis, whose nodes are at 0, 1, 2 and so on.
    #[inline]
    pub(crate) fn level_place(&self, score: f64) -> f64 {
        (score + self.reach) / self.level_step()
    }

    /// The inverse of [`Self::level_place`].
    #[inline]
    pub(crate) fn level_score(&self, place: f64) -> f64 {
        place * self.level_step() - self.reach
    }

    /// The normal score between two level nodes.
    #[inline]
    pub(crate) fn level_step(&self) -> f64 {
        2.0 * self.reach / f64::from(self.header.levels.count as i32 - 1)
    }
}

impl std::fmt::Debug for Grid {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Grid({:08x})", self.checksum())
    }
}
