//! What a grid will cost and how good it will be, from trials of a few of its cells.

use crate::assemble::{self, plane::Plane, plane::slope};
use crate::simulation::{Simulation, Subject};
use crate::spec::Recipe;
use anyhow::Result;
use rayon::prelude::*;
use std::time::Instant;
use weibull_lookup::internal::Levels;
use weibull_numerics::normal;

/// Cells that are timed, and the nominal nanoseconds that each is given.
const TRIALS: usize = 8;
const TRIAL_COST: f64 = 4e7;

/// The most quantiles that the trial of a plane solves for.
const TRIAL_QUANTILES: usize = 1500;

/// The normal score of the level 0.95.
const SCORE: f64 = 1.645;

/// The bytes of the program and its unsaved work, and those that merging holds for a byte of grid.
const BASE_MEMORY: f64 = 2e7;
const MEMORY_FOR_A_BYTE: f64 = 11.0;

pub struct Forecast {
    /// Seconds of one core.
    pub simulating: f64,
    pub merging: f64,
    pub work_bytes: f64,
    pub memory: f64,
    /// Stated tail errors at level 0.95: from simulation, and from interpolation in p and level.
    pub noise: f64,
    pub coarseness: f64,
}

impl Forecast {
    /// The trials share rayon's threads, as a run's blocks do.
    pub fn new(recipe: &Recipe) -> Result<Self> {
        let (simulations, levels) = (&recipe.simulations, &recipe.header.levels);
        let schedules: Vec<_> = simulations.iter().map(|one| one.cell().schedule()).collect();
        let (nominal, chosen) = spread(schedules.iter().map(|schedule| schedule.cost()).collect());
        let timed =
            chosen.par_iter().with_max_len(1).map(|&i| simulations[i].cell().time(TRIAL_COST));
        let timed = timed.collect::<Result<Vec<(f64, usize)>>>()?;
        let part = mean(timed.iter().map(|timing| timing.1 as f64));

        let (work, chosen) =
            spread(simulations.iter().map(|one| assemble::cost(&one.subject, levels)).collect());
        let trials: Vec<_> = chosen.iter().map(|&i| Trial::simulate(&simulations[i])).collect();
        let solved =
            trials.par_iter().with_max_len(1).enumerate().map(|(i, trial)| trial.solve(levels, i));
        let solved: Vec<[f64; 3]> = solved.collect();
        let [pace, noise, coarseness] = [0, 1, 2].map(|k| mean(solved.iter().map(|one| one[k])));

        let failures = simulations.iter().map(|one| one.subject.held_failures()).max().unwrap_or(0);
        let each_thread = 128.0 * failures as f64 + 32.0 * part;
        Ok(Self {
            simulating: nominal * mean(timed.iter().map(|timing| timing.0)),
            merging: work * pace,
            work_bytes: part
                * schedules.iter().map(|schedule| schedule.blocks() as f64).sum::<f64>(),
            memory: BASE_MEMORY
                + MEMORY_FOR_A_BYTE * recipe.bytes as f64
                + rayon::current_num_threads() as f64 * each_thread,
            noise,
            coarseness,
        })
    }
}

/// The sum of `costs`, and the items that stand at even steps through it.
fn spread(mut costs: Vec<f64>) -> (f64, Vec<usize>) {
    (1..costs.len()).for_each(|i| costs[i] += costs[i - 1]);
    let total = costs[costs.len() - 1];
    let at = |k| costs.partition_point(|&sum| sum < total * (k as f64 + 0.5) / TRIALS as f64);
    (total, (0..TRIALS).map(at).collect())
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    values.sum::<f64>() / TRIALS as f64
}

/// A cell with fewer replicates, and one plan at most.
struct Trial {
    subject: Subject,
    outcome: crate::simulation::Outcome,
    /// The cell's own noise over the trial's.
    shrinkage: f64,
}

impl Trial {
    fn simulate(simulation: &Simulation) -> Self {
        let share = (TRIAL_COST / simulation.cell().schedule().cost()).min(1.0);
        let replicates = ((share * simulation.replicates as f64) as u64).max(128);
        let mut subject = simulation.subject.clone();
        if let Subject::Predictions { plans, .. } = &mut subject {
            plans.truncate(1);
        }
        let shrinkage = (replicates as f64 / simulation.replicates as f64).sqrt();
        Self { subject, outcome: simulation.trial(replicates), shrinkage }
    }

    /// Seconds for a unit of [`assemble::cost`], and the two errors. `turn` picks a plane's angles.
    fn solve(&self, levels: &Levels, turn: usize) -> [f64; 3] {
        // Seven neighbouring levels of the grid would be no axis, so a curve takes a coarser one.
        let is_plane = matches!(self.subject, Subject::Plane { .. } | Subject::Regression { .. });
        let tried =
            if is_plane { *levels } else { Levels { count: 13, tail: levels.tail.max(0.01) } };
        let (began, mut cost) = (Instant::now(), assemble::cost(&self.subject, &tried));
        let (values, noise, coarseness) = if let Subject::Plane { angles, .. } = self.subject {
            let rows = (TRIAL_QUANTILES / levels.count).clamp(7, angles);
            let first = (angles - rows) * turn / (TRIALS - 1);
            cost *= rows as f64 / angles as f64;
            let plane = Plane::solve(&self.subject, &self.outcome, levels, first..first + rows);
            (plane.stored, plane.noise, plane.coarseness)
        } else if is_plane {
            let plane = assemble::regression_plane(&self.subject, &self.outcome, levels);
            (plane.stored, plane.noise, plane.coarseness)
        } else {
            let curve = assemble::curves(&self.subject, &self.outcome, &tried).swap_remove(0);
            // A straight line's error goes as the square of its step.
            let step = |levels: &Levels| levels.reach() / (levels.count - 1) as f64;
            let finer = (step(levels) / step(&tried)).powi(2);
            let coarseness = curve.coarseness().iter().map(|error| error * finer).collect();
            (curve.values, curve.noise, coarseness)
        };
        let pace = began.elapsed().as_secs_f64() / cost;

        let scores: Vec<f64> = tried.scores().collect();
        let j = scores.partition_point(|&score| score < SCORE).min(scores.len() - 1);
        let in_tail = |errors: &[f64]| {
            let rows = values.chunks(scores.len()).zip(errors.chunks(scores.len()));
            let shifts: Vec<f64> =
                rows.map(|(row, errors)| errors[j] / slope(row, &scores, j)).collect();
            shifts.iter().sum::<f64>() / shifts.len() as f64 * normal::density(scores[j])
                / normal::cdf(-scores[j])
        };
        [pace, self.shrinkage * in_tail(&noise), in_tail(&coarseness)]
    }
}
