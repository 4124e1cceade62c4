//! One analysis of the data or, with `by`, one for each value of a column.

use super::input::Input;
use super::reading::ROWS_HEADING;
use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::error::{ErrorKind, Result};
use crate::json::extend;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use serde_json::json;
use weibull_input::{Data, Extra, ExtraKind};
use weibull_report::summary::Summary;

pub const SECTION: Section = Section::headed(
    ROWS_HEADING,
    &[Parameter::new(
        "by",
        Kind::Column,
        "One analysis for each value of this column, in one table",
    )],
);

/// The column whose values are analysed apart, if there is one.
pub struct By(pub Option<String>);

impl By {
    pub fn new(arguments: &mut Arguments) -> Result<Self> {
        arguments.take("by").map(Self)
    }

    /// Reads the first file or sample with these extra columns, and analyses it or each part of it.
    pub fn analyse(
        &self,
        input: &Input,
        extras: &[Extra],
        run: &mut Run,
        analyse: impl Fn(Data, &mut Run) -> Result<Answer>,
    ) -> Result<Answer> {
        let by = self.0.clone().map(|name| Extra { name, kind: ExtraKind::Text });
        let extras: Vec<Extra> = extras.iter().cloned().chain(by).collect();
        let data = input.read(0, &extras, run)?;
        let analyse = |data: Data, run: &mut Run| {
            let name = data.name.clone();
            analyse(data, run).map_err(|error| error.about(&name))
        };
        if self.0.is_some() { each_group(&data, run, analyse) } else { analyse(data, run) }
    }
}

/// The groups are the values of the last extra column.
fn each_group(
    data: &Data,
    run: &mut Run,
    analyse: impl Fn(Data, &mut Run) -> Result<Answer>,
) -> Result<Answer> {
    let last = data.extras.len() - 1;
    let column = &data.extra_names[last];
    let (mut summaries, mut groups, mut first_error) = (Vec::new(), Vec::new(), None);
    for (value, mut part) in data.split(last) {
        let mut group = json!({"group": value});
        let label = format!("{column} = {value}");
        part.name =
            if data.name.is_empty() { label.clone() } else { format!("{}, {label}", data.name) };
        match analyse(part, run) {
            Ok(answer) => {
                run.warnings.take_from(&answer.notes, &format!("{label}: "));
                extend(&mut group, answer.json);
                summaries.push((value, Ok(answer.summary)));
            }
            Err(error) if error.is_usage() || error.kind == ErrorKind::Stopped => {
                return Err(error);
            }
            // One group with too few failures should not cost the others their results.
            Err(error) => {
                let reason = error.message.spelled(run.host.spelling);
                run.warnings.warn("no-result", reason.clone());
                group["error"] = reason.clone().into();
                summaries.push((value, Err(reason)));
                first_error.get_or_insert(error);
            }
        }
        groups.push(group);
    }
    if let Some(error) = first_error.filter(|_| summaries.iter().all(|(_, one)| one.is_err())) {
        return Err(error);
    }
    let json = json!({"by": column, "groups": groups});
    Ok(Answer { summary: Summary::by(column, summaries), json, notes: Vec::new() })
}
