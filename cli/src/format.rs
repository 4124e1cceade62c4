//! The format of a result, from `--format` or from the name of its file.

use crate::failure::Failure;
use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use std::io::IsTerminal;
use std::path::Path;
use weibull_report::{FileFormat, FormatError};

/// A format of files, or `None` for plain text.
#[derive(Debug, Clone, Copy)]
pub struct Chosen(pub Option<FileFormat>);

/// Lists the formats in the help, and answers another with the way to get there.
#[derive(Clone)]
pub struct AnyFormat {
    /// Whether `text` is one of them.
    pub with_text: bool,
}

impl TypedValueParser for AnyFormat {
    type Value = Chosen;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<Chosen, clap::Error> {
        let with_text = self.with_text;
        let parse = move |text: String| match text.parse() {
            _ if with_text && text == "text" => Ok(Chosen(None)),
            parsed => parsed
                .map(|format| Chosen(Some(format)))
                .map_err(|error: FormatError| error.help().unwrap_or_default()),
        };
        StringValueParser::new().try_map(parse).parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let text =
            self.with_text.then(|| PossibleValue::new("text").help("For a person, on one screen"));
        let named = |format: &FileFormat| PossibleValue::new(format.name()).help(format.about());
        Some(Box::new(text.into_iter().chain(FileFormat::ALL.iter().map(named))))
    }
}

/// The format that the extension of the output's file implies, if it does.
pub fn implied(file: Option<&Path>) -> Result<Option<FileFormat>, Failure> {
    file.map_or(Ok(None), FileFormat::of_file)
        .map_err(|error| Failure::from_format(&error, Failure::usage))
}

/// Refuses to pour a workbook into a terminal.
pub fn check_printable(format: FileFormat, file: Option<&Path>) -> Result<(), Failure> {
    if !format.is_text() && file.is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::usage("a workbook needs a file").help("give --output FILE.xlsx"));
    }
    Ok(())
}
