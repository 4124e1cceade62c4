//! CSV and JSON, for other programs.

use crate::{Cell, Table};
use serde_json::{Map, Value, json};
use std::borrow::Cow;

/// A dagger would stop a number from parsing, so a last column names a row's simulated cells.
pub(crate) fn csv(table: &Table) -> String {
    let simulated = |cell: &Cell| matches!(cell, Cell::Number(number) if number.simulated);
    let marked = table.rows.iter().flatten().any(simulated);
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut write = |fields: Vec<String>| {
        writer.write_record(fields).expect("rows are of one length, and memory takes any write");
    };
    let keys = table.columns.iter().map(|column| inert(column.key.clone()));
    write(keys.chain(marked.then(|| "simulated".into())).collect());
    for row in &table.rows {
        let marks = marked.then(|| {
            let columns = row.iter().zip(&table.columns).filter(|(cell, _)| simulated(cell));
            inert(columns.map(|(_, column)| column.key.as_str()).collect::<Vec<_>>().join("; "))
        });
        write(row.iter().map(field).chain(marks).collect());
    }
    let bytes = writer.into_inner().expect("memory takes any write");
    String::from_utf8(bytes).expect("every field is a string")
}

fn field(cell: &Cell) -> String {
    match cell {
        Cell::Blank | Cell::Dash => String::new(),
        Cell::Text(text) => inert(text.to_string()),
        Cell::Number(number) => number.digits.clone(),
    }
}

fn inert(text: String) -> String {
    csv_text(&text).into_owned()
}

/// A CSV cell that a spreadsheet will not run: `=1+1` gets an apostrophe, and `-0.5` stays a number.
pub fn csv_text(text: &str) -> Cow<'_, str> {
    // Spreadsheets may trim a cell before they look at it, and take the full-width signs too.
    let formula = text.starts_with(['\t', '\r'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    // `-inf` and `+nan` parse here, but to a spreadsheet they are formulas of unknown names.
    let number = text.trim_matches(' ').parse().is_ok_and(f64::is_finite);
    if formula && !number { format!("'{text}").into() } else { text.into() }
}

/// One row to a line, which keeps a long table readable and its diffs small.
pub(crate) fn json(table: &Table) -> String {
    let keys: Vec<&str> = table.columns.iter().map(|column| column.key.as_str()).collect();
    let row = |cells: &Vec<Cell>| {
        let entries = keys.iter().zip(cells).map(|(&key, cell)| (key.to_owned(), value(cell)));
        format!("\n    {}", Value::Object(entries.collect::<Map<_, _>>()))
    };
    let notes: Vec<String> = table.notes.iter().map(ToString::to_string).collect();
    format!(
        "{{\n  \"caption\": {},\n  \"columns\": {},\n  \"rows\": [{}\n  ],\n  \"notes\": {}\n}}\n",
        json!(table.caption.to_string()),
        json!(keys),
        table.rows.iter().map(row).collect::<Vec<_>>().join(","),
        json!(notes),
    )
}

fn value(cell: &Cell) -> Value {
    match cell {
        Cell::Blank | Cell::Dash => Value::Null,
        Cell::Text(text) => text.to_string().into(),
        Cell::Number(number) => match (number.whole, number.error) {
            (Some(count), _) => count.into(),
            (None, None) => number.value.into(),
            (None, Some(error)) => json!({
                "value": number.value,
                "error": error,
                "source": if number.simulated { "simulation" } else { "table" },
                "printed": number.digits,
            }),
        },
    }
}
