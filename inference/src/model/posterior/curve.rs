//! The confidence distribution of one quantity: its limits, and its shortest interval.

use crate::Error;
use crate::error::settled;
use libm::{exp, log, sinh};
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, minimum, normal, root};

/// Steps of about a standard error near `centre`, growing in the tails, which few failures make heavy.
pub(crate) fn stretch(steps: f64, (centre, error): (f64, f64)) -> f64 {
    centre + 3.0 * error * sinh((steps / 3.0).clamp(-230.0, 230.0))
}

/// The distribution of a quantity on its working scale `t`.
pub(crate) struct Curve<F> {
    /// The probabilities that the quantity is at most `t`, and above it.
    pub tails: F,
    /// A guess at `t`, and its likely error.
    pub estimate: (f64, f64),
}

const SEARCH: &str = "the search for a limit";

/// The shortest interval may put as little as this normal score in one tail. Past it, the tail is
/// left empty.
const FARTHEST_SCORE: f64 = 5.5;

impl<F: Fn(f64) -> Tails> Curve<F> {
    /// The `t` whose tails have a normal score. `guess` is in steps of [`stretch`].
    pub fn solve(&self, score: f64, guess: f64) -> Result<f64, Error> {
        let miss = |steps| (self.tails)(stretch(steps, self.estimate)).score() - score;
        Ok(stretch(settled(root::increasing(miss, guess, 1.0, 1e-8), SEARCH)?, self.estimate))
    }

    /// The ends of the shortest interval, in the units that `value` makes of `t`.
    ///
    /// A coarse table of the curve chooses how to split the tails, and the ends are then solved for.
    /// So the table's error can lengthen the interval slightly, but cannot change its level.
    pub fn shortest(&self, level: f64, value: impl Fn(f64) -> f64) -> Result<[f64; 2], Error> {
        let table = self.table()?;
        let steps_at = |score: f64| {
            let next = table.partition_point(|entry| entry.0 < score);
            let start = next.saturating_sub(3).min(table.len() - 6);
            let scores: [f64; 6] = std::array::from_fn(|i| table[start + i].0);
            Stencil::uneven(start, scores, score).apply(|i| table[i].1)
        };
        let scores = |lean: f64| {
            let tail = |lean: f64| normal::quantile((1.0 - level) / (1.0 + exp(-lean)));
            [tail(lean), -tail(-lean)]
        };
        let end = |score: f64| match score.abs() > FARTHEST_SCORE {
            true => value(f64::INFINITY.copysign(score)),
            false => value(stretch(steps_at(score), self.estimate)),
        };
        let length = |lean: f64| {
            let [lower, upper] = scores(lean).map(end);
            // Where every split gives the same ends to rounding, the tails stay equal.
            log((upper - lower).max(f64::MIN_POSITIVE)) + 1e-12 * lean.abs()
        };
        let [lower, upper] = scores(minimum(length, -20.0, 20.0, 20)).map(|score| {
            match score.abs() > FARTHEST_SCORE {
                true => Ok(end(score)),
                false => self.solve(score, steps_at(score)).map(&value),
            }
        });
        Ok([lower?, upper?])
    }

    /// Normal scores, increasing by about 0.6, each with its steps of [`stretch`].
    fn table(&self) -> Result<Vec<(f64, f64)>, Error> {
        let entry = |steps| ((self.tails)(stretch(steps, self.estimate)).score(), steps);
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
