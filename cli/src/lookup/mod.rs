//! `weibull lookup`: one factor, or a file of them.

mod batch;

use crate::failure::Failure;
use crate::output;
use crate::query::{Flags, Quantity, Query, Spelling, many};
use crate::simulation::FactorFlags;
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::{Factor, Source};
use weibull_report::{Number, Text};

const EXAMPLES: &str = "\
Examples:
  weibull lookup tolerance --n 23 --p 0.1 --level 0.95
  weibull lookup scale --n 20 --r 8 --level 0.975 --format json
  weibull lookup prediction --n 15 --at-least 2 --of 3 --locations 8 --level 0.95
  weibull lookup ad --n 23 --level-of 0.33
  weibull lookup order-statistic --n 20 --observed 3-6,9-10 --j 11 --statistic u2 --level 0.95
  weibull lookup --batch queries.csv";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// What to look up
    #[arg(required_unless_present = "batch", ignore_case = true)]
    quantity: Option<Quantity>,

    /// Answer each row of a CSV file, or of standard input for -
    ///
    /// The columns are `quantity` and the query's flags, such as `n`, `at_least` and `level`.
    /// Unused ones are empty or absent. The same rows are written to standard output as CSV, with
    /// `value`, `error` and `source` added at full precision.
    #[arg(long, value_name = "FILE", conflicts_with_all = ["quantity", "format"])]
    batch: Option<PathBuf>,

    /// How to print the answer
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,

    #[command(flatten)]
    query: Flags,

    #[command(flatten)]
    factors: FactorFlags,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The digits that the error supports, and how to use them
    Text,
    /// `value`, `error` and `source`, at full precision
    Json,
}

pub fn run(args: &Args) -> Result<()> {
    match (args.quantity, &args.batch, args.query.texts().next()) {
        (Some(quantity), ..) => single(quantity, args),
        (None, Some(file), None) => batch::run(file, &args.factors.load()?),
        _ => Err(Failure::usage("--batch takes its queries from the file alone")
            .help("put the other arguments in columns")
            .into()),
    }
}

fn single(quantity: Quantity, args: &Args) -> Result<()> {
    let query = Query::parse(quantity, args.query.texts(), Spelling::Flags)?;
    let blame = |_, error| query.explain(error, Spelling::Flags).into();
    let factor = many::answers(&[&query], &args.factors.load()?, blame)?[0];
    output::print(&match args.format {
        Format::Text => for_people(&query, factor),
        Format::Json => serde_json::to_string(&factor)? + "\n",
    })
}

fn for_people(query: &Query, factor: Factor) -> String {
    let value = Number::plus_minus(factor.value, factor.error);
    let source = if factor.source == Source::Table { "the tables" } else { "simulation" };

    let wording = query.wording();
    let arguments = query.describe(query.quantity.keys());
    let title = Text::math(&format!("{} {} for {arguments}", wording.title, wording.symbol));
    let mut meaning = wording.meaning;
    if meaning.contains("β̂") {
        meaning += " Here $α̂$ and $β̂$ are the maximum-likelihood scale and shape.";
    }
    let meaning = textwrap::fill(&Text::math(&meaning).to_string(), 80);
    format!("{value}\n{title}, from {source}.\n\n{meaning}\n")
}
