//! Rows of simulated bounds, for comparisons and regressions.

use super::answer;
use super::figures::figures;
use super::layout::Summary;
use super::words::quantile_label;
use crate::DataKind;
use crate::Number;
use crate::words;
use weibull_inference::{Confidence, Distribution, Life, Route, Side, SimulatedBounds};

/// Rows of estimates and limits, with the limits' simulation errors.
pub struct Rows {
    pub kind: DataKind,
    confidence: Confidence,
    route: Route,
    distribution: Distribution,
    indent: &'static str,
    rows: Vec<(String, Vec<Option<Number>>)>,
    answer: Vec<String>,
}

impl Rows {
    pub fn new(
        kind: DataKind,
        confidence: Confidence,
        route: Route,
        distribution: Distribution,
    ) -> Self {
        Self {
            kind,
            confidence,
            route,
            distribution,
            indent: "",
            rows: Vec::new(),
            answer: Vec::new(),
        }
    }

    /// The entries of a full row that the side calls for.
    fn shown<T>(&self, row: [T; 5]) -> impl Iterator<Item = T> + use<T> {
        let side = self.confidence.side();
        let (lower, upper) = (side != Side::Upper, side != Side::Lower);
        let shown = [true, lower, upper, lower, upper];
        row.into_iter().zip(shown).filter_map(|(entry, shown)| shown.then_some(entry))
    }

    /// Adds a row, with digits enough to tell its numbers from `limit`.
    pub fn push(&mut self, label: &str, one: SimulatedBounds, limit: f64) {
        let SimulatedBounds { bounds, lower_error, upper_error, .. } = one;
        let [estimate, lower, upper] =
            figures([Some(bounds.estimate), bounds.lower, bounds.upper], limit);
        let [lower_error, upper_error] =
            [lower_error, upper_error].map(|error| error.map(Number::error_bound));
        let exception = self.route == Route::Pivotal && !bounds.exact;
        let label =
            format!("{}{label}{}", self.indent, if exception { " (approximate)" } else { "" });
        let numbers = self.shown([estimate, lower, upper, lower_error, upper_error]).collect();
        self.rows.push((label, numbers));
    }

    /// Sets the rows that follow under a title.
    pub fn section(&mut self, title: String) {
        self.rows.push((title, Vec::new()));
        self.indent = "  ";
    }

    /// Adds the rows of a group or a setting.
    pub fn push_life(&mut self, life: &Life) {
        let claims = answer::of_life(
            self.kind,
            life.quantiles.first().map(|one| (one.p, one.bounds.bounds)),
            life.reliability.iter().map(|one| (one.at, one.bounds.bounds)),
            self.confidence,
        );
        let section = self.rows.iter().rfind(|(_, numbers)| numbers.is_empty());
        let prefix = section.map_or(String::new(), |(title, _)| format!("{title}: "));
        self.answer.extend(claims.iter().map(|claim| format!("{prefix}{claim}")));
        let (name, location) = life.location.named();
        match self.distribution {
            // Their location is their mean.
            Distribution::Exponential | Distribution::Normal => {}
            Distribution::Weibull => self.push(name, location, 0.0),
            _ => {
                self.push(name, location, 0.0);
                self.push("median", life.scale, 0.0);
            }
        }
        self.push("mean", life.mean, 0.0);
        for one in &life.quantiles {
            self.push(&quantile_label(self.kind, one.p, self.confidence), one.bounds, 0.0);
        }
        for one in &life.reliability {
            self.push(&self.kind.reliability(one.at), one.bounds, 1.0);
        }
    }

    /// The summary under `heading`, to which a line on the level and the method is added.
    pub fn summary(
        self,
        mut heading: Vec<String>,
        results: Vec<String>,
        notes: &[String],
    ) -> Summary {
        let (level, method) = (
            words::level(self.confidence),
            words::method(self.route, self.route == Route::Pivotal),
        );
        heading.push(format!("{level} confidence bounds, with their simulation errors: {method}"));
        let columns = self.shown(["estimate", "lower", "upper", "lower ±", "upper ±"]);
        let columns = std::iter::once("quantity").chain(columns).collect();
        Summary {
            heading,
            columns,
            rows: self.rows,
            results,
            notes: notes.to_vec(),
            answer: self.answer,
            ..Summary::default()
        }
    }
}
