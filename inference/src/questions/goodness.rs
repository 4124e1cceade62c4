//! Tests of fit: from the tables for a complete or type II sample, and otherwise by simulation.

use crate::methods::procedure::Fitted;
use crate::model::simulation::scheme::{Keep, Scheme};
use crate::model::simulation::{draws::Draws, replicates::Replicates};
use crate::model::{distances, distances::Step};
use crate::model::{fit::Model, likelihood::Point, reflected::reflected};
use crate::results::significance::SMALLEST_P;
use crate::{Distribution, Effort, Error, Goodness, LognormalTest, Method, Settings, TestOfFit};
use weibull_lookup::{Design, Factor, FitTest, Options, Simulate, Truth};

type Lookup = Result<Factor, weibull_lookup::Error>;

/// Failure times simulated for a p-value off the tables: a few milliseconds of work.
const SIMULATED_VALUES: u64 = 1 << 18;
/// These leave a p-value of 0.05 with a standard error of 0.0034 and of 0.0012.
const FEWEST_REPLICATES: u64 = 4096;
const MOST_REPLICATES: u64 = 32_768;
const MOST_TABULATED_FAILURES: u64 = 1_000_000_000;
/// A larger design is scaled down to this many failures, where the distributions have settled.
const MOST_SIMULATED_FAILURES: u64 = 500;
/// The default count for a model. It leaves a standard error of 0.001 in a p-value of 0.05.
const USUAL: u64 = 50_000;

/// The level of a statistic from the tables, or 0 or 1 where they show that it is past [`SMALLEST_P`].
pub(super) fn tabulated_level(
    statistic: f64,
    level: Lookup,
    critical: impl Fn(f64) -> Lookup,
) -> Option<f64> {
    match level {
        Ok(level) => Some(level.value),
        Err(_) if critical(1.0 - SMALLEST_P).is_ok_and(|most| statistic > most.value) => Some(1.0),
        Err(_) if critical(SMALLEST_P).is_ok_and(|least| statistic < least.value) => Some(0.0),
        Err(_) => None,
    }
}

/// A test in which a small statistic is a poor fit. The statistic depends on the size of the sample
/// without end, so no smaller design can stand in for this one, and off the tables it is simulated
/// only if that is cheap.
fn lower_tail(
    fitted: &Fitted,
    (statistic, is_cheap): (f64, bool),
    level: impl Fn(&Design) -> Lookup,
    critical: impl Fn(&Design, f64) -> Lookup,
) -> Result<TestOfFit, Error> {
    let (n, r) = (fitted.sample.counts().n, fitted.sample.counts().failures);
    let tabulated = Design::with_options(n, r, &fitted.options.clone().simulate(Simulate::Never))?;
    let p = match tabulated_level(statistic, level(&tabulated), |p| critical(&tabulated, p)) {
        Some(p) => p,
        None if !is_cheap => return Err(weibull_lookup::Error::OffTable.into()),
        None => {
            level(&Design::with_options(n, r, &fitted.options.clone().replicates(replicates(r))?)?)?
                .value
        }
    };
    Ok(TestOfFit::new(statistic, p))
}

fn replicates(failures: u64) -> u64 {
    (SIMULATED_VALUES / failures).clamp(FEWEST_REPLICATES, MOST_REPLICATES)
}

/// The squared correlation of the probability plot, for a design that the tables have.
pub(super) fn r_squared(fitted: &Fitted) -> Result<Option<TestOfFit>, Error> {
    if !fitted.is_tabulated()
        || !fitted.single.is_weibull()
        || fitted.sample.counts().n > MOST_TABULATED_FAILURES
    {
        return Ok(None);
    }
    let statistic = fitted.line().r_squared();
    // The engine draws at most some thousands of the ranks, however many there are.
    lower_tail(
        fitted,
        (statistic, true),
        |design| design.r_squared_level(statistic),
        Design::r_squared,
    )
    .map(Some)
}

/// For a complete sample that the tables have.
pub(super) fn lognormal(fitted: &Fitted) -> Result<Option<LognormalTest>, Error> {
    let (single, counts) = (&fitted.single, fitted.sample.counts());
    if !fitted.is_tabulated()
        || !fitted.single.is_weibull()
        || counts.failures < counts.n
        || counts.n > MOST_TABULATED_FAILURES
    {
        return Ok(None);
    }
    let squares =
        single.points().iter().map(|x| x.failed * (x.at - single.mean) * (x.at - single.mean));
    let variance = squares.sum::<f64>() / single.failures;
    // At the Weibull maximum the hazards have a mean of 1.
    let statistic = single.mean - 0.5 + 0.5 * libm::log(std::f64::consts::TAU * variance);
    let level = |design: &Design| design.likelihood_ratio_level(Truth::Weibull, statistic);
    let critical = |design: &Design, level| design.likelihood_ratio(Truth::Weibull, level);
    let TestOfFit { p_value, p_value_is, .. } =
        lower_tail(fitted, (statistic, counts.n <= 10 * MOST_SIMULATED_FAILURES), level, critical)?;
    Ok(Some(LognormalTest {
        statistic,
        p_value,
        p_value_is,
        better: statistic < 0.0 && p_value < 0.05,
    }))
}

