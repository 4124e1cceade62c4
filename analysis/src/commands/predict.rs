//! `predict`: limits for new values, or for a later failure of the same test.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input};
use crate::data::reading;
use crate::error::{Error, Result};
use crate::options::confidence::{self, KNOWN_SHAPE, SIDE, methods};
use crate::options::model::{DISTRIBUTION, STOPPED};
use crate::options::simulation;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::{Confidence, Method, Options, PredictionRequest, Side};
use weibull_input::Data;
use weibull_report::summary;

pub const COMMAND: Command = Command {
    name: "predict",
    words: &["predict"],
    about: "Limits for new values, or for a later failure of the same test",
    examples: "\
Examples:
  weibull predict lives.csv --side two                           the next value
  weibull predict wells.csv --at-least 2 --of 3 --locations 10
  weibull predict lives.csv --smallest-of 20
  weibull predict running.csv --j 12
  weibull predict seen.csv --n 20 --observed 3-6,9-10 --j 11",
    sections: &[
        input::ONE,
        QUESTIONS,
        confidence::LEVEL,
        reading::COLUMNS,
        by::SECTION,
        reading::ROWS,
        input::SUSPENSIONS,
        reading::CELLS,
        simulation::SECTION,
    ],
    steps: steps::<Predict>,
};

/// Each of these is the field of [`PredictionRequest`] with its name.
const QUESTIONS: Section = Section::main(&[
    Parameter::new(
        "at_least",
        Kind::Count,
        "New values that must be within the limits at each location",
    )
    .value_name("L")
    .needs(&["of"]),
    Parameter::new("of", Kind::Count, "New values taken at each location")
        .value_name("M")
        .otherwise("1, the next value")
        .needs(&["at_least"]),
    Parameter::new("locations", Kind::Count, "Locations at which the limits must hold")
        .value_name("R")
        .otherwise("1"),
    Parameter::new("smallest_of", Kind::Count, "Predict the smallest of this many new values")
        .value_name("M")
        .conflicts(&["of", "locations", "largest_of", "j"]),
    Parameter::new("largest_of", Kind::Count, "Predict the largest of this many new values")
        .value_name("M")
        .conflicts(&["of", "locations", "j"]),
    Parameter::new(
        "j",
        Kind::Count,
        "Predict the failure of this rank in the test that is still running",
    )
    .conflicts(&["of", "locations", "method", "shape"]),
    Parameter::new(
        "statistic",
        Kind::Word(&["u1", "u2", "u3", "u4", "ua"]),
        "With --j: Chiu's statistic",
    )
    .otherwise("u2"),
    Parameter::new(
        "observed",
        Kind::Ranks,
        "With --j and --n: the ranks of the failures in the data, such as 3-6,9-10",
    )
    .value_name("RANKS")
    .needs(&["n"]),
    Parameter::new("n", Kind::Count, "Units on test, when the data list only failures")
        .conflicts(&["by", "suspensions"]),
    Parameter { help: "Which limits to give", ..SIDE }
        .otherwise("upper, but lower for --smallest-of"),
    Parameter::new("method", Kind::Choice(|| methods(Method::predicts)), "How to find the limits")
        .otherwise("by the censoring"),
    DISTRIBUTION,
    STOPPED,
    KNOWN_SHAPE,
]);

struct Predict {
    request: PredictionRequest,
    input: Input,
    by: By,
    options: Options,
}

impl Request for Predict {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let mut request: PredictionRequest = arguments.take_sections(&[QUESTIONS])?;
        if request.j.is_none() && (request.statistic.is_some() || request.observed.is_some()) {
            return Err(Error::argument("j", "--statistic and --observed need --j"));
        }
        request.level = confidence::level(arguments, run)?;
        Confidence::new(request.level, Side::Two)?;
        request.target()?;
        Ok(Self {
            request,
            input: Input::new(arguments)?,
            by: By::new(arguments)?,
            options: simulation::options(arguments, run.host)?,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        self.by.analyse(&self.input, &[], run, |data, _| self.analyse(&data))
    }
}

impl Predict {
    fn analyse(&self, data: &Data) -> Result<Answer> {
        let request = &self.request;
        let prediction = request.answer(&data.sample()?, &self.options)?;
        let summary = match request.target()? {
            Some(target) => summary::prediction(&prediction, target),
            None => summary::later_failure(&prediction, request.j.unwrap_or(0), request.spread()?),
        };
        Ok(Answer::new(summary, &prediction, &prediction.typed_notes))
    }
}
