//! A spec: the grids to make, checked in full before any work starts.

mod file;
mod layout;

use crate::shell;
use crate::simulation::{Simulation, Subject};
use crate::work::Workload;
use anyhow::{Context, Result, bail, ensure};
use file::{Entry, File};
use std::collections::HashSet;
use std::io::Read;
use std::path::{Path, PathBuf};
use weibull_engine::plain::Histogram;
use weibull_engine::{KERNEL_VERSION, Schedule};
use weibull_lookup::internal::{Header, Layout, Levels, MOST_GRID_BYTES, Provenance};

pub use file::Method;

const MOST_SPEC_BYTES: u64 = 1 << 20;

/// The most simulations in a spec. Each takes some hundred bytes in every shard's process.
const MOST_CELLS: usize = 200_000;

/// The most replicates in a cell. Counts stay exact in an `f64` up to 2⁵³.
const MOST_REPLICATES: u64 = 1_000_000_000_000_000;

pub struct Spec {
    path: PathBuf,
    seed: u64,
    /// The format version of the grids to write.
    #[allow(dead_code)]
    pub format: u32,
    pub recipes: Vec<Recipe>,
}

/// How to make one grid.
pub struct Recipe {
    pub name: String,
    pub header: Header,
    /// In the order of the grid's values.
    pub simulations: Vec<Simulation>,
    /// The size of the grid's values.
    pub bytes: u64,
}

impl Spec {
    pub fn read(path: &Path) -> Result<Self> {
        let read = || {
            let mut text = String::new();
            std::fs::File::open(path)?.take(MOST_SPEC_BYTES + 1).read_to_string(&mut text)?;
            ensure!(text.len() as u64 <= MOST_SPEC_BYTES, "a spec may have at most 1 MiB");
            Self::parse(path, &text)
        };
        read().with_context(|| format!("cannot use the spec {}", path.display()))
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self> {
        let File { seed, format, grid: entries } = File::parse(text)?;
        ensure!(!entries.is_empty(), "it has no [[grid]]");
        let (mut recipes, mut cells) = (Vec::<Recipe>::new(), 0);
        for entry in &entries {
            let name = &entry.name;
            // Some disks do not tell the cases apart.
            if recipes.iter().any(|recipe| recipe.name.eq_ignore_ascii_case(name)) {
                bail!("two grids are named `{name}`");
            }
            let recipe = Recipe::new(entry, seed, MOST_CELLS - cells);
            recipes.push(recipe.with_context(|| format!("grid `{name}`"))?);
            cells += recipes[recipes.len() - 1].simulations.len();
        }
        Ok(Self { path: path.to_owned(), seed, format, recipes })
    }

    /// The simulations of all the grids, for the output folder `out`.
    pub fn workload(&self, out: &Path) -> Workload {
        // The two estimators of rank regression are counted from the same samples.
        let mut listed = HashSet::new();
        let simulations =
            self.recipes.iter().flat_map(|recipe| &recipe.simulations).filter(|one| {
                let Subject::Regression { n, r, angles, .. } = one.subject else { return true };
                listed.insert((n.to_bits(), r, angles, one.replicates))
            });
        let (spec, out) = (shell::quote(&self.path), shell::quote(out));
        let command = format!("weibull-generator run {spec} --out {out}");
        Workload::new(self.seed, simulations.map(Simulation::cell).collect(), command)
    }
}

impl Recipe {
    /// The recipe that a grid's header states.
    #[allow(dead_code)]
    pub fn of(header: &Header) -> Result<Self> {
        Ok(Spec::parse(Path::new(""), &header.provenance.spec)?.recipes.swap_remove(0))
    }

    fn new(entry: &Entry, seed: u64, most_cells: usize) -> Result<Self> {
        let is_safe = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
        ensure!(
            (1..=100).contains(&entry.name.len()) && entry.name.chars().all(is_safe),
            "name becomes a file name, and must be 1 to 100 letters, digits, - or _"
        );
        let levels = Levels { count: entry.level_nodes, tail: entry.tail };
        let (layout, method) = layout::of(entry)?;
        let bytes = 4 * layout.values(&levels).map_err(anyhow::Error::msg)?;
        ensure!(
            bytes <= MOST_GRID_BYTES - MOST_GRID_BYTES / 16,
            "it would take {} of memory and disk, and a grid may take 250 MB: use fewer nodes",
            crate::console::size(bytes as f64)
        );
        let subjects = layout::subjects(&layout, method, most_cells)?;
        let simulation = |(cell, subject): (usize, Subject)| {
            let replicates = replicates(entry, &subject, method)?
                * match layout {
                    Layout::RankRegression { censoring, .. }
                    | Layout::Statistics { censoring, .. } => effort(cell % censoring, censoring),
                    _ => 1,
                };
            Ok(Simulation::new(subject, seed, replicates))
        };
        let simulations =
            subjects.into_iter().enumerate().map(simulation).collect::<Result<Vec<_>>>()?;
        let spec = format!("seed = {seed}\n\n{entry}");
        let provenance = Provenance {
            generator: env!("CARGO_PKG_VERSION").into(),
            kernel: KERNEL_VERSION,
            spec_hash: crc32fast::hash(spec.as_bytes()),
            spec,
            seed,
            replicates: simulations.iter().fold(0, |sum, one| one.replicates.saturating_add(sum)),
        };
        let header = Header { provenance, levels, layout };
        Ok(Self { name: entry.name.clone(), header, simulations, bytes })
    }

    pub fn path(&self, out: &Path) -> PathBuf {
        out.join(format!("{}.grid", self.name))
    }

    pub fn layout(&self) -> &Layout {
        &self.header.layout
    }
}

/// How many times the spec's replicates are counted at node `i` of `count` along n, in a grid that
/// is smoothed. A fit does little for the two ends.
pub fn effort(i: usize, count: usize) -> u64 {
    if count > 1 && (i == 0 || i + 1 == count) { 2 } else { 1 }
}

/// The replicates of a cell.
fn replicates(entry: &Entry, subject: &Subject, method: Method) -> Result<u64> {
    let (key, given, replicates) = match (entry.replicates, entry.observations) {
        (Some(given), None) => ("replicates", given.0, given.0),
        (None, Some(given)) => {
            ("observations", given.0, (given.0 / subject.failures()).max(Schedule::FEWEST))
        }
        _ => bail!("it needs either `replicates` or `observations`, and not both"),
    };
    ensure!(
        (Schedule::FEWEST..=MOST_REPLICATES).contains(&given),
        "{key} is {given}, and must be from {} to 1e15",
        Schedule::FEWEST
    );
    let fewest = (Histogram::FEWEST_IN_TAIL / entry.tail).round();
    ensure!(
        method == Method::Conditional || replicates as f64 >= fewest,
        "plain simulation needs {fewest} replicates to reach the tail {}, and a cell has {replicates}",
        entry.tail
    );
    Ok(if subject.is_exact() { Schedule::FEWEST } else { replicates })
}
