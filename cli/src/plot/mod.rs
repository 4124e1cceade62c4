//! Plots for reports, as SVG and PNG.
//!
//! A plot is a `chart` of layers on two of `axis`. The chart lays itself out as a `scene` of
//! outlines and labels, which `svg` and `png` draw alike. `probability`, `region` and `life`
//! make charts.

mod axis;
mod chart;
mod life;
mod png;
mod probability;
mod region;
mod scene;
mod svg;

pub use chart::COLOURS;
pub use chart::Chart;
pub use life::{Series, life};
pub use probability::{Group, probability};
pub use region::region;

use crate::failure::Failure;
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};

/// Refuses more groups than one plot can show. Each colour serves at most twice.
pub fn check_series(count: usize, what: &str) -> Result<(), Failure> {
    let most = 2 * COLOURS;
    if count > most {
        return Err(Failure::usage(format!(
            "--plot can show {most} {what}, and there are {count}"
        )));
    }
    Ok(())
}

/// A file to draw in. Its extension gives the format.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Destination {
    path: PathBuf,
    is_png: bool,
}

impl Destination {
    /// For clap, so that a wrong extension is refused before any work.
    pub fn parse(text: &str) -> Result<Self, String> {
        let path = PathBuf::from(text);
        match path
            .extension()
            .and_then(|extension| extension.to_str())
            .map(str::to_lowercase)
            .as_deref()
        {
            Some(extension @ ("svg" | "png")) => Ok(Self { path, is_png: extension == "png" }),
            _ => Err("it must end in .svg or .png".into()),
        }
    }

    /// Refuses to draw over the data.
    pub fn spare(&self, data: &Path) -> Result<(), Failure> {
        match (self.path.canonicalize(), data.canonicalize()) {
            (Ok(plot), Ok(data)) if plot == data => {
                Err(Failure::usage("the plot would overwrite the data file"))
            }
            _ => Ok(()),
        }
    }

    pub fn save(&self, chart: &Chart) -> Result<()> {
        let scene = chart.scene();
        let bytes = if self.is_png { png::draw(&scene)? } else { svg::draw(&scene).into_bytes() };
        std::fs::write(&self.path, bytes)
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}
