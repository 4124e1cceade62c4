//! The names of what can be looked up.

/// Declares the enum, and from the same lines its list, its names and their descriptions.
macro_rules! quantities {
    ($(#[doc = $about:literal] $variant:ident = $name:literal,)*) => {
        /// What a [`Query`](super::Query) asks for.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Quantity {
            $(#[doc = $about] $variant,)*
        }

        impl Quantity {
            /// Every quantity.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name in `weibull lookup`, such as `shape-ratio`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// What it is for, in one line.
            pub fn about(self) -> &'static str {
                match self {
                    $(Self::$variant => $about.trim_start(),)*
                }
            }
        }
    };
}

quantities! {
    /// For bounds on the shape
    Shape = "shape",
    /// For bounds on the scale
    Scale = "scale",
    /// For bounds on a quantile, such as a B-basis value
    Tolerance = "tolerance",
    /// A lower bound on reliability, from its estimate
    Reliability = "reliability",
    /// For a limit on at least l of m future values at each location
    Prediction = "prediction",
    /// For an unbiased shape
    Unbiasing = "unbiasing",
    /// Critical value of the Kolmogorov-Smirnov test of fit
    Ks = "ks",
    /// Critical value of the Cramér-von Mises test of fit
    Cvm = "cvm",
    /// Critical value of the Anderson-Darling test of fit
    Ad = "ad",
    /// For comparing the shapes of two samples
    ShapeRatio = "shape-ratio",
    /// For a limit on a later failure of the same test
    OrderStatistic = "order-statistic",
    /// Critical value of the probability plot's r²
    RSquared = "r-squared",
    /// Critical value of the test of Weibull against lognormal
    LikelihoodRatio = "likelihood-ratio",
    /// For testing that several samples share a shape
    ShapeRange = "shape-range",
    /// For two limits that hold a share of the population
    ToleranceInterval = "tolerance-interval",
    /// Critical value of McCool's test for a threshold
    ThresholdRatio = "threshold-ratio",
}

impl core::fmt::Display for Quantity {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name())
    }
}
