//! The standard normal distribution.

use crate::quick::polynomial;
use crate::sqrt;
use core::f64::consts::{FRAC_1_SQRT_2, TAU};

/// `P(Z <= z)`.
pub fn cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z * FRAC_1_SQRT_2)
}

/// The density at `z`.
pub fn density(z: f64) -> f64 {
    libm::exp(-0.5 * z * z) / sqrt(TAU)
}

/// The `z` with `P(Z <= z) = p`, for `p` strictly between 0 and 1, to about 15 digits.
///
/// The rational approximations are those of Wichura (1988).
#[inline]
pub fn quantile(p: f64) -> f64 {
    let centred = p - 0.5;
    if centred.abs() <= 0.425 {
        return centred * ratio(&CENTRE, 0.180625 - centred * centred);
    }
    let depth = sqrt(-libm::log(p.min(1.0 - p)));
    let size = if depth <= 5.0 { ratio(&TAIL, depth - 1.6) } else { ratio(&FAR_TAIL, depth - 5.0) };
    size.copysign(centred)
}

/// Numerator and denominator, each from the constant term up. The kernels share these tables.
pub type Rational = [[f64; 8]; 2];

#[inline]
fn ratio([top, bottom]: &Rational, x: f64) -> f64 {
    polynomial(top, x) / polynomial(bottom, x)
}

#[rustfmt::skip]
pub const CENTRE: Rational = [
    [3.387132872796367, 133.14166789178438, 1971.5909503065514, 13731.69376550946,
     45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227],
    [1.0, 42.31333070160091, 687.1870074920579, 5394.196021424751,
     21213.794301586596, 39307.89580009271, 28729.085735721943, 5226.495278852854],
];
#[rustfmt::skip]
pub const TAIL: Rational = [
    [1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045,
     1.2704582524523684, 0.2417807251774506, 0.022723844989269184, 7.745450142783414e-4],
    [1.0, 2.053191626637759, 1.6763848301838038, 0.6897673349851,
     0.14810397642748008, 0.015198666563616457, 5.475938084995345e-4, 1.0507500716444169e-9],
];
#[rustfmt::skip]
pub const FAR_TAIL: Rational = [
    [6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487,
     0.026532189526576124, 0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7],
    [1.0, 0.599832206555888, 0.1369298809227358, 0.014875361290850615,
     7.868691311456133e-4, 1.8463183175100548e-5, 1.421511758316446e-7, 2.0442631033899397e-15],
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantile_inverts_the_error_function() {
        for step in 0..3600 {
            let z = -0.01 * f64::from(step);
            assert!((quantile(cdf(z)) - z).abs() < 1e-13, "at {z}");
        }
        assert!((quantile(0.975) - 1.959963984540054).abs() < 1e-14);
    }
}
