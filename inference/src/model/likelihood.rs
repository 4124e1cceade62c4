//! The log-likelihood in `(u, z)`. Where the parameters stand in a list, `z` is the last.
//!
//! A unit at the residual `a` has the standard value `a z + u`. With `r` failures seen, the
//! log-likelihood is `r ln z` and three sums:
//!
//! - the log density, over those failures;
//! - the log survival, over the times that the other units are known to have reached. A unit that was
//!   first watched at a later age takes that term away at its entry;
//! - over the intervals in which units failed unseen, the log probability of failing in the interval
//!   for a unit that reached its start.
//!
//! It is concave, but for late entry.

use super::basis::Row;
use super::real::{Real, sum};
use libm::{exp, expm1, log};
use weibull_numerics::standard::Standard;

/// Units that are known to have reached a residual.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Point<T> {
    pub at: T,
    /// Negative at an age of late entry.
    pub units: f64,
    /// Those of them that failed there.
    pub failed: f64,
}

/// A censoring interval in which units failed. It is infinitely wide for a non-detect.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Interval {
    pub end: f64,
    pub width: f64,
    pub count: f64,
}

/// The terms of units that share a row of the design.
#[derive(Debug, Clone)]
pub(crate) struct Terms<T> {
    pub standard: &'static dyn Standard,
    pub row: Row,
    pub points: Vec<Point<T>>,
    pub intervals: Vec<Interval>,
}

/// The log-likelihood, its gradient in `u` and `z`, and its information in `uu`, `zu` and `zz`.
type Sums<R> = [R; 6];

impl<T: Real> Terms<T> {
    /// Adds all but `r ln z` to `sums`, with `u` the location of this cell.
    #[inline(always)]
    pub fn add<R: Real + From<T>>(&self, at: [R; 2], sums: Sums<R>) -> Sums<R> {
        if !self.standard.is_extreme_value() {
            return self.add_lane_by_lane(at, sums);
        }
        if self.points.len() + self.intervals.len() <= R::CHUNK {
            let sums = add_weibull_points(&self.points, at, sums);
            return add_weibull_intervals(&self.intervals, at, sums);
        }
        let zeros = [0.0.into(); 6];
        let seen = sum(&self.points, |part| add_weibull_points(part, at, zeros));
        let unseen = sum(&self.intervals, |part| add_weibull_intervals(part, at, zeros));
        std::array::from_fn(|i| sums[i] + seen[i] + unseen[i])
    }

    /// The same for any distribution, by its scalar functions.
    #[inline(never)]
    fn add_lane_by_lane<R: Real>(&self, [u, z]: [R; 2], mut sums: Sums<R>) -> Sums<R> {
        for lane in 0..R::WIDTH {
            let at = [u.lane(lane), z.lane(lane)];
            let seen = sum(&self.points, |part| sum_points(self.standard, part, lane, at));
            let unseen = sum(&self.intervals, |part| sum_intervals(self.standard, part, at));
            for (i, total) in sums.iter_mut().enumerate() {
                *total.lane_mut(lane) += seen[i] + unseen[i];
            }
        }
        sums
    }
}

/// Adds `weight` times a function of `a z + u`, from its derivatives there.
fn add_term(sums: &mut Sums<f64>, a: f64, weight: f64, [value, first, second]: [f64; 3]) {
    let term = [value, first, first * a, -second, -second * a, -second * a * a];
    sums.iter_mut().zip(term).for_each(|(total, term)| *total += weight * term);
}

fn sum_points<T: Real>(
    standard: &dyn Standard,
    points: &[Point<T>],
    lane: usize,
    [u, z]: [f64; 2],
) -> Sums<f64> {
    let mut sums = [0.0; 6];
    for point in points {
        let a = point.at.lane(lane);
        if point.failed != 0.0 {
            add_term(&mut sums, a, point.failed, standard.ln_density(a * z + u));
        }
        if point.units != point.failed {
            add_term(&mut sums, a, point.units - point.failed, standard.ln_survival(a * z + u));
        }
    }
    sums
}

