//! From a file's bytes to a checked [`Grid`], and back.

use super::envelope::{self, Damage, Envelope};
use super::grid::{Grid, Packing};
use super::header::{Form, Header, Layout};
use super::low_rank::{LowRank, ORDER};
use super::packed::Packed;
use super::reduced::{Reduced, Span};
use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

/// The most that decoding may allocate, whatever lengths the bytes claim.
const MOST_DECODED: usize = 1 << 26;

impl Grid {
    /// The uncompressed file that holds `header` and `values`.
    pub fn new(header: &Header, values: &[f32]) -> Result<Self, Damage> {
        let body: Vec<u8> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
        Self::of_version(1, header, &body)
    }

    /// The file in which a `body` of version 1 or 2 follows `header`. It is read back before it is
    /// returned.
    pub fn of_version(version: u32, header: &Header, body: &[u8]) -> Result<Self, Damage> {
        // Only a layout that older releases cannot decode takes version 3, which names its body's.
        let (version, mark): (_, &[u8]) = match header.layout {
            Layout::NormalTolerance { .. } => (3, &[version as u8]),
            _ => (version, &[]),
        };
        let payload = [&encode(header)?, mark, body].concat();
        Self::read(Envelope { version, ..envelope::GRID }.seal(&payload))
    }

    /// Checks and reads a file's bytes.
    pub fn read(bytes: Vec<u8>) -> Result<Self, Damage> {
        envelope::GRID.open(&bytes)?;
        let grid = Self::unverified(bytes.into())?;
        let checked = match &grid.packing {
            Packing::Words if grid.values().all(f32::is_finite) => Ok(()),
            Packing::Words => Err("a value is not finite"),
            Packing::Rows(packed) => packed.check(grid.body()),
            Packing::Factors(low_rank) => low_rank.check(grid.body()),
        };
        checked.map(|()| grid).map_err(|cause| Damage::Contents(cause.into()))
    }

    /// Reads the header alone, so that the first lookup does not wait for checks that the build
    /// has made.
    pub(crate) fn unverified(bytes: Cow<'static, [u8]>) -> Result<Self, Damage> {
        let envelope::Prefix { version, checksum, .. } = envelope::GRID.prefix(&bytes)?;
        let (header, body): (Header, _) = decode(&bytes[envelope::PREFIX..])?;
        let (body_version, body) = match (version, body) {
            (1 | 2, _) => (version, body),
            (_, [mark @ (1 | 2), body @ ..]) => (u32::from(*mark), body),
            _ => return Err(Damage::Contents("its body is of neither version 1 nor 2".into())),
        };
        let expected = header.layout.values(&header.levels).map_err(Damage::Contents)?;
        let count = header.levels.count;
        let packing = match header.form() {
            _ if body_version == 1 && body.len() as u64 == 4 * expected => Ok(Packing::Words),
            _ if body_version == 1 => Err(format!(
                "its axes need {expected} values, and {} bytes follow them",
                body.len()
            )),
            Form::Curves { .. } => {
                Packed::new(expected / count as u64, count, body).map(Packing::Rows)
            }
            Form::Surface { failures, shape } => {
                LowRank::new(&header.layout, failures.count(), shape, body).map(Packing::Factors)
            }
        };
        let (packing, reach) = (packing.map_err(Damage::Contents)?, header.levels.reach());
        let (start, step) = (bytes.len() - body.len(), 2.0 * reach / (count - 1) as f64);
        Ok(Self { header, version, checksum, bytes, start, reach, step, packing })
    }

    /// Every value of a grid, in the order stored. A compressed grid gives none.
    pub fn values(&self) -> impl Iterator<Item = f32> {
        let words = if self.is_compressed() { &[] } else { self.body().as_chunks().0 };
        words.iter().map(|&word| f32::from_le_bytes(word))
    }

    /// What a surface holds over angle and level, at a node of r and a node of n. Curves give nothing.
    pub fn plane(&self, slab: usize, censoring: usize) -> Vec<f64> {
        let Form::Surface { shape, .. } = self.header.form() else { return Vec::new() };
        let Packing::Factors(low_rank) = &self.packing else {
            let start = slab * shape.slab() + censoring * shape.plane();
            return (start..start + shape.plane()).map(|i| self.word(i)).collect();
        };
        let design = Reduced::new(low_rank, self.body(), &Span::on(slab), &Span::on(censoring));
        let value = |at: usize| {
            let (angle, level) = (at / shape.levels, at % shape.levels);
            let start = level.min(shape.levels - ORDER);
            design.window(low_rank, self.body(), angle as f64, start)[level - start]
        };
        (0..shape.plane()).map(value).collect()
    }
}

/// The grid files in a folder, in order. There is at least one.
///
/// A name that starts with a dot is passed over: macOS leaves `._NAME.grid` beside a copy.
pub fn grid_paths(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let entries = std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = entries.collect::<io::Result<Vec<PathBuf>>>()?;
    paths.retain(|path| {
        path.extension().is_some_and(|extension| extension == "grid")
            && path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"."))
    });
    paths.sort();
    if paths.is_empty() { Err(io::Error::other("it holds no .grid file")) } else { Ok(paths) }
}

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

/// Names a set of grids: its newest format version, then a checksum of them all.
pub fn version_of(grids: &[Grid]) -> String {
    let checksums: Vec<[u8; 4]> = grids.iter().map(|grid| grid.checksum().to_le_bytes()).collect();
    let format = grids.iter().map(Grid::version).max().unwrap_or(1);
    format!("{format}-{:08x}", crc32fast::hash(checksums.as_flattened()))
}
