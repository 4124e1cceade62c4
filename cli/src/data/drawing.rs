//! Where plots go, and the flags for their words and ranges.

use super::errors;
use super::results::Results;
use crate::failure::Failure;
use crate::output;
use anyhow::Result;
use std::path::{Path, PathBuf};
use weibull_input::Data;
use weibull_report::plot::{self, Chart, ImageFormat, Style};

/// A file to draw in. Its extension gives the format.
#[derive(Debug, Clone)]
pub struct Destination {
    path: PathBuf,
    format: ImageFormat,
}

impl Destination {
    /// For clap, so that a wrong extension is refused before any work.
    pub fn parse(text: &str) -> Result<Self, plot::Error> {
        Ok(Self { path: text.into(), format: ImageFormat::of_file(Path::new(text))? })
    }

    /// Draws a chart of the data from `source`.
    pub fn save(
        &self,
        chart: Result<Chart, plot::Error>,
        source: &str,
        results: &mut Results,
    ) -> Result<()> {
        let image = chart.and_then(|chart| chart.render(self.format));
        let image = image.map_err(|error| errors::in_plot(error, source))?;
        image.warning.into_iter().for_each(|warning| results.warn("plot", warning));
        results.check_strict()?;
        output::save(image.bytes, Some(&self.path))
    }
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Words and ranges of the plot (that of --plot, if two are drawn)")]
pub struct StyleFlags {
    /// The title; an empty one takes no room
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// The line under the title
    #[arg(long, value_name = "TEXT")]
    subtitle: Option<String>,

    /// The title of the horizontal axis
    #[arg(long, alias = "xlabel", value_name = "TEXT")]
    x_label: Option<String>,

    /// The title of the vertical axis
    #[arg(long, alias = "ylabel", value_name = "TEXT")]
    y_label: Option<String>,

    /// The ends of the horizontal axis
    #[arg(long, value_name = "LOW,HIGH", value_parser = range, allow_hyphen_values = true)]
    x_range: Option<[f64; 2]>,

    /// The ends of the vertical axis, in percent on a probability plot
    #[arg(long, value_name = "LOW,HIGH", value_parser = range, allow_hyphen_values = true)]
    y_range: Option<[f64; 2]>,
}

fn range(text: &str) -> Result<[f64; 2], &'static str> {
    let ends = text.split_once(',').or_else(|| text.split_once(".."));
    let ends =
        ends.and_then(|(low, high)| Some([low.trim().parse().ok()?, high.trim().parse().ok()?]));
    ends.ok_or("it must be two numbers, such as 10,5000")
}

impl StyleFlags {
    fn asked(&self) -> Style {
        let mut style = Style::default();
        (style.title, style.subtitle) = (self.title.clone(), self.subtitle.clone());
        (style.x_label, style.y_label) = (self.x_label.clone(), self.y_label.clone());
        (style.x_range, style.y_range) = (self.x_range, self.y_range);
        style
    }

    /// Refuses what cannot be drawn, and returns the files that will be.
    pub fn check<'a>(
        &self,
        plots: &[&'a Option<Destination>],
        by: &Option<String>,
    ) -> Result<Vec<&'a Path>, Failure> {
        let paths: Vec<&Path> =
            plots.iter().copied().flatten().map(|plot| plot.path.as_path()).collect();
        if paths.is_empty() && self.asked() != Style::default() {
            return Err(Failure::usage("a title, a label or a range is given, but no plot")
                .help("name its file with --plot"));
        }
        if !paths.is_empty() && by.is_some() {
            return Err(Failure::usage("a plot shows one analysis, and --by makes several")
                .help("choose one with --only, or draw the groups together with `weibull compare --group`"));
        }
        self.asked().check().map_err(|error| errors::in_plot(error, ""))?;
        Ok(paths)
    }

    /// The styles of the main plot and of the second, which gets the flags only if it is alone.
    pub fn styles(&self, data: &Data, main: &Option<Destination>) -> [Style; 2] {
        let second = if main.is_some() { Style::default() } else { self.asked() };
        [self.asked(), second].map(|mut style| {
            style.variable.clone_from(&data.time_name);
            style
        })
    }
}
