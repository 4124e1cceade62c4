//! The units at risk, and how many of them fail in each span of the future under given parameters.

use crate::model::system::{At, Component};
use rayon::prelude::*;
use weibull_numerics::quick;

/// The bounds for more cohorts than this come from [`MERGED_COHORTS`] of them.
const MOST_COHORTS: usize = 150;
const MERGED_COHORTS: f64 = 100.0;

/// Units of one age. That of units yet to be shipped is negative.
#[derive(Debug, Clone, Copy)]
pub(super) struct Cohort {
    pub age: f64,
    pub units: f64,
}

/// A span of the future, between two of a fleet's times, by their places.
pub(super) type Span = [usize; 2];

/// `Σ p` and `Σ p²`, over the units' probabilities of failing in a span.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Moments {
    pub mean: f64,
    pub squares: f64,
}

/// What is forecast.
#[derive(Clone, Copy)]
pub(super) struct Future<'a> {
    /// The times from now at which spans start and end, rising from 0.
    pub times: &'a [f64],
    pub spans: &'a [Span],
    /// The age past which failures do not count.
    pub warranty: f64,
}

/// Cohorts, with the residuals of the ages that they will reach.
pub(super) struct Fleet<'a> {
    components: &'a [Component<'a>],
    future: Future<'a>,
    /// For each mode, the residual of each different age.
    residuals: Vec<Vec<f64>>,
    /// Each cohort's units, and the place among those ages of its age at each time.
    cohorts: Vec<(f64, Vec<usize>)>,
}

/// Cohorts of nearly the same age as one, if there are many. They are in order of age.
pub(super) fn merged(cohorts: &[Cohort]) -> Vec<Cohort> {
    if cohorts.len() <= MOST_COHORTS {
        return cohorts.to_vec();
    }
    let width = (cohorts[cohorts.len() - 1].age - cohorts[0].age) / MERGED_COHORTS;
    let bin = |cohort: &Cohort| (cohort.age / width).floor();
    let merge = |part: &[Cohort]| {
        let units: f64 = part.iter().map(|cohort| cohort.units).sum();
        Cohort {
            age: part.iter().map(|cohort| cohort.age * cohort.units).sum::<f64>() / units,
            units,
        }
    };
    cohorts.chunk_by(|one, other| bin(one) == bin(other)).map(merge).collect()
}

impl<'a> Fleet<'a> {
    pub fn new(components: &'a [Component<'a>], cohorts: &[Cohort], future: Future<'a>) -> Self {
        let ages_of = |&Cohort { age, .. }: &Cohort| {
            future.times.iter().map(move |time| (age + time).clamp(0.0, future.warranty))
        };
        let mut ages: Vec<f64> = cohorts.iter().flat_map(ages_of).collect();
        ages.sort_unstable_by(f64::total_cmp);
        ages.dedup();
        let places = |cohort| {
            ages_of(cohort).map(|age| ages.partition_point(|&other| other < age)).collect()
        };
        let residuals =
            |component: &Component| ages.iter().map(|&age| component.frame.residual(age)).collect();
        Self {
            components,
            future,
            residuals: components.iter().map(residuals).collect(),
            cohorts: cohorts.iter().map(|cohort| (cohort.units, places(cohort))).collect(),
        }
    }

    /// A unit that is running at the age `t` fails from `t + a` to `t + b` with the probability
    /// `(R(t + a) - R(t + b)) / R(t)`.
    pub fn moments(&self, at: At) -> Vec<Moments> {
        let mut hazards = vec![0.0; self.residuals[0].len()];
        for (component, residuals) in self.components.iter().zip(&self.residuals) {
            for (hazard, &residual) in hazards.iter_mut().zip(residuals) {
                *hazard += component.hazard(residual, at);
            }
        }
        let mut moments = vec![Moments::default(); self.future.spans.len()];
        let mut surviving = vec![0.0; self.future.times.len()];
        for (units, places) in &self.cohorts {
            for (surviving, &place) in surviving.iter_mut().zip(places) {
                *surviving = quick::exp(hazards[places[0]] - hazards[place]);
            }
            for (moments, &[from, to]) in moments.iter_mut().zip(self.future.spans) {
                let probability = (surviving[from] - surviving[to]).max(0.0);
                moments.mean += units * probability;
                moments.squares += units * probability * probability;
            }
        }
        moments
    }
}

/// The failures that the estimates expect in each span, from any number of cohorts.
pub(super) fn expected(components: &[Component], cohorts: &[Cohort], future: Future) -> Vec<f64> {
    let moments = |part: &[Cohort]| Fleet::new(components, part, future).moments(At::Estimates);
    let parts: Vec<_> = cohorts.par_chunks(MOST_COHORTS).map(moments).collect();
    (0..future.spans.len()).map(|span| parts.iter().map(|part| part[span].mean).sum()).collect()
}

/// Each mode's part of the failures expected up to a time from now. A mode takes its share of the
/// hazard in each of many short steps.
pub(super) fn expected_by_mode(
    components: &[Component],
    cohorts: &[Cohort],
    horizon: f64,
    warranty: f64,
) -> Vec<f64> {
    const STEPS: u32 = 200;
    let mut failed = vec![0.0; components.len()];
    for cohort in cohorts {
        let hazards = |step: u32| -> Vec<f64> {
            let age =
                (cohort.age + horizon * f64::from(step) / f64::from(STEPS)).clamp(0.0, warranty);
            components
                .iter()
                .map(|one| one.hazard(one.frame.residual(age), At::Estimates))
                .collect()
        };
        let (mut before, mut running) = (hazards(0), cohort.units);
        for after in (1..=STEPS).map(hazards) {
            let gained: Vec<f64> =
                after.iter().zip(&before).map(|(after, before)| after - before).collect();
            let total = gained.iter().sum::<f64>().max(f64::MIN_POSITIVE);
            let failing = -running * libm::expm1(-total);
            failed
                .iter_mut()
                .zip(gained)
                .for_each(|(failed, gained)| *failed += failing * gained / total);
            running -= failing;
            before = after;
        }
    }
    failed
}
