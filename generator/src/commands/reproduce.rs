//! `reproduce`.

use super::slurm::{Jobs, absolute};
use super::{Target, run};
use crate::preset::{self, Effort, HEADING};
use crate::spec::{Method, Spec};
use crate::work::{self, Shard, Store};
use crate::{atomic, console};
use anyhow::{Result, bail, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser};
use std::path::PathBuf;
use weibull_lookup::{Options, Simulate, Tables};
use weibull_report::factors::{Request, catalogue};
use weibull_report::{FileFormat, audit};

/// The printed tables have the decimals that their error supports. The CSV is for programs.
const CSV_DIGITS: u8 = 6;

/// Regenerate a published table, with the audit of its printed values beside it
///
/// It writes the spec NAME.toml in DIR, simulates it, and writes the table as NAME.md, NAME.tex and
/// NAME.csv, and NAME-audit.md. The same command resumes, and more replicates reuse the work. With
/// --shards the work goes to Slurm, and the last job writes the table and the audit.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator reproduce klx-table-6 --out klx --replicates 1e5
  weibull-generator reproduce tba-shape --out 1969 --replicates 20000 --method plain
  weibull-generator reproduce chiu-table-5 --out chiu --replicates 1e10 --shards 100 --submit")]
pub struct Reproduce {
    /// A preset of `weibull table`
    #[arg(value_parser = presets())]
    name: String,

    /// The folder for the spec, the work, the grids, the table and the audit
    #[arg(long, value_name = "DIR")]
    out: PathBuf,

    /// Samples for each design
    #[arg(long, value_name = "COUNT", default_value = "100000", value_parser = weibull_lookup::query::count)]
    replicates: u64,

    /// `plain` counts pivots, as the papers did. Some tables have no other method
    #[arg(long, default_value = "conditional", value_parser = ["conditional", "plain"])]
    method: String,

    /// Seed of the simulation
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u64).range(..=i64::MAX as u64))]
    seed: u64,

    /// Use Slurm, with this many array tasks
    #[arg(long, value_name = "N", value_parser = Shard::parse_count, help_heading = "Slurm")]
    shards: Option<u64>,

    #[command(flatten)]
    jobs: Jobs,
}

fn presets() -> PossibleValuesParser {
    let presets = catalogue().filter(|entry| entry.is_preset);
    PossibleValuesParser::new(presets.map(|entry| PossibleValue::new(entry.name).help(entry.about)))
}

impl Reproduce {
    pub fn execute(self) -> Result<()> {
        let target = Target { spec: self.file(".toml"), out: self.out.clone() };
        self.write_spec(&target)?;
        if let Some(shards) = self.shards {
            let Self { name, replicates, method, seed, .. } = &self;
            let words = format!(
                "reproduce {name} --replicates {replicates} --method {method} --seed {seed} --out"
            );
            let words: Vec<_> =
                words.split(' ').map(str::to_owned).chain([absolute(&self.out)?]).collect();
            return self.jobs.start(&target, shards, &|_| words.clone());
        }
        let spec = Spec::read(&target.spec)?;
        let workload = spec.workload(&self.out);
        work::run(&workload, &self.out, Shard::WHOLE)?;
        run::merge(&spec, &Store::finished(&workload, &self.out, Some(1))?, &self.out)?;
        self.report()
    }

    fn file(&self, ending: &str) -> PathBuf {
        self.out.join(format!("{}{ending}", self.name))
    }

    /// The last spec stays if this one could not be run in the folder.
    fn write_spec(&self, Target { spec: path, out }: &Target) -> Result<()> {
        let method = if self.method == "plain" { Method::Plain } else { Method::Conditional };
        let effort = Effort { replicates: self.replicates, method, seed: self.seed };
        let queries = [Request::new(&self.name).queries()?, audit::queries(&self.name)].concat();
        let text = preset::spec(&queries, &effort)?;
        let is_ours = std::fs::read(path).map_or(true, |old| old.starts_with(HEADING.as_bytes()));
        ensure!(
            is_ours,
            "{} was not written by this command\nhelp: choose another --out",
            path.display()
        );

        let spec = Spec::parse(path, &text)?;
        let ours: Vec<_> = spec.recipes.iter().map(|recipe| recipe.path(out)).collect();
        let grids = weibull_lookup::internal::grid_files(out).unwrap_or_default();
        let other = grids.iter().find(|grid| !ours.contains(grid) || !path.exists());
        if let Some(other) = other {
            bail!("{} is not of this table\nhelp: choose another --out", other.display());
        }
        Store::scan(&spec.workload(out), out, Shard::WHOLE)?.check_ownership()?;
        atomic::prepare(out)?;
        atomic::write(path, &[text.as_bytes()])
    }

    /// Writes the table and the audit, from the new grids alone.
    fn report(&self) -> Result<()> {
        let options = Options::new().tables(Tables::from_dir(&self.out)?).simulate(Simulate::Never);
        let Self { name, replicates, seed, .. } = self;
        let origin = format!("{replicates} replicates of each design, with the seed {seed}");
        let mut files = Vec::new();
        for format in [FileFormat::Markdown, FileFormat::Latex, FileFormat::Csv] {
            let mut request = Request::new(name);
            request.layout = format.layout();
            request.digits = (format == FileFormat::Csv).then_some(CSV_DIGITS);
            let mut table = request.table(&options, &mut |_, _| true)?.table;
            table.notes.push(format!("Regenerated from {origin}.").into());
            files.push((self.file(&format!(".{}", format.extension())), table.export(format)?));
        }
        let section = audit::section(name, &options)?.unwrap_or_else(|| {
            "The printed values of this table were not at hand, so there are none to compare.\n"
                .into()
        });
        let audit = format!(
            "# Audit of {name}\n\nOurs are from `{name}.toml`: {origin}.\nA difference is the printed value \
             less ours, so it holds the noise of both.\n\n{section}"
        );
        files.push((self.file("-audit.md"), audit.into_bytes()));
        files.iter().try_for_each(|(path, bytes)| {
            atomic::write(path, &[bytes])?;
            console::print(&format!("{}\n", path.display()))
        })
    }
}
