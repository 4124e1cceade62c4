//! From simulated values to limits and p-values, each with its simulation error.

use crate::{Confidence, Error, PValue, Refusal, Relation, SimulatedBounds};
use weibull_engine::lanes::WIDTH;
use weibull_numerics::normal;

/// Standard errors in a simulation error, so that it holds 99 times in 100 as a factor's does.
const ERRORS: f64 = 2.576;

/// The square of the factor by which Student's t widens that, for a variance from 16 lanes.
const STUDENT: f64 = 1.31;

/// A limit needs this many simulated values beyond it.
const FEWEST_BEYOND: f64 = 10.0;

/// Simulated values of one quantity.
pub(crate) struct Replicates {
    pub values: Vec<f64>,
    /// Whether values that are sixteen apart come from one Markov chain.
    pub chained: bool,
    /// What a guard adds to the normal score of each limit.
    pub margin: f64,
}

impl Replicates {
    pub fn independent(values: Vec<f64>) -> Self {
        Self { values, chained: false, margin: 0.0 }
    }

    /// The share of the values below `value`, and its simulation error.
    fn share_below(&self, value: f64) -> (f64, f64) {
        let mut counts = [0_u32; WIDTH];
        for pass in self.values.chunks(WIDTH) {
            counts.iter_mut().zip(pass).for_each(|(count, &x)| *count += u32::from(x < value));
        }
        let (all, lanes) = (self.values.len() as f64, WIDTH as f64);
        let below = f64::from(counts.iter().sum::<u32>());
        let mut variance = (below + 1.0) * (all - below + 1.0) / all;
        if self.chained {
            // The lanes are independent, whatever the dependence within each.
            let squares =
                counts.iter().map(|&count| f64::from(count) - below / lanes).map(|x| x * x);
            variance = variance.max(squares.sum::<f64>() * lanes / (lanes - 1.0) * STUDENT);
        }
        (below / all, ERRORS * variance.sqrt() / all)
    }

    /// The quantile at `level`, between the two ends of the range in which it may be.
    pub fn quantile(&self, level: f64) -> Result<[f64; 3], Error> {
        self.guarded_quantile(level, 0.0)
    }

    /// The same with the margin to `side`. The replicates need only be enough for `level`: the few
    /// that a guard leaves beyond a limit show in its error.
    fn guarded_quantile(&self, level: f64, side: f64) -> Result<[f64; 3], Error> {
        let (all, tail) = (self.values.len(), level.min(1.0 - level));
        if all as f64 * tail < FEWEST_BEYOND - 0.01 {
            let allowed =
                format!("at least {:.0} at this level", (FEWEST_BEYOND / tail - 0.01).ceil());
            return Err(Error::argument("replicates", all, allowed));
        }
        let level = self.guarded(level, side);
        // The i-th of n values has a mean level of i / (n + 1).
        let rank = |level: f64| (level * (all + 1) as f64 - 1.0).clamp(0.0, (all - 1) as f64);
        let mut values = self.values.clone();
        let middle = (rank(level).round() as usize).clamp(1, all - 2);
        let (below, &mut value, above) = values.select_nth_unstable_by(middle, f64::total_cmp);
        let error = self.share_below(value).1;
        let low = (rank(level - error) as usize).min(middle - 1);
        let high = (rank(level + error).ceil() as usize).max(middle + 1) - middle - 1;
        let end = |part: &mut [f64], at| *part.select_nth_unstable_by(at, f64::total_cmp).1;
        Ok([end(below, low), value, end(above, high)])
    }

    /// Limits for the quantity that `shown` makes of the values. It must increase.
    pub fn bounds(
        &self,
        estimate: f64,
        shown: impl Fn(f64) -> f64,
        confidence: Confidence,
        exact: bool,
    ) -> Result<SimulatedBounds, Error> {
        if confidence.shortest {
            return Err(Refusal::Method.because("only a single sample has shortest intervals"));
        }
        let limits = confidence.limits(|above, end| {
            let [low, value, high] = self.guarded_quantile(1.0 - above, end.outward())?.map(&shown);
            let error = (value - low).max(high - value);
            Ok((value, if value.is_finite() { error } else { value.abs() }))
        })?;
        Ok(SimulatedBounds::new(shown(estimate), limits, exact))
    }

    /// A probability, with its normal score moved to `side` by the margin.
    fn guarded(&self, probability: f64, side: f64) -> f64 {
        let is_moved = side * self.margin != 0.0 && probability > 0.0;
        if is_moved {
            normal::cdf(normal::quantile(probability) + side * self.margin)
        } else {
            probability
        }
    }

    fn p_value(&self, share: f64, error: f64, sides: f64) -> PValue {
        // The data count as one more sample, which keeps the test's size at or below its level.
        let all = self.values.len() as f64;
        let (p_value, p_value_is) = match share {
            // With 99% confidence, an event that was never seen has a probability below this.
            0.0 => (5.0 * sides / all, Relation::Below),
            _ => ((sides * (share * all + 1.0) / (all + 1.0)).min(1.0), Relation::Equal),
        };
        PValue { p_value, p_value_error: sides * error, p_value_is }
    }

    /// The probability of a value at or above `observed`.
    pub fn above(&self, observed: f64) -> PValue {
        let (below, error) = self.share_below(observed);
        self.p_value(1.0 - below, error, 1.0)
    }

    /// Twice the smaller tail at `observed`.
    pub fn two_sided(&self, observed: f64) -> PValue {
        let (below, error) = self.share_below(observed);
        self.p_value(self.guarded(below.min(1.0 - below), 1.0), error, 2.0)
    }
}
