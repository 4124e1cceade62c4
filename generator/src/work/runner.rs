//! Does the missing blocks of a shard, and saves them as it goes.

use super::file::{self, Stretch};
use super::progress::Progress;
use super::shard::Shard;
use super::signals::Deferral;
use super::store::Store;
use super::workload::{Cell, Workload};
use crate::{atomic, console};
use anyhow::{Result, anyhow, bail};
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, mpsc};
use std::time::{Duration, Instant};

/// The first wait between saves. Waits grow fourfold up to the longest, which bounds what a crash loses.
const FIRST_WAIT: Duration = Duration::from_millis(250);
const LONGEST_WAIT: Duration = Duration::from_secs(30);

/// Unsaved bytes that force a save, which bounds the memory of both a run and a merge.
const MOST_UNSAVED: usize = 4 << 20;

/// Does what the folder `out` lacks of `shard`, on rayon's threads. A process may do this once.
///
/// # Errors
/// If the folder holds foreign work, if a write fails, or after saving on a signal.
pub fn run(workload: &Workload, out: &Path, shard: Shard) -> Result<()> {
    let store = Store::scan(workload, out, shard)?;
    store.check_ownership()?;
    let folder = Store::folder(out);
    atomic::prepare(&folder)?;
    set_aside(&store.scan.damaged, shard);
    if store.scan.opened_in_vain {
        store.write_catalog();
    }

    let task = if shard == Shard::WHOLE {
        "simulating".into()
    } else {
        format!("simulating shard {shard}")
    };
    let share = workload.share(shard);
    let missing = store.missing(&share);
    let [cost, whole] = [&missing, &share]
        .map(|list| list.iter().map(|(cell, blocks)| cell.cost_of(blocks)).sum::<u128>());
    if cost == 0 {
        console::log(&format!("{task}: nothing is left to do"));
        return Ok(());
    }
    let deferral = Deferral::begin()?;
    let reused = 100.0 * (1.0 - cost as f64 / whole as f64);
    let threads = rayon::current_num_threads();
    console::log(&format!("{task}: {reused:.1}% already done, {threads} thread(s)"));

    let progress = Progress::new(&task, cost as f64);
    let mut unsaved = Unsaved::new(&folder, shard, workload, &missing);
    let outcome = simulate(&missing, &deferral, &progress, &mut unsaved);
    let stopped = deferral.end();
    outcome.map_err(|error| {
        anyhow!("{error:#}\nhelp: saved work is kept, and the same command resumes")
    })?;
    if stopped {
        bail!("stopped by a signal\nhelp: the work so far is saved, and the same command resumes");
    }
    progress.finish();
    Ok(())
}

/// Renames the damaged files that this shard answers for, so that they are reported once.
fn set_aside(damaged: &[(PathBuf, String)], shard: Shard) {
    for (path, reason) in damaged {
        if shard == Shard::WHOLE || file::shard_of(path) == Some(shard) {
            console::log(&format!("note: redoing the damaged {}: {reason}", path.display()));
            // If this fails, every scan still leaves the file out.
            let _ = std::fs::rename(path, path.with_extension("damaged"));
        }
    }
}

fn simulate(
    missing: &[(&Cell, Range<u64>)],
    deferral: &Deferral,
    progress: &Progress,
    unsaved: &mut Unsaved<'_>,
) -> Result<()> {
    // A cell's job is made by the first thread that needs it, and dropped after its last block.
    let queue = Mutex::new(missing.iter().enumerate().flat_map(|(gap, (_, blocks))| {
        let runner = Arc::new(OnceLock::new());
        blocks.clone().map(move |index| (gap, index, Arc::clone(&runner)))
    }));
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    // The slack keeps the threads busy through a slow sync.
    let (sender, receiver) = mpsc::sync_channel(16 * rayon::current_num_threads());
    rayon::in_place_scope(|scope| {
        scope.spawn_broadcast(move |_, _| {
            while !deferral.is_stopping()
                && let Some((gap, index, runner)) = next()
            {
                let cell = missing[gap].0;
                let part = runner.get_or_init(&cell.start)(cell.schedule().block(index));
                if sender.send((gap, index, part)).is_err() {
                    return;
                }
            }
        });
        for (gap, index, part) in receiver {
            unsaved.add(gap, index, part?)?;
            progress.advance(missing[gap].0.cost_of(&(index..index + 1)) as f64);
        }
        unsaved.save()
    })
}

/// Finished blocks that are not yet on disk.
struct Unsaved<'a> {
    folder: &'a Path,
    shard: Shard,
    workload: &'a Workload,
    missing: &'a [(&'a Cell, Range<u64>)],
    /// By place in `missing`, and block.
    parts: BTreeMap<(usize, u64), Vec<u8>>,
    bytes: usize,
    saved: Instant,
    wait: Duration,
}

impl<'a> Unsaved<'a> {
    fn new(
        folder: &'a Path,
        shard: Shard,
        workload: &'a Workload,
        missing: &'a [(&Cell, Range<u64>)],
    ) -> Self {
        let (parts, saved) = (BTreeMap::new(), Instant::now());
        Self { folder, shard, workload, missing, parts, bytes: 0, saved, wait: FIRST_WAIT }
    }

    fn add(&mut self, gap: usize, index: u64, part: Vec<u8>) -> Result<()> {
        self.bytes += part.len();
        self.parts.insert((gap, index), part);
        if self.bytes >= MOST_UNSAVED || self.saved.elapsed() >= self.wait {
            self.save()?;
            (self.saved, self.wait) = (Instant::now(), LONGEST_WAIT.min(4 * self.wait));
        }
        Ok(())
    }

    fn save(&mut self) -> Result<()> {
        let parts: Vec<_> = std::mem::take(&mut self.parts).into_iter().collect();
        let (mut stretches, mut bodies) = (Vec::new(), Vec::with_capacity(self.bytes));
        self.bytes = 0;
        for run in parts.chunk_by(|((gap, index), _), (next, _)| (*gap, index + 1) == *next) {
            let ((gap, first), start) = (run[0].0, bodies.len());
            run.iter().for_each(|(_, part)| bodies.extend_from_slice(part));
            let cell = self.missing[gap].0;
            stretches.push(Stretch {
                cell: cell.name.clone(),
                replicates: cell.schedule().replicates(),
                first,
                count: run.len() as u64,
                length: (bodies.len() - start) as u64,
                checksum: crc32fast::hash(&bodies[start..]),
            });
        }
        if stretches.is_empty() {
            return Ok(());
        }
        file::write(self.folder, self.shard, self.workload, stretches, &bodies)
    }
}
