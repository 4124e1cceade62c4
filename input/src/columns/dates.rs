//! Lifetimes that are given as two dates.

use super::claims::{Claims, labels};
use super::profile::{Content, Profile};
use crate::cell::date::{self, SPREADSHEET_EPOCH};
use crate::cell::number::{Decimal, is_missing, parse};
use crate::error::{Problem, Result, excerpt};
use crate::options::{DateOrder, Options};
use crate::proposal::{Proposal, Set};
use crate::role::Role;
use crate::words::names::{FIRST_DATE, LAST_DATE};

/// How long a unit with no second date ran.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum AsOf {
    Unknown,
    Day(f64),
    Column(usize),
}

/// How the two columns count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Calendar {
    Dates(DateOrder),
    SerialDays,
    Years,
    /// Any other numbers, such as an odometer's.
    Readings,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dates {
    pub from: usize,
    pub to: usize,
    pub as_of: AsOf,
    pub calendar: Calendar,
}

/// Two columns of dates that could be the start and the end of a life.
pub struct Pair<'a> {
    pub from: &'a Profile<'a>,
    pub to: &'a Profile<'a>,
    /// Whether their names say so.
    pub named: bool,
}

/// The one pair among the free columns, if there is just one.
pub fn pair<'a>(free: &[&'a Profile<'a>]) -> Option<Pair<'a>> {
    let dated: Vec<&Profile> = free.iter().copied().filter(|profile| profile.is_dated()).collect();
    let is_last = |profile: &&&Profile| profile.name.has(LAST_DATE);
    let first: Vec<_> =
        dated.iter().filter(|profile| profile.name.has(FIRST_DATE) && !is_last(profile)).collect();
    let last: Vec<_> = dated.iter().filter(is_last).collect();
    // With no failure yet, the column of second dates is empty.
    let is_unfilled =
        |profile: &&Profile| profile.content == Content::Empty && profile.name.has(LAST_DATE);
    let unfilled: Vec<&Profile> = free.iter().copied().filter(is_unfilled).collect();
    let (from, to, named) = match (&first[..], &last[..], &dated[..], &unfilled[..]) {
        ([from], [to], ..) => (**from, **to, true),
        ([from], [], [_], [to]) => (**from, *to, true),
        (.., [one, other], _) if never_falls(one, other) => (*one, *other, false),
        (.., [one, other], _) if never_falls(other, one) => (*other, *one, false),
        _ => return None,
    };
    Some(Pair { from, to, named })
}

/// The reading in which a life runs from one column to the other.
pub fn proposal(from: &Profile, to: &Profile) -> Proposal {
    let meaning = format!("from {} to {}", from.name.label(), to.name.label());
    Proposal::new(meaning, [Set::Column(Role::From, from.at()), Set::Column(Role::To, to.at())])
}

/// The readings in which a unit with no second date ran until another column's, or the latest.
pub fn ends_of_records(claims: &Claims, dates: &Dates) -> Vec<Proposal> {
    let until = |column: &Profile| {
        Proposal::new(
            format!("still running at {}", column.name.label()),
            [Set::AsOfColumn(column.at())],
        )
    };
    let cells = [dates.from, dates.to].into_iter().flat_map(|at| &claims.profiles[at].cells);
    let days = cells.filter_map(|cell| dates.day(cell, Decimal::Either, "").ok());
    let latest = days.reduce(f64::max).and_then(|day| match dates.calendar {
        Calendar::Dates(_) => date::iso(day.floor()),
        _ => Some(day.to_string()),
    });
    let latest =
        latest.map(|day| Proposal::new("still running at the file's last date", [Set::AsOf(day)]));
    claims.free(|column| column.is_dated()).into_iter().map(until).chain(latest).collect()
}

/// Whether, in one order of day and month, no row's second date is before its first.
fn never_falls(from: &Profile, to: &Profile) -> bool {
    [DateOrder::Dmy, DateOrder::Mdy].into_iter().any(|order| {
        let day = |profile: &Profile, row: usize| {
            date::parse(profile.cells[row], order).unwrap_or(profile.values[row])
        };
        (0..from.cells.len()).all(|row| is_missing(to.cells[row]) || day(from, row) <= day(to, row))
    })
}

impl Dates {
    /// Claims the two columns, and that of `as_of` if it names one.
    pub fn new(claims: &mut Claims, from: usize, to: usize, options: &Options) -> Result<Self> {
        let (first, last) = (&claims.profiles[from], &claims.profiles[to]);
        let column = options
            .as_of
            .as_deref()
            .filter(|text| !date::is_date(text) && !text.starts_with(char::is_numeric));
        let column = column.map(|wanted| claims.take(wanted, Role::To)).transpose()?;
        let calendar = match first.content {
            Content::Numbers => Calendar::Readings,
            Content::NumberedDates if first.holds_years() => Calendar::Years,
            Content::NumberedDates => Calendar::SerialDays,
            _ => {
                let mut columns = vec![first, last];
                columns.extend(column.map(|at| &claims.profiles[at]));
                Calendar::Dates(order(&columns, options)?)
            }
        };
        let (from, to) = (claims.claim(from, Role::From), claims.claim(to, Role::To));
        let mut dates =
            Self { from, to, as_of: column.map_or(AsOf::Unknown, AsOf::Column), calendar };
        if let (Some(text), None) = (&options.as_of, column) {
            let serial = date::parse(text, DateOrder::Dmy)
                .filter(|_| calendar == Calendar::SerialDays && text.contains('-'));
            let day = serial.map_or_else(
                || dates.day(text, Decimal::Point, "`as_of`"),
                |day| Ok(day - SPREADSHEET_EPOCH),
            );
            dates.as_of = AsOf::Day(day?);
        }
        Ok(dates)
    }

    /// One cell as a day, or as a reading. `what` names it in an error.
    pub fn day(&self, cell: &str, decimal: Decimal, what: &str) -> Result<f64> {
        let (day, expected) = match self.calendar {
            Calendar::Dates(order) => {
                (date::parse(cell, order), "a date, in the order of the others")
            }
            _ => (parse(cell, decimal), "a number"),
        };
        day.ok_or_else(|| match is_missing(cell) {
            true => Problem::missing(what, cell),
            false => {
                Problem::invalid(format!("{what} is {}, which is not {expected}", excerpt(cell)))
            }
        })
    }

    pub fn unit(&self) -> Option<&'static str> {
        match self.calendar {
            Calendar::Dates(_) | Calendar::SerialDays => Some("days"),
            Calendar::Years => Some("years"),
            Calendar::Readings => None,
        }
    }
}

/// Which of the day and the month comes first, as the flag or some date shows.
fn order(columns: &[&Profile], options: &Options) -> Result<DateOrder> {
    if let Some(order) = options.date_order {
        return Ok(order);
    }
    let cells = columns.iter().flat_map(|profile| profile.cells.iter().copied());
    let mut doubtful = None;
    for cell in cells.chain(options.as_of.as_deref()) {
        match date::readings(cell) {
            [Some(_), None] => return Ok(DateOrder::Dmy),
            [None, Some(_)] => return Ok(DateOrder::Mdy),
            [one, other] if one != other => doubtful = doubtful.or(Some(cell)),
            _ => {}
        }
    }
    doubtful.map_or(Ok(DateOrder::Dmy), |cell| {
        Err(Problem::ambiguous(format!(
            "the dates in {} are ambiguous: {cell:?} may have the day or the month first",
            labels(columns)
        ))
        .readings(Proposal::date_orders()))
    })
}
