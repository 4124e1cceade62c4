//! `weibull predict`: limits for new values, or for a later failure of the same test.

use crate::failure::Failure;
use crate::findings::{self, Format, SideFlag};
use crate::input;
use crate::query::{Key, Setting, lists};
use crate::simulation::{SimulationFlags, count};
use anyhow::Result;
use std::path::PathBuf;
use weibull_inference::{
    Analysis, Confidence, Error, Method, Prediction, RunningTest, Sample, Target,
};
use weibull_lookup::{Options, Spread};
use weibull_report::summary::{self, Summary};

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
    /// CSV, TSV, columns of text, a bare list or xlsx; - for standard input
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
    #[arg(long, value_parser = count, conflicts_with_all = ["method", "at_least"])]
    j: Option<u64>,

    /// With --j: Chiu's statistic, one of u1, u2, u3, u4 and ua [default: u2]
    #[arg(long, value_parser = spread)]
    statistic: Option<Spread>,

    /// With --j and --n: the ranks of the failures in the file, such as 3-6,9-10
    #[arg(long, value_name = "RANKS", value_parser = lists::ranks, requires = "n")]
    observed: Option<std::vec::Vec<u64>>,

    /// Units on test, when the file lists only failures
    #[arg(long, value_parser = count)]
    n: Option<u64>,

    /// The chance that the limits hold
    #[arg(long, default_value_t = 0.95)]
    level: f64,

    /// Which limits to give [default: upper, but lower for --smallest-of]
    #[arg(long, value_enum)]
    side: Option<SideFlag>,

    /// How to find the limits [default: pivotal for complete and type II data, else conditional]
    #[arg(long, value_enum)]
    method: Option<MethodFlag>,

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
    /// Lawless's conditional law, which is also the posterior predictive: for any censoring
    Conditional,
}

fn spread(text: &str) -> Result<Spread, String> {
    match Key::Statistic.parse(text)? {
        Setting::Spread(spread) => Ok(spread),
        _ => unreachable!("a statistic parses to a spread"),
    }
}

impl Args {
    /// The new values to predict.
    fn target(&self) -> Target {
        let [at_least, of, locations] =
            [self.at_least, self.of, self.locations].map(|count| count.unwrap_or(1));
        match (self.smallest_of, self.largest_of) {
            (Some(of), _) => Target::SmallestOf(of),
            (_, Some(of)) => Target::LargestOf(of),
            _ => Target::AtLeast { at_least, of, locations },
        }
    }

    fn predict(
        &self,
        mut sample: Sample,
        confidence: Confidence,
        options: &Options,
    ) -> Result<(Summary, Prediction), Error> {
        if let (Some(n), None) = (self.n, &self.observed) {
            sample = sample.among(n)?;
        }
        if let Some(j) = self.j {
            let test = match self.observed.as_ref().zip(self.n) {
                Some((ranks, n)) => RunningTest::with_ranks(&sample, ranks, n)?,
                None => RunningTest::of_sample(&sample)?,
            };
            let spread = self.statistic.unwrap_or(Spread::U2);
            let prediction = test.predict(j, spread, confidence, options)?;
            return Ok((summary::later_failure(&prediction, j, spread), prediction));
        }
        let method = self.method.map_or(Method::default_for(&sample), |flag| match flag {
            MethodFlag::Pivotal => Method::Pivotal,
            MethodFlag::Conditional => Method::Conditional,
        });
        let analysis = Analysis::with_options(&sample, method, options)?;
        let prediction = analysis.predict(self.target(), confidence)?;
        Ok((summary::prediction(&prediction, self.target()), prediction))
    }
}

pub fn run(args: &Args) -> Result<()> {
    if args.j.is_none() && (args.statistic.is_some() || args.observed.is_some()) {
        return Err(Failure::usage("--statistic and --observed need --j").into());
    }
    let usual = if args.smallest_of.is_some() { SideFlag::Lower } else { SideFlag::Upper };
    let confidence = Confidence::new(args.level, args.side.unwrap_or(usual).into());
    let confidence = confidence.map_err(|error| findings::failure(error, ""))?;
    let options = args.simulation.options()?;
    let input::Data { name, rows, .. } = input::read(&args.file, &args.input, &[])?;
    let predicted = Sample::new(rows).and_then(|sample| args.predict(sample, confidence, &options));
    let (summary, prediction) = predicted.map_err(|error| findings::failure(error, &name))?;
    findings::print(&summary, args.format, &prediction)
}
