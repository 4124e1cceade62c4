//! Long work, on a pool of threads that can be told to stop.
//!
//! Rayon's global pool is never used. A fork copies it without its threads, so a simulation under
//! `multiprocessing` or `mclapply` would wait for ever.

use rayon::{ThreadPool, ThreadPoolBuilder};
use serde_json::Value;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use weibull_analysis::{Error, ErrorKind, Host, Reply};
use weibull_engine::interrupt;

/// How often the host is asked whether to go on.
pub(crate) const POLL: Duration = Duration::from_millis(100);

const MOST_THREADS: f64 = 1024.0;

/// Is called now and then on the caller's own thread. False stops the work.
pub type KeepGoing<'a> = &'a mut dyn FnMut() -> bool;

struct Worker {
    process: u32,
    threads: usize,
    /// Leaked in a forked process, where it cannot be shut down.
    pool: Option<ThreadPool>,
    stop: Arc<AtomicBool>,
}

thread_local! {
    /// A pool for each calling thread, so that stopping one call stops no other.
    static IDLE: Cell<Option<Worker>> = const { Cell::new(None) };
}

/// As [`weibull_analysis::call`].
pub fn call(name: &str, request: Value, host: Host, keep_going: KeepGoing) -> Result<Reply, Error> {
    let name = name.to_owned();
    let threads = request["threads"].as_f64().unwrap_or(0.0).min(MOST_THREADS) as usize;
    let progress = Arc::new(|_: &str, _| {
        interrupt::check();
        true
    });
    let work = move || weibull_analysis::call(&name, request, &Host { progress, ..host });
    run(threads, work, keep_going)?
}

/// With 0 `threads` it takes all cores.
///
/// When it is stopped it returns at once, and the work ends with the blocks that are under way.
pub(crate) fn run<T: Send + 'static>(
    threads: usize,
    work: impl FnOnce() -> T + Send + 'static,
    keep_going: KeepGoing,
) -> Result<T, Error> {
    let idle =
        IDLE.take().filter(|idle| idle.process == std::process::id() && idle.threads == threads);
    let worker = idle.map_or_else(|| Worker::start(threads), Ok)?;
    let (sender, receiver) = mpsc::channel();
    if let Some(pool) = &worker.pool {
        pool.spawn(move || drop(sender.send(catch_unwind(AssertUnwindSafe(work)))));
    }
    loop {
        match receiver.recv_timeout(POLL) {
            Ok(outcome) => {
                IDLE.set(Some(worker));
                return Ok(outcome.unwrap_or_else(|panic| resume_unwind(panic)));
            }
            Err(RecvTimeoutError::Timeout) if keep_going() => {}
            Err(_) => return Err(stopped()),
        }
    }
}

impl Worker {
    fn start(threads: usize) -> Result<Self, Error> {
        let stop = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&stop);
        let pool = ThreadPoolBuilder::new()
            .num_threads(threads)
            .start_handler(move |_| interrupt::watch(Arc::clone(&flag)));
        let pool = pool.build().map_err(|cause| {
            Error::new(ErrorKind::Stopped, format!("cannot start threads: {cause}"))
        })?;
        Ok(Self { process: std::process::id(), threads, pool: Some(pool), stop })
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        if self.process != std::process::id() {
            std::mem::forget(self.pool.take());
        }
    }
}

pub(crate) fn stopped() -> Error {
    Error::new(ErrorKind::Stopped, "interrupted")
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_lookup::{Design, Options, Simulate};

    #[test]
    fn a_stopped_simulation_ends_and_the_next_one_runs() {
        let simulate = |replicates| {
            let options = Options::new().simulate(Simulate::Always).replicates(replicates)?;
            Design::with_options(9, 9, &options)?.shape(0.9)
        };
        let (finished, outcome) = mpsc::channel();
        let long = move || finished.send(simulate(500_000_000));
        assert_eq!(run(0, long, &mut || false).unwrap_err().kind, ErrorKind::Stopped);
        // The sender is dropped unused, by the unwinding.
        assert_eq!(outcome.recv(), Err(mpsc::RecvError));
        assert!(run(0, move || simulate(1000), &mut || true).unwrap().is_ok());
    }
}
