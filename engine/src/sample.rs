//! Standard type II samples in O(r), and their maximum-likelihood estimates.

use crate::lanes::Lanes;
use crate::real::Real;
use crate::stream::Stream;
use weibull_numerics::extreme;

/// Far more passes than any sample needs: most need one.
const MOST_PASSES: usize = 60;

/// Draws the first `r` of `n` standard log lifetimes, in order. `n` need not be whole.
pub struct Sampler<V = Lanes> {
    n: f64,
    /// The log times less `origin`.
    logs: Vec<V>,
    /// About the last failure's log time, so that `logs` stay small however heavy the censoring.
    origin: f64,
    /// `e^-origin`.
    unit: f64,
}

/// The estimates from sixteen samples.
#[derive(Debug, Clone, Copy)]
pub struct Estimates<V = Lanes> {
    /// The shape, `1/b*`.
    pub shape: V,
    /// The location `u*`.
    pub location: V,
    /// The last failure's standardized residual, `(y[r] - u*) / b*`.
    pub last_residual: V,
    /// The failures' mean residual less `last_residual`.
    pub mean_depth: V,
}

impl<const FUSED: bool> Estimates<Lanes<FUSED>> {
    /// The same numbers, under the other rounding or the same.
    #[inline(always)]
    pub(crate) fn cast<const OTHER: bool>(self) -> Estimates<Lanes<OTHER>> {
        Estimates {
            shape: self.shape.cast(),
            location: self.location.cast(),
            last_residual: self.last_residual.cast(),
            mean_depth: self.mean_depth.cast(),
        }
    }
}

impl Sampler {
    /// For `1 <= r <= n`.
    pub fn new(n: f64, r: usize) -> Self {
        Self::of_precision(n, r)
    }
}

impl<const FUSED: bool> Sampler<Lanes<FUSED>> {
    /// Draws samples without estimating.
    #[inline(always)]
    pub fn draw(&mut self, stream: &mut Stream) {
        self.draw_times(stream);
        for value in &mut self.logs {
            *value = value.ln();
        }
    }
}

impl<V: Real> Sampler<V> {
    pub(crate) fn of_precision(n: f64, r: usize) -> Self {
        let hazard = extreme::rank_hazard(n, r as f64);
        Self { n, logs: vec![V::ZERO; r], origin: libm::log(hazard), unit: 1.0 / hazard }
    }

    /// The samples last drawn, in order, less a constant.
    #[inline(always)]
    pub fn logs(&self) -> &[V] {
        &self.logs
    }

    /// Draws samples and estimates from them, for `r >= 2`.
    #[inline(always)]
    pub fn fit(&mut self, stream: &mut V::Stream) -> Estimates<V> {
        self.draw_times(stream);
        self.estimate()
    }

    /// Draws complete lognormal samples, of which only the largest time is in its place.
    #[inline(always)]
    pub(crate) fn draw_lognormal_times(&mut self, stream: &mut V::Stream) {
        V::fill_normal(stream, &mut self.logs);
        let mut largest = self.logs[0];
        for i in 1..self.logs.len() {
            self.logs[i - 1] = largest.min(self.logs[i]).exp();
            largest = largest.max(self.logs[i]);
        }
        let last = self.logs.len() - 1;
        self.logs[last] = largest.exp();
    }

    /// Estimates from the one sample whose spacings all equal their means.
    #[inline(always)]
    pub(crate) fn fit_typical(&mut self) -> Estimates<V> {
        let mut time = 0.0;
        for (i, value) in self.logs.iter_mut().enumerate() {
            time += self.unit / (self.n - i as f64);
            *value = time.into();
        }
        self.estimate()
    }

    /// Exponential order statistics are sums of independent spacings, so nothing is sorted.
    #[inline(always)]
    pub(crate) fn draw_times(&mut self, stream: &mut V::Stream) {
        // The draws have a loop of their own, as a refill would make the next one spill its registers.
        V::fill_uniform(stream, &mut self.logs);
        let (mut time, mut running) = (V::ZERO, self.n);
        for value in &mut self.logs {
            time = value.ln().mul_add(-self.unit / running, time);
            running -= 1.0;
            *value = time;
        }
    }

    /// Takes the first failures of a longer sample, whose times have just been drawn.
    #[inline(always)]
    pub(crate) fn take_first_times(&mut self, longer: &Self) {
        for (value, &time) in self.logs.iter_mut().zip(&longer.logs) {
            *value = time * (self.unit / longer.unit);
        }
    }

