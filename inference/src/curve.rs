//! The confidence distribution of one quantity under a joint law: its limits and shortest interval.

use crate::Quantity;
use crate::error::{self, Error, settled};
use crate::law::JointLaw;
use crate::mle::Mle;
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, extreme, normal, root};

/// A quantity on a working scale `t`, on which it increases and its law is nearly normal.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Working {
    /// `t = ln z`.
    Shape,
    /// `t` is the residual of the time whose true log hazard is this.
    Quantile(f64),
    /// `t` is the residual of the mean.
    Mean,
    /// `t` is minus the true log hazard of the time with this residual.
    Reliability(f64),
}

impl Working {
    pub fn new(quantity: Quantity, mle: &Mle) -> Result<Self, Error> {
        Ok(match quantity {
            Quantity::Shape => Self::Shape,
            Quantity::Scale => Self::Quantile(0.0),
            Quantity::Mean => Self::Mean,
            Quantity::Quantile(p) if p > 0.0 && p < 1.0 => Self::Quantile(extreme::quantile(p)),
            Quantity::Quantile(p) => {
                return Err(Error::argument("p", p, "strictly between 0 and 1"));
            }
            Quantity::Reliability(at) => {
                Self::Reliability(mle.residual(error::positive("at", at)?))
            }
        })
    }

    /// The estimate of `t`, and its standard error from the observed information.
    pub fn estimate(self, mle: &Mle) -> (f64, f64) {
        let information = mle.information;
        match self {
            Self::Shape => (0.0, information.shape_error()),
            Self::Quantile(w) => (w, information.error_at(w)),
            Self::Reliability(a) => (-a, information.error_at(a)),
            Self::Mean => {
                let slope = statrs::function::gamma::digamma(1.0 + 1.0 / mle.shape);
                (log_hazard_of_mean(mle.shape), information.error_at(slope))
            }
        }
    }

    /// The quantity itself.
    pub fn value(self, t: f64, mle: &Mle) -> f64 {
        match self {
            Self::Shape => mle.shape * t.exp(),
            Self::Quantile(_) | Self::Mean => mle.time(t),
            Self::Reliability(_) => (-(-t).exp()).exp(),
        }
    }
}

/// `ln (mean / scale)^shape`.
fn log_hazard_of_mean(shape: f64) -> f64 {
    shape * libm::lgamma(1.0 + 1.0 / shape)
}

/// Steps of about a standard error near `centre`, growing in the tails, which few failures make heavy.
pub(crate) fn stretch(steps: f64, (centre, error): (f64, f64)) -> f64 {
    centre + 3.0 * error * (steps / 3.0).clamp(-230.0, 230.0).sinh()
}

/// A working quantity under a law.
pub(crate) struct Curve<'a> {
    pub working: Working,
    pub mle: &'a Mle,
    pub law: &'a JointLaw,
}

const SEARCH: &str = "the search for a limit";

/// The shortest interval may put as little as this normal score in one tail. Past it, the tail is
/// left empty.
const FARTHEST_SCORE: f64 = 5.5;

