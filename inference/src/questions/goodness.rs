//! Tests of fit: of one sample from the tables, and of a model's residuals by simulation.

use crate::methods::procedure::Fitted;
use crate::model::simulation::scheme::{Keep, Scheme};
use crate::model::simulation::{draws::Draws, replicates::Replicates};
use crate::model::{distances, distances::Step};
use crate::results::significance::SMALLEST_P;
use crate::{Error, Goodness, TestOfFit};
use weibull_lookup::{Design, FitTest, Options, Simulate};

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

/// The p-value from the tables, or 0 or 1 where they show that it is past [`SMALLEST_P`].
fn tabulated_p_value(design: &Design, test: FitTest, statistic: f64) -> Option<f64> {
    let critical = |level| design.fit_test(test, level).ok().map(|factor| factor.value);
    match design.fit_test_level(test, statistic) {
        Ok(level) => Some(1.0 - level.value),
        Err(_) if critical(1.0 - SMALLEST_P).is_some_and(|most| statistic > most) => Some(0.0),
        Err(_) if critical(SMALLEST_P).is_some_and(|least| statistic < least) => Some(1.0),
        Err(_) => None,
    }
}

/// For complete and type II samples of three or more failures.
pub(crate) fn of_sample(fitted: &Fitted) -> Result<Option<Goodness>, Error> {
    let (n, r) = (fitted.sample.counts().n, fitted.sample.counts().failures);
    if !fitted.is_tabulated() {
        return Ok(None);
    }
    let failures = &fitted.single.points()[..fitted.sample.failed.len()];
    let steps = failures.iter().enumerate().map(|(place, point)| {
        let withdrawn = if place + 1 == failures.len() { (n - r) as f64 } else { 0.0 };
        Step { at: point.at, failed: point.failed, withdrawn }
    });
    let [ks, cvm, ad] = distances::of_steps(n as f64, steps);
    // A design scaled down to so many failures, with the factor that this puts on D.
    let scaled = |most: u64, options: Options| -> Result<(Design, f64), Error> {
        let failures = r.min(most);
        let survivors = ((n - r) as f64 * failures as f64 / r as f64).ceil() as u64;
        let units = failures + survivors;
        Ok((Design::with_options(units, failures, &options)?, (n as f64 / units as f64).sqrt()))
    };
    let replicates = (SIMULATED_VALUES / r).clamp(FEWEST_REPLICATES, MOST_REPLICATES);
    let tabulated =
        scaled(MOST_TABULATED_FAILURES, fitted.options.clone().simulate(Simulate::Never))?;
    let simulated =
        scaled(MOST_SIMULATED_FAILURES, fitted.options.clone().replicates(replicates)?)?;
    let test = |test, statistic: f64| -> Result<TestOfFit, Error> {
        let value = |(_, growth): &(Design, f64)| match test {
            FitTest::Ks => statistic * growth,
            _ => statistic,
        };
        let p = match tabulated_p_value(&tabulated.0, test, value(&tabulated)) {
            Some(p) => p,
            None => 1.0 - simulated.0.fit_test_level(test, value(&simulated))?.value,
        };
        Ok(TestOfFit::new(statistic, p))
    };
    Ok(Some(Goodness {
        ks: test(FitTest::Ks, ks)?,
        cvm: test(FitTest::Cvm, cvm)?,
        ad: test(FitTest::Ad, ad)?,
    }))
}

/// With how many simulated fits failed. There are none if some failures were not seen, if units
/// entered late, or if the residuals have no freedom.
///
/// Where pivots exist the statistics are simulated at the design. Otherwise one sample with the
/// residuals' pattern of censoring stands in for it.
pub(super) fn of_model(draws: &Draws) -> Result<Option<(Goodness, u64)>, Error> {
    let (model, counts) = (&draws.model, draws.model.counts());
    let unseen = counts.left_censored + counts.interval_censored;
    if unseen + counts.late_entries > 0 || counts.failures <= model.parameters() as u64 {
        return Ok(None);
    }
    let steps = distances::steps(model.terms.iter().flat_map(|cell| &cell.points));
    let units: f64 = steps.iter().map(|step| step.failed + step.withdrawn).sum();
    let scheme = match draws.is_exact() {
        true => Scheme::of(model, u64::MAX),
        false => Scheme::of_steps(&steps, MOST_SIMULATED_FAILURES),
    };
    let simulated = scheme.simulate(Keep::Distances, &draws.settings, USUAL)?;
    let (statistics, scales) =
        (distances::of_steps(units, steps), [(units / scheme.units()).sqrt(), 1.0, 1.0]);
    let [ks, cvm, ad] = std::array::from_fn(|test| {
        let replicates = Replicates::independent(simulated.rows().map(|row| row[test]).collect());
        TestOfFit::new(statistics[test], replicates.above(statistics[test] * scales[test]).p_value)
    });
    Ok(Some((Goodness { ks, cvm, ad }, simulated.failed)))
}
