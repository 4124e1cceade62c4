//! The data that a command is given: files, or samples in memory.

use super::memory::Frame;
use super::reading;
use crate::arguments::Arguments;
use crate::error::{Error, Result};
use crate::message::message;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use crate::subject::{DATA_KIND, Subject};
use std::path::Path;
use weibull_input::{Data, Extra, Options};
use weibull_report::DataKind;

const FILE: Parameter = Parameter::new(
    "file",
    Kind::Input,
    "CSV, TSV, columns of text, a bare list, xlsx or ods; - for standard input",
)
.positional();

const SAMPLE: Parameter =
    Parameter::new("sample", Kind::Sample, "Observations, in place of a file")
        .conflicts(&["file", "suspensions"])
        .keyword_only();

/// For a command that takes one sample.
pub const ONE: Section = Section::main(&[FILE, SAMPLE, DATA_KIND]);

/// For a command that takes several.
pub const SEVERAL: Section = Section::main(&[
    Parameter {
        help: "A file for each sample, or one file of them all; - for standard input",
        ..FILE.list()
    },
    SAMPLE.list(),
    DATA_KIND,
]);

pub const SUSPENSIONS: Section = Section::headed(
    reading::ROWS_HEADING,
    &[Parameter::new(
        "suspensions",
        Kind::Input,
        "A second file, of the units that are still running; give one for each data file",
    )
    .list()],
);

/// The data of a request. Either `files` or `frames` is empty.
pub struct Input {
    files: Vec<String>,
    suspensions: Vec<String>,
    options: Options,
    frames: Vec<Frame>,
    kind: Option<DataKind>,
    /// Whether the command has a use of its own for `warranty`, as a forecast has.
    looks_ahead: bool,
}

impl Input {
    /// Takes [`ONE`] or [`SEVERAL`], [`SUSPENSIONS`], and the options of `reading`.
    pub fn new(arguments: &mut Arguments) -> Result<Self> {
        let looks_ahead = arguments.parameters().iter().any(|one| one.name == "horizon");
        let mut for_files = reading::SECTIONS.iter().flat_map(|section| section.parameters);
        if arguments.has("sample")
            && let Some(Parameter { name, .. }) = for_files
                .find(|one| arguments.has(one.name) && !(looks_ahead && one.name == "warranty"))
        {
            let problem =
                message!("--{} says how to read a file, and these data are not one", name);
            return Err(Error::argument(name, problem));
        }
        let mut input = Self {
            files: arguments.take_list("file")?,
            suspensions: arguments.take("suspensions")?,
            options: arguments.take_sections(&reading::SECTIONS)?,
            frames: arguments.take_list("sample")?,
            kind: arguments.take("data_kind")?,
            looks_ahead,
        };
        input.options.signed = arguments.is_signed;
        let refuse = |problem| Err(Error::argument("suspensions", problem));
        if input.len() == 0 {
            Err(Error::argument("sample", "there are no data: give a file or a sample"))
        } else if ![0, input.files.len()].contains(&input.suspensions.len()) {
            refuse("--suspensions must be given once for each data file")
        } else if input.files.iter().zip(&input.suspensions).any(|(file, more)| file == more) {
            refuse("--suspensions names the data file itself")
        } else {
            Ok(input)
        }
    }

    /// How many files or samples there are.
    pub fn len(&self) -> usize {
        self.files.len() + self.frames.len()
    }

    /// The file or the sample at `place`, with its suspensions and these extra columns.
    pub fn read(&self, place: usize, extras: &[Extra], run: &mut Run) -> Result<Data> {
        let data = self.read_whole(place, extras, run)?;
        if place == 0 {
            run.subject = Subject::new(&data, &self.options, self.kind);
        }
        Ok(data)
    }

