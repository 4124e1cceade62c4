//! The flags that say how to read a file, and the reading of it.

use super::results::Results;
use crate::failure::Failure;
use crate::output;
use std::io::Read;
use std::path::{Path, PathBuf};
use weibull_input::{
    CensoredSide, Data, DateOrder, DecimalMark, Extra, ExtraKind, HiddenRows, Options,
};

const COLUMNS: &str = "Columns of the file (a COLUMN is a name, or a number from 1)";
const ROWS: &str = "Rows of the file";
const CELLS: &str = "Cells of the file";

/// The flags that settle what a file leaves in doubt.
#[derive(Debug, Clone, clap::Args)]
pub struct FileFlags {
    /// The column of times or measurements
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["lower", "upper", "from", "to"], help_heading = COLUMNS)]
    time: Option<String>,

    /// The column that says which units failed, or none
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    status: Option<String>,

    /// The column that says how many units a row stands for, or none
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    count: Option<String>,

    /// The column of the lower ends of intervals; 0 or empty if there is no lower end
    #[arg(long, value_name = "COLUMN", requires = "upper", help_heading = COLUMNS)]
    lower: Option<String>,

    /// The column of the upper ends of intervals; empty for a unit still running
    #[arg(long, value_name = "COLUMN", requires = "lower", help_heading = COLUMNS)]
    upper: Option<String>,

    /// The column of the dates on which lives began; lifetimes are then in days
    #[arg(long, value_name = "COLUMN", requires = "to", conflicts_with = "lower", help_heading = COLUMNS)]
    from: Option<String>,

    /// The column of the dates on which lives ended
    #[arg(long, value_name = "COLUMN", requires = "from", help_heading = COLUMNS)]
    to: Option<String>,

    /// The date, or the column of dates, until which a unit with no second date ran
    #[arg(long, value_name = "DATE", help_heading = COLUMNS)]
    as_of: Option<String>,

    /// The column of the ages at which units came under observation, or none
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    entry: Option<String>,

    /// The column of the detection limits of non-detects, or none
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    limit: Option<String>,

    /// A column that has no bearing on the answer; may be repeated
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    ignore: Vec<String>,

    /// One analysis for each value of this column, in one table
    #[arg(long, value_name = "COLUMN", help_heading = ROWS)]
    pub by: Option<String>,

    /// Just the rows that meet COLUMN=VALUE, or !=, < or >; may be repeated
    #[arg(long, value_name = "CONDITION", help_heading = ROWS)]
    only: Vec<String>,

    /// Pass over the first N lines
    #[arg(long, value_name = "N", help_heading = ROWS)]
    skip: Option<usize>,

    /// Pass over the last N rows, and look for no other summary there
    #[arg(long, value_name = "N", help_heading = ROWS)]
    skip_last: Option<usize>,

    /// Leave out rows with no value, and count them
    #[arg(long, help_heading = ROWS)]
    drop_missing: bool,

    /// What to do with a workbook's hidden rows [default: keep, with a warning]
    #[arg(long, value_name = "CHOICE", value_parser = ["keep", "skip"], help_heading = ROWS)]
    hidden: Option<String>,

    /// The sheet of a workbook
    #[arg(long, value_name = "NAME", help_heading = ROWS)]
    sheet: Option<String>,

    /// A second file, of the units that are still running; give one for each data file
    #[arg(long, value_name = "FILE", help_heading = ROWS)]
    pub suspensions: Vec<PathBuf>,

    /// The status values that mean a failure; all the others are censored
    #[arg(long, value_name = "VALUES", value_delimiter = ',', allow_negative_numbers = true, help_heading = CELLS)]
    failed: Vec<String>,

    /// With --failed: the status values that mean a value below the one given
    #[arg(long, value_name = "VALUES", value_delimiter = ',', allow_negative_numbers = true, requires = "failed", help_heading = CELLS)]
    below: Vec<String>,

    /// Whether censored values are below a limit (left) or still running (right)
    #[arg(long, value_name = "SIDE", value_parser = ["left", "right"], help_heading = CELLS)]
    censored: Option<String>,

    /// Each unit was inspected once, so that a failure came at some time before its row's
    #[arg(long, help_heading = CELLS)]
    inspected: bool,

    /// Take every cell as a time, however many there are in a row
    #[arg(long, conflicts_with_all = ["time", "status", "count", "lower", "upper", "failed", "from", "entry", "limit", "by"], help_heading = CELLS)]
    list: bool,

    /// The decimal mark
    #[arg(long, value_name = "MARK", value_parser = ["point", "comma"], help_heading = CELLS)]
    decimal: Option<String>,

    /// Whether 01/02/2024 has the day or the month first
    #[arg(long, value_name = "ORDER", value_parser = ["dmy", "mdy"], help_heading = CELLS)]
    date_order: Option<String>,
}

