//! Progress of long work, on standard error: a bar on a terminal, and a line now and then off one.

use crate::output;
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use std::sync::Mutex;
use std::time::{Duration, Instant};

const LINE_EVERY: Duration = Duration::from_secs(5);
const STEPS: f64 = 1000.0;

/// Shows nothing until it is first told of progress, and clears itself when dropped.
#[derive(Default)]
pub struct Bar(Mutex<Option<Stage>>);

struct Stage {
    name: String,
    bar: ProgressBar,
    last_line: Instant,
}

impl Bar {
    /// `fraction` is the share of this stage that is done.
    pub fn show(&self, stage: &str, fraction: f64) {
        let Ok(mut current) = self.0.lock() else { return };
        let last_line = current.as_ref().map_or_else(Instant::now, |old| old.last_line);
        current.take_if(|old| old.name != stage);
        let current = current.get_or_insert_with(|| Stage::start(stage, last_line));
        current.bar.set_position((fraction * STEPS) as u64);
        if current.bar.is_hidden() && current.last_line.elapsed() >= LINE_EVERY && fraction > 0.0 {
            current.last_line = Instant::now();
            let left = HumanDuration(
                current.bar.elapsed().mul_f64((1.0 / fraction - 1.0).clamp(0.0, 1e6)),
            );
            output::note(&format!("{stage}: {:.0}%, about {left} left", 100.0 * fraction));
        }
    }

    /// Makes way for a line of text.
    pub fn clear(&self) {
        drop(self.0.lock().map(|mut current| current.take()));
    }

    /// This bar, as the function that `weibull_report` reports to.
    pub fn reporter(&self) -> impl FnMut(&str, f64) -> bool {
        |stage, fraction| {
            self.show(stage, fraction);
            true
        }
    }
}

impl Stage {
    fn start(name: &str, last_line: Instant) -> Self {
        let style =
            ProgressStyle::with_template("{msg} {spinner} {wide_bar} {percent}%, {elapsed}");
        let bar = ProgressBar::new(STEPS as u64).with_message(name.to_owned());
        bar.set_style(style.expect("the template is valid"));
        // One step can take minutes, and the clock shows that the work is alive.
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(250));
        }
        Self { name: name.to_owned(), bar, last_line }
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
