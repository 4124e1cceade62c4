//! The stored grids of each format version, read through the public interface.

use weibull_lookup::{
    Design, Distribution, Error, Factor, FitTest, Options, Plan, Scheme, Simulate, Spread, Tables,
};

fn stored(version: u32) -> Result<Options, Error> {
    let tables =
        Tables::from_dir(format!("{}/tests/formats/{version}", env!("CARGO_MANIFEST_DIR")))?;
    assert!(tables.version().starts_with(&format!("{version}-")));
    Ok(Options::new().tables(tables).simulate(Simulate::Never))
}

/// One query of each grid that the two folders share.
fn answers(options: &Options) -> Result<[Factor; 7], Error> {
    let design = |n, r| Design::with_options(n, r, options);
    Ok([
        design(25, 10)?.tolerance(0.1, 0.95)?,
        design(4, 4)?.shape(0.7)?,
        design(5, 5)?.fit_test(FitTest::Cvm, 0.8)?,
        design(8, 6)?.prediction(Plan::new(1, 2, 3)?.for_lower_limit(), 0.3)?,
        Scheme::with_options(6, &[1, 2, 4], options)?.order_statistic(5, Spread::U2, 0.5)?,
        design(25, 10)?.unbiasing()?,
        design(10, 10)?.scale_level(0.3)?,
    ])
}

/// The figures are those of release 0.1.0.
#[test]
fn version_1_gives_the_values_that_it_always_gave() -> Result<(), Error> {
    let released = [
        3.8396540633877922,
        1.737787370019044,
        0.0788765241156007,
        -1.1006716335527162,
        0.16174255311489105,
        0.8169311789172042,
        0.8038119393316923,
    ];
    for (factor, released) in answers(&stored(1)?)?.iter().zip(released) {
        assert!((factor.value / released - 1.0).abs() < 1e-13, "{factor:?} is not {released}");
    }
    Ok(())
}

#[test]
fn version_2_moves_little_and_states_no_looser_an_error() -> Result<(), Error> {
    for (old, new) in answers(&stored(1)?)?.iter().zip(answers(&stored(2)?)?) {
        assert!((new.value - old.value).abs() < 0.3 * new.error, "{old:?} {new:?}");
        assert!(new.error < 1.5 * old.error, "{old:?} {new:?}");
    }
    Ok(())
}

/// The grids are coarse and have few replicates, so their stated errors are wide.
#[test]
fn version_3_and_its_families_answer_within_their_errors() -> Result<(), Error> {
    let answers = |options: &Options| {
        let normal = |n, r| Design::with_distribution(n, r, Distribution::Normal, options);
        Ok::<_, Error>([
            normal(25, 10)?.tolerance(0.1, 0.95)?,
            normal(10, 10)?.shape(0.7)?,
            normal(5, 5)?.fit_test(FitTest::Cvm, 0.8)?,
            normal(20, 6)?.fit_test(FitTest::Ad, 0.8)?,
            Design::with_options(30, 12, options)?.threshold_ratio(5, 0.9)?,
        ])
    };
    let live = answers(&Options::new().simulate(Simulate::Always))?;
    for (stored, live) in answers(&stored(3)?)?.iter().zip(live) {
        assert!((stored.value - live.value).abs() < stored.error, "{stored:?} {live:?}");
    }
    // No Weibull query is answered from a normal grid.
    assert_eq!(Design::with_options(25, 10, &stored(3)?)?.shape(0.5), Err(Error::OffTable));
    Ok(())
}

/// The stored grid is coarse and has few replicates, so its error dwarfs that of the shipped tables.
#[test]
fn a_compressed_surface_holds_its_error_between_its_nodes() -> Result<(), Error> {
    let (options, mut ratios) = (stored(2)?, Vec::new());
    for r in [11, 12, 17, 20, 33, 200, 1_000_000] {
        for n in [r, r + 1, 2 * r, 50 * r] {
            let (coarse, fine) = (Design::with_options(n, r, &options)?, crate::tabulated(n, r));
            for (p, level) in [(1e-6, 0.5), (0.01, 0.002), (0.1, 0.95), (0.6, 0.1), (0.99, 0.99)] {
                let (found, truth) = (coarse.tolerance(p, level)?, fine.tolerance(p, level)?);
                ratios.push((found.value - truth.value).abs() / (found.error + truth.error));
            }
        }
    }
    ratios.sort_by(f64::total_cmp);
    assert!(ratios[ratios.len() - 2] < 1.0 && ratios[ratios.len() / 2] > 0.03, "{ratios:?}");
    Ok(())
}
