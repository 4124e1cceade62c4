//! SIGTERM and Ctrl-C. They end the process at once, unless there is work to save first.

use anyhow::{Context, Result};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// While it lives, a signal asks the run to stop. Afterwards a signal exits with code 1.
pub(super) struct Deferral {
    stop: Arc<AtomicBool>,
    over: Arc<AtomicBool>,
}

impl Deferral {
    /// A process may do this once.
    pub(super) fn begin() -> Result<Self> {
        let deferral = Self { stop: Arc::default(), over: Arc::default() };
        for signal in [SIGTERM, SIGINT] {
            flag::register_conditional_shutdown(signal, 1, Arc::clone(&deferral.over))
                .and_then(|_| flag::register(signal, Arc::clone(&deferral.stop)))
                .context("cannot catch signals")?;
        }
        Ok(deferral)
    }

    pub(super) fn is_stopping(&self) -> bool {
        self.stop.load(Ordering::SeqCst)
    }

    /// Ends the deferral, and says whether a signal came during it.
    pub(super) fn end(self) -> bool {
        self.over.store(true, Ordering::SeqCst);
        self.is_stopping()
    }
}
