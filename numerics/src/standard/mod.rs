//! The standard distribution of `z` in a location-scale model `y = μ + σ z`.

mod definition;
mod extreme_value;
mod logistic;
mod normal;

pub use definition::{Derivatives, Standard};
pub use extreme_value::ExtremeValue;
pub use logistic::Logistic;
pub use normal::Normal;
