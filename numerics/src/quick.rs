//! Elementary functions for table lookups and the likelihood's long sums: inlined, with no division
//! where it can be spared, and with no branch that depends on an ordinary argument.
//!
//! They are right to some 14 digits, and have the same bits on every platform. Whatever goes into a
//! grid uses `libm`, whose bits it was released with.

use core::f64::consts::{FRAC_PI_4, LN_2};

/// Steps of the tables in each doubling.
const STEPS: usize = 32;

/// Adding this rounds a number to a whole one, which is left in the low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// `(1 / c, ln c)` at even steps of `c` from 1 up to 2.
static LOGARITHMS: [(f64, f64); STEPS] = {
    let (mut table, mut i) = ([(0.0, 0.0); STEPS], 0);
    while i < STEPS {
        let c = 1.0 + i as f64 / STEPS as f64;
        let (s, mut sum, mut term) = ((c - 1.0) / (c + 1.0), 0.0, 20);
        while term > 0 {
            term -= 1;
            sum = sum * s * s + 2.0 / (2 * term + 1) as f64;
        }
        table[i] = (1.0 / c, s * sum);
        i += 1;
    }
    table
};

/// `2^(i / STEPS)`.
static POWERS: [f64; STEPS] = {
    let (mut table, mut i) = ([1.0; STEPS], 0);
    while i < STEPS {
        let mut term = 20;
        while term > 0 {
            table[i] = 1.0 + table[i] * (LN_2 * i as f64 / STEPS as f64) / term as f64;
            term -= 1;
        }
        i += 1;
    }
    table
};

/// The natural logarithm.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    const DROPPED: u32 = 52 - STEPS.ilog2();
    if !(1e-300..1e300).contains(&x) {
        return libm::log(x);
    }
    // The nearest step, as a number with a short fraction, and as a power of two and an index.
    let step = (x.to_bits() + (1 << (DROPPED - 1))) >> DROPPED;
    let (power, (inverse, ln_step)) =
        ((step / STEPS as u64) as i32, LOGARITHMS[step as usize % STEPS]);
    let unscale = f64::from_bits(((2046 - power) as u64) << 52);
    let rest = (x - f64::from_bits(step << DROPPED)) * (inverse * unscale);
    let series =
        [1.0, -1.0 / 2.0, 1.0 / 3.0, -1.0 / 4.0, 1.0 / 5.0, -1.0 / 6.0, 1.0 / 7.0, -1.0 / 8.0];
    (f64::from(power - 1023) * LN_2 + ln_step) + rest * polynomial(&series, rest)
}

/// `ln(1 + x)`, for `x` above -1.
#[inline(always)]
pub fn ln_1p(x: f64) -> f64 {
    let sum = 1.0 + x;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// `e^x`, whose relative error also grows by `10⁻¹⁶ x`.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    if !(-700.0..700.0).contains(&x) {
        return libm::exp(x);
    }
    let rounded = x * (STEPS as f64 / LN_2) + ROUNDER;
    let (step, rest) = (rounded.to_bits(), x - (rounded - ROUNDER) * (LN_2 / STEPS as f64));
    let scale = POWERS[step as usize % STEPS].to_bits().wrapping_add((step / STEPS as u64) << 52);
    let series =
        [1.0, 1.0, 1.0 / 2.0, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0];
    f64::from_bits(scale) * polynomial(&series, rest)
}

/// `atan(y / x)` to within 10⁻¹³, for a positive `x`.
#[inline(always)]
pub fn atan_of_ratio(y: f64, x: f64) -> f64 {
    // The Chebyshev series of atan(t) / t on [-1, 1], in powers of t².
    const SERIES: [f64; 16] = [
        0.9999999999994361,
        -0.33333333322840586,
        0.19999999416152459,
        -0.1428569896630913,
        0.11110880415809402,
        -0.09088686302956327,
        0.07677640607394537,
        -0.0659727996820532,
        0.05639182735361116,
        -0.04615847582538442,
        0.034247563956423664,
        -0.021567362806803315,
        0.010718710766492908,
        -0.0038527436849262755,
        0.0008777270702088058,
        -9.430222207292313e-05,
    ];
    let t = (y.abs() - x) / (y.abs() + x);
    let (square, [low, high]) = (t * t, [0, 1].map(|half| &SERIES.as_chunks().0[half]));
    let eighth = (square * square) * (square * square);
    (FRAC_PI_4 + t * (polynomial(low, square) + eighth * eighth * polynomial(high, square)))
        .copysign(y)
}

/// From the constant term up. Paired terms halve the chain of dependent operations.
#[inline(always)]
pub(crate) fn polynomial(c: &[f64; 8], x: f64) -> f64 {
    let square = x * x;
    (c[0] + c[1] * x + square * (c[2] + c[3] * x))
        + square * square * (c[4] + c[5] * x + square * (c[6] + c[7] * x))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_function_matches_libm() {
        let is_close = |found: f64, exact: f64, share: f64| {
            found == exact || (found - exact).abs() <= share * exact.abs()
        };
        for step in -75_000..75_000 {
            for x in [0.010_01, 1.003e-5].map(|size| f64::from(step) * size) {
                let power = libm::exp(x);
                assert!(is_close(exp(x), power, 3e-16 * (3.0 + x.abs())), "exp {x}");
                assert!(is_close(ln(power), libm::log(power), 2e-14), "ln {power}");
                let finite = power.min(1e300);
                assert!(is_close(ln_1p(finite), libm::log1p(finite), 2e-14), "ln_1p {power}");
                for y in [x, finite] {
                    assert!(
                        (atan_of_ratio(y, 0.3) - libm::atan2(y, 0.3)).abs() < 1e-13,
                        "atan {y}"
                    );
                }
            }
        }
    }
}
