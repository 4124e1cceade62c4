//! A grid in memory: its decoded header, and its values where they lie.

use super::header::Header;
use super::low_rank::LowRank;
use super::packed::Packed;

#[cfg(not(target_os = "none"))]
type Bytes = std::borrow::Cow<'static, [u8]>;
#[cfg(target_os = "none")]
type Bytes = &'static [u8];

/// One grid file.
#[derive(Clone)]
pub struct Grid {
    pub(crate) header: Header,
    pub(crate) version: u32,
    pub(crate) checksum: u32,
    pub(crate) bytes: Bytes,
    /// Where the body starts in `bytes`.
    pub(crate) start: usize,
    /// The normal score of the last level, and that between two levels.
    pub(crate) reach: f64,
    pub(crate) step: f64,
    pub(crate) packing: Packing,
}

/// How a grid's body holds its values.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Packing {
    /// Version 1: each is an `f32`.
    Words,
    /// Curves in version 2.
    Rows(Packed),
    /// A surface in version 2.
    Factors(LowRank),
}

impl Grid {
    #[inline]
    pub fn header(&self) -> &Header {
        &self.header
    }

    pub fn checksum(&self) -> u32 {
        self.checksum
    }

    /// The format version of the file.
    pub fn version(&self) -> u32 {
        self.version
    }

    /// Whether the body is that of version 2.
    pub fn is_compressed(&self) -> bool {
        !matches!(self.packing, Packing::Words)
    }

    /// The whole file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The number at level `i` in a `row` of a grid of curves.
    #[inline]
    pub fn number(&self, row: usize, i: usize) -> f64 {
        match &self.packing {
            Packing::Rows(packed) => packed.number(self.body(), row, i),
            _ => self.word(row * self.header.levels.count + i),
        }
    }

    /// All that follows the header. Embedded bytes have no alignment, so they are never cast.
    #[inline]
    pub(crate) fn body(&self) -> &[u8] {
        &self.bytes[self.start..]
    }

    /// The `f32` that stands `index` words into the body.
    #[inline]
    pub(crate) fn word(&self, index: usize) -> f64 {
        f32::from_le_bytes(self.body().as_chunks().0[index]).into()
    }

    /// Where a normal score stands on the level axis, whose nodes are at 0, 1, 2 and so on.
    #[inline]
    pub(crate) fn level_place(&self, score: f64) -> f64 {
        (score + self.reach) / self.step
    }

    /// The inverse of [`Self::level_place`].
    #[inline]
    pub(crate) fn level_score(&self, place: f64) -> f64 {
        place * self.step - self.reach
    }

    /// The normal score between two level nodes.
    #[inline]
    pub(crate) fn level_step(&self) -> f64 {
        self.step
    }
}

impl core::fmt::Debug for Grid {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Grid({:08x})", self.checksum())
    }
}
