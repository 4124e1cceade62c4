//! Integrals over an interval.

use crate::sqrt;

/// The four-point Gauss–Legendre rule on (0, 1), as (place, weight).
pub const GAUSS: [(f64, f64); 4] = [
    (0.069_431_844_202_973_71, 0.173_927_422_568_726_93),
    (0.330_009_478_207_571_87, 0.326_072_577_431_273_07),
    (0.669_990_521_792_428_1, 0.326_072_577_431_273_07),
    (0.930_568_155_797_026_3, 0.173_927_422_568_726_93),
];

/// Halvings after which a panel is accepted as it is: it is then a billionth of its interval.
const DEEPEST: u32 = 30;

/// The integral of `f` from the first of `breaks` to the last, to about `tolerance` or better.
///
/// It does not allocate. The rule samples each panel's ends, so a step in `f` cannot hide there,
/// but a narrow peak needs a break beside it.
pub fn integrate(mut f: impl FnMut(f64) -> f64, breaks: &[f64], tolerance: f64) -> f64 {
    let mut left = (breaks[0], f(breaks[0]));
    let mut total = 0.0;
    for &x in &breaks[1..] {
        let right = (x, f(x));
        total += panel(&mut f, left, right, tolerance, 0);
        left = right;
    }
    total
}

/// The seven-point Kronrod extension of the four-point Lobatto rule (Gander and Gautschi, 2000).
fn panel(
    f: &mut impl FnMut(f64) -> f64,
    left: (f64, f64),
    right: (f64, f64),
    tolerance: f64,
    depth: u32,
) -> f64 {
    let (middle, half) = (0.5 * (left.0 + right.0), 0.5 * (right.0 - left.0));
    let mut pair = |offset: f64| f(middle - offset * half) + f(middle + offset * half);
    let (ends, outer, inner) = (left.1 + right.1, pair(sqrt(2.0 / 3.0)), pair(sqrt(0.2)));
    let centre = (middle, f(middle));
    let coarse = half * (ends + 5.0 * inner) / 6.0;
    let fine = half * (77.0 * ends + 432.0 * outer + 625.0 * inner + 672.0 * centre.1) / 1470.0;
    if (fine - coarse).abs() > tolerance.max(1e-13 * fine.abs()) && depth < DEEPEST {
        panel(f, left, centre, tolerance, depth + 1) + panel(f, centre, right, tolerance, depth + 1)
    } else {
        fine
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gauss_rule_is_exact_to_degree_seven() {
        let sum: f64 = GAUSS.iter().map(|(x, weight)| weight * x.powi(7)).sum();
        assert!((sum - 0.125).abs() < 1e-15);
    }

    #[test]
    fn integrates_smooth_functions_and_steps_near_an_end() {
        assert!((integrate(libm::exp, &[-30.0, 1.0], 1e-9) - core::f64::consts::E).abs() < 1e-10);
        assert!((integrate(|x| f64::from(x < 1e-4), &[0.0, 1.0], 1e-10) - 1e-4).abs() < 1e-8);
    }
}
