//! A command: its options, and the request that they make.

use crate::answer::{Answer, Outcome};
use crate::arguments::{Arguments, entries};
use crate::command_line;
use crate::data::memory;
use crate::error::{Error, Result};
use crate::host::Host;
use crate::options::plots;
use crate::parameter::Section;
use crate::report::{self, Kept, Report};
use crate::run::Run;
use crate::warnings;
use serde_json::{Map, Value};

/// What one command asks.
pub trait Request: Sized {
    /// Takes every option, and refuses all that can be refused without the data.
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self>;

    /// Reads the data, and does the work.
    fn answer(&self, run: &mut Run) -> Result<Answer>;
}

/// An analysis, as every front end offers it.
pub struct Command {
    /// Its function in Python and R.
    pub name: &'static str,
    /// What follows `weibull` on the command line.
    pub words: &'static [&'static str],
    /// One line.
    pub about: &'static str,
    /// The end of the command's help.
    pub examples: &'static str,
    pub(crate) sections: &'static [Section],
    /// [`steps`], for its type of request.
    pub(crate) steps: fn(Arguments, Kept, Run) -> Result<Outcome>,
}

impl Command {
    /// Its own options, and those that every command has.
    pub fn sections(&self) -> Vec<Section> {
        [self.sections, &[warnings::SECTION, report::SECTION]].concat()
    }

    /// The line that makes this request in a shell.
    pub fn line(&self, request: &Map<String, Value>) -> String {
        command_line::line(self.words, &self.sections(), request)
    }

    /// Answers a request.
    ///
    /// # Errors
    /// If the request or its data are not sound, or the host stops the work.
    pub fn run(&self, request: Value, host: &Host) -> Result<Outcome> {
        let sections = self.sections();
        let mut request = entries(self.name, request)?;
        memory::gather_columns(&mut request, &sections)?;
        plots::spread(&mut request, &sections)?;
        let kept = Kept::new(self.words, &sections, &request);
        let mut arguments = Arguments::new(self.name, &sections, request.into())?;
        let run = Run::new(&mut arguments, host)?;
        (self.steps)(arguments, kept, run)
    }
}

pub fn steps<R: Request>(mut arguments: Arguments, kept: Kept, mut run: Run) -> Result<Outcome> {
    let request = R::new(&mut arguments, &mut run).map_err(Error::without_data)?;
    run.report = Report::new(&mut arguments, kept, run.host)?;
    arguments.finish()?;
    run.warnings.check_strict()?;
    let answer = request.answer(&mut run)?;
    run.finish(answer)
}
