//! Units that fail by the first of several independent modes, so that the cumulative hazards add.
//! One sample is a system of one mode.
//!
//! Each mode's posterior is held as points of equal weight. They are spread evenly, not at random, and
//! are the same on every run.

use super::frame::Frame;
use super::guard::Guard;
use super::posterior::quantiles::{Quantiles, quantile_at};
use super::posterior::{slices::Slices, surface::Surface};
use super::single::Single;
use crate::results::confidence::End;
use crate::{Confidence, Error, Side};
use libm::{exp, log};
use rayon::prelude::*;
use weibull_numerics::{gamma, normal, root};

/// With so many points, a tail of 5% is found to within about 0.1%.
const FEWEST_POINTS: usize = 8192;
/// The points beyond a limit, at a high level.
const POINTS_IN_A_TAIL: f64 = 100.0;
const SMALLEST_TAIL: f64 = 0.000_499;

/// A mode's fit, and how its posterior is guarded.
pub(crate) struct Mode<'a> {
    pub single: &'a Single,
    pub is_shape_known: bool,
    pub guard: Guard,
}

/// Which parameters are meant.
#[derive(Debug, Clone, Copy)]
pub(crate) enum At {
    Estimates,
    /// A point of the posterior that serves this end of the limits on a life.
    Point(End, usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Component<'a> {
    pub frame: Frame,
    /// `(u, z)` for the low end and for the high.
    points: &'a [Vec<[f64; 2]>; 2],
}

pub(crate) struct System {
    modes: Vec<(Frame, [Vec<[f64; 2]>; 2])>,
    /// The number of points.
    pub size: usize,
    /// Whether no unit failed, so that the estimates stand for a hazard of 0.
    pub saw_no_failure: bool,
    /// What is added to the normal score of each limit.
    margin: f64,
}

impl System {
    /// Refuses a level that would take too many points.
    pub fn check(confidence: Confidence) -> Result<usize, Error> {
        let sides = if confidence.side == Side::Two { 2.0 } else { 1.0 };
        let tail = (1.0 - confidence.level).min(confidence.level) / sides;
        if tail < SMALLEST_TAIL {
            return Err(Error::argument(
                "level",
                confidence.level,
                "from 0.001 to 0.999 for a forecast or a system",
            ));
        }
        Ok(FEWEST_POINTS.max((POINTS_IN_A_TAIL / tail) as usize))
    }

    pub fn new(modes: &[Mode], confidence: Confidence) -> Result<Self, Error> {
        let size = Self::check(confidence)?;
        // Coordinate j of point i is the fraction of (i + 1/2) steps[j] (Richtmyer, 1951). The first
        // two steps make the best lattice that there is for one mode.
        let primes = (2_u32..).filter(|n| (2..*n).all(|divisor| n % divisor != 0));
        let roots = primes.filter(|&prime| prime != 5).map(|prime| f64::from(prime).sqrt());
        let mut steps = [1.0 / size as f64, 0.5 * (5_f64.sqrt() - 1.0)].into_iter().chain(roots);
        let saw_no_failure =
            modes.iter().map(|mode| mode.single.model.counts()).all(|counts| counts.failed() == 0);
        let mut system = Self { modes: Vec::new(), size, saw_no_failure, margin: 0.0 };
        for mode in modes {
            let steps = [(); 2].map(|()| steps.next().expect("the primes do not end"));
            let uniforms = (0..size).map(|i| steps.map(|step| ((i as f64 + 0.5) * step).fract()));
            system.modes.push((mode.single.frame, mode.points(&uniforms.collect::<Vec<_>>())?));
            system.margin = system.margin.max(mode.guard.margin);
        }
        Ok(system)
    }

    pub fn components(&self) -> Vec<Component<'_>> {
        self.modes.iter().map(|(frame, points)| Component { frame: *frame, points }).collect()
    }

    /// The probability below a limit at this end, for a truth that is to be above it with `above`.
    pub fn guarded_level(&self, above: f64, end: End) -> f64 {
        normal::cdf(end.outward() * self.margin - normal::quantile(above))
    }

    /// The limits on a quantity that increases with the life.
    pub fn limits(
        &self,
        confidence: Confidence,
        quantity: impl Fn(At) -> f64 + Sync,
    ) -> Result<[Option<f64>; 2], Error> {
        confidence.limits(|above, end| {
            let mut values: Vec<f64> =
                (0..self.size).into_par_iter().map(|i| quantity(At::Point(end, i))).collect();
            let rank = (self.guarded_level(above, end) * self.size as f64) as usize;
            let limit = *values.select_nth_unstable_by(rank.min(self.size - 1), f64::total_cmp).1;
            crate::error::settled(limit, "the search for a system's life")
        })
    }
}

impl Mode<'_> {
    /// For each end, `(u, z)` at the points whose probabilities for `z`, and then for `u`, are given.
    fn points(&self, uniforms: &[[f64; 2]]) -> Result<[Vec<[f64; 2]>; 2], Error> {
        let (single, ends) = (self.single, [End::Low, End::High]);
        if !self.is_shape_known {
            let slices = Slices::new(&Surface::new(single), self.guard)?;
            return Ok(ends.map(|end| slices.points(end, uniforms)));
        }
        let (ln_sum, unseen) = (single.ln_sum(1.0), self.guard.unseen_failures);
        let each = |location: &dyn Fn(f64) -> f64| {
            uniforms.iter().map(|&[p, _]| [location(p), 1.0]).collect()
        };
        if single.intervals().is_empty() {
            // The total hazard is Gamma(r), and with no failure it may be 0.
            return Ok([single.failures + unseen, single.failures].map(|r| match r {
                0.0 => each(&|_| f64::NEG_INFINITY),
                _ => each(&|p| log(gamma::quantile(r, p)) - ln_sum),
            }));
        }
        let quantiles = Quantiles::new(&single.weibull_section(1.0, ln_sum), 0.0, [unseen, 0.0])?;
        Ok(ends.map(|end| each(&|p| quantile_at(p, |node| quantiles.of(end)[node]))))
    }
}

impl Component<'_> {
    /// The cumulative hazard at the time with this residual.
    pub fn hazard(&self, residual: f64, at: At) -> f64 {
        let [u, z] = match at {
            At::Estimates => [0.0, 1.0],
            At::Point(end, point) => self.points[end as usize][point],
        };
        (-self.frame.standard().ln_survival(residual * z + u)[0]).min(1e300)
    }
}

/// The cumulative hazard of some modes together.
pub(crate) fn total_hazard(components: &[Component], time: f64, at: At) -> f64 {
    components.iter().map(|component| component.hazard(component.frame.residual(time), at)).sum()
}

/// The time at which they reach a cumulative hazard.
pub(crate) fn time_of_hazard(components: &[Component], hazard: f64, at: At) -> f64 {
    // The search is on the scale of the mode that comes first by itself.
    let alone =
        |component: &Component| component.frame.standard().at_ln_cumulative_hazard(log(hazard));
    let time_alone = |component: &&Component| component.frame.time(alone(component));
    let Some(first) =
        components.iter().min_by(|one, other| time_alone(one).total_cmp(&time_alone(other)))
    else {
        return f64::INFINITY;
    };
    let excess = |a: f64| {
        log((total_hazard(components, first.frame.time(a), at) / hazard).clamp(1e-300, 1e300))
    };
    first.frame.time(root::increasing(excess, alone(first), 1.0, 1e-7))
}

/// The fraction that survives a cumulative hazard.
pub(crate) fn survival(hazard: f64) -> f64 {
    exp(-hazard)
}