/// For three or more failures that were seen, among units that are right-censored or among non-detects.
pub(crate) fn of_sample(fitted: &Fitted) -> Result<Option<Goodness>, Error> {
    let (model, counts) = (&fitted.single.model, fitted.sample.counts());
    let is_shape_given =
        fitted.method == Method::KnownShape && model.distribution != Distribution::Exponential;
    let has_both_sides = counts.left_censored > 0 && counts.right_censored > 0;
    if is_shape_given || fitted.estimated.is_some() || has_both_sides || counts.failures < 3 {
        return Ok(None);
    }
    if fitted.is_tabulated() {
        return from_tables(fitted).map(Some);
    }
    let settings =
        Settings { effort: Effort::new().replicates(FEWEST_REPLICATES)?, ..Settings::default() };
    Ok(simulated(model, false, &settings)?.map(|(goodness, _)| goodness))
}

fn from_tables(fitted: &Fitted) -> Result<Goodness, Error> {
    let (n, r) = (fitted.sample.counts().n, fitted.sample.counts().failures);
    let (distribution, standard) = (fitted.distribution(), fitted.single.frame.standard());
    let failures = &fitted.single.points()[..fitted.sample.failed.len()];
    let steps = failures.iter().enumerate().map(|(place, point)| {
        let withdrawn = if place + 1 == failures.len() { (n - r) as f64 } else { 0.0 };
        Step { at: standard.ln_cumulative_hazard(point.at), failed: point.failed, withdrawn }
    });
    let [ks, cvm, ad] = distances::of_steps(n as f64, steps);
    // A design scaled down to so many failures, with the factor that this puts on D.
    let scaled = |most: u64, options: Options| -> Result<(Design, f64), Error> {
        let failures = r.min(most);
        let survivors = ((n - r) as f64 * failures as f64 / r as f64).ceil() as u64;
        let units = failures + survivors;
        Ok((
            Design::with_distribution(units, failures, distribution, &options)?,
            (n as f64 / units as f64).sqrt(),
        ))
    };
    let tabulated =
        scaled(MOST_TABULATED_FAILURES, fitted.options.clone().simulate(Simulate::Never))?;
    let simulated =
        scaled(MOST_SIMULATED_FAILURES, fitted.options.clone().replicates(replicates(r))?)?;
    let test = |test, statistic: f64| -> Result<TestOfFit, Error> {
        let value = |(_, growth): &(Design, f64)| match test {
            FitTest::Ks => statistic * growth,
            _ => statistic,
        };
        let (design, scaled) = (&tabulated.0, value(&tabulated));
        let level = match tabulated_level(scaled, design.fit_test_level(test, scaled), |p| {
            design.fit_test(test, p)
        }) {
            Some(level) => level,
            None => simulated.0.fit_test_level(test, value(&simulated))?.value,
        };
        Ok(TestOfFit::new(statistic, 1.0 - level))
    };
    Ok(Goodness {
        ks: test(FitTest::Ks, ks)?,
        cvm: test(FitTest::Cvm, cvm)?,
        ad: test(FitTest::Ad, ad)?,
    })
}

/// With how many simulated fits failed. There are none if some failures were not seen.
pub(super) fn of_model(draws: &Draws) -> Result<Option<(Goodness, u64)>, Error> {
    match draws.model.counts().left_censored {
        0 => simulated(&draws.model, draws.is_exact(), &draws.settings),
        _ => Ok(None),
    }
}

/// There are none if failures lie in intervals, if units entered late, or if the residuals have no freedom.
///
/// Where pivots exist the statistics are simulated at the design. Otherwise one sample with the
/// residuals' pattern of censoring stands in for it. Non-detects are the right-censored units of the
/// reflected distribution, so with them no unit may be running.
fn simulated(
    model: &Model,
    is_exact: bool,
    settings: &Settings,
) -> Result<Option<(Goodness, u64)>, Error> {
    let counts = model.counts();
    if counts.interval_censored + counts.late_entries > 0
        || counts.failures <= model.parameters() as u64
    {
        return Ok(None);
    }
    let mut standard = model.distribution.standard();
    let points = model.terms.iter().flat_map(|cell| &cell.points);
    let mut steps = if counts.left_censored == 0 {
        distances::steps(points)
    } else {
        standard = reflected(standard);
        let limits = model.terms.iter().flat_map(|cell| &cell.intervals);
        let limits = limits.map(|limit| Point { at: limit.end, units: limit.count, failed: 0.0 });
        let mirrored: Vec<_> =
            points.copied().chain(limits).map(|point| Point { at: -point.at, ..point }).collect();
        distances::steps(&mirrored)
    };
    steps.iter_mut().for_each(|step| step.at = standard.ln_cumulative_hazard(step.at));
    let units: f64 = steps.iter().map(|step| step.failed + step.withdrawn).sum();
    let scheme = match is_exact {
        true => Scheme::of(model, u64::MAX),
        false => Scheme::of_steps(model.distribution, standard, &steps, MOST_SIMULATED_FAILURES),
    };
    let simulated = scheme.simulate(Keep::Distances, settings, USUAL)?;
    let (statistics, scales) =
        (distances::of_steps(units, steps), [(units / scheme.units()).sqrt(), 1.0, 1.0]);
    let [ks, cvm, ad] = std::array::from_fn(|test| {
        let replicates = Replicates::independent(simulated.rows().map(|row| row[test]).collect());
        TestOfFit::new(statistics[test], replicates.above(statistics[test] * scales[test]).p_value)
    });
    Ok(Some((Goodness { ks, cvm, ad }, simulated.failed)))
}
