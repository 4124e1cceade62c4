//! One factor, or a table of them.

use crate::answer::Reply;
use crate::arguments::Arguments;
use crate::error::{Error, Result};
use crate::host::Host;
use crate::json::{extend, to_json, typed};
use crate::options::formats::Formats;
use crate::parameter::{Kind, Parameter, Section};
use serde_json::{Map, Value, json};
use weibull_lookup::query::{Key, Quantity, Query};
use weibull_report::Format;
use weibull_report::factors::{self, Filled, Request};

/// What a table takes besides the arguments of its queries.
pub const TABLE: Section = Section::main(&[
    Parameter::new("name", Kind::Text, "A quantity or a preset").keyword_only(),
    Parameter::new(
        "digits",
        Kind::Count,
        "Print this many decimals, in place of those that the error supports",
    ),
    Parameter::new("caption", Kind::Text, "Replace the caption with this text, taken literally")
        .value_name("TEXT"),
    Parameter::new("label", Kind::Text, "The key for LaTeX's \\ref")
        .value_name("KEY")
        .otherwise("tab:NAME"),
    Parameter::new(
        "across",
        Kind::Text,
        "The argument whose values run across a quantity's columns, such as r or level",
    )
    .value_name("FLAG"),
    Parameter::new("preview", Kind::Count, "Show only about this many cells; files have them all")
        .keyword_only(),
]);

pub fn lookup(mut request: Map<String, Value>, host: &Host) -> Result<Reply> {
    let quantity: Quantity =
        typed(&request.shift_remove("quantity").unwrap_or_default()).parse()?;
    let texts = query_texts(request, quantity.name())?;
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

/// The table that the options of [`TABLE`] ask for, with no lists of arguments yet.
///
/// # Errors
/// If one of them is out of range.
pub fn table_request(name: &str, arguments: &mut Arguments) -> Result<Request> {
    let mut request = Request::new(name);
    if let Some(name) = arguments.take::<Option<String>>("across")? {
        let problem = "--across must name an argument of the query, such as r or level";
        let key = Key::from_name(&name).or_else(|| Key::from_synonym(&name));
        request.across = Some(key.ok_or_else(|| Error::argument("across", problem))?);
    }
    request.digits = match arguments.take::<Option<u64>>("digits")? {
        Some(18..) => return Err(Error::argument("digits", "--digits must be at most 17")),
        digits => digits.map(|digits| digits as u8),
    };
    request.caption = arguments.take("caption")?;
    request.label = arguments.take("label")?;
    Ok(request)
}

pub fn table(mut request: Map<String, Value>, host: &Host) -> Result<Reply> {
    let formats = Formats::take(&mut request)?;
    let mut arguments = Arguments::split_off(TABLE, &mut request)?;
    let lists = request;
    let name: String = arguments.take("name")?;
    let preview: Option<usize> = arguments.take("preview")?;
    let mut request = table_request(&name, &mut arguments)?;
    request.lists = query_texts(lists, &name)?;

    // A preset may be laid out one way for a page and another for a program.
    let has_data_layout = request.has_data_layout()?;
    let mut fill = |layout| {
        request.layout = layout;
        request.table(&host.options, &mut |stage, done| (host.progress)(stage, done))
    };
    let Filled { mut table, simulated, remarks, .. } = fill(Format::Markdown)?;
    let mut data = if has_data_layout { fill(Format::Json)?.table } else { table.clone() };
    let mut reformatted = json!({});
    let outputs = formats.export(&mut reformatted, |format| {
        let is_data = matches!(format.layout(), Format::Csv | Format::Json);
        if is_data { &data } else { &table }.export(format)
    })?;
    let (rows, columns) = table.size();
    if let Some(cells) = preview {
        let columns = columns.min(cells.isqrt() * 2).max(1);
        table.truncate(cells.div_ceil(columns), columns);
        data.truncate(cells.div_ceil(columns), columns);
    }
    let result: Value = serde_json::from_str(&data.render(Format::Json)).expect("it is JSON");
    let mut reply = json!({
        "result": result,
        "text": table.render(Format::Markdown),
        "html": table.html_fragment(),
        "size": [rows, columns],
        "whole": table.size() == (rows, columns),
        "simulated": simulated,
        "remarks": remarks,
    });
    extend(&mut reply, reformatted);
    Ok(Reply { json: reply, outputs })
}

/// The arguments of a query, with their values as they would be typed.
fn query_texts(request: Map<String, Value>, by: &str) -> Result<Vec<(Key, String)>> {
    let mut texts: Vec<(Key, String)> = Vec::new();
    for (name, value) in request {
        let Some(key) = Key::from_name(&name) else {
            let mut error = Error::argument(&name, format!("{by} does not take {name}"));
            error.help = Key::from_synonym(&name).map(|key| format!("write {}", key.name()).into());
            return Err(error);
        };
        if texts.iter().any(|(earlier, _)| *earlier == key) {
            return Err(Error::argument(&name, format!("{} is given twice", key.name())));
        }
        texts.push((key, typed(&value)));
    }
    Ok(texts)
}
