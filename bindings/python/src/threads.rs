//! Work without the GIL.
//!
//! `multiprocessing` forks, and a fork copies rayon's global pool without its threads: a simulation
//! in the child would wait for ever. So a forked process gets a pool of its own.

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::sync::{Mutex, OnceLock, PoisonError};

/// The process that imported the module, which may use the global pool.
static IMPORTER: OnceLock<u32> = OnceLock::new();

/// The latest forked process to ask for a pool. Pools are leaked, since an inherited one cannot
/// be shut down. The GIL is held around the lock, so no fork finds it locked.
static FORKED: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);

pub fn remember_process() {
    IMPORTER.get_or_init(std::process::id);
}

/// Does `work` with the GIL released.
pub fn detached<T: Send>(py: Python<'_>, work: impl FnOnce() -> T + Send) -> PyResult<T> {
    let process = std::process::id();
    if IMPORTER.get() == Some(&process) {
        return Ok(py.detach(work));
    }
    let pool = pool_of(process)?;
    Ok(py.detach(|| pool.install(work)))
}

fn pool_of(process: u32) -> PyResult<&'static ThreadPool> {
    let mut forked = FORKED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pool)) = forked.filter(|&(owner, _)| owner == process) {
        return Ok(pool);
    }
    let pool = ThreadPoolBuilder::new().build();
    let pool =
        pool.map_err(|error| PyOSError::new_err(format!("cannot start threads: {error}")))?;
    Ok(forked.insert((process, Box::leak(Box::new(pool)))).1)
}
