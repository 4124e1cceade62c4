//! The one reader of data files. It says how it read a file, and stops where it would have to guess.
//!
//! - `lines`, `text`, `workbook`: a file to rows of cells (`row`)
//! - `header`, `names`, `columns`, `paired`, `layout`: what the first rows decide
//! - `number`, `cell`, `status`, `side`, `collect`: rows to observations
//! - `echo`: the account of it all

mod cell;
mod collect;
mod columns;
mod echo;
mod header;
mod layout;
mod lines;
mod names;
mod number;
mod paired;
mod row;
mod side;
mod status;
mod text;
mod workbook;

use crate::failure::Failure;
use crate::output;
use collect::Collector;
use lines::Lines;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use weibull_inference::Observation;

/// The most rows under a header, empty ones included.
const MOST_ROWS: usize = 10_000_000;

/// The flags that settle what a file leaves in doubt.
#[derive(Debug, Clone, clap::Args)]
#[group(id = "input")]
#[command(next_help_heading = "Reading the file (a COLUMN is a name, or a number from 1)")]
pub struct Args {
    /// The column of times or measurements
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["lower", "upper"])]
    time: Option<String>,

    /// The column that says which units failed, or none
    #[arg(long, value_name = "COLUMN")]
    status: Option<String>,

    /// The column that says how many units a row stands for, or none
    #[arg(long, value_name = "COLUMN")]
    count: Option<String>,

    /// The column of the lower ends of intervals; 0 or empty if there is no lower end
    #[arg(long, value_name = "COLUMN", requires = "upper")]
    lower: Option<String>,

    /// The column of the upper ends of intervals; empty for a unit still running
    #[arg(long, value_name = "COLUMN", requires = "lower")]
    upper: Option<String>,

    /// The status values that mean a failure; all the others are censored
    #[arg(long, value_name = "VALUES", value_delimiter = ',', allow_negative_numbers = true)]
    failed: Vec<String>,

    /// Which side of its time a censored value is on
    #[arg(long, value_name = "SIDE", value_enum)]
    censored: Option<CensoredSide>,

    /// Take every cell as a time, however many there are in a row
    #[arg(long, conflicts_with_all = ["time", "status", "count", "lower", "upper", "failed"])]
    list: bool,

    /// The decimal mark
    #[arg(long, value_name = "MARK", value_enum)]
    decimal: Option<number::Decimal>,

    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum CensoredSide {
    /// Below a detection limit
    Left,
    /// Still running
    Right,
}

/// A further column that a command wants beside each observation.
#[derive(Debug, Clone)]
pub struct Extra {
    /// Its name, or its number from 1.
    pub name: String,
    pub kind: Kind,
}

/// How an extra column is read. An empty cell is an error that names its row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Text,
    /// As numbers if most of its first cells are, and otherwise as text.
    Inferred,
}

/// An extra column, with one entry for each of [`Data::rows`].
#[derive(Debug, Clone, PartialEq)]
pub enum Column {
    Numbers(Vec<f64>),
    /// The different texts in order of appearance, and each row's place among them.
    Text {
        levels: Vec<String>,
        places: Vec<usize>,
    },
}

/// What a file holds.
#[derive(Debug)]
pub struct Data {
    /// The file's name, for messages.
    pub name: String,
    /// The header of the time column, if it has one.
    pub time_name: Option<String>,
    /// The observations in the file's order, each with its count, which is never 0.
    pub rows: Vec<(Observation, u64)>,
    /// The extra columns, in the order asked for.
    pub columns: Vec<Column>,
    /// Their headers, or "column 3" for one that has none.
    pub column_names: Vec<String>,
}

/// Where rows come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Form {
    Text(text::Separator),
    Workbook,
}

/// What is wrong with a file, where, and what to do.
#[derive(Debug)]
struct Problem {
    message: String,
    row: Option<usize>,
    help: Option<String>,
}

impl Problem {
    fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), row: None, help: None }
    }

    fn row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    fn in_file(self, name: &str) -> Failure {
        let row = self.row.map_or(String::new(), |row| format!(", row {row}"));
        let failure = Failure::new(format!("{name}{row}: {}", self.message));
        self.help.into_iter().fold(failure, Failure::help)
    }
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::new(format!("cannot be read: {error}"))
    }
}

