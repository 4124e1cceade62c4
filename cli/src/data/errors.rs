//! The libraries' errors, blamed on the flags or on the file, with what to do about each.

use crate::failure::Failure;
use weibull_inference::Error;
use weibull_report::plot;

/// An error of the inference crate, about the named file if it is not about a flag.
pub fn in_file(error: Error, file: &str) -> Failure {
    let failure = Failure::new(format!("{file}: {error}"));
    match error {
        Error::Argument { name, .. } if name.contains(' ') => failure,
        Error::Argument { .. } | Error::Lookup(_) => in_flags(error),
        Error::TooFewFailures(..) => failure.help(
            "if the shape is known, `weibull fit --shape` gives bounds from any number of failures; \
             `weibull fit --method wald` gives the estimates, with rough bounds",
        ),
        _ if error.suggests_known_shape() => failure
            .help("if the shape is known, `weibull fit --shape` gives bounds from any number of failures, even none"),
        _ => failure,
    }
}

/// An error that no file had a part in.
pub fn in_flags(error: Error) -> Failure {
    match error {
        Error::Argument { name, value, allowed, .. } => {
            let flag = name.replace('_', "-");
            let failure = Failure::usage(format!("--{flag} is {value}, and must be {allowed}"));
            match value.parse::<f64>() {
                Ok(percent @ 1.0..100.0)
                    if ["level", "p", "reliability", "content"].contains(&name) =>
                {
                    failure.help(format!("for {percent} percent, give --{flag} {percent}%"))
                }
                _ => failure,
            }
        }
        Error::Lookup(error) => Failure::from_flags(error),
        other => Failure::usage(other.to_string()),
    }
}

pub fn in_plot(error: plot::Error, file: &str) -> Failure {
    match error {
        plot::Error::Inference(error) => in_file(error, file),
        other => Failure::usage(other.to_string()),
    }
}
