//! Simulation that survives crashes and can be shared out, whatever it simulates.
//!
//! A [`Workload`] is a list of [`Cell`]s, each an engine job cut into blocks, and a [`Division`] deals
//! them to shards. [`run`] does the blocks of a [`Shard`] that a folder lacks, and saves them in work
//! files. [`Store::finished`] checks that every block is there, and [`Store::total`] merges one cell's
//! blocks in order.

mod catalog;
mod division;
mod file;
mod nfs;
mod progress;
mod runner;
mod scan;
mod shard;
mod signals;
mod store;
mod workload;

pub use division::Division;
pub use progress::Progress;
pub use runner::run;
pub use shard::Shard;
pub use store::Store;
pub use workload::{Cell, Workload};
