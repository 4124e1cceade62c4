//! Rows of data to cells with equal covariates, and the reasons that a design cannot be fitted.

use crate::data::covariate::Covariate;
use crate::model::basis::{Basis, Dependence};
use crate::model::{existence::check_existence, fit::Model};
use crate::{Counts, Error, Record, Refusal, Sample};

/// The covariates, and the settings of them that were tested.
#[derive(Debug, Clone)]
pub(super) struct Design {
    pub covariates: Vec<Covariate>,
    /// Each setting's codes and its units, in increasing order of the codes.
    pub settings: Vec<(Vec<f64>, Sample)>,
}

impl Design {
    pub fn new(rows: &[Record], mut covariates: Vec<Covariate>) -> Result<Self, Error> {
        // All the rows at once, so that an error has a row's own index and the total is checked.
        Sample::from_records(rows.iter().copied())?;
        covariates.iter().try_for_each(|covariate| covariate.check(rows.len()))?;
        let codes = |row: usize| covariates.iter().map(move |covariate| covariate.codes[row]);
        let mut order: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].count > 0).collect();
        order.sort_by(|&one, &other| {
            codes(one).partial_cmp(codes(other)).expect("codes are finite")
        });
        let settings = order.chunk_by(|&one, &other| codes(one).eq(codes(other))).map(|alike| {
            Ok((
                codes(alike[0]).collect(),
                Sample::from_records(alike.iter().map(|&row| rows[row]))?,
            ))
        });
        let settings = settings.collect::<Result<_, Error>>()?;
        covariates.iter_mut().for_each(|covariate| covariate.codes = Vec::new());
        Ok(Self { covariates, settings })
    }

    /// The row of the design for valid codes.
    pub fn row(&self, codes: &[f64]) -> Vec<f64> {
        let mut row = vec![1.0];
        self.covariates.iter().zip(codes).for_each(|(one, &code)| one.extend(&mut row, code));
        row
    }

    /// The names of the coefficients.
    pub fn column_names(&self) -> Vec<String> {
        let names = self.covariates.iter().flat_map(Covariate::column_names);
        std::iter::once("intercept".into()).chain(names).collect()
    }

    /// The least and the greatest code of a covariate.
    pub fn range(&self, covariate: usize) -> [f64; 2] {
        let codes = self.settings.iter().map(|(codes, _)| codes[covariate]);
        codes.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
    }

    pub fn fit(&self) -> Result<Model, Error> {
        let coefficients = 1 + self.covariates.iter().map(Covariate::width).sum::<usize>();
        self.check_failures(coefficients)?;
        Model::check_size(self.settings.len(), coefficients)?;
        if let [(_, sample)] = &self.settings[..] {
            check_existence(crate::Distribution::Weibull, sample)?;
        }
        let cells: Vec<_> =
            self.settings.iter().map(|(codes, sample)| (self.row(codes), sample)).collect();
        let rows: Vec<_> = cells.iter().map(|(row, _)| (&row[..], 1.0)).collect();
        let factor = self.widest();
        Basis::new(&rows, factor.clone()).map_err(|dependence| self.blame(&dependence, ""))?;
        Model::new(crate::Distribution::Weibull, cells, factor, |dependence| {
            self.blame(&dependence, " among the units that failed")
        })
    }

    /// The columns of the covariate that has the most.
    fn widest(&self) -> std::ops::Range<usize> {
        let mut next = 1;
        let columns = self.covariates.iter().map(|covariate| {
            next += covariate.width();
            next - covariate.width()..next
        });
        columns.max_by_key(|columns| columns.len()).unwrap_or(0..0)
    }

    fn check_failures(&self, coefficients: usize) -> Result<(), Error> {
        let refuse = |message| Err(Refusal::Data.because(message));
        let counts = Counts::total(self.settings.iter().map(|(_, sample)| sample.counts()));
        let (failures, known) = (counts.located(), counts.qualifier());
        if counts.right_censored == counts.n {
            return Err(Error::NoEstimate(crate::error::few::NONE));
        }
        for (at, covariate) in self.covariates.iter().enumerate() {
            let (name, [low, high]) = (covariate.name(), self.range(at));
            if low == high {
                let value = covariate.value(low);
                return Err(Refusal::Covariate.because(format!(
                    "{name:?} is constant (always {value}), so its effect cannot be estimated"
                )));
            }
            let mut failing = vec![false; covariate.levels().len()];
            for (codes, sample) in self.settings.iter().filter(|_| covariate.transform().is_none())
            {
                failing[codes[at] as usize] |= sample.counts().located() > 0;
            }
            if let Some(place) = failing.iter().position(|&failing| !failing) {
                let level = &covariate.levels()[place];
                return refuse(format!(
                    "the group {level:?} of {name:?} has no failures{known}, so its life cannot be estimated"
                ));
            }
        }
        if failures <= coefficients as u64 {
            let part = |covariate: &Covariate| match covariate.width() {
                1 => format!("{:?}, ", covariate.name()),
                width => format!("{width} for the groups of {:?}, ", covariate.name()),
            };
            return refuse(format!(
                "too few failures{known}: {failures}, for {} parameters ({}the intercept and the shape)",
                coefficients + 1,
                self.covariates.iter().map(part).collect::<String>(),
            ));
        }
        Ok(())
    }

    fn blame(&self, dependence: &Dependence, among: &str) -> Error {
        let names = self.column_names();
        let name = &names[dependence.column];
        let others: Vec<_> =
            dependence.on.iter().map(|&other| format!("{:?}", names[other])).collect();
        Refusal::Covariate.because(match others.is_empty() {
            true => format!("{name:?} is constant{among}, so its effect cannot be estimated"),
            false => format!(
                "{name:?} is collinear with {}{among}, so their effects cannot be told apart",
                others.join(" and ")
            ),
        })
    }
}
