//! Questions to Slurm, through its commands.

use super::options::Options;
use anyhow::{Result, anyhow, bail};
use std::process::{Command, Stdio};

/// Slurm's default `MaxArraySize`.
const DEFAULT_MAX_ARRAY: u64 = 1001;

/// A job that stands for ours, to ask how many would be taken. It is never run.
const TRIAL: [&str; 3] = ["--test-only", "--nodes=1", "--wrap=true"];

pub struct Cluster<'a> {
    options: &'a Options,
    /// What `scontrol show config` printed, if there is a Slurm to ask.
    config: Option<String>,
}

impl<'a> Cluster<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            config: ask("scontrol", options.cluster.as_deref(), &["show", "config"]).ok(),
        }
    }

    /// The most tasks in an array whose numbers start from 0.
    pub fn max_array(&self) -> u64 {
        let tasks = self.setting("SchedulerParameters").and_then(|list| {
            let list = list.to_ascii_lowercase();
            list.split(',')
                .find_map(|item| item.trim().strip_prefix("max_array_tasks=")?.parse().ok())
        });
        let size = self.setting("MaxArraySize").and_then(|size| size.parse().ok());
        size.unwrap_or(DEFAULT_MAX_ARRAY).min(tasks.unwrap_or(u64::MAX))
    }

    /// How many of `wanted` jobs the cluster would take now, and what stops it from taking more.
    ///
    /// Limits on users, accounts and qualities of service combine in ways that only Slurm knows, so
    /// it is asked about trial arrays. They cannot show a limit above `max_array`.
    pub fn room(&self, wanted: u64, max_array: u64) -> Option<(u64, String)> {
        let most: u64 = self.setting("MaxJobCount")?.parse().ok()?;
        // Jobs that ended less than MinJobAge ago count too, and Slurm stops one short.
        let listing = ["--all", "--array", "--states=all", "--noheader", "--format=%i"];
        let known = ask("squeue", self.options.cluster.as_deref(), &listing).unwrap_or_default();
        let known = known.lines().filter(|line| !line.starts_with("CLUSTER")).count() as u64;
        let mut limit = (
            most.saturating_sub(known + 1).min(wanted),
            format!("its MaxJobCount is {most}, and it holds {known} jobs"),
        );
        let (mut taken, mut trial) = (0, limit.0.min(max_array));
        while trial > taken {
            match self.refusal(trial) {
                Some(cause) => limit = (trial - 1, cause),
                None => taken = trial,
            }
            trial = (taken + limit.0.min(max_array)).div_ceil(2);
        }
        Some(limit)
    }

    /// Why `jobs` would be too many. Any other objection is left for the real submission to report.
    fn refusal(&self, jobs: u64) -> Option<String> {
        let array = format!("--array=0-{}", jobs - 1);
        let options = self.options.all.iter().map(String::as_str);
        // Ours come first, where no option of the user's can take one for its value.
        let words: Vec<_> = TRIAL.into_iter().chain([&*array]).chain(options).collect();
        job_limit(&ask("sbatch", None, &words).err()?.to_string())
    }

    fn setting(&self, name: &str) -> Option<&str> {
        let mut settings = self.config.as_ref()?.lines().filter_map(|line| line.split_once('='));
        Some(settings.find(|(key, _)| key.trim() == name)?.1.trim())
    }
}

/// The limit on jobs that a complaint of sbatch's is about, if it is about one.
pub fn job_limit(complaint: &str) -> Option<String> {
    let limit = complaint.split_whitespace().find(|word| word.contains("SubmitJob"));
    let is_full =
        complaint.contains("temporarily unavailable") || complaint.contains("MaxJobCount");
    limit.or(is_full.then_some("MaxJobCount")).map(|limit| format!("more would pass {limit}"))
}

/// A job, or a task of an array, that has not ended.
pub(super) struct Queued {
    pub(super) job: u64,
    pub(super) task: Option<u64>,
    /// Slurm's reason, if it is not running.
    pub(super) waiting: Option<String>,
}

/// What is left of `jobs` in the queue.
pub(super) fn queue(cluster: Option<&str>, jobs: &[u64]) -> Result<Vec<Queued>> {
    let ids: Vec<String> = jobs.iter().map(u64::to_string).collect();
    let ids = format!("--jobs={}", ids.join(","));
    let words = ["--all", "--array", "--noheader", "--format=%F %K %T %r", &ids];
    let listing = match ask("squeue", cluster, &words) {
        // Slurm forgets a job some minutes after its end.
        Err(error) if error.to_string().contains("Invalid job id") => String::new(),
        other => other?,
    };
    let queued = |line: &str| {
        let [job, task, state, reason] = line.splitn(4, ' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        let is_running = matches!(state, "RUNNING" | "COMPLETING" | "CONFIGURING");
        let waiting = (!is_running).then(|| reason.to_owned());
        Some(Queued { job: job.parse().ok()?, task: task.parse().ok(), waiting })
    };
    Ok(listing.lines().filter_map(queued).collect())
}

/// What a command of Slurm's printed or, as the error, its complaint.
fn ask(program: &str, cluster: Option<&str>, words: &[&str]) -> Result<String> {
    let mut command = Command::new(program);
    command.args(cluster.map(|name| format!("--clusters={name}"))).args(words);
    // A user's defaults for squeue would filter its list.
    for (name, _) in std::env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"SQUEUE_") {
            command.env_remove(name);
        }
    }
    let output = command.env("LC_ALL", "C").stdin(Stdio::null()).output();
    let output = output.map_err(|error| anyhow!("cannot start {program}: {error}"))?;
    if !output.status.success() {
        bail!("{}", String::from_utf8_lossy(&output.stderr).trim());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
