//! One error for every call, which each front end turns into its own.

use crate::host::Remedy;
use crate::message::{Message, message};
use serde::Serialize;
use serde_json::{Value, json};
use std::fmt;
use weibull_inference::Refusal;
use weibull_lookup::query::{QueryError, Spelling};
use weibull_report::{FormatError, factors, plot};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What is at fault.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ErrorKind {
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

/// Why a call has no reply.
#[derive(Debug, Clone, PartialEq)]
pub struct Error {
    /// What is at fault.
    pub kind: ErrorKind,
    /// What is wrong.
    pub message: Message,
    /// What to do about it.
    pub help: Option<Message>,
    /// The option that is to blame, if it is known.
    pub argument: Option<String>,
    /// The reader's own error, with the file's columns and its possible readings.
    pub unread: Option<Box<weibull_input::Error>>,
    /// Those readings, as requests.
    pub readings: Vec<Remedy>,
    /// Whether other data would have had an answer, as when a method does not take their censoring.
    depends_on_data: bool,
}

impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        let depends_on_data = kind == ErrorKind::Data;
        let message = message.into();
        Self {
            kind,
            message,
            help: None,
            argument: None,
            unread: None,
            readings: Vec::new(),
            depends_on_data,
        }
    }

    /// The option `name` is wrong.
    pub fn argument(name: &str, message: impl Into<Message>) -> Self {
        Self { argument: Some(name.into()), ..Self::new(ErrorKind::Argument, message) }
    }

    /// The data have no answer. [`Error::about`] adds their name.
    pub fn data(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Data, message)
    }

    /// Says what to do about it.
    #[must_use]
    pub fn help(self, help: impl Into<Message>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Whether the arguments alone are at fault.
    pub fn is_usage(&self) -> bool {
        self.kind == ErrorKind::Argument && !self.depends_on_data
    }

    /// For the other languages. `parts` has the message and the help with their options apart.
    pub fn to_json(&self) -> Value {
        json!({
            "kind": self.kind,
            "message": self.message.spelled(Spelling::Names),
            "help": self.help.as_ref().map(|help| help.spelled(Spelling::Names)),
            "parts": {"message": self.message, "help": self.help},
            "argument": self.argument,
            "columns": self.unread.as_ref().map(|error| &error.columns),
            "readings": self.readings,
        })
    }

    /// Names the data, if they have a name and had a part in it.
    pub(crate) fn about(self, data: &str) -> Self {
        if data.is_empty() || !self.depends_on_data {
            return self;
        }
        Self { message: message!("{}: ", data).then(self.message), ..self }
    }

    /// Blames the arguments for what a library refused before it had any data.
    pub(crate) fn without_data(self) -> Self {
        match self.depends_on_data {
            true => Self { kind: ErrorKind::Argument, depends_on_data: false, help: None, ..self },
            false => self,
        }
    }

    fn helped(self, help: Option<String>) -> Self {
        Self { help: help.map(Message::from), ..self }
    }

    /// `allowed` is a library's own text, which may name another option.
    fn out_of_range(name: &str, value: &str, allowed: &str) -> Self {
        let allowed = Message::new(&Spelling::Flags.rewrite(allowed), &[]);
        let error =
            Self::argument(name, message!("--{} is {}, and must be ", name, value).then(allowed));
        match value.parse::<f64>() {
            Ok(percent @ 1.0..100.0)
                if ["level", "p", "reliability", "content"].contains(&name) =>
            {
                error.help(message!("for {} percent, give --{}={}%", percent, name, percent))
            }
            _ => error,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message.spelled(Spelling::Names))?;
        self.help.iter().try_for_each(|help| write!(f, ": {}", help.spelled(Spelling::Names)))
    }
}

impl std::error::Error for Error {}

impl From<weibull_lookup::Error> for Error {
    fn from(error: weibull_lookup::Error) -> Self {
        use weibull_lookup::Error::{Argument, OffTable};
        match error {
            Argument { name, value, allowed, .. } => {
                Self::out_of_range(name, &value.to_string(), &allowed.to_string())
            }
            OffTable => Self::new(ErrorKind::NotCovered, error.to_string()),
            _ => {
                Self { depends_on_data: true, ..Self::new(ErrorKind::Argument, error.to_string()) }
            }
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
        let worded = Self::new(ErrorKind::Argument, error.message(Spelling::Names));
        Self { argument: key.map(String::from), ..worded.helped(error.help(Spelling::Names)) }
    }
}

impl From<factors::Error> for Error {
    fn from(error: factors::Error) -> Self {
        let kind = match error {
            factors::Error::Arguments(error) | factors::Error::Query(_, error) => {
                return error.into();
            }
            factors::Error::Stopped => ErrorKind::Stopped,
            _ => ErrorKind::Argument,
        };
        Self::new(kind, error.message(Spelling::Names)).helped(error.help(Spelling::Names))
    }
}

impl From<weibull_inference::Error> for Error {
    fn from(error: weibull_inference::Error) -> Self {
        use weibull_inference::Error::{Argument, Cancelled, Lookup, Refused, TooFewFailures};
        let in_data = Self::data(error.to_string());
        match error {
            Lookup(error) => error.into(),
            // A name of several words is a property of the data, and no option.
            Argument { name, value, allowed, .. } if !name.contains(' ') => {
                Self::out_of_range(name, &value, &allowed)
            }
            Argument { .. } | Refused { cause: Refusal::Method, .. } => {
                Self { kind: ErrorKind::Argument, ..in_data }
            }
            Cancelled => Self::new(ErrorKind::Stopped, error.to_string()),
            TooFewFailures(..) => in_data.help(
                "if the shape is known, a fit with --shape gives bounds from any number of \
                 failures; a fit with --method=wald gives the estimates, with rough bounds",
            ),
            _ if error.suggests_known_shape() => in_data.help(
                "if the shape is known, a fit with --shape gives bounds from any number of \
                 failures, even none",
            ),
            _ => in_data,
        }
    }
}

impl From<weibull_input::Error> for Error {
    fn from(error: weibull_input::Error) -> Self {
        let worded = Self::new(ErrorKind::File, Message::of_reader(&error.to_string()));
        let help = error.help.as_deref().map(Message::of_reader);
        Self { help, unread: Some(Box::new(error)), ..worded }
    }
}

impl From<plot::Error> for Error {
    fn from(error: plot::Error) -> Self {
        match error {
            plot::Error::Inference(error) => error.into(),
            _ => Self::argument("plot", error.to_string()),
        }
    }
}

impl From<FormatError> for Error {
    fn from(error: FormatError) -> Self {
        Self::argument("formats", error.to_string()).helped(error.help())
    }
}
