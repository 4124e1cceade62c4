//! Which column is which, from the flags, the header and the first rows.

use super::names::{self, Role, Sense};
use super::number::{Mark, is_digits, is_missing, is_number, split_mark};
use super::paired::Paired;
use super::row::Row;
use super::{Args, CensoredSide, Extra, Problem, quoted_list, status};

/// Where a row's time is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Times {
    Column(usize),
    Interval(usize, usize),
    Paired(Paired),
    /// Every cell is a time.
    List,
}

/// The columns in use.
#[derive(Debug)]
pub struct Columns {
    /// One for each column, empty where the file gives none.
    pub names: Vec<String>,
    pub times: Times,
    pub status: Option<usize>,
    pub count: Option<usize>,
    pub extras: Vec<usize>,
}

/// How a message refers to a column.
pub fn label(names: &[String], column: usize) -> String {
    match names[column].as_str() {
        "" => format!("column {}", column + 1),
        name => format!("{name:?}"),
    }
}

/// Whether at least half of a column's values are numbers.
pub fn is_numeric(rows: &[Row], column: usize) -> bool {
    let count = |test: fn(&str) -> bool| rows.iter().filter(|row| test(row.cell(column))).count();
    let numbers = count(is_number);
    numbers > 0 && 2 * numbers >= rows.len() - count(is_missing)
}

impl Columns {
    pub fn label(&self, column: usize) -> String {
        label(&self.names, column)
    }

    /// The columns that hold times.
    pub fn time_columns(&self) -> Vec<usize> {
        match self.times {
            Times::Column(time) => vec![time],
            Times::Interval(lower, upper) => vec![lower, upper],
            Times::Paired(Paired { time: Some(time), .. }) => vec![time],
            Times::Paired(Paired { failed, running, .. }) => vec![failed, running],
            Times::List => (0..self.names.len()).collect(),
        }
    }

    /// What the status column's name says of its values.
    pub fn sense(&self) -> Sense {
        match self.status.map(|column| names::role(&self.names[column])) {
            Some(Role::Status(sense)) => sense,
            _ => Sense::Unknown,
        }
    }

    /// Decides the use of each column. `names` is `None` for a file without a header.
    pub fn choose(
        names: Option<Vec<String>>,
        rows: &[Row],
        args: &Args,
        extras: &[Extra],
    ) -> Result<Self, Problem> {
        let headed = names.is_some();
        let widest = rows.iter().map(Row::width).max().unwrap_or(0);
        let one_line = !headed && rows.len() == 1 && args.time.is_none() && args.lower.is_none();
        if extras.is_empty() && (args.list || one_line) {
            let names = vec![String::new(); widest];
            return Ok(Self {
                names,
                times: Times::List,
                status: None,
                count: None,
                extras: vec![],
            });
        }
        let names = names.unwrap_or_else(|| vec![String::new(); widest]);
        let roles = names.iter().map(|name| if headed { names::role(name) } else { Role::Other });
        let mut table =
            Table { roles: roles.collect(), taken: vec![false; names.len()], names, rows };

        let extras: Vec<usize> =
            extras.iter().map(|extra| table.take(&extra.name)).collect::<Result<_, _>>()?;
        let mut named =
            |flag: &Option<String>| flag.as_ref().map(|name| table.take(name)).transpose();
        let (time, lower, upper) = (named(&args.time)?, named(&args.lower)?, named(&args.upper)?);
        let mut optional = |flag: &Option<String>| match flag.as_deref() {
            Some("none") => Ok(Some(None)),
            _ => named(flag).map(|column| column.map(Some)),
        };
        let (status, count) = (optional(&args.status)?, optional(&args.count)?);

        if status.is_none()
            && lower.is_none()
            && args.failed.is_empty()
            && !matches!(args.censored, Some(CensoredSide::Left))
            && let Some(paired) = table.paired(time)?
        {
            let count = match (paired.time, count) {
                (Some(_), Some(Some(_))) => {
                    return Err(Problem::new(
                        "--count is given, but two columns already count the units",
                    )
                    .help("give --status none to pass over them"));
                }
                (Some(_), _) => None,
                (None, count) => count.map_or_else(|| table.count(headed), Ok)?,
            };
            let times = Times::Paired(paired);
            return Ok(Self { names: table.names, times, status: None, count, extras });
        }
        let times = match (time, lower.zip(upper)) {
            (Some(time), _) => Times::Column(time),
            (_, Some((lower, upper))) => Times::Interval(lower, upper),
            _ => table.times(headed)?,
        };
        let status = status.map_or_else(|| table.status(), Ok)?;
        let count = count.map_or_else(|| table.count(headed), Ok)?;
        if status.is_none() && !args.failed.is_empty() {
            return Err(Problem::new("--failed is given, but no column is known as the status")
                .help("name it with --status"));
        }
        Ok(Self { names: table.names, times, status, count, extras })
    }
}