/// The first few texts in quotes, for a message.
pub fn quoted_list(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut texts = texts.into_iter();
    let mut shown: Vec<_> =
        texts.by_ref().take(12).map(|text| cell::excerpt(text.as_ref())).collect();
    shown.extend(texts.next().map(|_| "…".into()));
    shown.join(", ")
}

/// Reads a file, or standard input for `-`, and says on standard error how it was read.
pub fn read(path: &Path, args: &Args, extras: &[Extra]) -> Result<Data, Failure> {
    let piped = path == Path::new("-");
    let name = if piped { "standard input".into() } else { path.display().to_string() };
    let read = || match piped {
        true => read_from(io::stdin().lock(), 0, &name, args, extras),
        false => read_from(File::open(path)?, count_lines(path)?, &name, args, extras),
    };
    let (data, echo) = read().map_err(|problem| problem.in_file(&name))?;
    output::labelled("read", &echo);
    echo::look_alikes(&data).for_each(|warning| output::labelled("warning", &warning));
    Ok(data)
}

/// The whole of a text file in any encoding, with every line ended by `\n`.
pub fn decoded(mut source: impl Read, name: &str) -> Result<String, Failure> {
    let mut read = || {
        let start = first_bytes(&mut source)?;
        if let ZIP | OLD_OFFICE = start.as_slice() {
            return Err(Problem::new("this is a workbook").help("save it as CSV"));
        }
        let (mut lines, mut text) = (Lines::new(&start, start.chain(&mut source)), String::new());
        while lines.read(&mut text)? {
            text.push('\n');
        }
        Ok(text)
    };
    read().map_err(|problem| problem.in_file(name))
}

/// The first bytes of a stream, which tell its kind.
fn first_bytes(source: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    source.take(4).read_to_end(&mut start)?;
    Ok(start)
}

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_OFFICE: &[u8] = b"\xd0\xcf\x11\xe0";

/// The lines of a text file that is large enough to have too many, so that it is refused at once.
fn count_lines(path: &Path) -> Result<usize, Problem> {
    if std::fs::metadata(path)?.len() <= MOST_ROWS as u64 {
        return Ok(0);
    }
    let mut file = File::open(path)?;
    match first_bytes(&mut file)?.as_slice() {
        ZIP | OLD_OFFICE => Ok(0),
        start => Lines::new(start, start.chain(file)).count(MOST_ROWS + MOST_ROWS / 100),
    }
}

fn read_from(
    mut source: impl Read,
    lines: usize,
    name: &str,
    args: &Args,
    extras: &[Extra],
) -> Result<(Data, String), Problem> {
    let start = first_bytes(&mut source)?;
    let source = start.chain(source);
    let mut collector = Collector::new(args, extras, lines);
    let origin = match start.as_slice() {
        ZIP => {
            format!("sheet {:?}", workbook::read(source, args.sheet.as_deref(), &mut collector)?)
        }
        OLD_OFFICE => {
            return Err(Problem::new("this is an xls workbook, or one with a password")
                .help("save it as xlsx without a password, or as CSV"));
        }
        _ if args.sheet.is_some() => {
            return Err(Problem::new("--sheet is given, but this is not an xlsx workbook"));
        }
        _ => text::read(Lines::new(&start, source), &mut collector)?.into(),
    };
    let file = collector.finish()?;
    let echo = echo::describe(name, &origin, &file);
    let time_name = match file.layout.columns.times {
        columns::Times::Column(time)
        | columns::Times::Paired(paired::Paired { time: Some(time), .. }) => {
            Some(file.layout.columns.names[time].clone()).filter(|name| !name.is_empty())
        }
        _ => None,
    };
    let header = |&at: &usize| match file.layout.columns.names[at].as_str() {
        "" => file.layout.columns.label(at),
        name => name.to_owned(),
    };
    let column_names = file.layout.columns.extras.iter().map(header).collect();
    let (rows, columns) = (file.rows, file.columns);
    Ok((Data { name: name.into(), time_name, rows, columns, column_names }, echo))
}

#[cfg(test)]
mod tests;
