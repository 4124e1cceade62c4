//! `regress`: life against covariates, with bounds at chosen values of them.

mod covariates;
mod terms;

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input};
use crate::data::reading;
use crate::error::{Error, Result};
use crate::message::message;
use crate::options::plots::{self, Plots};
use crate::options::{confidence, effort};
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use covariates::{Assignments, Covariates};
use std::collections::HashSet;
use terms::{Formula, Term};
use weibull_inference::regression::Regression;
use weibull_inference::{Questions, Settings};
use weibull_input::{Data, Values};
use weibull_report::{plot, summary};

/// The most tested settings that are bounded without being named.
const MOST_UNNAMED: usize = 50;

pub const COMMAND: Command = Command {
    name: "regress",
    words: &["regress"],
    about: "Fit life against covariates, as in an accelerated test",
    examples: "\
Examples:
  weibull regress fluid.csv --covariates 'log(voltage)' --where voltage=20 --plot fluid.svg
  weibull regress oven.xlsx --covariates 'arrhenius(temp),batch' --where temp=85,batch=B --at 1e4
  weibull regress capacitors.csv --covariates temperature,voltage --format json

A covariate is a column of numbers or of text, or one of:
  log(COLUMN), ln(COLUMN)   its logarithm, for the inverse power law
  arrhenius(COLUMN)         degrees Celsius as 1/kT; the coefficient is the activation energy in eV
  arrhenius_kelvin(COLUMN)  the same for kelvins
  factor(COLUMN)            categories, even if they are numbers
  linear(COLUMN)            numbers as they are, for a column whose name looks like one of these
  A:B                       the interaction of two covariates that are also listed",
    sections: &[
        input::ONE,
        MODEL,
        effort::MODEL,
        confidence::LEVEL,
        confidence::QUESTIONS,
        PLOTS,
        reading::COLUMNS,
        by::SECTION,
        reading::ROWS,
        input::SUSPENSIONS,
        reading::CELLS,
        plots::STYLE,
        effort::SECTION,
    ],
    steps: steps::<Regress>,
};

const MODEL: Section = Section::main(&[
    Parameter::new("covariates", Kind::Record, "The columns that the log life depends on")
        .value_name("A,B")
        .list()
        .otherwise("none, for an intercept alone"),
    Parameter::new(
        "where",
        Kind::Record,
        "Give bounds at these values of the covariates, and acceleration factors to the first",
    )
    .value_name("A=VALUE,B=VALUE")
    .list()
    .otherwise("with --p or --at, each setting that was tested"),
    Parameter::new(
        "baseline",
        Kind::Record,
        "The level that a categorical covariate's others are compared with",
    )
    .value_name("A=LEVEL")
    .list()
    .otherwise("its first"),
]);

const PLOTS: Section = Section::main(&[
    Parameter::new(
        "plot",
        Kind::Plot("life"),
        "Draw the first --p quantile against a covariate, with its bounds, as .svg or .png",
    ),
    Parameter::new("against", Kind::Column, "The covariate along that plot")
        .otherwise("the first numeric one")
        .needs(&["plot"]),
    Parameter::new(
        "plot_probability",
        Kind::Plot("probability"),
        "Draw the probability plot of each setting, with the model's lines, as .svg or .png",
    ),
    Parameter::new(
        "plot_residuals",
        Kind::Plot("residuals"),
        "Draw the probability plot of the residuals, as .svg or .png",
    ),
]);

struct Regress {
    terms: Vec<Term>,
    interactions: Vec<Vec<usize>>,
    /// The settings at which life is bounded.
    asked: Vec<Assignments>,
    baselines: Vec<Assignments>,
    against: Option<String>,
    /// Whether a quantile or a reliability is asked for by name.
    asks_for_life: bool,
    questions: Questions,
    plots: Plots,
    input: Input,
    by: By,
    settings: Settings,
}

impl Request for Regress {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let Formula { terms, interactions } = Formula::parse(arguments.take("covariates")?)?;
        let asks_for_life = arguments.has("p") || arguments.has("at");
        let input = Input::new(arguments)?;
        let (questions, settings) = effort::take(arguments, run)?;
        Ok(Self {
            terms,
            interactions,
            asked: arguments.take("where")?,
            baselines: arguments.take("baseline")?,
            against: arguments.take("against")?,
            asks_for_life,
            questions,
            plots: Plots::new(arguments)?,
            input,
            by: By::new(arguments)?,
            settings,
        })
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        let extras: Vec<_> = self.terms.iter().map(Term::extra).collect();
        let answer =
            self.by.analyse(&self.input, &extras, run, |data, run| self.analyse(data, run));
        answer.map_err(|error| terms::explain(error, &self.terms))
    }
}

impl Regress {
    fn analyse(&self, data: Data, run: &mut Run) -> Result<Answer> {
        let bounds_each_tested = self.asked.is_empty() && self.bounds_each_tested(&data)?;
        let records: Vec<_> = data.records().collect();
        drop(data.rows);
        let covariates =
            Covariates::new(&self.terms, data.extra_names, data.extras, &self.baselines)?;
        let asked = self.asked.iter().map(|assignments| covariates.setting(assignments));
        let asked = asked.collect::<Result<Vec<_>>>()?;
        let against = covariates.against(self.against.as_deref())?;

        let interactions = self.interactions.clone();
        let regression =
            Regression::with_interactions(&records, covariates.all, interactions, &self.settings)?;
        let (report, asked) = match bounds_each_tested {
            true => {
                let tested = regression.settings().map(|(setting, _)| setting).collect();
                (regression.report_as_tested(&self.questions)?, tested)
            }
            false => (regression.report(&self.questions, &asked)?, asked),
        };
        let p = self.questions.quantiles.first().copied().unwrap_or(0.1);
        self.plots.draw("plot", &data.time_name, run, |style| {
            plot::regression(&regression, &report, against, p, &asked, style)
        })?;
        self.plots.draw("plot_probability", &data.time_name, run, |style| {
            plot::settings(&regression, &report, &asked, style)
        })?;
        self.plots.draw("plot_residuals", &data.time_name, run, |style| {
            plot::residuals(&regression, &report, style)
        })?;
        Ok(Answer::new(
            summary::regression(&regression, &report, run.subject.kind),
            &report,
            &report.typed_notes,
        ))
    }

    /// With no `where`, whether life is bounded at each tested setting, or at none.
    fn bounds_each_tested(&self, data: &Data) -> Result<bool> {
        match count_settings(data) {
            2.. if !self.asks_for_life => Ok(false),
            ..=MOST_UNNAMED => Ok(true),
            _ if self.plots.has("plot") => Ok(false),
            count => {
                let problem = message!(
                    "--p and --at need a setting, and the {} that were tested are too many to list",
                    count
                );
                Err(Error::argument("where", problem).help("name one with --where"))
            }
        }
    }
}

/// How many different combinations of the covariates were tested.
fn count_settings(data: &Data) -> usize {
    let setting = |row: usize| -> Vec<u64> {
        let code = |column: &Values| match column {
            // Adding zero makes -0 the same setting as 0.
            Values::Numbers(numbers) => (numbers[row] + 0.0).to_bits(),
            Values::Text { places, .. } => places[row] as u64,
        };
        data.extras.iter().map(code).collect()
    };
    let tested = (0..data.rows.len()).filter(|&row| data.rows[row].1 > 0);
    tested.map(setting).collect::<HashSet<_>>().len()
}
