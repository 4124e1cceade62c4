//! Where results and notes go. `println!` panics on a closed pipe, so commands print through here.

use anyhow::{Context, Result};
use clap::builder::styling::{AnsiColor, Style};
use std::io::Write;
use std::path::Path;

/// Writes a result to standard output.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    let written = stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush());
    written.context("cannot write to standard output")
}

/// Writes a result to a file, or to standard output if there is none or it is `-`.
pub fn save(text: &str, file: Option<&Path>) -> Result<()> {
    match file.filter(|file| *file != Path::new("-")) {
        Some(file) => {
            std::fs::write(file, text).with_context(|| format!("cannot write {}", file.display()))
        }
        None => print(text),
    }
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
