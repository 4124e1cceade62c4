//! The published tables, a module for each source. `report/published/README.md` credits the figures.

#![cfg(all(feature = "embedded", feature = "simulate"))]

mod chiu;
mod figures;
mod krishnamoorthy;
mod mil_hdbk_17;
mod stephens;
