//! Standard samples at a design, in which units are withdrawn only at failures.

use super::distances;
use super::effort::{Effort, Replicates};
use super::model::Model;
use super::newton::Search;
use super::terms::{self, Group, Point};
use crate::{Censoring, Error};
use weibull_engine::lanes::Lanes;
use weibull_engine::{Block, Isa, Kernel, Stream};

/// Expansions in a typical search.
const STEPS: f64 = 6.0;

/// Failures at one residual, and the units that leave before the next.
#[derive(Debug, Clone, Copy)]
pub(super) struct Step {
    pub at: f64,
    pub failed: f64,
    pub withdrawn: f64,
}

/// Right-censored points as steps. A unit censored before the first failure is in none.
pub(super) fn steps<'a>(points: impl IntoIterator<Item = &'a Point<f64>>) -> Vec<Step> {
    let mut points: Vec<_> = points.into_iter().collect();
    points.sort_by(|one, other| {
        one.at.total_cmp(&other.at).then(other.failed.total_cmp(&one.failed))
    });
    let mut steps: Vec<Step> = Vec::new();
    for &Point { at, units, failed } in points {
        if failed > 0.0 {
            steps.push(Step { at, failed, withdrawn: 0.0 });
        } else if let Some(last) = steps.last_mut() {
            last.withdrawn += units;
        }
    }
    steps
}

/// What is kept from each simulated sample.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Record {
    /// `u`, then `z`.
    Estimates,
    /// The three statistics of the tests of fit.
    Distances,
    /// Twice the log-likelihood that is gained by giving each cell its own shape and scale.
    SeparateFits,
}

/// For each cell, its row and the units that leave at each failure.
#[derive(Debug, Clone)]
pub(crate) struct Plan(Vec<Group<Lanes>>);

/// A cell that follows `steps`, scaled down if they have more than `most` failures.
fn cell(row: Vec<f64>, steps: &[Step], most: f64) -> Group<Lanes> {
    let failures: f64 = steps.iter().map(|step| step.failed).sum();
    let kept = failures.min(most);
    let mut points = vec![Point { at: Lanes::ZERO, units: 1.0, failed: 1.0 }; kept as usize];
    let mut so_far = 0.0;
    for step in steps {
        so_far += step.failed;
        let place = ((so_far * kept / failures).round() as usize).clamp(1, points.len());
        points[place - 1].units += step.withdrawn * (kept / failures);
    }
    Group { row, points, windows: Vec::new() }
}

impl Plan {
    /// The design of `model`, with at most `most` failures in a cell.
    ///
    /// It is the data's own plan if they have pivots and no cell is scaled down. Otherwise a unit
    /// leaves at the failure before it did, and a cell with unseen failures is taken as type II.
    pub fn of(model: &Model, most: u64) -> Self {
        let cells = model.groups.iter().zip(&model.cells).map(|(group, data)| {
            let counts = data.sample.counts();
            let mut steps = if group.windows.is_empty() {
                steps(&group.points)
            } else {
                let (failed, withdrawn) = (super::located(counts), counts.right_censored);
                vec![Step { at: 0.0, failed: failed as f64, withdrawn: withdrawn as f64 }]
            };
            // The time at which a test stopped says as much about the shape as one more failure.
            let timed = matches!(data.sample.censoring(), Censoring::TypeI | Censoring::Multiple);
            if let Some(last) = steps.last_mut().filter(|last| timed && last.withdrawn >= 1.0) {
                (last.failed, last.withdrawn) = (last.failed + 1.0, last.withdrawn - 1.0);
            }
            cell(group.row.clone(), &steps, most as f64)
        });
        Self(cells.collect())
    }

    /// One sample with no covariates that follows `steps`, with at most `most` failures.
    pub(super) fn of_steps(steps: &[Step], most: u64) -> Self {
        Self(vec![cell(vec![1.0], steps, most as f64)])
    }

    /// Nominal nanoseconds to draw and fit a sample.
    pub fn cost(failures: u64, cells: usize, parameters: usize) -> f64 {
        4.0 * failures as f64 + STEPS * terms::cost(failures as f64, cells, parameters, true)
    }

