//! What can be looked up: each quantity's arguments, definition and use.

use super::{Key, Query, Spelling};
use crate::failure::Failure;
use clap::ValueEnum;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Quantity {
    /// For bounds on the shape
    Shape,
    /// For bounds on the scale
    Scale,
    /// For bounds on a quantile, such as a B-basis value
    Tolerance,
    /// A lower bound on reliability, from its estimate
    Reliability,
    /// For a limit on at least l of m future values at each location
    Prediction,
    /// For an unbiased shape
    Unbiasing,
    /// Critical value of the Kolmogorov-Smirnov test of fit
    Ks,
    /// Critical value of the Cramér-von Mises test of fit
    Cvm,
    /// Critical value of the Anderson-Darling test of fit
    Ad,
    /// For comparing the shapes of two samples
    ShapeRatio,
    /// For a limit on a later failure of the same test
    OrderStatistic,
}

/// A quantity in words, as source for `Text::math`.
pub struct Wording {
    pub title: String,
    pub symbol: &'static str,
    /// What the entry is, and how to use it.
    pub meaning: String,
}

/// Defines the symbols that every quantity of a design uses.
pub const NOTATION: &str = "Here $α̂$ and $β̂$ are the maximum-likelihood estimates of the scale $α$ \
    and shape $β$, from $n$ units tested until all have failed, or the first $r$ where that is given.";

impl Quantity {
    pub fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// The arguments that it takes, in the order in which a table's rows run.
    pub fn keys(self) -> &'static [Key] {
        use Key::*;
        match self {
            Self::Shape | Self::Scale | Self::Ks | Self::Cvm | Self::Ad => &[N, R, Level, LevelOf],
            Self::Tolerance => &[N, R, P, Level, LevelOf],
            Self::Reliability => &[N, R, Estimate, Level, LevelOf],
            Self::Prediction => &[N, R, Side, Locations, AtLeast, Of, Level, LevelOf],
            Self::Unbiasing => &[N, R],
            Self::ShapeRatio => &[N, R, N2, R2, Level, LevelOf],
            Self::OrderStatistic => &[N, Observed, J, Statistic, Level, LevelOf],
        }
    }

    /// Accepts the arguments if they are all that this quantity needs, and none that it ignores.
    pub fn check(self, given: &[Key], spelling: Spelling) -> Result<(), Failure> {
        spelling.refuse_others(&self.name(), self.keys(), given)?;
        let inverse = given.contains(&Key::LevelOf);
        if inverse && given.contains(&Key::Level) {
            let (level, level_of) = (spelling.of(Key::Level), spelling.of(Key::LevelOf));
            return Err(spelling.failure(format!("give {level} or {level_of}, not both")));
        }
        let needed = |key: &&Key| match key {
            Key::R | Key::R2 | Key::Locations | Key::Side | Key::LevelOf => false,
            Key::Level => !inverse,
            _ => true,
        };
        let missing = self.keys().iter().filter(needed).filter(|key| !given.contains(key));
        let missing: Vec<String> = missing.map(|&key| spelling.of(key)).collect();
        if missing.is_empty() {
            return Ok(());
        }
        Err(spelling.failure(format!("{} needs {}", self.name(), missing.join(" and "))))
    }
}

impl Query {
    /// The words for this query's answer.
    pub fn wording(&self) -> Wording {
        let mut wording = wording(self.quantity, self.is_for_lower_limit());
        if self.is_inverse() {
            let Wording { title, symbol, meaning } = wording;
            let p_values = match self.quantity {
                Quantity::Ks | Quantity::Cvm | Quantity::Ad => "test's $p$-value is $1 − γ$",
                _ => "one-sided $p$-values are $γ$ and $1 − γ$",
            };
            wording = Wording {
                title: format!("{title} {symbol}, inverted: level"),
                symbol: "$γ$",
                meaning: format!(
                    "This is the level $γ$ at which {symbol} has the given value, so the \
                     {p_values}. {meaning}"
                ),
            };
        }
        wording
    }
}

fn wording(quantity: Quantity, lower_limit: bool) -> Wording {
    let fit_test = |name| {
        format!(
            "$c$ is the $γ$-quantile of the unmodified {name}, with both parameters estimated. \
             Reject the Weibull model at significance $1 − γ$ if the statistic exceeds $c$."
        )
    };
    let (title, symbol, meaning) = match quantity {
        Quantity::Shape => (
            "Shape factor",
            "$q$",
            "$q$ is the $γ$-quantile of $β̂/β$. With confidence $γ$, the shape is at least $β̂/q$. \
             For an upper bound, take $q$ at $1 − γ$."
                .into(),
        ),
        Quantity::Scale => (
            "Scale factor",
            "$t$",
            "$t$ is the $γ$-quantile of $β̂ ln(α̂/α)$. With confidence $γ$, the scale is at least \
             $α̂ exp(−t/β̂)$. For an upper bound, take $t$ at $1 − γ$."
                .into(),
        ),
        Quantity::Tolerance => (
            "Tolerance factor",
            "$k$",
            "$k$ is the $γ$-quantile of $β̂ ln(α̂/x_p)$, where $x_p$ is the $p$-quantile of life. With \
             confidence $γ$, $x_p$ is at least $α̂ exp(−k/β̂)$. At $γ = 0.95$ that is the B-basis \
             value for $p = 0.1$, and the A-basis value for $p = 0.01$."
                .into(),
        ),
        Quantity::Reliability => (
            "Lower bound on reliability",
            "$L$",
            "With confidence $γ$, the reliability at a time $x$ is at least $L$, where \
             $R̂ = exp(−exp(β̂ ln(x/α̂)))$ is its estimate. For an upper bound, take $L$ at $1 − γ$."
                .into(),
        ),
        Quantity::Prediction => (
            "Prediction factor",
            "$u$",
            format!(
                "With confidence {}, at least $l$ of $m$ future values at each location are {} \
                 $α̂ exp(u/β̂)$.",
                if lower_limit { "$1 − γ$" } else { "$γ$" },
                if lower_limit { "above" } else { "below" },
            ),
        ),
        Quantity::Unbiasing => (
            "Unbiasing factor",
            "$B$",
            "$B$ is one over the mean of $β̂/β$, so $B β̂$ is an unbiased estimate of the shape.".into(),
        ),
        Quantity::Ks => ("Kolmogorov–Smirnov critical value", "$c$", fit_test("$D$")),
        Quantity::Cvm => ("Cramér–von Mises critical value", "$c$", fit_test("$W²$")),
        Quantity::Ad => ("Anderson–Darling critical value", "$c$", fit_test("$A²$")),
        Quantity::ShapeRatio => (
            "Shape-ratio factor",
            "$q$",
            "$q$ is the $γ$-quantile of $(β̂₁/β₁)/(β̂₂/β₂)$ for independent samples. With confidence \
             $γ$, $β₁/β₂$ is at least $(β̂₁/β̂₂)/q$, so reject equal shapes at significance $1 − γ$ if \
             $β̂₁/β̂₂$ exceeds $q$."
                .into(),
        ),
        Quantity::OrderStatistic => (
            "Later-failure factor",
            "$u$",
            "$u$ is the $γ$-quantile of $ln(x_j/x)/W$, where $x_j$ is the $j$-th of $n$ failure times, \
             $x$ the last one seen, and $W$ the statistic's spread of the log times, as in Chiu et \
             al. (2006). With confidence $γ$, $x_j$ is at most $x exp(u W)$."
                .into(),
        ),
    };
    Wording { title: title.into(), symbol, meaning }
}
