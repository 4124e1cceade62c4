//! The whole audit, and the part of it on one preset.

use super::comparison::paragraph;
use super::{chiu, handbook, krishnamoorthy, stephens};
use crate::factors::Error;
use crate::factors::published::{self, Figure};
use weibull_lookup::Options;
use weibull_lookup::query::{Key, Query};

/// The papers' coverage studies take `weibull-generator` minutes to repeat, so their sections are kept.
const COVERAGE_STUDIES: &str = include_str!("../../published/coverage.md");

struct Section {
    /// The start of the names of its presets.
    presets: &'static str,
    title: &'static str,
    figures: fn() -> Vec<Figure>,
    /// Its text, for one of Chiu's statistics or for all.
    text: fn(Option<&str>, &Options) -> Result<String, Error>,
}

const SECTIONS: [Section; 5] = [
    Section {
        presets: "klx-table-6",
        title: "Krishnamoorthy, Lin and Xia (2009), Table 6",
        figures: published::krishnamoorthy_table_6,
        text: |_, options| krishnamoorthy::table_6(options),
    },
    Section {
        presets: "klx-table-4",
        title: "Krishnamoorthy, Lin and Xia (2009), Table 4",
        figures: published::krishnamoorthy_table_4,
        text: |_, options| krishnamoorthy::table_4(options),
    },
    Section {
        presets: "chiu-table-",
        title: "Chiu, Lu, Wu and Lu (2006), Tables 5 to 9",
        figures: published::chiu_tables,
        text: chiu::section,
    },
    Section {
        presets: "basis-v-factors",
        title: "MIL-HDBK-17, V factors",
        figures: published::v_factors,
        text: |_, options| handbook::section(options),
    },
    Section {
        presets: "stephens",
        title: "Stephens (1986), tests of fit",
        figures: published::stephens,
        text: |_, options| stephens::section(options),
    },
];

/// The page that `weibull audit` prints.
pub fn page(options: &Options) -> Result<String, Error> {
    let mut page = String::from("# Published tables\n\n");
    page += &paragraph(&format!(
        "How far the printed tables are from ours, and which entries are misprints. The command \
         `weibull audit --output docs/published-tables.md` wrote this page, with tables {}. A \
         difference is the printed value less ours, and † marks a value of ours that was \
         simulated. A printed value counts as above or below ours only if neither its rounding nor \
         our error explains the difference. The other presets are not here: they have not been compared with their originals.",
        options.tables_version()
    ));
    for section in SECTIONS {
        page += &format!("\n## {}\n\n{}", section.title, (section.text)(None, options)?);
    }
    Ok(page + "\n" + COVERAGE_STUDIES)
}

/// The audit of one preset, under a heading. There is none if its printed values were not at hand.
pub fn section(preset: &str, options: &Options) -> Result<Option<String>, Error> {
    let Some((section, statistic)) = find(preset) else { return Ok(None) };
    Ok(Some(format!("## {}\n\n{}", section.title, (section.text)(statistic, options)?)))
}

/// The queries of a preset's printed values, which may be more than its usual rows.
pub fn queries(preset: &str) -> Vec<Query> {
    let Some((section, statistic)) = find(preset) else { return Vec::new() };
    let all = (section.figures)().into_iter().map(|figure| figure.query);
    all.filter(|query| statistic.is_none_or(|one| query.word(Key::Statistic) == one)).collect()
}

fn find(preset: &str) -> Option<(&'static Section, Option<&'static str>)> {
    let section = SECTIONS.iter().find(|section| preset.starts_with(section.presets))?;
    let tables = [("5", "u1"), ("6", "u2"), ("7", "u3"), ("8", "u4"), ("9", "ua")];
    let table = tables.into_iter().find(|table| table.0 == &preset[section.presets.len()..]);
    Some((section, table.map(|table| table.1)))
}
