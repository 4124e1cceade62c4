//! `coverage`.

use crate::console;
use crate::coverage::presets::{PRESETS, Preset};
use crate::coverage::{self, Defaults, Manner, Outcome, Study, Trial};
use crate::work::{self, Cell, Progress, Shard, Store, Workload};
use anyhow::{Context, Result};
use std::io::Read;
use std::path::{Path, PathBuf};
use weibull_engine::Job;
use weibull_lookup::{Options, Tables};

/// A study of the most rows is far smaller than this.
const MOST_BYTES: u64 = 1 << 20;

/// What `default` meant in the work that earlier releases stored.
const EARLIER_DEFAULTS: [(Defaults, &str); 2] = [
    (
        Defaults::PartlyGuarded,
        "as it was then: the likelihood method for late entry and single inspections",
    ),
    (Defaults::Unguarded, "the conditional method where no pivot exists"),
];

/// Simulate how often a method's limits hold, and how long they are
///
/// With --out, finished work stays on disk and the same command resumes. After the shards of a study
/// are done, the command without --shard prints its table.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  weibull-generator coverage --list
  weibull-generator coverage klx-table-1 --runs 1000
  weibull-generator coverage study.toml --out work --shard 3/8
  weibull-generator coverage study.toml --out work --format latex")]
pub struct Coverage {
    /// A preset's name, or a TOML file
    #[arg(required_unless_present = "list")]
    study: Option<PathBuf>,

    /// Name the presets
    #[arg(long, conflicts_with = "study")]
    list: bool,

    /// Samples for each result [default: the study's]
    #[arg(long, value_parser = clap::value_parser!(u64).range(Study::RUNS))]
    runs: Option<u64>,

    /// Seed of the samples [default: the study's]
    #[arg(long)]
    seed: Option<u64>,

    /// Keep the work in this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Do only share I of N, counted from 0, and print nothing
    #[arg(long, value_name = "I/N", requires = "out")]
    shard: Option<Shard>,

    /// Set each result of a preset beside the figure in its paper
    #[arg(long)]
    published: bool,

    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Markdown)]
    format: Format,

    /// Use the grids in this folder in place of the embedded ones
    #[arg(long, value_name = "DIR")]
    tables: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Markdown,
    Latex,
    /// A row for each result, with every figure
    Csv,
    /// The same rows as CSV
    Json,
}

fn read(path: &Path) -> Result<Study> {
    let file = std::fs::File::open(path).with_context(|| {
        format!("{} is neither a preset (see --list) nor a readable file", path.display())
    })?;
    let parse = || {
        let text = std::io::read_to_string(file.take(MOST_BYTES + 1))?;
        anyhow::ensure!(text.len() as u64 <= MOST_BYTES, "it is larger than 1 MiB");
        Study::parse(text.trim_start_matches('\u{feff}'))
    };
    parse().with_context(|| path.display().to_string())
}

impl Coverage {
    pub fn execute(self) -> Result<()> {
        let Some(path) = &self.study else {
            let line =
                |preset: &Preset| Ok(format!("{:24}{}\n", preset.name, preset.study()?.title));
            return console::print(&PRESETS.iter().map(line).collect::<Result<String>>()?);
        };
        let preset = PRESETS.iter().find(|preset| Path::new(preset.name) == path);
        let mut study = preset.map_or_else(|| read(path), Preset::study)?;
        (study.runs, study.seed) =
            (self.runs.unwrap_or(study.runs), self.seed.unwrap_or(study.seed));
        let published = preset.and_then(|preset| preset.published).filter(|_| self.published);
        if self.published && published.is_none() {
            let message = "--published needs a preset that is a paper's table\n";
            clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message).exit();
        }
        let Some(outcomes) = self.simulate(&study)? else { return Ok(()) };
        let table = match (published, self.format) {
            (Some(figures), _) => coverage::comparison(&study, &outcomes, figures)?,
            (None, Format::Csv | Format::Json) => coverage::long_table(&study, &outcomes),
            (None, _) if study.summary => coverage::summary_table(&study, &outcomes),
            (None, _) => coverage::printed_table(&study, &outcomes),
        };
        if self.format == Format::Csv {
            let notes = coverage::shortfalls(&study, &outcomes);
            notes.iter().for_each(|note| console::log(&format!("note: {note}")));
        }
        console::print(&table.render(match self.format {
            Format::Markdown => weibull_report::Format::Markdown,
            Format::Latex => weibull_report::Format::Latex,
            Format::Csv => weibull_report::Format::Csv,
            Format::Json => weibull_report::Format::Json,
        }))
    }

    /// The results, unless only a shard is to be done.
    fn simulate(&self, study: &Study) -> Result<Option<Vec<Outcome>>> {
        let tables =
            self.tables.as_ref().map_or_else(|| Ok(Tables::embedded()), Tables::from_dir)?;
        let options = Options::new().tables(tables.clone());
        let trials = |defaults| -> Result<Vec<Trial>> {
            let manner = Manner { lengths: study.measures_lengths(), defaults };
            let trial = |(population, questions)| {
                Trial::new(population, questions, study.seed, manner, &options)
            };
            study.populations.iter().cloned().map(trial).collect()
        };
        let mut outcomes = Vec::new();
        let Some(out) = &self.out else {
            let trials = trials(Defaults::Present)?;
            let progress =
                Progress::new("simulating", trials.iter().map(|trial| trial.cost() as f64).sum());
            for trial in &trials {
                outcomes.extend(Outcome::list(
                    &trial.population,
                    &trial.questions,
                    trial.simulate(study.runs),
                ));
                progress.advance(trial.cost() as f64);
            }
            progress.finish();
            return Ok(Some(outcomes));
        };
        // A folder of tables may be of any accuracy, so work that is done with another is foreign.
        // The embedded ones have no version here, because later releases must open this work.
        let source =
            self.tables.as_ref().map_or("embedded".into(), |_| tables.version().to_string());
        let cell = |trial: &Trial| {
            let name = format!("coverage with tables {source}, {}", trial.name());
            let job = trial.clone();
            Cell::new(name, trial.cost(), study.runs, move || job.clone())
        };
        let workload = |trials: &[Trial]| {
            Workload::new(study.seed, trials.iter().map(cell).collect(), "the same command".into())
        };
        let owns = |trials: &[Trial]| -> Result<bool> {
            Ok(Store::scan(&workload(trials), out, self.shard.unwrap_or(Shard::WHOLE))?
                .check_ownership()
                .is_ok())
        };
        let mut chosen = trials(Defaults::Present)?;
        for (defaults, meaning) in EARLIER_DEFAULTS {
            let earlier = trials(defaults)?;
            let differ = chosen.iter().zip(&earlier).any(|(one, other)| one.name() != other.name());
            if differ && !owns(&chosen)? && owns(&earlier)? {
                console::log(&format!(
                    "note: this work is from an earlier release, so `default` stays {meaning}"
                ));
                chosen = earlier;
            }
        }
        let trials = chosen;
        let workload = workload(&trials);
        work::run(&workload, out, self.shard.unwrap_or(Shard::WHOLE))?;
        if self.shard.is_some() {
            return Ok(None);
        }
        let store = Store::finished(&workload, out, Some(1))?;
        for trial in &trials {
            let total =
                store.total(&cell(trial), trial, |part| part.len() == trial.questions.len())?;
            outcomes.extend(Outcome::list(&trial.population, &trial.questions, total));
        }
        Ok(Some(outcomes))
    }
}
