//! Every call by its name: a JSON request in, and a JSON reply out.

use crate::answer::Reply;
use crate::arguments::entries;
use crate::commands::COMMANDS;
use crate::error::{Error, Result};
use crate::host::Host;
use crate::options::formats::Formats;
use crate::options::simulation;
use crate::{catalogue, factors, readings};
use serde_json::Value;

/// Answers a command, or `catalogue`, `lookup`, `table` or `read`. Any request may hold `options`,
/// for the tables and the simulation, and that of a command or a table the options of `formats`.
///
/// # Errors
/// If there is no such call, the request or its data are not sound, or the host stops the work.
pub fn call(name: &str, request: Value, host: &Host) -> Result<Reply> {
    let mut request = entries(name, request)?;
    let host = match request.shift_remove("options") {
        Some(options) => &Host { options: simulation::of_object(options, host)?, ..host.clone() },
        None => host,
    };
    match (name, COMMANDS.iter().find(|command| command.name == name)) {
        (_, Some(command)) => {
            let formats = Formats::take(&mut request)?;
            let (mut reply, summary) = readings::run(command, request.into(), host)?.reply();
            reply.outputs.extend(formats.export(&mut reply.json, |format| summary.export(format))?);
            Ok(reply)
        }
        ("catalogue", _) => Ok(catalogue::catalogue(host).into()),
        ("lookup", _) => factors::lookup(request, host),
        ("table", _) => factors::table(request, host),
        ("read", _) => readings::read(request.into(), host).map(Reply::from),
        _ => Err(Error::argument("call", format!("there is no call {name:?}"))),
    }
}
