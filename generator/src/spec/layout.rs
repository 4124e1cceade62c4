//! From a spec's entry to a grid's layout, and from that to what must be simulated.

use super::file::{Entry, Method, Quantity, Regression};
use crate::simulation::Subject;
use anyhow::{Context, Result, bail, ensure};
use weibull_engine::MOST_FAILURES;
use weibull_engine::plain::{Ladder, MOST_PLOTTED_FAILURES};
use weibull_lookup::internal::{Case, Family, Layout, Sizes, units_at, units_under};
use weibull_lookup::{Design, Options, Plan, Scheme, Simulate};
use weibull_numerics::standard::{ExtremeValue, Normal, Standard};

/// The most cases in a grid. A lookup searches them one by one.
const MOST_CASES: usize = 100_000;

/// The most observed ranks in all of a grid's cases, each of which stores its own.
const MOST_RANKS: usize = 1_000_000;

/// U1, U2, U3, U4 and Ua.
const SPREADS: usize = 5;

pub(super) fn of(entry: &Entry) -> Result<(Layout, Method)> {
    let quantity = quantity_of(entry)?;
    let (name, keys): (_, &[&str]) = (
        quantity.name(),
        match quantity {
            Quantity::Tolerance => &["r", "to_infinity", "n_nodes", "p_nodes"],
            Quantity::Fit => &["n", "to_infinity"],
            Quantity::Prediction => &["n", "r", "plans"],
            Quantity::OrderStatistic => &["schemes"],
            Quantity::RankRegression => &["estimator", "r", "n_nodes", "p_nodes"],
            Quantity::Statistics(family) => match (family.has_censoring(), family.has_limit()) {
                (true, true) => &["r", "to_infinity", "n_nodes"],
                (true, false) => &["r", "n_nodes"],
                (false, true) => &["n", "to_infinity"],
                (false, false) => &["n"],
            },
        },
    );
    if let Some((key, _)) = entry.axes().find(|(key, _)| !keys.contains(key)) {
        bail!(
            "`{key}` does not apply to the quantity {name}, whose own keys are {}",
            keys.join(", ")
        );
    }
    let method = match (entry.quantity, entry.method) {
        (Quantity::Tolerance | Quantity::Prediction, method) => {
            method.unwrap_or(Method::Conditional)
        }
        (_, Some(Method::Conditional)) => bail!("the quantity {name} has only the method plain"),
        _ => Method::Plain,
    };
    let sizes = |key, nodes: &Option<Vec<u64>>| {
        let nodes = required(key, nodes)?.clone();
        anyhow::Ok(Sizes { nodes, to_infinity: entry.to_infinity.unwrap_or(false) })
    };
    ensure!(
        entry.quantity != Quantity::RankRegression || entry.tail >= Ladder::FARTHEST_TAIL,
        "tail is {}, and rank regression reaches only {}",
        entry.tail,
        Ladder::FARTHEST_TAIL
    );
    let layout = match quantity {
        Quantity::Tolerance => {
            let failures = sizes("r", &entry.r)?;
            let censoring = *required("n_nodes", &entry.n_nodes)?;
            let angles = *required("p_nodes", &entry.p_nodes)?;
            if entry.is_normal() {
                Layout::NormalTolerance { failures, censoring, angles }
            } else {
                Layout::Tolerance { failures, censoring, angles }
            }
        }
        Quantity::Fit => Layout::Fit { sizes: sizes("n", &entry.n)? },
        Quantity::Prediction => Layout::Cases(predictions(entry)?),
        Quantity::OrderStatistic => Layout::Cases(order_statistics(entry)?),
        Quantity::RankRegression => Layout::RankRegression {
            on_y: *required("estimator", &entry.estimator)? == Regression::Rry,
            failures: sizes("r", &entry.r)?,
            censoring: *required("n_nodes", &entry.n_nodes)?,
            angles: *required("p_nodes", &entry.p_nodes)?,
        },
        Quantity::Statistics(family) => {
            let (failures, censoring) = match family.has_censoring() {
                true => (sizes("r", &entry.r)?, *required("n_nodes", &entry.n_nodes)?),
                false => (sizes("n", &entry.n)?, 1),
            };
            let (statistics, fewest) = (family.statistics(), family.fewest_failures());
            ensure!(
                fewest == 3 || failures.nodes.iter().all(|&r| r >= fewest),
                "the quantity {name} needs {fewest} failures or more"
            );
            Layout::Statistics { family: family as u8, statistics, failures, censoring }
        }
    };
    Ok((layout, method))
}

/// The normal's tests of fit are families of their own.
fn quantity_of(entry: &Entry) -> Result<Quantity> {
    Ok(match entry.quantity {
        quantity if !entry.is_normal() => quantity,
        Quantity::Tolerance => Quantity::Tolerance,
        Quantity::Fit => Quantity::Statistics(Family::NormalFit),
        Quantity::Statistics(Family::CensoredFit) => {
            Quantity::Statistics(Family::NormalCensoredFit)
        }
        other => bail!(
            "the quantity {} is only for the Weibull: the normal has tolerance, fit and censored-fit",
            other.name()
        ),
    })
}

fn required<'a, T>(key: &str, value: &'a Option<T>) -> Result<&'a T> {
    value.as_ref().with_context(|| format!("it needs `{key}`"))
}

