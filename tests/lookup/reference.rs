//! Values that were computed independently: see `tests/reference/README.md`.

use std::collections::HashMap;
use weibull_lookup::{Design, Factor, FitTest, Options, Plan, Simulate, Source};

struct Row(HashMap<&'static str, &'static str>);

impl Row {
    fn all() -> impl Iterator<Item = Self> {
        let files =
            [include_str!("../reference/pivots.csv"), include_str!("../reference/two_sample.csv")];
        files.into_iter().flat_map(|file| {
            let header = file.lines().next().unwrap();
            file.lines().skip(1).map(|line| Self(header.split(',').zip(line.split(',')).collect()))
        })
    }

    fn real(&self, key: &str) -> f64 {
        self.0[key].parse().unwrap()
    }

    fn count(&self, key: &str) -> u64 {
        self.0[key].parse().unwrap()
    }

    fn answer(&self, options: &Options) -> Factor {
        let design = |n, r| Design::with_options(self.count(n), self.count(r), options).unwrap();
        let (first, level) = (design("n", "r"), || self.real("level"));
        let answer = match self.0["quantity"] {
            "shape" => first.shape(level()),
            "scale" => first.scale(level()),
            "tolerance" => first.tolerance(self.real("p"), level()),
            "reliability" => first.reliability(self.real("estimate"), level()),
            "prediction" => {
                let [l, m, sites] = ["at_least", "of", "locations"].map(|key| self.count(key));
                first.prediction(Plan::new(l, m, sites).unwrap(), level())
            }
            "unbiasing" => first.unbiasing(),
            "shape-ratio" => first.shape_ratio(&design("n2", "r2"), level()),
            "ks" => first.fit_test(FitTest::Ks, level()),
            "cvm" => first.fit_test(FitTest::Cvm, level()),
            "ad" => first.fit_test(FitTest::Ad, level()),
            other => panic!("{other} is no quantity"),
        };
        answer.unwrap()
    }

    /// The tail error that `docs/accuracy.md` promises.
    fn limit(&self, source: Source) -> f64 {
        match (self.0["quantity"], source) {
            ("ks" | "cvm" | "ad", Source::Table) => 0.01,
            ("ks" | "cvm" | "ad", _) => 0.03,
            (_, Source::Simulation) => 0.01,
            ("prediction" | "shape-ratio", _) => 0.003,
            ("unbiasing", _) => 0.001,
            _ if (0.001..=0.999).contains(&self.real("level")) => 0.001,
            _ => 0.005,
        }
    }
}

/// Allows four standard errors of the reference.
fn check(rows: impl Iterator<Item = Row>, when: Simulate, source: Source) {
    let (mut count, mut understated) = (0, 0);
    for row in rows {
        let factor = row.answer(&Options::new().simulate(when));
        let (sensitivity, slack) = (row.real("sensitivity"), 4.0 * row.real("reference_se"));
        let error = (factor.value - row.real("reference")).abs() * sensitivity;
        assert!(error <= row.limit(factor.source) + slack, "{:?}: {factor:?}", row.0);
        let is_too_far =
            row.0["quantity"] == "prediction" && !(0.005..=0.995).contains(&row.real("level"));
        assert_eq!(
            factor.source,
            if is_too_far { Source::Simulation } else { source },
            "{:?}",
            row.0
        );
        count += 1;
        understated += usize::from(error > factor.error * sensitivity + slack);
    }
    assert!(count > 500 && understated <= count / 100, "{understated} of {count}");
}

#[test]
fn the_tables_are_within_their_limits_and_their_stated_errors() {
    check(Row::all(), Simulate::OffTable, Source::Table);
}

#[test]
fn the_tables_have_a_small_median_error_and_state_a_tight_one() {
    let median = |error: fn(&Row, Factor) -> f64| {
        let of_row = |row: Row| error(&row, row.answer(&Options::new())) * row.real("sensitivity");
        let mut errors: Vec<f64> = Row::all().map(of_row).collect();
        errors.sort_by(f64::total_cmp);
        errors[errors.len() / 2]
    };
    let real = median(|row, factor| (factor.value - row.real("reference")).abs());
    let stated = median(|_, factor| factor.error);
    assert!(real <= 5e-5 && stated <= 1.7e-4, "{real} {stated}");
}

#[test]
fn the_fallback_is_within_its_limits_and_its_stated_errors() {
    check(Row::all(), Simulate::Always, Source::Simulation);
}
