//! Errors as the user sees them: an `error:` line, perhaps a `help:` line, and an exit code.
//!
//! Commands return `anyhow::Result`. Any error exits with 1, unless it is a [`Failure::usage`].

use crate::output;
use std::process::ExitCode;
use weibull_lookup::Error;

/// An error with advice, or one that blames the arguments.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Failure {
    message: String,
    help: Option<String>,
    usage: bool,
}

impl Failure {
    /// Something other than the arguments is wrong: exit code 1.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None, usage: false }
    }

    /// The arguments are wrong: exit code 2.
    pub fn usage(message: impl Into<String>) -> Self {
        Self { usage: true, ..Self::new(message) }
    }

    /// Says what to do about it.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// A library error whose arguments came from flags, which it names as they are typed.
    pub fn from_flags(error: Error) -> Self {
        match error {
            Error::Argument { name, value, allowed, .. } => Self::usage(format!(
                "--{} is {value}, and must be {}",
                name.replace('_', "-"),
                allowed.replace("`of`", "--of")
            )),
            other => Self::from_library(other),
        }
    }

    /// A library error whose arguments came from a file.
    pub fn from_library(error: Error) -> Self {
        let failure = Self::new(error.to_string());
        match error {
            Error::OffTable => failure.help("leave out --no-simulate to simulate it"),
            _ => failure,
        }
    }
}

/// Prints an error and gives its exit code. A closed pipe is no error: the reader has what it wants.
pub fn report(error: &anyhow::Error) -> ExitCode {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    if causes.any(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    let failure = error.downcast_ref::<Failure>();
    output::labelled("error", &format!("{error:#}"));
    if let Some(help) = failure.and_then(|failure| failure.help.as_ref()) {
        output::labelled("help", help);
    }
    ExitCode::from(if failure.is_some_and(|failure| failure.usage) { 2 } else { 1 })
}
