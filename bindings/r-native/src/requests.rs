//! The calls that the packages share, and `lookups`, which takes columns.

use serde_json::{Value, json};
use weibull_analysis::{Content, Error, ErrorKind, Host, simulation};
use weibull_lookup::query::{Key, Kind};
use weibull_native_bindings::{Answers, Column, Failure, KeepGoing, call, inputs, look_up, save};

pub fn answer(name: &str, request: Value, keep_going: KeepGoing) -> Value {
    match reply(name, request, keep_going) {
        Ok(reply) => json!({"reply": reply}),
        Err(Failure { error, row }) => {
            json!({"error": error.to_json(), "row": row.map(|row| row + 1)})
        }
    }
}

fn reply(name: &str, mut request: Value, keep_going: KeepGoing) -> Result<Value, Failure> {
    let mut take = |key| request.as_object_mut()?.shift_remove(key);
    let (options, contents) = (take("options"), take("contents").unwrap_or_default());
    let mut host = Host::default();
    host.options = simulation::of_object(options.unwrap_or_default(), &host)?;
    if name == "lookups" {
        return lookups(&request, &host, keep_going);
    }
    // A data frame comes as the text of a file.
    for (name, text) in contents.as_object().into_iter().flatten() {
        let bytes = text.as_str().unwrap_or_default().as_bytes();
        host.files.insert(name.clone(), Content::Bytes(bytes.into()));
    }
    let inputs = inputs(&request);
    let reply = call(name, request, host, keep_going)?;
    save(&reply.outputs, &inputs).map_err(|why| Error::new(ErrorKind::File, why.to_string()))?;
    Ok(reply.json)
}

fn lookups(request: &Value, host: &Host, keep_going: KeepGoing) -> Result<Value, Failure> {
    let arguments = request["arguments"].as_object().into_iter().flatten();
    let arguments: Vec<(&str, &[Value])> = arguments
        .map(|(name, list)| (&**name, list.as_array().map_or(&[][..], |list| list)))
        .collect();
    let numbers: Vec<Vec<f64>> = arguments
        .iter()
        .map(|(_, list)| list.iter().map(crate::objects::number).collect())
        .collect();
    let columns = arguments.iter().zip(&numbers).map(|(&(name, list), numbers)| {
        let column = if list.iter().any(Value::is_string) {
            Column::Texts(list.iter().map(|text| text.as_str().unwrap_or("NA").into()).collect())
        } else if Key::from_name(name).is_some_and(|key| key.kind() == Kind::Ranks) {
            Column::Ranks(numbers)
        } else {
            Column::Numbers(numbers)
        };
        (name, column)
    });
    let quantity = request["quantity"].as_str().unwrap_or_default();
    let size = crate::objects::number(&request["size"]) as usize;
    let Answers { values, errors, simulated } =
        look_up(quantity, &columns.collect::<Vec<_>>(), size, &host.options, keep_going)?;
    Ok(json!({"value": values, "error": errors, "simulated": simulated}))
}
