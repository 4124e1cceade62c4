//! The commands: their arguments, and what they print.

pub mod coverage;
pub mod diff;
pub mod inspect;
pub mod plan;
pub mod reproduce;
pub mod run;
pub mod slurm;
pub mod status;
pub mod verify;

use std::path::PathBuf;

/// A spec, and the folder for its work and its grids.
#[derive(clap::Args)]
pub struct Target {
    /// The TOML file that says which grids to make
    spec: PathBuf,

    /// The folder for the grids. Work in progress goes in its subfolder `work`
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}
