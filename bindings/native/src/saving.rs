//! The plots, reports and tables that a request names a file for.

use serde_json::Value;
use std::io;
use weibull_analysis::{COMMANDS, Command, Kind, Output};

/// The names of the files that a request reads.
pub fn inputs(request: &Value) -> Vec<String> {
    let options =
        COMMANDS.iter().flat_map(Command::sections).flat_map(|section| section.parameters);
    let named = options.filter(|one| matches!(one.kind, Kind::Input)).map(|one| &request[one.name]);
    let names = named.flat_map(|one| one.as_array().map_or(std::slice::from_ref(one), |all| all));
    names.filter_map(Value::as_str).map(String::from).collect()
}

/// Writes them all, or none if one would replace an input or another of them.
pub fn save(outputs: &[Output], inputs: &[String]) -> io::Result<()> {
    let files = || outputs.iter().filter(|output| output.is_file);
    for (place, Output { name, .. }) in files().enumerate() {
        let mut others = inputs.iter().chain(files().take(place).map(|earlier| &earlier.name));
        if others
            .any(|other| other == name || same_file::is_same_file(other, name).unwrap_or(false))
        {
            let problem = format!("writing {name} would overwrite the data, or another result");
            return Err(io::Error::new(io::ErrorKind::AlreadyExists, problem));
        }
    }
    files().try_for_each(|Output { name, bytes, .. }| {
        let named =
            |why: io::Error| io::Error::new(why.kind(), format!("cannot write {name}: {why}"));
        std::fs::write(name, bytes).map_err(named)
    })
}
