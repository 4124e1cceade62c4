//! From a grid of version 1 to one of version 2, as `docs/format.md` describes it.
//!
//! The result depends on that grid alone, and has the same bytes on every processor.

mod components;
mod errors;
mod factors;
mod pilot;
mod rows;
mod surface;

use crate::spec::Recipe;
use anyhow::{Context, Result};
use weibull_lookup::internal::{Form, Grid};

/// The compressed form of a grid. One that is already compressed is returned as it is.
pub fn compress(grid: &Grid) -> Result<Grid> {
    if grid.is_compressed() {
        return Ok(grid.clone());
    }
    let header = grid.header();
    let recipe = Recipe::of(header).context("cannot read the spec in the grid's header")?;
    let body = match header.form() {
        Form::Curves { errors } => rows::pack(grid, errors),
        Form::Surface { failures, shape } => {
            let surface = surface::Surface::read(grid, failures, shape);
            factors::pack(&surface, pilot::noise(&surface, &recipe))
        }
    };
    let compressed = body.and_then(|body| Ok(Grid::of_version(2, header, &body)?));
    compressed.with_context(|| format!("cannot compress grid `{}`", recipe.name))
}
