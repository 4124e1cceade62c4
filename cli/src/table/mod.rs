//! `weibull table`: a quantity over lists of arguments, or a preset in a published layout.

use crate::failure::Failure;
use crate::flags::{Declared, Sections};
use crate::format::{self, AnyFormat, Chosen};
use crate::output;
use crate::query::{self, Flags};
use crate::simulation::FactorFlags;
use crate::simulation::progress::Bar;
use anyhow::Result;
use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use std::path::PathBuf;
use weibull_analysis::{Section, Spelling, table_request};
use weibull_report::factors::catalogue;
use weibull_report::{Column, FileFormat, Format, Table, is_valid_label};

const EXAMPLES: &str = "\
Each query flag takes a list of values and ranges, such as 5..20,25,30..100:10. A range holds both
its ends, and :10 is its step. With a preset, a flag replaces the published rows or columns.

Examples:
  weibull table --list
  weibull table tolerance --n 5..20,25,30 --p 0.01,0.1 --level 0.95
  weibull table shape --n 10..30:10 --r 5..30:5 --level 0.95 --format csv
  weibull table klx-table-6 --n 12,18 --format latex --label tab:factors
  weibull table astm-c1239-modulus --output modulus.xlsx
  weibull table basis-v-factors --standalone --output basis.tex";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A quantity or a preset: --list names them
    #[arg(required_unless_present = "list", value_parser = AnyName, hide_possible_values = true)]
    name: Option<String>,

    /// Name the quantities and presets
    #[arg(long, conflicts_with = "name")]
    list: bool,

    /// How to print the table [default: by the --output file's extension, or markdown]
    #[arg(long, value_parser = AnyFormat { with_text: false })]
    format: Option<Chosen>,

    /// Make the LaTeX a whole document
    #[arg(long)]
    standalone: bool,

    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    table: Declared<Args>,

    #[command(flatten)]
    query: Flags,

    #[command(flatten)]
    factors: FactorFlags,
}

impl Sections for Args {
    const ALL: &[Section] = &[weibull_analysis::TABLE];
}

/// Offers the names to shell completion, and leaves an unknown one for the library to refuse.
#[derive(Clone)]
struct AnyName;

impl TypedValueParser for AnyName {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(catalogue().map(|entry| PossibleValue::new(entry.name).help(entry.about))))
    }
}

pub fn run(args: &Args) -> Result<()> {
    let format = args.format()?;
    format::check_printable(format, args.output.as_deref())?;
    let table = match &args.name {
        Some(name) => factors(name, format.layout(), args)?,
        None => list(),
    };
    let bytes = table.export(format).map_err(|error| Failure::from_format(&error, Failure::new))?;
    output::save(bytes, args.output.as_deref())
}

impl Args {
    fn format(&self) -> Result<FileFormat, Failure> {
        match (self.format.and_then(|chosen| chosen.0), self.standalone) {
            (Some(format), false) => Ok(format),
            (None, false) => {
                Ok(format::implied(self.output.as_deref())?.unwrap_or(FileFormat::Markdown))
            }
            (None | Some(FileFormat::Latex | FileFormat::LatexDocument), true) => {
                Ok(FileFormat::LatexDocument)
            }
            (Some(_), true) => Err(Failure::usage("--standalone is only for --format latex")),
        }
    }
}

fn factors(name: &str, layout: Format, args: &Args) -> Result<Table> {
    let failure = |error| query::failure(error, Spelling::Flags);
    let request = args.table.arguments().and_then(|mut given| table_request(name, &mut given));
    let mut request = request.map_err(Failure::from)?;
    request.lists.clone_from(&args.query.texts);
    request.layout = layout;
    if args.query.is_confidence {
        let queries = request.queries().map_err(failure)?;
        queries.iter().try_for_each(|query| query::check_confidence(query, Spelling::Flags))?;
    }
    let filled = request.table(&args.factors.options()?, &mut Bar::default().reporter());
    let filled = filled.map_err(failure)?;
    args.factors.remark_on(filled.simulated);
    filled.remarks.into_iter().for_each(output::note);
    if request.label.as_ref().is_some_and(|label| !is_valid_label(label)) && layout == Format::Latex
    {
        output::note("characters that a LaTeX label cannot hold are written as hyphens");
    }
    Ok(filled.table)
}

fn list() -> Table {
    let mut table = Table::new(vec![Column::new("name"), Column::new("table")]);
    catalogue().for_each(|entry| table.push(vec![entry.name.into(), entry.about.into()]));
    table
}
