//! Test plans, a row for each.

use super::layout::Summary;
use crate::Number;
use weibull_inference::plans::{DemonstrationPlan, PrecisionPlan};

/// The digits of a test time that was solved for.
const TIME_DIGITS: usize = 5;

/// A table of demonstration tests.
pub fn demonstration(plans: &[DemonstrationPlan]) -> Summary {
    let row = |plan: &DemonstrationPlan| {
        let label = format!("{}% at {}", Number::percent(plan.reliability), Number::exact(plan.at));
        let numbers = [
            Number::exact(plan.shape),
            Number::exact(plan.level),
            plan.failures.into(),
            rounded_up(plan.test_time),
            plan.n.into(),
            Number::significant(
                plan.achieved_level,
                Number::exact(plan.level).to_string().len().max(4),
            ),
        ];
        (label, numbers.map(Some).into())
    };
    let answer = |plan: &DemonstrationPlan| {
        let [reliability, level] = [plan.reliability, plan.level].map(Number::percent);
        let [at, shape] = [plan.at, plan.shape].map(Number::exact);
        format!(
            "To show {reliability}% reliability at {at} with {level}% confidence, if the shape is \
             {shape}: run {} units for {} each, and let at most {} fail",
            plan.n,
            rounded_up(plan.test_time),
            plan.failures
        )
    };
    Summary {
        answer: plans.iter().map(answer).collect(),
        heading: vec!["Demonstration test: run the units for the test time, and pass with no more than the failures allowed".into()],
        columns: vec!["reliability shown", "shape", "confidence", "failures allowed", "test time", "units", "confidence reached"],
        rows: plans.iter().map(row).collect(),
        results: Vec::new(),
        notes: distinct(plans.iter().flat_map(|plan| &plan.notes)),
        ..Summary::default()
    }
}

/// A table of tests for the precision of a lower bound.
pub fn precision(plans: &[PrecisionPlan]) -> Summary {
    let row = |plan: &PrecisionPlan| {
        let numbers = [
            Number::exact(plan.shape),
            Number::exact(plan.level),
            Number::exact(plan.ratio),
            plan.n.into(),
            plan.failures.into(),
            Number::significant(
                plan.achieved_ratio,
                Number::exact(plan.ratio).to_string().len().max(4),
            ),
        ];
        (format!("B{} life", Number::percent(plan.p)), numbers.map(Some).into())
    };
    let answer = |plan: &PrecisionPlan| {
        let [p, level] = [plan.p, plan.level].map(Number::percent);
        let [ratio, shape] = [plan.ratio, plan.shape].map(Number::exact);
        format!(
            "For an estimate of the B{p} life that is at most {ratio} times its lower {level}% bound, \
             if the shape is {shape}: run {} units until {} have failed",
            plan.n, plan.failures
        )
    };
    Summary {
        answer: plans.iter().map(answer).collect(),
        heading: vec!["Test for precision: the estimate of the life is at most the ratio times its lower bound".into()],
        columns: vec!["quantity", "shape", "confidence", "ratio", "units", "stop at failure", "ratio reached"],
        rows: plans.iter().map(row).collect(),
        results: Vec::new(),
        notes: distinct(plans.iter().flat_map(|plan| &plan.notes)),
        ..Summary::default()
    }
}

/// A test that is cut short by rounding would not show what it claims.
fn rounded_up(time: f64) -> Number {
    let exact = Number::exact(time);
    if exact.to_string().len() <= 2 * TIME_DIGITS {
        return exact;
    }
    let unit = 10_f64.powi(time.log10().floor() as i32 + 1 - TIME_DIGITS as i32);
    Number::significant((time / unit).ceil() * unit, TIME_DIGITS)
}

fn distinct<'a>(notes: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    notes.filter(|note| seen.insert(*note)).cloned().collect()
}
