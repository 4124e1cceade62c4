//! Live simulation and its options.

use crate::{assert_pinned, simulated, tabulated};
use weibull_lookup::{Design, Error, Factor, FitTest, Method, Options, Plan, Simulate, Source};

fn always() -> Options {
    Options::new().simulate(Simulate::Always)
}

fn every_pivot(options: &Options) -> Result<[Factor; 8], Error> {
    let (design, plan) = (Design::with_options(15, 9, options)?, Plan::new(2, 3, 4)?);
    Ok([
        design.shape(0.9)?,
        design.tolerance(0.05, 0.1)?,
        design.reliability(0.8, 0.95)?,
        design.prediction(plan, 0.95)?,
        design.prediction(plan.for_lower_limit(), 0.05)?,
        design.shape_ratio(&Design::with_options(6, 6, options)?, 0.8)?,
        design.scale_level(0.4)?,
        design.unbiasing()?,
    ])
}

/// Plain simulation states 3.2 standard errors.
#[test]
fn both_methods_agree_with_the_tables_within_their_errors() -> Result<(), Error> {
    let tables = every_pivot(&Options::new())?;
    for method in [Method::Conditional, Method::Plain] {
        for (live, table) in every_pivot(&always().method(method))?.iter().zip(&tables) {
            assert_eq!((live.source, table.source), (Source::Simulation, Source::Table));
            assert!(
                (live.value - table.value).abs() <= live.error + table.error,
                "{live:?} {table:?}"
            );
        }
    }
    Ok(())
}

#[test]
fn the_seed_and_the_precision_take_effect() -> Result<(), Error> {
    let shape = |options: Options| Design::with_options(10, 10, &options)?.shape(0.999);
    // Asking twice would only test the cache, so the figure is from another process.
    assert_pinned(shape(always().seed(7))?, 3.16598742329212);
    assert_ne!(shape(always().seed(7))?.value, shape(always().seed(8))?.value);
    let fine = shape(always().precision(0.001)?)?;
    assert!(fine.error < 0.5 * shape(always().replicates(4096)?)?.error);
    assert!(crate::tail_error(tabulated(10, 10).shape_level(fine.value)?.value, 0.999) < 0.0015);
    Ok(())
}

/// A change to these bits needs a new kernel version: see `docs/format.md`.
#[test]
fn seeded_results_are_pinned() -> Result<(), Error> {
    let values = [
        simulated(23, 23).tolerance(0.1, 0.95)?,
        simulated(8, 5).shape(1e-6)?,
        simulated(20, 12).fit_test(FitTest::Ad, 0.95)?,
    ];
    let pinned = [3.352912429358832, 0.2579979927494739, 0.36191554306505347];
    values.into_iter().zip(pinned).for_each(|(factor, pinned)| assert_pinned(factor, pinned));
    Ok(())
}

#[test]
fn a_p_value_beyond_the_grid_is_simulated_and_its_error_bounds_it() -> Result<(), Error> {
    assert_eq!(tabulated(20, 20).fit_test_level(FitTest::Ad, 9.0), Err(Error::OffTable));
    let options = Options::new().replicates(100_000)?;
    let level = Design::with_options(20, 20, &options)?.fit_test_level(FitTest::Ad, 9.0)?;
    assert_eq!((level.value, level.source), (1.0, Source::Simulation));
    // With no value beyond it in 100,000, the rule of three allows 3e-5.
    assert!((3e-5..2e-4).contains(&level.error));
    Ok(())
}
