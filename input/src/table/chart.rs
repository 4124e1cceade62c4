//! A warranty chart: a row for each period's shipment, and a column of returns for each later period.

use super::footer::label;
use super::name::Name;
use crate::cell::date;
use crate::cell::measure::is_number;
use crate::cell::number::{is_missing, parse_either};
use crate::error::{Problem, Result, counted};
use crate::options::Options;
use crate::options::Returns;
use crate::proposal::{Proposal, Set};
use crate::source::row::Row;
use crate::warranty::{Shipment, WarrantyChart};
use crate::words::names::SHIPPED;
use crate::words::text::{key, words};
use std::ops::Range;
use weibull_inference::Observation;

/// How far down the chart's header is looked for.
const MOST_TITLE_ROWS: usize = 20;
/// How many columns of totals or remarks may follow the periods.
const MOST_SIDE_COLUMNS: usize = 3;
/// The most periods, and the most shipments.
const MOST_PERIODS: usize = 1_000;
/// Where this many returns are expected, none come by chance less than once in 100 times.
const MISSED_RETURNS: f64 = 5.0;

pub struct Chart {
    /// The header's place among the rows.
    pub header: usize,
    pub shipped: usize,
    /// The columns of returns.
    pub periods: Range<usize>,
    /// The column of the shipments' labels.
    labels: Option<usize>,
    /// For each row of the body, the columns of its first period in service and after its last.
    /// Where the columns are ages, these may run on past the last of them.
    spans: Vec<Range<usize>>,
}

/// A whole number of units. An empty cell is none.
fn units(cell: &str) -> Option<u64> {
    if is_missing(cell) {
        return Some(0);
    }
    // 1.200 and 1,200 can only be thousands here.
    let grouped =
        cell.len() > 4 && cell.as_bytes()[cell.len() - 4] == b'.' && !cell.ends_with(".000");
    let number = if grouped { parse_either(&cell.replace('.', ",")) } else { parse_either(cell) };
    number
        .filter(|&number| number.fract() == 0.0 && (0.0..1e12).contains(&number))
        .map(|number| number as u64)
}

/// Whether two labels name one period, as "Feb" and "February" do.
fn is_same_period(one: &str, other: &str) -> bool {
    let plain = |text: &str| -> Vec<String> {
        words(text)
            .into_iter()
            .map(|word| date::month(&word).map_or(word, |month| month.to_string()))
            .collect()
    };
    !key(one).is_empty() && plain(one) == plain(other)
}

impl Chart {
    /// Finds a chart by its staircase: each shipment has had one period less than the one before.
    pub fn find(rows: &[Row]) -> Option<Self> {
        let prose = rows.iter().take_while(|row| row.is_prose).count();
        (prose..rows.len().min(prose + MOST_TITLE_ROWS))
            .find_map(|header| Self::under(header, &rows[header], &rows[header + 1..]))
    }

    fn under(place: usize, header: &Row, body: &[Row]) -> Option<Self> {
        let width = header.width();
        let holds_remarks = |at: usize| {
            let filled = || body.iter().map(|row| row.cell(at)).filter(|cell| !is_missing(cell));
            filled().nth(1).is_some() && !filled().any(is_number)
        };
        let is_period = |&at: &usize| label(header.cell(at)).is_none() && !holds_remarks(at);
        let end = (0..width).rev().take(MOST_SIDE_COLUMNS + 1).find(is_period)? + 1;
        if body.len() < 2
            || body.len().max(end) > MOST_PERIODS
            || body.iter().any(|row| row.width() > width)
        {
            return None;
        }
        let is_shipped = |at: usize| {
            let named = Name::new(at, header.cell(at)).has(SHIPPED);
            (named || body.len() > 2)
                && !is_number(header.cell(at))
                && body.iter().all(|row| units(row.cell(at)).is_some_and(|units| units > 0))
        };
        (0..end.min(3)).filter(|&at| is_shipped(at)).find_map(|shipped| {
            let period = (0..end.min(3)).find(|&at| at != shipped && !body[0].cell(at).is_empty());
            let period = period.filter(|&at| at < shipped || units(body[0].cell(at)).is_none());
            let periods = shipped.max(period.unwrap_or(0)) + 1..end;
            let counts = |row: &Row| periods.clone().all(|at| units(row.cell(at)).is_some());
            let named = Name::new(shipped, header.cell(shipped)).has(SHIPPED);
            if periods.len() < 2 || !body.iter().all(counts) {
                return None;
            }
            let spans = by_labels(header, body, period, &periods)
                .or_else(|| by_staircase(body, &periods, named))?;
            let is_within = |(row, span): (&Row, &Range<usize>)| {
                periods.clone().all(|at| span.contains(&at) || units(row.cell(at)) == Some(0))
            };
            let is_largest = |row: &Row| {
                periods.clone().all(|at| units(row.cell(at)) < units(row.cell(shipped)))
            };
            (body.iter().zip(&spans).all(is_within) && (named || body.iter().all(is_largest)))
                .then_some(Self { header: place, shipped, periods, labels: period, spans })
        })
    }

