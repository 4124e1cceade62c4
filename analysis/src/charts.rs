//! The charts that a request has drawn, on their way to files.

use crate::answer::Output;
use crate::error::Result;
use crate::warnings::Warnings;
use serde_json::Value;
use std::path::Path;
use weibull_report::plot::{self, Chart, ImageFormat};

#[derive(Default)]
pub struct Charts(Vec<Drawn>);

/// The plot of one option.
struct Drawn {
    option: &'static str,
    /// The option's value: a file, or just a format.
    name: String,
    /// The chart of each group, with its label, or the only chart, with none.
    parts: Vec<(String, Chart)>,
}

impl Charts {
    /// Adds the chart of an option, or under `by` that of one group.
    pub fn add(&mut self, option: &'static str, name: &str, group: Option<String>, chart: Chart) {
        let part = (group.unwrap_or_default(), chart);
        match self.0.iter_mut().find(|drawn| drawn.option == option) {
            Some(drawn) => drawn.parts.push(part),
            None => self.0.push(Drawn { option, name: name.into(), parts: vec![part] }),
        }
    }

    /// Adds each image to `outputs`. Returns the numbers of the chart that was asked for as data.
    pub fn render(
        &self,
        outputs: &mut Vec<Output>,
        warnings: &mut Warnings,
    ) -> Result<Option<Value>> {
        let mut data = None;
        for drawn in &self.0 {
            let (format, is_file) = match drawn.name.as_str() {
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
            outputs.push(Output { name: drawn.name.clone(), is_file, bytes: image.bytes });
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
