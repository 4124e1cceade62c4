//! The simulation behind one cell of a grid.

use crate::work::{Cell, Store};
use anyhow::Result;
use weibull_engine::Job;
use weibull_engine::conditional::{Batched, Conditional};
use weibull_engine::plain::{Histogram, Ladder, Pivots, Plain, Ranks, Regression, Rung};
use weibull_lookup::Plan;
use weibull_lookup::internal::{Family, Frame};
use weibull_numerics::Future;
use weibull_numerics::standard::{ExtremeValue, Standard};

/// What a cell is about.
#[derive(Debug, Clone)]
pub enum Subject {
    /// The tolerance pivot of one design, at `angles` nodes in p.
    Plane { standard: &'static dyn Standard, n: f64, r: u64, angles: usize, plain: bool },
    /// Plans for one design. Plain simulation takes one at a time.
    Predictions { n: u64, r: u64, plans: Vec<Plan>, plain: bool },
    /// The three tests of fit.
    Fit { n: u64 },
    /// The five pivots of a later failure.
    Later { n: u64, observed: Vec<u64>, j: u64 },
    /// The tolerance pivot of rank regression, at `angles` nodes in p.
    Regression { n: f64, r: u64, angles: usize, on_y: bool },
    /// One of the simulations of a family of statistics.
    Statistics { family: Family, n: f64, r: u64, part: usize },
}

/// The engine's job for a subject, before its costly preparation.
#[derive(Clone)]
enum Engine {
    Conditional { standard: &'static dyn Standard, n: f64, r: u64 },
    Plain(Pivots),
    Ladder { n: f64, r: u64, angles: usize, regression: Regression },
}

/// A simulated distribution, or one for each statistic.
pub enum Outcome {
    Conditional(Batched),
    Plain(Vec<Histogram>),
    /// The rungs of each angle, and the samples that were counted.
    Ladders(Vec<Vec<Rung>>, u64),
}

impl Subject {
    /// The observations in a sample.
    pub fn failures(&self) -> u64 {
        match *self {
            Self::Plane { r, .. }
            | Self::Predictions { r, .. }
            | Self::Regression { r, .. }
            | Self::Statistics { r, .. } => r,
            Self::Fit { n } => n,
            Self::Later { j, .. } => j,
        }
    }

    /// About how many of them a thread holds in memory.
    pub fn held_failures(&self) -> u64 {
        match *self {
            Self::Statistics { family, r, .. } => family.drawn_failures(r),
            _ => self.failures(),
        }
    }

    /// Whether the fewest replicates give its distribution exactly.
    pub fn is_exact(&self) -> bool {
        match *self {
            Self::Plane { standard, n, r, plain: false, .. } => {
                Conditional::is_exact(standard, n, r)
            }
            Self::Predictions { n, r, plain: false, .. } => {
                Conditional::is_exact(&ExtremeValue, n as f64, r)
            }
            _ => false,
        }
    }

