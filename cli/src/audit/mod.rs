//! `weibull audit`: the published tables against ours, as a page of Markdown.
//!
//! Each section is a function from the oracle to its text, and is listed in `SECTIONS`.

mod chiu;
mod comparison;
mod factors;

use crate::output;
use crate::simulation::{Oracle, SimulationFlags};
use anyhow::Result;
use std::path::PathBuf;

type Section = fn(&Oracle) -> Result<String>;

const SECTIONS: [(&str, Section); 5] = [
    ("Krishnamoorthy, Lin and Xia (2009), Table 6", factors::krishnamoorthy_table_6),
    ("Krishnamoorthy, Lin and Xia (2009), Table 4", factors::krishnamoorthy_table_4),
    ("Chiu, Lu, Wu and Lu (2006), Tables 5 to 9", chiu::section),
    ("MIL-HDBK-17, V factors", factors::v_factors),
    ("Stephens (1986), tests of fit", factors::stephens),
];

/// The papers' coverage studies take `weibull-generator` minutes to repeat, so their sections are kept.
const COVERAGE_STUDIES: &str = include_str!("../../published/coverage.md");

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  weibull audit --output docs/published-tables.md")]
pub struct Args {
    /// Write to this file in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    simulation: SimulationFlags,
}

pub fn run(args: &Args) -> Result<()> {
    let oracle = args.simulation.load()?;
    let mut page = String::from("# Published tables\n\n");
    page += &comparison::paragraph(&format!(
        "How far the printed tables are from ours, and which entries are misprints. The command \
         `weibull audit --output docs/published-tables.md` wrote this page, with tables {}. A \
         difference is the printed value less ours, and † marks a value of ours that was \
         simulated. The presets after Thoman, Bain and Antle, Thoman and Bain, and Bain are not \
         here: they have not been compared with their originals.",
        oracle.tables.version()
    ));
    for (title, section) in SECTIONS {
        page += &format!("\n## {title}\n\n{}", section(&oracle)?);
    }
    page += &format!("\n{COVERAGE_STUDIES}");
    output::save(&page, args.output.as_deref())
}
