//! The options that say how to read a file, and the reading of it.

use crate::error::{Error, ErrorKind, Result};
use crate::host::{Content, Event, Host};
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use serde_json::{Value, json};
use std::io::Read;
use weibull_input::{Data, Options};

pub const ROWS_HEADING: &str = "Rows of the file";

/// Each of these is the field of [`Options`] with its name.
pub const SECTIONS: [Section; 3] = [COLUMNS, ROWS, CELLS];

pub const COLUMNS: Section = Section::headed(
    "Columns of the file (a COLUMN is a name, or a number from 1)",
    &[
        column("time", "The column of times or measurements")
            .conflicts(&["lower", "upper", "from", "to"]),
        column("status", "The column that says which units failed, or none"),
        column("count", "The column that says how many units a row stands for, or none"),
        column(
            "failed_count",
            "The column that says how many of a row's units failed; the rest were running",
        ),
        column(
            "lower",
            "The column of the lower ends of intervals; 0 or empty if there is no lower end",
        )
        .needs(&["upper"]),
        column(
            "upper",
            "The column of the upper ends of intervals; empty for a unit still running",
        )
        .needs(&["lower"]),
        column("from", "The column of the dates on which lives began; lifetimes are then in days")
            .needs(&["to"])
            .conflicts(&["lower"]),
        column("to", "The column of the dates on which lives ended").needs(&["from"]),
        Parameter::new(
            "as_of",
            Kind::Text,
            "The date, or the column of dates, until which a unit with no second date ran",
        )
        .value_name("DATE"),
        column("entry", "The column of the ages at which units came under observation, or none"),
        column("limit", "The column of the detection limits of non-detects, or none"),
        column("ignore", "A column that has no bearing on the answer").list(),
    ],
);

pub const ROWS: Section = Section::headed(
    ROWS_HEADING,
    &[
        Parameter::new("only", Kind::Text, "Just the rows that meet COLUMN=VALUE, or !=, < or >")
            .value_name("CONDITION")
            .list(),
        Parameter::new("skip", Kind::Count, "Pass over the first N lines").value_name("N"),
        Parameter::new(
            "skip_last",
            Kind::Count,
            "Pass over the last N rows, and look for no other summary there",
        )
        .value_name("N"),
        Parameter::new(
            "drop_missing",
            Kind::Switch,
            "Leave out rows with no value, and count them",
        ),
        Parameter::new(
            "hidden",
            Kind::Word(&["keep", "skip"]),
            "What to do with a workbook's hidden rows",
        )
        .value_name("CHOICE")
        .otherwise("keep, with a warning"),
        Parameter::new("sheet", Kind::Text, "The sheet of a workbook").value_name("NAME"),
        Parameter::new(
            "suspended",
            Kind::Switch,
            "The file lists only units that are still running",
        ),
    ],
);

pub const CELLS: Section = Section::headed(
    "Cells of the file",
    &[
        Parameter::new(
            "failed",
            Kind::Text,
            "The status values that mean a failure, or none; all the others are censored",
        )
        .value_name("VALUES")
        .comma_list(),
        Parameter::new(
            "below",
            Kind::Text,
            "With --failed: the status values that mean a value below the one given",
        )
        .value_name("VALUES")
        .comma_list()
        .needs(&["failed"]),
        Parameter::new(
            "censored",
            Kind::Word(&["left", "right"]),
            "Whether censored values are below a limit (left) or still running (right)",
        )
        .value_name("SIDE"),
        Parameter::new("warranty", Kind::Number, "The age at which a warranty's cover ends")
            .value_name("AGE"),
        Parameter::new(
            "returns",
            Kind::Word(&["intervals", "exact"]),
            "Whether a warranty chart's returns failed within their period, or at its end",
        )
        .value_name("AGES")
        .otherwise("intervals"),
        Parameter::new(
            "run_out",
            Kind::Number,
            "Values at or above this are run-outs: units that were still running",
        )
        .value_name("VALUE")
        .aliases(&["runout"]),
        Parameter::new(
            "inspected",
            Kind::Switch,
            "Each unit was inspected once, so that a failure came at some time before its row's",
        ),
        Parameter::new(
            "list",
            Kind::Switch,
            "Take every cell as a time, however many there are in a row",
        )
        .conflicts(&[
            "time", "status", "count", "lower", "upper", "failed", "from", "entry", "limit", "by",
        ]),
        Parameter::new("decimal", Kind::Word(&["point", "comma"]), "The decimal mark")
            .value_name("MARK"),
        Parameter::new(
            "date_order",
            Kind::Word(&["dmy", "mdy"]),
            "Whether 01/02/2024 has the day or the month first",
        )
        .value_name("ORDER"),
    ],
);

const fn column(name: &'static str, help: &'static str) -> Parameter {
    Parameter::new(name, Kind::Column, help)
}

/// Reads the file of this name, and says how.
pub fn read(file: &str, options: &Options, run: &mut Run) -> Result<Data> {
    let data = match run.report {
        Some(_) => {
            weibull_input::read(&bytes(file, run)?[..], display_name(file, run.host), options)?
        }
        None => read_quietly(file, options, run.host)?,
    };
    account_for(&data, run)?;
    Ok(data)
}

pub fn read_quietly(file: &str, options: &Options, host: &Host) -> Result<Data> {
    let name = display_name(file, host);
    Ok(match host.content(file) {
        Content::Path(path) => weibull_input::read_path(&path, options),
        Content::StandardInput => weibull_input::read(std::io::stdin().lock(), name, options),
        Content::Bytes(bytes) => weibull_input::read(&bytes[..], name, options),
    }?)
}

/// Reads a file that has a column for each sample. With no `columns` it may find none.
pub fn read_columns(
    file: &str,
    options: &Options,
    columns: &[String],
    run: &mut Run,
) -> Result<Vec<(String, Data)>> {
    let name = display_name(file, run.host);
    let samples = weibull_input::read_columns(&bytes(file, run)?, name, options, columns)?;
    samples.iter().try_for_each(|(_, data)| account_for(data, run))?;
    Ok(samples)
}

/// All of a file. A report takes the checksum of the very bytes that are analysed.
fn bytes(file: &str, run: &mut Run) -> Result<Vec<u8>> {
    let name = display_name(file, run.host);
    let bytes = match run.host.content(file) {
        Content::Path(path) => std::fs::read(path),
        Content::StandardInput => {
            let mut bytes = Vec::new();
            std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
        }
        Content::Bytes(bytes) => Ok(bytes.to_vec()),
    };
    let unreadable = |why| Error::new(ErrorKind::File, format!("{name}: cannot be read: {why}"));
    let bytes = bytes.map_err(unreadable)?;
    run.report.iter_mut().for_each(|report| report.add_file(name, &bytes));
    Ok(bytes)
}

/// What messages call a file.
pub fn display_name<'a>(file: &'a str, host: &Host) -> &'a str {
    if matches!(host.content(file), Content::StandardInput) { "standard input" } else { file }
}

/// Says how a file was read, and what is in doubt.
fn account_for(data: &Data, run: &mut Run) -> Result<()> {
    let reading = &data.reading;
    (run.host.listener)(Event::Read(reading));
    run.report.iter_mut().for_each(|report| report.add_data(data, ""));
    for warning in &reading.warnings {
        run.warnings.doubt(warning, &data.name);
    }
    let columns = reading.columns.iter();
    let columns: Value = columns.map(|one| json!({"name": one.name, "role": one.role})).collect();
    run.readings
        .push(json!({"rows": reading.rows, "dropped": reading.dropped, "columns": columns}));
    run.warnings.check_strict()
}
