//! What a front end provides besides the request, and what it is told meanwhile.

use crate::message::Message;
use serde::Serialize;
use serde_json::{Map, Value, json};
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;
use weibull_input::Reading;
use weibull_lookup::Options;
use weibull_lookup::query::Spelling;

/// Is told the stage of a long piece of work and the share of it that is done. False stops the work.
pub type Progress = Arc<dyn Fn(&str, f64) -> bool + Send + Sync>;

/// What a front end provides besides the request.
#[derive(Clone)]
pub struct Host {
    /// The files that the request names. Any other name is a path.
    pub files: HashMap<String, Content>,
    /// The tables and the simulation. A request's own options are applied on top.
    pub options: Options,
    /// How warnings name options.
    pub spelling: Spelling,
    /// It may be called on any thread.
    pub progress: Progress,
    /// Is told of each event as it happens, and so before any error.
    pub listener: Arc<dyn Fn(Event) + Send + Sync>,
}

/// Where a file's bytes are.
#[derive(Debug, Clone)]
pub enum Content {
    Path(PathBuf),
    StandardInput,
    Bytes(Arc<[u8]>),
}

/// What a user should know before the result comes.
#[derive(Debug, Clone, Copy)]
pub enum Event<'a> {
    /// A file was read in this way.
    Read(&'a Reading),
    Warning(&'a Warning),
}

/// Something that may mislead a reader who passes over it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Warning {
    /// A word for programs.
    pub kind: Value,
    pub message: String,
    /// The ways to settle it, if it is a doubt about a file.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub readings: Vec<Remedy>,
    /// Whether the summary's notes say it too.
    #[serde(skip)]
    pub is_in_notes: bool,
    /// The reader's own warning, with the possible readings of the file.
    #[serde(skip)]
    pub doubt: Option<weibull_input::Warning>,
}

/// One way to read a file that is in doubt.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Remedy {
    /// What it takes the file to mean.
    pub meaning: String,
    /// The call to make, which may not be the one that was made.
    pub command: &'static str,
    /// All of that call's keywords, but for its file.
    pub options: Map<String, Value>,
    /// Keywords whose values only the user knows.
    pub needs: Vec<&'static str>,
}

impl Warning {
    /// What the reader doubts. `prefix` names its file.
    pub(crate) fn of_doubt(
        doubt: &weibull_input::Warning,
        prefix: &str,
        spelling: Spelling,
    ) -> Self {
        Self {
            kind: json!(doubt.kind),
            message: format!("{prefix}{}", Message::of_reader(&doubt.message).spelled(spelling)),
            readings: Vec::new(),
            is_in_notes: false,
            doubt: Some(doubt.clone()),
        }
    }
}

impl Default for Host {
    fn default() -> Self {
        Self {
            files: HashMap::new(),
            options: Options::new(),
            spelling: Spelling::Names,
            progress: Arc::new(|_, _| true),
            listener: Arc::new(|_| {}),
        }
    }
}

impl Host {
    pub(crate) fn content(&self, name: &str) -> Content {
        self.files.get(name).cloned().unwrap_or_else(|| Content::Path(name.into()))
    }
}