    /// Each shipment's row, with the columns in which its returns were counted.
    fn body<'a>(&'a self, rows: &'a [Row]) -> impl Iterator<Item = (&'a Row, Range<usize>)> {
        let counted = |span: &Range<usize>| span.start..span.end.min(self.periods.end);
        rows[self.header + 1..].iter().zip(self.spans.iter().map(counted))
    }

    /// The returns as failures and the rest as still running, and the chart's calendar.
    pub fn read(
        &self,
        rows: &[Row],
        options: &Options,
    ) -> Result<(Vec<(Observation, u64)>, WarrantyChart)> {
        let (cover, returns) = (cover(options)?, options.returns.unwrap_or_default());
        let (mut found, mut shipments) = (Vec::new(), Vec::new());
        for ((row, columns), span) in self.body(rows).zip(&self.spans) {
            let count = |at| units(row.cell(at)).unwrap_or(0);
            let (shipped, watched) = (count(self.shipped), columns.len().min(cover));
            let mut running = shipped;
            for (age, at) in columns.take(watched).enumerate() {
                running = running.checked_sub(count(at)).ok_or_else(|| {
                    Problem::invalid("more units came back than were shipped").row(row.number).help(
                        "each cell must hold the returns of its own period, not a running total",
                    )
                })?;
                let (from, to) = (age as f64, age as f64 + 1.0);
                let failure = match returns {
                    Returns::Exact => Observation::Failed(to),
                    Returns::Intervals if age == 0 => Observation::Below(to),
                    Returns::Intervals => Observation::Between(from, to),
                };
                found.push((failure, count(at)));
            }
            found.extend((watched > 0).then_some((Observation::Running(watched as f64), running)));
            let label = self.labels.map_or("", |at| row.cell(at)).to_owned();
            shipments.push(Shipment { label, shipped, running, age: span.len() });
        }
        found.retain(|&(_, count)| count > 0);
        let is_by_age = self.spans.iter().any(|span| span.end != self.periods.end);
        let periods = self.periods.clone().filter(|_| !is_by_age);
        let periods = periods.map(|at| rows[self.header].cell(at).to_owned()).collect();
        Ok((found, WarrantyChart { periods, shipments, returns }))
    }

    /// How the cells were taken, in words.
    pub fn uses(&self, rows: &[Row], options: &Options) -> Result<String> {
        let [shipped, first, last] = [self.shipped, self.periods.start, self.periods.end - 1]
            .map(|at| rows[self.header].cell(at));
        let when = match options.returns.unwrap_or_default() {
            Returns::Intervals => "within",
            Returns::Exact => "exactly at the end of",
        };
        let mut uses = format!(
            "a warranty chart: units shipped in {shipped:?}; returns in {first:?} to {last:?}, each \
             failed {when} its period in service; the rest still running"
        );
        if options.warranty.is_some() {
            let cover = cover(options)?;
            let late: u64 = self.ages(rows).iter().skip(cover).map(|age| age.returns).sum();
            uses +=
                &format!(", and not followed past the warranty of {}", counted(cover, "period"));
            if late > 0 {
                uses += &format!(" ({} later not counted)", counted(late as usize, "return"));
            }
        }
        Ok(uses)
    }

    /// What the chart holds for each period in service.
    fn ages(&self, rows: &[Row]) -> Vec<Age> {
        let mut ages = Vec::new();
        for (row, columns) in self.body(rows) {
            ages.resize_with(ages.len().max(columns.len()), Age::default);
            for (age, at) in ages.iter_mut().zip(columns) {
                age.shipped += units(row.cell(self.shipped)).unwrap_or(0);
                age.returns += units(row.cell(at)).unwrap_or(0);
                age.cells += 1;
                age.blanks += usize::from(is_missing(row.cell(at)));
            }
        }
        ages
    }

    /// What suggests that returns were only counted up to some age, and the two readings.
    pub fn unstated_cover(&self, rows: &[Row]) -> Option<(String, Vec<Proposal>)> {
        let ages = self.ages(rows);
        let last_filled = ages.iter().rposition(|age| age.blanks < age.cells)?;
        let last_return = ages.iter().rposition(|age| age.returns > 0)?;
        let blank_means_none = ages[..=last_filled].iter().any(|age| age.blanks > 0);
        let rate = ages[last_return].returns as f64 / ages[last_return].shipped as f64;
        let exposed: u64 = ages[last_return + 1..].iter().map(|age| age.shipped).sum();
        let cover = if last_filled + 1 < ages.len() && !blank_means_none {
            last_filled + 1
        } else if rate * exposed as f64 >= MISSED_RETURNS {
            last_return + 1
        } else {
            return None;
        };
        let seen = format!(
            "the chart has no return after {} in service, as if the warranty ended there, but the \
             later cells were taken as periods in which no unit failed",
            counted(cover, "period")
        );
        let readings = vec![
            Proposal::new("the warranty ends there", [Set::Warranty(cover as f64)]),
            Proposal::new("no unit failed later", [Set::Warranty(ages.len() as f64)]),
        ];
        Some((seen, readings))
    }
}

