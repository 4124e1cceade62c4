//! `weibull predict`: limits for new values, or for a later failure of the same test.

use crate::data::errors::{in_file, in_flags};
use crate::data::file::FileFlags;
use crate::data::flags::{LevelFlags, SideFlag, method_parser};
use crate::data::results::{Answer, OutputFlags};
use crate::failure::Failure;
use crate::query::{ranks, spread};
use crate::simulation::{SimulationFlags, count};
use anyhow::Result;
use std::path::PathBuf;
use weibull_inference::{Confidence, Method, PredictionRequest, Side, Spread};
use weibull_report::summary;

const EXAMPLES: &str = "\
Examples:
  weibull predict lives.csv --side two                           the next value
  weibull predict wells.csv --at-least 2 --of 3 --locations 10
  weibull predict lives.csv --smallest-of 20
  weibull predict running.csv --j 12
  weibull predict seen.csv --n 20 --observed 3-6,9-10 --j 11";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
#[command(group = clap::ArgGroup::new("target").args(["of", "smallest_of", "largest_of", "j"]))]
pub struct Args {
    /// CSV, TSV, columns of text, a bare list, xlsx or ods; - for standard input
    file: PathBuf,

    /// New values that must be within the limits at each location
    #[arg(long, value_name = "L", value_parser = count, requires = "of")]
    at_least: Option<u64>,

    /// New values taken at each location [default: 1, the next value]
    #[arg(long, value_name = "M", value_parser = count, requires = "at_least")]
    of: Option<u64>,

    /// Locations at which the limits must hold [default: 1]
    #[arg(long, value_name = "R", value_parser = count, conflicts_with_all = ["smallest_of", "largest_of", "j"])]
    locations: Option<u64>,

    /// Predict the smallest of this many new values
    #[arg(long, value_name = "M", value_parser = count, conflicts_with = "at_least")]
    smallest_of: Option<u64>,

    /// Predict the largest of this many new values
    #[arg(long, value_name = "M", value_parser = count, conflicts_with = "at_least")]
    largest_of: Option<u64>,

    /// Predict the failure of this rank in the test that is still running
    #[arg(long, value_parser = count, conflicts_with_all = ["method", "shape", "at_least"])]
    j: Option<u64>,

    /// With --j: Chiu's statistic, one of u1, u2, u3, u4 and ua [default: u2]
    #[arg(long, value_parser = spread)]
    statistic: Option<Spread>,

    /// With --j and --n: the ranks of the failures in the file, such as 3-6,9-10
    #[arg(long, value_name = "RANKS", value_parser = ranks, requires = "n")]
    observed: Option<std::vec::Vec<u64>>,

    /// Units on test, when the file lists only failures
    #[arg(long, value_parser = count, conflicts_with_all = ["by", "suspensions"])]
    n: Option<u64>,

    #[command(flatten)]
    level: LevelFlags,

    /// Which limits to give [default: upper, but lower for --smallest-of]
    #[arg(long, value_enum)]
    side: Option<SideFlag>,

    /// How to find the limits [default: by the censoring]
    #[arg(long, value_parser = method_parser(Method::predicts))]
    method: Option<Method>,

    /// Take the shape as known; the data then need no failure
    #[arg(long, alias = "beta", conflicts_with = "method")]
    shape: Option<f64>,

    #[command(flatten)]
    output: OutputFlags,

    #[command(flatten)]
    input: FileFlags,

    #[command(flatten)]
    simulation: SimulationFlags,
}

impl Args {
    fn request(&self, level: f64) -> PredictionRequest {
        let mut request = PredictionRequest::default();
        (request.level, request.side) = (level, self.side.map(Side::from));
        (request.method, request.shape) = (self.method, self.shape);
        (request.at_least, request.of, request.locations) =
            (self.at_least, self.of, self.locations);
        (request.smallest_of, request.largest_of) = (self.smallest_of, self.largest_of);
        (request.j, request.n, request.observed) = (self.j, self.n, self.observed.clone());
        request.statistic = self.statistic.map(|spread| format!("{spread:?}").to_lowercase());
        request
    }
}

pub fn run(args: &Args) -> Result<()> {
    if args.j.is_none() && (args.statistic.is_some() || args.observed.is_some()) {
        return Err(Failure::usage("--statistic and --observed need --j").into());
    }
    let files = std::slice::from_ref(&args.file);
    let mut results = args.output.start(&args.input.inputs(files)?, &[])?;
    let request = args.request(args.level.level(&mut results)?);
    let target =
        Confidence::new(request.level, Side::Two).and(request.target()).map_err(in_flags)?;
    let options = args.simulation.options()?;
    let data = args.input.read(files, 0, &[], &mut results)?;
    results.analyse(data, &args.input.by, |data, _| {
        let prediction = data.sample().and_then(|sample| request.answer(&sample, &options));
        let prediction = prediction.map_err(|error| in_file(error, &data.name))?;
        let summary = match target {
            Some(target) => summary::prediction(&prediction, target),
            None => summary::later_failure(&prediction, args.j.unwrap_or(0), request.spread()?),
        };
        Answer::new(summary, &prediction, &prediction.typed_notes)
    })
}
