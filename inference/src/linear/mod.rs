//! Log lifetimes that are linear in covariates, with one shape: what regression and comparison share.
//!
//! A unit with the row `x` of the design has the residual `a = shape * (ln time - x · coefficients)`
//! at the estimates. Under other parameters it is `a z + x · u`. Every bound is a quantile of some
//! function of draws of `(u, z)`, which are the `(ζ*, b*)` of Scholz's notes.
//!
//! - `basis`, `model`: the design in orthonormal columns, and the fit to the data
//! - `terms`, `newton`: the likelihood and its maximum, for sixteen samples at once
//! - `plan`, `chain`, `prior`: draws from simulated samples, and from the posterior
//! - `distances`: the tests of fit
//! - `effort`, `draws`, `scatter`, `law`: how much to simulate, and from draws to bounds

mod basis;
mod chain;
mod distances;
mod draws;
mod effort;
mod law;
mod model;
mod newton;
mod plan;
mod prior;
mod scatter;
mod terms;

pub(crate) use basis::{Basis, Dependence};
pub use draws::{Route, Simulation};
pub use effort::Effort;
pub(crate) use law::Law;
pub use law::{Life, Questions, SimulatedQuantile, SimulatedReliability};
pub(crate) use model::{Cell, Model, located};
pub(crate) use plan::{Plan, Record};
pub(crate) use scatter::Scatter;
pub use scatter::{PValue, SimulatedBounds};

/// The sum of the products of two lists.
pub(crate) fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
