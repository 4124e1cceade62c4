//! `slurm`.

use super::{Storage, Target};
use crate::slurm::{Cluster, Options, Request, Scripts, Submission, job_limit};
use crate::spec::Spec;
use crate::work::{Shard, Store};
use crate::{atomic, console, shell};
use anyhow::{Context, Result, bail, ensure};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

/// Seconds that the merge gives the last shards' files to appear. By default an NFS client trusts
/// its listing of a folder for up to 60.
const MERGE_WAIT: &str = "75";

/// Write a Slurm array job for the missing shards and a merge job that waits for it
///
/// The scripts go in DIR/slurm, and the logs in DIR/slurm/logs. The nodes must see this program,
/// the spec and DIR at the same paths. Run it again to submit only what is missing.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator slurm tables/spec.toml --out full --shards 100 --time 0:30:00 --submit
  weibull-generator slurm tables/spec.toml --out full --shards 100 -- --qos=low --constraint=avx2")]
pub struct Slurm {
    #[command(flatten)]
    target: Target,

    /// How many array tasks share the work. There are fewer if the cluster has no room for so many
    #[arg(long, value_name = "N", value_parser = Shard::parse_count)]
    shards: u64,

    #[command(flatten)]
    storage: Storage,

    #[command(flatten)]
    jobs: Jobs,
}

/// What the jobs ask of the cluster.
#[derive(clap::Args)]
#[group(requires = "shards")]
#[command(next_help_heading = "Slurm")]
pub struct Jobs {
    /// Submit the jobs too
    #[arg(long)]
    submit: bool,

    /// The partition of both jobs
    #[arg(long)]
    partition: Option<String>,

    /// The account to charge
    #[arg(long)]
    account: Option<String>,

    /// The time limit of each task and of the merge, as sbatch writes it
    #[arg(long)]
    time: Option<String>,

    /// The memory of each task and of the merge, such as 500M
    #[arg(long, visible_alias = "memory")]
    mem: Option<String>,

    /// CPUs for each task and for the merge. A task uses as many as Slurm grants it
    #[arg(long, visible_alias = "cpus-per-task", value_parser = clap::value_parser!(u16).range(1..=4096))]
    cpus: Option<u16>,

    /// The most tasks in an array. More shards go in several arrays [default: ask scontrol, else 1001]
    #[arg(long, value_name = "TASKS", value_parser = clap::value_parser!(u64).range(1..))]
    max_array: Option<u64>,

    /// The most jobs to submit, counting each task and the merge [default: ask Slurm]
    #[arg(long, value_name = "JOBS", value_parser = clap::value_parser!(u64).range(2..))]
    max_jobs: Option<u64>,

    /// The most tasks that run at once
    #[arg(long, value_name = "TASKS", value_parser = clap::value_parser!(u64).range(1..))]
    max_running: Option<u64>,

    /// Other options for sbatch, after `--`
    #[arg(last = true, value_name = "SBATCH_OPTION")]
    sbatch: Vec<String>,
}

impl Slurm {
    pub fn execute(self) -> Result<()> {
        let (spec, out) = (absolute(&self.target.spec)?, absolute(&self.target.out)?);
        let merge = |shards: u64| {
            let words = ["merge", &spec, "--out", &out, "--wait", MERGE_WAIT, "--shards"];
            let format = self.storage.format.map(|format| format!("--format={format}"));
            words.into_iter().map(str::to_owned).chain([shards.to_string()]).chain(format).collect()
        };
        self.jobs.start(&self.target, self.shards, &merge)
    }
}

/// The program's arguments in the last job, for the number of shards that there is room for.
type Merge<'a> = &'a dyn Fn(u64) -> Vec<String>;

struct Written {
    folder: PathBuf,
    /// The tasks in each array.
    arrays: Vec<u64>,
}

impl Jobs {
    /// Writes the scripts and, if asked, submits them.
    pub(super) fn start(&self, target: &Target, shards: u64, merge: Merge<'_>) -> Result<()> {
        if self.submit {
            return self.submit(target, shards, merge);
        }
        let folder = self.write(target, shards, merge, None)?.folder;
        let script = shell::quote(folder.join(Scripts::SUBMIT));
        console::log(&format!("submit them with: sh {script}"));
        let line = |name: &&str| format!("{}\n", folder.join(name).display());
        console::print(&Scripts::NAMES.iter().map(line).collect::<String>())
    }

