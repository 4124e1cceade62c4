//! The distribution of one sample's `(u, z)`, by quadrature, and the limits that follow from it.

pub(crate) mod contour;
pub(crate) mod curve;
pub(crate) mod joint;
mod prior;
pub(crate) mod quantiles;
pub(crate) mod slices;
pub(crate) mod surface;
