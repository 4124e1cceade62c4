//! Dates, as days from 1970-01-01.

use super::number::is_digits;
use crate::options::DateOrder;
use crate::words::text::listed;
use crate::words::values::MONTHS;

/// The day from which spreadsheets count, 1899-12-30.
pub const SPREADSHEET_EPOCH: f64 = -25_569.0;

/// The day of a date of the Gregorian calendar, if there is such a date.
fn day_number(year: i64, month: i64, day: i64) -> Option<i64> {
    if !(1800..=2200).contains(&year) {
        return None;
    }
    let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let lengths = [31, 28 + i64::from(leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let before = usize::try_from(month - 1).ok().filter(|&before| before < 12)?;
    let leap_days = |years: i64| years / 4 - years / 100 + years / 400;
    let new_year = 365 * (year - 1970) + leap_days(year - 1) - leap_days(1969);
    (1..=lengths[before])
        .contains(&day)
        .then(|| new_year + lengths[..before].iter().sum::<i64>() + day - 1)
}

/// A day as `2021-01-04`, with the time of day if it has one. `None` outside 1800 to 2200.
pub fn iso(days: f64) -> Option<String> {
    let seconds = (days * 86_400.0).round() as i64;
    let (day, second) = (seconds.div_euclid(86_400), seconds.rem_euclid(86_400));
    let has_begun = |year, month| day_number(year, month, 1).is_some_and(|first| first <= day);
    let estimate = 1970 + day * 400 / 146_097;
    let year = (estimate - 2..=estimate + 1).rfind(|&year| has_begun(year, 1))?;
    let month = (1..=12).rfind(|&month| has_begun(year, month))?;
    let date = format!("{year}-{month:02}-{:02}", day - day_number(year, month, 1)? + 1);
    Some(match second {
        0 => date,
        _ => format!("{date} {:02}:{:02}:{:02}", second / 3600, second / 60 % 60, second % 60),
    })
}

/// The number of a month, from its name.
pub fn month(name: &str) -> Option<i64> {
    let start: String = name.chars().take(3).flat_map(char::to_lowercase).collect();
    let place = MONTHS.iter().position(|starts| listed(starts, &start));
    place
        .filter(|_| name.len() <= 9 && name.chars().all(char::is_alphabetic))
        .map(|at| at as i64 + 1)
}

/// `14:30`, `2:30:15 PM` or `14:30:00+01:00`, as a fraction of a day.
fn time_of_day(text: &str) -> Option<f64> {
    let text = text.to_uppercase();
    let (clock, rest) = text.split_at(
        text.find(|c: char| !c.is_ascii_digit() && !":.".contains(c)).unwrap_or(text.len()),
    );
    let parts: Vec<f64> = clock.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let (hours, minutes, seconds) = match parts[..] {
        [hours, minutes] => (hours, minutes, 0.0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let shifted = match rest.trim() {
        "" | "Z" | "UTC" | "GMT" => hours,
        "AM" => hours % 12.0,
        "PM" => hours % 12.0 + 12.0,
        zone => {
            let offset: i32 =
                zone.replace(':', "").parse().ok().filter(|_| zone.starts_with(['+', '-']))?;
            let offset = if zone.len() <= 3 { offset * 100 } else { offset };
            hours - f64::from(offset / 100) - f64::from(offset % 100) / 60.0
        }
    };
    (hours <= 24.0 && minutes < 60.0 && seconds < 61.0)
        .then_some((shifted + (minutes + seconds / 60.0) / 60.0) / 24.0)
}

/// Reads a date. `order` matters only where the year is last and the month is a number.
pub fn parse(cell: &str, order: DateOrder) -> Option<f64> {
    if !(6..=48).contains(&cell.len()) {
        return None;
    }
    let (date, fraction) = match cell.find(':') {
        Some(colon) => {
            let (date, _) = cell[..colon].rsplit_once([' ', 'T'])?;
            (date, time_of_day(&cell[date.len() + 1..])?)
        }
        None => (cell, 0.0),
    };
    let number = |part: &str| part.parse::<i64>().ok().filter(|_| is_digits(part));
    // Two digits are taken as spreadsheets take them, but with 1950 for the turning point.
    let year = |part: &str| match (number(part)?, part.len()) {
        (year @ ..50, 2) => Some(year + 2000),
        (year, 2) => Some(year + 1900),
        (year, _) => Some(year),
    };
    let separators = ['-', '/', '.', ' ', ',', '年', '月', '日'];
    let parts: Vec<&str> = date.split(separators).filter(|part| !part.is_empty()).collect();
    let any_month = |part: &str| number(part).or_else(|| month(part));
    let day = match parts[..] {
        [all] if all.len() == 8 && is_digits(all) => {
            day_number(number(&all[..4])?, number(&all[4..6])?, number(&all[6..])?)
        }
        [y, m, d] if y.len() == 4 && is_digits(y) => {
            day_number(year(y)?, any_month(m)?, number(d)?)
        }
        [m, d, y] if month(m).is_some() => day_number(year(y)?, month(m)?, number(d)?),
        // No country puts the month first between full stops.
        [d, m, y] if order == DateOrder::Dmy || month(m).is_some() || date.contains('.') => {
            day_number(year(y)?, any_month(m)?, number(d)?)
        }
        [m, d, y] => day_number(year(y)?, number(m)?, number(d)?),
        _ => None,
    };
    Some(day? as f64 + fraction)
}

/// The cell as read with the day first, and with the month first.
pub fn readings(cell: &str) -> [Option<f64>; 2] {
    [DateOrder::Dmy, DateOrder::Mdy].map(|order| parse(cell, order))
}

pub fn is_date(cell: &str) -> bool {
    parse(cell, DateOrder::Dmy).or_else(|| parse(cell, DateOrder::Mdy)).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_date_is_its_unix_day() {
        // `date -u -d 2024-03-01 +%s` is 1709251200, or 19,783 days.
        for cell in [
            "2024-03-01",
            "2024/3/1",
            "20240301",
            "1/3/24",
            "01.03.2024",
            "1-Mar-24",
            "March 1, 2024",
            "1. März 2024",
            "2024年3月1日",
            "2024-03-01T02:00:00+02:00",
            "1/3/2024 12:00 AM",
        ] {
            assert_eq!(parse(cell, DateOrder::Dmy), Some(19_783.0), "{cell}");
        }
        assert_eq!(parse("3/1/2024 6:00 PM", DateOrder::Mdy), Some(19_783.75));
        assert!(!["2023-02-29", "13/13/2020", "1900-02-29", "12345678"].into_iter().any(is_date));
    }

    #[test]
    fn a_day_prints_as_the_date_that_reads_back_to_it() {
        for day in (-60_000..80_000).step_by(13).map(|day| f64::from(day) + 0.25) {
            assert_eq!(parse(&iso(day).unwrap(), DateOrder::Dmy), Some(day));
        }
    }
}
