//! From simulated distributions to a grid's values and their errors.

mod compress;
mod curves;
mod interpolation;
pub mod plane;
mod regression;
mod smoothing;
mod statistics;
mod tolerance;

pub use compress::compress;
pub use regression::plane as regression_plane;

use crate::simulation::{Outcome, Simulation, Subject};
use crate::spec::Recipe;
use crate::work::{Progress, Store};
use anyhow::{Context, Result};
use curves::Curve;
use plane::Plane;
use rayon::prelude::*;
use weibull_lookup::internal::{Family, Grid, Layout, Levels};

/// Makes a grid from finished work. `progress` advances by the grid's [`cost`].
pub fn grid(recipe: &Recipe, store: &Store<'_>, progress: &Progress) -> Result<Grid> {
    let levels = &recipe.header.levels;
    let values = match recipe.layout() {
        &Layout::Tolerance { ref failures, censoring, angles }
        | &Layout::NormalTolerance { ref failures, censoring, angles } => {
            let planes = each_cell(recipe, store, progress, |subject, outcome| {
                Plane::solve(subject, outcome, levels, 0..angles)
            })?;
            tolerance::values(failures, censoring, angles, levels, &planes)
        }
        &Layout::RankRegression { ref failures, censoring, angles, .. } => {
            let counted = each_cell(recipe, store, progress, |subject, outcome| {
                regression::counted(subject, outcome, levels)
            })?;
            let planes = regression::planes(&counted, failures, censoring, levels);
            tolerance::values(failures, censoring, angles, levels, &planes)
        }
        layout => {
            let solve = |subject: &_, outcome: &_| curves(subject, outcome, levels);
            let cells = each_cell(recipe, store, progress, solve)?;
            match layout {
                Layout::Fit { sizes } => curves::fit_values(sizes, cells),
                &Layout::Statistics { family, ref failures, censoring, .. } => {
                    let family = Family::ALL[usize::from(family)];
                    statistics::values(family, failures, censoring, levels, &cells)
                }
                _ => curves::case_values(cells.as_slice()),
            }
        }
    };
    let values: Vec<f32> = values.iter().map(|&value| value as f32).collect();
    Grid::new(&recipe.header, &values)
        .with_context(|| format!("cannot make grid `{}`", recipe.name))
}

/// The curves of a cell that is not a plane.
pub fn curves(subject: &Subject, outcome: &Outcome, levels: &Levels) -> Vec<Curve> {
    match (subject, outcome) {
        (_, Outcome::Plain(all)) => all.iter().map(|one| Curve::counted(one, levels)).collect(),
        (Subject::Predictions { plans, .. }, Outcome::Conditional(batches)) => {
            plans.par_iter().map(|&plan| Curve::predicted(batches, plan, levels)).collect()
        }
        _ => Vec::new(),
    }
}

/// Roughly the work of assembling a cell, in units of one quantile of a conditional distribution.
pub fn cost(subject: &Subject, levels: &Levels) -> f64 {
    levels.count as f64
        * match subject {
            // The widest distributions have the most nodes, and the steepest integrands.
            &Subject::Plane { r, angles, plain: false, .. } => {
                angles as f64 * (1.0 + 10.0 / r as f64)
            }
            Subject::Predictions { plans, plain: false, .. } => 150.0 * plans.len() as f64,
            &Subject::Regression { angles, .. } => angles as f64,
            _ => 1.0,
        }
}

fn each_cell<T: Send>(
    recipe: &Recipe,
    store: &Store<'_>,
    progress: &Progress,
    solve: impl Fn(&Subject, &Outcome) -> T + Sync,
) -> Result<Vec<T>> {
    let cell = |simulation: &Simulation| {
        let solved = solve(&simulation.subject, &simulation.outcome(store)?);
        progress.advance(cost(&simulation.subject, &recipe.header.levels));
        Ok(solved)
    };
    recipe.simulations.par_iter().with_max_len(1).map(cell).collect()
}
