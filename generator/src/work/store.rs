//! The finished blocks in a folder. Only their places are held in memory.

use super::division::Division;
use super::file::{self, Fault, Index, Stretch};
use super::shard::Shard;
use super::workload::{Cell, Workload};
use crate::console;
use anyhow::{Context, Result, bail, ensure};
use serde::de::DeserializeOwned;
use std::collections::HashMap;
use std::fs::File;
use std::io::ErrorKind;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use weibull_engine::{Job, KERNEL_VERSION};
use weibull_lookup::internal::decode;
use weibull_lookup::internal::envelope::Damage;

/// Missing shards past this many share one line.
const MOST_LISTED: usize = 20;

/// A shard's blocks, by cell name.
type Needed<'a> = HashMap<&'a str, Vec<Range<u64>>>;

/// A stretch of blocks, and where it is.
struct Place {
    path: Arc<Path>,
    offset: u64,
    stretch: Stretch,
}

impl Place {
    /// The blocks that serve `cell`. The last block under other replicates has another size.
    fn usable(&self, cell: &Cell) -> Range<u64> {
        let (now, then) = (cell.schedule(), cell.schedule_for(self.stretch.replicates));
        let first = self.stretch.first;
        let end = first.saturating_add(self.stretch.count).min(now.blocks()).min(then.blocks());
        first..end - u64::from(end > first && now.block(end - 1) != then.block(end - 1))
    }
}

/// What a folder holds of a workload.
pub struct Store<'a> {
    workload: &'a Workload,
    /// By cell name, in the order of their first blocks.
    places: HashMap<&'a str, Vec<Place>>,
    /// Files that cannot be used, and why.
    pub(super) damaged: Vec<(PathBuf, String)>,
    foreign: Vec<(PathBuf, String)>,
    /// How many shards there were when the newest file was written.
    shards: u64,
}

impl<'a> Store<'a> {
    /// Where the work files of the output folder `out` are.
    pub fn folder(out: &Path) -> PathBuf {
        out.join("work")
    }

    /// Reads every file's index, and checks the stretches that `shard` needs.
    pub fn scan(workload: &'a Workload, out: &Path, shard: Shard) -> Result<Self> {
        let places = workload.cells.iter().map(|cell| (&*cell.name, Vec::new())).collect();
        let mut store = Self { workload, places, damaged: vec![], foreign: vec![], shards: 1 };
        let mut needed: Needed<'_> = HashMap::new();
        for (cell, blocks) in workload.share(shard) {
            needed.entry(&cell.name).or_default().push(blocks);
        }
        let mut newest = None;
        for path in work_files(&Self::folder(out))? {
            let written = path.metadata().and_then(|metadata| metadata.modified()).ok();
            newest = newest.max(file::shard_of(&path).map(|shard| (written, shard.count)));
            match store.add(&path, &needed) {
                Ok(()) => {}
                // Another process has set it aside.
                Err(Fault::Io(error)) if error.kind() == ErrorKind::NotFound => {}
                Err(Fault::Io(error)) => bail!("cannot read {}: {error}", path.display()),
                Err(Fault::Damage(newer @ Damage::Version { found: 1.., .. })) => {
                    store.foreign.push((path, newer.to_string()));
                }
                Err(Fault::Damage(damage)) => store.damaged.push((path, damage.to_string())),
            }
        }
        store.places.values_mut().for_each(|places| places.sort_by_key(|at| at.stretch.first));
        store.shards = newest.map_or(1, |(_, count)| count);
        Ok(store)
    }

    /// The store of a folder that holds every block.
    ///
    /// # Errors
    /// Naming each missing, damaged or foreign shard. `shards` is their number, if the user gave it.
    pub fn finished(workload: &'a Workload, out: &Path, shards: Option<u64>) -> Result<Self> {
        let store = Self::scan(workload, out, Shard::WHOLE)?;
        let problems = store.problems(shards).join("\n  ");
        if !store.foreign.is_empty() || !store.unfinished(1).is_empty() {
            bail!(
                "the work in {} is not ready, and nothing was written:\n  {problems}",
                out.display()
            );
        }
        if !problems.is_empty() {
            console::log(&format!("note: other files hold all the work of these:\n  {problems}"));
        }
        Ok(store)
    }

    fn add(&mut self, path: &Path, needed: &Needed<'_>) -> Result<(), Fault> {
        let mut file = File::open(path)?;
        let (index, mut offset) = file::read_index(&mut file)?;
        if let Some(reason) = self.why_foreign(&index) {
            self.foreign.push((path.to_owned(), reason));
            return Ok(());
        }
        let (path, mut found): (Arc<Path>, _) = (path.into(), Vec::new());
        for stretch in index.stretches {
            let (end, length) = (stretch.first.saturating_add(stretch.count), stretch.length);
            let mut spans = needed.get(&*stretch.cell).into_iter().flatten();
            if spans.any(|span| stretch.first < span.end && end > span.start) {
                file::read_stretch(&mut file, offset, &stretch)?;
                found.push(Place { path: Arc::clone(&path), offset, stretch });
            }
            offset += length;
        }
        for place in found {
            if let Some(places) = self.places.get_mut(&*place.stretch.cell) {
                places.push(place);
            }
        }
        Ok(())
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
            stretches.iter().find(|stretch| !self.places.contains_key(&*stretch.cell))?;
        Some(format!("it is from another spec, with the cell `{}`", stranger.cell))
    }

