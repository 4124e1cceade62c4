//! Standard samples under a progressive censoring scheme: units are withdrawn only at failures.

use super::effort::{Passes, Rows, Settings};
use crate::model::distances::{Step, steps};
use crate::model::expansion::Size;
use crate::model::fit::{Cell, Model};
use crate::model::likelihood::{Point, Terms};
use crate::model::{basis::Row, distances, guard, newton::Search};
use crate::{Censoring, Distribution, Error};
use weibull_engine::lanes::Lanes;
use weibull_engine::{Isa, Kernel, Stream};
use weibull_numerics::standard::Standard;

/// Expansions in a typical search.
const STEPS: f64 = 6.0;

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
    /// Twice the log-likelihood that is gained by giving each cell its own scale.
    SeparateScales,
}

/// A design to draw samples at.
#[derive(Debug, Clone)]
pub(crate) struct Scheme {
    /// For each cell, its row and the units that leave at each failure.
    cells: Vec<Terms<Lanes>>,
    size: Size,
}

/// The progressive scheme that is most like a cell's censoring. A unit leaves at the failure before it
/// did, and a cell with unseen failures or late entry is taken as type II, with at least one failure.
fn stand_in(cell: &Cell, terms: &Terms<f64>) -> Vec<Step> {
    let counts = cell.counts;
    if !terms.intervals.is_empty() || counts.late_entries > 0 || counts.failures == 0 {
        let failed = if counts.located() < 2 { counts.failed().max(1) } else { counts.located() };
        let withdrawn = counts.right_censored.min(counts.n - failed);
        return vec![Step { at: 0.0, failed: failed as f64, withdrawn: withdrawn as f64 }];
    }
    let mut steps = steps(&terms.points);
    // The time at which a test stopped says as much about the shape as one more failure.
    let is_timed = matches!(cell.censoring, Censoring::TypeI | Censoring::Multiple)
        && guard::clock_weight(cell, terms) > 0.0;
    if let Some(last) = steps.last_mut().filter(|last| is_timed && last.withdrawn >= 1.0) {
        last.failed += 1.0;
        last.withdrawn -= 1.0;
    }
    steps
}

/// A cell that follows `steps`, scaled down if they have more than `most` failures.
fn cell(standard: &'static dyn Standard, row: Row, steps: &[Step], most: f64) -> Terms<Lanes> {
    let failures: f64 = steps.iter().map(|step| step.failed).sum();
    let kept = failures.min(most);
    let mut points = vec![Point { at: Lanes::ZERO, units: 1.0, failed: 1.0 }; kept as usize];
    let mut so_far = 0.0;
    for step in steps {
        so_far += step.failed;
        let place = ((so_far * kept / failures).round() as usize).clamp(1, points.len());
        points[place - 1].units += step.withdrawn * (kept / failures);
    }
    Terms { standard, row, points, intervals: Vec::new() }
}

impl Scheme {
    /// The design of `model`, with at most `most` failures in a cell. It is the data's own scheme if
    /// they have pivots and no cell is scaled down.
    pub fn of(model: &Model, most: u64) -> Self {
        let cells = model.terms.iter().zip(&model.cells).map(|(terms, data)| {
            cell(terms.standard, terms.row.clone(), &stand_in(data, terms), most as f64)
        });
        Self { cells: cells.collect(), size: model.size() }
    }

    /// One sample with no covariates that follows `steps`, with at most `most` failures. `standard` is
    /// the distribution's own, or its reflection.
    pub fn of_steps(
        distribution: Distribution,
        standard: &'static dyn Standard,
        steps: &[Step],
        most: u64,
    ) -> Self {
        let cells = vec![cell(standard, vec![(0, 1.0)], steps, most as f64)];
        Self { cells, size: Size { cells: 1, parameters: 2, levels: 1, distribution } }
    }

    /// Nominal nanoseconds to draw and fit a sample.
    pub fn cost(failures: u64, size: Size) -> f64 {
        4.0 * failures as f64 + STEPS * size.cost(failures as f64, true)
    }

    /// The units in all cells.
    pub fn units(&self) -> f64 {
        self.cells.iter().flat_map(|cell| &cell.points).map(|point| point.units).sum()
    }

    /// The size of the second fit of a likelihood ratio: of one cell at a time, or of all their scales.
    fn wider(&self, keep: Keep) -> Size {
        let levels = if keep == Keep::SeparateScales { self.size.cells } else { 1 };
        Size { parameters: levels + 1, levels, ..self.size }
    }

