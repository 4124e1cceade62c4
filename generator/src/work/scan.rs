//! Reads a folder of work files, opening only those that a shard may need.
//!
//! A file's name says which shard of which workload wrote it, and so which blocks it can hold. For
//! files of an earlier spec or release, and to narrow down those of a large shard, there is the
//! [`Catalog`].

use super::catalog::Catalog;
use super::division::Division;
use super::file::{self, Fault, Index, Name, Stretch};
use super::nfs;
use super::shard::Shard;
use super::workload::Workload;
use anyhow::{Context, Result, bail};
use std::collections::HashMap;
use std::fs::File;
use std::io::ErrorKind;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;
use weibull_engine::KERNEL_VERSION;
use weibull_lookup::internal::envelope::Damage;

/// A stretch of blocks, and where it is.
pub(super) struct Place {
    pub(super) path: Arc<Path>,
    pub(super) offset: u64,
    pub(super) stretch: Stretch,
}

#[derive(Default)]
pub(super) struct Scan {
    /// The stretches that the shard needs, checked.
    pub(super) places: Vec<Place>,
    /// Files that cannot be used, and why.
    pub(super) damaged: Vec<(PathBuf, String)>,
    pub(super) foreign: Vec<(PathBuf, String)>,
    /// When each opened file was written, and among how many shards.
    pub(super) written: Vec<(SystemTime, u64)>,
    pub(super) catalog: Catalog,
    /// Whether a file was opened for nothing, which the catalog can spare the next shard.
    pub(super) opened_in_vain: bool,
}

impl Scan {
    pub(super) fn new(workload: &Workload, folder: &Path, shard: Shard) -> Result<Self> {
        let (files, mut needs) = (work_files(folder)?, Needs::new(workload, shard));
        let mut scan = Self::default();
        if shard != Shard::WHOLE {
            scan.catalog = Catalog::read(folder, &files);
        }
        for path in files {
            let is_useless = |index| needs.why_foreign(index).is_none() && !needs.any_of(index);
            if scan.catalog.get(&path).is_some_and(is_useless) || needs.rules_out(&path) {
                continue;
            }
            match nfs::retry(|| scan.add(&path, &needs)) {
                Ok(()) => {}
                // Another process has set it aside.
                Err(Fault::Io(error)) if error.kind() == ErrorKind::NotFound => {}
                Err(Fault::Io(error)) => bail!("cannot read {}: {error}", path.display()),
                Err(Fault::Damage(newer @ Damage::Version { found: 1.., .. })) => {
                    scan.foreign.push((path, newer.to_string()));
                }
                Err(Fault::Damage(damage)) => scan.damaged.push((path, damage.to_string())),
            }
        }
        Ok(scan)
    }

    /// Takes all that is needed of a file or, on a fault, none of it.
    fn add(&mut self, path: &Path, needs: &Needs<'_>) -> Result<(), Fault> {
        let mut file = File::open(path)?;
        if let (Ok(time), Some(name)) = (file.metadata()?.modified(), Name::of(path)) {
            self.written.push((time, name.shard.count));
        }
        let (index, mut offset) = file::read_index(&mut file)?;
        if let Some(reason) = needs.why_foreign(&index) {
            self.foreign.push((path.to_owned(), reason));
            return Ok(());
        }
        let (shared, mut found): (Arc<Path>, _) = (path.into(), Vec::new());
        for stretch in &index.stretches {
            if needs.some_of(stretch) {
                file::read_stretch(&mut file, offset, stretch)?;
                found.push(Place { path: Arc::clone(&shared), offset, stretch: stretch.clone() });
            }
            offset += stretch.length;
        }
        self.opened_in_vain |= found.is_empty();
        self.places.append(&mut found);
        self.catalog.insert(path, index);
        Ok(())
    }
}

/// What one shard is looking for.
struct Needs<'a> {
    workload: &'a Workload,
    shard: Shard,
    /// By cell name, for every cell.
    blocks: HashMap<&'a str, Vec<Range<u64>>>,
    /// By number of shards.
    divisions: HashMap<u64, Division<'a>>,
}

impl<'a> Needs<'a> {
    fn new(workload: &'a Workload, shard: Shard) -> Self {
        let mut blocks: HashMap<_, _> =
            workload.cells.iter().map(|cell| (&*cell.name, Vec::new())).collect();
        let division = Division::new(workload, shard.count);
        for (cell, range) in division.share(shard.index) {
            blocks.entry(&cell.name).or_default().push(range);
        }
        Self { workload, shard, blocks, divisions: HashMap::from([(shard.count, division)]) }
    }

    /// Whether the file's name shows that it has nothing for this shard.
    fn rules_out(&mut self, path: &Path) -> bool {
        let name = Name::of(path).filter(|name| name.workload == Some(self.workload.fingerprint));
        let Some(Name { shard: writer, .. }) = name.filter(|_| self.shard != Shard::WHOLE) else {
            return false;
        };
        let (workload, count) = (self.workload, writer.count);
        self.divisions.entry(count).or_insert_with(|| Division::new(workload, count));
        let (ours, theirs) = (&self.divisions[&self.shard.count], &self.divisions[&count]);
        !ours.overlaps(self.shard.index, theirs, writer.index)
    }

    fn any_of(&self, index: &Index) -> bool {
        index.stretches.iter().any(|stretch| self.some_of(stretch))
    }

    fn some_of(&self, stretch: &Stretch) -> bool {
        let end = stretch.first.saturating_add(stretch.count);
        let mut spans = self.blocks.get(&*stretch.cell).into_iter().flatten();
        spans.any(|span| stretch.first < span.end && end > span.start)
    }

    fn why_foreign(&self, index: &Index) -> Option<String> {
        let (Index { kernel, seed, stretches }, ours) = (index, self.workload.seed);
        if *kernel != KERNEL_VERSION {
            return Some(format!(
                "it is from kernel version {kernel}, and this is {KERNEL_VERSION}"
            ));
        }
        if *seed != ours {
            return Some(format!(
                "it is from another spec, with the seed {seed} in place of {ours}"
            ));
        }
        let stranger =
            stretches.iter().find(|stretch| !self.blocks.contains_key(&*stretch.cell))?;
        Some(format!("it is from another spec, with the cell `{}`", stranger.cell))
    }
}

fn work_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let list = || std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect();
    let mut paths: Vec<PathBuf> = match nfs::retry::<_, std::io::Error>(list) {
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        other => other.with_context(|| format!("cannot read {}", folder.display()))?,
    };
    paths.retain(|path| {
        // macOS leaves a `._` file beside each one that it copies.
        let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes()[0] == b'.');
        !is_hidden && path.extension().is_some_and(|extension| extension == file::EXTENSION)
    });
    paths.sort();
    // A listing that is taken while the folder changes may repeat a name.
    paths.dedup();
    Ok(paths)
}
