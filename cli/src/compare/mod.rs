//! `weibull compare`: two or more samples, from several files or from a column of groups.

use crate::failure::Failure;
use crate::findings;
use crate::input::{self, Column, Extra, Kind};
use crate::modelling::{EffortFlags, QuestionFlags};
use crate::plot::{self, Chart, Destination, Group};
use anyhow::Result;
use std::path::{Path, PathBuf};
use weibull_inference::comparison::{Comparison, Report};
use weibull_inference::{Error, Quantity, Sample};
use weibull_report::summary::{self, words};

const EXAMPLES: &str = "\
Examples:
  weibull compare old.csv new.csv
  weibull compare lives.xlsx --group supplier --baseline Acme --plot suppliers.svg
  weibull compare a.csv b.csv c.csv --side lower --p 0.01 --at 500 --format json

Every ratio is that of a group to the baseline.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// A file for each sample, or one file with --group; - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The column that says which group a unit is in
    #[arg(long, value_name = "COLUMN")]
    group: Option<String>,

    /// The group that the others are compared with [default: the first]
    #[arg(long, value_name = "GROUP")]
    baseline: Option<String>,

    #[command(flatten)]
    questions: QuestionFlags,

    /// Draw the probability plot of all groups, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot: Option<Destination>,

    #[command(flatten)]
    input: input::Args,

    #[command(flatten)]
    effort: EffortFlags,
}

/// The samples, and what messages and plots call them.
struct Groups {
    source: String,
    time_name: Option<String>,
    samples: Vec<(String, Sample)>,
}

/// The files' stems or, if two of those are alike, their paths.
fn file_names(files: &[PathBuf]) -> Result<Vec<String>, Failure> {
    let names = |name: fn(&Path) -> &std::ffi::OsStr| -> Result<Vec<String>, String> {
        let mut names = Vec::new();
        for file in files {
            let name = match name(file).to_string_lossy() {
                piped if piped == "-" => "standard input".into(),
                name => name.into_owned(),
            };
            if names.contains(&name) {
                return Err(name);
            }
            names.push(name);
        }
        Ok(names)
    };
    names(|file| file.file_stem().unwrap_or_default()).or_else(|_| names(Path::as_os_str)).map_err(
        |name| {
            Failure::usage(format!("{name} is given twice, and the samples must be independent"))
        },
    )
}

fn read_files(args: &Args) -> Result<Groups, Failure> {
    let mut groups = Groups { source: String::new(), time_name: None, samples: Vec::new() };
    let mut sources = Vec::new();
    for (file, name) in args.files.iter().zip(file_names(&args.files)?) {
        let data = input::read(file, &args.input, &[])?;
        let sample =
            Sample::new(data.rows).map_err(|error| findings::failure(error, &data.name))?;
        let agreed = sources.is_empty() || groups.time_name == data.time_name;
        groups.time_name = data.time_name.filter(|_| agreed);
        groups.samples.push((name, sample));
        sources.push(data.name);
    }
    Ok(Groups { source: sources.join(", "), ..groups })
}

fn read_column(args: &Args, column: &str) -> Result<Groups, Failure> {
    let extra = Extra { name: column.into(), kind: Kind::Text };
    let mut data = input::read(&args.files[0], &args.input, &[extra])?;
    let Some(Column::Text { levels, places }) = data.columns.pop() else {
        unreachable!("the column was asked for as text");
    };
    if let [only] = &levels[..] {
        let (file, column) = (&data.name, &data.column_names[0]);
        return Err(Failure::new(format!("{file}: {column:?} has only one group, {only:?}"))
            .help("`weibull fit` takes a single sample"));
    }
    let mut rows = vec![Vec::new(); levels.len()];
    data.rows.into_iter().zip(places).for_each(|(row, place)| rows[place].push(row));
    let samples = levels.into_iter().zip(rows).map(|(name, rows)| Ok((name, Sample::new(rows)?)));
    let samples = samples.collect::<Result<_, Error>>();
    let samples = samples.map_err(|error| findings::failure(error, &data.name))?;
    Ok(Groups { source: data.name, time_name: data.time_name, samples })
}

fn chart(comparison: &Comparison, report: &Report, time: &str) -> Result<Chart, Error> {
    let limits = |group| {
        move |p| {
            let bounds = comparison.bounds(group, Quantity::Quantile(p), report.confidence)?.bounds;
            Ok([bounds.lower, bounds.upper])
        }
    };
    let limits: Vec<_> = (0..report.groups.len()).map(limits).collect();
    let groups = comparison.groups().zip(&report.groups).zip(&limits);
    let groups = groups.map(|(((name, sample), group), limits)| Group {
        name: Some(name),
        sample,
        shape: report.shape.bounds.estimate,
        scale: group.life.scale.bounds.estimate,
        limits,
    });
    let band = words::band_words(report.confidence, report.method);
    let mut chart = plot::probability(&groups.collect::<Vec<_>>(), time, &band)?;
    chart.title += ", with a common shape";
    chart.subtitle = words::census(report.counts, report.censoring);
    Ok(chart)
}

pub fn run(args: &Args) -> Result<()> {
    let (questions, effort) = (args.questions.questions()?, args.effort.effort()?);
    if let Some(plot) = &args.plot {
        args.files.iter().try_for_each(|file| plot.spare(file))?;
    }
    let Groups { source, time_name, mut samples } = match (&args.group, args.files.len()) {
        (None, 1) => Err(Failure::usage("there is only one file, and no --group")
            .help("give a file for each sample, or name the column of groups with --group")),
        (None, _) => read_files(args),
        (Some(column), 1) => read_column(args, column),
        (Some(_), _) => Err(Failure::usage("--group takes one file, which holds all the groups")),
    }?;
    if let Some(baseline) = &args.baseline {
        let names = samples.iter().map(|(name, _)| name);
        let place = names.clone().position(|name| name == baseline).ok_or_else(|| {
            Failure::usage(format!("--baseline is {baseline:?}, and there is no such group"))
                .help(format!("the groups are {}", input::quoted_list(names)))
        })?;
        samples[..=place].rotate_right(1);
    }
    if args.plot.is_some() {
        plot::check_series(samples.len(), "groups")?;
    }
    let failure = |error| findings::failure(error, &source);
    let comparison = Comparison::new(samples, effort).map_err(failure)?;
    let report = comparison.report(&questions).map_err(failure)?;
    if let Some(destination) = &args.plot {
        let time = time_name.as_deref().unwrap_or("Time");
        destination.save(&chart(&comparison, &report, time).map_err(failure)?)?;
    }
    args.questions.print(&summary::comparison(&report), &report)
}
