//! What a file holds.

use crate::error::{Error, Problem};
use crate::reading::Reading;
use crate::table::name::Name;
use crate::warranty::WarrantyChart;
use std::collections::HashMap;
use weibull_inference::{Observation, Record, Sample};

/// The observations of a file, and the account of how they were read.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Data {
    /// The file's name, for messages.
    pub name: String,
    /// What to call the times: their column's header, or their unit.
    pub time_name: Option<String>,
    /// The observations in the file's order, each with its count, which is never 0.
    pub rows: Vec<(Observation, u64)>,
    /// The age at which each came under observation. Empty if all were watched from new.
    pub entries: Vec<f64>,
    /// The extra columns, in the order asked for.
    pub extras: Vec<Values>,
    /// Their headers, or "column 3" for one that has none.
    pub extra_names: Vec<String>,
    /// How the file was read.
    pub reading: Reading,
    /// Whether values of 0 and below are allowed.
    pub signed: bool,
    /// The calendar, if the file is a warranty chart.
    pub chart: Option<WarrantyChart>,
}

/// An extra column, with one entry for each of [`Data::rows`].
#[derive(Debug, Clone, PartialEq)]
pub enum Values {
    /// A number for each row.
    Numbers(Vec<f64>),
    /// A label for each row.
    Text {
        /// The different labels, in order of appearance.
        levels: Vec<String>,
        /// Each row's place among them.
        places: Vec<usize>,
    },
}

impl Values {
    /// The entries at these indices. Labels that none of them has are left out.
    pub(crate) fn select(&self, indices: &[usize]) -> Self {
        match self {
            Self::Numbers(numbers) => {
                Self::Numbers(indices.iter().map(|&index| numbers[index]).collect())
            }
            Self::Text { levels, places } => {
                Self::of_labels(indices.iter().map(|&index| &levels[places[index]]))
            }
        }
    }

    pub(crate) fn of_labels<'a>(labels: impl Iterator<Item = &'a String>) -> Self {
        let (mut levels, mut known) = (Vec::new(), HashMap::new());
        let place = |label: &'a String| {
            *known.entry(label).or_insert_with(|| {
                levels.push(label.clone());
                levels.len() - 1
            })
        };
        let places = labels.map(place).collect();
        Self::Text { levels, places }
    }
}

impl Data {
    /// Observations that come from no file.
    #[doc(hidden)]
    pub fn of_rows(rows: Vec<(Observation, u64)>) -> Self {
        Self {
            name: String::new(),
            time_name: None,
            rows,
            entries: Vec::new(),
            extras: Vec::new(),
            extra_names: Vec::new(),
            reading: Reading::default(),
            signed: false,
            chart: None,
        }
    }

    /// All the rows as one sample.
    ///
    /// # Errors
    /// If there are more than [`Sample::MOST_UNITS`] units.
    pub fn sample(&self) -> Result<Sample, weibull_inference::Error> {
        if self.signed {
            Sample::signed(self.records())
        } else {
            Sample::from_records(self.records())
        }
    }

    /// Each row with its age at entry.
    pub fn records(&self) -> impl Iterator<Item = Record> {
        self.rows.iter().enumerate().map(|(index, &row)| {
            Record::from(row).entering_at(self.entries.get(index).copied().unwrap_or(0.0))
        })
    }

    /// The rows of each value of an extra column, in order of appearance, without that column.
    ///
    /// # Panics
    /// If there is no such extra column.
    pub fn split(&self, extra: usize) -> Vec<(String, Self)> {
        let labels = match &self.extras[extra] {
            Values::Numbers(numbers) => {
                &Values::of_labels(numbers.iter().map(f64::to_string).collect::<Vec<_>>().iter())
            }
            text => text,
        };
        let Values::Text { levels, places } = labels else { unreachable!("labels are text") };
        let mut members = vec![Vec::new(); levels.len()];
        places.iter().enumerate().for_each(|(index, &place)| members[place].push(index));
        let others = || (0..self.extras.len()).filter(|&other| other != extra);
        let part = |indices: Vec<usize>| Self {
            name: self.name.clone(),
            time_name: self.time_name.clone(),
            rows: indices.iter().map(|&index| self.rows[index]).collect(),
            entries: indices.iter().filter_map(|&index| self.entries.get(index).copied()).collect(),
            extras: others().map(|other| self.extras[other].select(&indices)).collect(),
            extra_names: others().map(|other| self.extra_names[other].clone()).collect(),
            reading: Reading::default(),
            signed: self.signed,
            chart: None,
        };
        levels.iter().cloned().zip(members.into_iter().map(part)).collect()
    }

    /// A sample for each value of an extra column.
    ///
    /// # Errors
    /// As [`Data::sample`].
    pub fn groups(&self, extra: usize) -> Result<Vec<(String, Sample)>, weibull_inference::Error> {
        self.split(extra).into_iter().map(|(name, part)| Ok((name, part.sample()?))).collect()
    }

    /// Adds the rows of another file that was read with the same extra columns, such as a file of
    /// suspensions. Its warnings join this one's.
    ///
    /// # Errors
    /// If the two files have different units, or an extra column has numbers in only one of them.
    pub fn append(&mut self, other: Self) -> Result<(), Error> {
        let refuse = |message: String| Err(Problem::invalid(message).in_file(&other.name));
        let unit = |data: &Self| Name::new(0, data.time_name.as_deref()?).unit();
        if let Some((own, theirs)) =
            unit(self).zip(unit(&other)).filter(|(own, theirs)| own != theirs)
        {
            return refuse(format!(
                "its times are in {}, and those of {} in {}",
                theirs.name(),
                self.name,
                own.name()
            ));
        }
        let join = |pair: (&Values, &Values)| match pair {
            (Values::Numbers(own), Values::Numbers(more)) => {
                Some(Values::Numbers([&own[..], more].concat()))
            }
            (Values::Text { levels, places }, Values::Text { levels: theirs, places: more }) => {
                let labels = places.iter().map(|&place| &levels[place]);
                Some(Values::of_labels(labels.chain(more.iter().map(|&place| &theirs[place]))))
            }
            _ => None,
        };
        match self.extras.iter().zip(&other.extras).map(join).collect::<Option<Vec<_>>>() {
            Some(extras) if self.extras.len() == other.extras.len() => self.extras = extras,
            _ => {
                return refuse(format!(
                    "its groups or covariates are not of the kinds that {} has",
                    self.name
                ));
            }
        }
        if !(self.entries.is_empty() && other.entries.is_empty()) {
            self.entries.resize(self.rows.len(), 0.0);
            self.entries.extend(other.entries);
            self.entries.resize(self.rows.len() + other.rows.len(), 0.0);
        }
        self.rows.extend(other.rows);
        self.reading.warnings.extend(other.reading.warnings);
        Ok(())
    }
}
