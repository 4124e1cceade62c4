//! A table whose entries are still queries.

use super::answers::{Progress, answers, doubt};
use super::axes::check_cells;
use super::error::Error;
use crate::{Cell, Column, Number, Table, Text, supported_decimals};
use weibull_lookup::query::{Key, Query, QueryError, Setting};
use weibull_lookup::{Distribution, Factor, Options, Source};

/// Decimals past these only make a column ragged.
const USUAL_DECIMALS: i32 = 4;
/// For the sake of an even column, no entry is cut to fewer decimals than this.
const FEWEST_DECIMALS: i32 = 3;

/// Defines the symbols of every distribution but the Weibull.
pub(super) const LOCATION_AND_SCALE: &str = "Here $y$ is the value itself for the normal, and otherwise its logarithm. Its location $μ$ and \
     scale $σ$ have the maximum-likelihood estimates $μ̂$ and $σ̂$, so that for a complete normal \
     sample $σ̂$ has the divisor $n$.";

pub enum Slot {
    Given(Cell),
    Asked(Query),
}

pub struct Sheet {
    /// The caption's start, as source for `Text::math`, like all the text here.
    pub title: String,
    /// The arguments that are the same in every cell, which end the caption.
    pub constants: String,
    pub notes: Vec<String>,
    pub columns: Vec<Column>,
    pub stub: usize,
    pub rows: Vec<Vec<Slot>>,
    /// What is printed in place of the factor.
    pub entry: fn(&Query, Factor) -> Factor,
    /// The most decimals to print, where a published layout sets that.
    pub decimals: Option<i32>,
    /// The tail error to simulate to, where the library's default is too coarse for the layout.
    pub precision: Option<f64>,
}

/// A table with its entries.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Filled {
    pub table: Table,
    /// Whether any entry was simulated.
    pub simulated: bool,
    /// Remarks for whoever asked, which are no part of the table.
    pub remarks: Vec<&'static str>,
}

impl Slot {
    pub fn asking(query: Query) -> Self {
        if query.can_exist() { Self::Asked(query) } else { Self::Given(Cell::Dash) }
    }
}

impl Sheet {
    /// An empty sheet, worded for queries like `example`.
    pub fn like(example: &Query) -> Self {
        let wording = example.wording();
        let notation = if wording.meaning.contains("β̂") || wording.meaning.contains("σ̂") {
            notation(example)
        } else {
            String::new()
        };
        Self {
            title: format!("{} {}", wording.title, wording.symbol),
            constants: String::new(),
            notes: vec![format!("{} {notation}", wording.meaning).trim_end().to_owned()],
            columns: Vec::new(),
            stub: 0,
            rows: Vec::new(),
            entry: |_, factor| factor,
            decimals: None,
            precision: None,
        }
    }

    /// A cell for each row and column, which set the arguments `down` and `across`. An argument
    /// that never changes goes to the caption.
    pub fn grid(
        rows: &[Query],
        down: &[Key],
        columns: &[Query],
        across: &[Key],
    ) -> Result<Self, Error> {
        check_cells(rows.len() as f64 * columns.len() as f64)?;
        let corner = rows[0].and(&columns[0]);
        let changes = |key, among: &[Query]| among.iter().any(|q| q.get(key) != corner.get(key));
        let mut stub: Vec<Key> = down.iter().copied().filter(|&key| changes(key, rows)).collect();
        if stub.is_empty() {
            let is_given = |key: &&Key| **key != Key::Distribution && corner.get(**key).is_some();
            stub.extend(down.iter().find(is_given));
        }
        let headed = |key: &Key| changes(*key, columns) || across.last() == Some(key);
        let across: Vec<Key> = across.iter().copied().filter(headed).collect();
        let shown = |key: &Key| stub.contains(key) || across.contains(key);
        let constant: Vec<Key> = Key::ALL.iter().copied().filter(|key| !shown(key)).collect();

        // The words for other distributions hold for the Weibull too, but not the reverse.
        let is_other = |query: &&Query| query.distribution() != Distribution::Weibull;
        let other = rows.iter().chain(columns).find(is_other);
        let mut sheet = Self::like(&other.map_or(corner.clone(), |other| corner.and(other)));
        // Where the estimator changes from cell to cell, the note cannot name one.
        if changes(Key::Estimator, rows) || changes(Key::Estimator, columns) {
            sheet.notes[0] = sheet.notes[0].replace(corner.estimator(), "named estimator's");
        }
        sheet.constants = corner.describe(&constant);
        sheet.stub = stub.len();
        sheet.columns.extend(stub.iter().map(|&key| stub_column(key)));
        let symbol = corner.wording().symbol;
        sheet.columns.extend(columns.iter().map(|column| heading(column, &across, symbol)));
        for row in rows {
            let names = stub.iter().map(|&key| Slot::Given(row.get(key).into()));
            let entries = columns.iter().map(|column| Slot::asking(row.and(column)));
            sheet.rows.push(names.chain(entries).collect());
        }
        Ok(sheet)
    }

    pub fn queries(&self) -> impl Iterator<Item = &Query> {
        self.rows.iter().flatten().filter_map(|slot| match slot {
            Slot::Asked(query) => Some(query),
            Slot::Given(_) => None,
        })
    }

