//! Random queries that a grid should cover, on and between its nodes.
//!
//! It knows arguments, not quantities: every quantity is tried, and kept if the grid answers it.

use super::comparison::Probe;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_lookup::internal::{Case, Grid, Layout, Sizes, tables_of};
use weibull_lookup::query::{Key, Kind, Quantity, Query, Setting};
use weibull_lookup::{Options, Simulate};
use weibull_numerics::normal;

/// Levels asked of each question.
const LEVELS: usize = 4;

/// The largest n that is drawn, and the largest size beyond an axis's last finite node.
const MOST_UNITS: f64 = 1e9;
const MOST_BEYOND: u64 = 100_000;

/// The options that answer from `grids` alone.
pub(super) fn only_from(grids: &[Grid]) -> Options {
    Options::new().tables(tables_of(grids)).simulate(Simulate::Never)
}

pub struct Draw<'a> {
    grid: &'a Grid,
    options: Options,
    rng: ChaCha8Rng,
}

impl<'a> Draw<'a> {
    pub fn new(grid: &'a Grid, seed: u64) -> Self {
        let options = only_from(std::slice::from_ref(grid));
        Self { grid, options, rng: ChaCha8Rng::seed_from_u64(seed) }
    }

    /// Queries that share one design, those of one question together.
    pub fn design(&mut self) -> Vec<Probe> {
        let (fixed, is_counted) = self.fixed_arguments();
        let (reach, mut probes) = (self.grid.header().levels.reach(), Vec::new());
        let mut questions: Vec<Query> =
            Quantity::ALL.iter().flat_map(|&quantity| self.questions(quantity, &fixed)).collect();
        questions.retain(|question| at_level(question, 0.5).answer(&self.options).is_ok());
        for (question, query) in questions.iter().enumerate() {
            let levels = if query.quantity().keys().contains(&Key::Level) { LEVELS } else { 1 };
            for _ in 0..levels {
                let score = self.rng.random_range(-reach..reach);
                let tail = rounded(normal::cdf(-score.abs()));
                let query = at_level(query, if score > 0.0 { 1.0 - tail } else { tail });
                probes.push(Probe { query, question, is_counted });
            }
        }
        probes
    }

    /// The arguments that place a query in the grid, and whether only counting can check it.
    fn fixed_arguments(&mut self) -> (Vec<(Key, Setting)>, bool) {
        let (failures, censoring) = match &self.grid.header().layout {
            Layout::Tolerance { failures, censoring, .. }
            | Layout::NormalTolerance { failures, censoring, .. }
            | Layout::RankRegression { failures, censoring, .. }
            | Layout::Statistics { failures, censoring, .. } => (failures, *censoring),
            Layout::Fit { sizes } => (sizes, 1),
            Layout::Cases(cases) => {
                let case = &cases[self.rng.random_range(0..cases.len())];
                return (arguments_of(case), matches!(case, Case::OrderStatistic { .. }));
            }
        };
        let [(n, r), (n2, r2)] = [(); 2].map(|()| self.sample(failures, censoring > 1));
        let sizes = [(Key::N, n), (Key::R, r), (Key::N2, n2), (Key::R2, r2)];
        let is_counted = !matches!(
            self.grid.header().layout,
            Layout::Tolerance { .. } | Layout::NormalTolerance { .. }
        );
        (sizes.map(|(key, size)| (key, size.into())).into(), is_counted)
    }

