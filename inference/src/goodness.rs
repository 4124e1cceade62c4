//! Tests of fit for complete and type II samples.

use crate::{Analysis, Error};
use serde::Serialize;
use weibull_lookup::{Design, FitTest, Options, Simulate};
use weibull_numerics::{Tails, extreme};

/// Failure times simulated for a p-value off the tables: a few milliseconds of work.
const SIMULATED_VALUES: u64 = 1 << 18;
/// These leave a p-value of 0.05 with a standard error of 0.0034 and of 0.0012.
const FEWEST_REPLICATES: u64 = 4096;
const MOST_REPLICATES: u64 = 32_768;
const MOST_TABULATED_FAILURES: u64 = 1_000_000_000;
/// A larger design is scaled down to this many failures, where the laws have settled.
const MOST_SIMULATED_FAILURES: u64 = 500;
/// P-values nearer than this to 0 or 1 are given as bounds.
const SMALLEST_P: f64 = 0.001;

/// How a true p-value stands to the one that is reported.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    /// It is that value, within the error of the tables or the simulation.
    Equal,
    /// It is smaller.
    Below,
    /// It is larger.
    Above,
}

/// One test of fit.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TestOfFit {
    /// The statistic, unmodified.
    pub statistic: f64,
    /// The chance of a larger one from Weibull data, kept within 0.001 to 0.999.
    pub p_value: f64,
    /// Whether the true p-value is beyond that range.
    pub p_value_is: Relation,
}

impl TestOfFit {
    pub(crate) fn new(statistic: f64, p: f64) -> Self {
        let p_value = p.clamp(SMALLEST_P, 1.0 - SMALLEST_P);
        let p_value_is = match p.total_cmp(&p_value) {
            std::cmp::Ordering::Less => Relation::Below,
            std::cmp::Ordering::Equal => Relation::Equal,
            std::cmp::Ordering::Greater => Relation::Above,
        };
        Self { statistic, p_value, p_value_is }
    }
}

/// The three tests of fit, with both parameters estimated.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Goodness {
    /// Kolmogorov–Smirnov D.
    pub ks: TestOfFit,
    /// Cramér–von Mises W².
    pub cvm: TestOfFit,
    /// Anderson–Darling A².
    pub ad: TestOfFit,
}

/// D, W² and A² up to the last failure (Stephens, 1986), from residuals in order with their counts.
///
/// The engine's `fit_statistics` takes one residual a unit. This integrates between the steps of
/// the empirical law, so that a count is never expanded.
fn statistics(failures: &[(f64, f64)], n: f64) -> [f64; 3] {
    let (mut ks, mut cvm, mut ad) = (0.0_f64, 0.0, 0.0);
    // The units failed so far, and the fitted chance, its logarithm and the hazard at the last.
    let (mut failed, mut from, mut ln_from, mut hazard_from) = (0.0, 0.0, 0.0, 0.0);
    for &(a, count) in failures {
        let Tails { below: to, .. } = extreme::tails(a);
        let (ln_to, hazard, step) = (crate::likelihood::ln_cdf(a)[0], a.exp(), failed / n);
        cvm += ((to - step).powi(3) - (from - step).powi(3)) / 3.0;
        ad += step * step * (ln_to - ln_from) + (1.0 - step).powi(2) * (hazard - hazard_from)
            - (to - from);
        (failed, from, ln_from, hazard_from) = (failed + count, to, ln_to, hazard);
        ks = ks.max(to - step).max(failed / n - to);
    }
    if failed == n {
        cvm += (1.0 - from).powi(3) / 3.0;
        ad -= ln_from + (1.0 - from);
    }
    [ks, n * cvm, n * ad]
}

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

impl Analysis<'_> {
    /// The tests of fit. They apply to complete and type II samples of three or more failures.
    ///
    /// # Errors
    /// If their laws can be neither looked up nor simulated.
    pub fn goodness(&self) -> Result<Option<Goodness>, Error> {
        let (n, r) = (self.sample.counts().n, self.sample.counts().failures);
        if !self.censoring.is_tabulated() || r < 3 {
            return Ok(None);
        }
        let [ks, cvm, ad] =
            statistics(&self.mle.likelihood.reached[..self.sample.failed.len()], n as f64);
        // A design scaled down to so many failures, with the factor that this puts on D.
        let scaled = |most: u64, options: Options| -> Result<(Design, f64), Error> {
            let failures = r.min(most);
            let survivors = ((n - r) as f64 * failures as f64 / r as f64).ceil() as u64;
            let units = failures + survivors;
            Ok((Design::with_options(units, failures, &options)?, (n as f64 / units as f64).sqrt()))
        };
        let replicates = (SIMULATED_VALUES / r).clamp(FEWEST_REPLICATES, MOST_REPLICATES);
        let tabulated =
            scaled(MOST_TABULATED_FAILURES, self.options.clone().simulate(Simulate::Never))?;
        let simulated =
            scaled(MOST_SIMULATED_FAILURES, self.options.clone().replicates(replicates)?)?;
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
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_give_the_statistics_of_the_units_listed_one_by_one() {
        let counted = [(-3.1, 1.0), (-1.2, 3.0), (-0.4, 1.0), (0.2, 2.0), (0.9, 2.0)];
        let listed: Vec<f64> =
            counted.iter().flat_map(|&(a, count)| vec![a; count as usize]).collect();
        for n in [9.0, 10.0, 40.0] {
            let expected = weibull_engine::plain::fit_statistics(n as u64, listed.iter().copied());
            for (ours, theirs) in statistics(&counted, n).into_iter().zip(expected) {
                assert!((ours - theirs).abs() < 1e-10, "{n}: {ours} against {theirs}");
            }
        }
    }
}
