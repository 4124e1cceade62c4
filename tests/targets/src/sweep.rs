//! Every kind of table lookup, over designs on and between the nodes of each grid.

use core::fmt::{self, Write};
use weibull_lookup::{
    Design, Distribution, Error, Estimator, Factor, FitTest, Options, Plan, Scheme, Simulate,
    Spread, Truth,
};

const FAILURES: [u64; 10] = [2, 3, 5, 7, 19, 23, 100, 777, 20_001, 5_000_000_000];
const SURVIVORS: [u64; 4] = [0, 1, 40, 1_000_000_000];
const LEVELS: [f64; 3] = [0.0071, 0.44, 0.95];

pub fn print(out: &mut impl Write) -> fmt::Result {
    let options = Options::new().simulate(Simulate::Never);
    let mut line = |answer: Result<Factor, Error>| match answer {
        Ok(factor) => writeln!(out, "sweep {:e} {:e}", factor.value, factor.error),
        Err(error) => writeln!(out, "sweep refused: {error}"),
    };
    for r in FAILURES {
        for (survivors, level) in
            SURVIVORS.into_iter().flat_map(|one| LEVELS.map(|level| (one, level)))
        {
            answers(r + survivors, r, level, &options)
                .map_err(|_| fmt::Error)?
                .into_iter()
                .try_for_each(&mut line)?;
        }
    }
    for observed in [&[1, 2, 3][..], &[2, 3, 6], &[1, 3], &[3, 2]] {
        for (j, spread) in [(4, Spread::U1), (8, Spread::Ua)] {
            let scheme = Scheme::with_options(10, observed, &options);
            line(scheme.and_then(|scheme| scheme.order_statistic(j, spread, 0.9)))?;
        }
    }
    Ok(())
}

fn answers(
    n: u64,
    r: u64,
    level: f64,
    options: &Options,
) -> Result<impl IntoIterator<Item = Result<Factor, Error>>, Error> {
    let (design, other) =
        (Design::with_options(n, r, options)?, Design::with_options(12, 7, options)?);
    let normal = Design::with_distribution(n, r, Distribution::Normal, options)?;
    let plan = Plan::new(2, 3, 8)?;
    Ok([
        design.shape(level),
        design.shape_level(1.001),
        design.scale(level),
        design.tolerance(0.1, level),
        design.tolerance(1.5, level),
        design.tolerance_level(0.01, 4.6),
        design.reliability(0.9, level),
        design.prediction(plan, level),
        design.prediction_level(plan.for_lower_limit(), -1.5),
        design.shape_ratio(&other, level),
        design.shape_range(4, level),
        design.clone().with_estimator(Estimator::Rrx).tolerance(0.1, level),
        design.clone().with_estimator(Estimator::Rry).shape(level),
        design.r_squared(level),
        design.likelihood_ratio(Truth::Weibull, level),
        design.unbiasing(),
        design.fit_test(FitTest::Ks, level),
        design.fit_test_level(FitTest::Ad, 0.4),
        design.threshold_ratio(5, level),
        normal.tolerance(0.1, level),
        normal.reliability(0.9, level),
        normal.prediction(plan, level),
        normal.fit_test(FitTest::Cvm, level),
    ])
}
