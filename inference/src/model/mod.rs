//! Log lifetimes that are linear in covariates, with one shape. One sample has an intercept alone.
//!
//! A unit with the row `x` of the design has the residual `a = shape * (ln time - x · coefficients)`
//! at the estimates. Under other parameters it is `a z + x · u`: `z` is the ratio of the shapes, and
//! `(u, z)` is the engine's `(u*, b*)` and the `(ζ*, b*)` of Scholz's notes.

pub(crate) mod basis;
pub(crate) mod distances;
pub(crate) mod existence;
pub(crate) mod fit;
pub(crate) mod guard;
pub(crate) mod likelihood;
pub(crate) mod line;
mod newton;
pub(crate) mod posterior;
pub(crate) mod real;
pub(crate) mod simulation;
pub(crate) mod single;
mod triangle;
pub(crate) mod working;