impl Curve<'_> {
    /// The chances that the quantity is at most `t`, and above it.
    pub fn tails(&self, t: f64) -> Tails {
        let shape = self.mle.shape;
        match self.working {
            Working::Shape => self.law.spread(t.exp()),
            Working::Quantile(w) => self.law.location_below(|z| w - t * z).flipped(),
            Working::Mean => {
                self.law.location_below(|z| log_hazard_of_mean(shape * z) - t * z).flipped()
            }
            Working::Reliability(a) => self.law.location_below(|z| -t - a * z).flipped(),
        }
    }

    /// The `t` whose tails have a normal score. `guess` is in steps of [`stretch`].
    pub fn solve(&self, score: f64, guess: f64) -> Result<f64, Error> {
        let estimate = self.working.estimate(self.mle);
        let miss = |steps| self.tails(stretch(steps, estimate)).score() - score;
        settled(root::increasing(miss, guess, 1.0, 1e-8), SEARCH)
            .map(|steps| stretch(steps, estimate))
    }

    /// The ends of the shortest interval, in the quantity's own units.
    ///
    /// A coarse table of the curve chooses how to split the tails, and the ends are then solved for.
    /// So the table's error can lengthen the interval slightly, but cannot change its level.
    pub fn shortest(&self, level: f64) -> Result<[f64; 2], Error> {
        let estimate = self.working.estimate(self.mle);
        let table = self.table(estimate)?;
        let steps_at = |score: f64| {
            let start = table
                .partition_point(|entry| entry.0 < score)
                .saturating_sub(3)
                .min(table.len() - 6);
            let scores: [f64; 6] = std::array::from_fn(|i| table[start + i].0);
            Stencil::uneven(start, scores, score).apply(|i| table[i].1)
        };
        let scores = |lean: f64| {
            let tail = |lean: f64| normal::quantile((1.0 - level) / (1.0 + (-lean).exp()));
            [tail(lean), -tail(-lean)]
        };
        let value = |t: f64| self.working.value(t, self.mle);
        let end = |score: f64| match score.abs() > FARTHEST_SCORE {
            true => value(f64::INFINITY.copysign(score)),
            false => value(stretch(steps_at(score), estimate)),
        };
        let length = |lean: f64| {
            let [lower, upper] = scores(lean).map(end);
            // Where every split gives the same ends to rounding, the tails stay equal.
            (upper - lower).max(f64::MIN_POSITIVE).ln() + 1e-12 * lean.abs()
        };
        let [lower, upper] = scores(minimum(length, -20.0, 20.0, 20)).map(|score| {
            match score.abs() > FARTHEST_SCORE {
                true => Ok(end(score)),
                false => self.solve(score, steps_at(score)).map(value),
            }
        });
        Ok([lower?, upper?])
    }

    /// Normal scores, increasing by about 0.6, each with its steps of [`stretch`].
    fn table(&self, estimate: (f64, f64)) -> Result<Vec<(f64, f64)>, Error> {
        let entry = |steps| (self.tails(stretch(steps, estimate)).score(), steps);
        let mut table = vec![entry(0.0)];
        for direction in [1.0, -1.0] {
            let (mut last, mut stride) = (table[table.len() - 1], 0.6);
            for _ in 0..200 {
                let next = entry(last.1 + direction * stride);
                let gain = direction * (next.0 - last.0);
                stride *= (0.6 / gain.max(0.0)).clamp(0.3, 2.0);
                if gain > 0.05 && gain < 1.0 {
                    table.push(next);
                    last = next;
                }
                if direction * last.0 > FARTHEST_SCORE - 0.5 {
                    break;
                }
            }
            table.sort_by(|one, other| one.0.total_cmp(&other.0));
            table.reverse();
        }
        table.reverse();
        if table.len() < 6 { Err(Error::NotConverged(SEARCH)) } else { Ok(table) }
    }
}

/// Where `f` is least from `low` to `high`: the best of `cells + 1` even points, refined by golden
/// sections.
pub(crate) fn minimum(f: impl Fn(f64) -> f64, low: f64, high: f64, cells: u32) -> f64 {
    let cell = (high - low) / f64::from(cells);
    let points = (0..=cells).map(|i| low + cell * f64::from(i)).map(|x| (x, f(x)));
    let mut best =
        points.fold((low, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best });
    let (mut low, mut high) = ((best.0 - cell).max(low), (best.0 + cell).min(high));
    for _ in 0..24 {
        let far = if high - best.0 > best.0 - low { high } else { low };
        let x = best.0 + 0.381_966 * (far - best.0);
        let mut tried = (x, f(x));
        if tried.1 < best.1 {
            std::mem::swap(&mut tried, &mut best);
        }
        *(if tried.0 > best.0 { &mut high } else { &mut low }) = tried.0;
    }
    best.0
}
