//! What `compare` and `regress` share: their flags, and a table of simulated bounds.

use crate::failure::Failure;
use crate::findings::{self, Findings, Format, SideFlag, figures, level_words};
use crate::fit::summary::{p_words, quantile_label};
use crate::output;
use crate::simulation::{self, Threads};
use anyhow::Result;
use serde::Serialize;
use weibull_inference::{Confidence, Effort, Life, PValue, Questions, Relation, Route, Side};
use weibull_inference::{Error, SimulatedBounds};
use weibull_report::Number;

/// What to bound, and how to print it.
#[derive(Debug, clap::Args)]
pub struct QuestionFlags {
    /// The confidence level
    #[arg(long, default_value_t = 0.95)]
    level: f64,

    /// Which bounds to give
    #[arg(long, value_enum, default_value_t = SideFlag::Two)]
    side: SideFlag,

    /// Bound the time by which this fraction fails; may be repeated [default: 0.1]
    #[arg(long, value_name = "FRACTION", value_delimiter = ',')]
    p: Vec<f64>,

    /// Bound the fraction that survives this time; may be repeated
    #[arg(long, value_name = "TIME")]
    at: Vec<f64>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Simulation")]
pub struct EffortFlags {
    /// Samples to simulate [default: 400000, or down to 10000 for large data]
    #[arg(long, value_name = "COUNT", value_parser = simulation::count)]
    replicates: Option<u64>,

    /// Seed of the simulation
    #[arg(long, default_value_t = 0)]
    seed: u64,

    #[command(flatten)]
    threads: Threads,
}

fn in_flags(error: Error) -> Failure {
    findings::failure(error, "")
}

impl QuestionFlags {
    pub fn questions(&self) -> Result<Questions, Failure> {
        let mut questions =
            Questions::new(Confidence::new(self.level, self.side.into()).map_err(in_flags)?);
        if !self.p.is_empty() {
            questions.quantiles.clone_from(&self.p);
        }
        questions.times.clone_from(&self.at);
        questions.check().map_err(in_flags)?;
        Ok(questions)
    }

    /// Whether a quantile or a reliability is asked for by name.
    pub fn ask_for_life(&self) -> bool {
        !(self.p.is_empty() && self.at.is_empty())
    }

    /// Prints the findings or, as JSON, `data`.
    pub fn print(&self, mut findings: Findings, data: &impl Serialize) -> Result<()> {
        // Names come from a file, and its control characters must not reach the terminal.
        let labels = findings.rows.iter_mut().map(|(label, _)| label);
        let sentences = [&mut findings.heading, &mut findings.results, &mut findings.notes];
        for text in labels.chain(sentences.into_iter().flatten()) {
            *text = text.replace(char::is_control, " ");
        }
        // Nobody may read JSON's notes, so a warning is also said aloud.
        if self.format == Format::Json {
            let warnings = findings.notes.iter().filter_map(|note| note.strip_prefix("Warning: "));
            warnings.for_each(|warning| output::labelled("warning", warning));
        }
        findings.print(self.format, data)
    }
}

impl EffortFlags {
    /// This sizes the thread pool, so call it once and early.
    pub fn effort(&self) -> Result<Effort> {
        self.threads.start()?;
        let effort = Effort::new().seed(self.seed);
        Ok(self
            .replicates
            .map_or(Ok(effort), |count| effort.replicates(count))
            .map_err(in_flags)?)
    }
}

/// "pivotal method, exact".
pub fn route_words(route: Route) -> String {
    format!("{route} method, {}", if route == Route::Pivotal { "exact" } else { "approximate" })
}

/// What a plot calls its band.
pub fn band_words(confidence: Confidence, route: Route) -> String {
    format!("{} pointwise bounds ({})", level_words(confidence), route_words(route))
}

/// "p = 0.031 ± 0.002".
pub fn test_words(test: PValue) -> String {
    let (p, error) = (test.p_value, test.p_value_error);
    match test.p_value_is {
        Relation::Below => format!("p < {}", Number::error_bound(p)),
        _ if !(1e-6..0.9995).contains(&p) => p_words(p),
        _ => format!("p = {}", Number::plus_minus(p, error)),
    }
}

/// Rows of estimates and limits, with the limits' simulation errors.
pub struct Rows {
    confidence: Confidence,
    route: Route,
    indent: &'static str,
    rows: Vec<(String, Vec<Option<Number>>)>,
}

impl Rows {
    pub fn new(confidence: Confidence, route: Route) -> Self {
        Self { confidence, route, indent: "", rows: Vec::new() }
    }

    /// The entries of a full row that the side calls for.
    fn shown<T>(&self, row: [T; 5]) -> impl Iterator<Item = T> + use<T> {
        let side = self.confidence.side();
        let (lower, upper) = (side != Side::Upper, side != Side::Lower);
        let shown = [true, lower, upper, lower, upper];
        row.into_iter().zip(shown).filter_map(|(entry, shown)| shown.then_some(entry))
    }

    /// Adds a row, with digits enough to tell its numbers from `limit`.
    pub fn push(&mut self, label: &str, one: SimulatedBounds, limit: f64) {
        let SimulatedBounds { bounds, lower_error, upper_error, .. } = one;
        let [estimate, lower, upper] =
            figures([Some(bounds.estimate), bounds.lower, bounds.upper], limit);
        let [lower_error, upper_error] =
            [lower_error, upper_error].map(|error| error.map(Number::error_bound));
        let exception = self.route == Route::Pivotal && !bounds.exact;
        let label =
            format!("{}{label}{}", self.indent, if exception { " (approximate)" } else { "" });
        let numbers = self.shown([estimate, lower, upper, lower_error, upper_error]).collect();
        self.rows.push((label, numbers));
    }

    /// Sets the rows that follow under a title.
    pub fn section(&mut self, title: String) {
        self.rows.push((title, Vec::new()));
        self.indent = "  ";
    }

    /// Adds the rows of a group or a setting.
    pub fn push_life(&mut self, life: &Life) {
        self.push("scale", life.scale, 0.0);
        self.push("mean", life.mean, 0.0);
        for one in &life.quantiles {
            self.push(&quantile_label(one.p, self.confidence), one.bounds, 0.0);
        }
        for one in &life.reliability {
            self.push(&format!("reliability at {}", Number::exact(one.at)), one.bounds, 1.0);
        }
    }

    /// The findings under `heading`, to which a line on the level and the method is added.
    pub fn findings(
        self,
        mut heading: Vec<String>,
        results: Vec<String>,
        notes: &[String],
    ) -> Findings {
        let (level, method) = (level_words(self.confidence), route_words(self.route));
        heading.push(format!("{level} confidence bounds, with their simulation errors: {method}"));
        let columns = self.shown(["estimate", "lower", "upper", "lower ±", "upper ±"]);
        let columns = std::iter::once("quantity").chain(columns).collect();
        Findings { heading, columns, rows: self.rows, results, notes: notes.to_vec() }
    }
}
