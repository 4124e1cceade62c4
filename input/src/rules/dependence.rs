//! Whether the values depend on a column, by tests that need neither its name nor its meaning.
//!
//! The column is tried as labels and, if it has an order, as a trend in its ranks. Each is tested
//! by an analysis of variance of the log values, which has power in small samples, and by the
//! log-rank test, which allows for censoring and late entry. Rows are taken as independent, and
//! the units of one row are not.

use super::evidence::{Evidence, Unit};
use crate::cell::date;
use crate::cell::number::is_missing;
use crate::columns::profile::{Content, Profile};
use statrs::distribution::{ChiSquared, ContinuousCDF, FisherSnedecor};
use std::collections::{BTreeMap, HashMap};

/// A column that explains less of the variance than this moves the shape by under 5%.
const LEAST_SHARE: f64 = 0.1;

pub struct Dependence {
    /// Allowing for the several tests and groups.
    pub p_value: f64,
    /// The one group that shows it, if the groups together do not show it as well.
    pub group: Option<usize>,
}

/// The strongest sign of dependence within the groups, taken together and each alone.
pub fn test(evidence: &Evidence, column: &Profile) -> Dependence {
    let order = order(column);
    let is_measured = column.is_continuous();
    let tests = |units: &Vec<Unit>| {
        // A value that a row has for itself was measured once, whatever the row's count.
        let counted =
            |unit: &Unit| Unit { count: if is_measured { 1 } else { unit.count }, ..*unit };
        let units = &units.iter().map(counted).collect::<Vec<_>>();
        let labels = labels(units, column);
        let ranks = ranks(units, &order);
        let values = log_values(units, evidence.options.signed);
        let hazards = hazard_ratios(units);
        let failures =
            || units.iter().filter(|unit| !unit.survived()).map(|unit| unit.count as f64);
        let per_row = failures().map(|count| count * count).sum::<f64>() / failures().sum::<f64>();
        let rows = failures().sum::<f64>() / per_row;
        [
            Sums::between(&labels, &values, |mean, overall| (mean - overall).powi(2)),
            Sums::along(&ranks, &values),
            Sums::between(&labels, &hazards, poisson_deviance).as_chi_squared(per_row, rows),
            Sums::along(&ranks, &hazards).as_chi_squared(per_row, rows),
        ]
    };
    let each: Vec<[Sums; 4]> = evidence.groups.iter().map(tests).collect();
    let together =
        [0, 1, 2, 3].map(|test| each.iter().map(|sums| sums[test]).fold(Sums::NONE, Sums::add));
    // The two tests of one form mostly agree, so the four count as two.
    let p_value = |[labels, trend, log_rank, log_rank_trend]: &[Sums; 4]| {
        let variance = labels.f_test().min(trend.f_test());
        2.0 * variance.min(log_rank.chi_squared_test()).min(log_rank_trend.chi_squared_test())
    };
    let mut strongest = Dependence { p_value: p_value(&together), group: None };
    for (group, sums) in each.iter().enumerate().filter(|_| each.len() > 1) {
        let p_value = p_value(sums) * each.len() as f64;
        if p_value < strongest.p_value {
            strongest = Dependence { p_value, group: Some(group) };
        }
    }
    strongest
}

/// Each row's number or day, or NaN.
fn order(column: &Profile) -> Vec<f64> {
    let day = |cell: &&str| date::readings(cell).into_iter().flatten().next().unwrap_or(f64::NAN);
    match column.content {
        Content::Dates => column.cells.iter().map(day).collect(),
        Content::Text | Content::Empty => vec![f64::NAN; column.cells.len()],
        _ => column.values.clone(),
    }
}

