//! The spec that regenerates a published table: a cell for each of its designs, and no others.

use crate::spec::Method;
use anyhow::{Result, ensure};
use std::collections::{BTreeMap, BTreeSet};
use weibull_engine::plain::Histogram;
use weibull_lookup::Distribution;
use weibull_lookup::query::{Key, Quantity, Query};

/// How such a spec starts, which tells it from one that a user wrote.
pub const HEADING: &str =
    "# Written by `weibull-generator reproduce`, which will write it again.\n";

/// Larger samples are not simulated, but reached from `TOWARDS_INFINITY`.
const MOST_FAILURES: u64 = 20_000;
const TOWARDS_INFINITY: [u64; 5] = [100, 160, 250, 450, 1000];

/// The fewest failures, the nodes in p and the nodes in level, as in the shipped spec. With few
/// failures the pivot bends sharply.
const PLANES: [(u64, usize, usize); 3] = [(2, 257, 49), (4, 97, 33), (7, 49, 25)];

/// Quantities that are integrals over a tolerance grid reach only this many times its tail.
const INTEGRAL_REACH: f64 = 50.0;

pub struct Effort {
    pub replicates: u64,
    pub method: Method,
    pub seed: u64,
}

/// The text of a spec whose grids answer all of `queries`.
pub fn spec(queries: &[Query], effort: &Effort) -> Result<String> {
    let mut kinds: BTreeMap<&str, Vec<&Query>> = BTreeMap::new();
    for query in queries {
        kinds.entry(kind(query)).or_default().push(query);
    }
    let mut text = format!("{HEADING}version = 1\nseed = {}\n", effort.seed);
    for (kind, queries) in kinds {
        let is_plain =
            effort.method == Method::Plain || !matches!(kind, "tolerance" | "prediction");
        let (method, tail) =
            if is_plain { ("plain", plain_tail(&queries, effort)?) } else { ("conditional", 1e-4) };
        // No preset mixes distributions.
        let distribution = if is_normal(queries[0]) { "distribution = \"normal\"\n" } else { "" };
        for (suffix, axes) in grids(kind, &queries) {
            text += &format!(
                "\n[[grid]]\nname = \"{kind}{suffix}\"\nquantity = \"{kind}\"\nmethod = \"{method}\"\n\
                 {distribution}replicates = {}\ntail = {tail:e}\n{axes}\n",
                effort.replicates
            );
        }
    }
    Ok(text)
}

/// The `quantity` of the grid that answers it.
fn kind(query: &Query) -> &'static str {
    let quantity = query.quantity();
    match quantity {
        Quantity::Prediction if is_normal(query) => "tolerance",
        Quantity::Ks | Quantity::Cvm | Quantity::Ad => "fit",
        Quantity::Prediction
        | Quantity::OrderStatistic
        | Quantity::RSquared
        | Quantity::ThresholdRatio
        | Quantity::LikelihoodRatio => quantity.name(),
        _ => "tolerance",
    }
}

fn is_normal(query: &Query) -> bool {
    matches!(query.distribution(), Distribution::Normal | Distribution::Lognormal)
}

/// As far out as the replicates reach, which must be past the table's levels.
fn plain_tail(queries: &[&Query], effort: &Effort) -> Result<f64> {
    let needed = |query: &&Query| {
        let level = query.real(Key::Level);
        // The audit also asks for the levels of printed values, which lie around the stated one.
        let margin = match query.quantity() {
            Quantity::ShapeRatio => INTEGRAL_REACH,
            Quantity::Prediction if is_normal(query) => INTEGRAL_REACH,
            Quantity::ShapeRange => INTEGRAL_REACH.max(4.0 * query.count(Key::Groups) as f64),
            _ => 2.0,
        };
        level.min(1.0 - level) / margin
    };
    let farthest = queries.iter().map(needed).fold(0.01, f64::min);
    let fewest = (Histogram::FEWEST_IN_TAIL / farthest).round();
    ensure!(
        effort.replicates as f64 >= fewest,
        "plain simulation needs {fewest} replicates to reach this table's levels, and --replicates is {}",
        effort.replicates
    );
    Ok((Histogram::FEWEST_IN_TAIL / effort.replicates as f64).max(1e-4))
}

