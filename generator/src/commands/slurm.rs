//! `slurm`.

use super::Target;
use crate::scripts::{Request, Scripts};
use crate::spec::Spec;
use crate::work::{Shard, Store};
use crate::{atomic, console, shell};
use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::process::Command;

/// Slurm's default `MaxArraySize`.
const DEFAULT_MAX_ARRAY: u64 = 1001;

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

    /// How many array tasks share the work
    #[arg(long, value_name = "N", value_parser = Shard::parse_count)]
    shards: u64,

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

    /// The cluster's MaxArraySize. More shards go in several arrays [default: ask scontrol, else 1001]
    #[arg(long, value_name = "TASKS", value_parser = clap::value_parser!(u64).range(1..))]
    max_array: Option<u64>,

    /// The most tasks of an array that run at once
    #[arg(long, value_name = "TASKS", value_parser = clap::value_parser!(u64).range(1..))]
    max_running: Option<u64>,

    /// Other options for sbatch, after `--`
    #[arg(last = true, value_name = "SBATCH_OPTION")]
    sbatch: Vec<String>,
}

impl Slurm {
    pub fn execute(self) -> Result<()> {
        let (spec, out) = (Spec::read(&self.target.spec)?, &self.target.out);
        let workload = spec.workload(out);
        let store = Store::scan(&workload, out, Shard::WHOLE)?;
        store.check_ownership()?;
        let unfinished = store.unfinished(self.shards);
        let max_array = self.max_array.or_else(cluster_max_array).unwrap_or(DEFAULT_MAX_ARRAY);
        ensure!(max_array > 0, "this cluster has no job arrays: its MaxArraySize is 0");

        let named = [
            ("partition", self.partition),
            ("account", self.account),
            ("time", self.time),
            ("mem", self.mem),
            ("cpus-per-task", self.cpus.map(|cpus| cpus.to_string())),
        ];
        let named =
            named.into_iter().filter_map(|(name, value)| Some(format!("--{name}={}", value?)));
        let scripts = Scripts::new(&Request {
            program: &absolute(&std::env::current_exe().context("cannot find this program")?)?,
            spec: &absolute(&self.target.spec)?,
            out: &absolute(out)?,
            shards: self.shards,
            unfinished: &unfinished,
            max_array,
            max_running: self.max_running,
            options: &named.chain(self.sbatch).collect::<Vec<_>>(),
        });
        let folder = out.join(Scripts::FOLDER);
        atomic::prepare(&folder.join(Scripts::LOGS))?;
        let mut written = String::new();
        for (name, text) in scripts.files() {
            atomic::write(&folder.join(name), &[text.as_bytes()])?;
            written += &format!("{}\n", folder.join(name).display());
        }
        console::log(&format!("{} of {} shards have work to do", unfinished.len(), self.shards));

        let submit = folder.join(Scripts::SUBMIT);
        if !self.submit {
            console::log(&format!("submit them with: sh {}", shell::quote(&submit)));
            return console::print(&written);
        }
        let status =
            Command::new("sh").arg(absolute(&submit)?).status().context("cannot start sh")?;
        ensure!(
            status.success(),
            "sbatch did not take the jobs in {} ({status})",
            submit.display()
        );
        Ok(())
    }
}

/// A path as a script can hold it.
fn absolute(path: &Path) -> Result<String> {
    let full = std::path::absolute(path).with_context(|| format!("cannot resolve {path:?}"))?;
    // sbatch refuses a script with DOS line ends in it.
    let text = full.to_str().filter(|text| !text.contains(char::is_control));
    text.map(str::to_owned).with_context(|| format!("a job script cannot hold the path {full:?}"))
}

fn cluster_max_array() -> Option<u64> {
    let output = Command::new("scontrol").args(["show", "config"]).output().ok()?;
    let config = String::from_utf8_lossy(&output.stdout);
    let setting = config.lines().find_map(|line| line.strip_prefix("MaxArraySize"))?;
    setting.trim_start_matches([' ', '=']).trim().parse().ok()
}
