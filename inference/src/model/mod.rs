//! The location-scale model: `y = x · coefficients + σ Z`, where `y` is a log lifetime or, for the
//! normal, the value itself, and `Z` has a standard distribution. One sample has an intercept alone.
//!
//! The *shape* is `1 / σ` under every distribution. A unit with the row `x` of the design has the
//! residual `a = shape * (y - x · coefficients)` at the estimates. Under other parameters its standard
//! value is `a z + x · u`: `z` is the ratio of the shapes, and `(u, z)` is the engine's `(u*, b*)` and
//! the `(ζ*, b*)` of Scholz's notes.

pub(crate) mod basis;
mod condensed;
pub(crate) mod distances;
pub(crate) mod existence;
pub(crate) mod expansion;
pub(crate) mod fit;
pub(crate) mod frame;
pub(crate) mod guard;
pub(crate) mod hazard;
pub(crate) mod likelihood;
pub(crate) mod line;
mod newton;
pub(crate) mod posterior;
pub(crate) mod real;
pub(crate) mod reflected;
pub(crate) mod replacement;
pub(crate) mod simulation;
pub(crate) mod single;
pub(crate) mod system;
pub(crate) mod threshold;
mod triangle;
pub(crate) mod working;
