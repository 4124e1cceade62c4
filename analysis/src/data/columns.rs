//! The call `read`: a user's file, as the columns of a sample in memory.

use super::reading::{self, CELLS, COLUMNS, ROWS};
use crate::arguments::Arguments;
use crate::error::Result;
use crate::host::Host;
use crate::parameter::{Kind, Parameter, Section};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use weibull_inference::Observation;
use weibull_input::{Data, Extra, ExtraKind, Options, Role, Values, Warning};

const OWN: Section = Section::main(&[
    Parameter::new("file", Kind::Input, "A text file or a workbook").required().positional(),
    Parameter::new("keep", Kind::Column, "Columns to keep, as groups or covariates").list(),
    Parameter::new("roles", Kind::Record, "Roles for columns, by their numbers from 1"),
    Parameter::new("extras", Kind::Record, "").list().hidden(),
]);

pub const SECTIONS: [Section; 4] = [OWN, COLUMNS, ROWS, CELLS];

/// The reply, and the doubts that belong in it.
pub fn read(request: Value, host: &Host) -> Result<(Value, Vec<Warning>)> {
    let mut arguments = Arguments::new("read", &SECTIONS, request)?;
    let mut options: Options = arguments.take_sections(&reading::SECTIONS)?;
    options.extras = arguments.take("extras")?;
    let keep: Vec<String> = arguments.take("keep")?;
    options.extras.extend(keep.into_iter().map(|name| Extra { name, kind: ExtraKind::Inferred }));
    let roles: Option<BTreeMap<usize, Role>> = arguments.take("roles")?;
    roles.into_iter().flatten().for_each(|(column, role)| options.assign(column, role));

    let data = reading::read_quietly(&arguments.take::<String>("file")?, &options, host)?;
    let kept = data.extra_names.iter().zip(&data.extras).map(|(name, values)| {
        let values: Value = match values {
            Values::Numbers(numbers) => numbers.as_slice().into(),
            Values::Text { levels, places } => {
                places.iter().map(|&at| levels[at].as_str()).collect()
            }
        };
        json!({"name": name, "values": values})
    });
    let mut json = json!({
        "variable": data.time_name,
        "columns": data.reading.columns,
        "notes": [data.reading.form, data.reading.uses],

    });
    // The macro would copy these, which may have millions of rows.
    json["sample"] = frame(&data);
    json["kept"] = kept.collect();
    Ok((json, data.reading.warnings))
}

/// The fields of a [`Frame`](super::memory::Frame).
fn frame(data: &Data) -> Value {
    let ends = |&(observation, _): &(Observation, u64)| match observation {
        Observation::Failed(time) => (time.into(), time.into()),
        Observation::Running(time) => (time.into(), Value::Null),
        Observation::Below(limit) => (0.0.into(), limit.into()),
        Observation::Between(from, to) => (from.into(), to.into()),
    };
    let (lower, upper): (Vec<Value>, Vec<Value>) = data.rows.iter().map(ends).unzip();
    let mut frame = json!({});
    frame["lower"] = lower.into();
    frame["upper"] = upper.into();
    frame["counts"] = data.rows.iter().map(|&(_, count)| count).collect();
    if !data.entries.is_empty() {
        frame["entry"] = data.entries.as_slice().into();
    }
    frame
}
