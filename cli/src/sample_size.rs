//! `weibull sample-size`: how many units a test needs, or how long it must run.

use crate::data::errors::in_flags;
use crate::data::flags::question;
use crate::data::results::{Answer, OutputFlags, Results};
use crate::failure::Failure;
use crate::simulation::{SimulationFlags, count};
use anyhow::Result;
use serde::Serialize;
use weibull_inference::plans::{Demonstration, Precision};
use weibull_inference::{Error, Note};
use weibull_lookup::query::{fraction_failed, probability};
use weibull_report::summary::{self, Summary};

/// The most rows of a table of plans.
const MOST_PLANS: usize = 1_000;

const EXAMPLES: &str = "\
Each flag takes a list, and the table then has a plan for each combination.

Examples:
  weibull sample-size demonstration --shape 1.7 --reliability 90% --at 1000 --test-time 1500
  weibull sample-size demonstration --shape 1.7 --reliability 0.9 --at 1000 --n 8 --failures 0,1,2
  weibull sample-size precision --shape 2 --p B10 --ratio 1.5,2 --output plans.html
  weibull sample-size precision --shape 2 --ratio 2 --failures 10";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    plan: Plan,
}

#[derive(Debug, clap::Subcommand)]
enum Plan {
    /// A test that shows a reliability, if no more than so many units fail
    #[command(after_help = EXAMPLES, allow_negative_numbers = true)]
    Demonstration(DemonstrationArgs),
    /// A test that brings the lower bound on a life close enough to its estimate
    #[command(after_help = EXAMPLES, allow_negative_numbers = true)]
    Precision(PrecisionArgs),
}

#[derive(Debug, clap::Args)]
struct Common {
    /// The shape that is assumed
    #[arg(long, alias = "beta", required = true, value_delimiter = ',')]
    shape: Vec<f64>,

    /// The one-sided confidence, such as 0.9 or 90%
    #[arg(long, visible_alias = "confidence", aliases = ["conf", "gamma"], default_value = "0.95", value_delimiter = ',', value_parser = probability)]
    level: Vec<f64>,

    #[command(flatten)]
    output: OutputFlags,
}

#[derive(Debug, clap::Args)]
struct DemonstrationArgs {
    /// The reliability to show, such as 0.9 or 90%
    #[arg(long, required = true, value_delimiter = ',', value_parser = probability)]
    reliability: Vec<f64>,

    /// The age at which to show it
    #[arg(long, required = true, value_name = "AGE", value_delimiter = ',')]
    at: Vec<f64>,

    /// The most failures with which the test is passed
    #[arg(long, default_value = "0", value_delimiter = ',', value_parser = count)]
    failures: Vec<u64>,

    /// How long each unit is run [default: --at]
    #[arg(long, value_name = "TIME", value_delimiter = ',')]
    test_time: Vec<f64>,

    /// The units on test: solve for the test time
    #[arg(long, alias = "units", value_delimiter = ',', value_parser = count, conflicts_with = "test_time")]
    n: Vec<u64>,

    #[command(flatten)]
    common: Common,
}

#[derive(Debug, clap::Args)]
struct PrecisionArgs {
    /// The most that the estimate of the life may be, over its lower bound
    #[arg(long, required = true, value_delimiter = ',')]
    ratio: Vec<f64>,

    /// The life by which this fraction fails, such as 0.1 or B10
    #[arg(long, default_value = "0.1", value_name = "FRACTION", value_delimiter = ',', value_parser = fraction_failed)]
    p: Vec<f64>,

    /// Stop the test at this failure [default: run every unit until it fails]
    #[arg(long, visible_alias = "r", value_delimiter = ',', value_parser = count)]
    failures: Vec<u64>,

    /// The units on test: solve for the failure at which to stop
    #[arg(long, alias = "units", value_delimiter = ',', value_parser = count, conflicts_with = "failures")]
    n: Vec<u64>,

    #[command(flatten)]
    common: Common,

    #[command(flatten)]
    simulation: SimulationFlags,
}

/// Requests, one for each combination of the values that the flags list.
struct Grid<T>(Vec<T>);

impl<T: Clone> Grid<T> {
    /// Takes each request once for each of `values`, or leaves it as it is if there are none.
    fn over<V: Copy>(self, values: &[V], set: fn(&mut T, V)) -> Result<Self, Failure> {
        if self.0.len().saturating_mul(values.len()) > MOST_PLANS {
            return Err(Failure::usage("the lists make more than 1,000 plans"));
        }
        let with = |request: &T, value| {
            let mut request = request.clone();
            set(&mut request, value);
            request
        };
        let each =
            self.0.iter().flat_map(|request| values.iter().map(move |&value| with(request, value)));
        Ok(if values.is_empty() { self } else { Self(each.collect()) })
    }

    /// One plan is the JSON itself, and several are its list `plans`.
    fn answer<P: Serialize>(
        self,
        solve: impl Fn(&T) -> Result<P, Error>,
        summarize: fn(&[P]) -> Summary,
        notes: fn(&P) -> &[Note],
    ) -> Result<Answer> {
        let plans = self.0.iter().map(solve).collect::<Result<Vec<P>, _>>().map_err(in_flags)?;
        let mut all_notes: Vec<Note> = plans.iter().flat_map(notes).cloned().collect();
        all_notes.retain(|note| note.warning);
        all_notes.dedup();
        match &plans[..] {
            [plan] => Answer::new(summarize(&plans), plan, &all_notes),
            _ => Answer::new(summarize(&plans), &serde_json::json!({"plans": plans}), &all_notes),
        }
    }
}

impl Common {
    fn start(&self) -> Result<Results<'_>, Failure> {
        let mut results = self.output.start(&[], &[])?;
        self.level.iter().try_for_each(|&level| question(level, &mut results).map(drop))?;
        Ok(results)
    }
}

pub fn run(args: &Args) -> Result<()> {
    match &args.plan {
        Plan::Demonstration(args) => {
            let results = args.common.start()?;
            let grid = Grid(vec![Demonstration::new(1.0, 0.9, 1.0)])
                .over(&args.reliability, |plan, reliability| plan.reliability = reliability)?
                .over(&args.at, |plan, at| plan.at = at)?
                .over(&args.common.shape, |plan, shape| plan.shape = shape)?
                .over(&args.common.level, |plan, level| plan.level = level)?
                .over(&args.failures, |plan, failures| plan.failures = failures)?
                .over(&args.test_time, |plan, time| plan.test_time = Some(time))?
                .over(&args.n, |plan, n| plan.n = Some(n))?;
            results.print(
                grid.answer(Demonstration::solve, summary::demonstration, |plan| {
                    &plan.typed_notes
                })?,
            )
        }
        Plan::Precision(args) => {
            let (results, options) = (args.common.start()?, args.simulation.options()?);
            let grid = Grid(vec![Precision::new(1.0, 2.0)])
                .over(&args.p, |plan, p| plan.p = p)?
                .over(&args.common.shape, |plan, shape| plan.shape = shape)?
                .over(&args.common.level, |plan, level| plan.level = level)?
                .over(&args.ratio, |plan, ratio| plan.ratio = ratio)?
                .over(&args.failures, |plan, failures| plan.failures = Some(failures))?
                .over(&args.n, |plan, n| plan.n = Some(n))?;
            results.print(grid.answer(
                |plan| plan.solve(&options),
                summary::precision,
                |plan| &plan.typed_notes,
            )?)
        }
    }
}
