//! The square root, which `core` lacks.

/// The correctly rounded square root, with or without the standard library.
#[inline]
pub fn sqrt(x: f64) -> f64 {
    #[cfg(target_os = "none")]
    return libm::sqrt(x);
    #[cfg(not(target_os = "none"))]
    x.sqrt()
}
