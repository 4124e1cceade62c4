//! Standard samples under a progressive censoring scheme: units are withdrawn only at failures.

use super::effort::{Passes, Rows, Settings};
use crate::model::distances::{Step, steps};
use crate::model::expansion::Size;
use crate::model::likelihood::{Point, Terms};
use crate::model::{basis::Row, distances, fit::Model, newton::Search};
use crate::{Censoring, Error};
use weibull_engine::lanes::Lanes;
use weibull_engine::{Isa, Kernel, Stream};
use weibull_numerics::standard::ExtremeValue;

/// Expansions in a typical search.
const STEPS: f64 = 6.0;

/// One sample with no covariates.
const SINGLE: Size = Size { cells: 1, parameters: 2, levels: 1 };

/// The error that a search may leave, in standard errors.
const ERROR: f64 = 1e-6;

/// What is kept from each simulated sample.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Keep {
    /// `u`, then `z`.
    Estimates,
    /// The three statistics of the tests of fit.
    Distances,
    /// Twice the log-likelihood that is gained by giving each cell its own shape and scale, and
    /// the largest of those shapes over the smallest.
    SeparateFits,
}

/// For each cell, its row and the units that leave at each failure.
#[derive(Debug, Clone)]
pub(crate) struct Scheme(Vec<Terms<Lanes>>, Size);

/// A cell that follows `steps`, scaled down if they have more than `most` failures.
fn cell(row: Row, steps: &[Step], most: f64) -> Terms<Lanes> {
    let failures: f64 = steps.iter().map(|step| step.failed).sum();
    let kept = failures.min(most);
    let mut points = vec![Point { at: Lanes::ZERO, units: 1.0, failed: 1.0 }; kept as usize];
    let mut so_far = 0.0;
    for step in steps {
        so_far += step.failed;
        let place = ((so_far * kept / failures).round() as usize).clamp(1, points.len());
        points[place - 1].units += step.withdrawn * (kept / failures);
    }
    Terms { standard: &ExtremeValue, row, points, intervals: Vec::new() }
}

impl Scheme {
    /// The design of `model`, with at most `most` failures in a cell.
    ///
    /// It is the data's own scheme if they have pivots and no cell is scaled down. Otherwise a unit
    /// leaves at the failure before it did, and a cell with unseen failures or late entry is taken as
    /// type II.
    pub fn of(model: &Model, most: u64) -> Self {
        let cells = model.terms.iter().zip(&model.cells).map(|(terms, data)| {
            let counts = data.counts;
            let mut steps = if terms.intervals.is_empty() && counts.late_entries == 0 {
                steps(&terms.points)
            } else {
                let (failed, withdrawn) = (counts.located(), counts.right_censored);
                vec![Step { at: 0.0, failed: failed as f64, withdrawn: withdrawn as f64 }]
            };
            // The time at which a test stopped says as much about the shape as one more failure.
            let timed = matches!(data.censoring, Censoring::TypeI | Censoring::Multiple);
            if let Some(last) = steps.last_mut().filter(|last| timed && last.withdrawn >= 1.0) {
                (last.failed, last.withdrawn) = (last.failed + 1.0, last.withdrawn - 1.0);
            }
            cell(terms.row.clone(), &steps, most as f64)
        });
        Self(cells.collect(), model.size())
    }

    /// One sample with no covariates that follows `steps`, with at most `most` failures.
    pub fn of_steps(steps: &[Step], most: u64) -> Self {
        Self(vec![cell(vec![(0, 1.0)], steps, most as f64)], SINGLE)
    }

    /// Nominal nanoseconds to draw and fit a sample.
    pub fn cost(failures: u64, size: Size) -> f64 {
        4.0 * failures as f64 + STEPS * size.cost(failures as f64, true)
    }

    /// The units in all cells.
    pub fn units(&self) -> f64 {
        self.0.iter().flat_map(|cell| &cell.points).map(|point| point.units).sum()
    }

