//! `weibull regress`: life against covariates, with bounds at chosen values of them.

mod charts;
mod terms;

use crate::failure::Failure;
use crate::findings;
use crate::input;
use crate::modelling::{EffortFlags, QuestionFlags};
use crate::plot::Destination;
use anyhow::Result;
use std::path::PathBuf;
use terms::Term;
use weibull_inference::regression::{Regression, Value};
use weibull_report::summary;

/// The most tested settings that are bounded without being named.
const MOST_UNNAMED: usize = 50;

const EXAMPLES: &str = "\
Examples:
  weibull regress fluid.csv --covariates 'log(voltage)' --where voltage=20 --plot fluid.svg
  weibull regress oven.xlsx --covariates 'arrhenius(temp),batch' --where temp=85,batch=B --at 1e4
  weibull regress capacitors.csv --covariates temperature,voltage --format json

A covariate is a column of numbers or of text, or one of:
  log(COLUMN)               its logarithm, for the inverse power law
  arrhenius(COLUMN)         degrees Celsius as 1/kT; the coefficient is the activation energy in eV
  arrhenius_kelvin(COLUMN)  the same for kelvins
  factor(COLUMN)            categories, even if they are numbers
  linear(COLUMN)            numbers as they are, for a column whose name looks like one of these";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// CSV, TSV, columns of text or xlsx; - for standard input
    file: PathBuf,

    /// The columns that the log life depends on [default: none, for an intercept alone]
    #[arg(long, value_name = "A,B")]
    covariates: Vec<String>,

    /// Give bounds at these values of the covariates; may be repeated [default with --p or --at:
    /// each setting that was tested]
    #[arg(long = "where", value_name = "A=VALUE,B=VALUE")]
    settings: Vec<String>,

    /// The level that a categorical covariate's others are compared with [default: its first]
    #[arg(long, value_name = "A=LEVEL")]
    baseline: Vec<String>,

    #[command(flatten)]
    questions: QuestionFlags,

    /// Draw the first --p quantile against a covariate, with its bounds, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot: Option<Destination>,

    /// The covariate along that plot [default: the first numeric one]
    #[arg(long, value_name = "COLUMN", requires = "plot")]
    against: Option<String>,

    /// Draw the probability plot of the residuals, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot_residuals: Option<Destination>,

    #[command(flatten)]
    input: input::Args,

    #[command(flatten)]
    effort: EffortFlags,
}

/// Where to give bounds when `--where` does not say.
fn unnamed_settings(args: &Args, regression: &Regression) -> Result<Vec<Vec<Value>>, Failure> {
    match regression.settings().len() {
        2.. if !args.questions.ask_for_life() => Ok(Vec::new()),
        ..=MOST_UNNAMED => Ok(regression.settings().map(|(setting, _)| setting).collect()),
        _ if args.plot.is_some() => Ok(Vec::new()),
        count => Err(Failure::usage(format!(
            "--p and --at need a setting, and the {count} that were tested are too many to list"
        ))
        .help("name one with --where")),
    }
}

pub fn run(args: &Args) -> Result<()> {
    let (questions, effort) = (args.questions.questions()?, args.effort.effort()?);
    args.plot.iter().chain(&args.plot_residuals).try_for_each(|plot| plot.spare(&args.file))?;
    if args.plot.is_some() && args.plot == args.plot_residuals {
        return Err(Failure::usage("--plot and --plot-residuals name the same file").into());
    }
    let terms = Term::parse_all(&args.covariates)?;
    let extras: Vec<_> = terms.iter().map(Term::extra).collect();
    let data = input::read(&args.file, &args.input, &extras)?;
    let model =
        terms::Model::new(terms, data.column_names, data.columns, &args.baseline, &data.name)?;
    let settings = args.settings.iter().map(|text| model.setting(text));
    let mut settings = settings.collect::<Result<Vec<_>, _>>()?;
    let against = model.against(args.against.as_deref())?;

    let failure = |error| findings::failure(error, &data.name);
    let regression = Regression::new(&data.rows, model.covariates, effort).map_err(failure)?;
    if settings.is_empty() {
        settings = unnamed_settings(args, &regression)?;
    }
    let report = regression.report(&questions, &settings).map_err(failure)?;
    let time = data.time_name.as_deref().unwrap_or("Time");
    let charts = charts::Charts { regression: &regression, report: &report, time };
    if let Some(destination) = &args.plot {
        let chart = match against {
            Some(along) => charts.life(along, questions.quantiles[0], &settings),
            None => {
                crate::plot::check_series(report.settings, "settings")?;
                charts.probability()
            }
        };
        destination.save(&chart.map_err(failure)?)?;
    }
    if let Some(destination) = &args.plot_residuals {
        destination.save(&charts.residuals().map_err(failure)?)?;
    }
    args.questions.print(&summary::regression(&regression, &report), &report)
}
