//! A set of grids: the embedded one, or one read from a folder.

#[cfg(target_os = "none")]
mod bare;
#[cfg(target_os = "none")]
pub use bare::Tables;

#[cfg(not(target_os = "none"))]
mod hosted;
#[cfg(not(target_os = "none"))]
pub use hosted::{MOST_GRID_BYTES, Tables, grid_files, read_grid, tables_of};
