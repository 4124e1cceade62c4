//! Rows of data to cells with equal covariates, and the reasons that a design cannot be fitted.

use crate::data::covariate::Covariate;
use crate::model::basis::{Basis, Dependence};
use crate::model::existence::{UNBOUNDED_LIFE, check_existence};
use crate::model::fit::Model;
use crate::questions::equality::check_life;
use crate::{Counts, Distribution, Error, Record, Refusal, Sample, Settings};

/// The covariates, and the settings of them that were tested.
#[derive(Debug, Clone)]
pub(super) struct Design {
    pub covariates: Vec<Covariate>,
    /// For each interaction, the places of the covariates that it multiplies.
    pub interactions: Vec<Vec<usize>>,
    /// Each setting's codes and its units, in increasing order of the codes.
    pub settings: Vec<(Vec<f64>, Sample)>,
}

impl Design {
    pub fn new(
        rows: &[Record],
        mut covariates: Vec<Covariate>,
        interactions: Vec<Vec<usize>>,
        options: &Settings,
    ) -> Result<Self, Error> {
        interactions.iter().try_for_each(|places| check_interaction(places, covariates.len()))?;
        // All the rows at once, so that an error has a row's own index and the total is checked.
        let sample = |rows: &mut dyn Iterator<Item = Record>| match options.distribution {
            Distribution::Normal => Sample::signed(rows),
            _ => Sample::from_records(rows),
        };
        sample(&mut rows.iter().copied())?;
        covariates.iter().try_for_each(|covariate| covariate.check(rows.len()))?;
        let codes = |row: usize| covariates.iter().map(move |covariate| covariate.codes[row]);
        let mut order: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].count > 0).collect();
        order.sort_by(|&one, &other| {
            codes(one).partial_cmp(codes(other)).expect("codes are finite")
        });
        let settings = order.chunk_by(|&one, &other| codes(one).eq(codes(other))).map(|alike| {
            let sample = sample(&mut alike.iter().map(|&row| rows[row]))?;
            Ok((codes(alike[0]).collect(), options.stop(sample)?))
        });
        let settings = settings.collect::<Result<_, Error>>()?;
        covariates.iter_mut().for_each(|covariate| covariate.codes = Vec::new());
        Ok(Self { covariates, interactions, settings })
    }

    /// The row of the design for valid codes.
    pub fn row(&self, codes: &[f64]) -> Vec<f64> {
        let mut row = vec![1.0];
        self.covariates.iter().zip(codes).for_each(|(one, &code)| one.extend(&mut row, code));
        let columns = |place: usize| {
            let mut columns = Vec::new();
            self.covariates[place].extend(&mut columns, codes[place]);
            columns
        };
        row.extend(self.products(columns, |left, right| left * right));
        row
    }

    /// The names of the coefficients.
    pub fn column_names(&self) -> Vec<String> {
        let names = self.covariates.iter().flat_map(Covariate::column_names);
        let products = self.products(
            |place| self.covariates[place].column_names(),
            |left, right| format!("{left}:{right}"),
        );
        std::iter::once("intercept".into()).chain(names).chain(products).collect()
    }

    /// The columns of the interactions: each product of one of the `columns` of each covariate.
    fn products<T>(&self, columns: impl Fn(usize) -> Vec<T>, times: fn(&T, &T) -> T) -> Vec<T> {
        let cross = |left: Vec<T>, right: Vec<T>| -> Vec<T> {
            right.iter().flat_map(|right| left.iter().map(|left| times(left, right))).collect()
        };
        let product =
            |places: &Vec<usize>| places.iter().map(|&place| columns(place)).reduce(cross);
        self.interactions.iter().filter_map(product).flatten().collect()
    }

    /// The number of coefficients, with the intercept.
    fn width(&self) -> usize {
        let product = |places: &Vec<usize>| {
            places
                .iter()
                .map(|&place| self.covariates[place].width())
                .fold(1, usize::saturating_mul)
        };
        let widths = self.covariates.iter().map(Covariate::width);
        widths.chain(self.interactions.iter().map(product)).fold(1, usize::saturating_add)
    }

    /// The least and the greatest code of a covariate.
    pub fn range(&self, covariate: usize) -> [f64; 2] {
        let codes = self.settings.iter().map(|(codes, _)| codes[covariate]);
        codes.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
    }

    pub fn fit(&self, distribution: Distribution) -> Result<Model, Error> {
        let coefficients = self.width();
        let has_shape = distribution != Distribution::Exponential;
        self.check_failures(coefficients, has_shape)?;
        Model::check_size(self.settings.len(), coefficients)?;
        if let ([(_, sample)], true) = (&self.settings[..], has_shape) {
            check_existence(distribution, sample)?;
        }
        let cells: Vec<_> =
            self.settings.iter().map(|(codes, sample)| (self.row(codes), sample)).collect();
        let blame = |dependence| self.blame(&dependence, "");
        Model::new(distribution, cells.clone(), self.widest(), blame).map_err(|error| {
            // Where the estimate is infinite, name the column that the failures leave open.
            let open = Basis::weighted(&cells, self.widest(), |counts| counts.failed() as f64);
            match (error, open) {
                (Error::NoEstimate(UNBOUNDED_LIFE) | Error::NotConverged(_), Err(dependence)) => {
                    self.blame(&dependence, " among the units that failed")
                }
                (error, _) => error,
            }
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

    fn check_failures(&self, coefficients: usize, has_shape: bool) -> Result<(), Error> {
        let counts = Counts::total(self.settings.iter().map(|(_, sample)| sample.counts()));
        let failures = counts.failed();
        if failures == 0 {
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
            let mut levels = vec![Counts::default(); covariate.levels().len()];
            for (codes, sample) in self.settings.iter().filter(|_| covariate.transform().is_none())
            {
                let level = &mut levels[codes[at] as usize];
                *level = Counts::total([*level, sample.counts()]);
            }
            for (level, counts) in covariate.levels().iter().zip(levels) {
                check_life(format_args!("{level:?} of {name:?}"), counts)?;
            }
        }
        let parameters = coefficients + usize::from(has_shape);
        if failures < parameters as u64 {
            let part = |covariate: &Covariate| match covariate.width() {
                1 => format!("{:?}, ", covariate.name()),
                width => format!("{width} for the groups of {:?}, ", covariate.name()),
            };
            let shape = if has_shape { " and the shape" } else { "" };
            return Err(Refusal::Data.because(format!(
                "too few failures: {failures}, for {parameters} parameters ({}the intercept{shape})",
                self.covariates.iter().map(part).collect::<String>(),
            )));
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

/// The product of more than three covariates' values could overflow.
fn check_interaction(places: &[usize], covariates: usize) -> Result<(), Error> {
    let is_new =
        |(at, place): (usize, &usize)| *place < covariates && !places[..at].contains(place);
    if (2..=3).contains(&places.len()) && places.iter().enumerate().all(is_new) {
        return Ok(());
    }
    Err(Refusal::Covariate.because("an interaction must be of two or three different covariates"))
}
