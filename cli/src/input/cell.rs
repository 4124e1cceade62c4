//! Cells to times, intervals and counts, with an error for each way that one can be wrong.

use super::number::{Decimal, Mark, is_infinite, is_missing, is_number, parse, split_mark};
use super::{Problem, status};
use weibull_inference::Observation;

/// The start of a cell, for a message.
pub fn excerpt(cell: &str) -> String {
    match cell.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}…", &cell[..end]),
        None => format!("{cell:?}"),
    }
}

/// A finite number. `what` names it in an error.
pub fn number(cell: &str, decimal: Decimal, what: &str) -> Result<f64, Problem> {
    parse(cell, decimal).ok_or_else(|| {
        if cell.is_empty() {
            return Problem::new(format!("{what} is empty")).help("fill it in, or delete the row");
        }
        let problem = Problem::new(format!("{what} is {}, which is not a number", excerpt(cell)));
        match decimal {
            _ if status::is_non_detect(cell) => {
                problem.help("write a non-detect as < and its detection limit, as in <0.5")
            }
            _ if cell.split_once(['-', '–']).is_some_and(|(a, b)| is_number(a) && is_number(b)) => {
                problem.help("give the ends of intervals in two columns, with --lower and --upper")
            }
            _ if !is_number(cell) || split_mark(cell).0 != Mark::Plain => problem,
            Decimal::Point => {
                problem.help("the file is read with decimal points; --decimal comma changes that")
            }
            _ => problem.help("the file is read with decimal commas; --decimal point changes that"),
        }
    })
}

/// A number above zero.
pub fn positive(cell: &str, decimal: Decimal, what: &str) -> Result<f64, Problem> {
    let time = number(cell, decimal, what)?;
    if time > 0.0 {
        return Ok(time);
    }
    let problem =
        Problem::new(format!("{what} is {cell}, and a Weibull lifetime must be positive"));
    Err(match time {
        0.0 => problem.help(
            "if the unit failed before its first inspection, or the value is below a detection \
             limit, write < and that limit, as in <0.5",
        ),
        _ => problem,
    })
}

/// A time, which may be marked as censored.
pub fn time(cell: &str, decimal: Decimal) -> Result<Observation, Problem> {
    let (mark, digits) = split_mark(cell);
    let shown = if mark == Mark::Plain || is_number(cell) { digits } else { cell };
    let time = positive(shown, decimal, "the time")?;
    Ok(match mark {
        Mark::Plain => Observation::Failed(time),
        Mark::Above => Observation::Running(time),
        Mark::Below => Observation::Below(time),
    })
}

/// The two ends of an interval, either of which may be left open.
pub fn interval(lower: &str, upper: &str, decimal: Decimal) -> Result<Observation, Problem> {
    let open_below = is_missing(lower) || parse(lower, decimal) == Some(0.0);
    let open_above = is_missing(upper) || is_infinite(upper);
    let from = || positive(lower, decimal, "the lower end");
    let to = || positive(upper, decimal, "the upper end");
    match (open_below, open_above) {
        (true, true) => Err(Problem::new("the interval has neither end")),
        (true, false) => Ok(Observation::Below(to()?)),
        (false, true) => Ok(Observation::Running(from()?)),
        (false, false) => match (from()?, to()?) {
            (from, to) if from < to => Ok(Observation::Between(from, to)),
            (from, to) if from == to => Ok(Observation::Failed(from)),
            _ => Err(Problem::new(format!(
                "the lower end, {lower}, is above the upper end, {upper}"
            ))),
        },
    }
}

/// How many units a row stands for.
pub fn count(cell: &str, decimal: Decimal) -> Result<u64, Problem> {
    let count = number(cell, decimal, "the count")?;
    let most = weibull_inference::Sample::MOST_UNITS;
    if count.fract() == 0.0 && (0.0..=most as f64).contains(&count) {
        return Ok(count as u64);
    }
    Err(Problem::new(format!("the count is {cell}, and must be a whole number from 0 to {most}"))
        .help("if that column is not a count of units, give --count none"))
}
