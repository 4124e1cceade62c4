//! `weibull lookup`, `table` and `audit`, and the command's own conduct, as a user runs them.

mod audit;
mod batch;
mod conduct;
mod lookup;
mod presets;
mod table;

use assert_cmd::Command;

/// The command, with arguments that hold no spaces.
fn weibull(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_weibull"));
    command.args(arguments.split_whitespace()).env_remove("CLICOLOR_FORCE");
    command
}

#[track_caller]
fn printed(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn json(arguments: &str) -> serde_json::Value {
    serde_json::from_str(&printed(weibull(arguments).args(["--format", "json"]))).unwrap()
}

/// Asserts the exit code, that no result was printed, and that the error has these words.
#[track_caller]
fn refused(command: &mut Command, code: i32, words: &str) {
    let run = command.assert().code(code).stdout("");
    let error = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(error.contains("error: ") && error.contains(words), "{error}");
}

/// Text without what changes with a release or new tables: the versions, and any decimals that
/// `changes` accepts.
fn masked(text: &str, changes: impl Fn(&str) -> bool) -> String {
    let text = text.replace(&weibull_lookup::Tables::embedded().version(), "VERSION");
    let text = text.replace(env!("CARGO_PKG_VERSION"), "RELEASE");
    let word = |word: &str| {
        let number = word.trim_end_matches(['.', ',', '%', '†', '"']);
        let masks = number.parse::<f64>().is_ok() && changes(number);
        if masks { word.replacen(number, "#", 1) } else { word.to_owned() }
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}