    /// Turns the times in `logs` into logarithms, and solves the likelihood equation.
    #[inline(always)]
    pub(crate) fn estimate(&mut self) -> Estimates<V> {
        let r = self.logs.len() as f64;
        let censored = self.n - r;
        let last_time = self.logs[self.logs.len() - 1];

        // At shape 1 the weights are the times themselves, so this pass needs no `exp`.
        let (mut sums, mut total) = (Tilted::EMPTY, [V::ZERO]);
        for value in &mut self.logs {
            let time = *value;
            *value = time.ln();
            total[0] += *value;
            V::hold(&mut total);
            sums.add(*value, time);
        }
        let last = self.logs[self.logs.len() - 1];
        sums.add(last, last_time * censored);
        let depth = total[0].mul_add(-1.0 / r, last).max(V::TINY);
        let mut cumulants = sums.cumulants();
        cumulants[0] = cumulants[0] - last;
        let (mut shape, mut weight) = (V::from(1.0), sums.0[0] / last_time);

        let mut passes = 0;
        loop {
            let (newton, step) = spread_step(&cumulants, shape * depth);
            // The root's spread is at most `depth`, and cannot be 64 times less.
            let next =
                (shape / (step + 1.0).max(1e-200)).max(depth.recip()).min(depth.recip() * 64.0);
            passes += 1;
            if newton.all_within(V::LAST_STEP) || passes == MOST_PASSES {
                let [c1, c2, c3, c4] = cumulants;
                let growth = next / shape - 1.0;
                let slope = (c4 * (1.0 / 24.0))
                    .mul_add(growth, c3 * (1.0 / 6.0))
                    .mul_add(growth, c2 * 0.5)
                    .mul_add(growth, c1);
                let ln_total = slope.mul_add(growth, (weight * (1.0 / r)).ln());
                return Estimates {
                    shape: next,
                    location: ln_total / next + last + self.origin,
                    last_residual: -ln_total,
                    mean_depth: -(next * depth),
                };
            }
            shape = next;
            sums = Tilted::EMPTY;
            sums.0[0] = (censored + 1.0).into();
            for &value in &self.logs[..self.logs.len() - 1] {
                let x = (value - last) * shape;
                sums.add(x, x.exp());
            }
            (cumulants, weight) = (sums.cumulants(), sums.0[0]);
        }
    }
}

/// Sums of `weight * x^k` for `k` from 0 to 4.
struct Tilted<V>([V; 5]);

impl<V: Real> Tilted<V> {
    const EMPTY: Self = Self([V::ZERO; 5]);

    #[inline(always)]
    fn add(&mut self, x: V, weight: V) {
        let (first, square) = (weight * x, x * x);
        self.0[0] += weight;
        self.0[1] += first;
        self.0[2] = first.mul_add(x, self.0[2]);
        self.0[3] = first.mul_add(square, self.0[3]);
        self.0[4] = (first * x).mul_add(square, self.0[4]);
        V::hold(&mut self.0);
    }

    /// The first four cumulants of `x` under the weights.
    #[inline(always)]
    fn cumulants(&self) -> [V; 4] {
        let scale = self.0[0].recip();
        let (m1, m2, m3, m4) =
            (self.0[1] * scale, self.0[2] * scale, self.0[3] * scale, self.0[4] * scale);
        let c2 = m1.mul_add(-m1, m2);
        let c3 = m1.mul_add(-c2.mul_add(2.0, m2), m3);
        let c4 = m1.mul_add(-c3.mul_add(3.0, m3), (c2 * m2).mul_add(-3.0, m4));
        [m1, c2, c3, c4]
    }
}

/// The relative change in the spread `b` towards the root: Newton's, and one of fourth order.
///
/// The equation is nearly linear in `b`, and exactly so under heavy censoring.
#[inline(always)]
fn spread_step<V: Real>(&[c1, c2, c3, c4]: &[V; 4], scaled_depth: V) -> (V, V) {
    let scale = (c2 + 1.0).recip();
    let newton = (c1 + scaled_depth - 1.0) * scale;
    let second = c3.mul_add(0.5, c2) * scale;
    let third = (second + second).mul_add(second, -(c4.mul_add(1.0 / 6.0, c2 + c3) * scale));
    // Far from the root the series would overshoot.
    let near = newton.max(-0.6).min(0.6);
    (newton, newton * third.mul_add(near, second).mul_add(near, 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lanes::WIDTH;

    #[test]
    fn estimates_solve_the_likelihood_equations() {
        for (n, r) in
            [(2.0, 2), (3.0, 3), (10.0, 10), (7.5, 3), (100.0, 20), (1e13, 4), (3000.0, 3000)]
        {
            let (mut sampler, mut stream) =
                (Sampler::new(n, r), Stream::new(1, *b"testing!", 0, 0));
            for _ in 0..2000 / r + 1 {
                let fit = sampler.fit(&mut stream);
                for lane in 0..WIDTH {
                    let residual = |y: &Lanes| {
                        (y.0[lane] + sampler.origin - fit.location.0[lane]) * fit.shape.0[lane]
                    };
                    let a: Vec<f64> = sampler.logs().iter().map(residual).collect();
                    let over_units = |f: &dyn Fn(f64) -> f64| {
                        (a.iter().map(|&a| f(a)).sum::<f64>() + (n - r as f64) * f(a[r - 1]))
                            / r as f64
                    };
                    let mean = a.iter().sum::<f64>() / r as f64;
                    assert!((over_units(&f64::exp) - 1.0).abs() < 1e-6, "location at ({n}, {r})");
                    assert!(
                        (over_units(&|a| (a - mean) * a.exp()) - 1.0).abs() < 3e-6,
                        "shape at ({n}, {r})"
                    );
                    assert!((fit.last_residual.0[lane] - a[r - 1]).abs() < 1e-8);
                }
            }
        }
    }
}
