//! [`Bounds`], and the wrappers that put a simulation error or an argument beside them.

use super::confidence::Quantity;
use crate::Error;
use serde::Serialize;

/// An estimate and its limits. A limit past the range of `f64` is 0 or infinite, and JSON shows an
/// infinite one as null.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The maximum-likelihood estimate or, under rank regression, the line's.
    pub estimate: f64,
    /// The lower limit, if it was asked for and the method has one.
    pub lower: Option<f64>,
    /// The upper limit, likewise.
    pub upper: Option<f64>,
    /// Whether the limits hold at exactly their level.
    pub exact: bool,
}

impl Bounds {
    /// Whether the estimate or a limit is past the range of `f64`.
    pub(crate) fn overflows(&self) -> bool {
        [Some(self.estimate), self.lower, self.upper].into_iter().flatten().any(f64::is_infinite)
    }
}

/// An estimate and its limits, with how far each limit may be from that of an endless simulation.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SimulatedBounds {
    /// The estimate and the limits. `exact` leaves the simulation error aside.
    #[serde(flatten)]
    pub bounds: Bounds,
    /// The simulation error of the lower limit, in its units. It holds with 99% confidence.
    pub lower_error: Option<f64>,
    /// The same for the upper limit.
    pub upper_error: Option<f64>,
}

impl SimulatedBounds {
    /// From each limit with its error.
    pub(crate) fn new(estimate: f64, limits: [Option<(f64, f64)>; 2], exact: bool) -> Self {
        let [(lower, lower_error), (upper, upper_error)] = limits.map(Option::unzip);
        Self { bounds: Bounds { estimate, lower, upper, exact }, lower_error, upper_error }
    }
}

/// Bounds beside the argument of their quantity.
macro_rules! bounds_on {
    ($quantity:ident($argument:ident), $name:ident, $bounds:ident, $what:literal) => {
        #[doc = concat!("Bounds on ", $what, ".")]
        #[derive(Debug, Clone, Copy, PartialEq, Serialize)]
        #[non_exhaustive]
        pub struct $name {
            /// What was asked for.
            pub $argument: f64,
            /// The estimate and the limits.
            #[serde(flatten)]
            pub bounds: $bounds,
        }

        impl $name {
            pub(crate) fn list(
                arguments: &[f64],
                bounds: impl Fn(Quantity) -> Result<$bounds, Error>,
            ) -> Result<Vec<Self>, Error> {
                let one =
                    |&x: &f64| Ok(Self { $argument: x, bounds: bounds(Quantity::$quantity(x))? });
                arguments.iter().map(one).collect()
            }
        }
    };
}
bounds_on!(Quantile(p), QuantileBounds, Bounds, "the time by which a fraction `p` fails");
bounds_on!(Reliability(at), ReliabilityBounds, Bounds, "the fraction that survives to `at`");
bounds_on!(Quantile(p), SimulatedQuantile, SimulatedBounds, "a `p`-quantile, or a ratio of two");
bounds_on!(Reliability(at), SimulatedReliability, SimulatedBounds, "the reliability at `at`");
