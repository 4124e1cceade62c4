//! A user's file, read into the columns that the other calls take.

use crate::error::{Error, Kind};
use crate::fields::Fields;
use crate::host::Host;
use crate::reply::Reply;
use crate::samples::columns;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use weibull_input::{Extra, ExtraKind, Options, Role, Values};

/// Besides the reader's flags, `roles` gives columns their roles by number, and `keep` names
/// further columns to return.
pub fn read(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let file =
        host.file.as_deref().ok_or_else(|| Error::new(Kind::Argument, "read needs a file"))?;
    let name = fields.take("name")?.unwrap_or_else(|| String::from("the data"));
    let roles: BTreeMap<usize, Role> = fields.take("roles")?.unwrap_or_default();
    let keep: Vec<String> = fields.take("keep")?.unwrap_or_default();
    let mut options: Options = fields.rest()?;
    options.extras.extend(keep.into_iter().map(|name| Extra { name, kind: ExtraKind::Inferred }));
    roles.into_iter().for_each(|(column, role)| options.assign(column, role));

    let data = weibull_input::read(file, &name, &options)?;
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
        "warnings": data.reading.warnings,
    });
    // The macro would copy these, which may have millions of rows.
    (json["sample"], json["kept"]) = (columns(&data.rows, &data.entries), kept.collect());
    Ok(json.into())
}
