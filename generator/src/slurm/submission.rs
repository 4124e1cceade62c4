//! The last run that was submitted for a folder, as its user thinks of it.
//!
//! Slurm soon forgets a job that has ended, and not every site keeps accounts. So a task that has
//! left the queue is judged by its work: it is done if its shard is, and otherwise it failed.

use super::cluster::{self, Queued};
use super::scripts::Scripts;
use crate::console;
use crate::work::{Shard, Store, Workload};
use anyhow::Result;
use std::collections::HashMap;
use std::io::{Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// How much of a log's end is shown.
const LOG_LINES: usize = 8;
const LOG_BYTES: u64 = 4096;

pub struct Submission {
    logs: PathBuf,
    time: SystemTime,
    pub shards: u64,
    /// The nominal cost of the work that was then left.
    cost: u128,
    tasks: Vec<Task>,
    merge: Option<u64>,
    queue: Result<Queue>,
}

/// By job and task, those that have not ended, with Slurm's reason if they wait.
type Queue = HashMap<(u64, Option<u64>), Option<String>>;

struct Task {
    job: u64,
    number: u64,
    shard: u64,
}

impl Submission {
    /// Reads the record of `out`, if it is of this workload, and asks Slurm about its jobs. Do this
    /// before scanning the work, or a task that ends in between seems to have failed.
    pub fn read(workload: &Workload, out: &Path) -> Option<Self> {
        let folder = out.join(Scripts::FOLDER);
        let path = folder.join(Scripts::RECORD);
        let (text, time) = (std::fs::read_to_string(&path).ok()?, path.metadata().ok()?.modified());
        let (mut run, mut cluster, mut tasks, mut merge) = (None, None, Vec::new(), None);
        let mut jobs = Vec::new();
        for line in text.lines() {
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["run", fingerprint, shards, cost]
                    if fingerprint.parse() == Ok(workload.fingerprint) =>
                {
                    run = Some((Shard::parse_count(shards).ok()?, cost.parse().ok()?));
                }
                ["cluster", name] => cluster = Some(name),
                ["array", job, offset, numbers] => {
                    let (job, offset): (_, u32) = (job.parse().ok()?, offset.parse().ok()?);
                    jobs.push(job);
                    for range in numbers.split(',') {
                        let (first, last) = range.split_once('-').unwrap_or((range, range));
                        let numbers = first.parse().ok()?..=Shard::MOST.min(last.parse().ok()?);
                        let task = |number| Task { job, number, shard: u64::from(offset) + number };
                        tasks.extend(numbers.map(task));
                    }
                }
                ["merge", job] => merge = Some(job.parse().ok()?),
                _ => return None,
            }
        }
        jobs.extend(merge);
        let (shards, cost) = run.filter(|_| !jobs.is_empty())?;
        let entry = |Queued { job, task, waiting }| ((job, task), waiting);
        let queue = cluster::queue(cluster, &jobs).map(|all| all.into_iter().map(entry).collect());
        let logs = folder.join(Scripts::LOGS);
        Some(Self { logs, time: time.ok()?, shards, cost, tasks, merge, queue })
    }

    /// How many of its tasks and jobs are waiting or running.
    pub fn queued(&self) -> usize {
        self.queue.as_ref().map_or(0, HashMap::len)
    }

    /// A few lines on the tasks, the time left, the merge and the first failure.
    pub fn report(&self, store: &Store<'_>, is_merged: bool) -> Vec<String> {
        let queue = match &self.queue {
            Ok(queue) => queue,
            Err(error) => {
                return vec![format!(
                    "The run was submitted, but Slurm cannot be asked about it: {error}"
                )];
            }
        };
        let unfinished = store.unfinished(self.shards);
        let (mut reasons, mut running, mut failed) = (Vec::new(), 0, Vec::new());
        for task in &self.tasks {
            match queue.get(&(task.job, Some(task.number))) {
                Some(Some(reason)) => reasons.push(reason.as_str()),
                Some(None) => running += 1,
                None if unfinished.binary_search(&task.shard).is_ok() => failed.push(task),
                None => {}
            }
        }
        let waiting = reasons.len();
        let done = self.tasks.len() - waiting - running - failed.len();
        let mut lines = vec![format!(
            "Tasks: {waiting} waiting, {running} running, {} failed, {done} done.",
            failed.len()
        )];
        reasons.sort_unstable();
        reasons.dedup();
        if running > 0 {
            lines.push(self.seconds_left(store).map_or_else(
                || "Time left: not known until more work is saved.".into(),
                |left| {
                    format!(
                        "Time left: about {} at the pace so far, and then the merge.",
                        console::duration(left)
                    )
                },
            ));
        } else if waiting > 0 {
            lines.push(format!(
                "Time left: not known while all tasks wait ({}).",
                reasons.join(", ")
            ));
        }

        let merge = self.merge.map(|job| (job, queue.get(&(job, None))));
        let state = match merge {
            Some((_, Some(None))) => "running",
            Some((_, Some(Some(_)))) | None if failed.is_empty() && !queue.is_empty() => "waiting",
            _ if is_merged => "done",
            _ if !failed.is_empty() => "will not run",
            _ => "failed",
        };
        lines.push(format!("Merge: {state}."));

        let log = |task: &Task| self.logs.join(format!("shard-{}_{}.log", task.job, task.number));
        // A task that was cancelled before it started has no log, and comes last.
        let ended = |task: &Task| log(task).metadata().and_then(|file| file.modified()).ok();
        if let Some(first) = failed.iter().min_by_key(|task| (ended(task).is_none(), ended(task))) {
            let Task { job, number, shard } = first;
            let name = format!("shard {shard}/{}, job {job}_{number}", self.shards);
            lines.push(format!("First failure: {name}. {}", quoted(&log(first))));
        } else if let ("failed", Some((job, _))) = (state, merge) {
            let log = self.logs.join(format!("merge-{job}.log"));
            lines.push(format!("First failure: the merge, job {job}. {}", quoted(&log)));
        }
        if !failed.is_empty() || state == "failed" {
            lines.push(
                "When the queue is empty, submit again: only the missing work is done.".into(),
            );
        }
        lines
    }

    /// By the work that was saved between this run's first file and its last.
    fn seconds_left(&self, store: &Store<'_>) -> Option<f64> {
        let times = || store.times().filter(|&time| time >= self.time);
        let span = times().max()?.duration_since(times().min()?).ok()?.as_secs_f64();
        let left = store.cost_left();
        let done = self.cost.checked_sub(left).filter(|&done| done > 0 && span > 0.0)?;
        Some(span * left as f64 / done as f64)
    }
}

fn quoted(log: &Path) -> String {
    let read = || {
        let (mut file, mut bytes) = (std::fs::File::open(log)?, Vec::new());
        file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(LOG_BYTES)))?;
        file.read_to_end(&mut bytes)?;
        std::io::Result::Ok(String::from_utf8_lossy(&bytes).into_owned())
    };
    let Ok(text) = read() else {
        return format!("It never started, or its log is not {}.", log.display());
    };
    let lines: Vec<&str> = text.lines().collect();
    let last = &lines[lines.len().saturating_sub(LOG_LINES)..];
    format!("Its log, {}, ends:\n    {}", log.display(), last.join("\n    "))
}
