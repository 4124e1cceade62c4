//! `weibull regress`: life against covariates, with bounds at chosen values of them.

mod terms;

use crate::data::drawing::{Destination, StyleFlags};
use crate::data::errors::in_file;
use crate::data::file::FileFlags;
use crate::data::modelling::{EffortFlags, QuestionFlags};
use crate::data::results::{Answer, OutputFlags};
use crate::failure::Failure;
use anyhow::Result;
use std::path::PathBuf;
use terms::Term;
use weibull_inference::regression::{Regression, Value};
use weibull_report::{plot, summary};

/// The most tested settings that are bounded without being named.
const MOST_UNNAMED: usize = 50;

const EXAMPLES: &str = "\
Examples:
  weibull regress fluid.csv --covariates 'log(voltage)' --where voltage=20 --plot fluid.svg
  weibull regress oven.xlsx --covariates 'arrhenius(temp),batch' --where temp=85,batch=B --at 1e4
  weibull regress capacitors.csv --covariates temperature,voltage --format json

A covariate is a column of numbers or of text, or one of:
  log(COLUMN), ln(COLUMN)   its logarithm, for the inverse power law
  arrhenius(COLUMN)         degrees Celsius as 1/kT; the coefficient is the activation energy in eV
  arrhenius_kelvin(COLUMN)  the same for kelvins
  factor(COLUMN)            categories, even if they are numbers
  linear(COLUMN)            numbers as they are, for a column whose name looks like one of these";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// CSV, TSV, columns of text, xlsx or ods; - for standard input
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
    output: OutputFlags,

    #[command(flatten)]
    input: FileFlags,

    #[command(flatten)]
    style: StyleFlags,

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
    let files = std::slice::from_ref(&args.file);
    let plots = args.style.check(&[&args.plot, &args.plot_residuals], &args.input.by)?;
    let mut results = args.output.start(&args.input.inputs(files)?, &plots)?;
    let (questions, effort) = (args.questions.questions(&mut results)?, args.effort.effort()?);
    let terms = Term::parse_all(&args.covariates)?;
    let extras: Vec<_> = terms.iter().map(Term::extra).collect();
    let data = args.input.read(files, 0, &extras, &mut results);
    let data = data.map_err(|failure| terms::explain(failure, &terms))?;
    results.analyse(data, &args.input.by, |data, results| {
        let [style, residual_style] = args.style.styles(&data, &args.plot);
        let records: Vec<_> = data.records().collect();
        drop(data.rows);
        let model = terms::Model::new(
            terms.clone(),
            data.extra_names,
            data.extras,
            &args.baseline,
            &data.name,
        )?;
        let asked = args.settings.iter().map(|text| model.setting(text));
        let mut asked = asked.collect::<Result<Vec<_>, _>>()?;
        let against = model.against(args.against.as_deref())?;

        let failure = |error| in_file(error, &data.name);
        let (settings, bar) = args.effort.settings(effort);
        let regression =
            Regression::with_settings(&records, model.covariates, &settings).map_err(failure)?;
        if asked.is_empty() {
            asked = unnamed_settings(args, &regression)?;
        }
        let report = regression.report(&questions, &asked).map_err(failure)?;
        drop(bar);
        if let Some(destination) = &args.plot {
            let chart = plot::regression(
                &regression,
                &report,
                against,
                questions.quantiles[0],
                &asked,
                &style,
            );
            destination.save(chart, &data.name, results)?;
        }
        if let Some(destination) = &args.plot_residuals {
            destination.save(
                plot::residuals(&regression, &report, &residual_style),
                &data.name,
                results,
            )?;
        }
        Answer::new(summary::regression(&regression, &report), &report, &report.typed_notes)
    })
}