/// A number for each unit's label. The labels that only one row has share one.
fn labels(units: &[Unit], column: &Profile) -> Vec<Option<usize>> {
    let mut seen: HashMap<&str, (usize, u64)> = HashMap::new();
    for unit in units {
        let next = seen.len() + 1;
        seen.entry(column.cells[unit.row]).or_insert((next, 0)).1 += 1;
    }
    let label = |unit: &Unit| {
        let cell = column.cells[unit.row];
        let (number, rows) = seen[cell];
        (!is_missing(cell)).then_some(if rows > 1 || unit.survived() && unit.count > 1 {
            number
        } else {
            0
        })
    };
    units.iter().map(label).collect()
}

/// The rank of each unit's number. Two numbers are no more than labels, and get none.
fn ranks(units: &[Unit], order: &[f64]) -> Vec<Option<f64>> {
    let numbers = || units.iter().map(|unit| Some(order[unit.row]).filter(|x| !x.is_nan()));
    let mut sorted: Vec<f64> = numbers().flatten().collect();
    sorted.sort_by(f64::total_cmp);
    let has_trend = sorted.chunk_by(|one, next| one == next).count() > 2;
    let rank = |x: f64| {
        (sorted.partition_point(|&other| other < x) + sorted.partition_point(|&other| other <= x))
            as f64
    };
    numbers().map(|x| x.filter(|_| has_trend).map(rank)).collect()
}

/// What is tested of a unit. One of weight 0 takes no part.
#[derive(Clone, Copy)]
struct Response {
    value: f64,
    weight: f64,
}

/// The logarithms of the failure times. Where most units survive, those say more of when the units
/// were stopped than of their lives, and none is used.
fn log_values(units: &[Unit], signed: bool) -> Vec<Response> {
    let mostly_failed = 3 * units.iter().filter(|unit| unit.survived()).count() <= units.len();
    let response = |unit: &Unit| Response {
        value: if signed { unit.value() } else { libm::log(unit.value()) },
        weight: f64::from(mostly_failed && !unit.survived() && unit.entry == 0.0),
    };
    units.iter().map(response).collect()
}

/// Each unit's failures over those that the Nelson–Aalen hazard expects, weighted by the latter.
fn hazard_ratios(units: &[Unit]) -> Vec<Response> {
    let mut late: Vec<&Unit> = units.iter().filter(|unit| unit.entry > 0.0).collect();
    late.sort_by(|one, other| other.entry.total_cmp(&one.entry));
    let count = |unit: &Unit| unit.count as f64;
    let mut at_risk: f64 = units.iter().filter(|unit| unit.entry <= 0.0).map(count).sum();
    let mut steps: Vec<(f64, f64)> = Vec::new();
    let mut hazard = 0.0;
    for tied in units.chunk_by(|one, next| one.value() == next.value()) {
        let time = tied[0].value();
        while let Some(entering) = late.pop_if(|unit| unit.entry <= time) {
            at_risk += count(entering);
        }
        hazard +=
            tied.iter().filter(|unit| !unit.survived()).map(count).sum::<f64>() / at_risk.max(1.0);
        at_risk -= tied.iter().map(count).sum::<f64>();
        steps.push((time, hazard));
    }
    let after = |passed: usize| passed.checked_sub(1).map_or(0.0, |last| steps[last].1);
    let response = |unit: &Unit| {
        let start =
            if unit.entry > 0.0 { steps.partition_point(|step| step.0 < unit.entry) } else { 0 };
        let hazard = after(steps.partition_point(|step| step.0 <= unit.value())) - after(start);
        Response {
            value: if unit.survived() { 0.0 } else { 1.0 / hazard },
            weight: count(unit) * hazard,
        }
    };
    units.iter().map(response).collect()
}

/// Unlike Pearson's statistic, this stays in bounds where few failures are expected.
fn poisson_deviance(mean: f64, overall: f64) -> f64 {
    2.0 * (if mean > 0.0 { mean * libm::log(mean / overall) } else { 0.0 } - mean + overall)
}

/// Sums of squares and their degrees of freedom, which add over groups.
#[derive(Debug, Clone, Copy)]
struct Sums {
    explained: f64,
    explained_df: f64,
    total: f64,
    total_df: f64,
}

