//! The conditions of `only`.

use super::name::{self, Name};
use crate::cell::date;
use crate::cell::measure::measure;
use crate::cell::number::{Decimal, is_missing, parse};
use crate::error::{Problem, Result, excerpt, quoted_list};
use crate::options::Options;
use crate::proposal::Proposal;
use crate::source::row::Row;
use std::cmp::Ordering::{self, Equal, Greater, Less};

/// Each sign, and the orders of a cell to the value that meet it. The longer signs come first.
const SIGNS: [(&str, &[Ordering]); 7] = [
    ("!=", &[Less, Greater]),
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("==", &[Equal]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

/// One more than a message lists.
const MOST_SHOWN: usize = 13;

pub struct Condition {
    pub column: usize,
    pub text: String,
    meets: &'static [Ordering],
    value: String,
    number: Option<f64>,
    day: Option<f64>,
    /// The first few values of the column, for an error.
    seen: Vec<String>,
    ever_met: bool,
    /// A row for each of the first few labels that it left out.
    pub left_out: Vec<Row>,
    /// Whether it has left out a value above zero.
    pub cut_positive: bool,
}

#[derive(Default)]
pub struct Filter(pub Vec<Condition>);

impl Condition {
    fn new(text: &str, names: &[Name]) -> Result<Self> {
        let mut unknown = None;
        // A name may itself hold a sign, so each sign is tried.
        for (at, _) in text.char_indices() {
            let Some(&(sign, meets)) = SIGNS.iter().find(|(sign, _)| text[at..].starts_with(sign))
            else {
                continue;
            };
            let column = match name::find(names, text[..at].trim()) {
                Ok(column) => column,
                Err(problem) => {
                    unknown.get_or_insert(problem);
                    continue;
                }
            };
            let value = text[at + sign.len()..].trim();
            let [day_first, month_first] = date::readings(value);
            let day = day_first
                .or(month_first)
                .filter(|_| day_first.zip(month_first).is_none_or(|(a, b)| a == b));
            let (number, seen) = (parse(value, Decimal::Either), Vec::new());
            let (text, value) = (text.to_owned(), value.to_lowercase());
            let condition = Self {
                column,
                text,
                meets,
                value,
                number,
                day,
                seen,
                ever_met: false,
                left_out: Vec::new(),
                cut_positive: false,
            };
            if condition.is_order() && number.or(day).is_none() {
                return Err(Problem::options(format!(
                    "`only` {:?} compares with neither a number nor a date",
                    condition.text
                ))
                .help("write a date as 2024-12-31"));
            }
            return Ok(condition);
        }
        Err(unknown.unwrap_or_else(|| {
            Problem::options(format!("`only` {text:?} is not a condition"))
                .help("write COLUMN=VALUE, or use !=, < or > inside quotes")
        }))
    }

    pub fn is_order(&self) -> bool {
        self.meets != [Equal] && self.meets != [Less, Greater]
    }

    fn is_met(&mut self, row: &Row, decimal: Decimal, options: &Options) -> Result<bool> {
        let cell = row.cell(self.column);
        if !self.ever_met
            && self.seen.len() < MOST_SHOWN
            && !self.seen.iter().any(|seen| seen == cell)
        {
            self.seen.push(cell.into());
        }
        let decimal = row.decimal(self.column, decimal);
        let number = match self.is_order() {
            _ if self.number.is_none() => None,
            true => measure(cell, decimal).map(|measure| measure.value),
            false => parse(cell, decimal),
        };
        let by_day = || {
            let day = self.day?;
            let orders = options
                .date_order
                .map_or_else(|| date::readings(cell), |order| [date::parse(cell, order); 2]);
            let [one, other] =
                orders.map(|cell| cell.map(|cell| cell.floor().total_cmp(&day.floor())));
            one.or(other).filter(|_| one.zip(other).is_none_or(|(one, other)| one == other))
        };
        let order = match number
            .zip(self.number)
            .and_then(|(cell, value)| cell.partial_cmp(&value))
            .or_else(by_day)
        {
            Some(order) => order,
            None if !self.is_order() => {
                let same = cell.chars().flat_map(char::to_lowercase).eq(self.value.chars());
                if same { Equal } else { Less }
            }
            None if is_missing(cell) => {
                return Err(Problem::missing(
                    &format!("the value for `only` {:?}", self.text),
                    cell,
                ));
            }
            None => {
                let problem = Problem::invalid(format!(
                    "`only` {:?} cannot be tested on {}",
                    self.text,
                    excerpt(cell)
                ));
                return Err(if date::is_date(cell) && self.day.is_some() {
                    problem.readings(Proposal::date_orders())
                } else {
                    problem
                });
            }
        };
        let met = self.meets.contains(&order);
        self.ever_met |= met;
        self.cut_positive |= !met && number.is_some_and(|number| number > 0.0);
        Ok(met)
    }
}

impl Filter {
    pub fn new(options: &Options, names: &[Name]) -> Result<Self> {
        let conditions = options.only.iter().map(|text| Condition::new(text, names));
        let mut conditions = conditions.collect::<Result<Vec<_>>>()?;
        // A row that the labels leave out need not have a number to compare.
        conditions.sort_by_key(|condition| {
            (condition.is_order(), condition.meets != [Equal], condition.column)
        });
        Ok(Self(conditions))
    }

    pub fn keeps(&mut self, row: &Row, decimal: Decimal, options: &Options) -> Result<bool> {
        let are_choices = |one: &Condition, other: &Condition| {
            one.column == other.column && one.meets == [Equal] && other.meets == [Equal]
        };
        for choices in self.0.chunk_by_mut(are_choices) {
            let mut met = false;
            for condition in choices.iter_mut() {
                met |= condition.is_met(row, decimal, options)?;
            }
            if !met {
                let Condition { column, left_out, .. } = &mut choices[0];
                let is_known = |other: &Row| other.cell(*column) == row.cell(*column);
                if left_out.len() < MOST_SHOWN && !left_out.iter().any(is_known) {
                    left_out.push(row.clone());
                }
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Refuses a condition that no row meets, which is most likely mistyped.
    pub fn check_met(&self, names: &[Name]) -> Result<()> {
        self.0.iter().find(|condition| !condition.ever_met).map_or(Ok(()), |unmet| {
            let (column, values) = (names[unmet.column].label(), quoted_list(&unmet.seen));
            Err(Problem::options(format!("no row meets `only` {:?}", unmet.text))
                .help(format!("{column} holds {values}")))
        })
    }
}