fn sum_intervals(standard: &dyn Standard, intervals: &[Interval], [u, z]: [f64; 2]) -> Sums<f64> {
    let mut sums = [0.0; 6];
    for &Interval { end, width, count } in intervals {
        if width.is_infinite() {
            add_term(&mut sums, end, count, standard.ln_cdf(end * z + u));
            continue;
        }
        // With P = F(to) - F(from), the gradient of ln P is that of F / P at each end, and its
        // Hessian is theirs less the square of the gradient.
        let start = end - width;
        let (from, to) = (start * z + u, end * z + u);
        let ln_probability = ln_probability_between(standard, from, to);
        let mut part = [ln_probability, 0.0, 0.0, 0.0, 0.0, 0.0];
        for (a, value, sign) in [(start, from, -1.0), (end, to, 1.0)] {
            let [ln_density, first, _] = standard.ln_density(value);
            add_term(&mut part, a, sign * exp(ln_density - ln_probability), [0.0, 1.0, first]);
        }
        let [_, by_u, by_z, ..] = part;
        part[3] += by_u * by_u;
        part[4] += by_u * by_z;
        part[5] += by_z * by_z;
        add_term(&mut part, start, -1.0, standard.ln_survival(from));
        sums.iter_mut().zip(part).for_each(|(total, part)| *total += count * part);
    }
    sums
}

/// `ln(F(to) - F(from))`, from the tail that keeps its digits.
fn ln_probability_between(standard: &dyn Standard, from: f64, to: f64) -> f64 {
    let (larger, smaller) = match from + to > 0.0 {
        true => (standard.ln_survival(from)[0], standard.ln_survival(to)[0]),
        false => (standard.ln_cdf(to)[0], standard.ln_cdf(from)[0]),
    };
    larger + log(-expm1(smaller - larger))
}

impl Interval {
    /// For the Weibull, `ln(e^(end z) - e^(start z))` and its first two derivatives in `z`. With `u`
    /// added, it is the log of the cumulative hazard over the interval.
    #[inline(always)]
    pub fn ln_hazard<R: Real>(&self, z: R) -> [R; 3] {
        if self.width.is_infinite() {
            return [z * self.end, self.end.into(), 0.0.into()];
        }
        let share = (z * self.width).probability();
        let ln_share_by_z = (z * -self.width).exp() * self.width / share;
        [
            z.mul_add(self.end, share.ln()),
            ln_share_by_z + self.end,
            -ln_share_by_z * (ln_share_by_z + self.width),
        ]
    }
}

/// The Weibull's terms are `failed (a z + u) - units e^(a z + u)`, in all lanes at once.
#[inline(always)]
fn add_weibull_points<R: Real + From<T>, T: Copy>(
    points: &[Point<T>],
    [u, z]: [R; 2],
    sums: Sums<R>,
) -> Sums<R> {
    let [mut value, mut by_u, mut by_z, mut uu, mut zu, mut zz] = sums;
    for &Point { at, units, failed } in points {
        let ln_hazard = z.mul_add(at, u);
        let hazard = ln_hazard.exp() * units;
        let score = -hazard + failed;
        let weighted_residual = hazard * <R as From<T>>::from(at);
        value = value + ln_hazard.mul_add(failed, -hazard);
        by_u = by_u + score;
        by_z = score.mul_add(at, by_z);
        uu = uu + hazard;
        zu = zu + weighted_residual;
        zz = weighted_residual.mul_add(at, zz);
    }
    [value, by_u, by_z, uu, zu, zz]
}

/// Those of its intervals are `count ln G(u + ln_hazard(z))`, with `G` the extreme-value cdf.
#[inline(always)]
fn add_weibull_intervals<R: Real>(
    intervals: &[Interval],
    [u, z]: [R; 2],
    sums: Sums<R>,
) -> Sums<R> {
    let [mut value, mut by_u, mut by_z, mut uu, mut zu, mut zz] = sums;
    for interval in intervals {
        let [ln_hazard, ln_hazard_by_z, ln_hazard_by_zz] = interval.ln_hazard(z);
        let [ln_probability, first, second] = (u + ln_hazard).ln_extreme_value_cdf();
        let (first, second) = (first * interval.count, second * interval.count);
        value = value + ln_probability * interval.count;
        by_u = by_u + first;
        by_z = by_z + first * ln_hazard_by_z;
        uu = uu - second;
        zu = zu - second * ln_hazard_by_z;
        zz = zz - second * ln_hazard_by_z * ln_hazard_by_z - first * ln_hazard_by_zz;
    }
    [value, by_u, by_z, uu, zu, zz]
}
