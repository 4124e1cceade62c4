//! Answers many queries: from the tables first, then by simulation, with progress.

use super::{Key, Query};
use crate::failure::Failure;
use crate::output;
use crate::simulation::Oracle;
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::time::{Duration, Instant};
use weibull_lookup::{Error, Factor, Simulate};

/// At a tenth of a second or more each, more simulations than this would take hours.
const MOST_SIMULATIONS: usize = 50_000;
/// Off a terminal there is no bar, and a line is printed this often.
const LINE_EVERY: Duration = Duration::from_secs(5);

/// The answers, in order. `blame` words the error of the query at an index.
///
/// The first pass never simulates, so a bad argument in the last query is refused at once.
pub fn answers(
    queries: &[&Query],
    oracle: &Oracle,
    blame: impl Fn(usize, Error) -> anyhow::Error,
) -> anyhow::Result<Vec<Factor>> {
    let tables_only = oracle.options.clone().simulate(Simulate::Never);
    let looked_up: Vec<_> = queries.par_iter().map(|query| query.answer(&tables_only)).collect();
    let mut answers = Vec::with_capacity(queries.len());
    for (i, answer) in looked_up.into_iter().enumerate() {
        answers.push(match answer {
            Ok(factor) => (oracle.when != Simulate::Always).then_some(factor),
            Err(Error::OffTable) if oracle.when != Simulate::Never => None,
            Err(error) => return Err(blame(i, error)),
        });
    }

    // The library keeps a few recent simulations, so queries that share one go together.
    let sample = |&i: &usize| {
        let counts = [Key::N, Key::R, Key::N2, Key::R2].map(|key| queries[i].count(key));
        (counts, queries[i].observed(), queries[i].count(Key::J))
    };
    let mut pending: Vec<usize> = (0..queries.len()).filter(|&i| answers[i].is_none()).collect();
    pending.sort_by_key(sample);
    let simulations = pending.chunk_by(|a, b| sample(a) == sample(b)).count();
    if simulations > MOST_SIMULATIONS {
        let message = format!("this needs {simulations} simulations, which would take hours");
        let help = format!("ask for at most {MOST_SIMULATIONS} designs that are off the tables");
        return Err(Failure::new(message).help(help).into());
    }

    if pending.is_empty() && oracle.is_tuned {
        output::note(
            "nothing was simulated, since the tables have the answers: --simulate forces it",
        );
    }
    if queries.iter().any(|query| query.is_for_lower_limit() && query.real(Key::Level) > 0.5) {
        output::note("a lower limit has confidence 1 − level: for 95% confidence, give level 0.05");
    }

    let mut progress = Progress::new(pending.len());
    for i in pending {
        answers[i] = Some(queries[i].answer(&oracle.options).map_err(|error| blame(i, error))?);
        progress.step();
    }
    Ok(answers.into_iter().flatten().collect())
}

struct Progress {
    bar: ProgressBar,
    total: usize,
    last_line: Instant,
}

impl Progress {
    fn new(total: usize) -> Self {
        let template = match total {
            1 => "simulating {spinner} {elapsed}",
            _ => "simulating {wide_bar} {pos}/{len}, {elapsed}, {eta} left",
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::new(total as u64).with_style(style);
        // One simulation can take minutes, and the clock shows that it is alive.
        if total > 0 && !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(250));
        }
        Self { bar, total, last_line: Instant::now() }
    }

    fn step(&mut self) {
        self.bar.inc(1);
        if self.bar.is_hidden() && self.last_line.elapsed() >= LINE_EVERY {
            self.last_line = Instant::now();
            let (done, left) = (self.bar.position(), HumanDuration(self.bar.eta()));
            output::note(&format!("simulated {done} of {}, about {left} left", self.total));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
