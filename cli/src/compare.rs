//! `weibull compare`: two or more samples, from several files, a column of groups, or a column each.

use crate::data::drawing::{Destination, StyleFlags};
use crate::data::errors::{in_file, in_plot};
use crate::data::file::FileFlags;
use crate::data::modelling::{EffortFlags, QuestionFlags};
use crate::data::results::{Answer, OutputFlags, Results};
use crate::failure::Failure;
use anyhow::Result;
use std::path::{Path, PathBuf};
use weibull_inference::comparison::Comparison;
use weibull_inference::{Effort, Questions};
use weibull_input::{Data, Extra, ExtraKind, quoted_list};
use weibull_report::{plot, summary};

const EXAMPLES: &str = "\
Examples:
  weibull compare old.csv new.csv
  weibull compare lives.xlsx --group supplier --baseline Acme --plot suppliers.svg
  weibull compare lots.csv --columns 'Lot A,Lot B'
  weibull compare a.csv b.csv c.csv --side lower --p 0.01 --at 500 --format json

Every ratio is that of a group to the baseline.";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// A file for each sample, or one file of them all; - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The column that says which group a unit is in
    #[arg(long, value_name = "COLUMN")]
    group: Option<String>,

    /// The columns that hold a sample each [default with no --group: all, if they are alike]
    #[arg(long, value_name = "A,B", value_delimiter = ',', conflicts_with = "group")]
    columns: Vec<String>,

    /// The group that the others are compared with [default: the first]
    #[arg(long, value_name = "GROUP")]
    baseline: Option<String>,

    #[command(flatten)]
    questions: QuestionFlags,

    /// Draw the probability plot of all groups, as .svg or .png
    #[arg(long, value_name = "OUT", value_parser = Destination::parse)]
    plot: Option<Destination>,

    #[command(flatten)]
    output: OutputFlags,

    #[command(flatten)]
    input: FileFlags,

    #[command(flatten)]
    style: StyleFlags,

    #[command(flatten)]
    effort: EffortFlags,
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

fn read_files(args: &Args, results: &mut Results) -> Result<Vec<(String, Data)>, Failure> {
    let read = |(place, name)| Ok((name, args.input.read(&args.files, place, &[], results)?));
    file_names(&args.files)?.into_iter().enumerate().map(read).collect()
}

fn read_columns(args: &Args, results: &mut Results) -> Result<Vec<(String, Data)>, Failure> {
    let mut groups = args.input.read_columns(&args.files[0], &args.columns, results)?;
    // Such a column is named for its group, and not for what was measured.
    groups.iter_mut().for_each(|(_, data)| data.time_name = None);
    match groups.len() {
        0 => Err(Failure::usage("there is only one file, and no --group").help(
            "give a file for each sample, name the column of groups with --group, or name a column \
             for each sample with --columns",
        )),
        1 => Err(Failure::usage("--columns needs two columns or more")),
        _ if (1..groups.len())
            .any(|at| groups[..at].iter().any(|(name, _)| *name == groups[at].0)) =>
        {
            Err(Failure::usage(
                "two of the columns have one name, and the samples must be told apart",
            ))
        }
        _ => Ok(groups),
    }
}

/// The groups of one file, by its first extra column.
fn split(data: &Data) -> Result<Vec<(String, Data)>, Failure> {
    let groups = data.split(0);
    if let [(only, _)] = &groups[..] {
        let (file, column) = (&data.name, &data.extra_names[0]);
        return Err(Failure::new(format!("{file}: {column:?} has only one group, {only:?}"))
            .help("`weibull fit` takes a single sample"));
    }
    Ok(groups)
}

fn answer(
    args: &Args,
    mut groups: Vec<(String, Data)>,
    questions: &Questions,
    effort: Effort,
    results: &mut Results,
) -> Result<Answer> {
    let mut sources: Vec<&str> = groups.iter().map(|(_, data)| data.name.as_str()).collect();
    sources.dedup();
    let source = sources.join(", ");
    let [mut style, _] = args.style.styles(&groups[0].1, &args.plot);
    style
        .variable
        .take_if(|name| groups.iter().any(|(_, data)| data.time_name.as_ref() != Some(name)));
    if let Some(baseline) = &args.baseline {
        let names = groups.iter().map(|(name, _)| name);
        let place = names.clone().position(|name| name == baseline).ok_or_else(|| {
            Failure::usage(format!("--baseline is {baseline:?}, and there is no such group"))
                .help(format!("the groups are {}", quoted_list(names)))
        })?;
        groups[..=place].rotate_right(1);
    }
    if args.plot.is_some() {
        plot::check_groups(groups.len()).map_err(|error| in_plot(error, &source))?;
    }
    let failure = |error| in_file(error, &source);
    let samples = groups.into_iter().map(|(name, data)| Ok((name, data.sample()?)));
    let samples = samples.collect::<Result<_, _>>().map_err(failure)?;
    let (settings, bar) = args.effort.settings(effort);
    let comparison = Comparison::with_settings(samples, &settings).map_err(failure)?;
    let report = comparison.report(questions).map_err(failure)?;
    drop(bar);
    if let Some(destination) = &args.plot {
        destination.save(plot::comparison(&comparison, &report, &style), &source, results)?;
    }
    Answer::new(summary::comparison(&report), &report, &report.typed_notes)
}

pub fn run(args: &Args) -> Result<()> {
    let plots = args.style.check(&[&args.plot], &args.input.by)?;
    let mut results = args.output.start(&args.input.inputs(&args.files)?, &plots)?;
    let (questions, effort) = (args.questions.questions(&mut results)?, args.effort.effort()?);
    let groups = match (&args.group, args.files.len()) {
        (Some(column), 1) => {
            let extra = Extra { name: column.clone(), kind: ExtraKind::Text };
            let data = args.input.read(&args.files, 0, &[extra], &mut results)?;
            return results.analyse(data, &args.input.by, |data, results| {
                answer(args, split(&data)?, &questions, effort, results)
            });
        }
        (Some(_), _) => Err(Failure::usage("--group takes one file, which holds all the groups")),
        _ if args.input.by.is_some() => Err(Failure::usage("--by needs one file, and --group")
            .help(
                "to compare the values of a column with each other, give --group in place of --by",
            )),
        (None, 1) => read_columns(args, &mut results),
        _ if !args.columns.is_empty() => {
            Err(Failure::usage("--columns takes one file, which holds all the samples"))
        }
        _ => read_files(args, &mut results),
    }?;
    let answer = answer(args, groups, &questions, effort, &mut results)?;
    results.print(answer)
}
