//! `weibull lookup --batch`: a CSV file of queries, written back with their answers.

use crate::failure::Failure;
use crate::query::{Key, Quantity, Query, Spelling, many};
use crate::simulation::Oracle;
use crate::{input, output};
use anyhow::{Context, Result};
use clap::ValueEnum;
use csv::StringRecord;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use weibull_report::Number;

const ADDED: [&str; 3] = ["value", "error", "source"];
/// The header may stand below this many lines of titles.
const MOST_TITLES: usize = 20;
const MOST_ROWS: usize = 1_000_000;

/// What each column holds.
struct Header {
    names: StringRecord,
    quantity: usize,
    keys: Vec<(Key, usize)>,
    delimiter: u8,
}

struct Row {
    line: usize,
    cells: StringRecord,
    query: Query,
}

/// Nothing is written unless every row has an answer.
pub fn run(file: &Path, oracle: &Oracle) -> Result<()> {
    let (name, source): (String, Box<dyn Read>) = if file == Path::new("-") {
        ("standard input".into(), Box::new(std::io::stdin().lock()))
    } else {
        let opened = File::open(file).with_context(|| format!("cannot read {}", file.display()))?;
        (file.display().to_string(), Box::new(opened))
    };
    let text = input::decoded(source, &name)?;
    let (header, rows) = read(&text, &name)?;
    let queries: Vec<&Query> = rows.iter().map(|row| &row.query).collect();
    let answers = many::answers(&queries, oracle, |i, error| {
        at_line(queries[i].explain(error, Spelling::Columns), &name, rows[i].line)
    })?;

    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(header.names.iter().chain(ADDED))?;
    for (row, answer) in rows.iter().zip(answers) {
        let [value, error] = [answer.value, answer.error].map(|x| Number::exact(x).to_string());
        writer.write_record(row.cells.iter().chain([
            &*value,
            &error,
            &answer.source.to_string(),
        ]))?;
    }
    output::print(&String::from_utf8(writer.into_inner()?)?)
}

fn at_line(failure: Failure, name: &str, line: usize) -> anyhow::Error {
    anyhow::Error::new(failure).context(format!("{name}, line {line}"))
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}

fn read(text: &str, name: &str) -> Result<(Header, Vec<Row>)> {
    let lines: Vec<&str> = text.splitn(MOST_TITLES + 2, '\n').collect();
    let found = lines
        .iter()
        .take(MOST_TITLES + 1)
        .enumerate()
        .find_map(|(i, line)| Some((i, Header::find(line)?)));
    let Some((above, header)) = found else {
        return Err(Failure::new(format!("{name} has no header with a `quantity` column"))
            .help("start the file with a line such as quantity,n,r,p,level")
            .into());
    };
    header.check().map_err(|failure| at_line(failure, name, above + 1))?;
    if lines[..above].iter().any(|line| line.contains(char::is_alphanumeric)) {
        output::note(&format!(
            "{name}: the lines above the header on line {} are left out",
            above + 1
        ));
    }

    let body = text.splitn(above + 2, '\n').nth(above + 1).unwrap_or("");
    let mut rows = Vec::new();
    for cells in reader(body, header.delimiter).into_records() {
        let mut cells = cells?;
        if cells.iter().all(|cell| cell.trim().is_empty()) {
            continue;
        }
        // The reader's position is that of the empty lines before a row.
        let (byte, line) = cells.position().map_or((0, 1), |at| (at.byte(), at.line()));
        let empty = body[byte as usize..].bytes().take_while(|&byte| byte == b'\n').count();
        let line = above + 1 + line as usize + empty;
        if rows.len() == MOST_ROWS {
            return Err(at_line(Failure::new("a batch has at most a million rows"), name, line));
        }
        let query = header.query(&mut cells).map_err(|failure| at_line(failure, name, line))?;
        rows.push(Row { line, cells, query });
    }
    Ok((header, rows))
}

impl Header {
    /// The header, if this line has a cell `quantity` under any of the usual separators.
    fn find(line: &str) -> Option<Self> {
        b",;\t|".iter().find_map(|&delimiter| {
            let names = reader(line, delimiter).into_records().next()?.ok()?;
            let quantity =
                names.iter().position(|name| name.trim().eq_ignore_ascii_case("quantity"))?;
            let key = |(at, name)| Some((Key::from_column(name)?, at));
            let keys = names.iter().enumerate().filter_map(key).collect();
            Some(Self { names, quantity, keys, delimiter })
        })
    }

    fn check(&self) -> Result<(), Failure> {
        let mut seen = Vec::new();
        let mut unread = Vec::new();
        for name in self.names.iter().map(|name| name.trim().to_lowercase()) {
            if ADDED.contains(&name.as_str()) {
                return Err(Failure::new(format!(
                    "the column `{name}` is one that the answers take"
                ))
                .help("rename or delete it; to ask for the level of a value, call it level_of"));
            }
            match Key::from_column(&name)
                .map(Key::column)
                .or((name == "quantity").then_some("quantity"))
            {
                Some(column) if seen.contains(&column) => {
                    return Err(Failure::new(format!("the column `{column}` stands twice")));
                }
                Some(column) => seen.push(column),
                None if name.is_empty() => {}
                None => unread.push(name),
            }
        }
        // A misnamed `r` or `locations` would otherwise take its default in silence.
        if !unread.is_empty() {
            output::note(&format!("these columns are copied and not read: {}", unread.join(", ")));
        }
        Ok(())
    }

    /// The row's query. The row is brought to the header's length.
    fn query(&self, cells: &mut StringRecord) -> Result<Query, Failure> {
        let width = self.names.len();
        let is_row =
            |line: &str| line.bytes().filter(|&b| b == self.delimiter).count() + 1 >= width;
        if cells.iter().any(|cell| cell.lines().skip(1).any(is_row)) {
            return Err(Failure::new("a quote opens a cell, which takes in the rows below it"));
        }
        // A short row may have lost a cell in the middle, and its numbers be in the wrong columns.
        // Then an argument is missing or unwanted, and the query is refused.
        if cells.iter().skip(width).any(|cell| !cell.trim().is_empty()) {
            return Err(Failure::new(format!(
                "the row has {} cells, and the header {width}",
                cells.len()
            ))
            .help("put quotes around a cell that holds a comma, such as \"3-6,9-10\""));
        }
        cells.truncate(width);
        (cells.len()..width).for_each(|_| cells.push_field(""));

        let name = cells[self.quantity].trim();
        let quantity = Quantity::from_str(&name.replace(['_', ' '], "-"), true).map_err(|_| {
            let names: Vec<String> = Quantity::value_variants().iter().map(|q| q.name()).collect();
            Failure::new(format!("the quantity is {name:?}"))
                .help(format!("it must be one of {}", names.join(", ")))
        })?;
        let text = |&(key, at): &(Key, usize)| match cells[at].trim() {
            "" | "NA" => None,
            // No probability, and no factor in use, has thousands to set off.
            text if key.is_real() => Some((key, text.replace(',', "."))),
            text => Some((key, text.to_owned())),
        };
        let texts: Vec<(Key, String)> = self.keys.iter().filter_map(text).collect();
        Query::parse(quantity, texts.iter().map(|(key, text)| (*key, &**text)), Spelling::Columns)
    }
}
