//! Where results and notes go. `println!` panics on a closed pipe, so commands print through here.

use crate::failure::Failure;
use anyhow::{Context, Result};
use clap::builder::styling::{AnsiColor, Style};
use same_file::Handle;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;
use weibull_report::atomic;

/// Writes a result to standard output.
pub fn print(text: &str) -> Result<()> {
    save(text, None)
}

/// Writes a result to a file, whole or not at all, or to standard output if there is none or it is `-`.
pub fn save(result: impl AsRef<[u8]>, file: Option<&Path>) -> Result<()> {
    match file.filter(|file| *file != Path::new("-")) {
        Some(file) => atomic::replace(file, result.as_ref())
            .with_context(|| format!("cannot write {}", file.display())),
        None => {
            let mut stdout = std::io::stdout().lock();
            let written = stdout.write_all(result.as_ref()).and_then(|()| stdout.flush());
            written.context("cannot write to standard output")
        }
    }
}

/// Whether writing `output` would overwrite `input`, under any name or link, or as standard input.
pub fn overwrites(output: &Path, input: &Path) -> bool {
    // Opening a pipe to identify it would block.
    if output == Path::new("-") || !output.is_file() {
        return false;
    }
    let input = match input == Path::new("-") {
        true => Handle::stdin().ok(),
        false => input.is_file().then(|| Handle::from_path(input).ok()).flatten(),
    };
    input.is_some() && input == Handle::from_path(output).ok()
}

/// Writes `warning: …` to standard error.
pub fn warning(message: &str) {
    labelled("warning", message);
}

/// Writes `note: …` to standard error.
pub fn note(message: &str) {
    labelled("note", message);
}

/// Writes `label: message` to standard error, in colour on a terminal unless `NO_COLOR` is set.
pub fn labelled(label: &str, message: &str) {
    let colour = if label == "error" { AnsiColor::Red } else { AnsiColor::Cyan };
    let style = Style::new().bold().fg_color(Some(colour.into()));
    // A message may quote a file, whose control characters must not reach the terminal.
    let message = message.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}");
    // With standard error closed there is nowhere left to complain.
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {message}");
}

/// Prints an error and gives its exit code. A closed pipe is no error: the reader has what it wants.
pub fn report(error: &anyhow::Error) -> ExitCode {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    if causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    let failure = error.downcast_ref::<Failure>();
    labelled("error", &format!("{error:#}"));
    if let Some(help) = failure.and_then(Failure::advice) {
        labelled("help", help);
    }
    ExitCode::from(if failure.is_some_and(Failure::is_usage) { 2 } else { 1 })
}
