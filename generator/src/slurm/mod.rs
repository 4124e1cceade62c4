//! A run as Slurm jobs.
//!
//! - `options` sorts the user's options for `sbatch`.
//! - `cluster` asks Slurm for its limits and its queue.
//! - `scripts` writes the jobs, and the script that submits them all or none.
//! - `submission` reads that script's record, and says how the run is going.

mod cluster;
mod options;
mod scripts;
mod submission;

pub use cluster::{Cluster, job_limit};
pub use options::Options;
pub use scripts::{Request, Scripts};
pub use submission::Submission;

/// The CPUs that are this process's to use, within a job.
pub fn granted_cpus() -> Option<u16> {
    let count = |name| std::env::var(name).ok()?.parse::<u16>().ok();
    // A job may get more than it asked for, such as a whole node. Several tasks must share that.
    let is_alone = count("SLURM_NTASKS").is_none_or(|tasks| tasks == 1);
    count("SLURM_CPUS_ON_NODE").filter(|_| is_alone).or_else(|| count("SLURM_CPUS_PER_TASK"))
}
