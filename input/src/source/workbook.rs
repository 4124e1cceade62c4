//! Choosing the sheet of a workbook, of either kind.

use super::archive::{Archive, LARGEST_UNPACKED, too_large};
use super::ods;
use super::row::{Row, Stored};
use super::sink::{Form, Sink};
use super::survey::{SURVEYED_ROWS, Survey};
use super::xlsx::Xlsx;
use crate::cell::measure::is_number;
use crate::error::{Problem, Result, quoted_list};
use crate::proposal::{Proposal, Set};
use std::io::Read;

/// Each sheet is opened to see whether it holds numbers, so their number has a limit.
const MOST_SHEETS: usize = 1_000;

struct Workbook<'a> {
    archive: Archive<'a>,
    /// `None` for ods.
    xlsx: Option<Xlsx>,
    sheets: Vec<(String, bool)>,
}

/// Hands every row of one sheet to `sink`, and returns the sheet's name.
pub fn read(source: impl Read, sheet: Option<&str>, sink: &mut impl Sink) -> Result<String> {
    let mut bytes = Vec::new();
    if source.take(LARGEST_UNPACKED + 1).read_to_end(&mut bytes)? as u64 > LARGEST_UNPACKED {
        return Err(too_large());
    }
    let mut archive = Archive::open(&bytes)?;
    let xlsx = (!archive.has(ods::CONTENT)).then(|| Xlsx::open(&mut archive)).transpose()?;
    let sheets =
        xlsx.as_ref().map_or_else(|| ods::sheets(&mut archive), |xlsx| Ok(xlsx.sheets.clone()))?;
    let mut workbook = Workbook { archive, xlsx, sheets };
    let sheet = workbook.choose(sheet)?;
    let (mut survey, mut surveyed) = (Survey::default(), 0);
    workbook.rows(sheet, &mut survey, &mut |_| {
        surveyed += 1;
        Ok(surveyed < SURVEYED_ROWS)
    })?;
    survey.is_over = true;
    sink.begin(Form::Workbook);
    workbook.rows(sheet, &mut survey, &mut |row| sink.push(row).map(|()| true))?;
    Ok(workbook.sheets.swap_remove(sheet).0)
}

impl Workbook<'_> {
    fn rows(
        &mut self,
        sheet: usize,
        survey: &mut Survey,
        take: &mut dyn FnMut(&mut Row) -> Result<bool>,
    ) -> Result<()> {
        match &self.xlsx {
            Some(xlsx) => xlsx.rows(&mut self.archive, sheet, survey, take),
            None => ods::rows(&mut self.archive, sheet, survey, take),
        }
    }

    /// The shown sheets that have a row that passes the test.
    fn holding(&mut self, test: fn(&Row) -> bool) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        for sheet in 0..self.sheets.len() {
            let mut holds = false;
            if self.sheets[sheet].1 {
                self.rows(sheet, &mut Survey::default(), &mut |row| {
                    holds = test(row);
                    Ok(!holds)
                })?;
            }
            found.extend(holds.then_some(sheet));
        }
        Ok(found)
    }

    /// The sheet that was asked for, or else the only one shown that has numbers.
    fn choose(&mut self, wanted: Option<&str>) -> Result<usize> {
        if let Some(wanted) = wanted {
            let names = || self.sheets.iter().map(|(name, _)| name);
            return names()
                .position(|name| name.to_lowercase() == wanted.to_lowercase())
                .or_else(|| names().position(|name| name.trim() == wanted.trim()))
                .ok_or_else(|| {
                    Problem::options(format!("there is no sheet {wanted:?}"))
                        .help(format!("the sheets are {}", quoted_list(names())))
                });
        }
        if self.sheets.len() > MOST_SHEETS {
            return Err(Problem::ambiguous("there are more than 1,000 sheets")
                .help("choose one with `sheet`"));
        }
        // A cover sheet often has a date, so dates count only if no sheet has a number.
        let mut filled = self.holding(|row| row.filled().any(is_number))?;
        if filled.is_empty() {
            filled = self.holding(|row| {
                row.has_value() || (0..row.len()).any(|at| row.stored(at) == Stored::Broken)
            })?;
        }
        match filled[..] {
            [sheet] => Ok(sheet),
            [] => Err(Problem::unreadable("no visible sheet holds a number")),
            _ => {
                let names = quoted_list(filled.iter().map(|&sheet| &self.sheets[sheet].0));
                Err(Problem::ambiguous(format!("the sheets {names} all hold numbers")).readings(
                    filled.iter().map(|&sheet| {
                        let name = &self.sheets[sheet].0;
                        Proposal::new(format!("sheet {name:?}"), [Set::Sheet(name.clone())])
                    }),
                ))
            }
        }
    }
}
