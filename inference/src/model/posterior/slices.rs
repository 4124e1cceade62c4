//! The posterior of `(u, z)` under the prior 1/(scale × shape), when some failures were not seen.
//!
//! Its density in `u` and `s = ln z` is the likelihood over `z`. It is held as slices at even steps
//! of `s`. Each has its weight and the quantiles of `u`, which are smooth enough to interpolate.

use super::surface::{Section, Surface};
use crate::Error;
use libm::{exp, log};
use weibull_numerics::quadrature::{GAUSS, integrate};
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, normal};

/// The density is followed until it has fallen by `e` to this power.
const DEPTH: f64 = 26.0;
/// The quantiles of a slice stand at normal scores this far apart, out to ±6.5.
const SCORE_STEP: f64 = 0.25;
const SCORES: usize = 53;
/// A walk in either variable ends long before this many steps, if the posterior is proper.
const MOST_STEPS: usize = 20_000;

const FAILED: Error = Error::NotConverged("the integral of the posterior");

fn score_at(node: usize) -> f64 {
    (node as f64 - (SCORES / 2) as f64) * SCORE_STEP
}

/// The cubic with these values and slopes at 0 and 1.
fn hermite([from, to]: [f64; 2], [start, end]: [f64; 2], t: f64) -> f64 {
    let bend = start + end - 2.0 * (to - from);
    from + t * (start + t * (to - from - start - bend + t * bend))
}

struct Slice {
    ln_weight: f64,
    quantiles: [f64; SCORES],
}

/// A point of a section, whose log density is measured from the mode.
#[derive(Clone, Copy)]
struct Knot {
    u: f64,
    height: f64,
    slope: f64,
}

/// Knots from far left of the mode to far right, closer together where the section bends.
fn knots(section: &Section, mode: f64, peak: f64) -> Result<Vec<Knot>, Error> {
    let mut knots = Vec::new();
    for direction in [-1.0, 1.0] {
        knots.reverse();
        knots.pop();
        let mut u = mode;
        loop {
            let [value, slope, curve] = section(u);
            let height = value - peak;
            if !height.is_finite() || knots.len() > MOST_STEPS {
                return Err(FAILED);
            }
            knots.push(Knot { u, height, slope });
            if height < -DEPTH {
                break;
            }
            u += direction * (0.4 / curve.abs().sqrt()).min(3.0 / slope.abs()).min(0.3);
        }
    }
    Ok(knots)
}

impl Slice {
    fn new(surface: &Surface, s: f64) -> Result<Self, Error> {
        let section = surface.section(exp(s));
        let mode = surface.mode(exp(s), &section);
        let peak = section(mode)[0];
        let knots = knots(&section, mode, peak)?;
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
        Ok(Self { ln_weight: peak + log(total) - s, quantiles })
    }
}

/// The posterior of `(u, z)`.
pub(crate) struct Slices {
    slices: Vec<Slice>,
    /// The `s` of the first slice, and the step to the next.
    first: f64,
    step: f64,
    /// Places among the slices that split an integral into panels.
    breaks: Vec<f64>,
    total: f64,
}

impl Slices {
    pub fn new(surface: &Surface) -> Result<Self, Error> {
        let step = (0.45 * surface.single.shape_error).min(0.2);
        let mut slices = vec![Slice::new(surface, 0.0)?];
        let (mut highest, mut first) = (slices[0].ln_weight, 0.0);
        for direction in [1.0, -1.0] {
            for count in 1.. {
                first = direction * step * f64::from(count);
                let slice = Slice::new(surface, first)?;
                highest = highest.max(slice.ln_weight);
                let negligible = slice.ln_weight < highest - DEPTH + 4.0;
                slices.push(slice);
                if slices.len() > MOST_STEPS {
                    return Err(FAILED);
                } else if negligible && count >= 4 {
                    break;
                }
            }
            slices.reverse();
        }
        let last = slices.len() - 1;
        let breaks = (0..last).step_by(3).chain([last]).map(|place| place as f64).collect();
        slices.iter_mut().for_each(|slice| slice.ln_weight -= highest);
        let posterior = Self { slices, first, step, breaks, total: 1.0 };
        Ok(Self { total: posterior.integral(|_, _| 1.0, &posterior.breaks), ..posterior })
    }

    /// The integral of the weight times `f(z, stencil)`.
    fn integral(&self, f: impl Fn(f64, &Stencil<8>) -> f64, breaks: &[f64]) -> f64 {
        let integrand = |place: f64| {
            let stencil = Stencil::uniform(place, self.slices.len());
            let weight = exp(stencil.apply(|slice| self.slices[slice].ln_weight));
            weight * f(exp(self.first + self.step * place), &stencil)
        };
        integrate(integrand, breaks, 1e-7 * self.total)
    }

    fn tails(&self, f: impl Fn(f64, &Stencil<8>) -> f64, breaks: &[f64]) -> Tails {
        let below = (self.integral(f, breaks) / self.total).clamp(0.0, 1.0);
        Tails { below, above: 1.0 - below }
    }

    /// `P(u <= threshold(z))` and its complement.
    pub fn location_below(&self, threshold: impl Fn(f64) -> f64) -> Tails {
        let chance = |z: f64, stencil: &Stencil<8>| {
            let u = threshold(z);
            let quantile = |node: usize| stencil.apply(|slice| self.slices[slice].quantiles[node]);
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
        };
        self.tails(chance, &self.breaks)
    }

    /// The tails of `z`.
    pub fn spread(&self, z: f64) -> Tails {
        let place = ((log(z) - self.first) / self.step).clamp(0.0, (self.slices.len() - 1) as f64);
        let mut breaks: Vec<f64> =
            self.breaks.iter().copied().take_while(|&at| at < place).collect();
        breaks.push(place);
        self.tails(|_, _| 1.0, &breaks)
    }
}
