//! Warnings about a sample, and about bounds that cover poorly on samples like it.

use crate::{Analysis, Censoring, Method};

/// Under right censoring with up to so many failures, the percentage of simulated tests in which
/// the worst one-sided 95% bound held. All figures here are from `docs/choosing-a-method.md`, and
/// a warning is given where they fall below 93.
const RIGHT_CENSORED: [(u64, u32); 4] = [(3, 85), (7, 87), (14, 90), (29, 92)];
/// With a smaller share still running, the bounds are as good as a complete sample's.
const LEAST_RUNNING: f64 = 0.15;
/// The most measured values, and the least share of non-detects, at which upper bounds fall short.
const NON_DETECTS: (u64, f64) = (19, 0.35);
/// The most failures at which bounds from intervals fall short.
const MOST_IN_INTERVALS: u64 = 19;

impl Analysis<'_> {
    /// Warnings about the data.
    pub(crate) fn cautions(&self) -> Vec<String> {
        let counts = self.sample.counts();
        let (n, located) = (counts.n, counts.failures + counts.interval_censored);
        let mut cautions = Vec::new();
        if located < 10 && 4 * located < n {
            cautions.push(format!(
                "The data say little: only {located} of {n} units failed at a known time or in a \
                 known interval. Results outside the observed times rest on the Weibull form alone."
            ));
        } else if located < 4 {
            let plural = if located == 1 { "" } else { "s" };
            cautions.push(format!("The data say little: only {located} failure{plural}."));
        }
        let (failures, distinct) = (counts.failures, self.sample.failed.len() as u64);
        if distinct > 0 && 2 * distinct <= failures {
            cautions.push(format!(
                "The {failures} failures share {distinct} different times. If these are rounded, \
                 or times of inspection, give them as intervals."
            ));
        }
        cautions
    }

    /// Which of the approximate confidence bounds are too narrow on such data, if any are.
    pub(crate) fn poor_coverage(&self) -> Option<String> {
        if self.is_exact() || !matches!(self.method, Method::Pivotal | Method::Conditional) {
            return None;
        }
        let counts = self.sample.counts();
        let located = counts.failures + counts.interval_censored;
        let share = |count: u64| count as f64 / counts.n as f64;
        let right = RIGHT_CENSORED.iter().find(|&&(most, _)| located <= most);
        let (bounds, percent) = match right {
            Some(&(_, percent)) if share(counts.right_censored) >= LEAST_RUNNING => (
                "lower bounds on the scale, the mean and lives beyond the data, and upper bounds \
                 on the shape,",
                percent,
            ),
            _ if located <= NON_DETECTS.0 && share(counts.left_censored) >= NON_DETECTS.1 => {
                ("upper bounds", 91)
            }
            _ if self.censoring == Censoring::Interval && located <= MOST_IN_INTERVALS => {
                ("lower bounds on the mean, and upper bounds on the shape and early lives,", 90)
            }
            _ => return None,
        };
        Some(format!(
            "Warning: on such data, {bounds} are too narrow. In simulation a one-sided 95% bound \
             holds as little as {percent}% of the time."
        ))
    }
}
