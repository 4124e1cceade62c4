//! One analysis of the data or, with `by`, one for each value of some columns.

use super::input::Input;
use super::reading::ROWS_HEADING;
use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::error::{Error, ErrorKind, Result};
use crate::json::extend;
use crate::message::message;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::{Group, Run};
use serde_json::{Value, json};
use std::collections::HashSet;
use weibull_input::{Data, Extra, ExtraKind, Values};
use weibull_report::summary::Summary;

pub const SECTION: Section = Section::headed(
    ROWS_HEADING,
    &[Parameter::new(
        "by",
        Kind::Column,
        "One analysis for each value of this column, in one table",
    )
    .list()],
);

/// The most groups, and the most numbers and words in all their results. Each of those takes about
/// 350 bytes on its way to the output, and a plain fit has 70, so all fit in 1 GB.
const MOST_GROUPS: usize = 25_000;
const MOST_VALUES: usize = 2_000_000;

/// The columns whose values are analysed apart.
pub struct By(Vec<String>);

impl By {
    pub fn new(arguments: &mut Arguments) -> Result<Self> {
        arguments.take("by").map(Self)
    }

    pub fn is_given(&self) -> bool {
        !self.0.is_empty()
    }

    /// Reads the first file or sample with these extra columns, and analyses it or each part of it.
    pub fn analyse(
        &self,
        input: &Input,
        extras: &[Extra],
        run: &mut Run,
        analyse: impl Fn(Data, &mut Run) -> Result<Answer>,
    ) -> Result<Answer> {
        let data = self.read(input, extras, run)?;
        let analyse = |data: Data, run: &mut Run| {
            let name = data.name.clone();
            analyse(data, run).map_err(|error| error.about(&name))
        };
        if self.is_given() {
            each_group(data, extras.len(), run, analyse)
        } else {
            analyse(data, run)
        }
    }

    /// The data, with these columns after `extras`. `A,B` is two, unless a column has that name.
    fn read(&self, input: &Input, extras: &[Extra], run: &mut Run) -> Result<Data> {
        let mut read = |names: Vec<&str>| {
            let by =
                names.into_iter().map(|name| Extra { name: name.into(), kind: ExtraKind::Text });
            input.read(0, &extras.iter().cloned().chain(by).collect::<Vec<_>>(), run)
        };
        let error = match read(self.0.iter().map(String::as_str).collect()) {
            Ok(data) => return Ok(data),
            Err(error) => error,
        };
        let columns = error.unread.as_ref().map_or(&[][..], |unread| &unread.columns);
        let is_list =
            |name: &String| name.contains(',') && columns.iter().all(|column| column.name != *name);
        if columns.is_empty() || !self.0.iter().any(is_list) {
            return Err(error);
        }
        let names = self.0.iter().flat_map(|name| name.split(',').map(str::trim));
        // Standard input cannot be read twice, and then has no columns.
        read(names.collect()).map_err(|second| match &second.unread {
            Some(unread) if unread.columns.is_empty() => {
                error.clone().help("give --by once for each column")
            }
            _ => second,
        })
    }
}

/// The groups are the combinations of the values of the extra columns from `first` on.
fn each_group(
    data: Data,
    first: usize,
    run: &mut Run,
    analyse: impl Fn(Data, &mut Run) -> Result<Answer>,
) -> Result<Answer> {
    let (file, columns) = (data.name.clone(), data.extra_names[first..].to_vec());
    let count = count_groups(&data, first)?;
    let (mut summaries, mut groups, mut first_error) = (Vec::new(), Vec::new(), None);
    let mut values_so_far = 0;
    for (values, mut part) in split(data, first) {
        let pairs = columns.iter().zip(&values).map(|(name, value)| format!("{name} = {value}"));
        let label = pairs.collect::<Vec<_>>().join(", ");
        let mut group = json!({"group": values.join(", "), "group_values": values});
        part.name = if file.is_empty() { label.clone() } else { format!("{file}, {label}") };
        let prefix = format!("{}: ", part.name);
        run.group = Some(Group { label: label.clone(), count });
        let summary = match analyse(part, run) {
            Ok(answer) => {
                run.warnings.take_from(&answer.notes, &format!("{label}: "));
                extend(&mut group, answer.json);
                Ok(answer.summary)
            }
            Err(error) if error.is_usage() || error.kind == ErrorKind::Stopped => {
                return Err(error);
            }
            // One group with too few failures should not cost the others their results.
            Err(error) => {
                let said = error.message.spelled(run.host.spelling);
                let cause = said.strip_prefix(&prefix).unwrap_or(&said).to_owned();
                run.warnings.warn("no-result", format!("{prefix}{cause}"));
                group["error"] = said.into();
                first_error.get_or_insert(error);
                Err(cause)
            }
        };
        // Results are much alike in size, so the first tells whether all will fit.
        let size = count_values(&group);
        values_so_far += size;
        if values_so_far + size * (count - groups.len() - 1) > MOST_VALUES {
            return Err(too_many(&format!("{count} groups, whose results would not fit in 1 GB")));
        }
        summaries.push((values, summary));
        groups.push(group);
    }
    run.group = None;
    if let Some(error) = first_error.filter(|_| summaries.iter().all(|(_, one)| one.is_err())) {
        return Err(error);
    }
    let mut json = json!({"by": columns.join(", "), "by_columns": columns});
    // `json!` would copy them.
    json["groups"] = groups.into();
    Ok(Answer { summary: Summary::by(&columns, summaries), json, notes: Vec::new() })
}

fn too_many(groups: &str) -> Error {
    Error::argument("by", message!("--by makes {}", groups))
        .help("choose some of them with --only, or split the data")
}

/// How many groups there are, unless there are too many.
fn count_groups(data: &Data, first: usize) -> Result<usize> {
    let mut seen = HashSet::new();
    for row in 0..data.rows.len() {
        let code = |values: &Values| match values {
            Values::Numbers(numbers) => numbers[row].to_bits(),
            Values::Text { places, .. } => places[row] as u64,
        };
        seen.insert(data.extras[first..].iter().map(code).collect::<Vec<_>>());
        if seen.len() > MOST_GROUPS {
            return Err(too_many("more than 25,000 groups"));
        }
    }
    Ok(seen.len())
}

/// The rows of each group, with its values. Those that share the first column's stay together.
fn split(data: Data, first: usize) -> Vec<(Vec<String>, Data)> {
    if data.extras.len() == first {
        return vec![(Vec::new(), data)];
    }
    let parts = data.split(first);
    drop(data);
    let within = |(value, part): (String, Data)| {
        let headed = move |(rest, part)| ([vec![value.clone()], rest].concat(), part);
        split(part, first).into_iter().map(headed)
    };
    parts.into_iter().flat_map(within).collect()
}

fn count_values(json: &Value) -> usize {
    match json {
        Value::Array(items) => items.iter().map(count_values).sum(),
        Value::Object(fields) => fields.values().map(count_values).sum(),
        _ => 1,
    }
}
