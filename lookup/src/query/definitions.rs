//! Each quantity's arguments, its words, and the call that answers it.

use super::key::Key::{self, *};
use super::quantity::Quantity;
use super::question::Query;
use crate::{Design, Error, Factor, FitTest, Options, Plan, Scheme};

/// Formulas in the words stand between dollar signs.
pub(super) struct Definition {
    /// The arguments, in the order in which a table's rows run.
    pub keys: &'static [Key],
    /// Those that have a default.
    pub optional: &'static [Key],
    /// With fewer failures than this it does not exist.
    pub least_failures: u64,
    pub title: &'static str,
    pub symbol: &'static str,
    /// What the factor is, and how to use it.
    pub meaning: fn(&Query) -> &'static str,
    /// The same in terms of `y = μ + σ z`, if it takes another distribution than the Weibull.
    pub general: fn(&Query) -> &'static str,
    /// Ends "so the …", for the level of a value.
    pub p_values: &'static str,
    /// Whether the confidence of its usual use is the level, and not 1 less the level.
    pub confidence_is_level: fn(&Query) -> bool,
    pub answer: fn(&Query, &Options) -> Result<Factor, Error>,
}

/// Calls a quantity's method or its inverse, which take the same leading arguments.
macro_rules! either {
    ($query:ident, $of:expr, $factor:ident, $level:ident $(, $argument:expr)*) => {
        if $query.is_inverse() {
            $of.$level($($argument,)* $query.real(LevelOf))
        } else {
            $of.$factor($($argument,)* $query.real(Level))
        }
    };
}

#[inline]
pub(super) fn of(quantity: Quantity) -> &'static Definition {
    match quantity {
        Quantity::Shape => &SHAPE,
        Quantity::Scale => &SCALE,
        Quantity::Tolerance => &TOLERANCE,
        Quantity::Reliability => &RELIABILITY,
        Quantity::Prediction => &PREDICTION,
        Quantity::Unbiasing => &UNBIASING,
        Quantity::Ks => &KS,
        Quantity::Cvm => &CVM,
        Quantity::Ad => &AD,
        Quantity::ShapeRatio => &SHAPE_RATIO,
        Quantity::OrderStatistic => &ORDER_STATISTIC,
        Quantity::RSquared => &R_SQUARED,
        Quantity::LikelihoodRatio => &LIKELIHOOD_RATIO,
        Quantity::ShapeRange => &SHAPE_RANGE,
        Quantity::ToleranceInterval => &TOLERANCE_INTERVAL,
        Quantity::ThresholdRatio => &THRESHOLD_RATIO,
    }
}

const SHAPE: Definition = Definition {
    keys: &[Distribution, N, R, Estimator, Level, LevelOf],
    optional: &[Distribution, R, Estimator],
    least_failures: 2,
    title: "Shape factor",
    symbol: "$q$",
    meaning: |_| {
        "$q$ is the $γ$-quantile of $β̂/β$. With confidence $γ$, the shape is at least $β̂/q$. For an \
         upper bound, take $q$ at $1 − γ$."
    },
    general: |_| {
        "$q$ is the $γ$-quantile of $σ/σ̂$. With confidence $γ$, $σ$ is at most $q σ̂$. For a lower \
         bound, take $q$ at $1 − γ$."
    },
    p_values: "one-sided $p$-values are $γ$ and $1 − γ$",
    confidence_is_level: |_| true,
    answer: |q, options| either!(q, estimated(q, options)?, shape, shape_level),
};

const SCALE: Definition = Definition {
    title: "Scale factor",
    symbol: "$t$",
    meaning: |_| {
        "$t$ is the $γ$-quantile of $β̂ ln(α̂/α)$. With confidence $γ$, the scale is at least \
         $α̂ exp(−t/β̂)$. For an upper bound, take $t$ at $1 − γ$."
    },
    general: |_| {
        "$t$ is the $γ$-quantile of $(μ̂ − μ)/σ̂$. With confidence $γ$, $μ$ is at least $μ̂ − t σ̂$. For \
         an upper bound, take $t$ at $1 − γ$."
    },
    answer: |q, options| either!(q, estimated(q, options)?, scale, scale_level),
    ..SHAPE
};

const TOLERANCE: Definition = Definition {
    keys: &[Distribution, N, R, Estimator, P, Level, LevelOf],
    title: "Tolerance factor",
    symbol: "$k$",
    meaning: |_| {
        "$k$ is the $γ$-quantile of $β̂ ln(α̂/x_p)$, where $x_p$ is the $p$-quantile of life. With \
         confidence $γ$, $x_p$ is at least $α̂ exp(−k/β̂)$. At $γ = 0.95$ that is the B-basis value for \
         $p = 0.1$, and the A-basis value for $p = 0.01$."
    },
    general: |_| {
        "$k$ is the $γ$-quantile of $(μ̂ − y_p)/σ̂$, where $y_p$ is the $p$-quantile of $y$. With \
         confidence $γ$, $y_p$ is at least $μ̂ − k σ̂$. For an upper bound, take $k$ at $1 − γ$."
    },
    answer: |q, options| either!(q, estimated(q, options)?, tolerance, tolerance_level, q.real(P)),
    ..SHAPE
};

