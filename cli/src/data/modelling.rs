//! The flags that `compare` and `regress` share.

use super::errors::in_flags;
use super::flags::{LevelFlags, SideFlag, method_parser};
use super::results::Results;
use crate::failure::Failure;
use crate::simulation::progress::Bar;
use crate::simulation::{self, Threads};
use anyhow::Result;
use std::sync::Arc;
use weibull_inference::{Confidence, Effort, Method, Progress, Questions, Settings};
use weibull_lookup::query::fraction_failed;

/// What to bound.
#[derive(Debug, clap::Args)]
pub struct QuestionFlags {
    #[command(flatten)]
    level: LevelFlags,

    /// Which bounds to give
    #[arg(long, value_enum, default_value_t = SideFlag::Two)]
    side: SideFlag,

    /// Bound the time by which this fraction fails, such as 0.1 or B10; may be repeated [default: 0.1]
    #[arg(long, value_name = "FRACTION", value_delimiter = ',', value_parser = fraction_failed)]
    p: Vec<f64>,

    /// Bound the fraction that survives this time; may be repeated
    #[arg(long, value_name = "TIME")]
    at: Vec<f64>,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Simulation")]
pub struct EffortFlags {
    /// How to find the bounds where no exact pivot exists [default: guarded]
    #[arg(long, value_parser = method_parser(|method| matches!(method, Method::Guarded | Method::Conditional)))]
    method: Option<Method>,

    /// Samples to simulate [default: 400000, or down to 10000 for large data]
    #[arg(long, value_name = "COUNT", value_parser = simulation::count)]
    replicates: Option<u64>,

    /// Seed of the simulation
    #[arg(long, default_value_t = 0)]
    seed: u64,

    #[command(flatten)]
    threads: Threads,
}

impl QuestionFlags {
    pub fn questions(&self, results: &mut Results) -> Result<Questions, Failure> {
        let confidence = Confidence::new(self.level.level(results)?, self.side.into());
        let mut questions = Questions::new(confidence.map_err(in_flags)?);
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

    /// The settings of one analysis, which shows its progress for as long as the bar is kept.
    pub fn settings(&self, effort: Effort) -> (Settings, Arc<Bar>) {
        let (mut settings, bar) = (Settings::default(), Arc::new(Bar::default()));
        let shown = Arc::downgrade(&bar);
        (settings.effort, settings.method) = (effort, self.method);
        settings.progress = Progress::new(move |stage, fraction| {
            shown.upgrade().inspect(|bar| bar.show(stage, fraction));
            true
        });
        (settings, bar)
    }
}
