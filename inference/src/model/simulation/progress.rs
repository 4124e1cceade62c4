//! A hook that is told how far a long run has come, and may stop it.

use crate::Error;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// A hook is called at most about this often in a stage.
const CALLS: u64 = 500;

type Hook = dyn Fn(&str, f64) -> bool + Send + Sync;

/// Who is told of the work. At first no one.
#[derive(Clone, Default)]
pub struct Progress(Option<Arc<AssertUnwindSafe<Box<Hook>>>>);

impl std::fmt::Debug for Progress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Progress").finish_non_exhaustive()
    }
}

impl Progress {
    /// `hook` gets the name of a stage and the fraction of it that is done, on any of rayon's threads.
    /// If it gives `false`, the work ends with [`Error::Cancelled`]. It changes no result.
    pub fn new(hook: impl Fn(&str, f64) -> bool + Send + Sync + 'static) -> Self {
        // A hook that panics leaves nothing of ours half changed.
        Self(Some(Arc::new(AssertUnwindSafe(Box::new(hook)))))
    }

    pub(crate) fn stage<'a>(&'a self, name: &'a str, total: u64) -> Stage<'a> {
        let hook = self.0.as_ref().map(|shared| &*shared.0);
        let cancelled = hook.is_some_and(|hook| !hook(name, 0.0)).into();
        Stage { hook, name, total, done: 0.into(), cancelled }
    }
}

pub(crate) struct Stage<'a> {
    hook: Option<&'a Hook>,
    name: &'a str,
    total: u64,
    done: AtomicU64,
    cancelled: AtomicBool,
}

impl Stage<'_> {
    /// Counts more of the work, and says whether it may go on.
    pub fn advance(&self, more: u64) -> Result<(), Error> {
        let Some(hook) = self.hook else { return Ok(()) };
        let (before, step) = (self.done.fetch_add(more, Relaxed), |done| done * CALLS / self.total);
        if step(before) < step(before + more)
            && !hook(self.name, (before + more) as f64 / self.total as f64)
        {
            self.cancelled.store(true, Relaxed);
        }
        if self.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
