//! What each column is for, from its content first and its name second.
//!
//! - `profile`: what a column holds
//! - `claims`: the columns that already have a role
//! - `times`, `dates`, `paired`, `status`, `counts`, `limits`: one kind of role each
//! - `choices`: the readings where the times are in doubt
//! - `meanings`: what the values of a status mean
//! - `notation`: the decimal mark and the unit
//! - `wide`: a column for each sample
//! - `layout`: all of these together

pub mod choices;
pub mod claims;
pub mod counts;
pub mod dates;
pub mod layout;
mod limits;
pub mod meanings;
pub mod notation;
pub mod paired;
pub mod profile;
pub mod status;
pub mod times;
pub mod wide;
