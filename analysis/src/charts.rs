//! The charts that a request has drawn, on their way to files.

use crate::answer::Output;
use crate::error::Result;
use crate::warnings::Warnings;
use serde_json::Value;
use std::path::Path;
use weibull_report::document::Block;
use weibull_report::plot::{self, Chart, ImageFormat};

#[derive(Default)]
pub struct Charts {
    drawn: Vec<Drawn>,
    /// Why a report lacks a plot.
    omissions: Vec<String>,
}

/// The plot of one option.
struct Drawn {
    option: &'static str,
    /// The option's value: a file, or just a format. A plot that is only for the report has none.
    name: Option<String>,
    /// The chart of each group, with its label, or the only chart, with none.
    parts: Vec<(String, Chart)>,
}

impl Charts {
    /// Adds the chart of an option, or under `by` that of one group.
    pub fn add(
        &mut self,
        option: &'static str,
        name: Option<&str>,
        group: Option<String>,
        chart: Chart,
    ) {
        let part = (group.unwrap_or_default(), chart);
        match self.drawn.iter_mut().find(|drawn| drawn.option == option) {
            Some(drawn) => drawn.parts.push(part),
            None => {
                self.drawn.push(Drawn { option, name: name.map(String::from), parts: vec![part] })
            }
        }
    }

    /// Notes why a plot that only the report wanted was not drawn.
    pub fn omit(&mut self, cause: String) {
        if !self.omissions.contains(&cause) {
            self.omissions.push(cause);
        }
    }

    /// Every chart for a report, and a line for each that it lacks.
    pub fn blocks(&self) -> Vec<Block> {
        let omitted = |cause: &str| Block::Paragraph(format!("A plot is left out: {cause}."));
        let block = |drawn: &Drawn| match drawn.chart() {
            Ok(chart) => Block::Chart(chart),
            Err(error) => omitted(&error.to_string()),
        };
        let omissions = self.omissions.iter().map(|cause| omitted(cause));
        self.drawn.iter().map(block).chain(omissions).collect()
    }

    /// Adds each image to `outputs`. Returns the numbers of the chart that was asked for as data.
    pub fn render(
        &self,
        outputs: &mut Vec<Output>,
        warnings: &mut Warnings,
    ) -> Result<Option<Value>> {
        let mut data = None;
        for drawn in &self.drawn {
            let Some(name) = &drawn.name else { continue };
            let (format, is_file) = match name.as_str() {
                "data" => {
                    data = Some(drawn.chart()?.data());
                    continue;
                }
                "svg" => (ImageFormat::Svg, false),
                "png" => (ImageFormat::Png, false),
                file => (ImageFormat::of_file(Path::new(file))?, true),
            };
            let image = drawn.chart()?.render(format)?;
            image.warning.into_iter().for_each(|warning| warnings.warn("plot", warning));
            outputs.push(Output { name: name.clone(), is_file, bytes: image.bytes });
        }
        Ok(data)
    }
}

impl Drawn {
    fn chart(&self) -> Result<Chart> {
        match &self.parts[..] {
            [(group, only)] if group.is_empty() => Ok(only.clone()),
            parts => Ok(plot::side_by_side(parts)?),
        }
    }
}
