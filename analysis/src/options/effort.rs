//! How a comparison or a regression is simulated.

use super::confidence::methods;
use crate::arguments::Arguments;
use crate::error::Result;
use crate::host::Host;
use crate::parameter::{Kind, Parameter, Section};
use weibull_inference::{Effort, Method, Progress, Settings};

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
            .otherwise("400000, or down to 10000 for large data"),
        Parameter::new("seed", Kind::Count, "Seed of the simulation").otherwise("0"),
    ],
);

pub fn settings(arguments: &mut Arguments, host: &Host) -> Result<Settings> {
    let seed: Option<u64> = arguments.take("seed")?;
    let mut settings = Settings::default();
    settings.effort = Effort::new().seed(seed.unwrap_or(host.options.simulation_seed()));
    if let Some(replicates) = arguments.take("replicates")? {
        settings.effort = settings.effort.replicates(replicates)?;
    }
    settings.method = arguments.take("method")?;
    let progress = host.progress.clone();
    settings.progress = Progress::new(move |stage, done| progress(stage, done));
    Ok(settings)
}
