//! `weibull fit`: estimates, bounds, tests of fit and plots for one sample.

use crate::data::drawing::{Destination, StyleFlags};
use crate::data::errors::{in_file, in_flags};
use crate::data::file::FileFlags;
use crate::data::flags::{LevelFlags, SideFlag, method_parser};
use crate::data::results::{Answer, OutputFlags, Results};
use crate::failure::Failure;
use crate::simulation::{self, SimulationFlags};
use anyhow::Result;
use std::path::PathBuf;
use weibull_inference::{FitRequest, Method};
use weibull_lookup::query::{fraction_failed, probability};
use weibull_report::{plot, summary};

const EXAMPLES: &str = "\
Examples:
  weibull fit lives.csv
  weibull fit lives.xlsx --side lower --p B10 --at 500 --plot lives.svg
  weibull fit wells.csv --by Analyte --output wells.xlsx
  weibull fit fleet.csv --from Installed --to Failed --as-of 2024-12-31 --given 400 --at 800
  weibull fit no_failures.csv --shape 1.5 --side lower

In a file, 120+ is a unit still running and <0.5 is a non-detect.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// CSV, TSV, columns of text, a bare list, xlsx or ods; - for standard input
    file: PathBuf,

    #[command(flatten)]
    level: LevelFlags,

    /// Which bounds to give
    #[arg(long, value_enum, default_value_t = SideFlag::Two)]
    side: SideFlag,

    /// Bound the time by which this fraction fails, such as 0.1 or B10; may be repeated
    /// [default: 0.1, 0.01]
    #[arg(long, value_name = "FRACTION", value_delimiter = ',', value_parser = fraction_failed)]
    p: Vec<f64>,

    /// Bound the fraction that survives this time; may be repeated
    #[arg(long, value_name = "TIME")]
    at: Vec<f64>,

    /// Also answer --p and --at for units that have already reached this age
    #[arg(long, value_name = "AGE")]
    given: Option<f64>,

    /// How to find the bounds [default: by the censoring]
    #[arg(long, value_parser = method_parser(|_| true))]
    method: Option<Method>,

    /// Take the shape as known; the data then need no failure
    #[arg(long, alias = "beta", conflicts_with_all = ["method", "shortest"])]
    shape: Option<f64>,

    /// Give the shortest intervals, by the conditional method, in place of equal tails
    #[arg(long)]
    shortest: bool,

    /// Test the mean against this value
    #[arg(long, value_name = "MEAN")]
    test_mean: Option<f64>,

    /// Add a two-sided tolerance interval that holds this share of all values, such as 0.9 or 90%
    #[arg(long, visible_alias = "tolerance-interval", value_name = "SHARE", value_parser = probability)]
    content: Option<f64>,

    /// Add the joint region for the shape and the scale
    #[arg(long)]
    region: bool,

    /// Units on test, when the file lists only the first failures
    #[arg(long, value_parser = simulation::count, conflicts_with_all = ["by", "suspensions"])]
    n: Option<u64>,

    /// Draw the probability plot, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot: Option<Destination>,

    /// Draw the joint region, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot_region: Option<Destination>,

    #[command(flatten)]
    output: OutputFlags,

    #[command(flatten)]
    input: FileFlags,

    #[command(flatten)]
    style: StyleFlags,

    #[command(flatten)]
    simulation: SimulationFlags,
}

impl Args {
    fn request(&self, results: &mut Results) -> Result<FitRequest, Failure> {
        let other_method = self.method.is_some_and(|method| method != Method::Conditional);
        if self.shortest && (self.side != SideFlag::Two || other_method) {
            return Err(Failure::usage("--shortest needs --side two and --method conditional"));
        }
        let mut request = FitRequest::default();
        (request.level, request.side) = (self.level.level(results)?, self.side.into());
        (request.method, request.shape, request.shortest) =
            (self.method, self.shape, self.shortest);
        if !self.p.is_empty() {
            request.p.clone_from(&self.p);
        }
        (request.at, request.given, request.test_mean) =
            (self.at.clone(), self.given, self.test_mean);
        request.content = self.content;
        request.region = self.region || self.plot_region.is_some();
        request.check().map_err(in_flags)?;
        Ok(request)
    }
}

pub fn run(args: &Args) -> Result<()> {
    let files = std::slice::from_ref(&args.file);
    let plots = args.style.check(&[&args.plot, &args.plot_region], &args.input.by)?;
    let mut results = args.output.start(&args.input.inputs(files)?, &plots)?;
    let (request, options) = (args.request(&mut results)?, args.simulation.options()?);
    let data = args.input.read(files, 0, &[], &mut results)?;
    results.analyse(data, &args.input.by, |data, results| {
        let (name, [style, region_style]) =
            (data.name.clone(), args.style.styles(&data, &args.plot));
        let failure = |error| in_file(error, &name);
        let mut sample = data.sample().map_err(failure)?;
        // The rows of a large file take twice the memory of its sample.
        drop(data);
        if let Some(n) = args.n {
            sample = sample.among(n).map_err(failure)?;
        }
        let analysis = request.analysis(&sample, &options).map_err(failure)?;
        let fit = request.report(&analysis).map_err(failure)?;
        if let Some(destination) = &args.plot {
            destination.save(plot::fit(&analysis, &sample, &fit, &style), &name, results)?;
        }
        if let Some(destination) = &args.plot_region {
            destination.save(plot::region(&fit, &region_style), &name, results)?;
        }
        Answer::new(summary::fit(&fit), &fit, &fit.typed_notes)
    })
}
