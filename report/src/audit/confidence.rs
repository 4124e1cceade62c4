//! The confidence that printed 95% factors really have, and what explains the rest.

use super::bias::Signs;
use super::comparison::{Comparison, median_and_largest};
use crate::factors::{Error, answers};
use weibull_lookup::Options;
use weibull_lookup::query::Query;

/// A 95% limit whose true confidence is further off than this is not explained by simulation
/// noise: it is over four standard errors of 10,000 runs.
const MOST_NOISE: f64 = 0.01;

/// The level of each printed value, which `factor` turns into the factor that it stands for.
pub fn true_levels(
    all: &[Comparison],
    options: &Options,
    factor: fn(&Comparison) -> f64,
) -> Result<Vec<f64>, Error> {
    let queries: Vec<Query> =
        all.iter().map(|one| one.figure.query.level_of(factor(one))).collect();
    let levels = answers(&queries.iter().collect::<Vec<_>>(), options, &mut |_, _| true)?;
    Ok(levels.iter().map(|level| level.value).collect())
}

pub fn summary(all: &[Comparison], levels: &[f64]) -> String {
    let [median, largest] = median_and_largest(all.iter().map(Comparison::difference));
    let least = levels.iter().copied().fold(1.0, f64::min);
    let most = levels.iter().copied().fold(0.0, f64::max);
    let signs = Signs::of(all.iter());
    let verdict = match levels.iter().filter(|&level| (level - 0.95).abs() > MOST_NOISE).count() {
        _ if signs.show_bias() => format!(
            "Simulation noise does not explain that. The bias is on the {} side.",
            if signs.lean_high() { "safe" } else { "unsafe" }
        ),
        0 if signs.can_show_bias() => "Simulation noise explains the differences.".to_owned(),
        0 => "Each is within the reach of simulation noise.".to_owned(),
        wrong => format!("Simulation noise does not explain {wrong} of them."),
    };
    format!(
        "The {} printed factors are off by {median:.4} in the median, and by at most {largest:.4}. \
         Their true confidence runs from {least:.4} to {most:.4}, for a stated 0.95. Of them, {signs} \
         {verdict}",
        all.len()
    )
}
