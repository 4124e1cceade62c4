//! A batch's text: its header, its separator, and its rows as often as they are wanted.

use crate::failure::Failure;
use crate::output;
use anyhow::{Context, Result};
use csv::StringRecord;
use std::io::{BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::Path;
use tempfile::SpooledTempFile;
use weibull_lookup::query::Quantity;

/// The header may stand below this many lines of titles.
const MOST_TITLES: usize = 20;
/// Each row's answer takes 24 bytes of memory.
const MOST_ROWS: usize = 1_000_000;
/// A longer text is kept in a temporary file.
const MOST_BYTES_IN_MEMORY: usize = 8 << 20;
/// Decoded text never holds this. As a last line, it shows a quote that is still open at the end.
const END: &str = "\0";

pub struct File {
    pub name: String,
    pub header: StringRecord,
    /// The header's line, from 1.
    pub header_line: usize,
    /// The column of quantities.
    pub quantity: usize,
    pub separator: u8,
    text: SpooledTempFile,
    /// Where the rows start in `text`.
    body: u64,
}

/// A row's cells, as many as the header has, and where it stands.
pub struct Row {
    pub cells: StringRecord,
    pub line: usize,
}

fn reader<R: Read>(text: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text)
}

impl File {
    /// Opens a file, or standard input for `-`, and finds its header.
    pub fn open(path: &Path) -> Result<Self> {
        let (name, source): (String, Box<dyn Read>) = if path == Path::new("-") {
            ("standard input".into(), Box::new(std::io::stdin().lock()))
        } else {
            let opened = std::fs::File::open(path);
            let opened = opened.with_context(|| format!("cannot read {}", path.display()))?;
            (path.display().to_string(), Box::new(opened))
        };
        let mut spool = BufWriter::new(SpooledTempFile::new(MOST_BYTES_IN_MEMORY));
        weibull_input::decode(source, &mut spool, &name).map_err(Failure::from_file)?;
        let ended =
            spool.write_all(END.as_bytes()).and_then(|()| spool.into_inner().map_err(Into::into));
        let mut text = ended.context("cannot keep the batch in a temporary file")?;
        text.rewind()?;

        let (mut body, mut has_titles) = (0, false);
        let lines = BufReader::new(&mut text).lines().take(MOST_TITLES + 1);
        for (header_line, line) in (1..).zip(lines.collect::<Result<Vec<_>, _>>()?) {
            body += line.len() as u64 + 1;
            if let Some((header, quantity, separator)) = header(&line) {
                if has_titles {
                    let titles = format!("the lines above the header on line {header_line}");
                    output::note(&format!("{name}: {titles} are left out"));
                }
                return Ok(Self { name, header, header_line, quantity, separator, text, body });
            }
            has_titles |= line.contains(char::is_alphanumeric);
        }
        Err(Failure::new(format!("{name} has no header with a `quantity` column"))
            .help("start the file with a line such as quantity,n,r,p,level")
            .into())
    }

    /// Visits each row that is not empty.
    pub fn each_row(&mut self, mut visit: impl FnMut(&Row) -> Result<()>) -> Result<()> {
        self.text.seek(SeekFrom::Start(self.body))?;
        let mut reader = reader(&mut self.text, self.separator);
        let (mut row, mut rows) = (Row { cells: StringRecord::new(), line: 0 }, 0);
        while reader.read_record(&mut row.cells)? {
            // A record's own position is that of the empty lines before it, so count from its end.
            let text = row.cells.as_slice();
            let is_last = text.ends_with(END);
            let breaks = text.bytes().filter(|&byte| byte == b'\n').count() + usize::from(!is_last);
            row.line = self.header_line + reader.position().line() as usize - breaks;
            let blame = |failure| at_line(failure, &self.name, row.line);
            check_quotes(&row.cells, self.header.len(), self.separator).map_err(blame)?;
            if is_last {
                row.cells =
                    row.cells.iter().map(|cell| cell.trim_end_matches(['\0', '\n'])).collect();
            }
            if row.cells.as_slice().trim().is_empty() {
                continue;
            }
            rows += 1;
            if rows > MOST_ROWS {
                return Err(blame(
                    Failure::new("a batch has at most a million rows").help("split the file"),
                ));
            }
            bring_to_width(&mut row.cells, self.header.len()).map_err(blame)?;
            visit(&row)?;
        }
        Ok(())
    }
}

pub fn at_line(failure: Failure, name: &str, line: usize) -> anyhow::Error {
    anyhow::Error::new(failure).context(format!("{name}, line {line}"))
}

/// The names, the place of `quantity` and the separator, if the line is the header.
fn header(line: &str) -> Option<(StringRecord, usize, u8)> {
    b",;\t|".iter().find_map(|&separator| {
        let names = reader(line.as_bytes(), separator).into_records().next()?.ok()?;
        let at = names.iter().position(|name| name.trim().eq_ignore_ascii_case("quantity"))?;
        Some((names, at, separator))
    })
}

/// A cell may run over several lines, but not to the end of the file, nor over what reads as a row.
fn check_quotes(cells: &StringRecord, width: usize, separator: u8) -> Result<(), Failure> {
    let is_row = |line: &str| {
        let cells = || line.split(char::from(separator)).map(|cell| cell.trim_matches([' ', '"']));
        let has = |test: fn(&str) -> bool| cells().any(test);
        cells().count() >= width
            || (has(|cell| cell.parse::<Quantity>().is_ok())
                && has(|cell| cell.parse::<f64>().is_ok()))
    };
    let swallows = |cell: &str| {
        let is_taken = |line: &str| cell.ends_with(END) && line != END && !line.trim().is_empty();
        cell.lines().skip(1).any(|line| is_row(line) || is_taken(line))
    };
    if cells.as_slice().contains('\n') && cells.iter().any(swallows) {
        return Err(Failure::new("a quote opens a cell, which takes in the rows below it")
            .help("close the quote, or double it if it belongs to the text"));
    }
    Ok(())
}

/// A short row may have lost a cell in the middle, and its numbers be in the wrong columns. Then an
/// argument is missing or unwanted, and the query is refused.
fn bring_to_width(cells: &mut StringRecord, width: usize) -> Result<(), Failure> {
    if cells.iter().skip(width).any(|cell| !cell.trim().is_empty()) {
        return Err(Failure::new(format!(
            "the row has {} cells, and the header {width}",
            cells.len()
        ))
        .help("put quotes around a cell that holds a comma, such as \"3-6,9-10\""));
    }
    cells.truncate(width);
    (cells.len()..width).for_each(|_| cells.push_field(""));
    Ok(())
}
