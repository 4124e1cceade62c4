//! `fit`: estimates, bounds, tests of fit and plots for one sample.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input};
use crate::data::reading;
use crate::error::{Error, Result};
use crate::options::confidence::{self, AT, KNOWN_SHAPE, P, SIDE, methods};
use crate::options::model::{DISTRIBUTION, STOPPED};
use crate::options::plots::{self, Plots};
use crate::options::simulation;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::{FitRequest, Method, Options, Side};
use weibull_input::Data;
use weibull_report::{plot, summary};

pub const COMMAND: Command = Command {
    name: "fit",
    words: &["fit"],
    about: "Fit a data file: estimates, bounds, tests of fit and plots",
    examples: "\
Examples:
  weibull fit lives.csv
  weibull fit lives.xlsx --side lower --p B10 --at 500 --plot lives.svg
  weibull fit wells.csv --by Analyte --output wells.xlsx
  weibull fit fleet.csv --from Installed --to Failed --as-of 2024-12-31 --given 400 --at 800
  weibull fit no_failures.csv --shape 1.5 --side lower

In a file, 120+ is a unit still running and <0.5 is a non-detect.",
    sections: &[
        input::ONE,
        confidence::LEVEL,
        QUESTIONS,
        OWN,
        reading::COLUMNS,
        by::SECTION,
        reading::ROWS,
        input::SUSPENSIONS,
        reading::CELLS,
        plots::STYLE,
        simulation::SECTION,
    ],
    steps: steps::<Fit>,
};

/// Each of these is the field of [`FitRequest`] with its name.
const QUESTIONS: Section = Section::main(&[
    SIDE.default("two"),
    P.default("0.1, 0.01"),
    AT,
    Parameter::new(
        "given",
        Kind::Number,
        "Also answer --p and --at for units that have already reached this age",
    )
    .value_name("AGE"),
    Parameter::new("method", Kind::Choice(|| methods(|_| true)), "How to find the bounds")
        .otherwise("by the censoring"),
    DISTRIBUTION,
    STOPPED,
    KNOWN_SHAPE,
    Parameter::new(
        "shortest",
        Kind::Switch,
        "Give the shortest intervals, by the conditional method, in place of equal tails",
    ),
    Parameter::new("test_mean", Kind::Number, "Test the mean against this value")
        .value_name("MEAN"),
    Parameter::new(
        "content",
        Kind::Probability,
        "Add a two-sided tolerance interval that holds this share of all values, such as 0.9 or 90%",
    )
    .value_name("SHARE")
    .synonym("tolerance_interval"),
    Parameter::new("region", Kind::Switch, "Add the joint region for the shape and the scale"),
]);

/// These are taken one by one.
const OWN: Section = Section::main(&[
    Parameter::new("n", Kind::Count, "Units on test, when the data list only the first failures")
        .conflicts(&["by", "suspensions"]),
    Parameter::new("plot", Kind::Plot("probability"), "Draw the probability plot, as .svg or .png"),
    Parameter::new("plot_region", Kind::Plot("region"), "Draw the joint region, as .svg or .png"),
]);

struct Fit {
    request: FitRequest,
    n: Option<u64>,
    plots: Plots,
    input: Input,
    by: By,
    options: Options,
}

impl Request for Fit {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let plots = Plots::new(arguments)?;
        let mut request: FitRequest = arguments.take_sections(&[QUESTIONS])?;
        let other_method = request.method.is_some_and(|method| method != Method::Conditional);
        if request.shortest && (request.side != Side::Two || other_method) {
            let problem = "--shortest needs --side=two and --method=conditional";
            return Err(Error::argument("shortest", problem));
        }
        request.level = confidence::level(arguments, run)?;
        request.region |= plots.has("plot_region");
        request.check()?;
        Ok(Self {
            request,
            n: arguments.take("n")?,
            plots,
            input: Input::new(arguments)?,
            by: By::new(arguments)?,
            options: simulation::options(arguments, run.host)?,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        self.by.analyse(&self.input, &[], run, |data, run| self.analyse(data, run))
    }
}

impl Fit {
    fn analyse(&self, data: Data, run: &mut Run) -> Result<Answer> {
        let mut sample = data.sample()?;
        // The rows of a large file take twice the memory of its sample.
        drop(data.rows);
        if let Some(n) = self.n {
            sample = sample.among(n)?;
        }
        let analysis = self.request.analysis(&sample, &self.options)?;
        let fit = self.request.report(&analysis)?;
        let variable = &data.time_name;
        self.plots
            .draw("plot", variable, run, |style| plot::fit(&analysis, &sample, &fit, style))?;
        self.plots.draw("plot_region", variable, run, |style| plot::region(&fit, style))?;
        Ok(Answer::new(summary::fit(&fit), &fit, &fit.typed_notes))
    }
}