/// Every plan, for every pair with `r <= n`. Without `r`, samples are complete.
fn predictions(entry: &Entry) -> Result<Vec<Case>> {
    let (plans, mut cases) = (required("plans", &entry.plans)?, Vec::new());
    ensure!(!plans.is_empty(), "`plans` is empty");
    let (units, options) = (required("n", &entry.n)?, Options::new().simulate(Simulate::Always));
    let increase = |sizes: &[u64]| sizes.is_sorted_by(|a, b| a < b);
    ensure!(increase(units) && entry.r.as_deref().is_none_or(increase), "n and r must increase");
    for &n in units {
        for &r in entry.r.as_deref().unwrap_or(&[n]).iter().take_while(|&&r| r <= n) {
            Design::with_options(n, r, &options)?;
            ensure!(cases.len() + plans.len() <= MOST_CASES, "it has over {MOST_CASES} cases");
            for plan in plans {
                let (at_least, of, locations) = (plan.at_least, plan.of, plan.locations);
                Plan::new(at_least, of, locations)?;
                cases.push(Case::Prediction { n, r, at_least, of, locations, lower: plan.lower });
            }
        }
    }
    Ok(cases)
}

fn order_statistics(entry: &Entry) -> Result<Vec<Case>> {
    let (mut cases, mut ranks) = (Vec::new(), 0);
    for scheme in required("schemes", &entry.schemes)? {
        let (n, observed) = (scheme.n, &scheme.observed);
        Scheme::new(n, observed)?;
        let first = observed[observed.len() - 1] + 1;
        ensure!(!scheme.j.is_empty(), "a scheme's `j` is empty");
        for &j in &scheme.j {
            ensure!((first..=n).contains(&j), "j is {j}, and must be from {first} to {n}");
            ranks += SPREADS * observed.len();
            ensure!(
                cases.len() + SPREADS <= MOST_CASES && ranks <= MOST_RANKS,
                "it has over {MOST_CASES} cases or {MOST_RANKS} ranks, at five cases for each j"
            );
            let case = |spread| Case::OrderStatistic { n, observed: observed.clone(), j, spread };
            cases.extend((0..SPREADS).map(case));
        }
    }
    Ok(cases)
}

/// The simulations of a checked layout, in the order of its values.
pub(super) fn subjects(layout: &Layout, method: Method, most: usize) -> Result<Vec<Subject>> {
    let plain = method == Method::Plain;
    let subjects: Box<dyn Iterator<Item = Subject>> = match layout {
        &Layout::Tolerance { ref failures, censoring, angles }
        | &Layout::NormalTolerance { ref failures, censoring, angles } => {
            let is_normal = matches!(layout, Layout::NormalTolerance { .. });
            let standard: &dyn Standard = if is_normal { &Normal } else { &ExtremeValue };
            Box::new(failures.nodes.iter().flat_map(move |&r| {
                let n = move |i| units_under(standard, r, i, censoring);
                (0..censoring).map(move |i| Subject::Plane { standard, n: n(i), r, angles, plain })
            }))
        }
        Layout::Fit { sizes } => Box::new(sizes.nodes.iter().map(|&n| Subject::Fit { n })),
        &Layout::RankRegression { on_y, ref failures, censoring, angles } => {
            Box::new(failures.nodes.iter().flat_map(move |&r| {
                let n = move |i| units_at(r, i, censoring);
                (0..censoring).map(move |i| Subject::Regression { n: n(i), r, angles, on_y })
            }))
        }
        &Layout::Statistics { family, ref failures, censoring, .. } => {
            let family = Family::ALL[usize::from(family)];
            Box::new(failures.nodes.iter().flat_map(move |&r| {
                (0..censoring * family.simulations()).map(move |cell| {
                    let (i, part) = (cell / family.simulations(), cell % family.simulations());
                    Subject::Statistics { family, n: family.units_at(r, i, censoring), r, part }
                })
            }))
        }
        Layout::Cases(cases) => {
            Box::new(cases.chunk_by(move |a, b| share_a_simulation(a, b, plain)).map(
                move |cases| match cases[0].clone() {
                    Case::Prediction { n, r, .. } => {
                        let plans = cases.iter().filter_map(Case::plan).collect();
                        Subject::Predictions { n, r, plans, plain }
                    }
                    Case::OrderStatistic { n, observed, j, .. } => {
                        Subject::Later { n, observed, j }
                    }
                },
            ))
        }
    };
    let subjects: Vec<Subject> = subjects.take(most + 1).collect();
    ensure!(subjects.len() <= most, "with it the spec has over {} cells", super::MOST_CELLS);
    if let Some(failures) = subjects.iter().map(Subject::held_failures).find(|&r| r > MOST_FAILURES)
    {
        bail!(
            "samples with {failures} failures would take {} of memory on each thread, and the limit is {MOST_FAILURES} failures: use to_infinity",
            crate::console::size(128.0 * failures as f64)
        );
    }
    ensure!(
        subjects.iter().all(|subject| subject.failures() <= MOST_PLOTTED_FAILURES),
        "r may be at most {MOST_PLOTTED_FAILURES}"
    );
    Ok(subjects)
}

fn share_a_simulation(first: &Case, second: &Case, plain: bool) -> bool {
    match (first, second) {
        (Case::Prediction { n, r, .. }, Case::Prediction { n: n2, r: r2, .. }) => {
            !plain && (n, r) == (n2, r2)
        }
        (_, Case::OrderStatistic { spread, .. }) => *spread > 0,
        _ => false,
    }
}
