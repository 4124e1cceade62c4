//! One factor, or a table of them.

use crate::error::Error;
use crate::fields::{Fields, typed};
use crate::host::Host;
use crate::reply::{Formats, Reply, to_json};
use serde_json::{Value, json};
use weibull_lookup::query::{Key, Quantity, Query};
use weibull_report::Format;
use weibull_report::factors::{self, Filled, Request};

pub fn lookup(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let quantity: Quantity = fields.need::<String>("quantity")?.parse()?;
    let texts = arguments(fields, quantity.name())?;
    let query = Query::parse(quantity, texts.iter().map(|(key, text)| (*key, text.as_str())))?;
    let factor = query.answer(&host.options)?;
    let explained = factors::explain(&query, factor);
    let mut json = to_json(&factor);
    json["printed"] = explained.printed.into();
    json["title"] = explained.title.into();
    json["meaning"] = explained.meaning.into();
    json["command"] = format!("weibull lookup {query}").into();
    json["doubt"] = factors::doubt(&query).into();
    Ok(json.into())
}

/// With `preview`, the reply shows only about that many cells. Its files always have them all.
pub fn table(mut fields: Fields, host: &Host) -> Result<Reply, Error> {
    let mut request = Request::new(&fields.need::<String>("name")?);
    let (formats, preview) = (Formats::take(&mut fields)?, fields.take::<usize>("preview")?);
    let across = fields.take::<String>("across")?;
    request.across = across.map(|name| key(&name, "across")).transpose()?;
    request.digits = match fields.take::<u64>("digits")? {
        Some(digits @ 18..) => {
            return Err(Error::argument(
                "digits",
                format!("digits is {digits}, and must be at most 17"),
            ));
        }
        digits => digits.map(|digits| digits as u8),
    };
    (request.caption, request.label) = (fields.take("caption")?, fields.take("label")?);
    request.lists = arguments(fields, &request.name)?;

    // A preset may be laid out one way for a page and another for a program.
    let has_data_layout = request.has_data_layout()?;
    let mut fill = |layout| {
        request.layout = layout;
        request.table(&host.options, &mut |stage, done| (host.progress)(stage, done))
    };
    let Filled { mut table, simulated, remarks, .. } = fill(Format::Markdown)?;
    let mut data = if has_data_layout { fill(Format::Json)?.table } else { table.clone() };
    let files = formats.0.into_iter().map(|(name, format)| {
        let is_data = matches!(format.layout(), Format::Csv | Format::Json);
        Ok((name, if is_data { &data } else { &table }.export(format)?))
    });
    let files = files.collect::<Result<_, Error>>()?;
    let (rows, columns) = table.size();
    if let Some(cells) = preview {
        let columns = columns.min(cells.isqrt() * 2).max(1);
        table.truncate(cells.div_ceil(columns), columns);
        data.truncate(cells.div_ceil(columns), columns);
    }
    let result: Value = serde_json::from_str(&data.render(Format::Json)).expect("it is JSON");
    let json = json!({
        "result": result,
        "text": table.render(Format::Markdown),
        "html": table.html_fragment(),
        "size": [rows, columns],
        "whole": table.size() == (rows, columns),
        "simulated": simulated,
        "remarks": remarks,
    });
    Ok(Reply { json, files })
}

fn key(name: &str, by: &str) -> Result<Key, Error> {
    Key::from_name(name).ok_or_else(|| {
        let meant = Key::from_synonym(name).map(|key| format!("write {}", key.name()));
        Error::argument(name, format!("{by} does not take {name}")).helped(meant)
    })
}

/// The remaining keys, with their values as they would be typed.
fn arguments(fields: Fields, by: &str) -> Result<Vec<(Key, String)>, Error> {
    let mut arguments: Vec<(Key, String)> = Vec::new();
    for (name, value) in fields.entries() {
        let key = key(&name, by)?;
        if arguments.iter().any(|(earlier, _)| *earlier == key) {
            return Err(Error::argument(&name, format!("{} is given twice", key.name())));
        }
        arguments.push((key, typed(&value)));
    }
    Ok(arguments)
}
