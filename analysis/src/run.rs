//! A request under way.

use crate::answer::{Answer, Outcome, Output};
use crate::arguments::Arguments;
use crate::error::Result;
use crate::host::Host;
use crate::warnings::Warnings;
use serde_json::Value;

/// What a request gathers besides its answer. Its fields end as those of an [`Outcome`].
pub struct Run<'a> {
    pub host: &'a Host,
    pub warnings: Warnings<'a>,
    pub readings: Vec<Value>,
    pub outputs: Vec<Output>,
    pub chart: Option<Value>,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &mut Arguments, host: &'a Host) -> Result<Self> {
        let warnings = Warnings::new(arguments, host)?;
        Ok(Self { host, warnings, readings: Vec::new(), outputs: Vec::new(), chart: None })
    }

    pub fn finish(mut self, answer: Answer) -> Result<Outcome> {
        self.warnings.take_from(&answer.notes, "");
        self.warnings.check_strict()?;
        Ok(Outcome {
            summary: answer.summary,
            result: answer.json,
            warnings: self.warnings.all,
            readings: self.readings,
            outputs: self.outputs,
            chart: self.chart,
        })
    }
}
