//! Values that were computed independently: see `tests/reference/README.md`.

use std::collections::HashMap;
use weibull_lookup::query::{Key, Query};
use weibull_lookup::{Factor, Options, Simulate, Source};

/// The maximum-likelihood pivots, and the quantities whose reference values were all counted.
const FIRST: [&str; 2] =
    [include_str!("../reference/pivots.csv"), include_str!("../reference/two_sample.csv")];
const FURTHER: [&str; 2] = [
    include_str!("../reference/further_pivots.csv"),
    include_str!("../reference/intervals_and_fit.csv"),
];
/// The other distributions, and the threshold ratio.
const FAMILIES: [&str; 1] = [include_str!("../reference/distributions.csv")];

struct Row(HashMap<&'static str, &'static str>);

impl Row {
    fn all<const N: usize>(files: [&'static str; N]) -> impl Iterator<Item = Self> {
        files.into_iter().flat_map(|file| {
            let header = file.lines().next().unwrap();
            file.lines().skip(1).map(|line| Self(header.split(',').zip(line.split(',')).collect()))
        })
    }

    fn real(&self, key: &str) -> f64 {
        self.0[key].parse().unwrap()
    }

    fn answer(&self, options: &Options) -> Factor {
        let given = self.0.iter().filter(|(_, text)| !text.is_empty());
        let arguments = given.filter_map(|(name, text)| Some((Key::from_name(name)?, *text)));
        let query = Query::parse(self.0["quantity"].parse().unwrap(), arguments).unwrap();
        query.answer(options).unwrap()
    }

    fn is_logistic(&self) -> bool {
        self.0.get("distribution") == Some(&"loglogistic")
    }

    /// The tail error that `docs/accuracy.md` promises.
    fn limit(&self, source: Source) -> f64 {
        let is_counted = self.0.get("estimator").is_some_and(|name| !name.is_empty())
            || ["ks", "cvm", "ad", "r-squared", "likelihood-ratio", "threshold-ratio"]
                .contains(&self.0["quantity"])
            || self.is_logistic();
        match (self.0["quantity"], source) {
            (_, Source::Table) if is_counted => 0.01,
            _ if is_counted => 0.03,
            (_, Source::Simulation) => 0.01,
            ("prediction" | "shape-ratio" | "shape-range", _) => 0.003,
            ("unbiasing", _) => 0.001,
            _ if (0.001..=0.999).contains(&self.real("level")) => 0.001,
            _ => 0.005,
        }
    }
}

/// Allows four standard errors of the reference.
fn check(rows: impl Iterator<Item = Row>, when: Simulate, source: Source, fewest: usize) {
    let (mut count, mut understated) = (0, 0);
    for row in rows {
        let factor = row.answer(&Options::new().simulate(when));
        let (sensitivity, slack) = (row.real("sensitivity"), 4.0 * row.real("reference_se"));
        let error = (factor.value - row.real("reference")).abs() * sensitivity;
        assert!(error <= row.limit(factor.source) + slack, "{:?}: {factor:?}", row.0);
        let is_off_table = match row.0["quantity"] {
            "prediction" => !(0.005..=0.995).contains(&row.real("level")),
            quantity => quantity == "tolerance-interval" || row.is_logistic(),
        };
        let source = if is_off_table { Source::Simulation } else { source };
        assert_eq!(factor.source, source, "{:?}", row.0);
        count += 1;
        understated += usize::from(error > factor.error * sensitivity + slack);
    }
    assert!(count >= fewest && understated <= count / 100, "{understated} of {count}");
}

#[test]
fn the_tables_are_within_their_limits_and_their_stated_errors() {
    check(Row::all(FIRST), Simulate::OffTable, Source::Table, 565);
    check(Row::all(FURTHER), Simulate::OffTable, Source::Table, 185);
    check(Row::all(FAMILIES), Simulate::OffTable, Source::Table, 127);
}

#[test]
fn the_fallback_is_within_its_limits_and_its_stated_errors() {
    check(Row::all(FIRST), Simulate::Always, Source::Simulation, 565);
}

#[test]
fn the_fallback_of_the_further_quantities_is_too() {
    check(Row::all(FURTHER), Simulate::Always, Source::Simulation, 185);
}

#[test]
fn the_fallback_of_the_other_distributions_is_too() {
    check(Row::all(FAMILIES), Simulate::Always, Source::Simulation, 127);
}

#[test]
fn the_tables_have_a_small_median_error_and_state_a_tight_one() {
    let median = |error: fn(&Row, Factor) -> f64| {
        let of_row = |row: Row| error(&row, row.answer(&Options::new())) * row.real("sensitivity");
        let mut errors: Vec<f64> = Row::all(FIRST).map(of_row).collect();
        errors.sort_by(f64::total_cmp);
        errors[errors.len() / 2]
    };
    let real = median(|row, factor| (factor.value - row.real("reference")).abs());
    let stated = median(|_, factor| factor.error);
    assert!(real <= 5e-5 && stated <= 1.7e-4, "{real} {stated}");
}

#[test]
fn the_further_tables_state_errors_within_their_limits() {
    let mut shares: HashMap<&str, Vec<f64>> = HashMap::new();
    for row in Row::all(FURTHER) {
        let factor = row.answer(&Options::new());
        let share = factor.error * row.real("sensitivity") / row.limit(factor.source);
        shares.entry(row.0["quantity"]).or_default().push(share);
    }
    for (quantity, shares) in &mut shares {
        shares.sort_by(f64::total_cmp);
        let median = 0.5 * (shares[shares.len() / 2] + shares[(shares.len() - 1) / 2]);
        assert!(median <= 1.0, "{quantity}: {median}");
    }
}