    /// Submits the whole run, or none of it.
    fn submit(&self, target: &Target, shards: u64, merge: Merge<'_>) -> Result<()> {
        let mut limit = None;
        loop {
            let Written { folder, arrays } = self.write(target, shards, merge, limit.clone())?;
            let script = folder.join(Scripts::SUBMIT);
            let mut command = Command::new("sh");
            command.arg(absolute(&script)?).stdout(Stdio::inherit());
            let Output { status, stderr, .. } = command.output().context("cannot start sh")?;
            let complaints = String::from_utf8_lossy(&stderr);
            complaints.lines().for_each(console::log);
            if status.success() {
                return Ok(());
            }
            // A limit above the size of an array shows only now, by the arrays that were taken.
            let taken = arrays.iter().take(complaints.matches(Scripts::WITHDRAWN).count()).sum();
            match job_limit(&complaints) {
                Some(cause) if limit.is_none() && taken >= 2 => limit = Some((taken, cause)),
                cause => bail!(
                    "sbatch did not take the jobs in {}, or one that it waited for failed ({status}){}",
                    script.display(),
                    cause.map_or("", |_| "\nhelp: nothing is left in the queue; ask for fewer jobs with --max-jobs")
                ),
            }
        }
    }

    /// `limit` is the most jobs and why, if that is known.
    fn write(
        &self,
        target: &Target,
        mut shards: u64,
        merge: Merge<'_>,
        limit: Option<(u64, String)>,
    ) -> Result<Written> {
        let named = [
            ("partition", self.partition.clone()),
            ("account", self.account.clone()),
            ("time", self.time.clone()),
            ("mem", self.mem.clone()),
            ("cpus-per-task", self.cpus.map(|cpus| cpus.to_string())),
        ];
        let named =
            named.into_iter().filter_map(|(name, value)| Some(format!("--{name}={}", value?)));
        let options = Options::sort(named.chain(self.sbatch.clone()))?;

        let (spec, out) = (Spec::read(&target.spec)?, &target.out);
        let workload = spec.workload(out);
        if let Some(queued @ 1..) = Submission::read(&workload, out).map(|last| last.queued()) {
            console::log(&format!(
                "note: {queued} job(s) of the last submission are still queued, so work may be done twice"
            ));
        }
        let store = Store::scan(&workload, out, Shard::WHOLE)?;
        store.check_ownership()?;
        store.write_catalog();

        let cluster = Cluster::new(&options);
        let max_array = self.max_array.unwrap_or_else(|| cluster.max_array());
        ensure!(max_array > 0, "this cluster has no job arrays: its MaxArraySize is 0");
        let mut unfinished = store.unfinished(shards);
        let wanted = unfinished.len() as u64 + 1;
        let limit = limit.or_else(|| Some((self.max_jobs?, "that is --max-jobs".into())));
        let limit = limit.or_else(|| cluster.room(wanted, max_array));
        if let Some((room, cause)) = limit.filter(|&(room, _)| room < wanted) {
            let shortage = format!("the cluster has room for {room} job(s): {cause}");
            ensure!(
                room >= 2,
                "{shortage}\nhelp: a run needs two, so nothing was submitted; try again when other jobs have ended"
            );
            let tasks = room - 1;
            console::log(&format!(
                "note: {shortage}\nnote: so each of {tasks} task(s) does the work of {:.1} shards, and needs that much more time",
                shards as f64 / tasks as f64
            ));
            (shards, unfinished) = (tasks, store.unfinished(tasks));
        }

        let request = Request {
            program: &absolute(&std::env::current_exe().context("cannot find this program")?)?,
            spec: &absolute(&target.spec)?,
            out: &absolute(out)?,
            merge: &merge(shards),
            shards,
            unfinished: &unfinished,
            fingerprint: workload.fingerprint,
            cost_left: store.cost_left(),
            max_array,
            max_running: self.max_running,
            options: &options,
        };
        let folder = out.join(Scripts::FOLDER);
        atomic::prepare(&folder.join(Scripts::LOGS))?;
        for (name, text) in Scripts::NAMES.iter().zip(Scripts::new(&request).texts) {
            atomic::write(&folder.join(name), &[text.as_bytes()])?;
        }
        console::log(&format!("{} of {shards} shards have work to do", unfinished.len()));
        Ok(Written { folder, arrays: request.arrays().map(|shards| shards.len() as u64).collect() })
    }
}

/// A path as a script can hold it.
pub(super) fn absolute(path: &Path) -> Result<String> {
    let full = std::path::absolute(path).with_context(|| format!("cannot resolve {path:?}"))?;
    // sbatch refuses a script with DOS line ends in it.
    let text = full.to_str().filter(|text| !text.contains(char::is_control));
    text.map(str::to_owned).with_context(|| format!("a job script cannot hold the path {full:?}"))
}
