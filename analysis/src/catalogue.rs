//! What there is to ask for, from which a language makes its functions and the page its forms.

use crate::commands::COMMANDS;
use crate::data::columns;
use crate::host::Host;
use crate::message::Message;
use crate::options::{formats, plots};
use crate::parameter::{self, Parameter, Section};
use serde_json::{Value, json};
use weibull_inference::Method;
use weibull_lookup::query::{Key, Kind, Quantity, Query, Spelling};
use weibull_report::{FileFormat, Text, factors};

pub fn catalogue(host: &Host) -> Value {
    let commands = COMMANDS.iter().map(|command| {
        let sections = [command.sections(), vec![formats::SECTION]].concat();
        let mut parameters = sections.iter().flat_map(|section| section.parameters);
        let file = parameters.find(|parameter| parameter.is_positional());
        json!({
            "name": command.name,
            "words": command.words,
            "about": command.about,
            "has_data": file.is_some(),
            "options": options(&sections),
        })
    });
    let presets = factors::catalogue().filter(|entry| entry.is_preset).map(|preset| {
        json!({"name": preset.name, "about": preset.about, "arguments": names(preset.keys)})
    });
    let formats = FileFormat::ALL.iter().map(|format| {
        json!({"name": format.name(), "extension": format.extension(), "about": format.about()})
    });
    let methods =
        Method::ALL.iter().map(|one| json!({"name": one.name(), "about": one.description()}));
    json!({
        "version": env!("CARGO_PKG_VERSION"),
        "tables": host.options.tables_version(),
        "quantities": Quantity::ALL.iter().map(|&one| quantity(one)).collect::<Value>(),
        "presets": presets.collect::<Value>(),
        "arguments": Key::ALL.iter().map(|&key| (key.name(), argument(key))).collect::<Value>(),
        "methods": methods.collect::<Value>(),
        "roles": weibull_input::Role::ALL,
        "formats": formats.collect::<Value>(),
        "commands": commands.collect::<Value>(),
        "reading": options(&columns::SECTIONS),
    })
}

/// All but those that give the data, which each language takes in its own way.
fn options(sections: &[Section]) -> Value {
    let listed = |section: &Section| {
        let shown = section.parameters.iter().filter(|parameter| {
            !(parameter.is_hidden() || parameter.is_positional() || parameter.is_keyword_only())
        });
        shown.map(|parameter| option(parameter, section.heading)).collect::<Vec<_>>()
    };
    sections.iter().flat_map(listed).collect()
}

fn option(parameter: &Parameter, heading: Option<&str>) -> Value {
    let spelled = |template| Message::new(template, &[]).spelled(Spelling::Names);
    let words = parameter.words().into_iter();
    let words: Value = words.map(|(name, about)| json!({"name": name, "about": about})).collect();
    let plot = if let parameter::Kind::Plot(kind) = parameter.kind { Some(kind) } else { None };
    let is_among =
        |section: Section| section.parameters.iter().any(|one| one.name == parameter.name);
    let is_for_output =
        matches!(parameter.kind, parameter::Kind::Plot(_) | parameter::Kind::Output)
            || parameter.needs.contains(&"plot")
            || [plots::STYLE, formats::SECTION].into_iter().any(is_among);
    json!({
        "name": parameter.name,
        "about": spelled(parameter.help),
        "section": heading.map(spelled),
        "kind": if parameter.value_name == Some("DIR") { "folder" } else { parameter.kind.name() },
        "words": words,
        "plot": plot,
        "list": parameter.is_list,
        "required": parameter.is_required,
        "default": parameter.default.or(parameter.otherwise).map(spelled),
        "example": parameter.value_name.filter(|name| name.contains(['=', ','])),
        "for_output": is_for_output,
        "needs": parameter.needs,
        "conflicts": parameter.conflicts,
    })
}

fn names(keys: &[Key]) -> Value {
    keys.iter().map(|key| key.name()).collect()
}

fn quantity(quantity: Quantity) -> Value {
    let default = |&key: &Key| Some((key.name(), quantity.default_of(key)?));
    let wording = Query::new(quantity).wording();
    json!({
        "name": quantity.name(),
        "title": wording.title,
        "meaning": Text::math(&wording.meaning).to_string(),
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