/// The top of a table, and the columns that already have a use.
struct Table<'a> {
    names: Vec<String>,
    roles: Vec<Role>,
    taken: Vec<bool>,
    rows: &'a [Row],
}

impl Table<'_> {
    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(column))
    }

    fn labels(&self, columns: &[usize]) -> String {
        let labels: Vec<_> = columns.iter().take(12).map(|&at| label(&self.names, at)).collect();
        labels.join(", ")
    }

    /// The columns with no use yet that pass a test.
    fn free(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.names.len()).filter(|&column| !self.taken[column] && test(column)).collect()
    }

    /// Whether a column counts the rows, from 0 or from 1.
    fn is_index(&self, column: usize) -> bool {
        let counts_from =
            |first| self.cells(column).zip(first..).all(|(cell, n)| cell.parse() == Ok(n));
        self.rows.len() > 2 && (counts_from(0_usize) || counts_from(1))
    }

    fn could_be_status(&self, column: usize) -> bool {
        status::could_be(&self.cells(column).collect::<Vec<_>>())
    }

    /// Claims the column with this name or, failing that, with this number from 1.
    fn take(&mut self, wanted: &str) -> Result<usize, Problem> {
        let all = || 0..self.names.len();
        let key = names::key(wanted);
        let mut found: Vec<usize> = all().filter(|&at| self.names[at] == wanted).collect();
        if found.is_empty() && !key.is_empty() {
            found.extend(all().filter(|&at| names::key(&self.names[at]) == key));
        }
        if found.is_empty() {
            found.extend(all().filter(|at| wanted.parse() == Ok(at + 1)));
        }
        match found[..] {
            [column] if !self.taken[column] => Ok(self.claim(column)),
            [column] => {
                Err(Problem::new(format!("{} is named for two uses", self.labels(&[column]))))
            }
            [] if self.names.iter().all(String::is_empty) => Err(Problem::new(format!(
                "there is no column {wanted:?}"
            ))
            .help(format!("the file has no header: give a number from 1 to {}", self.names.len()))),
            [] => Err(Problem::new(format!("there is no column {wanted:?}"))
                .help(format!("the columns are {}", quoted_list(&self.names)))),
            _ => Err(Problem::new(format!("several columns are named {wanted:?}"))
                .help("give the column's number, counting from 1")),
        }
    }

    fn claim(&mut self, column: usize) -> usize {
        self.taken[column] = true;
        column
    }

    /// Claims a column of failures and one of suspensions. `time` is the column named by `--time`.
    fn paired(&mut self, time: Option<usize>) -> Result<Option<Paired>, Problem> {
        let Some(mut paired) = Paired::find(&self.names, &self.free(|_| true), self.rows) else {
            return Ok(None);
        };
        let pair = [paired.failed, paired.running];
        let others = |role| self.free(|at| self.roles[at] == role && !pair.contains(&at));
        let says_time = pair.iter().any(|&at| self.roles[at] == Role::Time);
        let counts = others(Role::Count).is_empty() && paired.are_counts(&self.names, self.rows);
        match (time, &others(Role::Time)[..]) {
            (None, []) if paired.are_times(&self.names, self.rows) => {}
            (Some(time), _) | (None, &[time]) if counts && !says_time => {
                paired.time = Some(self.claim(time));
            }
            _ => return Ok(None),
        }
        pair.iter().for_each(|&column| self.taken[column] = true);
        if paired.time.is_none() && self.status()?.is_some() {
            return Err(Problem::new(format!("there is a status beside {}", self.labels(&pair)))
                .help("name the columns with --time and --status"));
        }
        Ok(Some(paired))
    }

    fn times(&mut self, headed: bool) -> Result<Times, Problem> {
        let with_role = |role| self.free(|column| self.roles[column] == role);
        let named = self.free(|at| matches!(self.roles[at], Role::Time | Role::Concentration));
        if let (&[lower], &[upper], []) =
            (&with_role(Role::Lower)[..], &with_role(Role::Upper)[..], &named[..])
        {
            return Ok(Times::Interval(self.claim(lower), self.claim(upper)));
        }
        let numeric = self.free(|column| is_numeric(self.rows, column));
        let marked =
            |at| self.cells(at).any(|cell| split_mark(cell).0 != Mark::Plain && is_number(cell));
        let mut candidates = self.free(|column| named.contains(&column) || marked(column));
        if candidates.iter().any(|column| numeric.contains(column)) {
            candidates.retain(|column| numeric.contains(column));
        }
        if candidates.is_empty() {
            candidates = self.free(|at| {
                let spoken_for =
                    matches!(self.roles[at], Role::Status(_) | Role::Count | Role::Label);
                let coded = (headed && self.is_index(at)) || self.could_be_status(at);
                numeric.contains(&at) && !spoken_for && !coded
            });
        }
        if candidates.is_empty() {
            // Fatigue data call the cycles to failure N.
            candidates = self.free(|at| {
                let in_use = self.cells(at).any(|cell| !cell.is_empty());
                let alone = self.rows.iter().all(|row| row.filled().count() == 1);
                let other = matches!(self.roles[at], Role::Status(_) | Role::Label);
                (alone && in_use) || (numeric.contains(&at) && !other)
            });
        }
        // Beside a time, the two ends of an interval would otherwise be passed over.
        if !with_role(Role::Lower).is_empty() && !with_role(Role::Upper).is_empty() {
            candidates.extend(with_role(Role::Lower).into_iter().chain(with_role(Role::Upper)));
        }
        match candidates[..] {
            [time] => Ok(Times::Column(self.claim(time))),
            [] => Err(Problem::new("no column holds times").help("name it with --time")),
            _ => Err(Problem::new(format!(
                "the times could be in any of {}",
                self.labels(&candidates)
            ))
            .help(if headed {
                "name the column with --time, or the ends of intervals with --lower and --upper"
            } else {
                "give the column's number with --time, or --list if every cell is a time, \
                     or --decimal comma if 12,5 is one number"
            })),
        }
    }

    fn status(&mut self) -> Result<Option<usize>, Problem> {
        let mut found = self.free(|column| matches!(self.roles[column], Role::Status(_)));
        if found.is_empty() {
            found = self.free(|at| self.roles[at] != Role::Count && self.could_be_status(at));
        }
        match found[..] {
            [] => Ok(None),
            [column] => Ok(Some(self.claim(column))),
            _ => {
                Err(Problem::new(format!("the status could be in any of {}", self.labels(&found)))
                    .help("name the column with --status, or give --status none"))
            }
        }
    }

    fn count(&mut self, headed: bool) -> Result<Option<usize>, Problem> {
        let certain = self.free(|at| {
            self.roles[at] == Role::Count
                && !(names::key(&self.names[at]) == "n" && self.is_index(at))
        });
        if let [column] = certain[..] {
            return Ok(Some(self.claim(column)));
        }
        let possible = self.free(|at| {
            let whole = self.cells(at).all(is_digits) && !self.is_index(at);
            let suggestive = self.roles[at] == Role::PerhapsCount || !headed;
            self.roles[at] == Role::Count || (suggestive && whole)
        });
        if possible.is_empty() {
            return Ok(None);
        }
        Err(Problem::new(format!(
            "{} may say how many units each row stands for",
            self.labels(&possible)
        ))
        .help("if so, name the column with --count; if not, give --count none"))
    }
}
