//! One quantity, for each row of some columns.

use crate::worker::{self, KeepGoing, POLL};
use std::time::Instant;
use weibull_analysis::{Error, ErrorKind, Spelling};
use weibull_lookup::query::{self, Key, Query, QueryError, Setting};
use weibull_lookup::{Factor, Options, Simulate, Source};

/// Lookups between looks at the clock. The slowest from the tables take some milliseconds.
const LOOKUPS_A_TICK: usize = 16;

/// From here on, a float may be the rounding of another whole number.
const INEXACT: f64 = (1_u64 << 53) as f64;

/// An argument's value in each row, or one for all of them.
pub enum Column<'a> {
    Numbers(&'a [f64]),
    /// As they would be typed.
    Texts(Vec<String>),
    /// One list, which serves every row.
    Ranks(&'a [f64]),
}

#[derive(Debug, Default)]
pub struct Answers {
    pub values: Vec<f64>,
    pub errors: Vec<f64>,
    pub simulated: Vec<bool>,
}

/// An error, and the row that it is in, counted from 0.
#[derive(Debug)]
pub struct Failure {
    pub error: Box<Error>,
    pub row: Option<usize>,
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        let mut error: Error = error.into();
        // The languages call it `value`, as C does.
        error.message =
            error.message.spelled(Spelling::Names).replace(Key::LevelOf.name(), "value").into();
        Self { error: Box::new(error), row: None }
    }
}

/// Answers `size` rows. `value` names the argument of an inverse.
pub fn look_up(
    quantity: &str,
    columns: &[(&str, Column<'_>)],
    size: usize,
    options: &Options,
    keep_going: KeepGoing,
) -> Result<Answers, Failure> {
    let mut query = Query::new(quantity.parse()?);
    let mut varying = Vec::new();
    for (name, column) in columns {
        let key = if *name == "value" { Some(Key::LevelOf) } else { Key::from_name(name) };
        let key = key.ok_or_else(|| refusal(format!("{quantity} does not take {name}")))?;
        match column.rows() {
            1 => query.set(key, column.setting(key, 0)?),
            rows if rows == size => varying.push((key, column)),
            rows => Err(refusal(format!("{name} has {rows} values, and must have 1 or {size}")))?,
        }
    }
    let tables_only = options.clone().simulate(Simulate::Never);
    let (mut answers, mut polled) = (Answers::default(), None);
    for row in 0..size {
        let mut answer = || {
            for &(key, column) in &varying {
                query.set(key, column.setting(key, row)?);
            }
            answer(&query, options, &tables_only, keep_going)
        };
        let Factor { value, error, source, .. } =
            answer().map_err(|failure| Failure { row: Some(row), ..failure })?;
        answers.values.push(value);
        answers.errors.push(error);
        answers.simulated.push(source != Source::Table);
        if (source != Source::Table || (row + 1) % LOOKUPS_A_TICK == 0)
            && polled.get_or_insert_with(Instant::now).elapsed() > POLL
        {
            keep_going().then_some(()).ok_or_else(worker::stopped)?;
            polled = None;
        }
    }
    Ok(answers)
}

/// Only a simulation is worth the passage to other threads.
#[inline]
fn answer(
    query: &Query,
    options: &Options,
    tables_only: &Options,
    keep_going: KeepGoing,
) -> Result<Factor, Failure> {
    let when = options.when_to_simulate();
    if when != Simulate::Always {
        match query.answer(tables_only) {
            Err(QueryError::Lookup(weibull_lookup::Error::OffTable)) if when != Simulate::Never => {
            }
            answer => return Ok(answer?),
        }
    }
    let (query, options) = (query.clone(), options.clone());
    Ok(worker::run(0, move || query.answer(&options), keep_going)??)
}

impl Column<'_> {
    fn rows(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Texts(texts) => texts.len(),
            Self::Ranks(_) => 1,
        }
    }

    #[inline]
    fn setting(&self, key: Key, row: usize) -> Result<Setting, Failure> {
        Ok(match self {
            Self::Numbers(numbers) if key.kind() == query::Kind::Count => {
                count(key, numbers[row])?.into()
            }
            Self::Numbers(numbers) => numbers[row].into(),
            Self::Texts(texts) => {
                let text = &texts[row];
                key.parse(text).map_err(|why| QueryError::unreadable(key, text, why))?
            }
            Self::Ranks(ranks) => {
                ranks.iter().map(|&rank| count(key, rank)).collect::<Result<Vec<_>, _>>()?.into()
            }
        })
    }
}

#[inline]
fn count(key: Key, number: f64) -> Result<u64, Failure> {
    let count = number as u64;
    if count as f64 == number && number < INEXACT {
        return Ok(count);
    }
    let name = key.name();
    Err(refusal(format!("{name} is {number:?}, and must be a whole number from 0 to 2^53 - 1")))
}

#[cold]
fn refusal(message: String) -> Failure {
    Error::new(ErrorKind::Argument, message).into()
}