const RELIABILITY: Definition = Definition {
    keys: &[Distribution, N, R, Estimator, Estimate, Level, LevelOf],
    title: "Lower bound on reliability",
    symbol: "$L$",
    meaning: |_| {
        "With confidence $γ$, the reliability at a time $x$ is at least $L$, where \
         $R̂ = exp(−exp(β̂ ln(x/α̂)))$ is its estimate. For an upper bound, take $L$ at $1 − γ$."
    },
    general: |_| {
        "With confidence $γ$, the share of the population above $y$ is at least $L$, where its \
         estimate $R̂$ is the standard distribution's share above $(y − μ̂)/σ̂$. For an upper bound, \
         take $L$ at $1 − γ$."
    },
    answer: |q, options| {
        either!(q, estimated(q, options)?, reliability, reliability_level, q.real(Estimate))
    },
    ..SHAPE
};

const PREDICTION: Definition = Definition {
    keys: &[Distribution, N, R, Side, Locations, AtLeast, Of, Level, LevelOf],
    optional: &[Distribution, R, Side, Locations],
    title: "Prediction factor",
    symbol: "$u$",
    meaning: |q| match q.word(Side) {
        "lower" => {
            "With confidence $1 − γ$, at least $l$ of $m$ future values at each location are above \
             $α̂ exp(u/β̂)$."
        }
        _ => {
            "With confidence $γ$, at least $l$ of $m$ future values at each location are below \
             $α̂ exp(u/β̂)$."
        }
    },
    general: |q| match q.word(Side) {
        "lower" => {
            "With confidence $1 − γ$, at least $l$ of $m$ future values of $y$ at each location are \
             above $μ̂ + u σ̂$."
        }
        _ => {
            "With confidence $γ$, at least $l$ of $m$ future values of $y$ at each location are \
             below $μ̂ + u σ̂$."
        }
    },
    confidence_is_level: |q| q.word(Side) == "upper",
    answer: |q, options| {
        let design = design(q, options)?;
        let plan = Plan::new(q.count(AtLeast), q.count(Of), q.count(Locations))?;
        let plan = if q.word(Side) == "lower" { plan.for_lower_limit() } else { plan };
        either!(q, design, prediction, prediction_level, plan)
    },
    ..SHAPE
};

const UNBIASING: Definition = Definition {
    keys: &[N, R],
    optional: &[R],
    least_failures: 3,
    title: "Unbiasing factor",
    symbol: "$B$",
    meaning: |_| "$B$ is one over the mean of $β̂/β$, so $B β̂$ is an unbiased estimate of the shape.",
    answer: |q, options| design(q, options)?.unbiasing(),
    ..SHAPE
};

macro_rules! test_of_fit {
    ($test:ident, $name:literal, $statistic:literal) => {
        Definition {
            keys: &[Distribution, N, R, Level, LevelOf],
            optional: &[Distribution, R],
            least_failures: 3,
            title: concat!($name, " critical value"),
            symbol: "$c$",
            meaning: |_| {
                concat!(
                    "$c$ is the $γ$-quantile of the unmodified ",
                    $statistic,
                    ", with both parameters estimated. Reject the Weibull model at significance \
                     $1 − γ$ if the statistic exceeds $c$."
                )
            },
            general: |_| {
                concat!(
                    "$c$ is the $γ$-quantile of the unmodified ",
                    $statistic,
                    ", with the maximum-likelihood estimates $μ̂$ and $σ̂$. Reject the distribution \
                     at significance $1 − γ$ if the statistic exceeds $c$."
                )
            },
            p_values: "test's $p$-value is $1 − γ$",
            answer: |q, options| {
                either!(q, design(q, options)?, fit_test, fit_test_level, FitTest::$test)
            },
            ..SHAPE
        }
    };
}

const KS: Definition = test_of_fit!(Ks, "Kolmogorov–Smirnov", "$D$");
const CVM: Definition = test_of_fit!(Cvm, "Cramér–von Mises", "$W²$");
const AD: Definition = test_of_fit!(Ad, "Anderson–Darling", "$A²$");

const SHAPE_RATIO: Definition = Definition {
    keys: &[N, R, N2, R2, Level, LevelOf],
    optional: &[R, R2],
    title: "Shape-ratio factor",
    meaning: |_| {
        "$q$ is the $γ$-quantile of $(β̂₁/β₁)/(β̂₂/β₂)$ for independent samples. With confidence $γ$, \
         $β₁/β₂$ is at least $(β̂₁/β̂₂)/q$, so reject equal shapes at significance $1 − γ$ if $β̂₁/β̂₂$ \
         exceeds $q$."
    },
    answer: |q, options| {
        let first = design(q, options)?;
        let second = Design::with_options(q.count(N2), q.count(R2), options);
        let second = second.map_err(Error::of_second_sample)?;
        either!(q, first, shape_ratio, shape_ratio_level, &second)
    },
    ..SHAPE
};

