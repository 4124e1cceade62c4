//! `weibull lookup`: one factor, or a file of them.

mod batch;

use crate::failure::Failure;
use crate::output;
use crate::query::{self, Flags};
use crate::simulation::FactorFlags;
use crate::simulation::progress::Bar;
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::Source;
use weibull_lookup::query::{Quantity, Query, Spelling};
use weibull_report::factors::{self, Explained};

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
    #[arg(required_unless_present = "batch", ignore_case = true, value_parser = query::quantity_parser())]
    quantity: Option<Quantity>,

    /// Answer each row of a CSV file, or of standard input for -
    ///
    /// The columns are `quantity` and the query's flags, such as `n`, `at_least` and `level`.
    /// Unused ones are empty or absent. The same rows are written to standard output as CSV, with
    /// `value`, `error` and `source` added at full precision. A file with semicolons or decimal
    /// commas comes back with them. The limit is a million rows.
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
    match (args.quantity, &args.batch, args.query.texts.first()) {
        (Some(quantity), ..) => single(quantity, args),
        (None, Some(file), None) => batch::run(file, &args.factors),
        _ => Err(Failure::usage("--batch takes its queries from the file alone")
            .help("put the other arguments in columns")
            .into()),
    }
}

fn single(quantity: Quantity, args: &Args) -> Result<()> {
    let texts = args.query.texts.iter().map(|(key, text)| (*key, text.as_str()));
    let query =
        Query::parse(quantity, texts).map_err(|error| query::failure(error, Spelling::Flags))?;
    if args.query.is_confidence {
        query::check_confidence(&query, Spelling::Flags)?;
    }
    let answers =
        factors::answers(&[&query], &args.factors.options()?, &mut Bar::default().reporter());
    let factor = answers.map_err(|error| query::failure(error, Spelling::Flags))?[0];
    args.factors.remark_on(factor.source == Source::Simulation);
    factors::doubt(&query).into_iter().for_each(output::note);
    output::print(&match args.format {
        Format::Text => {
            let Explained { printed, title, meaning } = factors::explain(&query, factor);
            format!("{printed}\n{title}\n\n{}\n", textwrap::fill(&meaning, 80))
        }
        Format::Json => serde_json::to_string(&factor)? + "\n",
    })
}