/// The sums over all shipments for one period in service.
#[derive(Default)]
struct Age {
    shipped: u64,
    returns: u64,
    cells: usize,
    blanks: usize,
}

/// The periods in service for which returns are counted.
fn cover(options: &Options) -> Result<usize> {
    match options.warranty {
        None => Ok(usize::MAX),
        Some(age) if age >= 1.0 && age.fract() == 0.0 => Ok(age as usize),
        Some(age) => Err(Problem::options(format!(
            "`warranty` is {age}, and must be a whole number of the chart's periods, from 1"
        ))),
    }
}

type Spans = Vec<Range<usize>>;

/// The spans where the header repeats the rows' labels. Service starts in the period after the
/// shipment's, unless the first shipment's own period has a column.
fn by_labels(
    header: &Row,
    body: &[Row],
    period: Option<usize>,
    periods: &Range<usize>,
) -> Option<Spans> {
    // Columns numbered from 1 may be months in service, which only the staircase can tell.
    let period = period.filter(|_| header.cell(periods.start) != "1")?;
    let is_own = |row: &Row, at: usize| is_same_period(header.cell(at), row.cell(period));
    let first_has_column = is_own(&body[0], periods.start);
    let (mut spans, mut after) = (Spans::with_capacity(body.len()), periods.start);
    spans.push(periods.clone());
    for row in &body[1..] {
        let from = after + usize::from(first_has_column);
        let own = (from..periods.end).find(|&at| is_own(row, at))?;
        after = own + usize::from(!first_has_column);
        spans.push(after..periods.end);
    }
    Some(spans)
}

/// The spans where the empty cells form a staircase: at the lower left if the columns are dates,
/// and at the lower right if they are ages. The end of a warranty may cut the oldest rows short.
fn by_staircase(body: &[Row], periods: &Range<usize>, named: bool) -> Option<Spans> {
    let filled = |row: &Row| periods.clone().filter(|&at| !is_missing(row.cell(at))).count();
    let (cover, youngest) = (filled(body.first()?), filled(body.last()?));
    let fits = |spans: &Spans| {
        let steps = spans.iter().filter(|span| span.len() < cover).count();
        // A narrow band of dates is as plain as a staircase.
        let is_band = named && cover > 1 && spans[0].end == periods.end && spans[0].len() > cover;
        (steps > 1 || (is_band && body.len() > 2))
            && body.iter().zip(spans).all(|(row, span)| {
                let covered = span.start..span.end.min(span.start + cover);
                !span.is_empty()
                    && periods.clone().all(|at| is_missing(row.cell(at)) != covered.contains(&at))
            })
    };
    let by_date: Spans = (0..body.len()).map(|step| periods.start + step..periods.end).collect();
    let by_age: Spans =
        (0..body.len()).rev().map(|step| periods.start..periods.start + youngest + step).collect();
    Some(by_date).filter(fits).or(Some(by_age).filter(|spans| named && fits(spans)))
}
