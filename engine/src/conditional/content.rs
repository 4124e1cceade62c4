//! The share of the population that lies between two estimated limits.

use super::distribution::JointDistribution;
use weibull_numerics::quadrature::integrate;
use weibull_numerics::{Tails, root};

/// Panels in the integral over the spread, before any is halved.
const PANELS: usize = 12;

impl JointDistribution {
    /// The chance that the limits `u* - k b*`, for the factors `[lower, upper]`, hold at least
    /// `content` of a Weibull population, to within `tolerance`. It is `below`, and its complement `above`.
    pub fn holds(&self, content: f64, [lower, upper]: [f64; 2], tolerance: f64) -> Tails {
        let (width, ln_content) = (lower - upper, libm::log(content));
        let ln_most = |ln_gap: f64| {
            let gap = libm::exp(ln_gap.min(600.0));
            ln_share(best_place(gap), gap)
        };
        let narrowest = root::increasing(|x| libm::log(ln_content / ln_most(x)), 1.0, 0.5, 1e-10);
        // Under this spread no location serves. Above it they fill a range that grows as a root.
        let (least, (from, to)) = (libm::exp(narrowest) / width, self.spread_range());
        if width <= 0.0 || least >= to {
            return Tails { below: 0.0, above: 1.0 };
        }
        let missing = |depth: f64| {
            let spread = least * libm::exp(depth * depth);
            let ends = places_holding(width * spread, ln_content).map(|end| end + lower * spread);
            let (density, [low, high]) = self.locations_at(spread, ends);
            2.0 * depth * density * (low.below + high.above)
        };
        let [from, to] = [from.max(least), to].map(|spread| libm::log(spread / least).sqrt());
        let breaks: [f64; PANELS + 1] =
            std::array::from_fn(|i| from + (to - from) * i as f64 / PANELS as f64);
        let above = (self.spread(least).below + integrate(missing, &breaks, tolerance)).min(1.0);
        Tails { below: 1.0 - above, above }
    }
}

/// The least and the greatest standard log time `y` for which the logarithm of the share from `y`
/// to `y + gap` is `ln_content` or more. If it never is, both are where the share is greatest.
pub fn places_holding(gap: f64, ln_content: f64) -> [f64; 2] {
    let (best, lift) = (best_place(gap), lift(gap));
    // Each of the share's two factors alone gives a start outside the range, from which Newton's
    // method cannot overshoot, for the logarithm is concave.
    let starts = [libm::log(-ln_complement(-ln_content)) - lift, libm::log(-ln_content)];
    [(starts[0], -1.0), (starts[1], 1.0)].map(|(mut place, side)| {
        for _ in 0..60 {
            if side * (place - best) <= 0.0 {
                return best;
            }
            let (before, within) = (libm::exp(place), libm::exp((place + lift).min(6.5)));
            let step = (ln_content - ln_complement(within) + before)
                / (within / libm::expm1(within) - before);
            place += step;
            if step.abs() < 1e-8 {
                break;
            }
        }
        place
    })
}

fn ln_share(place: f64, gap: f64) -> f64 {
    ln_complement(libm::exp(place + lift(gap))) - libm::exp(place)
}

/// `ln(1 - exp(-hazard))`.
fn ln_complement(hazard: f64) -> f64 {
    if hazard > 1.0 { libm::log1p(-libm::exp(-hazard)) } else { libm::log(-libm::expm1(-hazard)) }
}

/// `ln(exp(gap) - 1)`: the log hazard within an interval, less that before it.
fn lift(gap: f64) -> f64 {
    gap + ln_complement(gap)
}

fn best_place(gap: f64) -> f64 {
    libm::log(gap) - lift(gap)
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_numerics::extreme;

    #[test]
    fn both_ends_hold_exactly_the_content() {
        for (gap, content) in [(0.1, 0.01), (2.0, 0.6), (5.0, 0.9), (300.0, 0.999_999)] {
            let [low, high] = places_holding(gap, f64::ln(content));
            assert!(low < high);
            for place in [low, high] {
                let outside = extreme::tails(place).below + extreme::tails(place + gap).above;
                assert!((outside / (1.0 - content) - 1.0).abs() < 1e-7, "{gap}, {place}");
            }
        }
    }
}
