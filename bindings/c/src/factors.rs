//! The lookups. cbindgen does not expand macros, so each is written out.

use crate::options::WeibullOptions;
use crate::status::{WeibullStatus, choose};
use crate::values::{
    SPREADS, TESTS, WeibullFactor, WeibullPlan, WeibullScheme, answer, second_design,
};
use std::mem::MaybeUninit;
use weibull_lookup::Design;

/// Factor `q` for the lower bound `shape / q`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_shape(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.shape(level)?))
}

/// The inverse of `weibull_shape`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_shape_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.shape_level(value)?))
}

/// Factor `t` for the lower bound `scale * exp(-t / shape)`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_scale(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.scale(level)?))
}

/// The inverse of `weibull_scale`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_scale_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.scale_level(value)?))
}

/// Factor `k` for the lower bound `scale * exp(-k / shape)` on the `p`-quantile.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_tolerance(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    p: f64,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.tolerance(p, level)?))
}

/// The inverse of `weibull_tolerance`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_tolerance_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    p: f64,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.tolerance_level(p, value)?))
}

/// A lower bound on a reliability whose maximum-likelihood estimate is `estimate`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_reliability(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    estimate: f64,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.reliability(estimate, level)?))
}

/// The inverse of `weibull_reliability`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_reliability_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    estimate: f64,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.reliability_level(estimate, value)?))
}

/// Factor `u` for the prediction limit `scale * exp(u / shape)`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_prediction(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    plan: WeibullPlan,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.prediction(plan.checked()?, level)?))
}

/// The inverse of `weibull_prediction`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_prediction_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    plan: WeibullPlan,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(Design::with_options(n, r, o)?.prediction_level(plan.checked()?, value)?)
    })
}

/// The critical value of an unmodified test of fit: one of the `WEIBULL_TEST_` constants.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_fit_test(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    test: i32,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(Design::with_options(n, r, o)?.fit_test(choose("test", test, &TESTS)?, level)?)
    })
}

/// The inverse of `weibull_fit_test`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_fit_test_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    test: i32,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(Design::with_options(n, r, o)?.fit_test_level(choose("test", test, &TESTS)?, value)?)
    })
}

/// Factor `q` for the lower bound `shape / shape2 / q` on the ratio of two shapes.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_shape_ratio(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    n2: u64,
    r2: u64,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(Design::with_options(n, r, o)?.shape_ratio(&second_design(n2, r2, o)?, level)?)
    })
}

/// The inverse of `weibull_shape_ratio`.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_shape_ratio_level(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    n2: u64,
    r2: u64,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(Design::with_options(n, r, o)?.shape_ratio_level(&second_design(n2, r2, o)?, value)?)
    })
}

/// Factor `u` for the upper limit `last * exp(u * W)` on the `j`-th failure. `W` is the spread of
/// the log times that a `WEIBULL_SPREAD_` constant names.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn weibull_order_statistic(
    options: Option<&WeibullOptions>,
    scheme: WeibullScheme,
    j: u64,
    spread: i32,
    level: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(scheme.checked(o)?.order_statistic(j, choose("spread", spread, &SPREADS)?, level)?)
    })
}

/// The inverse of `weibull_order_statistic`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn weibull_order_statistic_level(
    options: Option<&WeibullOptions>,
    scheme: WeibullScheme,
    j: u64,
    spread: i32,
    value: f64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| {
        Ok(scheme.checked(o)?.order_statistic_level(
            j,
            choose("spread", spread, &SPREADS)?,
            value,
        )?)
    })
}

/// The factor that makes the estimated shape unbiased.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_unbiasing(
    options: Option<&WeibullOptions>,
    n: u64,
    r: u64,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |o| Ok(Design::with_options(n, r, o)?.unbiasing()?))
}
