//! What is assumed of the data: their distribution, and how their test was stopped.

use crate::parameter::{Kind, Parameter};
use weibull_inference::Distribution;

pub const DISTRIBUTION: Parameter =
    Parameter::new("distribution", Kind::Choice(distributions), "The distribution to fit")
        .default("weibull")
        .aliases(&["dist"]);

pub const STOPPED: Parameter = Parameter::new(
    "stopped",
    Kind::Word(&["failure", "time"]),
    "What ended the test: a planned number of failures (type II), or the clock (type I)",
)
.otherwise("as the times suggest");

pub const THRESHOLD: Parameter = Parameter::new(
    "threshold",
    Kind::NumberOr(&["estimate"]),
    "An age before which nothing fails (the location of a three-parameter Weibull), or estimate",
)
.value_name("AGE");

/// Every distribution, for a [`Kind::Choice`].
pub fn distributions() -> Vec<(&'static str, &'static str)> {
    Distribution::ALL.iter().map(|distribution| (distribution.name(), "")).collect()
}
