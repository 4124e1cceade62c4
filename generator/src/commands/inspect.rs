//! `inspect`.

use crate::console::{self, percent, printable};
use crate::probe::{Draw, GridSet, Tally};
use anyhow::Result;
use std::path::PathBuf;
use weibull_lookup::internal::{Family, Header, Layout, Provenance, Sizes};

/// Random designs at which the stated error is read.
const DESIGNS: usize = 100;

/// Show a grid's version, axes, provenance and stated error
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator inspect tables/fit.grid")]
pub struct Inspect {
    /// A .grid file
    file: PathBuf,
}

impl Inspect {
    pub fn execute(self) -> Result<()> {
        let set = GridSet::files(&[&self.file])?;
        let grid = &set.grids[0];
        let Header { provenance, levels, layout } = grid.header();
        let Provenance { generator, kernel, spec, spec_hash, seed, replicates } = provenance;
        let mut facts = vec![
            ("format version", grid.version().to_string()),
            ("size", format!("{} bytes, CRC-32 {:08x}", grid.bytes().len(), grid.checksum())),
        ];
        facts.extend(axes(layout));
        facts.extend([
            (
                "level",
                format!("{} nodes from {} to {}", levels.count, levels.tail, 1.0 - levels.tail),
            ),
            ("generator", format!("{generator}, kernel version {kernel}")),
            ("seed", seed.to_string()),
            ("replicates", format!("{replicates} in all")),
            ("spec hash", format!("{spec_hash:08x}")),
        ]);
        let facts: String = facts.iter().map(|(name, fact)| format!("{name:16}{fact}\n")).collect();

        let (mut draw, mut tally) = (Draw::new(grid, 0), Tally::default());
        for probe in (0..DESIGNS).flat_map(|_| draw.design()) {
            if let Some(comparison) = probe.compare(&set.options, &set.options)? {
                tally.add(&set.names[0], probe, comparison);
            }
        }
        let mut errors = tally.table(&[Tally::STATED]);
        if let Some((probe, worst)) = tally.worst(|one| one.stated) {
            errors += &format!("\nThe largest is {}, at:\n  {probe}\n", percent(worst.stated));
        }
        let format = if grid.is_compressed() { "format = 2\n" } else { "" };
        console::print(&printable(&format!(
            "{facts}\nStated tail error at random queries:\n\n{errors}\nThis spec makes the grid:\n\n{format}{spec}"
        )))
    }
}

fn axes(layout: &Layout) -> Vec<(&'static str, String)> {
    let list = |sizes: &Sizes| {
        console::ranges(&sizes.nodes) + if sizes.to_infinity { ",infinity" } else { "" }
    };
    let over_designs = |quantity, failures, censoring: usize, angles: Option<&usize>| {
        let units = match censoring {
            1 => "complete samples only".into(),
            _ => format!("{censoring} nodes from r to infinity"),
        };
        let p = angles.map(|angles| ("p", format!("{angles} nodes from 0 to 1")));
        [("quantity", quantity), ("r", list(failures)), ("n", units)].into_iter().chain(p).collect()
    };
    match layout {
        Layout::Tolerance { failures, censoring, angles } => {
            let quantity = "tolerance, which also gives shape, scale, reliability and unbiasing";
            over_designs(quantity.into(), failures, *censoring, Some(angles))
        }
        Layout::NormalTolerance { failures, censoring, angles } => {
            let quantity = "normal tolerance, which also gives shape, scale and reliability";
            over_designs(quantity.into(), failures, *censoring, Some(angles))
        }
        Layout::RankRegression { on_y, failures, censoring, angles } => {
            let estimator = if *on_y { "rry" } else { "rrx" };
            let quantity = format!("shape, scale, tolerance and reliability by {estimator}");
            over_designs(quantity, failures, *censoring, Some(angles))
        }
        Layout::Statistics { family, failures, censoring, .. } => {
            let known = Family::ALL.get(usize::from(*family));
            let quantity = known.map_or("one of a later release", |family| family.name());
            let of = if known.is_some_and(|family| family.is_normal()) { "normal " } else { "" };
            over_designs(format!("{of}{quantity}"), failures, *censoring, None)
        }
        Layout::Fit { sizes } => {
            vec![("quantity", "fit: ks, cvm and ad".into()), ("n", list(sizes))]
        }
        Layout::Cases(cases) => vec![("quantity", format!("{} listed cases", cases.len()))],
    }
}