    /// Draws and fits samples: `usual` of them, unless `settings` or their cost says otherwise.
    pub fn simulate(&self, keep: Keep, settings: &Settings, usual: u64) -> Result<Rows, Error> {
        let failures: u64 = self.0.iter().map(|cell| cell.points.len() as u64).sum();
        let apart = Size { cells: self.0.len(), ..SINGLE };
        let sorting = failures as f64 * (5.0 + 0.2 * f64::from(failures.ilog2().pow(2)));
        let (purpose, more, width) = match keep {
            Keep::Estimates => ((*b"regress.", "simulating the estimates"), 0.0, self.1.parameters),
            Keep::Distances => ((*b"residual", "simulating the tests of fit"), sorting, 3),
            Keep::SeparateFits => {
                ((*b"separate", "simulating the test of shapes"), Self::cost(failures, apart), 2)
            }
        };
        let cost = Self::cost(failures, self.1) + more;
        let work = |passes: Passes, stream: &mut Stream, part: &mut Rows| {
            Isa::best().run(Work(self, keep, passes, stream, part));
        };
        settings.run(settings.effort.count(usual, cost, width)?, purpose, work)?.trusted()
    }
}

/// Draws and fits one block of samples.
struct Work<'a>(&'a Scheme, Keep, Passes<'a>, &'a mut Stream, &'a mut Rows);

impl Kernel for Work<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        let Self(scheme, keep, passes, stream, part) = self;
        let (mut cells, last) = (scheme.0.clone(), scheme.1.parameters - 1);
        let (mut search, mut single) = (Search::new(scheme.1.levels, last + 1), Search::new(1, 2));
        let (mut sorted, mut intercept) = (Vec::new(), vec![(0, 1.0)]);
        for live in passes {
            // The spacings between failures are independent, so nothing is sorted.
            for cell in &mut cells {
                let mut running: f64 = cell.points.iter().map(|point| point.units).sum();
                let mut time = Lanes::ZERO;
                for point in &mut cell.points {
                    time = stream.uniform().ln().mul_add(-1.0 / running, time);
                    (point.at, running) = (time.ln(), running - point.units);
                }
            }
            let value = search.maximize(&cells, ERROR);
            // Zero, or NaN in the lanes that did not converge.
            let mark = value * 0.0;
            match keep {
                Keep::Estimates => {
                    // The search's `z` is the estimated shape, and its `u` is `-ζ* / b*`.
                    let spread = search.point[last].recip() + mark;
                    search.point.iter_mut().for_each(|u| *u = -*u * spread);
                    search.point[last] = spread;
                    part.push(&search.point, live);
                }
                Keep::Distances => {
                    let [ks, cvm, ad] = distances::of_fit(&cells, &search.point, &mut sorted);
                    part.push(&[ks + mark, cvm, ad], live);
                }
                Keep::SeparateFits => {
                    let (mut gain, mut least, mut most) =
                        (-value, <Lanes>::from(f64::MAX), <Lanes>::ZERO);
                    for cell in &mut cells {
                        std::mem::swap(&mut cell.row, &mut intercept);
                        gain += single.maximize(std::slice::from_ref(cell), ERROR);
                        (least, most) = (least.min(single.point[1]), most.max(single.point[1]));
                        std::mem::swap(&mut cell.row, &mut intercept);
                    }
                    part.push(&[gain * 2.0, most / least], live);
                }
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
        let scheme = Scheme(
            [-1.0, 0.0, 2.0].map(|x| cell(vec![(0, 1.0), (1, x)], &steps, 3.0)).into(),
            Size { cells: 3, parameters: 3, levels: 1 },
        );
        for keep in [Keep::Estimates, Keep::Distances, Keep::SeparateFits] {
            let results = Isa::available().map(|isa| {
                let (mut stream, mut part) = (Stream::new(1, [0; 8], 0, 0), Rows::default());
                let mut passes = weibull_engine::Block { index: 0, replicates: 100 }.passes();
                isa.run(Work(&scheme, keep, &mut passes, &mut stream, &mut part));
                assert_eq!(part.rows().len(), 100);
                part.rows().flatten().copied().collect()
            });
            let results: Vec<Vec<f64>> = results.collect();
            assert!(results.iter().all(|result| *result == results[0]));
        }
    }
}