    /// The units in all cells.
    pub(super) fn units(&self) -> f64 {
        self.0.iter().flat_map(|group| &group.points).map(|point| point.units).sum()
    }

    /// Draws and fits samples: `usual` of them, unless `effort` or their cost says otherwise.
    pub fn simulate(
        &self,
        record: Record,
        effort: Effort,
        usual: u64,
    ) -> Result<Replicates, Error> {
        let failures = self.0.iter().map(|group| group.points.len() as u64).sum();
        let parameters = self.0[0].row.len() + 1;
        let (purpose, more, width) = match record {
            Record::Estimates => (*b"regress.", 0.0, parameters),
            Record::Distances => (*b"residual", distances::cost(failures), 3),
            Record::SeparateFits => (*b"separate", Self::cost(failures, self.0.len(), 2), 1),
        };
        let cost = Self::cost(failures, self.0.len(), parameters) + more;
        let work = |block, stream: &mut Stream, part: &mut Replicates| {
            self.run(record, block, stream, part, Isa::best());
        };
        effort.run(effort.count(usual, cost, width)?, purpose, work).trusted()
    }

    fn run(
        &self,
        record: Record,
        block: Block,
        stream: &mut Stream,
        part: &mut Replicates,
        isa: Isa,
    ) {
        let mut groups = self.0.clone();
        let last = groups[0].row.len();
        let (mut search, mut single) = (Search::new(last + 1), Search::new(2));
        let mut sorted = Vec::new();
        for live in block.passes() {
            isa.run(Draw(&mut groups, stream));
            let value = search.maximize(&groups, isa);
            // Zero, or NaN in the lanes that did not converge.
            let mark = value * 0.0;
            match record {
                Record::Estimates => {
                    // The search's `z` is the estimated shape, and its `u` is `-ζ* / b*`.
                    let spread = search.point[last].recip() + mark;
                    search.point.iter_mut().for_each(|u| *u = -*u * spread);
                    search.point[last] = spread;
                    part.push(&search.point, live);
                }
                Record::Distances => {
                    let found = distances::of_fit(&groups, &search.point, &mut sorted, isa);
                    part.push(&found.map(|distance| distance + mark), live);
                }
                Record::SeparateFits => {
                    let mut gain = -value;
                    for group in &mut groups {
                        let row = std::mem::replace(&mut group.row, vec![1.0]);
                        gain += single.maximize(std::slice::from_ref(group), isa);
                        group.row = row;
                    }
                    part.push(&[gain * 2.0], live);
                }
            }
        }
    }
}

/// Fills in the log times. The spacings between failures are independent, so nothing is sorted.
struct Draw<'a>(&'a mut [Group<Lanes>], &'a mut Stream);

impl Kernel for Draw<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        for group in self.0 {
            let mut running: f64 = group.points.iter().map(|point| point.units).sum();
            let mut time = Lanes::ZERO;
            for point in &mut group.points {
                time = self.1.uniform().ln().mul_add(-1.0 / running, time);
                running -= point.units;
                point.at = time.ln();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_gives_the_same_bits() {
        let steps = [Step { at: 0.0, failed: 3.0, withdrawn: 2.0 }];
        let plan = Plan([-1.0, 0.0, 2.0].map(|x| cell(vec![1.0, x], &steps, 3.0)).into());
        for record in [Record::Estimates, Record::Distances, Record::SeparateFits] {
            let results: Vec<Vec<f64>> = Isa::available()
                .map(|isa| {
                    let (mut stream, mut part) =
                        (Stream::new(1, [0; 8], 0, 0), Replicates::default());
                    plan.run(
                        record,
                        Block { index: 0, replicates: 100 },
                        &mut stream,
                        &mut part,
                        isa,
                    );
                    assert_eq!(part.rows().len(), 100);
                    part.rows().flatten().copied().collect()
                })
                .collect();
            assert!(results.iter().all(|result| *result == results[0]));
        }
    }
}
