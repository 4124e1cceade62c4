//! Monte Carlo kernels.
