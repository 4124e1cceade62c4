//! Why a table cannot be made.

use weibull_lookup::query::{QueryError, Spelling};

/// Why a table cannot be made. Its words name the arguments as a [`Spelling`] does.
#[derive(Debug, Clone, PartialEq)]
pub enum Error {
    /// The arguments are not those of the quantity or preset.
    Arguments(QueryError),
    /// The query at this index has no answer.
    Query(usize, QueryError),
    /// The lists do not make a table. Names of arguments stand in backticks.
    Layout { message: &'static str, help: Option<&'static str> },
    /// No quantity or preset has this name.
    Unknown { name: String, nearest: Vec<&'static str> },
    /// The table would have this many cells.
    TooManyCells(f64),
    /// The first `count` simulations would already take so many hours of one core.
    TooManySimulations { count: usize, hours: f64 },
    /// The progress function asked to stop.
    Stopped,
}

impl Error {
    pub(crate) fn layout(message: &'static str) -> Self {
        Self::Layout { message, help: None }
    }

    pub fn message(&self, spelling: Spelling) -> String {
        match self {
            Self::Arguments(error) | Self::Query(_, error) => error.message(spelling),
            Self::Layout { message, .. } => spelling.rewrite(message),
            Self::Unknown { name, .. } => format!("there is no table called {name:?}"),
            Self::TooManyCells(cells) => {
                format!("the table would have {cells} cells, and the limit is a million")
            }
            Self::TooManySimulations { count, hours } => {
                format!(
                    "its first {count} simulations alone would take about {hours:.1} hours of one core, and the limit is 2 hours, or 50,000 simulations"
                )
            }
            Self::Stopped => "the work was stopped".into(),
        }
    }

    /// What to do about it.
    pub fn help(&self, spelling: Spelling) -> Option<String> {
        match self {
            Self::Arguments(error) | Self::Query(_, error) => error.help(spelling),
            Self::Layout { help, .. } => help.map(|help| spelling.rewrite(help)),
            Self::Unknown { nearest, .. } => Some(format!(
                "the nearest names are {}; `weibull table --list` has them all",
                nearest.join(", ")
            )),
            Self::TooManyCells(_) => {
                Some("shorten a list, or give a range a step, as in 10..1000:10".into())
            }
            Self::TooManySimulations { .. } => {
                Some("ask for fewer designs that are off the tables".into())
            }
            Self::Stopped => None,
        }
    }
}

impl From<QueryError> for Error {
    fn from(error: QueryError) -> Self {
        Self::Arguments(error)
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message(Spelling::Names))?;
        self.help(Spelling::Names).map_or(Ok(()), |help| write!(f, ": {help}"))
    }
}

impl std::error::Error for Error {}
