//! The text of the Slurm scripts.
//!
//! Users' values go on sbatch's command line and never in `#SBATCH` lines, whose quoting is not
//! the shell's.

use super::options::Options;
use crate::console;
use crate::shell::quote;

/// What the scripts are to do. The paths are absolute.
pub struct Request<'a> {
    pub program: &'a str,
    pub spec: &'a str,
    pub out: &'a str,
    /// The program's arguments in the job that follows the shards.
    pub merge: &'a [String],
    pub shards: u64,
    pub unfinished: &'a [u64],
    /// The workload's fingerprint, and the nominal cost of what is left of it.
    pub fingerprint: u32,
    pub cost_left: u128,
    /// A task's number must be below this.
    pub max_array: u64,
    pub max_running: Option<u64>,
    pub options: &'a Options,
}

impl Request<'_> {
    /// The shards of each array.
    pub fn arrays(&self) -> impl Iterator<Item = &[u64]> {
        self.unfinished.chunk_by(|a, b| a / self.max_array == b / self.max_array)
    }
}

pub struct Scripts {
    /// In the order of [`Self::NAMES`].
    pub texts: [String; 3],
}

/// Slurm sets the first to what it granted, which may be a whole node.
const THREADS: &str = r#"--threads "${SLURM_CPUS_ON_NODE:-${SLURM_CPUS_PER_TASK:-1}}""#;

impl Scripts {
    /// The scripts' folder within the output folder, and the logs' within that.
    pub const FOLDER: &'static str = "slurm";
    pub const LOGS: &'static str = "logs";

    /// The script that submits the other two, and its record of the jobs.
    pub const SUBMIT: &'static str = "submit.sh";
    pub(super) const RECORD: &'static str = "submitted";

    /// What it says of each array that it takes back, after a refusal.
    pub const WITHDRAWN: &'static str = "cancelled array job";

    pub const NAMES: [&'static str; 3] = ["array.sh", "merge.sh", Self::SUBMIT];

    pub fn new(request: &Request<'_>) -> Self {
        let ([program, spec, out], shards) =
            ([request.program, request.spec, request.out].map(quote), request.shards);
        let logs = Logs(format!("{}/{}/{}", request.out, Self::FOLDER, Self::LOGS));
        let header = |name: &str, pattern: &str| {
            format!(
                "#!/bin/sh\n#SBATCH --job-name=weibull-{name}\n#SBATCH --nodes=1\n\
                 #SBATCH --output={}/{name}-{pattern}.log\n#SBATCH --open-mode=append\n#SBATCH --requeue",
                Self::LOGS
            )
        };
        let array = format!(
            r#"{}
# One shard of {shards}. The argument is the shard of the array's task 0.
# exec lets Slurm's SIGTERM reach the generator, which then saves its work.
set -eu
{}shard=$((${{1:-0}} + SLURM_ARRAY_TASK_ID))
exec {program} run {spec} \
  --out {out} \
  {THREADS} \
  --shard "$shard/{shards}"
"#,
            header("shard", "%A_%a"),
            logs.redirection("shard-${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"),
        );
        let merge = format!(
            "{}\n# Writes the grids from the finished shards.\nset -eu\n{}exec {program} {THREADS}{}\n",
            header("merge", "%j"),
            logs.redirection("merge-$SLURM_JOB_ID"),
            continued(request.merge),
        );
        Self { texts: [array, merge, submit(request, &logs)] }
    }
}

/// The folder of the logs. Slurm takes its whole path for a pattern, in which `%%` is a percent
/// sign. A backslash is written twice, but any backslash turns the rest of the pattern off. Then
/// Slurm's own messages share one file, and each job opens its log for itself.
struct Logs(String);

impl Logs {
    fn option(&self, pattern: &str) -> String {
        quote(if self.0.contains('\\') {
            format!("--output={}/slurm.log", self.0.replace('\\', r"\\"))
        } else {
            format!("--output={}/{pattern}.log", self.0.replace('%', "%%"))
        })
    }

    fn redirection(&self, name: &str) -> String {
        if !self.0.contains('\\') {
            return String::new();
        }
        format!("[ -z \"${{SLURM_JOB_ID:-}}\" ] || exec >>{}/\"{name}.log\" 2>&1\n", quote(&self.0))
    }
}

/// Each word on a line of its own, after a command.
fn continued(words: &[String]) -> String {
    words.iter().map(|word| format!(" \\\n    {}", quote(word))).collect()
}

fn submit(request: &Request<'_>, logs: &Logs) -> String {
    let Request { shards, fingerprint, cost_left, options, .. } = *request;
    let folder = quote(format!("{}/{}", request.out, Scripts::FOLDER));
    let (all, record, withdrawn) = (continued(&options.all), Scripts::RECORD, Scripts::WITHDRAWN);
    let (cluster, elsewhere) = options.cluster.as_ref().map_or_else(Default::default, |name| {
        (format!("\nnote cluster {}", quote(name)), format!(" --clusters={}", quote(name)))
    });
    let mut script = format!(
        r#"#!/bin/sh
# Submits the shards that had work to do when this was written, and then the merge: all, or none.
set -eu
cd {folder}
unset SBATCH_ARRAY_INX SBATCH_WAIT SCANCEL_INTERACTIVE SCANCEL_NAME SCANCEL_PARTITION SCANCEL_STATE

# Of two options that clash, sbatch takes the later. A site may print more than the job's id.
submit() {{
  log=$1
  shift
  answer=$(sbatch "$log"{all} \
    --parsable "$@")
  job=$(printf '%s\n' "$answer" | sed -n 's/^Submitted batch job //; s/;.*//; /^[0-9][0-9]*$/p' | tail -n 1)
  [ -n "$job" ] || {{ echo "sbatch gave no job id: $answer" >&2; exit 1; }}
}}

arrays=
withdraw() {{
  rm -f {record}.new
  for job in $(echo "$arrays" | tr : ' '); do
    scancel{elsewhere} "$job" && echo "{withdrawn} $job" >&2
  done
}}
trap withdraw EXIT
trap 'exit 1' HUP INT TERM

# `status` reads this record.
note() {{ printf '%s\n' "$*" >>{record}.new; }}
: >{record}.new
note run {fingerprint} {shards} {cost_left}{cluster}

"#
    );
    let limit = request.max_array;
    for (i, shards) in request.arrays().enumerate() {
        let offset = shards[0] / limit * limit;
        let tasks = console::ranges(&shards.iter().map(|shard| shard - offset).collect::<Vec<_>>());
        // Slurm's throttle is for one array, so throttled arrays take turns.
        let throttle = request.max_running.map(|most| format!("%{most}")).unwrap_or_default();
        let turn =
            if i > 0 && !throttle.is_empty() { r#" --dependency="afterany:$job""# } else { "" };
        script += &format!(
            "submit {}{turn} --array={tasks}{throttle} array.sh {offset}\narrays=$arrays:$job\n\
             note array \"$job\" {offset} {tasks}\necho \"submitted array job $job\"\n",
            logs.option("shard-%A_%a")
        );
    }
    let wait = if request.unfinished.is_empty() {
        ""
    } else {
        r#" --dependency="afterok$arrays" --kill-on-invalid-dep=yes"#
    };
    script += &format!(
        "\ncp {record}.new {record}\nsubmit {}{}{wait} merge.sh\ntrap - EXIT\n\
         note merge \"$job\"\nmv {record}.new {record}\necho \"submitted merge job $job\"\n",
        logs.option("merge-%j"),
        continued(&options.merge_only),
    );
    script
}