impl Sums {
    const NONE: Self = Self { explained: 0.0, explained_df: 0.0, total: 0.0, total_df: 0.0 };

    /// What the means of the labels explain, by some distance from the overall mean.
    fn between(
        labels: &[Option<usize>],
        responses: &[Response],
        distance: fn(f64, f64) -> f64,
    ) -> Self {
        let (points, mean, sums) = Self::centred(labels, responses);
        let mut levels: BTreeMap<usize, (f64, f64)> = BTreeMap::new();
        for (label, Response { value, weight }) in points {
            let level = levels.entry(label).or_default();
            *level = (level.0 + weight * value, level.1 + weight);
        }
        let explained = levels.values().map(|(sum, weight)| weight * distance(sum / weight, mean));
        sums.explaining(explained.sum(), levels.len().saturating_sub(1))
    }

    /// What a straight line explains.
    fn along(ranks: &[Option<f64>], responses: &[Response]) -> Self {
        let (points, mean, sums) = Self::centred(ranks, responses);
        let sum = |term: &dyn Fn(f64, f64) -> f64| -> f64 {
            points.iter().map(|(x, y)| y.weight * term(*x, y.value)).sum()
        };
        let centre = sum(&|x, _| x) / sum(&|_, _| 1.0);
        let covariance = sum(&|x, y| (x - centre) * (y - mean));
        let spread = sum(&|x, _| (x - centre).powi(2));
        sums.explaining(covariance * covariance / spread, usize::from(spread > 1e-9))
    }

    /// The units that take part, their mean response, and the sums with nothing explained.
    fn centred<X: Copy>(
        xs: &[Option<X>],
        responses: &[Response],
    ) -> (Vec<(X, Response)>, f64, Self) {
        let points = xs.iter().zip(responses).filter(|(_, y)| y.weight > 0.0);
        let points: Vec<(X, Response)> = points.filter_map(|(x, y)| Some(((*x)?, *y))).collect();
        let ys = || points.iter().map(|(_, y)| y);
        let mean =
            ys().map(|y| y.weight * y.value).sum::<f64>() / ys().map(|y| y.weight).sum::<f64>();
        let total = ys().map(|y| y.weight * (y.value - mean).powi(2)).sum();
        let total_df = points.len() as f64 - 1.0;
        (points, mean, Self { total, total_df, ..Self::NONE })
    }

    fn explaining(self, explained: f64, df: usize) -> Self {
        match df > 0 && explained.is_finite() {
            true => Self { explained, explained_df: df as f64, ..self },
            false => Self::NONE,
        }
    }

    /// For a test of counts, whose variance is known. Its total is the number of rows that failed.
    fn as_chi_squared(self, units_per_row: f64, rows: f64) -> Self {
        let scaled = Self { total: rows, ..self };
        scaled.explaining(self.explained / units_per_row, self.explained_df as usize)
    }

    fn add(self, other: Self) -> Self {
        Self {
            explained: self.explained + other.explained,
            explained_df: self.explained_df + other.explained_df,
            total: self.total + other.total,
            total_df: self.total_df + other.total_df,
        }
    }

    fn f_test(self) -> f64 {
        let (residual, df) = (self.total - self.explained, self.total_df - self.explained_df);
        // Labels that leave no spread only restate the values.
        let matters = self.explained > LEAST_SHARE * self.total && residual > 1e-12 * self.total;
        match FisherSnedecor::new(self.explained_df, df) {
            Ok(law) if matters && df >= 3.0 => {
                law.sf(self.explained / self.explained_df / (residual / df))
            }
            _ => 1.0,
        }
    }

    fn chi_squared_test(self) -> f64 {
        let matters = self.explained - self.explained_df > LEAST_SHARE * self.total;
        match ChiSquared::new(self.explained_df) {
            Ok(law) if matters => law.sf(self.explained),
            _ => 1.0,
        }
    }
}
