//! Special functions, roots and quadrature.
