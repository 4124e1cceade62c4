//! What each column of a batch is: an argument, something like one, or the user's own.

use super::file::{File, at_line};
use crate::failure::Failure;
use crate::{output, query};
use anyhow::Result;
use csv::StringRecord;
use weibull_lookup::query::{Key, Kind, Quantity, Query, QueryError, Setting, Spelling};

/// The columns that the answers take.
pub const ADDED: [&str; 3] = ["value", "error", "source"];

/// Everyday words, which a user's own column may be called. Like a synonym, such a column is an
/// argument only if its cells are, and only in the rows whose quantity takes it.
const EVERYDAY: [Key; 6] =
    [Key::Estimator, Key::Truth, Key::Groups, Key::Content, Key::Distribution, Key::First];

/// Names for an argument that no column can give, with where it belongs.
const ELSEWHERE: [(&[&str], &str); 4] = [
    (&["censored", "suspended", "suspensions", "survivors", "running"], "give the failures as r"),
    (&["alpha", "significance"], "give the level, which is a lower-tail probability"),
    (&["percent", "percentile", "basis", "b_life", "coverage"], "give it as p, such as 0.1 or B10"),
    (
        &["seed", "replicates", "precision", "method", "simulate"],
        "it is a flag, for the whole file",
    ),
];

struct Argument {
    key: Key,
    at: usize,
    /// Whether the name alone does not settle it.
    is_loose: bool,
    is_confidence: bool,
}

pub struct Columns {
    quantity: usize,
    arguments: Vec<Argument>,
    pub rows: usize,
    /// Whether the file writes 0,95.
    pub has_decimal_commas: bool,
}

/// What a first reading finds in a column, in the rows whose quantity takes its argument.
#[derive(Default, Clone, Copy)]
struct Seen {
    readable: bool,
    /// Whether some readable cell differs from that of the column that has the argument's own name.
    differs: bool,
}

impl Columns {
    /// Reads the whole file once, and says on standard error what it does with each unusual column.
    pub fn of(file: &mut File) -> Result<Self> {
        let names: Vec<String> =
            file.header.iter().map(|name| name.trim().to_lowercase()).collect();
        check(&names).map_err(|failure| at_line(failure, &file.name, file.header_line))?;
        let own = |key: Key| names.iter().position(|name| Key::from_name(name) == Some(key));
        let named = |name: &String| Key::from_name(name).or_else(|| Key::from_synonym(name));
        let keys: Vec<Option<Key>> =
            names.iter().map(|name| named(name).or_else(|| resembled(name))).collect();
        let owners: Vec<Option<usize>> = keys.iter().map(|key| key.and_then(own)).collect();
        let is_loose = |at: usize| {
            owners[at] != Some(at) || keys[at].is_some_and(|key| EVERYDAY.contains(&key))
        };

        let (mut seen, mut marks) = (vec![Seen::default(); names.len()], [false; 2]);
        let (quantity, mut rows) = (file.quantity, 0);
        file.each_row(|row| {
            rows += 1;
            let asked: Option<Quantity> = row.cells[quantity].parse().ok();
            let is_heeded = |key: &Key| asked.is_some_and(|asked| asked.heeds(*key));
            for (at, cell) in row.cells.iter().enumerate() {
                let Some(key) = keys[at].filter(is_heeded) else { continue };
                if is_real(key) {
                    marks = [marks[0] || cell.contains(','), marks[1] || cell.contains('.')];
                }
                if is_loose(at)
                    && let Ok(Some(setting)) = read(key, cell)
                {
                    let used = owners[at].and_then(|owner| read(key, &row.cells[owner]).ok()?);
                    seen[at] =
                        Seen { readable: true, differs: seen[at].differs || used != Some(setting) };
                }
            }
            Ok(())
        })?;

        let (mut arguments, mut copied) = (Vec::<Argument>::new(), Vec::new());
        for (at, name) in
            names.iter().enumerate().filter(|(at, name)| *at != quantity && !name.is_empty())
        {
            let warn = |why: String| {
                output::warning(&format!("the column {name:?} is copied and not read: {why}"))
            };
            match keys[at].filter(|_| !is_loose(at) || seen[at].readable) {
                Some(key) if owners[at].is_some_and(|owner| owner != at) => {
                    match seen[at].differs {
                        true => warn(format!(
                            "it looks like {0}, but the column {0} is used, and differs",
                            key.name()
                        )),
                        false => copied.push(name.as_str()),
                    }
                }
                Some(key) if named(name).is_none() => {
                    warn(format!("if it is {0}, call it {0}", key.name()))
                }
                Some(key) if arguments.iter().any(|earlier| earlier.key == key) => {
                    let message =
                        format!("two columns could be {0}: call the right one {0}", key.name());
                    return Err(at_line(Failure::new(message), &file.name, file.header_line));
                }
                Some(key) => {
                    if owners[at].is_none() {
                        output::note(&format!("the column {name:?} is read as {}", key.name()));
                    }
                    let is_confidence = query::says_confidence(name);
                    arguments.push(Argument { key, at, is_loose: is_loose(at), is_confidence });
                }
                None => match advice(name, owners[at].is_none_or(|owner| owner == at)) {
                    Some(advice) => warn(advice),
                    None => copied.push(name),
                },
            }
        }
        if !copied.is_empty() {
            output::note(&format!("these columns are copied and not read: {}", copied.join(", ")));
        }
        // A spreadsheet separates with semicolons only where the comma is its decimal mark.
        let has_decimal_commas = marks[0] || (file.separator == b';' && !marks[1]);
        Ok(Self { quantity, arguments, rows, has_decimal_commas })
    }

