//! One error for every call, which each language turns into its own.

use serde::Serialize;
use serde_json::Value;
use std::fmt;
use weibull_inference::Refusal;
use weibull_lookup::query::{QueryError, Spelling};
use weibull_report::{FormatError, factors, plot};

/// What is at fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// The request.
    Argument,
    /// The observations, which are not valid or have no answer by this method.
    Data,
    /// A file, which cannot be read.
    File,
    /// Nothing: the query is off the tables, and simulation was forbidden.
    NotCovered,
    /// Nothing: the host stopped the work.
    Stopped,
}

impl Kind {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Argument => "argument",
            Self::Data => "data",
            Self::File => "file",
            Self::NotCovered => "not-covered",
            Self::Stopped => "stopped",
        }
    }
}

/// Why a call has no reply.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Error {
    /// What is at fault.
    pub kind: Kind,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// The key of the request that is to blame, if it is known.
    pub argument: Option<String>,
    /// The columns of a file, if they were found before the reading failed.
    pub columns: Vec<Value>,
}

impl Error {
    pub(crate) fn new(kind: Kind, message: impl ToString) -> Self {
        Self { kind, message: message.to_string(), help: None, argument: None, columns: Vec::new() }
    }

    pub(crate) fn argument(key: &str, message: impl ToString) -> Self {
        Self { argument: Some(key.into()), ..Self::new(Kind::Argument, message) }
    }

    pub(crate) fn helped(self, help: Option<String>) -> Self {
        Self { help, ..self }
    }

    /// Says in which part of the request it arose.
    pub(crate) fn within(self, part: &str) -> Self {
        Self { message: format!("{part}: {}", self.message), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.help.as_ref().map_or(Ok(()), |help| write!(f, ": {help}"))
    }
}

impl std::error::Error for Error {}

impl From<weibull_lookup::Error> for Error {
    fn from(error: weibull_lookup::Error) -> Self {
        match error {
            weibull_lookup::Error::Argument { name, .. } => Self::argument(name, error),
            weibull_lookup::Error::OffTable => Self::new(Kind::NotCovered, error),
            _ => Self::new(Kind::Argument, error),
        }
    }
}

impl From<QueryError> for Error {
    fn from(error: QueryError) -> Self {
        let key = match &error {
            QueryError::Lookup(error) => return error.clone().into(),
            QueryError::Unreadable { key, .. }
            | QueryError::Unwanted { key, .. }
            | QueryError::Range { key, .. } => Some(key.name()),
            QueryError::Missing { keys, .. } => keys.first().map(|key| key.name()),
            _ => None,
        };
        let worded = Self::new(Kind::Argument, error.message(Spelling::Names));
        Self { argument: key.map(String::from), ..worded.helped(error.help(Spelling::Names)) }
    }
}

impl From<factors::Error> for Error {
    fn from(error: factors::Error) -> Self {
        let kind = match error {
            factors::Error::Arguments(error) | factors::Error::Query(_, error) => {
                return error.into();
            }
            factors::Error::Stopped => Kind::Stopped,
            _ => Kind::Argument,
        };
        Self::new(kind, error.message(Spelling::Names)).helped(error.help(Spelling::Names))
    }
}

impl From<weibull_inference::Error> for Error {
    fn from(error: weibull_inference::Error) -> Self {
        match error {
            weibull_inference::Error::Lookup(error) => error.into(),
            weibull_inference::Error::Argument { name, .. } => Self::argument(name, error),
            weibull_inference::Error::Cancelled => Self::new(Kind::Stopped, error),
            weibull_inference::Error::Refused { cause: Refusal::Method, .. } => {
                Self::new(Kind::Argument, error)
            }
            _ if error.suggests_known_shape() => Self::new(Kind::Data, error).helped(Some(
                "if the shape is known from earlier tests, fit takes it as shape".into(),
            )),
            _ => Self::new(Kind::Data, error),
        }
    }
}

impl From<weibull_input::Error> for Error {
    fn from(error: weibull_input::Error) -> Self {
        let columns = error.columns.iter().map(|column| serde_json::json!(column)).collect();
        Self { columns, ..Self::new(Kind::File, &error).helped(error.help) }
    }
}

impl From<plot::Error> for Error {
    fn from(error: plot::Error) -> Self {
        match error {
            plot::Error::Inference(error) => error.into(),
            _ => Self::argument("plot", error),
        }
    }
}

impl From<FormatError> for Error {
    fn from(error: FormatError) -> Self {
        Self::argument("formats", &error).helped(error.help())
    }
}
