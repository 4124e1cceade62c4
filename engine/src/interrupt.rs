//! Ends a simulation early, for a host language whose user has pressed Ctrl-C.
//!
//! The host gives the work a pool of threads that each [`watch`] one flag. Once it is set, the next
//! block unwinds to the host, so no partial result is returned or cached.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static FLAG: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

/// For the rest of this thread's life, its simulations unwind once `flag` is set.
pub fn watch(flag: Arc<AtomicBool>) {
    FLAG.with(|watched| drop(watched.set(flag)));
}

/// Unwinds, with no message, if this thread's flag is set.
pub fn check() {
    if FLAG.with(|flag| flag.get().is_some_and(|flag| flag.load(Ordering::Relaxed))) {
        std::panic::resume_unwind(Box::new("interrupted"));
    }
}
