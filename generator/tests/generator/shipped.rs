//! The specs, grids and work files that the repository holds.

use crate::{Desk, assert_says, files, finish, repository};
use weibull_lookup::internal::{Grid, Layout, read_grid};
use weibull_lookup::{Design, Error, FitTest, Options, Plan, Scheme, Simulate, Spread, Tables};

/// A shipped grid, and the grid that its spec gives when the `axes` replace its own.
fn cut_down(name: &str, axes: &str) -> [Grid; 2] {
    let shipped = read_grid(&repository(&format!("tables/{name}.grid"))).unwrap();
    let is_axis = |line: &&str| {
        ["r =", "n =", "n_nodes", "to_infinity"].iter().any(|key| line.starts_with(key))
    };
    let kept: Vec<&str> =
        shipped.header().provenance.spec.lines().filter(|line| !is_axis(line)).collect();
    let desk = Desk::new(&format!("{}\n{axes}\n", kept.join("\n")));
    desk.succeeds("run spec.toml --out out");
    let fresh = read_grid(&desk.path(&format!("out/{name}.grid"))).unwrap();
    [shipped, fresh]
}

#[test]
fn a_shipped_cell_is_regenerated_to_the_released_bytes() {
    let [shipped, fresh] = cut_down("tolerance-7-up", "r = [40]\nn_nodes = 1");
    let Layout::Tolerance { failures, censoring, .. } = &shipped.header().layout else { panic!() };
    let node = failures.nodes.iter().position(|&r| r == 40).unwrap();
    let (compressed, fresh) = (shipped.plane(node, censoring - 1), fresh.plane(0, 0));
    let bytes: Vec<u8> = fresh.iter().flat_map(|&value| (value as f32).to_le_bytes()).collect();
    // That of the complete sample of 40 in the grid of release 0.1.0.
    assert_eq!(crc32fast::hash(&bytes), 0x2343_9543);
    assert!(compressed.iter().zip(&fresh).all(|(a, b)| (a - b).abs() < 2e-4));
}

/// These sizes are not smoothed, so only compression, by 1/32 of the error, stands between the two.
#[test]
fn shipped_counts_are_regenerated() {
    let cuts = [("likelihood-ratio", "n = [3]"), ("fit-r-squared-5-11", "r = [5]\nn_nodes = 5")];
    for (name, axes) in cuts {
        let [shipped, fresh] = cut_down(name, axes);
        for level in 0..shipped.header().levels.count {
            let difference = shipped.number(0, level) - fresh.number(0, level);
            assert!(difference.abs() < 0.05 * shipped.number(1, level), "{name}, {level}");
        }
    }
}

#[test]
fn the_shipped_grids_are_those_of_the_shipped_spec() {
    let desk = Desk::new("");
    let grids = files(&repository("tables"), "grid");
    grids.iter().for_each(|(name, bytes)| desk.write(&format!("out/{name}"), bytes));
    let status = finish(desk.command("status --out out").arg(repository("tables/spec.toml")), 0);
    assert!(
        status.matches("up to date").count() == grids.len() && !status.contains("not merged"),
        "{status}"
    );
}

#[test]
fn the_quick_spec_is_within_two_percent_for_everyday_queries() -> Result<(), Error> {
    let desk = Desk::new("");
    finish(desk.command("run --out out").arg(repository("generator/specs/quick.toml")), 0);
    let from =
        |folder| Ok(Options::new().tables(Tables::from_dir(folder)?).simulate(Simulate::Never));
    let (quick, full, plan) =
        (from(desk.path("out"))?, from(repository("tables"))?, Plan::new(2, 3, 8)?);
    for (n, r) in (5..=30).flat_map(|n| (2..=n).map(move |r| (n, r))) {
        let (quick, full) =
            (Design::with_options(n, r, &quick)?, Design::with_options(n, r, &full)?);
        for level in [0.01, 0.025, 0.05, 0.1, 0.5, 0.9, 0.95, 0.975, 0.99] {
            let mut levels = vec![full.shape_level(quick.shape(level)?.value)?];
            for p in [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.632, 0.9, 0.99] {
                levels.push(full.tolerance_level(p, quick.tolerance(p, level)?.value)?);
            }
            if r == n {
                levels.push(full.prediction_level(plan, quick.prediction(plan, level)?.value)?);
                for test in [FitTest::Ks, FitTest::Cvm, FitTest::Ad] {
                    levels.push(full.fit_test_level(test, quick.fit_test(test, level)?.value)?);
                }
            }
            for (i, found) in levels.iter().enumerate() {
                let error = (found.value - level).abs() / level.min(1.0 - level);
                assert!(error < 0.02, "n {n}, r {r}, level {level}, query {i}: {error}");
            }
        }
    }
    Ok(())
}

#[test]
fn version_1_work_merges_to_the_version_1_grids() {
    let (desk, stored) = (Desk::new(""), repository("tests/formats/1"));
    for (name, bytes) in files(&stored.join("work"), "work") {
        desk.write(&format!("out/work/{name}"), bytes);
    }
    let log = finish(desk.command("run --out out").arg(stored.join("spec.toml")), 0);
    assert_says(&log, &["nothing is left to do"]);
    finish(desk.command("run --out fresh").arg(stored.join("spec.toml")), 0);
    assert_eq!(files(&stored, "grid").len(), 5);
    for name in files(&stored, "grid").keys() {
        let grids = [stored.join(name), desk.path("out").join(name), desk.path("fresh").join(name)];
        let [old, merged, fresh] = grids.map(|path| read_grid(&path).unwrap());
        assert!(old.values().eq(merged.values()) && old.values().eq(fresh.values()), "{name}");
    }
}

/// The grids have few replicates, so their stated errors are wide.
#[test]
fn version_1_grids_still_answer_rightly() -> Result<(), Error> {
    let ask = |options: &Options| {
        let design = |n, r| Design::with_options(n, r, options);
        Ok::<_, Error>([
            design(25, 10)?.tolerance(0.1, 0.95)?,
            design(4, 4)?.shape(0.7)?,
            design(5, 5)?.fit_test(FitTest::Cvm, 0.8)?,
            design(8, 6)?.prediction(Plan::new(1, 2, 3)?.for_lower_limit(), 0.3)?,
            Scheme::with_options(6, &[1, 2, 4], options)?.order_statistic(5, Spread::U2, 0.5)?,
        ])
    };
    let stored = Options::new().tables(Tables::from_dir(repository("tests/formats/1"))?);
    let live = ask(&Options::new().simulate(Simulate::Always))?;
    for (old, live) in ask(&stored.simulate(Simulate::Never))?.iter().zip(live) {
        assert!((old.value - live.value).abs() < old.error, "{old:?} {live:?}");
    }
    Ok(())
}