    /// Answers the queries, and ends the notes with the answers' source and largest error.
    pub fn fill(
        self,
        options: &Options,
        digits: Option<u8>,
        progress: Progress,
    ) -> Result<Filled, Error> {
        let queries: Vec<&Query> = self.queries().collect();
        let mut remarks = Vec::from_iter(queries.iter().find_map(|query| doubt(query)));
        let mut entries = answers(&queries, &aiming_for(self.precision, options)?, progress)?;
        for (entry, query) in entries.iter_mut().zip(queries) {
            *entry = (self.entry)(query, *entry);
        }

        let mut table = Table::new(self.columns);
        table.stub = self.stub;
        let comma = if self.constants.is_empty() { "" } else { ", for " };
        table.caption = Text::math(&format!("{}{comma}{}", self.title, self.constants));
        table.notes.extend(self.notes.iter().map(|note| Text::math(note)));
        let dashed = self.rows.iter().flatten().any(|slot| matches!(slot, Slot::Given(Cell::Dash)));
        let largest = entries.iter().map(|entry| entry.error).fold(0.0, f64::max);
        let simulated = entries.iter().any(|entry| entry.source == Source::Simulation);
        let mut note = format!(
            "Computed by weibull {} with tables {}. The largest error before rounding is {}.",
            env!("CARGO_PKG_VERSION"),
            options.tables_version(),
            Number::error_bound(largest),
        );
        if digits.is_some_and(|digits| i32::from(digits) > supported_decimals(largest).max(0)) {
            note += " It does not support every digit shown.";
            remarks.push("the error does not support all the digits that were asked for");
        }
        if simulated {
            note += &format!(
                " Entries marked † were simulated, with seed {}.",
                options.simulation_seed()
            );
        }
        if dashed {
            note += " A dash is an entry that cannot exist.";
        }
        table.notes.push(note.into());

        let mut numbers = numbers(&self.rows, &entries, digits, self.decimals).into_iter();
        for row in self.rows {
            let cells = row.into_iter().map(|slot| match slot {
                Slot::Given(cell) => cell,
                Slot::Asked(_) => numbers.next().into(),
            });
            table.push(cells.collect());
        }
        Ok(Filled { table, simulated, remarks })
    }
}

/// Simulates to this tail error, unless the user has said how much to simulate.
pub fn aiming_for(precision: Option<f64>, options: &Options) -> Result<Options, Error> {
    match precision.filter(|_| !options.effort_is_set()) {
        Some(precision) => Ok(options.clone().precision(precision).map_err(QueryError::Lookup)?),
        None => Ok(options.clone()),
    }
}

/// Defines the symbols that every quantity of a design uses.
pub fn notation(query: &Query) -> String {
    if query.distribution() != Distribution::Weibull {
        return format!(
            "{LOCATION_AND_SCALE} They are from $n$ values, or the smallest $r$ of them where that \
             is given."
        );
    }
    format!(
        "Here $α̂$ and $β̂$ are the {} estimates of the scale $α$ and shape $β$, from $n$ units tested \
         until all have failed, or the first $r$ where that is given.",
        query.estimator()
    )
}

impl From<&Setting> for Cell {
    fn from(setting: &Setting) -> Self {
        match setting {
            Setting::Count(count) => (*count).into(),
            Setting::Real(real) => Number::exact(*real).into(),
            other => other.to_string().into(),
        }
    }
}

pub fn stub_column(key: Key) -> Column {
    Column::headed(key.name(), Text::math(key.symbol()))
}

/// The heading of a column of entries: its one argument's value, or its last under the others.
pub fn heading(column: &Query, across: &[Key], symbol: &str) -> Column {
    let settings = across.iter().filter_map(|&key| Some((key, column.get(key)?)));
    let settings: Vec<_> = settings.collect();
    let name = settings.iter().map(|(key, setting)| format!("{}={setting}", key.name()));
    let name = name.collect::<Vec<_>>().join(" ");
    match settings[..] {
        [] => Column::headed("value", Text::math(symbol)),
        [(key, setting)] => {
            Column::headed(name, setting.to_string()).under(Text::math(key.symbol()))
        }
        [.., (key, _)] => Column::headed(name, Text::math(&column.describe(&[key])))
            .under(Text::math(&column.describe(&across[..across.len() - 1]))),
    }
}

/// The entries to their supported digits, with one number of decimals down each column where it can be.
fn numbers(
    rows: &[Vec<Slot>],
    entries: &[Factor],
    digits: Option<u8>,
    most_decimals: Option<i32>,
) -> Vec<Number> {
    let is_asked = |(_, slot): &(usize, &Slot)| matches!(slot, Slot::Asked(_));
    let places = rows.iter().flat_map(|row| row.iter().enumerate().filter(is_asked));
    let placed: Vec<(usize, &Factor)> = places.map(|(column, _)| column).zip(entries).collect();
    let mut shared = vec![USUAL_DECIMALS; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for &(column, entry) in &placed {
        shared[column] = shared[column].min(supported_decimals(entry.error).max(FEWEST_DECIMALS));
    }
    let number = |&(column, entry): &(usize, &Factor)| {
        // Very near 0 or 1, two digits of the distance are kept.
        let distance = entry.value.abs().min((1.0 - entry.value).abs());
        let near_an_end = supported_decimals(distance) + 2;
        let usual = if near_an_end > USUAL_DECIMALS { near_an_end } else { shared[column] };
        let decimals = most_decimals.unwrap_or(usual);
        let number = match digits {
            Some(digits) => Number::decimals(entry.value, digits.into()).with_error(entry.error),
            None => Number::supported_up_to(entry.value, entry.error, decimals),
        };
        number.simulated(entry.source == Source::Simulation)
    };
    placed.iter().map(number).collect()
}
