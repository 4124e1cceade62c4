//! The distribution of `u` in one section of the likelihood, held as its quantiles.

use crate::Error;
use crate::results::confidence::End;
use libm::{exp, log};
use weibull_numerics::quadrature::GAUSS;
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, normal};

/// The density is followed until it has fallen by `e` to this power.
pub(super) const DEPTH: f64 = 26.0;
/// The quantiles stand at normal scores this far apart, out to ±6.5.
const SCORE_STEP: f64 = 0.25;
const SCORES: usize = 53;
/// A walk in either variable ends long before this many steps, if the posterior is proper.
pub(super) const MOST_STEPS: usize = 20_000;

pub(super) const FAILED: Error = Error::NotConverged("the integral of the posterior");

fn score_at(node: usize) -> f64 {
    (node as f64 - (SCORES / 2) as f64) * SCORE_STEP
}

/// The cubic with these values and slopes at 0 and 1.
fn hermite([from, to]: [f64; 2], [start, end]: [f64; 2], t: f64) -> f64 {
    let cubic = start + end - 2.0 * (to - from);
    from + t * (start + t * (to - from - start - cubic + t * cubic))
}

/// A point of a section, whose log density is measured from the mode.
#[derive(Clone, Copy)]
struct Knot {
    u: f64,
    height: f64,
    slope: f64,
}

/// Knots from far left of the mode to far right, closer together where the section is more curved.
fn knots(section: &dyn Fn(f64) -> [f64; 3], mode: f64, peak: f64) -> Result<Vec<Knot>, Error> {
    let mut knots = Vec::new();
    for direction in [-1.0, 1.0] {
        knots.reverse();
        knots.pop();
        let mut u = mode;
        loop {
            let [value, slope, second] = section(u);
            let height = value - peak;
            if !height.is_finite() || knots.len() > MOST_STEPS {
                return Err(FAILED);
            }
            knots.push(Knot { u, height, slope });
            if height < -DEPTH {
                break;
            }
            u += direction * (0.4 / second.abs().sqrt()).min(3.0 / slope.abs()).min(0.3);
        }
    }
    Ok(knots)
}

/// The quantiles for the upper limit on a life, and those for the lower.
pub(crate) struct Quantiles {
    /// The log of the section's integral.
    pub ln_mass: f64,
    upper: [f64; SCORES],
    lower: [f64; SCORES],
}

impl Quantiles {
    /// For a lower limit on a life, and for an upper one, the density is multiplied by `e^(tilt u)`.
    pub fn new(
        section: &dyn Fn(f64) -> [f64; 3],
        mode: f64,
        tilts: [f64; 2],
    ) -> Result<Self, Error> {
        let peak = section(mode)[0];
        let knots = knots(section, mode, peak)?;
        let (total, untilted) = invert(&knots);
        let [lower, upper] = tilts.map(|tilt| {
            let tilted = |&Knot { u, height, slope }: &Knot| Knot {
                u,
                height: height + tilt * (u - mode),
                slope: slope + tilt,
            };
            if tilt == 0.0 {
                untilted
            } else {
                invert(&knots.iter().map(tilted).collect::<Vec<_>>()).1
            }
        });
        Ok(Self { ln_mass: peak + log(total), upper, lower })
    }

    /// Those for an end of the limits on a life.
    pub fn of(&self, end: End) -> &[f64; SCORES] {
        if end == End::Low { &self.lower } else { &self.upper }
    }
}

/// The probability of being below `u`, where `quantile(i)` is the `i`-th of the quantiles.
pub(crate) fn probability_below(u: f64, quantile: impl Fn(usize) -> f64) -> f64 {
    let (mut low, mut high) = (0, SCORES - 1);
    if u <= quantile(low) || u >= quantile(high) {
        return f64::from(u > quantile(low));
    }
    while high - low > 1 {
        let middle = (low + high) / 2;
        *(if quantile(middle) <= u { &mut low } else { &mut high }) = middle;
    }
    let start = low.saturating_sub(1).min(SCORES - 4);
    let nodes: [f64; 4] = std::array::from_fn(|i| quantile(start + i));
    let score = Stencil::uneven(start, nodes, u).apply(score_at);
    normal::cdf(score.max(score_at(low)).min(score_at(high)))
}

/// The inverse of [`probability_below`].
pub(crate) fn quantile_at(probability: f64, quantile: impl Fn(usize) -> f64) -> f64 {
    let place = (normal::quantile(probability) - score_at(0)) / SCORE_STEP;
    Stencil::<4>::uniform(place.clamp(0.0, (SCORES - 1) as f64), SCORES).apply(quantile)
}

/// The integral through the knots, and its quantiles.
fn invert(knots: &[Knot]) -> (f64, [f64; SCORES]) {
    let tail = |knot: &Knot| exp(knot.height) / knot.slope.abs();
    let between = knots.windows(2).map(|pair| {
        let width = pair[1].u - pair[0].u;
        let heights = [pair[0].height, pair[1].height];
        let slopes = [pair[0].slope * width, pair[1].slope * width];
        GAUSS.iter().map(|&(t, weight)| weight * width * exp(hermite(heights, slopes, t))).sum()
    });
    let masses: Vec<f64> =
        std::iter::once(tail(&knots[0])).chain(between).chain(knots.last().map(tail)).collect();
    let total: f64 = masses.iter().sum();

    let mut above = vec![0.0; masses.len()];
    for i in (1..masses.len()).rev() {
        above[i - 1] = above[i] + masses[i] / total;
    }
    let mut below = 0.0;
    // Each knot's normal score, its `u`, and the rate at which `u` grows with the score.
    let ladder = knots.iter().zip(masses.iter().zip(above)).map(|(knot, (mass, above))| {
        below += mass / total;
        let score = Tails { below, above }.score();
        (score, knot.u, normal::density(score) * total / exp(knot.height))
    });
    let ladder: Vec<_> = ladder.collect();
    let quantiles = std::array::from_fn(|node| {
        let next =
            ladder.partition_point(|rung| rung.0 < score_at(node)).clamp(1, ladder.len() - 1);
        let (low, high) = (ladder[next - 1], ladder[next]);
        let run = high.0 - low.0;
        hermite([low.1, high.1], [low.2 * run, high.2 * run], (score_at(node) - low.0) / run)
    });
    (total, quantiles)
}
