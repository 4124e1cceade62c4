//! The log-likelihood in `(z, u)`, where a residual `a` stands for `a z + u`.
//!
//! With `r` exact failures it is `r ln z + z Σa + r u - e^u S(z) + Σ ln G(u + d(z))`. `S(z)` sums
//! `e^(a z)` over the times that units are known to have reached. The last sum is over the windows
//! in which units failed unseen, and `e^d` is the hazard that gathers in a window. It is concave.

use crate::Sample;
use rayon::prelude::*;

/// Terms that one thread adds up. The parts are added in order, so threads cannot change a bit.
const CHUNK: usize = 1 << 15;

/// Adds up `term` over `items`.
fn sum<T: Sync, const N: usize>(items: &[T], term: impl Fn(&T) -> [f64; N] + Sync) -> [f64; N] {
    let add = |total: [f64; N], more: [f64; N]| std::array::from_fn(|i| total[i] + more[i]);
    let part = |items: &[T]| items.iter().map(&term).fold([0.0; N], add);
    if items.len() <= CHUNK {
        return part(items);
    }
    items.par_chunks(CHUNK).map(part).collect::<Vec<_>>().into_iter().fold([0.0; N], add)
}

/// `ln G(x)` for the standard extreme-value law, and its first two derivatives.
pub(crate) fn ln_cdf(x: f64) -> [f64; 3] {
    if x < -40.0 {
        return [x, 1.0, 0.0];
    }
    let hazard = x.min(7.0).exp();
    let (value, odds) = if hazard < 0.5 {
        let chance = -(-hazard).exp_m1();
        (chance.ln(), (1.0 - chance) / chance)
    } else {
        let survival = (-hazard).exp();
        ((-survival).ln_1p(), survival / (1.0 - survival))
    };
    let slope = hazard * odds;
    [value, slope, slope * (1.0 - hazard - slope)]
}

/// `ln(time / origin)`, keeping its digits when the two are close or far apart.
pub(crate) fn ln_ratio(time: f64, origin: f64) -> f64 {
    match time / origin {
        0.5..2.0 => ((time - origin) / origin).ln_1p(),
        ratio if ratio.is_normal() => ratio.ln(),
        _ => time.ln() - origin.ln(),
    }
}

/// A span in which units failed. It is infinitely wide for a non-detect.
#[derive(Debug, Clone, Copy)]
struct Window {
    end: f64,
    width: f64,
    count: f64,
}

impl Window {
    /// `d(z)` and its first two derivatives.
    fn depth(&self, z: f64) -> [f64; 3] {
        if self.width * z > 40.0 {
            return [self.end * z, self.end, 0.0];
        }
        let share = -(-self.width * z).exp_m1();
        let pull = self.width * (1.0 - share) / share;
        [self.end * z + share.ln(), self.end + pull, -pull * (self.width + pull)]
    }
}

/// The log-likelihood at a point, with its derivatives in the order `z`, `u`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Expansion {
    pub value: f64,
    pub gradient: [f64; 2],
    pub information: Information,
}

/// Minus the second derivatives.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Information {
    pub zz: f64,
    pub zu: f64,
    pub uu: f64,
}

impl Information {
    /// How the best `u` moves with `z`.
    pub fn shear(&self) -> f64 {
        -self.zu / self.uu
    }

    /// The standard error of `z`.
    pub fn shape_error(&self) -> f64 {
        (self.zz + self.zu * self.shear()).sqrt().recip()
    }

    /// The standard error of `a z + u`.
    pub fn error_at(&self, a: f64) -> f64 {
        ((a + self.shear()) * self.shape_error()).hypot(self.uu.sqrt().recip())
    }
}

/// A sample as residuals.
#[derive(Debug, Clone)]
pub(crate) struct Likelihood {
    /// The number of exact failures.
    pub failures: f64,
    /// The mean of their residuals.
    pub mean: f64,
    /// Residual and count for the terms of `S(z)`, the exact failures first and in order.
    pub reached: Vec<(f64, f64)>,
    /// The largest of those residuals.
    top: f64,
    windows: Vec<Window>,
}

