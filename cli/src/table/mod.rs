//! `weibull table`: a quantity over lists of arguments, or a preset in a published layout.
//!
//! - `axes` holds the lists, and crosses them into queries;
//! - `plain` and `presets` arrange those on a `sheet`, which fills in the answers.

mod axes;
mod plain;
pub mod presets;
mod sheet;

use crate::failure::Failure;
use crate::output;
use crate::query::{Flags, Key, Quantity};
use crate::simulation::FactorFlags;
use anyhow::Result;
use axes::Axes;
use clap::ValueEnum;
use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use presets::PRESETS;
use sheet::Sheet;
use std::path::PathBuf;
use weibull_report::{Column, Format, Table, is_valid_label, latex_document};

const EXAMPLES: &str = "\
Each query flag takes a list of values and ranges, such as 5..20,25,30..100:10. A range holds both
its ends, and :10 is its step. With a preset, a flag replaces the published rows or columns.

Examples:
  weibull table --list
  weibull table tolerance --n 5..20,25,30 --p 0.01,0.1 --level 0.95
  weibull table shape --n 10..30:10 --r 5..30:5 --level 0.95 --format csv
  weibull table klx-table-6 --n 12,18 --format latex --label tab:factors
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
    #[arg(long)]
    format: Option<FormatFlag>,

    /// Make the LaTeX a whole document
    #[arg(long)]
    standalone: bool,

    /// Print this many decimals, in place of those that the error supports
    #[arg(long, value_parser = clap::value_parser!(u8).range(0..=17))]
    digits: Option<u8>,

    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Replace the caption with this text, taken literally
    #[arg(long, value_name = "TEXT")]
    caption: Option<String>,

    /// The key for LaTeX's \ref [default: tab:NAME]
    #[arg(long, value_name = "KEY")]
    label: Option<String>,

    /// The flag whose values run across a quantity's columns, such as r or level
    #[arg(long, value_name = "FLAG", value_parser = key)]
    across: Option<Key>,

    #[command(flatten)]
    query: Flags,

    #[command(flatten)]
    factors: FactorFlags,
}

#[derive(Debug, Clone, Copy, PartialEq, ValueEnum)]
enum FormatFlag {
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
    Csv,
    Json,
}

fn key(text: &str) -> Result<Key, String> {
    Key::from_column(text).ok_or_else(|| "it must name a query flag, such as r or level".into())
}

/// Offers the names to shell completion, and leaves an unknown one for `unknown_name`.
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
        StringValueParser::new().parse_ref(command, arg, value).map(|name| name.to_lowercase())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(names()))
    }
}

fn names() -> impl Iterator<Item = PossibleValue> {
    let quantities = Quantity::value_variants().iter().filter_map(Quantity::to_possible_value);
    quantities
        .chain(PRESETS.iter().map(|preset| PossibleValue::new(preset.name).help(preset.about)))
}

pub fn run(args: &Args) -> Result<()> {
    let format = args.format()?;
    let table = match &args.name {
        Some(name) => factors(name, format, args)?,
        None => list(),
    };
    let text = if args.standalone { latex_document(&[table]) } else { table.render(format) };
    output::save(&text, args.output.as_deref())
}

impl Args {
    fn format(&self) -> Result<Format, Failure> {
        let extension = self.output.as_ref().and_then(|file| file.extension()?.to_str());
        let implied = extension.and_then(|extension| FormatFlag::from_str(extension, true).ok());
        match (self.format, self.standalone) {
            (Some(FormatFlag::Latex) | None, true) => Ok(Format::Latex),
            (Some(_), true) => Err(Failure::usage("--standalone is only for --format latex")),
            (format, false) => Ok(match format.or(implied) {
                Some(FormatFlag::Markdown) | None => Format::Markdown,
                Some(FormatFlag::Latex) => Format::Latex,
                Some(FormatFlag::Csv) => Format::Csv,
                Some(FormatFlag::Json) => Format::Json,
            }),
        }
    }
}

fn factors(name: &str, format: Format, args: &Args) -> Result<Table> {
    let sheet = arrange(name, format, args)?;
    let mut oracle = args.factors.load()?;
    if let Some(precision) = sheet.precision {
        oracle = oracle.aiming_for(precision)?;
    }
    let mut table = sheet.fill(&oracle, args.digits)?;
    if let Some(caption) = &args.caption {
        // The caption named the arguments that no column shows, so it moves to the notes.
        let old = std::mem::replace(&mut table.caption, caption.as_str().into());
        table.notes.insert(0, old.then("."));
    }
    if args.label.as_ref().is_some_and(|label| !is_valid_label(label)) && format == Format::Latex {
        output::note("characters that a LaTeX label cannot hold are written as hyphens");
    }
    table.label = Some(args.label.clone().unwrap_or_else(|| format!("tab:{name}")));
    Ok(table)
}

fn arrange(name: &str, format: Format, args: &Args) -> Result<Sheet, Failure> {
    let preset = PRESETS.iter().find(|preset| preset.name == name);
    match (Quantity::from_str(name, false), preset) {
        (Ok(quantity), _) => plain::arrange(quantity, &Axes::parse(&args.query)?, args.across),
        (_, Some(_)) if args.across.is_some() => {
            Err(Failure::usage(format!("{name} has a fixed layout, and does not take --across")))
        }
        (_, Some(preset)) => preset.arrange(Axes::parse(&args.query)?, format),
        _ => Err(unknown_name(name)),
    }
}

fn unknown_name(name: &str) -> Failure {
    let nearness =
        |known: &str| strsim::jaro_winkler(name, known) + f64::from(u8::from(known.contains(name)));
    let mut known: Vec<String> = names().map(|value| value.get_name().to_owned()).collect();
    known.sort_by(|a, b| nearness(b).total_cmp(&nearness(a)));
    Failure::usage(format!("there is no table called {name:?}")).help(format!(
        "the nearest names are {}; `weibull table --list` has them all",
        known[..3].join(", ")
    ))
}

fn list() -> Table {
    let mut table = Table::new(vec![Column::new("name"), Column::new("table")]);
    for name in names() {
        let about = name.get_help().map(ToString::to_string).unwrap_or_default();
        table.push(vec![name.get_name().into(), about.into()]);
    }
    table
}
