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
use serde_json::{Value, json};
use weibull_inference::{Event, Method, Options, PredictionRequest, Side};
use weibull_input::{Data, Extra, ExtraKind};
use weibull_report::summary;

pub const COMMAND: Command = Command {
    name: "predict",
    words: &["predict"],
    about: "Limits for new values, or for a later failure of the same test",
    examples: "\
Examples:
  weibull predict lives.csv --side two                           the next value
  weibull predict wells.csv --at-least 2 --of 3 --locations 10
  weibull predict background.csv --at-least 1 --of 3 --false-positive-rate 10% --wells 8
  weibull predict lives.csv --smallest-of 20
  weibull predict running.csv --j 12
  weibull predict seen.csv --n 20 --observed 3-6,9-10 --j 11",
    sections: &[
        input::ONE,
        QUESTIONS,
        confidence::LEVEL,
        SITE,
        NEW_RESULTS,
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
    Parameter::new("threshold", Kind::Number, "An age before which nothing fails")
        .value_name("AGE"),
    KNOWN_SHAPE,
]);

const MONITORING: &str = "A groundwater plan";

/// These too are fields of [`PredictionRequest`].
const SITE: Section = Section::headed(
    MONITORING,
    &[
        Parameter::new(
            "false_positive_rate",
            Kind::Probability,
            "The site's probability of any false alarm in a year, such as 10%; it sets the level",
        )
        .value_name("RATE")
        .conflicts(&["level", "gamma", "locations"]),
        site("wells", "The wells that are compared with the limit"),
        site("constituents", "The constituents that are monitored"),
        site("events", "The comparisons of each well in a year"),
    ],
);

const fn site(name: &'static str, help: &'static str) -> Parameter {
    Parameter::new(name, Kind::Count, help).otherwise("1").needs(&["false_positive_rate"])
}

const NEW_RESULTS: Section = Section::headed(
    MONITORING,
    &[
        Parameter::new("new", Kind::Input, "A file of new results to hold against the upper limit, each well's in the order taken, with its retests")
            .conflicts(&["by", "j"]),
        Parameter::new("well", Kind::Text, "The column of --new that names the wells").value_name("COLUMN").needs(&["new"]),
    ],
);

struct Predict {
    request: PredictionRequest,
    new: Option<String>,
    well: Option<Extra>,
    input: Input,
    by: By,
    options: Options,
}

impl Request for Predict {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let mut request: PredictionRequest = arguments.take_sections(&[QUESTIONS, SITE])?;
        if request.j.is_none() && (request.statistic.is_some() || request.observed.is_some()) {
            return Err(Error::argument("j", "--statistic and --observed need --j"));
        }
        request.level = confidence::level(arguments, run)?;
        request.check()?;
        let is_upper =
            request.side.map_or(request.smallest_of.is_none(), |side| side == Side::Upper);
        if arguments.has("new") && !is_upper {
            return Err(Error::argument("new", "--new needs an upper limit: give --side=upper"));
        }
        let well: Option<String> = arguments.take("well")?;
        Ok(Self {
            request,
            new: arguments.take("new")?,
            well: well.map(|name| Extra { name, kind: ExtraKind::Text }),
            input: Input::new(arguments)?,
            by: By::new(arguments)?,
            options: simulation::options(arguments, run.host)?,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        self.by.analyse(&self.input, &[], run, |data, run| self.analyse(&data, run))
    }
}

impl Predict {
    fn analyse(&self, data: &Data, run: &mut Run) -> Result<Answer> {
        let request = &self.request;
        let prediction = request.answer(&data.sample()?, &self.options)?;
        let Some(target) = request.target()? else {
            let summary = summary::later_failure(
                &prediction,
                run.subject.kind,
                request.j.unwrap_or(0),
                request.spread()?,
            );
            return Ok(Answer::new(summary, &prediction, &prediction.typed_notes));
        };
        let mut answer = Answer::new(
            summary::prediction(&prediction, run.subject.kind, target),
            &prediction,
            &prediction.typed_notes,
        );
        if let Some((file, limit)) = self.new.as_ref().zip(prediction.upper) {
            let new = self.input.read_another(file, self.well.as_slice(), run)?;
            let wells =
                if self.well.is_some() { new.split(0) } else { vec![("The well".into(), new)] };
            let mut compared = Vec::new();
            for (well, data) in wells {
                if data.rows.iter().any(|&(_, count)| count > 1) {
                    return Err(Error::argument(
                        "new",
                        "--new must have a row for each result, and no counts",
                    ));
                }
                let events = target.compare(limit, data.rows.iter().map(|&(result, _)| result));
                answer.summary.add_events(&well, &events);
                compared.extend(events.iter().map(|event| event_json(&well, event)));
            }
            answer.json["new"] = compared.into();
        }
        Ok(answer)
    }
}

fn event_json(well: &str, event: &Event) -> Value {
    let result = |&(result, above): &(_, Option<bool>)| json!({"result": summary::result_words(result), "above": above});
    json!({"well": well, "standing": event.standing, "results": event.results.iter().map(result).collect::<Value>()})
}
