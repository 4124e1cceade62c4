//! The labels of calendar periods, carried on past the end of a chart.

use super::date::{self, iso};
use crate::options::DateOrder;

/// No calendar needs more, and each year is counted off.
const MOST_STEPS: u32 = 100_000;

const MONTH_NAMES: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The label `steps` periods after `last`, spelled as that is. `None` unless some way of counting
/// leads from `before` to `last`.
pub fn after(before: &str, last: &str, steps: u32) -> Option<String> {
    if steps > MOST_STEPS {
        return None;
    }
    let ways: [fn(&str, i64) -> Option<String>; 4] = [in_cycle, by_months, by_days, counted_on];
    // Months and quarters and years, or days and weeks.
    let sizes = [1, 3, 6, 12, 7, 14];
    let (way, size) = ways
        .into_iter()
        .flat_map(|way| sizes.map(|size| (way, size)))
        .find(|(way, size)| way(before, *size).as_deref() == Some(last))?;
    way(last, size * i64::from(steps))
}

/// The runs of digits, of letters, and of anything else.
fn runs(label: &str) -> Vec<String> {
    let class = |c: &char| (c.is_ascii_digit(), c.is_alphabetic());
    let letters: Vec<char> = label.chars().collect();
    letters.chunk_by(|one, next| class(one) == class(next)).map(String::from_iter).collect()
}

/// A number that is as wide as the one that it replaces.
fn like(old: &str, number: i64) -> String {
    format!("{number:0width$}", width = if old.starts_with('0') { old.len() } else { 1 })
}

/// A month, a quarter or a week, with or without its year: `Aug`, `Aug-24`, `2024-08`, `Q3 2024`.
fn in_cycle(label: &str, steps: i64) -> Option<String> {
    let mut runs = runs(label);
    let numbers: Vec<usize> =
        (0..runs.len()).filter(|&at| runs[at].parse::<u32>().is_ok()).collect();
    let named = runs.iter().position(|run| date::month(run).is_some());
    let is_marked = |mark: &str, at: usize| at > 0 && runs[at - 1].eq_ignore_ascii_case(mark);
    let (cycle, year) = match (named, &numbers[..]) {
        (Some(month), []) => (month, None),
        (Some(month), &[year]) => (month, Some(year)),
        (None, &[quarter]) if is_marked("q", quarter) => (quarter, None),
        (None, &[year, cycle]) if runs[year].len() == 4 => (cycle, Some(year)),
        (None, &[cycle, year]) if runs[year].len() == 4 || is_marked("q", cycle) => {
            (cycle, Some(year))
        }
        _ => return None,
    };
    let (is_quarter, is_week) =
        (is_marked("q", cycle), is_marked("w", cycle) || is_marked("kw", cycle));
    let length = |year: i64| match (is_quarter, is_week) {
        (true, _) => 4,
        (_, true) => weeks_in(year),
        _ => 12,
    };
    let mut years: i64 = year.map_or(Some(0), |at| runs[at].parse().ok())?;
    let mut place = date::month(&runs[cycle]).or_else(|| runs[cycle].parse().ok())? + steps;
    while place > length(years) {
        place -= length(years);
        years += 1;
    }
    runs[cycle] = match named {
        Some(_) => month_like(&runs[cycle], place),
        // Beside a year, 10 follows 09 more often than 9.
        None if runs[cycle].len() == 2 => format!("{place:02}"),
        None => place.to_string(),
    };
    if let Some(at) = year {
        runs[at] = like(&runs[at], years);
    }
    Some(runs.concat())
}

/// By ISO 8601 a year has 53 weeks if it ends on a Thursday, or the one before on a Wednesday.
fn weeks_in(year: i64) -> i64 {
    let last_weekday = |year: i64| (year + year / 4 - year / 100 + year / 400) % 7;
    if last_weekday(year) == 4 || last_weekday(year - 1) == 3 { 53 } else { 52 }
}

fn month_like(old: &str, month: i64) -> String {
    let name = MONTH_NAMES[month as usize - 1];
    let name = if old.len() == 3 { &name[..3] } else { name };
    match old.chars().filter(|c| c.is_uppercase()).count() {
        0 => name.to_lowercase(),
        1 => name.to_owned(),
        _ => name.to_uppercase(),
    }
}

/// A workbook's months, which are dates such as `2024-08-01`.
fn by_months(label: &str, steps: i64) -> Option<String> {
    let month = label.strip_suffix("-01").filter(|month| month.len() == 7)?;
    Some(in_cycle(month, steps)? + "-01")
}

fn by_days(label: &str, steps: i64) -> Option<String> {
    iso(date::parse(label, DateOrder::Dmy)? + steps as f64)
}

/// A label with one number in it: `2024`, `P7`, `Week 12`.
fn counted_on(label: &str, steps: i64) -> Option<String> {
    let mut runs = runs(label);
    let mut numbers = runs.iter_mut().filter(|run| run.starts_with(|c: char| c.is_ascii_digit()));
    let (number, None) = (numbers.next()?, numbers.next()) else { return None };
    *number = like(number, i64::from(number.parse::<u32>().ok()?) + steps);
    Some(runs.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_go_on_as_they_were_spelled() {
        for (before, last, steps, expected) in [
            ("Oct", "Nov", 3, Some("Feb")),
            ("JUNE", "JULY", 2, Some("SEPTEMBER")),
            ("Nov-24", "Dec-24", 1, Some("Jan-25")),
            ("2024-09", "2024-10", 15, Some("2026-01")),
            ("8/2024", "9/2024", 4, Some("1/2025")),
            ("Q2 2024", "Q3 2024", 2, Some("Q1 2025")),
            ("2024-04-01", "2024-07-01", 2, Some("2025-01-01")),
            ("2024-02-19", "2024-02-26", 1, Some("2024-03-04")),
            ("2020-W51", "2020-W52", 2, Some("2021-W01")),
            ("2023", "2024", 2, Some("2026")),
            ("P08", "P09", 2, Some("P11")),
            ("spring", "summer", 1, None),
            ("Jan", "Jun", 1, None),
        ] {
            assert_eq!(after(before, last, steps).as_deref(), expected, "{last}");
        }
    }
}