/// One of two choices, by the word that clap has checked.
fn either<T>(word: &Option<String>, first: &str, choices: [T; 2]) -> Option<T> {
    let [one, other] = choices;
    word.as_ref().map(|word| if word == first { one } else { other })
}

/// What messages call a file.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

impl FileFlags {
    /// The column of `--by` comes after `extras`.
    fn options(&self, extras: &[Extra]) -> Options {
        let (flags, mut options) = (self.clone(), Options::default());
        (options.time, options.status, options.count) = (flags.time, flags.status, flags.count);
        (options.lower, options.upper) = (flags.lower, flags.upper);
        (options.from, options.to, options.as_of) = (flags.from, flags.to, flags.as_of);
        (options.entry, options.limit, options.ignore) = (flags.entry, flags.limit, flags.ignore);
        (options.only, options.skip, options.skip_last) =
            (flags.only, flags.skip.unwrap_or(0), flags.skip_last);
        (options.drop_missing, options.sheet) = (flags.drop_missing, flags.sheet);
        (options.failed, options.below) = (flags.failed, flags.below);
        (options.inspected, options.list) = (flags.inspected, flags.list);
        options.hidden = either(&flags.hidden, "keep", [HiddenRows::Keep, HiddenRows::Skip]);
        options.censored =
            either(&flags.censored, "left", [CensoredSide::Left, CensoredSide::Right]);
        options.decimal = either(&flags.decimal, "point", [DecimalMark::Point, DecimalMark::Comma]);
        options.date_order = either(&flags.date_order, "dmy", [DateOrder::Dmy, DateOrder::Mdy]);
        let by = flags.by.map(|name| Extra { name, kind: ExtraKind::Text });
        options.extras = extras.iter().cloned().chain(by).collect();
        options
    }

    /// All the files that are read, given those of the data.
    pub fn inputs<'a>(&'a self, files: &'a [PathBuf]) -> Result<Vec<&'a Path>, Failure> {
        if ![0, files.len()].contains(&self.suspensions.len()) {
            return Err(Failure::usage("--suspensions must be given once for each data file"));
        }
        if files
            .iter()
            .zip(&self.suspensions)
            .any(|(file, more)| file == more || output::overwrites(more, file))
        {
            return Err(Failure::usage("--suspensions names the data file itself"));
        }
        Ok(files.iter().chain(&self.suspensions).map(PathBuf::as_path).collect())
    }

    /// Reads the data file at `place` among `files`, with its suspensions, and says how.
    pub fn read(
        &self,
        files: &[PathBuf],
        place: usize,
        extras: &[Extra],
        results: &mut Results,
    ) -> Result<Data, Failure> {
        let mut read = |path: &Path, options: &Options| {
            let data = match path == Path::new("-") {
                true => weibull_input::read(std::io::stdin().lock(), &name(path), options),
                false => weibull_input::read_path(path, options),
            };
            let data = data.map_err(Failure::from_file)?;
            results.account_for(&data).map(|()| data)
        };
        let mut options = self.options(extras);
        let mut data = read(&files[place], &options)?;
        if let Some(path) = self.suspensions.get(place) {
            // What says which units failed belongs to the first file.
            (options.status, options.failed, options.below) = (None, Vec::new(), Vec::new());
            options.suspended = true;
            data.append(read(path, &options)?).map_err(Failure::from_file)?;
        }
        Ok(data)
    }

    /// Reads each of `columns` as a sample or, with none named, every column if they are all alike.
    pub fn read_columns(
        &self,
        path: &Path,
        columns: &[String],
        results: &mut Results,
    ) -> Result<Vec<(String, Data)>, Failure> {
        let Self {
            time: None,
            lower: None,
            from: None,
            status: None,
            list: false,
            by: None,
            suspensions,
            ..
        } = self
        else {
            return match columns {
                [] => Ok(Vec::new()),
                _ => Err(Failure::usage(
                    "--columns goes with none of --time, --lower, --from, --status, --list and --by",
                )),
            };
        };
        if !suspensions.is_empty() {
            return Err(Failure::usage("--suspensions needs a file for each sample, or --group"));
        }
        let bytes = match path == Path::new("-") {
            true => {
                let mut bytes = Vec::new();
                std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
            }
            false => std::fs::read(path),
        };
        let bytes = bytes
            .map_err(|error| Failure::new(format!("{}: cannot be read: {error}", name(path))))?;
        let samples = weibull_input::read_columns(&bytes, &name(path), &self.options(&[]), columns)
            .map_err(Failure::from_file)?;
        samples.iter().try_for_each(|(_, data)| results.account_for(data))?;
        Ok(samples)
    }
}
