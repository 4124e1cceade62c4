//! Lists and ranges as they are typed: `5..20,25,30..100:10`.

use std::collections::HashSet;
use weibull_lookup::query::{Key, Kind, MOST_ENTRIES, Setting};

/// The values of a list, each once and in the order given. A range includes both ends.
pub fn settings(key: Key, text: &str) -> Result<Vec<Setting>, String> {
    if key.kind() == Kind::Ranks {
        return Ok(vec![key.parse(text)?]);
    }
    let mut list = Vec::new();
    for item in text.split(',').map(str::trim) {
        let Some((first, rest)) = item.split_once("..") else {
            list.push(key.parse(item).map_err(|why| format!("{why}, or a range such as 5..20"))?);
            continue;
        };
        let (last, step) = rest.split_once(':').map_or((rest, None), |(a, b)| (a, Some(b)));
        let step = step.map(|step| key.parse(step)).transpose()?;
        let room = MOST_ENTRIES.saturating_sub(list.len() as u64);
        match (key.parse(first)?, key.parse(last)?, step.unwrap_or(Setting::Count(1))) {
            (Setting::Count(first), Setting::Count(last), Setting::Count(step)) => {
                list.extend(whole_range(item, first, last, step, room)?.map(Setting::Count));
            }
            (Setting::Real(first), Setting::Real(last), Setting::Real(step)) => {
                list.extend(real_range(item, first, last, step, room)?.map(Setting::Real));
            }
            (Setting::Real(first), Setting::Real(last), _) if first > last => {
                return Err(backwards(item));
            }
            (Setting::Real(_), ..) => {
                return Err(format!("{item} needs a step, as in 0.5..0.9:0.1"));
            }
            _ => return Err(format!("{item} is a range, and only numbers have those")),
        }
    }
    // Ranges often share an end, as in 5..20,20..100:10.
    if text.contains(',') {
        let mut seen = HashSet::new();
        list.retain(|setting| seen.insert(setting.to_string()));
    }
    Ok(list)
}

fn backwards(item: &str) -> String {
    format!("the range {item} runs backwards")
}

fn check_range(item: &str, ordered: bool, moves: bool, fits: bool) -> Result<(), String> {
    if !ordered {
        Err(backwards(item))
    } else if !moves {
        Err(format!("the step of {item} must be above 0"))
    } else if !fits {
        Err(format!("the range {item} takes it past the limit of a million entries"))
    } else {
        Ok(())
    }
}

fn whole_range(
    item: &str,
    first: u64,
    last: u64,
    step: u64,
    room: u64,
) -> Result<impl Iterator<Item = u64> + use<>, String> {
    let steps = last.saturating_sub(first) / step.max(1);
    check_range(item, first <= last, step > 0, steps < room)?;
    Ok((0..=steps).map(move |i| first + i * step))
}

fn real_range(
    item: &str,
    first: f64,
    last: f64,
    step: f64,
    room: u64,
) -> Result<impl Iterator<Item = f64> + use<>, String> {
    if ![first, last, step].iter().all(|number| number.is_finite()) {
        return Err(format!("the ends and step of {item} must be finite"));
    }
    // The nudge keeps the last value when the quotient falls just short of a whole number.
    let steps = ((last - first) / step + 1e-9).floor();
    check_range(item, first <= last, step > 0.0, steps < room as f64)?;
    // Rounding far below the largest term makes 0.1 + 2 × 0.1 the 0.3 that was meant.
    let decimals = (13.0 - first.abs().max(last.abs()).max(step).log10()).max(0.0) as usize;
    Ok((0..=steps as u64).map(move |i| {
        let value = first + i as f64 * step;
        format!("{value:.decimals$}").parse().map_or(value, |tidy: f64| tidy + 0.0)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn typed(key: Key, text: &str) -> String {
        let list = settings(key, text).unwrap();
        list.iter().map(Setting::to_string).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ranges_hold_both_ends_and_tidy_decimals() {
        assert_eq!(typed(Key::N, "5..7, 25,10..35:10,1e3"), "5 6 7 25 10 20 30 1000");
        assert_eq!(typed(Key::N, "8..10,10..30:10,9"), "8 9 10 20 30");
        assert_eq!(typed(Key::P, "0.1..0.3:0.1,0.95"), "0.1 0.2 0.3 0.95");
        assert_eq!(typed(Key::P, "B1,10%..30%:10%"), "0.01 0.1 0.2 0.3");
        assert_eq!(typed(Key::LevelOf, "-0.3..0.1:0.1"), "-0.3 -0.2 -0.1 0 0.1");
        assert_eq!(typed(Key::Observed, "3-5,6 9..10,12"), "3-6,9-10,12");
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            ..ProptestConfig::with_cases(2000)
        })]

        #[test]
        fn any_text_is_a_short_list_or_an_error(
            text in "([0-9]{1,2}|18446744073709551615|\\.\\.|[-.,:e]|inf|nan){0,7}",
        ) {
            for key in [Key::N, Key::Level, Key::Statistic] {
                let length = settings(key, &text).map_or(1, |list| list.len() as u64);
                prop_assert!((1..=MOST_ENTRIES + 7).contains(&length));
            }
            if let Ok(Setting::Ranks(ranks)) = Key::Observed.parse(&text) {
                prop_assert!(ranks.len() as u64 <= MOST_ENTRIES);
            }
        }
    }
}
