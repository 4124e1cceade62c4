//! The commands of `weibull-analysis`: their flags, and the printing of their results.

use crate::failure::Failure;
use crate::flags::{self, Given};
use crate::format::{self, AnyFormat, Chosen};
use crate::output;
use crate::remedies::Lines;
use crate::simulation::Threads;
use crate::simulation::progress::Bar;
use anyhow::Result;
use clap::{ArgMatches, Args, FromArgMatches};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use weibull_analysis::{COMMANDS, Command, Event, FAMILIES, Host, Kind, Outcome};
use weibull_report::FileFormat;

#[derive(Debug, Args)]
struct OutputFlags {
    /// How to print the results [default: by the --output file's extension, or text]
    #[arg(long, value_parser = AnyFormat { with_text: true })]
    format: Option<Chosen>,

    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    threads: Threads,
}

/// A subcommand for each analysis, or for each family of them.
pub fn subcommands() -> impl Iterator<Item = clap::Command> {
    COMMANDS.chunk_by(|one, next| one.words[0] == next.words[0]).map(|members| {
        let first = &members[0];
        let Some(&(name, about)) = FAMILIES.iter().find(|(name, _)| *name == first.words[0]) else {
            return subcommand(first);
        };
        let family = clap::Command::new(name).about(about).after_help(first.examples);
        let family = family.subcommand_required(true).arg_required_else_help(true);
        family.subcommands(members.iter().map(subcommand))
    })
}

fn subcommand(command: &Command) -> clap::Command {
    let bare = clap::Command::new(command.words[command.words.len() - 1]);
    let flagged = OutputFlags::augment_args(flags::add(bare, &command.sections()));
    flagged.about(command.about).after_help(command.examples).allow_negative_numbers(true)
}

/// Runs the analysis that the command line names, if it names one.
pub fn run(matches: &ArgMatches) -> Option<Result<()>> {
    COMMANDS.iter().find_map(|command| {
        let mut words = command.words.iter();
        let own = words.try_fold(matches, |matches, word| matches.subcommand_matches(word))?;
        Some(analyse(command, own))
    })
}

fn analyse(command: &Command, matches: &ArgMatches) -> Result<()> {
    let flags = OutputFlags::from_arg_matches(matches)?;
    let given = Given::new(matches, &command.sections());
    let file = flags.output.as_deref().filter(|&file| file != Path::new("-"));
    let written = given.paths.iter().filter(|(option, _)| !matches!(option.kind, Kind::Input));
    check_files(&given, written.map(|(_, path)| path.as_path()).chain(file))?;
    // `None` is plain text.
    let format = flags.format.map_or_else(|| format::implied(file), |chosen| Ok(chosen.0))?;
    format.map_or(Ok(()), |format| format::check_printable(format, file))?;
    flags.threads.start()?;

    // A terminal that shows the summary's notes need not show them twice.
    let shows_notes = format.is_none() && flags.output.is_none() && std::io::stdout().is_terminal();
    let lines = lines(&given, matches);
    let outcome = weibull_analysis::run(
        command,
        given.request.clone().into(),
        &host(&given, shows_notes, lines.clone()),
    );
    let mut outcome = outcome.map_err(|error| {
        let readings = lines.of(&error.readings);
        Failure::from(error).followed_by(&readings)
    })?;
    if shows_notes && std::io::stderr().is_terminal() {
        outcome.summary.warnings.clear();
    }
    let printed = render(&mut outcome, format)?;

    // A command may make up names, for several plots.
    let paths: Vec<&Path> = outcome.outputs.iter().map(|one| path_of(&one.name, &given)).collect();
    check_files(&given, paths.iter().copied().chain(file))?;
    for (one, path) in outcome.outputs.iter().zip(paths) {
        output::save(&one.bytes, Some(path))?;
    }
    output::save(printed, file)
}

/// What a line for another reading repeats from this one.
fn lines(given: &Given, matches: &ArgMatches) -> Lines {
    let files = given.paths.iter().filter(|(option, _)| option.is_positional());
    let typed = |name| Some((name, matches.get_raw(name)?.next()?.to_string_lossy().into()));
    Lines {
        files: files.map(|(_, path)| path.to_string_lossy().into()).collect(),
        output: ["format", "output"].into_iter().filter_map(typed).collect(),
    }
}

/// It shows progress for as long as it is kept, and events as they come.
fn host(given: &Given, shows_notes: bool, lines: Lines) -> Host {
    let bar = Arc::new(Bar::default());
    let shown = Arc::clone(&bar);
    let progress = Arc::new(move |stage: &str, fraction| {
        shown.show(stage, fraction);
        true
    });
    let listener = Arc::new(move |event: Event| {
        bar.clear();
        match event {
            Event::Read(reading) => output::labelled("read", &reading.to_string()),
            Event::Warning(warning) if warning.is_in_notes && shows_notes => {}
            Event::Warning(warning) => {
                output::warning(&(warning.message.clone() + &lines.of(&warning.readings)))
            }
        }
    });
    Host { progress, listener, ..given.host() }
}

fn path_of<'a>(name: &'a str, given: &'a Given) -> &'a Path {
    let mut paths = given.paths.iter().map(|(_, path)| path.as_path());
    paths.find(|path| path.to_string_lossy() == name).unwrap_or(Path::new(name))
}

/// Refuses to read one file in two roles, to write over an input, or two results to one file.
fn check_files<'a>(given: &Given, outputs: impl Iterator<Item = &'a Path>) -> Result<(), Failure> {
    let inputs = || given.paths.iter().filter(|(option, _)| matches!(option.kind, Kind::Input));
    for (option, path) in inputs().filter(|(option, _)| !option.is_positional()) {
        if inputs().any(|(data, file)| data.is_positional() && output::overwrites(path, file)) {
            return Err(Failure::usage(format!("--{} names the data file itself", option.name)));
        }
    }
    let outputs: Vec<&Path> = outputs.collect();
    for (place, output) in outputs.iter().enumerate() {
        let name = output.display();
        if inputs().any(|(_, input)| output::overwrites(output, input)) {
            return Err(Failure::usage(format!("writing {name} would overwrite the data file"))
                .help("give it another name"));
        }
        let is_same = |other: &&Path| {
            std::path::absolute(other).ok() == std::path::absolute(output).ok()
                || output::overwrites(output, other)
        };
        if outputs[..place].iter().any(is_same) {
            return Err(Failure::usage(format!("two flags name the same file, {name}")));
        }
    }
    Ok(())
}

fn render(outcome: &mut Outcome, format: Option<FileFormat>) -> Result<Vec<u8>> {
    let summary = &outcome.summary;
    // CSV has no place for sentences.
    if format == Some(FileFormat::Csv) {
        summary.heading.iter().chain(&summary.results).for_each(|sentence| output::note(sentence));
    }
    Ok(match format {
        None => summary.text().into_bytes(),
        Some(FileFormat::Json) => {
            (serde_json::to_string_pretty(&outcome.take_json())? + "\n").into_bytes()
        }
        Some(format) => {
            summary.export(format).map_err(|error| Failure::from_format(&error, Failure::new))?
        }
    })
}
