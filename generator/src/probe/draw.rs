//! Random queries that a grid should cover, on and between its nodes.

use super::{Probe, Question};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_lookup::internal::{Case, Grid, Layout, Sizes};
use weibull_lookup::{FitTest, Plan, Spread};
use weibull_numerics::normal;

const SPREADS: [Spread; 5] = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];

/// Levels asked of each question.
const LEVELS: usize = 4;

/// The largest n that is drawn, and the largest size beyond an axis's last finite node.
const MOST_UNITS: f64 = 1e9;
const MOST_BEYOND: u64 = 100_000;

pub struct Draw<'a> {
    grid: &'a Grid,
    rng: ChaCha8Rng,
}

impl<'a> Draw<'a> {
    pub fn new(grid: &'a Grid, seed: u64) -> Self {
        Self { grid, rng: ChaCha8Rng::seed_from_u64(seed) }
    }

    /// Queries that share one design, those of one question together.
    pub fn design(&mut self) -> Vec<Probe> {
        let (n, r, questions) = match &self.grid.header().layout {
            Layout::Tolerance { failures, censoring, .. } => {
                let [(n, r), (n2, r2)] = [(); 2].map(|()| self.sample(failures, *censoring > 1));
                (n, r, self.pivots(n, r, Question::ShapeRatio { n: n2, r: r2 }))
            }
            Layout::Fit { sizes } => {
                let n = self.size(sizes);
                (n, n, [FitTest::Ks, FitTest::Cvm, FitTest::Ad].map(Question::Fit).into())
            }
            Layout::Cases(cases) => match &cases[self.rng.random_range(0..cases.len())] {
                case @ &Case::Prediction { n, r, .. } => {
                    (n, r, case.plan().map(Question::Prediction).into_iter().collect())
                }
                &Case::OrderStatistic { n, ref observed, j, .. } => {
                    let later = |spread| Question::Later { observed: observed.clone(), j, spread };
                    (n, n, SPREADS.map(later).into())
                }
            },
        };
        let (reach, mut probes) = (self.grid.header().levels.reach(), Vec::new());
        for question in questions {
            if question == Question::Unbiasing {
                probes.push(Probe { n, r, question, level: 0.5 });
                continue;
            }
            for _ in 0..LEVELS {
                let score = self.rng.random_range(-reach..reach);
                let tail = rounded(normal::cdf(-score.abs()));
                let level = if score > 0.0 { 1.0 - tail } else { tail };
                probes.push(Probe { n, r, question: question.clone(), level });
            }
        }
        probes
    }

    fn pivots(&mut self, n: u64, r: u64, shape_ratio: Question) -> Vec<Question> {
        let mut questions = vec![Question::Shape, Question::Scale, shape_ratio];
        // The pivot bends most where p is near the share that has failed.
        let hazard = -libm::log1p(-(r as f64) / (n as f64 + 1.0));
        for near in [true, true, false, false] {
            let [p, failed] = [(); 2].map(|()| {
                let hazard = if near {
                    hazard * self.log_uniform(0.05, 4.0)
                } else {
                    self.log_uniform(1e-7, 8.0)
                };
                rounded(-libm::expm1(-hazard)).min(0.9999)
            });
            questions.extend([
                Question::Tolerance { p },
                Question::Reliability { estimate: 1.0 - failed },
            ]);
        }
        let of = self.rng.random_range(1..=6);
        let plan =
            Plan::new(self.rng.random_range(1..=of), of, self.log_uniform(1.0, 101.0) as u64);
        questions.extend(plan.map(Question::Prediction));
        questions.extend((r > 2).then_some(Question::Unbiasing));
        questions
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

/// Four significant digits, so that a query is short to print.
fn rounded(value: f64) -> f64 {
    format!("{value:.3e}").parse().unwrap_or(value)
}
