//! The studies that are built in.

use super::keys::Measure;
use super::study::Study;
use anyhow::Result;

pub struct Preset {
    pub name: &'static str,
    study: &'static str,
    /// The figures that its paper prints, if it has one.
    pub published: Option<&'static str>,
    /// A title and a measure, for a table that shows only part of its study.
    part: Option<(&'static str, Measure)>,
}

macro_rules! preset {
    ($name:literal) => {
        Preset {
            name: $name,
            study: include_str!(concat!("../../studies/", $name, ".toml")),
            published: None,
            part: None,
        }
    };
    ($name:literal, published) => {
        Preset {
            published: Some(include_str!(concat!("../../studies/published/", $name, ".csv"))),
            ..preset!($name)
        }
    };
}

/// Motaei's Tables 1 and 3 are the coverages and the lengths of one study.
const MOTAEI_TYPE_II: Preset = preset!("motaei-type-ii", published);

pub const PRESETS: &[Preset] = &[
    preset!("klx-table-1", published),
    preset!("klx-table-5", published),
    Preset {
        name: "motaei-table-1",
        part: Some((
            "Motaei et al. (2013), Table 1: coverage under type II censoring",
            Measure::Coverage,
        )),
        ..MOTAEI_TYPE_II
    },
    preset!("motaei-table-2", published),
    Preset {
        name: "motaei-table-3",
        part: Some((
            "Motaei et al. (2013), Table 3: mean lengths under type II censoring",
            Measure::Length,
        )),
        ..MOTAEI_TYPE_II
    },
    preset!("chiu-table-2", published),
    preset!("small-samples"),
    preset!("type-i"),
    preset!("staggered"),
    preset!("non-detects"),
    preset!("predictions"),
    preset!("inspections"),
    preset!("fixed-stops"),
    preset!("staggered-stops"),
    preset!("detection-limits"),
    preset!("inspection-intervals"),
    preset!("mixed-censoring"),
    preset!("late-entry"),
    preset!("one-inspection"),
    preset!("logged-late"),
    preset!("lognormal"),
    preset!("loglogistic"),
    preset!("thresholds"),
    preset!("forecasts"),
    preset!("systems"),
    preset!("bands"),
    preset!("guarded-predictions"),
    preset!("guard-widths"),
];

impl Preset {
    pub fn study(&self) -> Result<Study> {
        let mut study = Study::parse(self.study)?;
        if let Some((title, measure)) = self.part {
            (study.title, study.show) = (title.into(), vec![measure]);
        }
        Ok(study)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::coverage::{Outcome, comparison};

    #[test]
    fn every_published_figure_has_its_row_in_the_study() {
        for preset in PRESETS {
            let study = preset.study().unwrap();
            let outcomes = study.populations.iter().flat_map(|(population, questions)| {
                Outcome::list(population, questions, vec![Default::default(); questions.len()])
            });
            let outcomes: Vec<_> = outcomes.collect();
            if let Some(figures) = preset.published {
                comparison(&study, &outcomes, figures).unwrap();
                assert_eq!(figures.lines().count() - 1, outcomes.len(), "{}", preset.name);
            }
        }
    }
}
