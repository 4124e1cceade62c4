//! How far a run is: a bar on a terminal, and plain lines in a log.

use crate::console;
use indicatif::{ProgressBar, ProgressStyle};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

const TICKS: u64 = 10_000;

/// The first gap between log lines. Gaps double up to the longest, so that days make short logs.
const FIRST_GAP: Duration = Duration::from_secs(2);
const LONGEST_GAP: Duration = Duration::from_secs(300);

pub struct Progress {
    task: String,
    total: f64,
    began: Instant,
    bar: ProgressBar,
    /// The cost that is done, and the time after which the next line is due.
    state: Mutex<(f64, Duration)>,
}

impl Progress {
    /// For a task whose cost is `total`, in any unit.
    pub fn new(task: &str, total: f64) -> Self {
        let style = ProgressStyle::with_template("{prefix} {wide_bar} {msg}");
        let bar = ProgressBar::new(TICKS)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_prefix(task.to_owned());
        let state = Mutex::new((0.0, FIRST_GAP));
        Self { task: task.to_owned(), total, began: Instant::now(), bar, state }
    }

    pub fn advance(&self, cost: f64) {
        let (done, due) = &mut *self.state.lock().unwrap_or_else(PoisonError::into_inner);
        *done += cost;
        let (share, elapsed) = ((*done / self.total).min(1.0), self.began.elapsed());
        let message = || {
            let left = console::duration(elapsed.as_secs_f64() * (1.0 - share) / share);
            format!("{:.1}%, about {left} left", 100.0 * share)
        };
        if !self.bar.is_hidden() {
            self.bar.set_position((share * TICKS as f64) as u64);
            self.bar.set_message(message());
        } else if elapsed >= *due {
            console::log(&format!("{}: {}", self.task, message()));
            *due = elapsed + elapsed.min(LONGEST_GAP);
        }
    }

    pub fn finish(self) {
        self.bar.finish_and_clear();
        let took = console::duration(self.began.elapsed().as_secs_f64());
        console::log(&format!("{}: done in {took}", self.task));
    }
}
