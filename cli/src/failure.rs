//! Errors as the user sees them: an `error:` line, perhaps a `help:` line, and an exit code.
//!
//! Commands return `anyhow::Result`. Any error exits with 1, unless it is a [`Failure::usage`].

use weibull_lookup::Error;
use weibull_report::FormatError;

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

    pub fn advice(&self) -> Option<&str> {
        self.help.as_deref()
    }

    pub fn is_usage(&self) -> bool {
        self.usage
    }

    /// A file that cannot be read.
    pub fn from_file(error: weibull_input::Error) -> Self {
        Self { message: error.to_string(), help: error.help, usage: false }
    }

    /// A format that cannot be written. `blame` is [`Failure::new`] or [`Failure::usage`].
    pub fn from_format(error: &FormatError, blame: fn(String) -> Self) -> Self {
        Self { help: error.help(), ..blame(error.to_string()) }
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
