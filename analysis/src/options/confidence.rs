//! The level, the side, and what is bounded.

use crate::arguments::Arguments;
use crate::error::{Error, Result};
use crate::message::message;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::Method;
use weibull_report::Number;

/// [`level`] takes these.
pub const LEVEL: Section = Section::main(&[
    Parameter::new("level", Kind::Probability, "The confidence level, such as 0.9 or 90%")
        .default("0.95")
        .synonym("confidence")
        .aliases(&["conf", "confidence_level", "conf_level"]),
    Parameter::new("gamma", Kind::Probability, "").conflicts(&["level"]).hidden(),
    Parameter::new("alpha", Kind::Text, "").hidden(),
]);

pub const SIDE: Parameter =
    Parameter::new("side", Kind::Word(&["two", "lower", "upper"]), "Which bounds to give")
        .word_aliases(&[("both", "two"), ("two-sided", "two")]);

pub const P: Parameter = Parameter::new(
    "p",
    Kind::Fraction,
    "Bound the time by which this fraction fails, such as 0.1 or B10",
)
.value_name("FRACTION")
.comma_list();

pub const AT: Parameter =
    Parameter::new("at", Kind::Number, "Bound the fraction that survives this time")
        .value_name("TIME")
        .list();

pub const KNOWN_SHAPE: Parameter =
    Parameter::new("shape", Kind::Number, "Take the shape as known; the data then need no failure")
        .aliases(&["beta"])
        .conflicts(&["method", "shortest"]);

/// What to bound for each group, or at each setting.
pub const QUESTIONS: Section = Section::main(&[SIDE.default("two"), P.default("0.1"), AT]);

/// The methods that pass a test, for a [`Kind::Choice`].
pub fn methods(test: fn(Method) -> bool) -> Vec<(&'static str, &'static str)> {
    let methods = Method::ALL.iter().filter(|&&method| test(method));
    methods.map(|method| (method.name(), method.description())).collect()
}

pub fn level(arguments: &mut Arguments, run: &mut Run) -> Result<f64> {
    if arguments.has("alpha") {
        return Err(Error::argument("alpha", "there is no --alpha, since it has several meanings")
            .help("give the confidence with --level: an alpha of 0.05 is --level=0.95"));
    }
    let level = match arguments.take("gamma")? {
        // Tolerance tables call the confidence gamma, and reliability software the location.
        Some(gamma) if !(0.5..1.0).contains(&gamma) => {
            let problem = message!("--gamma is {}, which is not a usual confidence", gamma);
            return Err(Error::argument("gamma", problem).help(
                "give the confidence with --level, or a location parameter with --threshold",
            ));
        }
        Some(gamma) => gamma,
        None => arguments.take("level")?,
    };
    warn_if_low(level, run);
    Ok(level)
}

/// Warns of a level that is more likely a significance than a confidence.
pub fn warn_if_low(level: f64, run: &mut Run) {
    if level > 0.0 && level < 0.5 {
        let (asked, meant) = (Number::percent(level), Number::percent(1.0 - level));
        let doubt = message!("--level={} asks for only {}% confidence: ", level, asked);
        run.warnings.warn("level", doubt.then(message!("did you mean --level={}%?", meant)));
    }
}