    /// Queries of one quantity, without their levels.
    fn questions(&mut self, quantity: Quantity, fixed: &[(Key, Setting)]) -> Vec<Query> {
        let mut queries = vec![Query::new(quantity)];
        let of = self.rng.random_range(1..=6_u64);
        for &key in quantity.keys() {
            let given = fixed.iter().find(|setting| setting.0 == key);
            let settings: Vec<Setting> = match (given, key, key.kind()) {
                (Some((_, setting)), ..) => vec![setting.clone()],
                (_, Key::Level | Key::LevelOf, _) => continue,
                (_, Key::P, _) => self.fractions(&queries[0]).map(Setting::from).into(),
                (_, Key::Estimate, _) => {
                    self.fractions(&queries[0]).map(|p| (1.0 - p).into()).into()
                }
                (_, Key::Of, _) => vec![of.into()],
                (_, Key::AtLeast, _) => vec![self.rng.random_range(1..=of).into()],
                (_, Key::Locations, _) => vec![(self.log_uniform(1.0, 101.0) as u64).into()],
                (_, Key::Groups, _) => vec![(self.log_uniform(2.0, 21.0) as u64).into()],
                (_, Key::First, _) => [5_u64, 7, 9].map(Setting::from).into(),
                // The lognormal's factors are the normal's, and no other distribution has grids.
                (_, Key::Distribution, _) => vec!["weibull".into(), "normal".into()],
                (_, _, Kind::Word(words)) => words.iter().map(|&word| word.into()).collect(),
                (_, _, Kind::Probability) => vec![rounded(self.rng.random_range(0.5..0.99)).into()],
                _ => return Vec::new(),
            };
            let with = |query: &Query| {
                settings.iter().map(|setting| query.clone().with(key, setting.clone())).collect()
            };
            queries = queries.iter().flat_map::<Vec<Query>, _>(with).collect();
        }
        queries
    }

    /// Values of p. Half are near the share that has failed, where the pivot bends most.
    fn fractions(&mut self, design: &Query) -> [f64; 4] {
        let [n, r] = [Key::N, Key::R].map(|key| design.count(key) as f64);
        let reached = -libm::log1p(-r / (n + 1.0));
        [true, true, false, false].map(|near| {
            let hazard = if near {
                reached * self.log_uniform(0.05, 4.0)
            } else {
                self.log_uniform(1e-7, 8.0)
            };
            rounded(-libm::expm1(-hazard)).min(0.9999)
        })
    }

    /// `(n, r)`: complete, nearly complete, moderately or heavily censored.
    fn sample(&mut self, failures: &Sizes, may_censor: bool) -> (u64, u64) {
        let r = self.size(failures);
        let survivors = match self.rng.random_range(0..4) {
            kind if kind == 0 || !may_censor => 0.0,
            1 => self.log_uniform(1.0, r as f64),
            2 => self.log_uniform(r as f64, 20.0 * r as f64),
            _ => self.log_uniform(r as f64, MOST_UNITS.max(2.0 * r as f64)),
        };
        (r + survivors as u64, r)
    }

    /// A size from a random node up to the next, if the grid interpolates there.
    fn size(&mut self, sizes: &Sizes) -> u64 {
        let node = self.rng.random_range(0..sizes.nodes.len());
        let low = sizes.nodes[node];
        let beyond = MOST_BEYOND.min(4 * low).max(low + 1);
        let size = self.rng.random_range(low..sizes.nodes.get(node + 1).copied().unwrap_or(beyond));
        if sizes.locate(size).is_some() { size } else { low }
    }

    fn log_uniform(&mut self, low: f64, high: f64) -> f64 {
        low * libm::pow(high / low, self.rng.random())
    }
}

fn arguments_of(case: &Case) -> Vec<(Key, Setting)> {
    match *case {
        Case::Prediction { n, r, at_least, of, locations, lower } => vec![
            (Key::N, n.into()),
            (Key::R, r.into()),
            (Key::AtLeast, at_least.into()),
            (Key::Of, of.into()),
            (Key::Locations, locations.into()),
            (Key::Side, if lower { "lower" } else { "upper" }.into()),
        ],
        Case::OrderStatistic { n, ref observed, j, .. } => {
            vec![(Key::N, n.into()), (Key::Observed, observed.clone().into()), (Key::J, j.into())]
        }
    }
}

/// `question` at `level`, if its quantity takes one.
fn at_level(question: &Query, level: f64) -> Query {
    let mut query = question.clone();
    if query.quantity().keys().contains(&Key::Level) {
        query.set(Key::Level, level);
    }
    query
}

/// Four significant digits, so that a query is short to print.
fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
