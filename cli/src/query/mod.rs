//! The flags of a query, which follow from the library's list of arguments, and its errors.

use crate::failure::Failure;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgMatches, Command};
use weibull_lookup::query::{self as library, Kind, Quantity, Query, QueryError, Spelling};
use weibull_report::factors::Error;

/// Reads a quantity's name, and lists the names in the help.
pub fn quantity_parser() -> impl TypedValueParser<Value = Quantity> {
    let named = |quantity: &Quantity| PossibleValue::new(quantity.name()).help(quantity.about());
    PossibleValuesParser::new(Quantity::ALL.iter().map(named))
        .try_map(|name| name.parse::<Quantity>())
}

/// Bad flags are bad arguments. A bad file, or a failed lookup, is not.
pub fn failure(error: impl Into<Error>, spelling: Spelling) -> Failure {
    let error = error.into();
    let failure = match &error {
        Error::Arguments(QueryError::Lookup(error))
        | Error::Query(_, QueryError::Lookup(error)) => {
            return weibull_analysis::Error::from(error.clone()).into();
        }
        Error::TooManySimulations { .. } | Error::Stopped => Failure::new,
        _ if spelling == Spelling::Names => Failure::new,
        _ => Failure::usage,
    };
    error.help(spelling).into_iter().fold(failure(error.message(spelling)), Failure::help)
}

/// Whether a name for the level calls it a confidence.
pub fn says_confidence(name: &str) -> bool {
    name.trim().to_lowercase().starts_with("conf")
}

/// Refuses a confidence that is not the level, since the factor would be from the wrong tail.
pub fn check_confidence(query: &Query, spelling: Spelling) -> Result<(), Failure> {
    if query.confidence_is_level() {
        return Ok(());
    }
    let message = spelling.rewrite("here the confidence is not the level, so give `level`");
    let failure = if spelling == Spelling::Flags { Failure::usage } else { Failure::new };
    Err(failure(message)
        .help("the level is a lower-tail probability: for 95% confidence, it is 0.05"))
}

/// The text of each argument that was given as a flag.
#[derive(Debug, Clone)]
pub struct Flags {
    pub texts: Vec<(library::Key, String)>,
    /// Whether the level was given as `--confidence`.
    pub is_confidence: bool,
}

const CONFIDENCE: &str = "confidence";

/// The arguments that some quantity takes.
fn keys() -> impl Iterator<Item = library::Key> {
    library::Key::ALL.iter().copied().filter(|&key| takers(key).next().is_some())
}

fn takers(key: library::Key) -> impl Iterator<Item = Quantity> {
    Quantity::ALL.iter().copied().filter(move |quantity| quantity.keys().contains(&key))
}

fn help(key: library::Key) -> String {
    let mut help = key.about().to_owned();
    if let Kind::Word(_) = key.kind() {
        help += &format!(": {}", key.kind().words());
    }
    if 2 * takers(key).count() < Quantity::ALL.len() {
        help += &format!(" ({})", takers(key).map(Quantity::name).collect::<Vec<_>>().join(", "));
    }
    if let Some(default) = takers(key).find_map(|quantity| quantity.default_of(key)) {
        let is_flag = library::Key::from_name(default).is_some();
        help += &format!(" [default: {}{default}]", if is_flag { "--" } else { "" });
    }
    help
}

impl clap::Args for Flags {
    fn augment_args(command: Command) -> Command {
        let long = |name: &str| name.replace('_', "-");
        let flags = keys().map(|key| {
            let synonyms = key.synonyms().iter().filter(|name| !says_confidence(name));
            let flag = Arg::new(key.name())
                .long(long(key.name()))
                .aliases(synonyms.map(|name| long(name)));
            let flag = flag.help(help(key)).help_heading("Query");
            match key {
                library::Key::LevelOf => {
                    flag.visible_alias("value").value_name("VALUE").allow_hyphen_values(true)
                }
                _ => flag.value_name(key.name().to_uppercase()).allow_negative_numbers(true),
            }
        });
        let level = library::Key::Level;
        let synonyms =
            level.synonyms().iter().filter(|&&name| says_confidence(name) && name != CONFIDENCE);
        let confidence =
            Arg::new(CONFIDENCE).long(CONFIDENCE).aliases(synonyms.map(|name| long(name)));
        command.args(flags).arg(confidence.hide(true).conflicts_with(level.name()))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |key, name| Some((key, matches.get_one::<String>(name)?.clone()));
        let confidence = given(library::Key::Level, CONFIDENCE);
        let is_confidence = confidence.is_some();
        let texts = keys().filter_map(|key| given(key, key.name())).chain(confidence).collect();
        Ok(Self { texts, is_confidence })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
