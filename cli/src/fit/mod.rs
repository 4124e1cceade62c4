//! `weibull fit`: estimates, bounds, tests of fit and plots for one sample.

use crate::failure::Failure;
use crate::findings::{self, Format, SideFlag};
use crate::input;
use crate::plot::{self, Destination, Group};
use crate::simulation::{self, SimulationFlags};
use anyhow::Result;
use std::path::PathBuf;
use weibull_inference::{Analysis, Confidence, Error, Method, Quantity, Request, Sample, Side};
use weibull_report::summary::{self, words};

const EXAMPLES: &str = "\
Examples:
  weibull fit lives.csv
  weibull fit lives.xlsx --side lower --p 0.1 --at 500 --plot lives.svg
  weibull fit wells.csv --time nitrate --format json

In a file, 120+ is a unit still running and <0.5 is a non-detect.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// CSV, TSV, columns of text, a bare list or xlsx; - for standard input
    file: PathBuf,

    /// The confidence level
    #[arg(long, default_value_t = 0.95)]
    level: f64,

    /// Which bounds to give
    #[arg(long, value_enum, default_value_t = SideFlag::Two)]
    side: SideFlag,

    /// Bound the time by which this fraction fails; may be repeated [default: 0.1, 0.01]
    #[arg(long, value_name = "FRACTION", value_delimiter = ',')]
    p: Vec<f64>,

    /// Bound the fraction that survives this time; may be repeated
    #[arg(long, value_name = "TIME")]
    at: Vec<f64>,

    /// How to find the bounds [default: pivotal for complete and type II data, else conditional]
    #[arg(long, value_enum)]
    method: Option<MethodFlag>,

    /// Give the shortest intervals, by the conditional method, in place of equal tails
    #[arg(long)]
    shortest: bool,

    /// Test the mean against this value
    #[arg(long, value_name = "MEAN")]
    test_mean: Option<f64>,

    /// Add the joint region for the shape and the scale
    #[arg(long)]
    region: bool,

    /// Units on test, when the file lists only the first failures
    #[arg(long, value_parser = simulation::count)]
    n: Option<u64>,

    /// Draw the probability plot, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot: Option<Destination>,

    /// Draw the joint region, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot_region: Option<Destination>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,

    #[command(flatten)]
    input: input::Args,

    #[command(flatten)]
    simulation: SimulationFlags,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum MethodFlag {
    /// Tabulated pivots: exact for complete and type II data
    Pivotal,
    /// Lawless's conditional law, which is also the posterior: for any censoring
    Conditional,
    /// For comparison: the normal approximation
    Wald,
    /// For comparison: Yang's approximate limits for the scale
    Yang,
    /// For comparison: Chen's joint region
    Chen,
}

impl Args {
    /// The method that the flags ask for, if they do.
    fn method(&self) -> Result<Option<Method>, Failure> {
        let method = self.method.map(|flag| match flag {
            MethodFlag::Pivotal => Method::Pivotal,
            MethodFlag::Conditional => Method::Conditional,
            MethodFlag::Wald => Method::Wald,
            MethodFlag::Yang => Method::Yang,
            MethodFlag::Chen => Method::Chen,
        });
        if !self.shortest {
            return Ok(method);
        }
        if self.side != SideFlag::Two || method.is_some_and(|method| method != Method::Conditional)
        {
            return Err(Failure::usage("--shortest needs --side two and --method conditional"));
        }
        Ok(Some(Method::Conditional))
    }

    fn request(&self) -> Result<Request, Error> {
        let mut request = Request::new(match self.shortest {
            true => Confidence::shortest(self.level)?,
            false => Confidence::new(self.level, self.side.into())?,
        });
        if !self.p.is_empty() {
            request.quantiles.clone_from(&self.p);
        }
        request.times.clone_from(&self.at);
        request.test_mean = self.test_mean;
        request.region = self.region || self.plot_region.is_some();
        Ok(request)
    }
}

pub fn run(args: &Args) -> Result<()> {
    let request = args.request().map_err(|error| findings::failure(error, ""))?;
    let (method, options) = (args.method()?, args.simulation.options()?);
    let destinations = || args.plot.iter().chain(&args.plot_region);
    destinations().try_for_each(|plot| plot.spare(&args.file))?;
    if args.plot.is_some() && args.plot == args.plot_region {
        return Err(Failure::usage("--plot and --plot-region name the same file").into());
    }
    let input::Data { name, time_name, rows, .. } = input::read(&args.file, &args.input, &[])?;
    let failure = |error| findings::failure(error, &name);
    let sample = Sample::new(rows).and_then(|sample| match args.n {
        Some(n) => sample.among(n),
        None => Ok(sample),
    });
    let sample = sample.map_err(failure)?;
    let usual = Method::default_for(&sample);
    let analysis =
        Analysis::with_options(&sample, method.unwrap_or(usual), &options).map_err(failure)?;
    let fit = analysis.report(&request).map_err(failure)?;

    let census = words::census(fit.counts, fit.censoring);
    if let Some(destination) = &args.plot {
        // Yang and Chen bound no quantile, so under them the band is that of the usual method.
        let other = (!fit.method.gives(Quantity::Quantile(0.5)))
            .then(|| Analysis::with_options(&sample, usual, &options));
        let other = other.transpose().map_err(failure)?;
        let banded = other.as_ref().unwrap_or(&analysis);
        let side: Side = args.side.into();
        let confidence = Confidence::new(args.level, side).map_err(failure)?;
        let group = Group {
            name: None,
            sample: &sample,
            shape: fit.shape.estimate,
            scale: fit.scale.estimate,
            limits: &|p| {
                banded
                    .bounds(Quantity::Quantile(p), confidence)
                    .map(|bounds| [bounds.lower, bounds.upper])
            },
        };
        let band = format!(
            "{} pointwise bounds ({})",
            words::level_words(confidence),
            words::method_words(banded.method(), banded.is_exact())
        );
        let mut chart = plot::probability(&[group], time_name.as_deref().unwrap_or("Time"), &band)
            .map_err(failure)?;
        chart.subtitle.clone_from(&census);
        destination.save(&chart)?;
    }
    if let Some((destination, region)) = args.plot_region.as_ref().zip(fit.region.as_ref()) {
        let mut chart = plot::region(region, &fit, time_name.as_deref());
        chart.subtitle = census;
        destination.save(&chart)?;
    }
    findings::print(&summary::fit(&fit), args.format, &fit)
}