    /// Draws and fits samples: `usual` of them, unless `settings` or their cost says otherwise.
    pub fn simulate(&self, keep: Keep, settings: &Settings, usual: u64) -> Result<Rows, Error> {
        let failures: u64 = self.cells.iter().map(|cell| cell.points.len() as u64).sum();
        let sorting = failures as f64 * (5.0 + 0.2 * f64::from(failures.ilog2().pow(2)));
        let refitting = Self::cost(failures, self.wider(keep));
        let (purpose, more, width) = match keep {
            Keep::Estimates => {
                ((*b"regress.", "simulating the estimates"), 0.0, self.size.parameters)
            }
            Keep::Distances => ((*b"residual", "simulating the tests of fit"), sorting, 3),
            Keep::SeparateFits => ((*b"separate", "simulating the test of shapes"), refitting, 2),
            Keep::SeparateScales => ((*b"lackfit.", "simulating the lack of fit"), refitting, 1),
        };
        let mut effort = settings.effort;
        if keep == Keep::Distances {
            // The tests of fit have no critical point, so the level does not bear on them.
            effort.fewest = 0;
        }
        let count = effort.count(usual, Self::cost(failures, self.size) + more, width)?;
        let work = |passes: Passes, stream: &mut Stream, part: &mut Rows| {
            Isa::best().run(Work(self, keep, passes, stream, part));
        };
        settings.run(count, purpose, work)?.trusted()
    }
}

/// Draws and fits one block of samples.
struct Work<'a>(&'a Scheme, Keep, Passes<'a>, &'a mut Stream, &'a mut Rows);

impl Kernel for Work<'_> {
    type Output = ();

    #[inline(always)]
    fn run(self) {
        let Self(scheme, keep, passes, stream, part) = self;
        let (mut cells, last) = (scheme.cells.clone(), scheme.size.parameters - 1);
        let (mut search, mut wider) = (Search::new(scheme.size), Search::new(scheme.wider(keep)));
        let own_row = |cell| vec![(if keep == Keep::SeparateScales { cell } else { 0 }, 1.0)];
        let mut own_rows: Vec<Row> = (0..cells.len()).map(own_row).collect();
        let mut sorted = Vec::new();
        for live in passes {
            // The spacings between failures are independent, so nothing is sorted.
            for cell in &mut cells {
                let mut running: f64 = cell.points.iter().map(|point| point.units).sum();
                let mut time = Lanes::ZERO;
                for point in &mut cell.points {
                    time = stream.uniform().ln().mul_add(-1.0 / running, time);
                    running -= point.units;
                    point.at = time.ln();
                    if !cell.standard.is_extreme_value() {
                        point.at.0 = point.at.0.map(|w| cell.standard.at_ln_cumulative_hazard(w));
                    }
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
                    swap_rows(&mut cells, &mut own_rows);
                    for cell in cells.chunks(1) {
                        gain += wider.maximize(cell, ERROR);
                        (least, most) = (least.min(wider.point[1]), most.max(wider.point[1]));
                    }
                    swap_rows(&mut cells, &mut own_rows);
                    part.push(&[gain * 2.0, most / least], live);
                }
                Keep::SeparateScales => {
                    swap_rows(&mut cells, &mut own_rows);
                    let gain = wider.maximize(&cells, ERROR) - value;
                    swap_rows(&mut cells, &mut own_rows);
                    part.push(&[gain * 2.0], live);
                }
            }
        }
    }
}

fn swap_rows(cells: &mut [Terms<Lanes>], rows: &mut [Row]) {
    cells.iter_mut().zip(rows).for_each(|(cell, row)| std::mem::swap(&mut cell.row, row));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_gives_the_same_bits() {
        let steps = [Step { at: 0.0, failed: 3.0, withdrawn: 2.0 }];
        let distribution = Distribution::Weibull;
        let cell = |x| cell(distribution.standard(), vec![(0, 1.0), (1, x)], &steps, 3.0);
        let size = Size { cells: 3, parameters: 3, levels: 1, distribution };
        let scheme = Scheme { cells: [-1.0, 0.0, 2.0].map(cell).into(), size };
        for keep in [Keep::Estimates, Keep::Distances, Keep::SeparateFits, Keep::SeparateScales] {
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
