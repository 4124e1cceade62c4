//! What `compare` and `regress` share: their flags.

use crate::failure::Failure;
use crate::findings::{self, Format, SideFlag};
use crate::output;
use crate::simulation::{self, Threads};
use anyhow::Result;
use serde::Serialize;
use weibull_inference::{Confidence, Effort, Error, Questions};
use weibull_report::summary::Summary;

/// What to bound, and how to print it.
#[derive(Debug, clap::Args)]
pub struct QuestionFlags {
    /// The confidence level
    #[arg(long, default_value_t = 0.95)]
    level: f64,

    /// Which bounds to give
    #[arg(long, value_enum, default_value_t = SideFlag::Two)]
    side: SideFlag,

    /// Bound the time by which this fraction fails; may be repeated [default: 0.1]
    #[arg(long, value_name = "FRACTION", value_delimiter = ',')]
    p: Vec<f64>,

    /// Bound the fraction that survives this time; may be repeated
    #[arg(long, value_name = "TIME")]
    at: Vec<f64>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Simulation")]
pub struct EffortFlags {
    /// Samples to simulate [default: 400000, or down to 10000 for large data]
    #[arg(long, value_name = "COUNT", value_parser = simulation::count)]
    replicates: Option<u64>,

    /// Seed of the simulation
    #[arg(long, default_value_t = 0)]
    seed: u64,

    #[command(flatten)]
    threads: Threads,
}

fn in_flags(error: Error) -> Failure {
    findings::failure(error, "")
}

impl QuestionFlags {
    pub fn questions(&self) -> Result<Questions, Failure> {
        let mut questions =
            Questions::new(Confidence::new(self.level, self.side.into()).map_err(in_flags)?);
        if !self.p.is_empty() {
            questions.quantiles.clone_from(&self.p);
        }
        questions.times.clone_from(&self.at);
        questions.check().map_err(in_flags)?;
        Ok(questions)
    }

    /// Whether a quantile or a reliability is asked for by name.
    pub fn ask_for_life(&self) -> bool {
        !(self.p.is_empty() && self.at.is_empty())
    }

    /// Prints the summary or, as JSON, `data`.
    pub fn print(&self, summary: &Summary, data: &impl Serialize) -> Result<()> {
        // Nobody may read JSON's notes, so a warning is also said aloud.
        if self.format == Format::Json {
            let warnings = summary.notes.iter().filter_map(|note| note.strip_prefix("Warning: "));
            warnings.for_each(|warning| output::labelled("warning", warning));
        }
        findings::print(summary, self.format, data)
    }
}

impl EffortFlags {
    /// This sizes the thread pool, so call it once and early.
    pub fn effort(&self) -> Result<Effort> {
        self.threads.start()?;
        let effort = Effort::new().seed(self.seed);
        Ok(self
            .replicates
            .map_or(Ok(effort), |count| effort.replicates(count))
            .map_err(in_flags)?)
    }
}
