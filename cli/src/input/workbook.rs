//! The rows of an xlsx sheet, streamed cell by cell.

use super::collect::Collector;
use super::row::Row;
use super::{Form, Problem, quoted_list};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::fmt::Write;
use std::io::{self, Cursor, Read};

/// A full sheet of a few columns unpacks to about 200 MiB.
const LARGEST_UNPACKED: u64 = 512 << 20;
/// A sheet's last column, XFD.
const MOST_COLUMNS: usize = 16_384;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn unreadable(cause: impl std::fmt::Display) -> Problem {
    Problem::new(format!("this cannot be read as an xlsx workbook: {cause}"))
        .help("save it again as xlsx or CSV")
}

fn too_large() -> Problem {
    Problem::new(format!("the workbook unpacks to more than {} MiB", LARGEST_UNPACKED >> 20))
        .help("save the sheet as CSV")
}

/// Checks the sizes that the archive declares, then that they are true.
fn check_size(bytes: &[u8]) -> Result<(), Problem> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    if archive.decompressed_size().is_some_and(|size| size > LARGEST_UNPACKED.into()) {
        return Err(too_large());
    }
    let mut room = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(unreadable)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn write_cell(value: &DataRef, text: &mut String) {
    text.clear();
    // Writing to a string cannot fail.
    let _ = match value {
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => write!(text, "{number}"),
        DataRef::Bool(truth) => write!(text, "{truth}"),
        DataRef::Error(error) => write!(text, "{error}"),
        DataRef::SharedString(words) => text.write_str(words),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            text.write_str(words)
        }
        // The number behind a date counts days from 1900, which is no lifetime.
        DataRef::DateTime(date) => write!(text, "date or clock time {}", date.as_f64()),
        DataRef::Empty => Ok(()),
    };
}

fn holds_numbers(workbook: &mut Workbook, sheet: &str) -> Result<bool, Problem> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut text = String::new();
    while let Some(cell) = cells.next_cell().map_err(unreadable)? {
        write_cell(cell.get_value(), &mut text);
        if super::number::is_number(text.trim()) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The sheet that was asked for, or else the only visible one with numbers.
fn choose_sheet(workbook: &mut Workbook, wanted: Option<&str>) -> Result<String, Problem> {
    let sheets = workbook.sheets_metadata().to_vec();
    if let Some(wanted) = wanted {
        let names = || sheets.iter().map(|sheet| &sheet.name);
        let found = names().find(|name| name.to_lowercase() == wanted.to_lowercase());
        return found.cloned().ok_or_else(|| {
            Problem::new(format!("there is no sheet {wanted:?}"))
                .help(format!("the sheets are {}", quoted_list(names())))
        });
    }
    let mut filled = Vec::new();
    for sheet in sheets {
        let shown = sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible;
        if shown && holds_numbers(workbook, &sheet.name)? {
            filled.push(sheet.name);
        }
    }
    if filled.len() > 1 {
        return Err(Problem::new(format!("the sheets {} all hold numbers", quoted_list(&filled)))
            .help("choose one with --sheet"));
    }
    filled.pop().ok_or_else(|| Problem::new("no visible sheet holds a number"))
}

/// Hands every row of one sheet to `collector`, and returns the sheet's name.
pub fn read(
    source: impl Read,
    sheet: Option<&str>,
    collector: &mut Collector,
) -> Result<String, Problem> {
    let mut bytes = Vec::new();
    if source.take(LARGEST_UNPACKED + 1).read_to_end(&mut bytes)? as u64 > LARGEST_UNPACKED {
        return Err(too_large());
    }
    check_size(&bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes.as_slice())).map_err(unreadable)?;
    let sheet = choose_sheet(&mut workbook, sheet)?;
    let mut cells = workbook.worksheet_cells_reader(&sheet).map_err(unreadable)?;
    collector.begin(Form::Workbook);
    let (mut row, mut text) = (Row::default(), String::new());
    while let Some(cell) = cells.next_cell().map_err(unreadable)? {
        let (above, column) = cell.get_position();
        let (number, column) = (above as usize + 1, column as usize);
        if number > row.number {
            collector.push(&row, row.number)?;
            row.restart(number);
        }
        if number < row.number || !(row.len()..MOST_COLUMNS).contains(&column) {
            return Err(unreadable("a cell is out of place").row(number));
        }
        write_cell(cell.get_value(), &mut text);
        if !text.is_empty() {
            (row.len()..column).for_each(|_| row.push(""));
            row.push(&text);
        }
    }
    collector.push(&row, row.number)?;
    Ok(sheet)
}
