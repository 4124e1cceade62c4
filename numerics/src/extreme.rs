//! The standard smallest-extreme-value distribution, which is that of a log Weibull lifetime.

use crate::{Tails, sqrt};

/// Euler's constant: minus the distribution's mean.
const EULER: f64 = 0.577_215_664_901_532_9;

/// `G(z) = 1 - exp(-e^z)` and its complement.
pub fn tails(z: f64) -> Tails {
    let hazard = libm::exp(z);
    Tails { below: -libm::expm1(-hazard), above: libm::exp(-hazard) }
}

/// The density `g(z) = exp(z - e^z)`.
pub fn density(z: f64) -> f64 {
    libm::exp(z - libm::exp(z))
}

/// The `p`-quantile `ln(-ln(1 - p))`.
#[inline]
pub fn quantile(p: f64) -> f64 {
    libm::log(-libm::log1p(-p))
}

/// Where the `rank`-th of `n` failures stands on a probability plot: the quantile at Benard's
/// approximation to its median rank.
#[inline]
pub fn plotting_position(n: f64, rank: f64) -> f64 {
    quantile((rank - 0.3) / (n + 0.4))
}

/// The cumulative hazard `-ln(1 - r/(n + 1))` near which the `r`-th of `n` units fails.
#[inline]
pub fn rank_hazard(n: f64, r: f64) -> f64 {
    libm::log1p(r / (n - r + 1.0))
}

/// Mean and standard deviation of `ln(hazard) - Z`, given `Z < ln(hazard)`.
pub fn depth_below(hazard: f64) -> (f64, f64) {
    // Past this the censored share, exp(-hazard), is below rounding.
    if hazard > 45.0 {
        return (libm::log(hazard) + EULER, core::f64::consts::PI / sqrt(6.0));
    }
    // Given k Poisson events before the hazard, the first is the least of k uniforms, whose
    // minus logarithm has mean Σ 1/j and variance Σ 1/j². Every term is positive.
    let (mut weight, mut harmonic, mut squares) = (1.0, 1.0, 1.0);
    let (mut total, mut first, mut second) = (0.0, 0.0, 0.0);
    let mut k = 1.0;
    while weight > 1e-17 * total {
        total += weight;
        first += weight * harmonic;
        second += weight * (harmonic * harmonic + squares);
        k += 1.0;
        let inverse = 1.0 / k;
        weight *= hazard * inverse;
        harmonic += inverse;
        squares += inverse * inverse;
    }
    let mean = first / total;
    (mean, sqrt(second / total - mean * mean))
}

/// The expected value of the `rank`-th smallest of `n`.
pub fn expected_order_statistic(n: f64, rank: f64) -> f64 {
    let hazard = rank_hazard(n, rank);
    let centre = libm::log(hazard);
    // A quarter of the standard deviation, at which the trapezoid rule is exact to rounding.
    let step = 0.25 * sqrt(rank / ((n - rank + 1.0) * (n + 2.0))) / hazard;
    let log_density = |z: f64| {
        let hazard = libm::exp(z);
        z + (rank - 1.0) * libm::log(-libm::expm1(-hazard)) - (n - rank + 1.0) * hazard
    };
    let peak = log_density(centre);
    let (mut total, mut moment) = (1.0, 0.0);
    for step in [-step, step] {
        let (mut offset, mut weight) = (0.0, 1.0);
        while weight > 1e-13 {
            offset += step;
            weight = libm::exp(log_density(centre + offset) - peak);
            total += weight;
            moment += weight * offset;
        }
    }
    centre + moment / total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quadrature::integrate;

    #[test]
    fn truncated_moments_match_quadrature() {
        for hazard in [1e-9, 0.3, 2.0, 21.0, 44.0, 50.0] {
            let top = libm::log(hazard);
            let moment = |k| {
                integrate(
                    |d| d.powi(k) * density(top - d) / tails(top).below,
                    &[0.0, 5.0, 50.0],
                    1e-11,
                )
            };
            let (mean, sd) = depth_below(hazard);
            assert!((mean - moment(1)).abs() < 1e-9, "mean at {hazard}");
            assert!((sd * sd + mean * mean - moment(2)).abs() < 1e-8, "variance at {hazard}");
        }
    }

    #[test]
    fn order_statistics_have_the_closed_form_means() {
        assert!((expected_order_statistic(50.0, 1.0) + EULER + libm::log(50.0)).abs() < 1e-9);
        let total: f64 = (1..=20).map(|rank| expected_order_statistic(20.0, f64::from(rank))).sum();
        assert!((total / 20.0 + EULER).abs() < 1e-9);
    }
}
