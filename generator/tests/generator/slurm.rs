//! The Slurm scripts, run by a stand-in for `sbatch`. `.ci/slurm` runs them under the real one.

use crate::{Desk, EXPECTED, SMALL, assert_says, finish};
use std::os::unix::fs::PermissionsExt;

const AWKWARD: &str = r#"it's a "run" $(echo x) `y` 100%j \ #;"#;

/// Logs its arguments, one to a line, and runs the job at once on three CPUs.
const SBATCH: &str = r#"#!/bin/sh
set -eu
printf '%s\n' "$@" >> "$LOG"
tasks=0
while case $1 in -*) true ;; *) false ;; esac; do
  case $1 in --array=*) tasks=${1#--array=} ;; esac
  shift
done
for range in $(echo "$tasks" | tr , ' '); do
  for task in $(seq "${range%-*}" "${range#*-}"); do
    SLURM_CPUS_PER_TASK=3 SLURM_ARRAY_TASK_ID=$task sh "$@" >&2
  done
done
echo "$(grep -c '^--parsable' "$LOG");cluster"
"#;

/// What the command printed, and what `sbatch` was given.
fn submit(desk: &Desk, sbatch: &str, code: i32) -> (String, String) {
    desk.write("sbatch.log", "");
    desk.write("bin/sbatch", sbatch);
    std::fs::set_permissions(desk.path("bin/sbatch"), PermissionsExt::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", desk.path("bin").display(), std::env::var("PATH").unwrap());
    let mut command =
        desk.command("slurm --shards 7 --max-array 4 --submit --mem 1G --cpus 3 --time 0:10:00");
    command.args([
        &format!("{AWKWARD}.toml"),
        "--out",
        AWKWARD,
        "--partition",
        "a b",
        "--account",
        AWKWARD,
    ]);
    command
        .args(["--", "--comment=$HOME 'x'"])
        .env("PATH", path)
        .env("LOG", desk.path("sbatch.log"));
    (finish(&mut command, code), std::fs::read_to_string(desk.path("sbatch.log")).unwrap())
}

fn desk() -> Desk {
    let desk = Desk::new("");
    desk.write(&format!("{AWKWARD}.toml"), SMALL);
    desk
}

#[test]
fn awkward_paths_and_values_arrive_unchanged_and_only_missing_shards_run_again() {
    let desk = desk();
    let (printed, given) = submit(&desk, SBATCH, 0);
    assert!(desk.files(AWKWARD, "grid") == *EXPECTED);
    assert_says(&printed, &["shard 6/7", "3 thread(s)", "submitted merge job 3"]);
    let account = format!("\n--account={AWKWARD}\n");
    assert_says(
        &given,
        &[&account, "\n--partition=a b\n", "\n--comment=$HOME 'x'\n", "--cpus-per-task=3"],
    );
    assert_says(
        &given,
        &["--array=0-3\narray.sh\n0\n", "--array=0-2\narray.sh\n4\n", "=afterok:1:2\n"],
    );

    assert!(!submit(&desk, SBATCH, 0).1.contains("--array"));
    let work = format!("{AWKWARD}/work");
    for name in desk.files(&work, "work").keys().filter(|name| name.starts_with("shard-5-")) {
        std::fs::remove_file(desk.path(&work).join(name)).unwrap();
    }
    let given = submit(&desk, SBATCH, 0).1;
    assert_says(&given, &["--array=1\narray.sh\n4\n", "=afterok:1\n"]);
    assert_eq!(given.matches("--array").count(), 1);
}

#[test]
fn a_refusal_by_sbatch_is_an_error_and_no_merge_is_submitted() {
    let refusing = "#!/bin/sh\necho \"$@\" >> \"$LOG\"\necho 'invalid partition' >&2\nexit 1\n";
    let (printed, given) = submit(&desk(), refusing, 1);
    assert_says(&printed, &["invalid partition", "sbatch did not take"]);
    assert!(given.contains("array.sh") && !given.contains("merge.sh"));
}