    /// Refuses a folder that holds other work.
    pub fn check_ownership(&self) -> Result<()> {
        let Some((path, reason)) = self.foreign.first() else { return Ok(()) };
        bail!(
            "the folder holds {} file(s) of foreign work, such as {}: {reason}\n\
             help: choose another --out, or move those files away",
            self.foreign.len(),
            path.display()
        )
    }

    /// The blocks of a shard's `share` that are not done. The scan must have been for that shard, or
    /// for the whole.
    pub fn missing(&self, share: &[(&'a Cell, Range<u64>)]) -> Vec<(&'a Cell, Range<u64>)> {
        let gaps = |&(cell, ref blocks): &(&'a Cell, Range<u64>)| {
            self.gaps(cell, blocks.clone()).into_iter().map(move |gap| (cell, gap))
        };
        share.iter().flat_map(gaps).collect()
    }

    /// Those of a cell's `blocks` that are not done.
    pub fn gaps(&self, cell: &Cell, blocks: Range<u64>) -> Vec<Range<u64>> {
        let (mut gaps, mut next) = (Vec::new(), blocks.start);
        let done = self.places_of(cell).iter().map(|place| place.usable(cell));
        for done in done.filter(|done| !done.is_empty()) {
            gaps.push(next..done.start.min(blocks.end));
            next = next.max(done.end);
        }
        gaps.push(next..blocks.end);
        gaps.retain(|gap| !gap.is_empty());
        gaps
    }

    /// Which of `count` shards have blocks to do.
    pub fn unfinished(&self, count: u64) -> Vec<u64> {
        let division = Division::new(self.workload, count);
        (0..count).filter(|&index| !self.missing(&division.share(index)).is_empty()).collect()
    }

    /// A line for each foreign file, damaged file and unfinished shard, with its remedy.
    pub fn problems(&self, shards: Option<u64>) -> Vec<String> {
        let (count, command) = (shards.unwrap_or(self.shards), &self.workload.command);
        let describe = |kind: &str, (path, reason): &(PathBuf, String), remedy: &str| {
            let shard = file::shard_of(path).map(|shard| format!(" of shard {shard}"));
            let shard = shard.unwrap_or_default();
            format!("{kind} file{shard}: {}: {reason}; {remedy}", path.display())
        };
        let mut lines: Vec<String> =
            self.foreign.iter().map(|file| describe("foreign", file, "move it away")).collect();
        lines.extend(self.damaged.iter().map(|file| describe("damaged", file, "it is not used")));
        match &self.unfinished(count)[..] {
            [_] if count == 1 => lines.push(format!("work is missing; do it with: {command}")),
            many if many.len() > MOST_LISTED => lines.push(format!(
                "shards {} of {count} are missing or unfinished; redo each with: {command} --shard I/{count}",
                console::ranges(many)
            )),
            few => lines.extend(few.iter().map(|index| {
                format!("shard {index}/{count} is missing or unfinished; redo it with: {command} --shard {index}/{count}")
            })),
        }
        lines
    }

    /// Merges all the blocks of `cell`, whose job is `job`, in order. `accepts` checks a part's shape.
    pub fn total<J: Job<Part: DeserializeOwned>>(
        &self,
        cell: &Cell,
        job: &J,
        accepts: impl Fn(&J::Part) -> bool,
    ) -> Result<J::Total> {
        let (schedule, mut total, mut next) = (cell.schedule(), job.empty(), 0);
        for place in self.places_of(cell) {
            let usable = place.usable(cell);
            if !usable.contains(&next) {
                continue;
            }
            let mut merge = || {
                let mut file = File::open(&place.path)?;
                let mut rest = &file::read_stretch(&mut file, place.offset, &place.stretch)?[..];
                for index in usable.clone() {
                    let part;
                    (part, rest) = decode(rest)?;
                    ensure!(accepts(&part), "a block of `{}` has the wrong shape", cell.name);
                    if index >= next {
                        job.merge(&mut total, schedule.block(index), &part);
                    }
                }
                Ok(())
            };
            merge().with_context(|| format!("cannot use {}", place.path.display()))?;
            next = usable.end;
        }
        ensure!(next == schedule.blocks(), "block {next} of `{}` is missing", cell.name);
        Ok(total)
    }

    fn places_of(&self, cell: &Cell) -> &[Place] {
        self.places.get(&*cell.name).map_or(&[], Vec::as_slice)
    }
}

fn work_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let listing = std::fs::read_dir(folder)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = match listing {
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        other => other.with_context(|| format!("cannot read {}", folder.display()))?,
    };
    paths.retain(|path| path.extension().is_some_and(|extension| extension == file::EXTENSION));
    paths.sort();
    Ok(paths)
}
