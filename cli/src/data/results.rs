//! A run's warnings, and the printing of its result.

use crate::failure::Failure;
use crate::format::{self, AnyFormat, Chosen};
use crate::output;
use anyhow::Result;
use serde::Serialize;
use serde_json::{Value, json};
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use weibull_inference::Note;
use weibull_input::Data;
use weibull_report::FileFormat;
use weibull_report::summary::Summary;

#[derive(Debug, clap::Args)]
pub struct OutputFlags {
    /// How to print the results [default: by the --output file's extension, or text]
    #[arg(long, value_parser = AnyFormat { with_text: true })]
    format: Option<Chosen>,

    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Make any warning an error
    #[arg(long)]
    strict: bool,
}

/// One analysis, for a person and for a program.
pub struct Answer {
    summary: Summary,
    json: Value,
    warnings: Vec<Note>,
}

impl Answer {
    pub fn new(summary: Summary, report: &impl Serialize, notes: &[Note]) -> Result<Self> {
        let warnings = notes.iter().filter(|note| note.warning).cloned().collect();
        Ok(Self { summary, json: serde_json::to_value(report)?, warnings })
    }
}

pub struct Results<'a> {
    flags: &'a OutputFlags,
    /// `None` is plain text.
    format: Option<FileFormat>,
    warnings: Vec<Value>,
    readings: Vec<Value>,
}

impl OutputFlags {
    /// Refuses, before any work, to write over an input, or two results to one file.
    pub fn start(&self, inputs: &[&Path], plots: &[&Path]) -> Result<Results<'_>, Failure> {
        let file = self.output.as_deref().filter(|&file| file != Path::new("-"));
        let outputs: Vec<&Path> = plots.iter().copied().chain(file).collect();
        for (place, output) in outputs.iter().enumerate() {
            if inputs.iter().any(|input| output::overwrites(output, input)) {
                return Err(Failure::usage(format!(
                    "writing {} would overwrite the data file",
                    output.display()
                ))
                .help("give it another name"));
            }
            let is_same = |other: &&Path| {
                std::path::absolute(other).ok() == std::path::absolute(output).ok()
                    || output::overwrites(output, other)
            };
            if outputs[..place].iter().any(is_same) {
                return Err(Failure::usage(format!(
                    "two flags name the same file, {}",
                    output.display()
                )));
            }
        }
        let format = self.format.map_or_else(|| format::implied(file), |chosen| Ok(chosen.0))?;
        format.map_or(Ok(()), |format| format::check_printable(format, file))?;
        Ok(Results { flags: self, format, warnings: Vec::new(), readings: Vec::new() })
    }
}

impl Results<'_> {
    pub fn warn(&mut self, kind: impl Serialize, message: String) {
        output::warning(&message);
        self.warnings.push(json!({"kind": kind, "message": message}));
    }

    pub fn check_strict(&self) -> Result<(), Failure> {
        match self.flags.strict && !self.warnings.is_empty() {
            true => Err(Failure::new("--strict makes a warning an error")),
            false => Ok(()),
        }
    }

    /// Says how a file was read, and what is in doubt.
    pub fn account_for(&mut self, data: &Data) -> Result<(), Failure> {
        let reading = &data.reading;
        output::labelled("read", &reading.to_string());
        for warning in &reading.warnings {
            self.warn(warning.kind, format!("{}: {}", data.name, warning.message));
        }
        let columns =
            reading.columns.iter().map(|column| json!({"name": column.name, "role": column.role}));
        let columns: Vec<Value> = columns.collect();
        self.readings
            .push(json!({"rows": reading.rows, "dropped": reading.dropped, "columns": columns}));
        self.check_strict()
    }

    /// Takes an answer's warnings. `prefix` names its group.
    fn take_warnings(&mut self, answer: &Answer, prefix: &str) {
        // A terminal that shows the summary's notes need not show them twice.
        let shown = self.format.is_none()
            && self.flags.output.is_none()
            && !self.flags.strict
            && std::io::stdout().is_terminal();
        for note in answer.warnings.iter().filter(|_| !shown) {
            self.warn(note.kind, format!("{prefix}{}", note.message));
        }
    }

    pub fn print(mut self, answer: Answer) -> Result<()> {
        self.take_warnings(&answer, "");
        self.write(&answer.summary, answer.json)
    }

    /// Prints the analysis of the data or, with `by`, that of each value of its last extra column.
    pub fn analyse(
        mut self,
        data: Data,
        by: &Option<String>,
        mut analyse: impl FnMut(Data, &mut Self) -> Result<Answer>,
    ) -> Result<()> {
        let Some(column) = data.extra_names.last().filter(|_| by.is_some()) else {
            let answer = analyse(data, &mut self)?;
            return self.print(answer);
        };
        let (mut summaries, mut groups, mut first_error) = (Vec::new(), Vec::new(), None);
        for (value, mut part) in data.split(data.extras.len() - 1) {
            let mut group = json!({"group": value});
            part.name = format!("{}, {column} = {value}", data.name);
            match analyse(part, &mut self) {
                Ok(answer) => {
                    self.take_warnings(&answer, &format!("{column} = {value}: "));
                    extend(&mut group, answer.json);
                    summaries.push((value, Ok(answer.summary)));
                }
                // One group with too few failures should not cost the others their results.
                Err(error)
                    if error
                        .downcast_ref()
                        .is_some_and(|failure: &Failure| !failure.is_usage()) =>
                {
                    self.warn("no-result", error.to_string());
                    group["error"] = error.to_string().into();
                    summaries.push((value, Err(error.to_string())));
                    first_error.get_or_insert(error);
                }
                Err(error) => return Err(error),
            }
            groups.push(group);
        }
        match first_error.filter(|_| summaries.iter().all(|(_, summary)| summary.is_err())) {
            Some(error) => Err(error),
            None => {
                self.write(&Summary::by(column, summaries), json!({"by": column, "groups": groups}))
            }
        }
    }

    fn write(self, summary: &Summary, mut json: Value) -> Result<()> {
        self.check_strict()?;
        let bytes = match self.format {
            None => summary.text().into_bytes(),
            Some(FileFormat::Json) => {
                extend(&mut json, json!({"warnings": self.warnings}));
                if !self.readings.is_empty() {
                    json["files"] = self.readings.into();
                }
                (serde_json::to_string_pretty(&json)? + "\n").into_bytes()
            }
            Some(format) => summary
                .export(format)
                .map_err(|error| Failure::from_format(&error, Failure::new))?,
        };
        // CSV has no place for sentences.
        if self.format == Some(FileFormat::Csv) {
            summary
                .heading
                .iter()
                .chain(&summary.results)
                .for_each(|sentence| output::note(sentence));
        }
        output::save(bytes, self.flags.output.as_deref())
    }
}

/// Adds the fields of one object to another.
fn extend(object: &mut Value, more: Value) {
    if let (Value::Object(fields), Value::Object(more)) = (object, more) {
        fields.extend(more);
    }
}
