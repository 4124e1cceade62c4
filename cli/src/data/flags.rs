//! The level, the side and the method.

use super::results::Results;
use crate::failure::Failure;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use weibull_inference::{Method, Side};
use weibull_lookup::query::probability;
use weibull_report::Number;

#[derive(Debug, clap::Args)]
pub struct LevelFlags {
    /// The confidence level, such as 0.9 or 90%
    #[arg(long, visible_alias = "confidence", aliases = ["conf", "confidence-level", "conf-level"], default_value_t = 0.95, value_parser = probability)]
    level: f64,

    #[arg(long, hide = true, value_parser = probability, conflicts_with = "level")]
    gamma: Option<f64>,

    #[arg(long, hide = true)]
    alpha: Option<String>,
}

impl LevelFlags {
    pub fn level(&self, results: &mut Results) -> Result<f64, Failure> {
        match (self.gamma, &self.alpha) {
            (_, Some(_)) => {
                Err(Failure::usage("there is no --alpha, since it has several meanings")
                    .help("give the confidence with --level: an alpha of 0.05 is --level 0.95"))
            }
            // Tolerance tables call the confidence gamma, and reliability software the location.
            (Some(gamma), _) if !(0.5..1.0).contains(&gamma) => {
                Err(Failure::usage(format!("--gamma is {gamma}, which is not a usual confidence"))
                    .help("give the confidence with --level; a location parameter is not fitted"))
            }
            (gamma, _) => question(gamma.unwrap_or(self.level), results),
        }
    }
}

/// Warns of a level that is more likely a significance than a confidence.
pub fn question(level: f64, results: &mut Results) -> Result<f64, Failure> {
    if level > 0.0 && level < 0.5 {
        let (asked, meant) = (Number::percent(level), Number::percent(1.0 - level));
        results.warn(
            "level",
            format!(
                "--level {level} asks for only {asked}% confidence: did you mean --level {meant}%?"
            ),
        );
    }
    results.check_strict().map(|()| level)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum SideFlag {
    #[value(aliases = ["both", "two-sided"])]
    Two,
    Lower,
    Upper,
}

impl From<SideFlag> for Side {
    fn from(flag: SideFlag) -> Self {
        match flag {
            SideFlag::Two => Self::Two,
            SideFlag::Lower => Self::Lower,
            SideFlag::Upper => Self::Upper,
        }
    }
}

/// Reads the name of one of the library's methods that pass a test, and lists them in the help.
pub fn method_parser(test: fn(Method) -> bool) -> impl TypedValueParser<Value = Method> {
    let methods = Method::ALL.iter().filter(move |&&method| test(method));
    let named = |method: &Method| PossibleValue::new(method.name()).help(method.description());
    PossibleValuesParser::new(methods.map(named)).try_map(|name| name.parse::<Method>())
}
