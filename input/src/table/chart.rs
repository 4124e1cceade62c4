//! A warranty chart: a row for each period's shipment, and a column of returns for each later period.

use super::footer::label;
use super::name::Name;
use crate::cell::date;
use crate::cell::measure::is_number;
use crate::cell::number::{is_missing, parse_either};
use crate::error::{Problem, Result};
use crate::source::row::Row;
use crate::words::names::SHIPPED;
use crate::words::text::{key, words};
use std::ops::Range;
use weibull_inference::Observation;

/// How far down the chart's header is looked for.
const MOST_TITLE_ROWS: usize = 20;

pub struct Chart {
    /// The header's place among the rows.
    pub header: usize,
    pub shipped: usize,
    /// The columns of returns.
    pub periods: Range<usize>,
    /// For each row of the body, the columns of its first period in service and after its last.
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
        (0..rows.len().min(MOST_TITLE_ROWS))
            .find_map(|header| Self::under(header, &rows[header], &rows[header + 1..]))
    }

    fn under(place: usize, header: &Row, body: &[Row]) -> Option<Self> {
        let width = header.width();
        let end = width - usize::from(label(header.cell(width.checked_sub(1)?)).is_some());
        if body.len() < 2
            || body.len() > end
            || end > 1_000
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
                .then_some(Self { header: place, shipped, periods, spans })
        })
    }

    /// The returns as failures within a period in service, and the rest as still running.
    pub fn observations(&self, rows: &[Row]) -> Result<Vec<(Observation, u64)>> {
        let mut found = Vec::new();
        for (row, span) in rows[self.header + 1..].iter().zip(&self.spans) {
            let count = |at| units(row.cell(at)).unwrap_or(0);
            let mut left = count(self.shipped);
            for (age, at) in span.clone().enumerate() {
                left = left.checked_sub(count(at)).ok_or_else(|| {
                    Problem::invalid("more units came back than were shipped").row(row.number).help(
                        "each cell must hold the returns of its own period, not a running total",
                    )
                })?;
                let (from, to) = (age as f64, age as f64 + 1.0);
                found.push((
                    if age == 0 { Observation::Below(to) } else { Observation::Between(from, to) },
                    count(at),
                ));
            }
            found.extend(
                (!span.is_empty()).then_some((Observation::Running(span.len() as f64), left)),
            );
        }
        found.retain(|&(_, count)| count > 0);
        Ok(found)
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
/// and at the lower right if they are ages.
fn by_staircase(body: &[Row], periods: &Range<usize>, named: bool) -> Option<Spans> {
    let fits = |spans: &Spans| {
        body.len() > 2
            && body.iter().zip(spans).all(|(row, span)| {
                !span.is_empty()
                    && periods.clone().all(|at| is_missing(row.cell(at)) != span.contains(&at))
            })
    };
    let by_date: Spans = (0..body.len()).map(|step| periods.start + step..periods.end).collect();
    let by_age: Spans =
        (0..body.len()).map(|step| periods.start..periods.end.saturating_sub(step)).collect();
    Some(by_date).filter(fits).or(Some(by_age).filter(|spans| named && fits(spans)))
}
