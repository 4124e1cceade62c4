//! The posterior of `(u, z)` where it has no closed form: with unseen failures, under a guard,
//! or under any distribution but the Weibull.
//!
//! Under the prior 1/(scale × shape) its density in `u` and `s = ln z` is the likelihood over `z`. It
//! is held as slices at even steps of `s`. Each has its weight and the quantiles of `u`, which are
//! smooth enough to interpolate.

use super::prior::Prior;
use super::quantiles::{DEPTH, FAILED, MOST_STEPS, Quantiles, probability_below, quantile_at};
use super::surface::Surface;
use crate::Error;
use crate::model::{guard::Guard, single::Single};
use crate::results::confidence::End;
use libm::{exp, expm1, log};
use weibull_numerics::Tails;
use weibull_numerics::quadrature::integrate;
use weibull_numerics::stencil::Stencil;

/// Under late entry, `z` times the span of the residuals is kept above this. Below it the hazard
/// between entry and exit has too few digits, and the posterior has next to no mass.
const LEAST_SPAN: f64 = 1e-3;

struct Slice {
    ln_weight: f64,
    /// What `u` has to have added to it before it is held against the quantiles.
    shift: f64,
    /// None for right-censored Weibull data, where all slices have those of one gamma distribution.
    quantiles: Option<Quantiles>,
}

impl Slice {
    fn new(surface: &Surface, guard: Guard, s: f64) -> Result<Self, Error> {
        let (single, z) = (surface.single, exp(s));
        if single.is_weibull() && single.intervals().is_empty() {
            // Given z, the total hazard e^u S(z) is Gamma(r).
            let r = single.failures;
            let shift = surface.cumulants(z)[0] - log(r);
            let prior = Prior::of_weibull(surface, guard, s);
            let ln_weight = prior.ln_density + r * (s + expm1(s) * single.mean - shift);
            return Ok(Self { ln_weight, shift, quantiles: None });
        }
        let likelihood = surface.section(z);
        let mode = single.mode(z, &likelihood);
        let prior = Prior::new(surface, guard, s, mode);
        let posterior = |u| {
            let [value, first, second] = likelihood(u);
            [value + prior.slope * (u - mode), first + prior.slope, second]
        };
        let quantiles = Quantiles::new(&posterior, mode, prior.tilts)?;
        let ln_weight = prior.ln_density + quantiles.ln_mass;
        Ok(Self { ln_weight, shift: 0.0, quantiles: Some(quantiles) })
    }
}

/// The least `s` that the slices need reach.
fn least_ln_shape(single: &Single) -> f64 {
    if single.model.cells[0].counts.is_any_watched_from_new() {
        return f64::NEG_INFINITY;
    }
    let lowest = single.points().iter().fold(single.top, |lowest, point| lowest.min(point.at));
    log(LEAST_SPAN / (single.top - lowest))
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
    /// The quantiles of `ln(Gamma(r) / r)`, under right censoring.
    gamma: Option<Box<Quantiles>>,
    margin: f64,
}

impl Slices {
    pub fn new(surface: &Surface, guard: Guard) -> Result<Self, Error> {
        let step = (0.45 * surface.single.shape_error).min(0.2);
        let mut slices = vec![Slice::new(surface, guard, 0.0)?];
        let (mut highest, mut first) = (slices[0].ln_weight, 0.0);
        let least = least_ln_shape(surface.single);
        for direction in [1.0, -1.0] {
            for count in 1.. {
                first = direction * step * f64::from(count);
                let slice = Slice::new(surface, guard, first)?;
                highest = highest.max(slice.ln_weight);
                let negligible = slice.ln_weight < highest - DEPTH + 4.0 || first < least.min(0.0);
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
        let r = surface.single.failures;
        let section = |v: f64| [r * (v - expm1(v)), -r * expm1(v), -r * exp(v)];
        let gamma = slices[0]
            .quantiles
            .is_none()
            .then(|| Quantiles::new(&section, 0.0, [guard.unseen_failures, 0.0]));
        let (gamma, margin) = (gamma.transpose()?.map(Box::new), guard.margin);
        let posterior = Self { slices, first, step, breaks, total: 1.0, gamma, margin };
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

    /// The margin moves the normal score of the tails to `side`.
    fn tails(&self, f: impl Fn(f64, &Stencil<8>) -> f64, breaks: &[f64], side: f64) -> Tails {
        let below = (self.integral(f, breaks) / self.total).clamp(0.0, 1.0);
        let tails = Tails { below, above: 1.0 - below };
        if self.margin == 0.0 { tails } else { Tails::of_score(tails.score() + side * self.margin) }
    }

    /// `P(u <= threshold(z))` and its complement, for an end of the limits on a life.
    pub fn location_below(&self, end: End, threshold: impl Fn(f64) -> f64) -> Tails {
        let own = self.own_quantiles(end);
        let probability = |z: f64, stencil: &Stencil<8>| match &self.gamma {
            None => probability_below(threshold(z), |node| stencil.apply(|slice| own[slice][node])),
            Some(gamma) => {
                let shift = stencil.apply(|slice| self.slices[slice].shift);
                probability_below(threshold(z) + shift, |node| gamma.of(end)[node])
            }
        };
        self.tails(probability, &self.breaks, end.outward())
    }

    /// `(u, z)` at the points whose probabilities for `z`, and then for `u` given `z`, are `uniforms`.
    pub fn points(&self, end: End, uniforms: &[[f64; 2]]) -> Vec<[f64; 2]> {
        const CELLS_IN_A_STEP: usize = 16;
        let stencil =
            |cell: f64| Stencil::<8>::uniform(cell / CELLS_IN_A_STEP as f64, self.slices.len());
        let mut below = vec![0.0];
        for cell in 0..CELLS_IN_A_STEP * (self.slices.len() - 1) {
            below.push(
                below[cell]
                    + exp(stencil(cell as f64 + 0.5).apply(|slice| self.slices[slice].ln_weight)),
            );
        }
        let own = self.own_quantiles(end);
        let point = |&[of_z, of_u]: &[f64; 2]| {
            let mass = of_z * below[below.len() - 1];
            let next = below.partition_point(|&sum| sum <= mass).clamp(1, below.len() - 1);
            let cell = next as f64 - (below[next] - mass) / (below[next] - below[next - 1]);
            let stencil = stencil(cell);
            let u = match &self.gamma {
                None => quantile_at(of_u, |node| stencil.apply(|slice| own[slice][node])),
                Some(gamma) => {
                    quantile_at(of_u, |node| gamma.of(end)[node])
                        - stencil.apply(|slice| self.slices[slice].shift)
                }
            };
            [u, exp(self.first + self.step * cell / CELLS_IN_A_STEP as f64)]
        };
        uniforms.iter().map(point).collect()
    }

    /// The quantiles of `u` in each slice, unless all share those of `gamma`.
    fn own_quantiles(&self, end: End) -> Vec<&[f64]> {
        let own = self.slices.iter().filter_map(|slice| slice.quantiles.as_ref());
        own.map(|quantiles| &quantiles.of(end)[..]).collect()
    }

    /// The tails of `z`, for an end of its limits.
    pub fn spread(&self, end: End, z: f64) -> Tails {
        let place = ((log(z) - self.first) / self.step).clamp(0.0, (self.slices.len() - 1) as f64);
        let mut breaks: Vec<f64> =
            self.breaks.iter().copied().take_while(|&at| at < place).collect();
        breaks.push(place);
        self.tails(|_, _| 1.0, &breaks, -end.outward())
    }
}