const ORDER_STATISTIC: Definition = Definition {
    keys: &[N, Observed, J, Statistic, Level, LevelOf],
    optional: &[],
    title: "Later-failure factor",
    symbol: "$u$",
    meaning: |_| {
        "$u$ is the $γ$-quantile of $ln(x_j/x)/W$, where $x_j$ is the $j$-th of $n$ failure times, $x$ \
         the last one seen, and $W$ the statistic's spread of the log times, as in Chiu et al. \
         (2006). With confidence $γ$, $x_j$ is at most $x exp(u W)$."
    },
    answer: |q, options| {
        let scheme = Scheme::with_options(q.count(N), q.observed(), options)?;
        either!(q, scheme, order_statistic, order_statistic_level, q.count(J), q.spread())
    },
    ..SHAPE
};

const R_SQUARED: Definition = Definition {
    keys: &[N, R, Level, LevelOf],
    optional: &[R],
    title: "Critical $r²$",
    meaning: |_| {
        "$c$ is the $γ$-quantile of the squared correlation of the log times with Benard's plotting \
         positions. Reject the Weibull model at significance $γ$ if $r²$ is below $c$."
    },
    p_values: "test's $p$-value is $γ$",
    confidence_is_level: |_| false,
    answer: |q, options| either!(q, design(q, options)?, r_squared, r_squared_level),
    ..KS
};

const LIKELIHOOD_RATIO: Definition = Definition {
    keys: &[N, R, Truth, Level, LevelOf],
    optional: &[R],
    title: "Weibull-to-lognormal likelihood ratio",
    meaning: |q| match q.word(Truth) {
        "weibull" => {
            "$c$ is the $γ$-quantile of $T$, the greatest Weibull log-likelihood less the greatest \
             lognormal one, over $n$, for complete Weibull samples. Reject the Weibull for the \
             lognormal at significance $γ$ if $T$ is below $c$."
        }
        _ => {
            "$c$ is the $γ$-quantile of $T$, the greatest Weibull log-likelihood less the greatest \
             lognormal one, over $n$, for complete lognormal samples. Reject the lognormal for the \
             Weibull at significance $1 − γ$ if $T$ exceeds $c$."
        }
    },
    p_values: "$p$-value is $γ$ against a true Weibull, and $1 − γ$ against a true lognormal",
    confidence_is_level: |q| q.word(Truth) != "weibull",
    answer: |q, options| {
        use crate::Truth::{Lognormal, Weibull};
        let truth = if q.word(Truth) == "weibull" { Weibull } else { Lognormal };
        either!(q, design(q, options)?, likelihood_ratio, likelihood_ratio_level, truth)
    },
    ..KS
};

const SHAPE_RANGE: Definition = Definition {
    keys: &[N, R, Groups, Level, LevelOf],
    optional: &[R],
    least_failures: 2,
    title: "Shape-range critical value",
    meaning: |_| {
        "$c$ is the $γ$-quantile of the largest $β̂$ over the smallest, among $k$ independent samples \
         that share a shape. Reject equal shapes at significance $1 − γ$ if that ratio exceeds $c$."
    },
    answer: |q, options| {
        either!(q, design(q, options)?, shape_range, shape_range_level, q.count(Groups))
    },
    ..KS
};

const TOLERANCE_INTERVAL: Definition = Definition {
    keys: &[N, R, Content, Side, Level, LevelOf],
    optional: &[R],
    title: "Two-sided tolerance factor",
    symbol: "$k$",
    meaning: |_| {
        "Each side's limit is $α̂ exp(−k/β̂)$. With confidence $γ$, at least the content's share of the \
         population lies between the lower limit and the upper one."
    },
    p_values: "interval with this end has confidence $γ$",
    answer: |q, options| {
        let side = if q.word(Side) == "lower" { crate::Side::Lower } else { crate::Side::Upper };
        let (design, content) = (design(q, options)?, q.real(Content));
        either!(q, design, tolerance_interval, tolerance_interval_level, content, side)
    },
    ..SHAPE
};

const THRESHOLD_RATIO: Definition = Definition {
    keys: &[N, R, First, Level, LevelOf],
    optional: &[R],
    title: "Threshold-ratio critical value",
    meaning: |_| {
        "$c$ is the $γ$-quantile of the shape estimated from only the first $r₁$ failures, over $β̂$, \
         when there is no threshold. Conclude that there is one, at significance $1 − γ$, if that \
         ratio exceeds $c$."
    },
    answer: |q, options| {
        either!(q, design(q, options)?, threshold_ratio, threshold_ratio_level, q.count(First))
    },
    ..KS
};

/// The design, with the estimator that the query names.
#[inline]
fn estimated(query: &Query, options: &Options) -> Result<Design, Error> {
    let estimator = match query.word(Estimator) {
        "rrx" => crate::Estimator::Rrx,
        "rry" => crate::Estimator::Rry,
        _ => crate::Estimator::Mle,
    };
    design(query, options).map(|design| design.with_estimator(estimator))
}

#[inline]
fn design(query: &Query, options: &Options) -> Result<Design, Error> {
    Design::with_distribution(query.count(N), query.count(R), query.distribution(), options)
}
