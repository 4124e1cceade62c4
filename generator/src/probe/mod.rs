//! Questions put to finished grids, through the lookup crate's public interface.

mod draw;
mod tally;

pub use draw::Draw;
pub use tally::Tally;

use anyhow::Result;
use std::fmt;
use std::path::Path;
use weibull_lookup::internal::{Grid, grid_files, read_grid, tables_of};
use weibull_lookup::{Design, Error, Factor, FitTest, Options, Plan, Scheme, Simulate, Spread};

/// The grids of a folder, by name, and the options that answer from them alone.
pub struct GridSet {
    pub names: Vec<String>,
    pub grids: Vec<Grid>,
    pub options: Options,
}

impl GridSet {
    pub fn folder(folder: &Path) -> Result<Self> {
        Self::files(&grid_files(folder)?)
    }

    pub fn files(paths: &[impl AsRef<Path>]) -> Result<Self> {
        let paths = paths.iter().map(AsRef::as_ref);
        let grids = paths.clone().map(read_grid).collect::<Result<Vec<_>, _>>()?;
        let name = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into();
        let options = Options::new().tables(tables_of(&grids)).simulate(Simulate::Never);
        Ok(Self { names: paths.map(name).collect(), grids, options })
    }
}

/// A quantity, with its arguments other than the design and the level.
#[derive(Debug, Clone, PartialEq)]
pub enum Question {
    Shape,
    Scale,
    Tolerance { p: f64 },
    Reliability { estimate: f64 },
    Prediction(Plan),
    ShapeRatio { n: u64, r: u64 },
    Unbiasing,
    Fit(FitTest),
    Later { observed: Vec<u64>, j: u64, spread: Spread },
}

/// One query.
#[derive(Debug, Clone)]
pub struct Probe {
    pub n: u64,
    pub r: u64,
    pub question: Question,
    pub level: f64,
}

/// How an answer stands against a reference, in shares of the tail. For unbiasing, of the value.
#[derive(Debug, Clone, Copy)]
pub struct Comparison {
    pub difference: f64,
    /// The answer's stated error.
    pub stated: f64,
    /// The reference's own.
    pub reference: f64,
}

impl Probe {
    /// The quantity, as `weibull lookup` names it.
    pub fn name(&self) -> &'static str {
        match self.question {
            Question::Shape => "shape",
            Question::Scale => "scale",
            Question::Tolerance { .. } => "tolerance",
            Question::Reliability { .. } => "reliability",
            Question::Prediction(_) => "prediction",
            Question::ShapeRatio { .. } => "shape-ratio",
            Question::Unbiasing => "unbiasing",
            Question::Fit(test) => ["ks", "cvm", "ad"][test as usize],
            Question::Later { .. } => "order-statistic",
        }
    }

    pub fn tail(&self) -> f64 {
        self.level.min(1.0 - self.level)
    }

    /// Whether the level is in the range for which the shipped tables promise their best.
    pub fn is_central(&self) -> bool {
        use Question::{Reliability, Scale, Shape, Tolerance};
        let direct = matches!(self.question, Shape | Scale | Tolerance { .. } | Reliability { .. });
        self.tail() >= if direct { 0.001 } else { 0.01 }
    }

    /// The factor, or with a `value` the level of that value.
    fn ask(&self, options: &Options, value: Option<f64>) -> Result<Factor, Error> {
        let (design, level) = (Design::with_options(self.n, self.r, options)?, self.level);
        let other = |n, r| Design::with_options(n, r, options);
        match (&self.question, value) {
            (Question::Shape, None) => design.shape(level),
            (Question::Shape, Some(value)) => design.shape_level(value),
            (Question::Scale, None) => design.scale(level),
            (Question::Scale, Some(value)) => design.scale_level(value),
            (&Question::Tolerance { p }, None) => design.tolerance(p, level),
            (&Question::Tolerance { p }, Some(value)) => design.tolerance_level(p, value),
            (&Question::Reliability { estimate }, None) => design.reliability(estimate, level),
            (&Question::Reliability { estimate }, Some(x)) => design.reliability_level(estimate, x),
            (&Question::Prediction(plan), None) => design.prediction(plan, level),
            (&Question::Prediction(plan), Some(value)) => design.prediction_level(plan, value),
            (&Question::ShapeRatio { n, r }, None) => design.shape_ratio(&other(n, r)?, level),
            (&Question::ShapeRatio { n, r }, Some(x)) => design.shape_ratio_level(&other(n, r)?, x),
            (Question::Unbiasing, _) => design.unbiasing(),
            (&Question::Fit(test), None) => design.fit_test(test, level),
            (&Question::Fit(test), Some(value)) => design.fit_test_level(test, value),
            (&Question::Later { ref observed, j, spread }, value) => {
                let scheme = Scheme::with_options(self.n, observed, options)?;
                match value {
                    None => scheme.order_statistic(j, spread, level),
                    Some(value) => scheme.order_statistic_level(j, spread, value),
                }
            }
        }
    }

    /// Asks `reference` for the level of the factor from `tables`. There is nothing to compare if
    /// either does not cover the query, or if a reliability has lost its digits to rounding.
    pub fn compare(&self, tables: &Options, reference: &Options) -> Result<Option<Comparison>> {
        let covered = |answer| match answer {
            Err(Error::OffTable) => Ok(None),
            other => other.map(Some),
        };
        let Some(Factor { value, error, .. }) = covered(self.ask(tables, None))? else {
            return Ok(None);
        };
        let is_rounded = !(1e-300..1.0 - 1e-9).contains(&value);
        if is_rounded && matches!(self.question, Question::Reliability { .. }) {
            return Ok(None);
        }
        let Some(truth) = covered(self.ask(reference, Some(value)))? else { return Ok(None) };
        if self.question == Question::Unbiasing {
            let [difference, stated, reference] =
                [(truth.value - value).abs(), error, truth.error].map(|size| size / value);
            return Ok(Some(Comparison { difference, stated, reference }));
        }
        // An end of the stated interval may be out of the quantity's range, or of the reference's.
        let ends = [value - error, value + error].map(|end| self.ask(reference, Some(end)));
        let reach = ends.iter().flatten().map(|end| (end.value - truth.value).abs());
        Ok(reach.reduce(f64::max).map(|reach| Comparison {
            difference: (truth.value - self.level).abs() / self.tail(),
            stated: reach / self.tail(),
            reference: truth.error / self.tail(),
        }))
    }
}

/// The arguments of `weibull lookup` that ask it.
impl fmt::Display for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} --n {}", self.name(), self.n)?;
        if self.r != self.n {
            write!(f, " --r {}", self.r)?;
        }
        match &self.question {
            Question::Shape | Question::Scale | Question::Fit(_) => {}
            Question::Unbiasing => return Ok(()),
            Question::Tolerance { p } => write!(f, " --p {p:?}")?,
            Question::Reliability { estimate } => write!(f, " --estimate {estimate:?}")?,
            Question::Prediction(plan) => {
                let (l, m, sites) = (plan.at_least(), plan.of(), plan.locations());
                let side = if plan.is_for_lower_limit() { " (for a lower limit)" } else { "" };
                write!(f, " --at-least {l} --of {m} --locations {sites}{side}")?;
            }
            Question::ShapeRatio { n, r } => write!(f, " --n2 {n} --r2 {r}")?,
            Question::Later { observed, j, spread } => {
                let ranks = crate::console::ranges(observed);
                let statistic = format!("{spread:?}").to_lowercase();
                write!(f, " --observed {ranks} --j {j} --statistic {statistic}")?;
            }
        }
        write!(f, " --level {:?}", self.level)
    }
}
