//! The text of the Slurm scripts.
//!
//! Users' values go on sbatch's command line and never in `#SBATCH` lines, whose quoting is not
//! the shell's.

use crate::console;
use crate::shell::quote;

/// What the scripts are to do. The paths are absolute.
pub struct Request<'a> {
    pub program: &'a str,
    pub spec: &'a str,
    pub out: &'a str,
    pub shards: u64,
    pub unfinished: &'a [u64],
    /// A task's number must be below this.
    pub max_array: u64,
    pub max_running: Option<u64>,
    /// Arguments for every call of sbatch.
    pub options: &'a [String],
}

pub struct Scripts {
    array: String,
    merge: String,
    submit: String,
}

impl Scripts {
    /// The scripts' folder within the output folder, and the logs' within that.
    pub const FOLDER: &'static str = "slurm";
    pub const LOGS: &'static str = "logs";

    /// The script that submits the other two.
    pub const SUBMIT: &'static str = "submit.sh";

    pub fn new(request: &Request<'_>) -> Self {
        let ([program, spec, out], shards) =
            ([request.program, request.spec, request.out].map(quote), request.shards);
        let target =
            format!("{spec} \\\n  --out {out} \\\n  --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"");
        let logs = Self::LOGS;
        let array = format!(
            r#"#!/bin/sh
#SBATCH --job-name=weibull-shard
#SBATCH --output={logs}/shard-%A_%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
# One shard of {shards}. The argument is the shard of the array's task 0.
# exec lets Slurm's SIGTERM reach the generator, which then saves its work.
set -eu
shard=$((${{1:-0}} + SLURM_ARRAY_TASK_ID))
exec {program} run {target} \
  --shard "$shard/{shards}"
"#
        );
        let merge = format!(
            r#"#!/bin/sh
#SBATCH --job-name=weibull-merge
#SBATCH --output={logs}/merge-%j.log
#SBATCH --open-mode=append
#SBATCH --requeue
# Writes the grids from the finished shards.
set -eu
exec {program} merge {target} \
  --shards {shards}
"#
        );
        Self { array, merge, submit: submit(request) }
    }

    pub fn files(&self) -> [(&'static str, &str); 3] {
        [("array.sh", &self.array), ("merge.sh", &self.merge), (Self::SUBMIT, &self.submit)]
    }
}

fn submit(request: &Request<'_>) -> String {
    let options: String =
        request.options.iter().map(|option| format!(" \\\n    {}", quote(option))).collect();
    let folder = quote(format!("{}/{}", request.out, Scripts::FOLDER));
    let mut script = format!(
        r#"#!/bin/sh
# Submits the shards that had work to do when this was written, and then the merge.
set -eu
cd {folder}

submit() {{
  job=$(sbatch --parsable{options} \
    "$@")
  # With several clusters, sbatch adds the cluster's name.
  job=${{job%%;*}}
}}

arrays=
"#
    );
    let limit = request.max_array;
    for shards in request.unfinished.chunk_by(|a, b| a / limit == b / limit) {
        let offset = shards[0] / limit * limit;
        let tasks = console::ranges(&shards.iter().map(|shard| shard - offset).collect::<Vec<_>>());
        let throttle = request.max_running.map(|most| format!("%{most}")).unwrap_or_default();
        script += &format!(
            "submit --array={tasks}{throttle} array.sh {offset}\necho \"submitted array job $job\"\narrays=$arrays:$job\n"
        );
    }
    let wait = if request.unfinished.is_empty() {
        ""
    } else {
        r#" --dependency="afterok$arrays" --kill-on-invalid-dep=yes"#
    };
    script + &format!("\nsubmit{wait} merge.sh\necho \"submitted merge job $job\"\n")
}
