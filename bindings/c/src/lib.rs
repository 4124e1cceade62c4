//! The C interface. `include/weibull.h` is generated from these modules:
//!
//! - `status`: error codes and messages, and the guard that stops a panic;
//! - `options`: the handle for tables and simulation;
//! - `values`: arguments and answers as C has them;
//! - `factors`: the lookups that have a function each;
//! - `query`: any quantity, by its name.

// This crate is the C boundary. Its one safety rule heads `weibull.h`: a pointer is null or valid.
#![allow(unsafe_code, clippy::missing_safety_doc)]

pub mod factors;
pub mod options;
pub mod query;
pub mod status;
pub mod values;
