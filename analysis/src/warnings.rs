//! The warnings of one request, and `strict`, which makes them errors.

use crate::arguments::Arguments;
use crate::error::{Error, ErrorKind, Result};
use crate::host::{Event, Host, Warning};
use crate::message::Message;
use crate::parameter::{Kind, Parameter, Section};
use serde::Serialize;
use serde_json::json;
use weibull_inference::Note;

pub const SECTION: Section =
    Section::main(&[Parameter::new("strict", Kind::Switch, "Make any warning an error")]);

pub struct Warnings<'a> {
    host: &'a Host,
    is_strict: bool,
    pub all: Vec<Warning>,
}

impl<'a> Warnings<'a> {
    pub fn new(arguments: &mut Arguments, host: &'a Host) -> Result<Self> {
        Ok(Self { host, is_strict: arguments.take("strict")?, all: Vec::new() })
    }

    pub fn warn(&mut self, kind: impl Serialize, message: impl Into<Message>) {
        let message = message.into().spelled(self.host.spelling);
        self.add(Warning {
            kind: json!(kind),
            message,
            is_in_notes: false,
            doubt: None,
            readings: Vec::new(),
        });
    }

    /// Takes what the reader doubts about the file of this name.
    pub fn doubt(&mut self, doubt: &weibull_input::Warning, file: &str) {
        self.add(Warning::of_doubt(doubt, &format!("{file}: "), self.host.spelling));
    }

    /// Takes the warnings among a result's notes. `prefix` names its group.
    pub fn take_from(&mut self, notes: &[Note], prefix: &str) {
        for note in notes.iter().filter(|note| note.warning) {
            let message = format!("{prefix}{}", note.message);
            self.add(Warning {
                kind: json!(note.kind),
                message,
                is_in_notes: !self.is_strict,
                doubt: None,
                readings: Vec::new(),
            });
        }
    }

    /// What a summary must say too, so that no copy of it comes without them.
    pub fn outside_notes(&self) -> Vec<String> {
        let outside = self.all.iter().filter(|warning| !warning.is_in_notes);
        outside.map(|warning| warning.message.clone()).collect()
    }

    pub fn check_strict(&self) -> Result<()> {
        match self.is_strict && !self.all.is_empty() {
            true => Err(Error::new(ErrorKind::File, "--strict makes a warning an error")),
            false => Ok(()),
        }
    }

    fn add(&mut self, warning: Warning) {
        (self.host.listener)(Event::Warning(&warning));
        self.all.push(warning);
    }
}
