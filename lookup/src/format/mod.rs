//! The grid file, as `docs/format.md` describes it.
//!
//! The build script includes this module, so it uses nothing else from the crate.

#[cfg(not(target_os = "none"))]
pub mod envelope;
#[cfg(not(target_os = "none"))]
mod file;
mod four;
mod grid;
mod header;
pub mod low_rank;
pub mod packed;
mod patch;
mod reduced;

#[cfg(not(target_os = "none"))]
pub use file::{decode, encode, grid_paths, version_of};
pub use grid::Grid;
pub(crate) use grid::Packing;
pub(crate) use header::List;
pub use header::{Case, Form, Header, Layout, Levels, Provenance, Sizes, SurfaceShape};
pub(crate) use patch::Patch;
pub(crate) use reduced::{Reduced, Span};
