//! From a request to its result, for the command, Python, R, JavaScript and the page.
//!
//! ```
//! use serde_json::json;
//! use weibull_analysis::{Host, call};
//!
//! let hours = [0.22, 0.50, 0.88, 1.00, 1.32, 1.33, 1.54, 1.76, 2.50, 3.00];
//! let request = json!({"sample": {"lower": hours}, "n": 13, "p": "B10", "side": "lower"});
//! let fit = call("fit", request, &Host::default())?.json;
//! assert_eq!(fit["result"]["censoring"], "type-ii");
//! # Ok::<(), weibull_analysis::Error>(())
//! ```
//!
//! A request's keys are the command's flags, with underscores. An unknown key is an error, and null
//! is the same as no key. Calls keep no state. Each module uses only those below it:
//!
//! - `calls`, `catalogue`, `factors`: every call by its name, as JSON in and JSON out
//! - `readings`: a command, with each reading of a file that is in doubt as a whole request
//! - `commands`: a file for each command, with its options and its steps; `command` runs one
//! - `data`: files, samples in memory, and `by`
//! - `options`: what several commands take: confidence, plots and simulation
//! - `run`, `report`, `charts`, `subject`, `answer`, `warnings`, `host`: a request under way, and what it gives
//! - `command_line` writes a request as a line for a shell
//! - `parameter` declares an option, and `arguments` reads a request against the declarations
//! - `error`, `message`, `json`: errors, text that names options, and numbers that JSON lacks

mod answer;
mod arguments;
mod calls;
mod catalogue;
mod charts;
mod command;
mod command_line;
mod commands;
mod data;
mod error;
mod factors;
mod host;
mod json;
mod message;
mod options;
mod parameter;
mod readings;
mod report;
mod run;
mod subject;
mod warnings;

pub use answer::{Outcome, Output, Reply};
pub use arguments::Arguments;
pub use calls::call;
pub use command::Command;
pub use commands::{COMMANDS, FAMILIES};
pub use error::{Error, ErrorKind};
pub use factors::{TABLE, table_request};
pub use host::{Content, Event, Host, Remedy, Warning};
pub use message::Message;
pub use options::simulation;
pub use parameter::{Kind, Parameter, Section};
pub use readings::run;
pub use weibull_lookup::query::Spelling;
