//! `sample-size`: how many units a test needs, or how long it must run.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::error::{Error, ErrorKind, Result};
use crate::json::to_json;
use crate::options::confidence::warn_if_low;
use crate::options::simulation;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use weibull_inference::plans::{Demonstration, Precision};
use weibull_inference::{Note, Options};
use weibull_report::summary::{self, Summary};

/// The most rows of a table of plans.
const MOST_PLANS: usize = 1_000;

const EXAMPLES: &str = "\
Each flag takes a list, and the table then has a plan for each combination.

Examples:
  weibull sample-size demonstration --shape 1.7 --reliability 90% --at 1000 --test-time 1500
  weibull sample-size demonstration --shape 1.7 --reliability 0.9 --at 1000 --n 8 --failures 0,1,2
  weibull sample-size precision --shape 2 --p B10 --ratio 1.5,2 --output plans.html
  weibull sample-size precision --shape 2 --ratio 2 --failures 10";

pub const DEMONSTRATION: Command = Command {
    name: "demonstration_plan",
    words: &["sample-size", "demonstration"],
    about: "A test that shows a reliability, if no more than so many units fail",
    examples: EXAMPLES,
    sections: &[GOAL],
    steps: steps::<Demonstrations>,
};

pub const PRECISION: Command = Command {
    name: "precision_plan",
    words: &["sample-size", "precision"],
    about: "A test that brings the lower bound on a life close enough to its estimate",
    examples: EXAMPLES,
    sections: &[WIDTH, simulation::SECTION],
    steps: steps::<Precisions>,
};

const SHAPE: Parameter =
    list("shape", Kind::Number, "The shape that is assumed").aliases(&["beta"]).required();

const LEVEL: Parameter =
    list("level", Kind::Probability, "The one-sided confidence, such as 0.9 or 90%")
        .default("0.95")
        .synonym("confidence")
        .aliases(&["conf", "gamma"]);

/// The fields of [`Demonstration`], in the order in which a table's rows run.
const GOAL: Section = Section::main(&[
    list("reliability", Kind::Probability, "The reliability to show, such as 0.9 or 90%")
        .required(),
    list("at", Kind::Number, "The age at which to show it").value_name("AGE").required(),
    SHAPE,
    LEVEL,
    list("failures", Kind::Count, "The most failures with which the test is passed").default("0"),
    list("test_time", Kind::Number, "How long each unit is run")
        .value_name("TIME")
        .otherwise("the same as --at"),
    list("n", Kind::Count, "The units on test: solve for the test time")
        .aliases(&["units"])
        .conflicts(&["test_time"]),
]);

/// The same for [`Precision`].
const WIDTH: Section = Section::main(&[
    list("p", Kind::Fraction, "The life by which this fraction fails, such as 0.1 or B10")
        .value_name("FRACTION")
        .default("0.1"),
    SHAPE,
    LEVEL,
    list(
        "ratio",
        Kind::Number,
        "The most that the estimate of the life may be, over its lower bound",
    )
    .required(),
    list("failures", Kind::Count, "Stop the test at this failure")
        .synonym("r")
        .otherwise("run every unit until it fails"),
    list("n", Kind::Count, "The units on test: solve for the failure at which to stop")
        .aliases(&["units"])
        .conflicts(&["failures"]),
]);

const fn list(name: &'static str, kind: Kind, help: &'static str) -> Parameter {
    Parameter::new(name, kind, help).comma_list()
}

struct Demonstrations(Vec<Demonstration>);

impl Request for Demonstrations {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        combinations(GOAL, arguments, run).map(Self)
    }

    fn answer(&self, _: &mut Run) -> Result<Answer> {
        let plans = self.0.iter().map(Demonstration::solve);
        table(plans, summary::demonstration, |plan| &plan.typed_notes)
    }
}

struct Precisions(Vec<Precision>, Options);

impl Request for Precisions {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        Ok(Self(combinations(WIDTH, arguments, run)?, simulation::options(arguments, run.host)?))
    }

    fn answer(&self, _: &mut Run) -> Result<Answer> {
        let plans = self.0.iter().map(|request| request.solve(&self.1));
        table(plans, summary::precision, |plan| &plan.typed_notes)
    }
}

/// A request for each combination of the values that the options list.
fn combinations<T: DeserializeOwned>(
    section: Section,
    arguments: &mut Arguments,
    run: &mut Run,
) -> Result<Vec<T>> {
    let mut requests = vec![Map::new()];
    for &Parameter { name, .. } in section.parameters {
        let values: Vec<Value> = arguments.take(name)?;
        if name == "level" {
            values.iter().filter_map(Value::as_f64).for_each(|level| warn_if_low(level, run));
        }
        if requests.len().saturating_mul(values.len()) > MOST_PLANS {
            return Err(Error::argument(name, "the lists make more than 1,000 plans"));
        }
        if !values.is_empty() {
            let with = |request: &Map<String, Value>, value: &Value| {
                request.clone().into_iter().chain([(name.into(), value.clone())]).collect()
            };
            let each = |request| values.iter().map(move |value| with(request, value));
            requests = requests.iter().flat_map(each).collect();
        }
    }
    let typed = requests.into_iter().map(|request| serde_json::from_value(request.into()));
    typed.collect::<Result<_, _>>().map_err(|why| Error::new(ErrorKind::Argument, why.to_string()))
}

/// One plan is the JSON itself, and several are its list `plans`.
fn table<P: Serialize>(
    plans: impl Iterator<Item = Result<P, weibull_inference::Error>>,
    summarize: fn(&[P]) -> Summary,
    notes: fn(&P) -> &[Note],
) -> Result<Answer> {
    let plans: Result<Vec<P>, _> = plans.collect();
    let plans = plans.map_err(|error| Error::from(error).without_data())?;
    let mut notes: Vec<Note> = plans.iter().flat_map(notes).cloned().collect();
    notes.retain(|note| note.warning);
    notes.dedup();
    let json = match &plans[..] {
        [plan] => to_json(plan),
        _ => json!({"plans": to_json(&plans)}),
    };
    Ok(Answer { summary: summarize(&plans), json, notes })
}
