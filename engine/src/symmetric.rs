//! The symmetric standard distributions, for sixteen values at once.
//!
//! This is all that the kernels know of them. `weibull_numerics::standard` has their scalar forms.

use crate::real::Real;
use weibull_numerics::normal::{CENTRE, FAR_TAIL, TAIL};
use weibull_numerics::standard::Standard;

/// `1 / √(2π)`.
const NORMAL_PEAK: f64 = 0.398_942_280_401_432_7;

/// `(x + c) Q(x) / φ(x)` in powers of `(x - c) / (x + c)`, interpolated at Chebyshev points. With
/// this `c` it is right to 1.2·10⁻⁸ for every positive `x`.
const MILLS_CENTRE: f64 = 3.5;
#[rustfmt::skip]
const MILLS: [f64; 11] = [
    1.865_974_382_78, -1.417_653_471_47, 0.790_653_368_79, -0.290_891_818_43, 0.043_630_518_97,
    0.016_205_938_54, -0.007_968_535_94, -0.001_047_190_58, 0.001_134_735_38, 0.000_086_817_57,
    -0.000_124_747_09,
];

/// The series of `(1 - e^-x) / x`. Below a quarter it is right to 10⁻¹⁰.
const FAILED_OVER_HAZARD: [f64; 8] = [
    1.0,
    -1.0 / 2.0,
    1.0 / 6.0,
    -1.0 / 24.0,
    1.0 / 120.0,
    -1.0 / 720.0,
    1.0 / 5040.0,
    -1.0 / 40_320.0,
];

/// A standard distribution that is symmetric about zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Symmetric {
    Normal,
    Logistic,
}

impl Symmetric {
    /// There is none for the extreme-value distribution, which has kernels of its own.
    pub(crate) fn of(standard: &dyn Standard) -> Option<Self> {
        (!standard.is_extreme_value()).then(|| match standard.name() {
            "normal" => Self::Normal,
            "logistic" => Self::Logistic,
            name => unreachable!("the {name} distribution has no kernel"),
        })
    }

    /// The positive `z` that is exceeded with probability `tail`, which is at most a half.
    #[inline(always)]
    fn exceeded_with<V: Real>(self, tail: V) -> V {
        match self {
            Self::Normal => normal_exceeded_with(tail),
            Self::Logistic => (tail.recip() - 1.0).ln(),
        }
    }

    /// The density at a positive `z`, and the probability above it.
    #[inline(always)]
    fn density_and_tail<V: Real>(self, z: V) -> [V; 2] {
        match self {
            Self::Normal => {
                let density = (z * z * -0.5).exp() * NORMAL_PEAK;
                let inverse = (z + MILLS_CENTRE).recip();
                let ratio = ((z - MILLS_CENTRE) * inverse).polynomial(MILLS) * inverse;
                [density, density * ratio]
            }
            Self::Logistic => {
                let odds = (-z).exp();
                let below = (odds + 1.0).recip();
                [odds * below * below, odds * below]
            }
        }
    }

    /// The first and second derivatives of the log density.
    #[inline(always)]
    pub(crate) fn ln_density_derivatives<V: Real>(self, z: V) -> [V; 2] {
        match self {
            Self::Normal => [-z, V::from(-1.0)],
            Self::Logistic => {
                let [density, tail] = Self::Logistic.density_and_tail(z.max(-z));
                let slope = tail.mul_add(2.0, -1.0);
                [z.if_below(0.0, -slope, slope), density * -2.0]
            }
        }
    }

    /// The density over the probability above `z`.
    #[inline(always)]
    pub(crate) fn hazard_rate<V: Real>(self, z: V) -> V {
        let [density, tail] = self.density_and_tail(z.max(-z));
        density / z.if_below(0.0, -tail + 1.0, tail)
    }

    /// `-ln P(Z > z)`.
    #[inline(always)]
    pub(crate) fn cumulative_hazard<V: Real>(self, z: V) -> V {
        let [_, tail] = self.density_and_tail(z.max(-z));
        let survival = z.if_below(0.0, -tail + 1.0, tail);
        // What the subtraction rounded away is all that there is of a tiny hazard.
        let rounding = z.if_below(0.0, survival - 1.0 + tail, V::ZERO);
        rounding - survival.ln()
    }

    /// The inverse of [`Self::cumulative_hazard`].
    #[inline(always)]
    pub(crate) fn at_cumulative_hazard<V: Real>(self, hazard: V) -> V {
        let above = (-hazard).exp();
        // A series for small hazards, where 1 - exp(-hazard) has lost its digits.
        let series = hazard * hazard.polynomial(FAILED_OVER_HAZARD);
        let below = hazard.if_below(0.25, series, -above + 1.0);
        let size = self.exceeded_with(below.min(above));
        below.if_below(above, -size, size)
    }
}

/// The three approximations of Wichura (1988). Sixteen values of one rank seldom need them all.
#[inline(always)]
fn normal_exceeded_with<V: Real>(tail: V) -> V {
    let offset = -tail + 0.5;
    let square = -(offset * offset) + 0.180_625;
    let [mut top, mut bottom] =
        [square.polynomial(CENTRE[0]) * offset, square.polynomial(CENTRE[1])];
    if !offset.all_within(0.425) {
        let depth = (-tail.ln()).sqrt();
        top = offset.if_below(0.425, top, (depth - 1.6).polynomial(TAIL[0]));
        bottom = offset.if_below(0.425, bottom, (depth - 1.6).polynomial(TAIL[1]));
        if !depth.all_within(5.0) {
            top = depth.if_below(5.0, top, (depth - 5.0).polynomial(FAR_TAIL[0]));
            bottom = depth.if_below(5.0, bottom, (depth - 5.0).polynomial(FAR_TAIL[1]));
        }
    }
    top / bottom
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lanes::Lanes;
    use weibull_numerics::standard;

    #[test]
    fn each_function_matches_its_scalar_form() {
        for standard in [&standard::Normal as &dyn Standard, &standard::Logistic] {
            let symmetric = Symmetric::of(standard).unwrap();
            for z in (-1100..1100).map(|step| f64::from(step) * 0.010_01) {
                let is_near = |found: Lanes, exact: f64, unit: f64| {
                    (found.0[3] - exact).abs() <= 5e-8 * unit.abs()
                };
                let [ln_survival, slope, _] = standard.ln_survival(z);
                let [_, first, second] = standard.ln_density(z);
                let derivatives = symmetric.ln_density_derivatives(z.into());
                assert!(is_near(derivatives[0], first, 1.0), "{z}");
                assert!(is_near(derivatives[1], second, 1.0), "{z}");
                assert!(is_near(symmetric.hazard_rate(z.into()), -slope, slope), "{z}");
                let hazard = -ln_survival;
                assert!(is_near(symmetric.cumulative_hazard(z.into()), hazard, hazard), "{z}");
                assert!(is_near(symmetric.at_cumulative_hazard(hazard.into()), z, 0.1), "{z}");
            }
        }
    }
}