    /// The row's query.
    pub fn query(&self, cells: &StringRecord) -> Result<Query, Failure> {
        let failure = |error: QueryError| query::failure(error, Spelling::Names);
        let quantity: Quantity = cells[self.quantity].parse().map_err(failure)?;
        let (mut query, mut is_confidence) = (Query::new(quantity), false);
        let is_read = |column: &&Argument| !column.is_loose || quantity.heeds(column.key);
        for column in self.arguments.iter().filter(is_read) {
            if let Some(setting) = read(column.key, &cells[column.at]).map_err(failure)? {
                query.set(column.key, setting);
                is_confidence |= column.is_confidence;
            }
        }
        if is_confidence {
            query::check_confidence(&query, Spelling::Names)?;
        }
        Ok(query)
    }
}

fn check(names: &[String]) -> Result<(), Failure> {
    let mut seen = Vec::new();
    for name in names {
        if ADDED.contains(&name.as_str()) {
            return Err(Failure::new(format!("the column `{name}` is one that the answers take"))
                .help("rename or delete it; to ask for the level of a value, call it level_of"));
        }
        let key = Key::from_name(name).filter(|key| !EVERYDAY.contains(key));
        match key.map(Key::name).or((name == "quantity").then_some("quantity")) {
            Some(column) if seen.contains(&column) => {
                return Err(Failure::new(format!("the column `{column}` stands twice")));
            }
            column => seen.extend(column),
        }
    }
    Ok(())
}

fn is_real(key: Key) -> bool {
    matches!(key.kind(), Kind::Probability | Kind::Real)
}

fn read(key: Key, cell: &str) -> Result<Option<Setting>, QueryError> {
    let setting = match cell.trim() {
        "" | "NA" => return Ok(None),
        // No probability, and no factor in use, has thousands to set off.
        text if is_real(key) && text.contains(',') => key.parse(&text.replace(',', ".")),
        text => key.parse(text),
    };
    setting.map(Some).map_err(|why| QueryError::unreadable(key, cell.trim(), why))
}

/// The argument of which this is a misspelling, or a longer name such as "number of failures".
fn resembled(name: &str) -> Option<Key> {
    let words = || name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let joined: String = words().collect();
    let like = |key: &Key, test: &dyn Fn(&str) -> bool| {
        key.synonyms().iter().chain([&key.name()]).any(|known| test(&known.replace('_', "")))
    };
    let is_misspelt = |known: &str| {
        strsim::damerau_levenshtein(known, &joined)
            <= [0, 1, 2][usize::from(known.len() > 3) + usize::from(known.len() > 7)]
    };
    let is_within = |known: &str| {
        known != "of"
            && known.len() + usize::from(known == "r") > 1
            && words().any(|word| word == known)
    };
    let find = |test: &dyn Fn(&str) -> bool| Key::ALL.iter().copied().find(|key| like(key, test));
    // In "failed units" the count is of failures.
    find(&is_misspelt)
        .or_else(|| like(&Key::R, &is_within).then_some(Key::R))
        .or_else(|| find(&is_within))
}

/// What to say of a column that gives no argument, if its name suggests that it was meant to.
fn advice(name: &str, has_no_rival: bool) -> Option<String> {
    let key = Key::from_name(name).or_else(|| Key::from_synonym(name));
    // These have a default, which would be taken in silence.
    if let Some(key @ (Key::Estimator | Key::Side | Key::Distribution)) =
        key.filter(|_| has_no_rival)
    {
        return Some(format!(
            "no row has a use for it as {}, which is {}",
            key.name(),
            key.kind().words()
        ));
    }
    let name = name.replace(['-', ' '], "_");
    let is_named = |known: &&str| name == *known || name.ends_with(&format!("_{known}"));
    ELSEWHERE
        .iter()
        .find(|(names, _)| names.iter().any(is_named))
        .map(|(_, advice)| format!("if it is an argument, {advice}"))
}
