//! From a sample to bounds.