impl Likelihood {
    /// Starts with the residuals `ln(time / origin)`.
    pub fn new(sample: &Sample, origin: f64) -> Self {
        let starts = sample.between.iter().map(|&((from, _), count)| (from, count));
        let reached = sample.failed.iter().chain(&sample.running).copied().chain(starts);
        let reached: Vec<_> =
            reached.map(|(time, count)| (ln_ratio(time, origin), count as f64)).collect();
        let below = sample.below.iter().map(|&(to, count)| (to, f64::INFINITY, count));
        let between =
            sample.between.iter().map(|&((from, to), count)| (to, ln_ratio(to, from), count));
        let window =
            |(to, width, count)| Window { end: ln_ratio(to, origin), width, count: count as f64 };
        let failures = sample.counts().failures as f64;
        let [total] = sum(&reached[..sample.failed.len()], |&(a, count)| [a * count]);
        Self {
            failures,
            mean: total / failures.max(1.0),
            top: reached.iter().map(|&(a, _)| a).fold(f64::NEG_INFINITY, f64::max),
            reached,
            windows: below.chain(between).map(window).collect(),
        }
    }

    /// Replaces each residual `a` by `a z + u`.
    pub fn move_to(&mut self, z: f64, u: f64) {
        let others = self.reached.iter_mut().map(|(a, _)| a).chain([&mut self.mean, &mut self.top]);
        others.for_each(|a| *a = *a * z + u);
        for window in &mut self.windows {
            (window.end, window.width) = (window.end * z + u, window.width * z);
        }
    }

    /// Whether some failures were not seen.
    pub fn has_windows(&self) -> bool {
        !self.windows.is_empty()
    }

    /// The terms that one evaluation costs.
    pub fn terms(&self) -> usize {
        self.reached.len() + self.windows.len()
    }

    /// The standard deviation of all the known residuals, as a first guess at `1 / z`.
    pub fn scatter(&self) -> f64 {
        let moments = |a: f64, count: f64| [count, count * a, count * a * a];
        let one = sum(&self.reached, |&(a, count)| moments(a, count));
        let other = sum(&self.windows, |window| moments(window.end, window.count));
        let [count, first, second] = std::array::from_fn(|i| one[i] + other[i]);
        (second / count - (first / count).powi(2)).sqrt()
    }

    /// `ln S(z)`. The largest term is taken out, so that shapes in the thousands cannot overflow.
    pub fn ln_sum(&self, z: f64) -> f64 {
        let [total] = sum(&self.reached, |&(a, count)| [count * ((a - self.top) * z).exp()]);
        self.top * z + total.ln()
    }

    /// `ln S(z)`, and the mean and mean square of the residuals when weighted by its terms.
    pub fn tilted(&self, z: f64) -> [f64; 3] {
        let [total, first, second] = sum(&self.reached, |&(a, count)| {
            let weight = count * ((a - self.top) * z).exp();
            [weight, weight * a, weight * a * a]
        });
        [self.top * z + total.ln(), first / total, second / total]
    }

    /// The value and the derivatives at one point.
    pub fn expand(&self, z: f64, u: f64) -> Expansion {
        let [unseen, dz, du, dzz, dzu, duu] = sum(&self.windows, |window| {
            let [depth, rise, bend] = window.depth(z);
            let [value, slope, curve] = ln_cdf(u + depth);
            [value, slope * rise, slope, curve * rise * rise + slope * bend, curve * rise, curve]
                .map(|term| term * window.count)
        });
        let (r, [ln_sum, first, second]) = (self.failures, self.tilted(z));
        let hazard = (u + ln_sum).exp();
        Expansion {
            value: r * (z.ln() + z * self.mean + u) - hazard + unseen,
            gradient: [r * (1.0 / z + self.mean) - hazard * first + dz, r - hazard + du],
            information: Information {
                zz: r / (z * z) + hazard * second - dzz,
                zu: hazard * first - dzu,
                uu: hazard - duu,
            },
        }
    }

    /// The log-likelihood at one `z`, as a function of `u` that also gives two derivatives.
    pub fn section(&self, z: f64) -> impl Fn(f64) -> [f64; 3] + use<> {
        let (r, ln_sum) = (self.failures, self.ln_sum(z));
        let constant = r * (z.ln() + z * self.mean);
        let depth = |window: &Window| (window.depth(z)[0], window.count);
        let depths: Vec<_> = self.windows.iter().map(depth).collect();
        move |u| {
            let [value, slope, curve] =
                sum(&depths, |&(d, count)| ln_cdf(u + d).map(|term| term * count));
            let hazard = (u + ln_sum).min(600.0).exp();
            [constant + r * u - hazard + value, r - hazard + slope, curve - hazard]
        }
    }
}
