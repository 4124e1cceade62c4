//! The Slurm scripts, run by a stand-in for `sbatch`. `.ci/slurm` runs them under the real one.

use crate::{Desk, EXPECTED, SMALL, assert_says, finish};
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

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

/// Puts a stand-in on the path. Every command of Slurm's has one, so no test reaches a cluster.
fn stand_in(desk: &Desk, name: &str, script: &str) {
    let name = format!("bin/{name}");
    desk.write(&name, script);
    std::fs::set_permissions(desk.path(&name), PermissionsExt::from_mode(0o755)).unwrap();
}

fn on_cluster(desk: &Desk, command: &mut Command, code: i32) -> String {
    let path = format!("{}:{}", desk.path("bin").display(), std::env::var("PATH").unwrap());
    command.env_remove("SLURM_JOB_ID").env_remove("SLURM_CPUS_ON_NODE");
    finish(command.env("PATH", path).env("LOG", desk.path("sbatch.log")), code)
}

/// What the command printed, and what `sbatch` was given.
fn submit(desk: &Desk, sbatch: &str, code: i32) -> (String, String) {
    desk.write("sbatch.log", "");
    stand_in(desk, "sbatch", sbatch);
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
    let printed = on_cluster(desk, command.args(["--", "--comment=$HOME 'x'"]), code);
    (printed, std::fs::read_to_string(desk.path("sbatch.log")).unwrap())
}

fn desk() -> Desk {
    let desk = Desk::new("");
    desk.write(&format!("{AWKWARD}.toml"), SMALL);
    stand_in(&desk, "scontrol", "#!/bin/sh\nexit 1\n");
    stand_in(&desk, "squeue", "#!/bin/sh\n");
    stand_in(&desk, "scancel", "#!/bin/sh\necho scancel \"$@\" >> \"$LOG\"\n");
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

/// Prints a site's greeting, takes every job but `refused`, and runs none.
fn queueing(refused: &str) -> String {
    format!(
        "#!/bin/sh\ncase \"$*\" in *{refused}*) exit 1 ;; esac\necho \"$@\" >> \"$LOG\"\n\
         echo 'Your balance: 100'\ngrep -c . \"$LOG\"\n"
    )
}

#[test]
fn a_refused_merge_takes_its_arrays_out_of_the_queue() {
    let given = submit(&desk(), &queueing("merge.sh"), 1).1;
    assert!(given.ends_with("scancel 1\nscancel 2\n"), "{given}");
}

#[test]
fn status_judges_the_tasks_that_slurm_has_forgotten_by_their_work() {
    let desk = desk();
    desk.write("spec.toml", SMALL);
    stand_in(&desk, "sbatch", &queueing("nothing"));
    let ask = |words| on_cluster(&desk, &mut desk.command(words), 0);
    ask("slurm spec.toml --out out --shards 6 --max-array 4 --submit");
    desk.succeeds("run spec.toml --out out --shard 0/6");
    desk.write("out/slurm/logs/shard-2_1.log", "begun\nout of memory\n");
    let queue = "1 1 RUNNING None\n1 2 PENDING Resources\n1 3 PENDING Resources\n";
    stand_in(&desk, "squeue", &format!("#!/bin/sh\nprintf '{queue}'\n"));
    let status = ask("status spec.toml --out out");
    let failure = "First failure: shard 5/6, job 2_1";
    assert_says(&status, &["2 waiting, 1 running, 2 failed, 1 done", failure, "out of memory"]);
    assert!(!status.contains("redo it"), "{status}");

    stand_in(&desk, "squeue", "#!/bin/sh\necho 'Unable to contact slurm' >&2\nexit 1\n");
    let status = ask("status spec.toml --out out");
    assert_says(&status, &["cannot be asked", "Unable to contact", "--shard 1/6"]);
    // The record is not of this work.
    desk.write("spec.toml", SMALL.replace("50000", "60000"));
    assert!(!ask("status spec.toml --out out").contains("cannot be asked"));
}

#[test]
fn a_lone_task_uses_all_that_was_granted_and_several_share_it() {
    let desk = Desk::new(SMALL);
    for (tasks, threads) in [("1", "5 thread(s)"), ("2", "3 thread(s)")] {
        let mut command = desk.command(&format!("run spec.toml --out {tasks} --shard 0/4"));
        command.env("SLURM_CPUS_ON_NODE", "5").env("SLURM_CPUS_PER_TASK", "3");
        assert_says(&finish(command.env("SLURM_NTASKS", tasks), 0), &[threads]);
    }
}
