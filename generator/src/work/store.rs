//! The finished blocks in a folder. Only their places are held in memory.

use super::division::Division;
use super::file::{self, Fault};
use super::nfs;
use super::scan::{Place, Scan};
use super::shard::Shard;
use super::workload::{Cell, Workload};
use crate::console;
use anyhow::{Context, Result, bail, ensure};
use serde::de::DeserializeOwned;
use std::collections::HashMap;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};
use weibull_engine::Job;
use weibull_lookup::internal::decode;

/// Missing shards past this many share one line.
const MOST_LISTED: usize = 20;

/// The first pause before looking again for missing work. Pauses double.
const FIRST_PAUSE: Duration = Duration::from_millis(500);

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
    folder: PathBuf,
    /// By cell name, in the order of their first blocks.
    places: HashMap<String, Vec<Place>>,
    /// All else that was found.
    pub(super) scan: Scan,
}

impl<'a> Store<'a> {
    /// Where the work files of the output folder `out` are.
    pub fn folder(out: &Path) -> PathBuf {
        out.join("work")
    }

    /// Finds and checks the stretches that `shard` needs.
    pub fn scan(workload: &'a Workload, out: &Path, shard: Shard) -> Result<Self> {
        let folder = Self::folder(out);
        let mut scan = Scan::new(workload, &folder, shard)?;
        scan.places.sort_by_key(|place| place.stretch.first);
        let mut places: HashMap<_, Vec<_>> = HashMap::new();
        for place in std::mem::take(&mut scan.places) {
            places.entry(place.stretch.cell.clone()).or_default().push(place);
        }
        Ok(Self { workload, folder, places, scan })
    }

    /// Spares later shards the opening of files that this scan has read.
    pub fn write_catalog(&self) {
        self.scan.catalog.write(&self.folder);
    }

    /// The store of a folder that holds every block.
    ///
    /// # Errors
    /// Naming each missing, damaged or foreign shard. `shards` is their number, if the user gave it.
    pub fn finished(workload: &'a Workload, out: &Path, shards: Option<u64>) -> Result<Self> {
        Self::finished_within(workload, out, shards, Duration::ZERO)
    }

    /// As [`Self::finished`], but gives work that is missing the time `wait` to appear.
    pub fn finished_within(
        workload: &'a Workload,
        out: &Path,
        shards: Option<u64>,
        wait: Duration,
    ) -> Result<Self> {
        let (began, mut pause) = (Instant::now(), FIRST_PAUSE);
        let mut store = Self::scan(workload, out, Shard::WHOLE)?;
        while store.scan.foreign.is_empty() && store.cost_left() > 0 && began.elapsed() < wait {
            console::log("note: some work is not to be seen yet; looking again");
            std::thread::sleep(pause.min(wait.saturating_sub(began.elapsed())));
            nfs::refresh(&store.folder);
            (store, pause) = (Self::scan(workload, out, Shard::WHOLE)?, 2 * pause);
        }
        let problems = store.problems(shards).join("\n  ");
        if !store.scan.foreign.is_empty() || store.cost_left() > 0 {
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

    /// Refuses a folder that holds other work.
    pub fn check_ownership(&self) -> Result<()> {
        let Some((path, reason)) = self.scan.foreign.first() else { return Ok(()) };
        bail!(
            "the folder holds {} file(s) of foreign work, such as {}: {reason}\n\
             help: choose another --out, or move those files away",
            self.scan.foreign.len(),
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

    /// The nominal nanoseconds of the blocks that are not done.
    pub fn cost_left(&self) -> u128 {
        let missing = self.missing(&self.workload.share(Shard::WHOLE));
        missing.iter().map(|(cell, blocks)| cell.cost_of(blocks)).sum()
    }

    /// When the files were written.
    pub fn times(&self) -> impl Iterator<Item = SystemTime> {
        self.scan.written.iter().map(|&(time, _)| time)
    }

    /// A line for each foreign or damaged file, with its remedy.
    pub fn bad_files(&self) -> Vec<String> {
        let describe = |kind: &str, (path, reason): &(PathBuf, String), remedy: &str| {
            let shard = file::shard_of(path).map(|shard| format!(" of shard {shard}"));
            let shard = shard.unwrap_or_default();
            format!("{kind} file{shard}: {}: {reason}; {remedy}", path.display())
        };
        let Scan { foreign, damaged, .. } = &self.scan;
        let foreign = foreign.iter().map(|file| describe("foreign", file, "move it away"));
        foreign
            .chain(damaged.iter().map(|file| describe("damaged", file, "it is not used")))
            .collect()
    }

    /// The bad files, and a line for each unfinished shard. By default there are as many shards as
    /// when the newest file was written.
    pub fn problems(&self, shards: Option<u64>) -> Vec<String> {
        let newest = self.scan.written.iter().max().map_or(1, |&(_, count)| count);
        let (count, command) = (shards.unwrap_or(newest), &self.workload.command);
        let mut lines = self.bad_files();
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
                let bytes = nfs::retry::<_, Fault>(|| {
                    file::read_stretch(&mut File::open(&place.path)?, place.offset, &place.stretch)
                })?;
                let mut rest = &bytes[..];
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
