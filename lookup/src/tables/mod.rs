//! A set of grids: the embedded one, or one read from a folder.
//!
//! The embedded grids stand in parts, and a query names only the part that it reads. So the linker
//! leaves out of a program the tables that it never asks.

#[cfg(target_os = "none")]
mod bare;
#[cfg(target_os = "none")]
pub use bare::Tables;
#[cfg(target_os = "none")]
pub(crate) use bare::{FIT, LATER_FAILURES, Part, RANK_REGRESSION, STATISTICS, TOLERANCE};

#[cfg(not(target_os = "none"))]
mod hosted;
#[cfg(not(target_os = "none"))]
pub(crate) use hosted::{FIT, LATER_FAILURES, Part, RANK_REGRESSION, STATISTICS, TOLERANCE};
#[cfg(not(target_os = "none"))]
pub use hosted::{MOST_GRID_BYTES, Tables, grid_files, read_grid, tables_of};
