//! What a comparison and a regression share: their model, their questions and their simulation.

use super::confidence::{self, methods};
use super::model::{DISTRIBUTION, STOPPED};
use crate::arguments::Arguments;
use crate::error::Result;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::{Confidence, Effort, Method, Progress, Questions, Settings};

pub const MODEL: Section = Section::main(&[DISTRIBUTION, STOPPED]);

pub const SECTION: Section = Section::headed(
    "Simulation",
    &[
        Parameter::new(
            "method",
            Kind::Choice(|| methods(|one| matches!(one, Method::Guarded | Method::Conditional))),
            "How to find the bounds where no exact pivot exists",
        )
        .otherwise("guarded"),
        Parameter::new("replicates", Kind::Count, "Samples to simulate")
            .value_name("COUNT")
            .otherwise("400000, fewer for large data, and more for levels near 1"),
        Parameter::new("seed", Kind::Count, "Seed of the simulation").otherwise("0"),
    ],
);

/// Takes [`MODEL`], [`SECTION`], and the level and the questions of [`confidence`].
pub fn take(arguments: &mut Arguments, run: &mut Run) -> Result<(Questions, Settings)> {
    let confidence = Confidence::new(confidence::level(arguments, run)?, arguments.take("side")?)?;
    let mut questions = Questions::new(confidence);
    questions.quantiles = arguments.take("p")?;
    questions.times = arguments.take("at")?;

    let mut settings = Settings::default();
    settings.distribution = arguments.take("distribution")?;
    settings.stopped = arguments.take("stopped")?;
    questions.check_under(settings.distribution)?;
    let seed: Option<u64> = arguments.take("seed")?;
    let seed = seed.unwrap_or(run.host.options.simulation_seed());
    settings.effort = Effort::new().seed(seed).enough_for(confidence);
    if let Some(replicates) = arguments.take("replicates")? {
        settings.effort = settings.effort.replicates(replicates)?;
    }
    settings.method = arguments.take("method")?;
    let progress = run.host.progress.clone();
    settings.progress = Progress::new(move |stage, done| progress(stage, done));
    Ok((questions, settings))
}