/// The end of each grid's name, and its axes.
fn grids(kind: &str, queries: &[&Query]) -> Vec<(String, String)> {
    let second = |query: &Query| (query.count(Key::N2), query.count(Key::R2));
    let designs = queries.iter().flat_map(|q| [(q.count(Key::N), q.count(Key::R)), second(q)]);
    let designs: BTreeSet<(u64, u64)> = designs.filter(|&(n, _)| n > 0).collect();
    let one = |axes: String| vec![(String::new(), format!("level_nodes = 97\n{axes}"))];
    match kind {
        "tolerance" => planes(&designs),
        "prediction" => {
            let plan = |query: &&Query| {
                let [l, m, sites] = [Key::AtLeast, Key::Of, Key::Locations].map(|k| query.count(k));
                let lower = query.word(Key::Side) == "lower";
                format!("at_least = {l}, of = {m}, locations = {sites}, lower = {lower}")
            };
            let plans = rows(queries.iter().map(plan));
            one(format!("{}\nplans = {plans}", sizes("n", designs.iter().map(|design| design.0))))
        }
        "order-statistic" => {
            let scheme = |query: &&Query| {
                let (n, j) = (query.count(Key::N), query.count(Key::J));
                format!("n = {n}, observed = {:?}, j = [{j}]", query.observed())
            };
            one(format!("schemes = {}", rows(queries.iter().map(scheme))))
        }
        "r-squared" | "threshold-ratio" => {
            one(format!("n_nodes = 1\n{}", sizes("r", designs.iter().map(|design| design.1))))
        }
        _ => one(sizes("n", designs.iter().map(|design| design.0))),
    }
}

/// A censored design lies between the nodes in n, which span every n.
fn planes(designs: &BTreeSet<(u64, u64)>) -> Vec<(String, String)> {
    let class = |r: u64| PLANES.iter().rfind(|plane| plane.0 <= r);
    let grid = |plane @ &(from, p_nodes, level_nodes): &(u64, usize, usize)| {
        let designs = || designs.iter().filter(|design| class(design.1) == Some(plane));
        designs().next()?;
        let n_nodes = if designs().all(|(n, r)| n == r) { 1 } else { 13 };
        let failures = sizes("r", designs().map(|design| design.1));
        let axes = format!("level_nodes = {level_nodes}\np_nodes = {p_nodes}\nn_nodes = {n_nodes}");
        Some((format!("-from-{from}"), format!("{axes}\n{failures}")))
    };
    PLANES.iter().filter_map(grid).collect()
}

fn sizes(key: &str, sizes: impl Iterator<Item = u64>) -> String {
    let mut nodes: BTreeSet<u64> = sizes.collect();
    let mut rest = "";
    if !nodes.split_off(&(MOST_FAILURES + 1)).is_empty() {
        nodes.extend(TOWARDS_INFINITY);
        rest = "\nto_infinity = true";
    }
    format!("{key} = {:?}{rest}", Vec::from_iter(nodes))
}

/// An array of inline tables, each once.
fn rows(rows: impl Iterator<Item = String>) -> String {
    let rows: BTreeSet<String> = rows.map(|row| format!("  {{ {row} }},\n")).collect();
    format!("[\n{}]", String::from_iter(rows))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Spec;
    use weibull_report::factors::{Request, catalogue};

    #[test]
    fn every_preset_has_a_sound_spec_by_both_methods() {
        for preset in catalogue().filter(|entry| entry.is_preset) {
            let queries = Request::new(preset.name).queries().unwrap();
            for method in [Method::Conditional, Method::Plain] {
                let text = spec(&queries, &Effort { replicates: 1_000_000, method, seed: 1 });
                let parsed = Spec::parse(preset.name.as_ref(), &text.unwrap());
                assert_eq!(parsed.err().map(|error| format!("{}: {error:#}", preset.name)), None);
            }
        }
    }
}
