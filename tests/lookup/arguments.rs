//! Bad arguments are named, and extreme ones get a finite answer or a reason.

use crate::tabulated;
use weibull_lookup::{Design, Error, FitTest, Options, Plan, Scheme, Spread};

fn assert_names<T: std::fmt::Debug>(result: Result<T, Error>, argument: &str, range: &str) {
    let error = result.unwrap_err();
    assert!(matches!(error, Error::Argument { name, .. } if name == argument), "{error}");
    assert!(error.to_string().contains(range), "{error}");
}

#[test]
fn a_bad_argument_is_named_with_its_range() {
    assert_names(Design::new(1, 1), "n", "at least 2");
    assert_names(Design::new(10, 1), "r", "from 2 to n");
    assert_names(Design::new(10, 11), "r", "which is 10");
    assert_names(Plan::new(4, 3, 1), "at_least", "which is 3");
    assert_names(Plan::new(1, 3, 0), "locations", "from 1");
    assert_names(Options::new().replicates(5), "replicates", "128");
    assert_names(Scheme::new(10, &[1, 3, 2]), "observed", "increasing");
    assert_names(
        Scheme::new(10, &[1, 3]).unwrap().order_statistic(3, Spread::U1, 0.9),
        "j",
        "from 4 to 10",
    );
    assert_names(tabulated(9, 2).unbiasing(), "r", "at least 3");
    let design = tabulated(10, 10);
    for bad in [0.0, 1.0, -0.5, 95.0, f64::NAN, f64::INFINITY] {
        assert_names(design.shape(bad), "level", "between 0 and 1");
        assert_names(design.fit_test(FitTest::Ks, bad), "level", "between 0 and 1");
        assert_names(design.tolerance(bad, 0.95), "p", "between 0 and 1");
        assert_names(design.reliability(bad, 0.95), "estimate", "between 0 and 1");
    }
    assert_names(design.scale_level(f64::NAN), "value", "finite");
    assert_names(design.shape_level(-1.0), "value", "positive");
}

#[test]
fn the_tables_cover_every_design_and_every_p() {
    let sizes = [2, 3, 6, 7, 21, 19_999, 20_001, 1_000_000_000, u64::MAX];
    for (n, r) in sizes.into_iter().flat_map(|n| sizes.map(|r| (n, r))).filter(|(n, r)| r <= n) {
        for chance in [5e-324, 1e-300, 1e-9, 0.5, 1.0 - f64::EPSILON / 2.0] {
            for level in [1e-4, 0.5, 0.9999] {
                let design = tabulated(n, r);
                let (k, bound) =
                    (design.tolerance(chance, level), design.reliability(chance, level));
                assert!(k.as_ref().is_ok_and(|k| k.error > 0.0), "{n} {r} {chance} {level}: {k:?}");
                assert!(
                    bound.as_ref().is_ok_and(|bound| (0.0..=1.0).contains(&bound.value)),
                    "{n} {r} {chance} {level}: {bound:?}"
                );
            }
        }
    }
}

#[test]
fn work_past_its_budget_is_refused_with_the_reason() {
    let endless = Options::new().replicates(1_000_000_000_000).unwrap();
    for result in [
        Design::new(1_000_000_000, 500_000_000).unwrap().shape(1e-6),
        Design::new(500, 400).unwrap().fit_test(FitTest::Ad, 1e-9),
        Design::new(100_000, 100_000).unwrap().fit_test(FitTest::Ad, 0.9995),
        Design::with_options(30, 30, &endless).unwrap().shape(1e-6),
    ] {
        assert!(matches!(result, Err(Error::TooMuchWork { .. })), "{result:?}");
    }
}
