//! A request under way.

use crate::answer::{Answer, Outcome, Output};
use crate::arguments::Arguments;
use crate::charts::Charts;
use crate::error::Result;
use crate::host::Host;
use crate::report::Report;
use crate::subject::Subject;
use crate::warnings::Warnings;
use serde_json::Value;

/// What a request gathers besides its answer.
pub struct Run<'a> {
    pub host: &'a Host,
    pub warnings: Warnings<'a>,
    pub readings: Vec<Value>,
    pub outputs: Vec<Output>,
    pub charts: Charts,
    pub subject: Subject,
    pub report: Option<Report>,
    /// The group that is being analysed, under `by`.
    pub group: Option<Group>,
}

/// One of `count` groups.
pub struct Group {
    pub label: String,
    pub count: usize,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &mut Arguments, host: &'a Host) -> Result<Self> {
        let warnings = Warnings::new(arguments, host)?;
        Ok(Self {
            host,
            warnings,
            readings: Vec::new(),
            outputs: Vec::new(),
            charts: Charts::default(),
            subject: Subject::default(),
            report: None,
            group: None,
        })
    }

    pub fn finish(mut self, mut answer: Answer) -> Result<Outcome> {
        let chart = self.charts.render(&mut self.outputs, &mut self.warnings)?;
        self.warnings.take_from(&answer.notes, "");
        self.warnings.check_strict()?;
        answer.summary.heading.extend(self.subject.heading());
        answer.summary.warnings = self.warnings.outside_notes();
        if let Some(report) = self.report {
            let plots = self.charts.blocks();
            self.outputs.push(report.finish(&answer, &self.warnings.all, plots, self.host));
        }
        Ok(Outcome {
            summary: answer.summary,
            result: answer.json,
            warnings: self.warnings.all,
            readings: self.readings,
            outputs: self.outputs,
            chart,
        })
    }
}
