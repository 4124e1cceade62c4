//! The work file, as `docs/format.md` describes it: an index in an envelope, then its stretches.
//!
//! A file never changes once written. Its name holds its shard and its checksum, so files from
//! different folders can be copied together, and two writers of one name write the same bytes.

use super::nfs::MaybeStale;
use super::shard::Shard;
use super::workload::Workload;
use crate::atomic;
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use weibull_engine::KERNEL_VERSION;
use weibull_lookup::internal::envelope::{Damage, Envelope, PREFIX};
use weibull_lookup::internal::{decode, encode};

const WORK: Envelope = Envelope { magic: *b"WEIBWORK", version: 1 };

pub(super) const EXTENSION: &str = "work";

/// No index or stretch that is written comes near this many bytes.
const MOST_BYTES: u64 = 1 << 30;

/// What a work file holds.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Index {
    pub(super) kernel: u32,
    pub(super) seed: u64,
    pub(super) stretches: Vec<Stretch>,
}

/// Consecutive blocks of one cell. Their parts follow one another in the file.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Stretch {
    pub(super) cell: String,
    /// The cell's replicates at the time, which fix the size of its last block.
    pub(super) replicates: u64,
    pub(super) first: u64,
    pub(super) count: u64,
    pub(super) length: u64,
    pub(super) checksum: u32,
}

/// Why a work file cannot be read.
#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error(transparent)]
    Damage(#[from] Damage),
}

impl MaybeStale for Fault {
    fn is_stale(&self) -> bool {
        matches!(self, Self::Io(error) if error.is_stale())
    }
}

/// Writes a work file in `folder`. `bodies` are the bytes of the `stretches`.
pub(super) fn write(
    folder: &Path,
    shard: Shard,
    workload: &Workload,
    stretches: Vec<Stretch>,
    bodies: &[u8],
) -> anyhow::Result<()> {
    let (seed, fingerprint) = (workload.seed, workload.fingerprint);
    let index = encode(&Index { kernel: KERNEL_VERSION, seed, stretches })?;
    let (Shard { index: i, count }, checksum) = (shard, crc32fast::hash(&index));
    let name = format!("shard-{i}-of-{count}-{checksum:08x}.{fingerprint:08x}.{EXTENSION}");
    atomic::write(&folder.join(name), &[&WORK.seal(&index), bodies])
}

/// What a file's name says of its writer.
pub(super) struct Name {
    pub(super) shard: Shard,
    /// The workload's fingerprint. A name may lack it.
    pub(super) workload: Option<u32>,
}

impl Name {
    /// Nothing, if the file has been renamed.
    pub(super) fn of(path: &Path) -> Option<Self> {
        let words: Vec<_> = path.file_stem()?.to_str()?.split('-').collect();
        let ["shard", index, "of", count, sums] = words[..] else { return None };
        let workload = sums.split_once('.').and_then(|(_, hex)| u32::from_str_radix(hex, 16).ok());
        Some(Self { shard: format!("{index}/{count}").parse().ok()?, workload })
    }
}

/// The shard that wrote a file, unless the file has been renamed.
pub(super) fn shard_of(path: &Path) -> Option<Shard> {
    Some(Name::of(path)?.shard)
}

/// Reads a file's index, and where its first stretch starts. The stretches are not checked.
pub(super) fn read_index(file: &mut File) -> Result<(Index, u64), Fault> {
    let (found, mut bytes) = (file.metadata()?.len(), Vec::new());
    file.take(PREFIX as u64).read_to_end(&mut bytes)?;
    let start = WORK.prefix(&bytes)?.length;
    file.take(start.min(MOST_BYTES).saturating_sub(PREFIX as u64)).read_to_end(&mut bytes)?;
    let (index, _): (Index, _) = decode(WORK.open(&bytes)?)?;
    let expected =
        index.stretches.iter().fold(start, |sum, stretch| sum.saturating_add(stretch.length));
    if found == expected {
        Ok((index, start))
    } else {
        Err(Damage::Length { found, expected }.into())
    }
}

/// Reads and checks the stretch that starts at `offset`.
pub(super) fn read_stretch(
    file: &mut File,
    offset: u64,
    stretch: &Stretch,
) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::with_capacity(stretch.length.min(MOST_BYTES) as usize);
    file.seek(SeekFrom::Start(offset))?;
    file.take(stretch.length.min(MOST_BYTES)).read_to_end(&mut bytes)?;
    if crc32fast::hash(&bytes) == stretch.checksum {
        Ok(bytes)
    } else {
        Err(Damage::Checksum.into())
    }
}