    /// The job, and its name in work files. One conditional distribution serves every p, level and plan.
    fn engine(&self) -> (String, Engine) {
        let named = |standard: &dyn Standard, name: String| match standard.is_extreme_value() {
            true => name,
            false => format!("{} {name}", standard.name()),
        };
        let conditional = |standard, n: f64, r| {
            let name = named(standard, format!("conditional n={n} r={r}"));
            (name, Engine::Conditional { standard, n, r })
        };
        match *self {
            Self::Plane { standard, n, r, plain: false, .. } => conditional(standard, n, r),
            Self::Predictions { n, r, plain: false, .. } => conditional(&ExtremeValue, n as f64, r),
            Self::Plane { standard, n, r, angles, .. } => {
                let frame = Frame::under(standard, n, r as f64);
                let coefficients = (0..angles).map(|i| frame.at_node(i, angles).1).collect();
                let name = format!("tolerance n={n} r={r} p_nodes={angles}");
                (
                    named(standard, name),
                    Engine::Plain(Pivots::linear(n, r, coefficients).under(standard)),
                )
            }
            Self::Predictions { n, r, ref plans, .. } => {
                let plan = plans[0];
                let (l, m, sites) = (plan.at_least(), plan.of(), plan.locations());
                let lower = plan.is_for_lower_limit();
                let name = format!("prediction n={n} r={r} plan={l},{m},{sites} lower={lower}");
                let future = Future::new(l, m, sites, lower);
                (name, Engine::Plain(Pivots::prediction(n as f64, r, &future)))
            }
            Self::Fit { n } => (format!("fit n={n}"), Engine::Plain(Pivots::fit(n, n))),
            Self::Later { n, ref observed, j } => {
                let name =
                    format!("later n={n} observed={} j={j}", crate::console::ranges(observed));
                (name, Engine::Plain(Pivots::later(Ranks::new(n, observed), j)))
            }
            Self::Regression { n, r, angles, on_y } => {
                let regression = if on_y { Regression::OnY } else { Regression::OnX };
                let name = format!("rank-regression n={n} r={r} p_nodes={angles}");
                (name, Engine::Ladder { n, r, angles, regression })
            }
            Self::Statistics { family, n, r, part } => {
                (family.cell_name(n, r, part), Engine::Plain(family.pivots(n, r, part)))
            }
        }
    }
}

#[derive(Debug, Clone)]
pub struct Simulation {
    pub subject: Subject,
    seed: u64,
    pub replicates: u64,
}

impl Simulation {
    pub fn new(subject: Subject, seed: u64, replicates: u64) -> Self {
        Self { subject, seed, replicates }
    }

    pub fn cell(&self) -> Cell {
        let ((name, engine), seed, replicates) =
            (self.subject.engine(), self.seed, self.replicates);
        match engine {
            Engine::Conditional { standard, n, r } => {
                let job = move || Conditional::under(standard, n, r, seed);
                Cell::new(name, Conditional::cost_under(standard, r), replicates, job)
            }
            Engine::Plain(pivots) => {
                Cell::new(name, pivots.cost(), replicates, move || Plain::new(pivots.clone(), seed))
            }
            Engine::Ladder { n, r, angles, .. } => {
                let job = move || ladder(n, r, angles, seed);
                Cell::new(name, Ladder::cost_for(n, r, angles), replicates, job)
            }
        }
    }

    /// The result of the blocks in `store`.
    pub fn outcome(&self, store: &Store<'_>) -> Result<Outcome> {
        let cell = self.cell();
        Ok(match self.subject.engine().1 {
            Engine::Conditional { standard, n, r } => {
                let job = Conditional::under(standard, n, r, self.seed);
                Outcome::Conditional(
                    job.distributions(&store.total(&cell, &job, |part| job.accepts(part))?),
                )
            }
            Engine::Plain(pivots) => {
                let job = Plain::new(pivots, self.seed);
                Outcome::Plain(job.histograms(&store.total(&cell, &job, |part| job.accepts(part))?))
            }
            Engine::Ladder { n, r, angles, regression } => {
                let job = ladder(n, r, angles, self.seed);
                let total = store.total(&cell, &job, |part| job.accepts(part))?;
                Outcome::Ladders(job.rungs(&total, regression), self.replicates)
            }
        })
    }

    /// The result of `replicates` that are simulated now.
    pub fn trial(&self, replicates: u64) -> Outcome {
        match self.subject.engine().1 {
            Engine::Conditional { standard, n, r } => Outcome::Conditional(
                Conditional::under(standard, n, r, self.seed).solve(replicates),
            ),
            Engine::Plain(pivots) => {
                Outcome::Plain(Plain::new(pivots, self.seed).solve(replicates))
            }
            Engine::Ladder { n, r, angles, regression } => {
                let job = ladder(n, r, angles, self.seed);
                Outcome::Ladders(job.rungs(&job.simulate(replicates), regression), replicates)
            }
        }
    }
}

/// The job that counts the pivot `v` of [`Frame::at_node`] at each angle.
fn ladder(n: f64, r: u64, angles: usize, seed: u64) -> Ladder {
    let frame = Frame::new(n, r as f64);
    let direction = |i| {
        let [a, c] = frame.at_node(i, angles).1;
        [a, c + a * frame.centre]
    };
    Ladder::new(n, r, frame.centre, &(0..angles).map(direction).collect::<Vec<_>>(), seed)
}
