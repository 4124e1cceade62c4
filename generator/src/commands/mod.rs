//! The commands: their arguments, and what they print.

pub mod compress;
pub mod coverage;
pub mod diff;
pub mod inspect;
pub mod plan;
pub mod reproduce;
pub mod run;
pub mod slurm;
pub mod status;
pub mod verify;

use crate::spec::Spec;
use anyhow::Result;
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

/// How the grids are to be stored.
#[derive(clap::Args)]
pub struct Storage {
    /// The grids' format version: 2 is compressed [default: the spec's]
    #[arg(long, value_name = "VERSION", value_parser = clap::value_parser!(u32).range(1..=2))]
    format: Option<u32>,
}

impl Storage {
    fn read_spec(&self, target: &Target) -> Result<Spec> {
        let mut spec = Spec::read(&target.spec)?;
        spec.format = self.format.unwrap_or(spec.format);
        Ok(spec)
    }
}
