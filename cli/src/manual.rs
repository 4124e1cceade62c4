//! `weibull completions` and `weibull man`, both made from the definition of the arguments.

use crate::output;
use anyhow::{Context, Result};
use clap::Command;
use std::path::PathBuf;

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  source <(weibull completions bash)
  weibull completions fish > ~/.config/fish/completions/weibull.fish")]
pub struct CompletionArgs {
    /// The shell to write the script for
    shell: clap_complete::Shell,
}

#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  weibull man | man -l -
  weibull man --out ~/.local/share/man/man1")]
pub struct ManArgs {
    /// Write weibull.1 and a page for each subcommand to this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn completions(args: &CompletionArgs, mut command: Command) -> Result<()> {
    // The generator panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "weibull", &mut script);
    output::print(&String::from_utf8(script)?)
}

pub fn man(args: &ManArgs, command: Command) -> Result<()> {
    let command = command.disable_help_subcommand(true);
    if let Some(folder) = &args.out {
        return std::fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(command, folder))
            .with_context(|| format!("cannot write to {}", folder.display()));
    }
    let mut page = Vec::new();
    clap_mangen::Man::new(command).render(&mut page)?;
    output::print(&String::from_utf8(page)?)
}
