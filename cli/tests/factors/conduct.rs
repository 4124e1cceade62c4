use crate::{printed, weibull};
use std::process::Command;

#[test]
fn the_version_names_the_tables() {
    let version = printed(&mut weibull("--version"));
    assert!(version.contains(&weibull_lookup::Tables::embedded().version()), "{version}");
}

#[test]
fn every_subcommand_has_examples_and_a_manual_page() {
    let folder = tempfile::tempdir().unwrap();
    printed(weibull("man --out").arg(folder.path()));
    let help = printed(&mut weibull("--help"));
    let commands =
        help.lines().skip_while(|line| *line != "Commands:").take_while(|line| !line.is_empty());
    let names = commands.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names: Vec<&str> = names.filter(|name| !["", "help"].contains(name)).collect();
    assert!(names.contains(&"lookup"));
    for name in names {
        let help = printed(weibull(name).arg("--help"));
        let examples = help.split_once("Examples:").unwrap_or_default().1;
        assert!(examples.contains(&format!("weibull {name}")), "{help}");
        assert!(folder.path().join(format!("weibull-{name}.1")).exists());
    }
    assert!(printed(&mut weibull("man")).contains(".TH weibull 1"));
}

#[test]
fn the_examples_in_the_help_of_lookup_and_table_run() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("queries.csv"), "quantity,n\nunbiasing,9\n").unwrap();
    let help = ["lookup --help", "table --help"].map(|help| printed(&mut weibull(help))).concat();
    let examples: Vec<&str> = help.lines().filter_map(|l| l.strip_prefix("  weibull ")).collect();
    assert!(examples.len() > 10);
    for example in examples {
        printed(weibull(example).current_dir(folder.path()));
    }
}

#[test]
fn completions_offer_the_presets() {
    for shell in ["bash", "zsh"] {
        assert!(printed(weibull("completions").arg(shell)).contains("klx-table-6"));
    }
}

#[test]
fn no_color_turns_colour_off() {
    let coloured =
        |command: &mut assert_cmd::Command| command.output().unwrap().stderr.contains(&0x1b);
    for bad in ["lookup shape", "lookup --unknown"] {
        assert!(coloured(weibull(bad).env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR")));
        assert!(!coloured(weibull(bad).env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1")));
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in
        ["table tba-shape", "lookup unbiasing --n 9", "completions bash", "man", "--help"]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
        let run = command.args(arguments.split(' ')).stdout(writer).output().unwrap();
        assert!(run.status.success() && run.stderr.is_empty(), "{arguments}: {run:?}");
    }
}
