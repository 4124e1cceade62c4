//! `forecast`: the failures to come among the units that are still running.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input};
use crate::data::modes::{self, ModeColumn};
use crate::data::reading;
use crate::error::Result;
use crate::options::confidence::{self, KNOWN_SHAPE, SIDE};
use crate::options::model::{DISTRIBUTION, STOPPED};
use crate::options::plots::{self, Plots};
use crate::options::simulation;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::{ForecastRequest, Options};
use weibull_input::Data;
use weibull_report::{plot, summary};

pub const COMMAND: Command = Command {
    name: "forecast",
    words: &["forecast"],
    about: "The failures to come among the units still running, with limits",
    examples: "\
Examples:
  weibull forecast fleet.csv --horizon 90,365
  weibull forecast returns.csv --horizon 12 --warranty 24 --cost 180 --plot returns.svg
  weibull forecast fleet.csv --horizon 360 --period 90 --ship 500,500,800
  weibull forecast no_failures.csv --horizon 1000 --shape 1.5 --side upper

Times are in the units of the file. Those of a warranty chart are its periods.",
    sections: &[
        input::ONE,
        QUESTIONS,
        confidence::LEVEL,
        modes::SECTION,
        PLOT,
        reading::COLUMNS,
        by::SECTION,
        reading::ROWS,
        input::SUSPENSIONS,
        reading::CELLS,
        plots::STYLE,
        simulation::SECTION,
    ],
    steps: steps::<Forecast>,
};

/// Each of these is the field of [`ForecastRequest`] with its name.
const QUESTIONS: Section = Section::main(&[
    Parameter::new(
        "horizon",
        Kind::Number,
        "Count the failures from now until this much more time has passed",
    )
    .value_name("TIME")
    .comma_list()
    .required(),
    Parameter::new("period", Kind::Number, "Also count them in each period of this length")
        .value_name("TIME")
        .otherwise("that of a warranty chart, or from each horizon to the next"),
    Parameter::new(
        "ship",
        Kind::Count,
        "The new units that enter service at the start of each period, from now",
    )
    .value_name("UNITS")
    .comma_list(),
    Parameter::new("cost", Kind::Number, "The cost of each failure"),
    Parameter { help: "Which limits to give", ..SIDE }.default("two"),
    DISTRIBUTION,
    STOPPED,
    KNOWN_SHAPE,
]);

const PLOT: Section = Section::main(&[Parameter::new(
    "plot",
    Kind::Plot("forecast"),
    "Draw the failures in each period, as .svg or .png",
)]);

struct Forecast {
    request: ForecastRequest,
    modes: ModeColumn,
    plots: Plots,
    input: Input,
    by: By,
    options: Options,
}

impl Request for Forecast {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let mut request: ForecastRequest = arguments.take_sections(&[QUESTIONS])?;
        let input = Input::new(arguments)?;
        request.level = confidence::level(arguments, run)?;
        request.warranty = input.warranty();
        request.check()?;
        Ok(Self {
            request,
            modes: ModeColumn::new(arguments)?,
            plots: Plots::new(arguments)?,
            input,
            by: By::new(arguments)?,
            options: simulation::options(arguments, run.host)?,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        self.by.analyse(&self.input, self.modes.extras(), run, |data, run| self.analyse(&data, run))
    }
}

impl Forecast {
    fn analyse(&self, data: &Data, run: &mut Run) -> Result<Answer> {
        let mut request = self.request.clone();
        let chart = data.chart.as_ref();
        request.period = request.period.or(chart.map(|_| 1.0));
        let forecast = match self.modes.read(data)? {
            Some(modes) => request.answer_by_modes(&modes, &self.options)?,
            None => request.answer(&data.sample()?, &self.options)?,
        };
        let now = chart.and_then(|chart| chart.periods.last()).map(String::as_str);
        self.plots
            .draw("plot", &data.time_name, run, |style| plot::forecast(&forecast, now, style))?;

        let calendar =
            |ahead: f64| chart.filter(|_| ahead.fract() == 0.0)?.next_period(ahead as u32);
        let mut answer = Answer::new(
            summary::forecast(&forecast, run.subject.kind, calendar),
            &forecast,
            &forecast.typed_notes,
        );
        for (list, spans) in [("forecast", &forecast.forecast), ("periods", &forecast.periods)] {
            for (place, span) in spans.iter().enumerate() {
                answer.json[list][place]["period"] = calendar(span.horizon).into();
            }
        }
        Ok(answer)
    }
}
