//! `fit`: estimates, bounds, tests of fit and plots for one sample.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input};
use crate::data::modes::{self, ModeColumn};
use crate::data::reading;
use crate::error::{Error, Result};
use crate::message::message;
use crate::options::confidence::{self, AT, KNOWN_SHAPE, P, SIDE, methods};
use crate::options::model::{DISTRIBUTION, STOPPED, THRESHOLD, distributions};
use crate::options::plots::{self, Plots};
use crate::options::simulation;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::{
    Band, Distribution, FitRequest, Method, Options, Ranking, Sample, Side, Threshold,
};
use weibull_input::Data;
use weibull_report::plot::{self, Chart, Style};
use weibull_report::summary;

pub const COMMAND: Command = Command {
    name: "fit",
    words: &["fit"],
    about: "Fit a data file: estimates, bounds, tests of fit and plots",
    examples: "\
Examples:
  weibull fit lives.csv
  weibull fit lives.xlsx --side lower --p B10 --at 500 --plot lives.svg
  weibull fit wells.csv --distribution all --plot wells.svg
  weibull fit field.csv --modes Cause --at 1000
  weibull fit wells.csv --by Analyte --output wells.xlsx
  weibull fit fleet.csv --from Installed --to Failed --as-of 2024-12-31 --given 400 --at 800
  weibull fit no_failures.csv --shape 1.5 --side lower

In a file, 120+ is a unit still running and <0.5 is a non-detect.",
    sections: &[
        input::ONE,
        confidence::LEVEL,
        QUESTIONS,
        OWN,
        modes::SECTION,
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
    STOPPED,
    THRESHOLD,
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
    Parameter::new("size_ratio", Kind::Number, "Give every bound for a part this many times the specimens' volume, area or length; for sudden-death sets of m, 1/m")
        .value_name("RATIO"),
    Parameter::new("cost_ratio", Kind::Number, "Find the best age of replacement, when a failure costs this many planned replacements")
        .value_name("RATIO"),
]);

/// These are taken one by one.
const OWN: Section = Section::main(&[
    Parameter { kind: Kind::Choice(distributions_or_all), ..DISTRIBUTION },
    Parameter::new("n", Kind::Count, "Units on test, when the data list only the first failures")
        .conflicts(&["by", "suspensions"]),
    Parameter::new("plot", Kind::Plot("probability"), "Draw the probability plot, as .svg or .png"),
    Parameter::new("plot_region", Kind::Plot("region"), "Draw the joint region, as .svg or .png"),
    Parameter::new(
        "plot_cost",
        Kind::Plot("cost"),
        "Draw the cost of each age of replacement, as .svg or .png",
    )
    .needs(&["cost_ratio"]),
    Parameter::new(
        "band",
        Kind::Word(&["pointwise", "simultaneous"]),
        "Whether the plot's bounds hold for each quantile alone, or for the whole line",
    )
    .default("pointwise"),
]);

fn distributions_or_all() -> Vec<(&'static str, &'static str)> {
    [
        distributions(),
        vec![("all", "Rank the fits of them all, and show their bounds side by side")],
    ]
    .concat()
}

struct Fit {
    request: FitRequest,
    /// Whether every distribution is fitted, in place of that of `request`.
    is_ranking: bool,
    modes: ModeColumn,
    band: Band,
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
        let distribution = Distribution::from_name(&arguments.take::<String>("distribution")?);
        request.distribution = distribution.unwrap_or_default();
        request.check()?;
        if distribution.is_none() {
            check_ranking(&request, arguments, &plots)?;
        }
        Ok(Self {
            request,
            is_ranking: distribution.is_none(),
            modes: ModeColumn::new(arguments)?,
            band: arguments.take("band")?,
            n: arguments.take("n")?,
            plots,
            input: Input::new(arguments)?,
            by: By::new(arguments)?,
            options: simulation::options(arguments, run.host)?,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        self.by.analyse(&self.input, self.modes.extras(), run, |data, run| self.analyse(data, run))
    }
}

/// Refuses what only one distribution can answer.
fn check_ranking(request: &FitRequest, arguments: &Arguments, plots: &Plots) -> Result<()> {
    let alone = [
        ("modes", arguments.has("modes")),
        ("shape", request.shape.is_some()),
        ("threshold", request.threshold == Some(Threshold::Estimate)),
        ("region", request.region),
        ("shortest", request.shortest),
        ("plot_cost", plots.has("plot_cost")),
        ("plot", plots.has("plot") && arguments.has("by")),
    ];
    match alone.into_iter().find(|(_, is_given)| *is_given) {
        Some((name, _)) => {
            Err(Error::argument(name, message!("here --{} needs one distribution, not all", name)))
        }
        None => Ok(()),
    }
}

impl Fit {
    fn analyse(&self, data: Data, run: &mut Run) -> Result<Answer> {
        let (request, options, variable) = (&self.request, &self.options, &data.time_name);
        if let Some(modes) = self.modes.read(&data)? {
            let analysis = request.analysis_by_modes(&modes, options)?;
            let report = analysis.report()?;
            self.plots.draw("plot", variable, run, |style| {
                plot::modes(&analysis, &modes, &report, style)
            })?;
            return Ok(Answer::new(
                summary::modes(&report, run.subject.kind),
                &report,
                &report.typed_notes,
            ));
        }
        let mut sample = data.sample()?;
        // The rows of a large file take twice the memory of its sample.
        drop(data.rows);
        if let Some(n) = self.n {
            sample = sample.among(n)?;
        }
        if self.is_ranking {
            let ranking = request.ranking(&sample, options)?;
            self.plots
                .draw("plot", variable, run, |style| self.plot_each(&sample, &ranking, style))?;
            return Ok(Answer::new(
                summary::ranking(&ranking, run.subject.kind),
                &ranking,
                &ranking.typed_notes,
            ));
        }
        let analysis = request.analysis(&sample, options)?;
        let fit = request.report(&analysis)?;
        self.plots
            .draw("plot", variable, run, |style| plot::fit(&analysis, &fit, self.band, style))?;
        self.plots.draw("plot_region", variable, run, |style| plot::region(&fit, style))?;
        self.plots.draw("plot_cost", variable, run, |style| plot::cost(&fit, style))?;
        Ok(Answer::new(summary::fit(&fit, run.subject.kind), &fit, &fit.typed_notes))
    }

    /// A panel for each fit of a ranking.
    fn plot_each(
        &self,
        sample: &Sample,
        ranking: &Ranking,
        style: &Style,
    ) -> Result<Chart, plot::Error> {
        let mut charts = Vec::new();
        for fit in &ranking.fits {
            let mut request = self.request.clone();
            request.distribution = fit.distribution;
            charts.push(plot::fit(
                &request.analysis(sample, &self.options)?,
                fit,
                self.band,
                style,
            )?);
        }
        Ok(plot::ranking(ranking, &charts, style))
    }
}
