//! Errors as the user sees them: an `error:` line, perhaps a `help:` line, and an exit code.
//!
//! Commands return `anyhow::Result`. Any error exits with 1, unless it is a [`Failure::usage`].

use weibull_analysis::{Error, ErrorKind, Spelling};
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

    /// Adds lines under its last.
    #[must_use]
    pub fn followed_by(mut self, lines: &str) -> Self {
        self.help.as_mut().unwrap_or(&mut self.message).push_str(lines);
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
        Error::from(error).into()
    }

    /// A format that cannot be written. `blame` is [`Failure::new`] or [`Failure::usage`].
    pub fn from_format(error: &FormatError, blame: fn(String) -> Self) -> Self {
        Self { help: error.help(), ..blame(error.to_string()) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let help = match error.kind {
            ErrorKind::NotCovered => Some("leave out --no-simulate to simulate it".into()),
            _ => error.help.as_ref().map(|help| help.spelled(Spelling::Flags)),
        };
        Self { message: error.message.spelled(Spelling::Flags), help, usage: error.is_usage() }
    }
}
