//! Monte Carlo kernels for the pivots of the Weibull and its kin. Internal: any release may change it.
//!
//! It does no I/O and knows no tables. A star marks a maximum-likelihood estimate from a standard
//! sample on the log scale, whose location `u` is 0 and whose spread `b` is 1.
//!
//! - [`lanes`], [`Isa`]: sixteen samples at a time, with the same bits on every processor
//! - `singles`, `real`: the same in single precision, and what the two precisions share
//! - [`Stream`], [`Sampler`]: random type II samples and their estimates
//! - `symmetric`, `symmetric_sample`: the same for the other standard distributions
//! - [`Schedule`], [`Job`]: work cut into blocks whose results merge in a fixed order
//! - [`conditional`]: the average of Lawless's conditional distribution, and the [`JointDistribution`] it gives
//! - [`plain`]: counted pivots, among them the tests of fit, rank regression and later failures

pub mod conditional;
pub mod interrupt;
mod isa;
mod job;
pub mod lanes;
pub mod plain;
mod real;
mod sample;
mod singles;
mod stream;
mod symmetric;
mod symmetric_sample;

pub use conditional::JointDistribution;
pub use isa::{Isa, Kernel};
pub use job::{BATCHES, Block, Job, Schedule};
pub use sample::{Estimates, Sampler};
pub use stream::Stream;

/// Changes whenever a seed would give other bits, so that stored work is never mixed across it.
pub const KERNEL_VERSION: u32 = 1;

/// The most failures in a simulated sample. Each thread holds 128 bytes for each.
pub const MOST_FAILURES: u64 = 1_000_000;
