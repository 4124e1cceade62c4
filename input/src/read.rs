//! The ways in: a stream of bytes, a path, and a file with a column for each sample.

use crate::data::Data;
use crate::error::{Error, Problem, Result};
use crate::options::Options;
use crate::pipeline::Pipeline;
use crate::source::lines::Lines;
use crate::source::sink::MOST_ROWS;
use crate::source::{text, workbook};
use crate::trial;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

/// The readings of a file below this size are tried: so many of them, and so many bytes in all.
const MOST_TRIED_BYTES: usize = 1 << 20;
const MOST_TRIALS: usize = 80;
const TRIAL_BYTES: usize = 4 << 20;

const ZIP: &[u8] = b"PK\x03\x04";
const OLD_OFFICE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Reads text in any common encoding and dialect, or an xlsx or ods workbook. The first bytes tell
/// which; `name` is only for messages.
///
/// # Errors
/// If the file cannot be read, or cannot be read in only one way.
pub fn read(source: impl Read, name: &str, options: &Options) -> std::result::Result<Data, Error> {
    read_counted(&mut { source }, 0, name, options)
}

/// Reads a file. One with too many rows is refused before any is read.
///
/// # Errors
/// As [`read`].
pub fn read_path(path: &Path, options: &Options) -> std::result::Result<Data, Error> {
    let name = path.display().to_string();
    let open = || Ok((count_lines(path)?, File::open(path)?));
    let (lines, mut file) = open().map_err(|problem: Problem| problem.in_file(&name))?;
    read_counted(&mut file, lines, &name, options)
}

/// Reads each of `columns` as a sample of its own, which may be shorter than the others. With no
/// `columns`, reads every column if they are all alike, and otherwise returns none.
///
/// # Errors
/// As [`read`].
pub fn read_columns(
    bytes: &[u8],
    name: &str,
    options: &Options,
    columns: &[String],
) -> std::result::Result<Vec<(String, Data)>, Error> {
    let mut columns = columns.to_vec();
    if columns.is_empty() {
        let found = match read_once(&mut &*bytes, 0, name, options) {
            Ok(data) => data.reading.columns,
            Err(error) if error.columns.is_empty() => return Err(error),
            Err(error) => error.columns,
        };
        columns.extend(
            found
                .iter()
                .filter(|column| column.is_sample)
                .map(|column| format!("#{}", column.number)),
        );
    }
    let one = |column: String| {
        let alone = Options { time: Some(column.clone()), wide: true, ..options.clone() };
        let mut outcome = read(bytes, name, &alone);
        // A reading is for all the columns.
        let readings: Vec<_> = match &mut outcome {
            Ok(data) => {
                data.reading.warnings.iter_mut().flat_map(|one| &mut one.readings).collect()
            }
            Err(error) => error.readings.iter_mut().collect(),
        };
        for reading in readings {
            reading.options.time.clone_from(&options.time);
            reading.options.wide = false;
        }
        let data = outcome?;
        let label = data
            .time_name
            .clone()
            .unwrap_or_else(|| format!("column {}", column.trim_start_matches('#')));
        Ok((label, data))
    };
    columns.into_iter().map(one).collect()
}

/// Copies a text file in any encoding to `sink` as UTF-8, with every line ended by `\n`.
pub fn decode(
    mut source: impl Read,
    mut sink: impl Write,
    name: &str,
) -> std::result::Result<(), Error> {
    let mut copy = || {
        let start = first_bytes(&mut source)?;
        if let ZIP | OLD_OFFICE = start.as_slice() {
            return Err(Problem::unreadable("this is a workbook").help("save it as CSV"));
        }
        let (mut lines, mut line) = (Lines::new(&start, start.chain(&mut source)), String::new());
        while lines.read(&mut line)? {
            line.push('\n');
            sink.write_all(line.as_bytes())?;
            line.clear();
        }
        Ok(sink.flush()?)
    };
    copy().map_err(|problem| problem.in_file(name))
}

/// The first bytes of a stream, which tell its kind.
fn first_bytes(source: impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    source.take(4).read_to_end(&mut start)?;
    Ok(start)
}

/// The lines of a text file that is large enough to have too many.
fn count_lines(path: &Path) -> Result<usize> {
    if std::fs::metadata(path)?.len() <= MOST_ROWS as u64 {
        return Ok(0);
    }
    let mut file = File::open(path)?;
    match first_bytes(&mut file)?.as_slice() {
        ZIP | OLD_OFFICE => Ok(0),
        start => Lines::new(start, start.chain(file)).count(MOST_ROWS + MOST_ROWS / 100),
    }
}

/// Reads a file, and then tries the readings of its doubts if it is small enough to read again.
fn read_counted(
    source: &mut dyn Read,
    lines: usize,
    name: &str,
    options: &Options,
) -> std::result::Result<Data, Error> {
    let mut start = Vec::new();
    let kept = source.take(MOST_TRIED_BYTES as u64).read_to_end(&mut start);
    kept.map_err(|error| Problem::from(error).in_file(name))?;
    let mut outcome = read_once(&mut start.as_slice().chain(source), lines, name, options);
    let unpacked = start.len() * if start.starts_with(ZIP) { 10 } else { 1 };
    let mut trials = match start.len() {
        MOST_TRIED_BYTES => 0,
        _ => MOST_TRIALS.min(TRIAL_BYTES / unpacked.max(1)),
    };
    trial::try_readings(&mut outcome, options, |options: &Options| {
        trials = trials.checked_sub(1)?;
        Some(read_once(&mut start.as_slice(), 0, name, options))
    });
    outcome
}

fn read_once(
    source: &mut dyn Read,
    lines: usize,
    name: &str,
    options: &Options,
) -> std::result::Result<Data, Error> {
    let mut pipeline = Pipeline::new(options, lines);
    let mut run = || {
        pipeline.check_options()?;
        let start = first_bytes(&mut *source)?;
        let source = start.chain(&mut *source);
        let origin = match start.as_slice() {
            ZIP => format!(
                "sheet {:?}",
                workbook::read(source, options.sheet.as_deref(), &mut pipeline)?
            ),
            OLD_OFFICE => {
                return Err(Problem::unreadable("this is an xls workbook, or one with a password")
                    .help("save it as xlsx without a password, or as CSV"));
            }
            _ if options.sheet.is_some() => {
                return Err(Problem::options(
                    "`sheet` is given, but this is not an xlsx or ods workbook",
                ));
            }
            _ => text::read(Lines::new(&start, source), options, &mut pipeline)?.into(),
        };
        pipeline.finish(name, &origin)
    };
    run().map_err(|problem| problem.in_table(name, options, pipeline.columns))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn too_many_lines_are_refused_from_the_count_alone() {
        let read =
            |lines| read_counted(&mut &b"time\n5\n6\n"[..], lines, "file", &Options::default());
        assert!(read(MOST_ROWS + 1).is_ok());
        assert!(read(MOST_ROWS + 2).unwrap_err().message.contains("10 million"));
    }
}