    fn read_whole(&self, place: usize, extras: &[Extra], run: &mut Run) -> Result<Data> {
        let Some(file) = self.files.get(place) else {
            let frame = &self.frames[place];
            let data = frame.data(extras, self.options.signed)?;
            let label = if self.frames.len() > 1 { frame.name() } else { String::new() };
            run.report.iter_mut().for_each(|report| report.add_data(&data, &label));
            return Ok(data);
        };
        let mut options = self.options.clone();
        options.extras = extras.to_vec();
        let mut data = reading::read(file, &options, run)?;
        let is_cover_unused = options.warranty.is_some() && !self.looks_ahead;
        if data.chart.is_none() && (is_cover_unused || options.returns.is_some()) {
            let name = if is_cover_unused { "warranty" } else { "returns" };
            let problem = message!("--{} is for a warranty chart, and {} is not one", name, file);
            return Err(Error::argument(name, problem));
        }
        if let Some(file) = self.suspensions.get(place) {
            // What says which units failed belongs to the first file.
            options.status = None;
            options.failed.clear();
            options.below.clear();
            options.suspended = true;
            data.append(reading::read(file, &options, run)?)?;
        }
        Ok(data)
    }

    /// A further file of the same form as the data, with these extra columns.
    pub fn read_another(&self, file: &str, extras: &[Extra], run: &mut Run) -> Result<Data> {
        let mut options = self.options.clone();
        options.extras = extras.to_vec();
        reading::read(file, &options, run)
    }

    /// The age at which the cover of a warranty ends, if it was given.
    pub fn warranty(&self) -> Option<f64> {
        self.options.warranty
    }

    /// Each file or sample, under its name.
    pub fn read_each(&self, run: &mut Run) -> Result<Vec<(String, Data)>> {
        let named = |(place, frame): (usize, &Frame)| {
            let data =
                self.read(place, &[], run).and_then(|data| Ok(data.sample().map(|_| data)?));
            let data = data.map_err(|error| error.about(&format!("group {:?}", frame.name())))?;
            Ok((frame.name(), data))
        };
        if self.files.is_empty() {
            return self.frames.iter().enumerate().map(named).collect();
        }
        let names = self.file_names(run)?.into_iter().enumerate();
        names.map(|(place, name)| Ok((name, self.read(place, &[], run)?))).collect()
    }

    /// The samples of a file that has a column for each. With no `columns` there may be none.
    pub fn read_columns(&self, columns: &[String], run: &mut Run) -> Result<Vec<(String, Data)>> {
        let Options { time, lower, from, status, list, .. } = &self.options;
        let is_one_sample = *list || [time, lower, from, status].iter().any(|name| name.is_some());
        match self.files.first().filter(|_| !is_one_sample) {
            None if columns.is_empty() => Ok(Vec::new()),
            None => Err(Error::argument(
                "columns",
                "--columns needs a file, and none of --time, --lower, --from, --status and --list",
            )),
            Some(_) if !self.suspensions.is_empty() => Err(Error::argument(
                "suspensions",
                "--suspensions needs a file for each sample, or --group",
            )),
            Some(file) => {
                // The columns are named for their samples, and not for what was measured.
                run.subject.kind = self.kind.unwrap_or_default();
                reading::read_columns(file, &self.options, columns, run)
            }
        }
    }

    /// The files' stems or, if two of those are alike, their paths.
    fn file_names(&self, run: &Run) -> Result<Vec<String>> {
        let paths = self.files.iter().map(|file| reading::display_name(file, run.host));
        let stem = |path| Path::new(path).file_stem().unwrap_or_default().to_string_lossy().into();
        let stems: Vec<String> = paths.clone().map(stem).collect();
        let paths: Vec<String> = paths.map(String::from).collect();
        match (repeated(&stems), repeated(&paths)) {
            (None, _) => Ok(stems),
            (_, None) => Ok(paths),
            (_, Some(path)) => Err(Error::argument(
                "file",
                format!("{path} is given twice, and the samples must be independent"),
            )),
        }
    }
}

/// The first name that stands twice.
pub fn repeated(names: &[String]) -> Option<&String> {
    let mut seen = std::collections::HashSet::new();
    names.iter().find(|&name| !seen.insert(name))
}
