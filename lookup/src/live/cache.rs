//! The most recently used simulations. A key fixes its value, so the cache changes no answer.

use std::sync::{Arc, Mutex, PoisonError};

/// Entries kept in each cache. An entry takes at most about half a megabyte.
const CAPACITY: usize = 64;

/// From the least recently used entry to the most.
pub(super) struct Cache<K, V>(Mutex<Vec<(K, Arc<V>)>>);

impl<K: PartialEq, V> Cache<K, V> {
    pub(super) const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    /// No lock is held during `make`, and nobody waits for it. It uses rayon, whose threads take
    /// up other work while they wait, so a thread could otherwise end up waiting for itself.
    pub(super) fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let found = lock().iter().find(|entry| entry.0 == key).map(|entry| Arc::clone(&entry.1));
        let value = found.unwrap_or_else(|| Arc::new(make()));
        let mut entries = lock();
        entries.retain(|entry| entry.0 != key);
        if entries.len() == CAPACITY {
            entries.remove(0);
        }
        entries.push((key, Arc::clone(&value)));
        value
    }
}
