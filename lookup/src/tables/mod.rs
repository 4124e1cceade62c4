//! A set of grids: the embedded one, or one read from a folder.
//!
//! The embedded grids stand in parts, and a query names only the part that it reads. So the linker
//! leaves out of a program the tables that it never asks.

#[cfg_attr(target_os = "none", path = "bare.rs")]
#[cfg_attr(not(target_os = "none"), path = "hosted.rs")]
mod platform;

pub use platform::Tables;
pub(crate) use platform::{
    FIT, LATER_FAILURES, NORMAL_FIT, NORMAL_TOLERANCE, Part, RANK_REGRESSION, STATISTICS,
    THRESHOLD_RATIO, TOLERANCE,
};
#[cfg(not(target_os = "none"))]
pub use platform::{MOST_GRID_BYTES, grid_files, read_grid, tables_of};
