//! What there is to ask for, from which a language makes its functions and the page its forms.

use crate::error::Error;
use crate::fields::Fields;
use crate::host::Host;
use crate::reply::Reply;
use serde_json::{Value, json};
use weibull_inference::Method;
use weibull_lookup::query::{Key, Kind, Quantity};
use weibull_report::{FileFormat, Text, factors};

pub fn catalogue(fields: Fields, host: &Host) -> Result<Reply, Error> {
    fields.finish()?;
    let presets = factors::catalogue().filter(|entry| entry.is_preset).map(|preset| {
        json!({"name": preset.name, "about": preset.about, "arguments": names(preset.keys)})
    });
    let formats = FileFormat::ALL.iter().map(|format| {
        json!({"name": format.name(), "extension": format.extension(), "about": format.about()})
    });
    let methods =
        Method::ALL.iter().map(|one| json!({"name": one.name(), "about": one.description()}));
    Ok(Reply::from(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "tables": host.options.tables_version(),
        "quantities": Quantity::ALL.iter().map(|&one| quantity(one)).collect::<Value>(),
        "presets": presets.collect::<Value>(),
        "arguments": Key::ALL.iter().map(|&key| (key.name(), argument(key))).collect::<Value>(),
        "methods": methods.collect::<Value>(),
        "roles": weibull_input::Role::ALL,
        "formats": formats.collect::<Value>(),
    })))
}

fn names(keys: &[Key]) -> Value {
    keys.iter().map(|key| key.name()).collect()
}

fn quantity(quantity: Quantity) -> Value {
    let default = |&key: &Key| Some((key.name(), quantity.default_of(key)?));
    json!({
        "name": quantity.name(),
        "about": quantity.about(),
        "arguments": names(quantity.keys()),
        "defaults": quantity.keys().iter().filter_map(default).collect::<Value>(),
    })
}

fn argument(key: Key) -> Value {
    let (kind, words) = match key.kind() {
        Kind::Count => ("count", None),
        Kind::Probability => ("probability", None),
        Kind::Ranks => ("ranks", None),
        Kind::Word(words) => ("word", Some(words)),
        _ => ("real", None),
    };
    let symbol = Text::math(key.symbol()).to_string();
    json!({"about": key.about(), "symbol": symbol, "kind": kind, "words": words})
}
