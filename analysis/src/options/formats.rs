//! The forms in which the other languages want a call's table. The command has flags for these.

use crate::answer::Output;
use crate::arguments::Arguments;
use crate::error::{Error, Result};
use crate::parameter::{Kind, Parameter, Section};
use serde_json::{Map, Value};
use std::path::Path;
use weibull_report::{FileFormat, FormatError};

pub const SECTION: Section = Section::main(&[
    Parameter::new("format", Kind::Text, "The format of --output, or else of the result's text")
        .otherwise("by the extension of --output"),
    Parameter::new("output", Kind::Output, "Write the result's table to this file"),
    Parameter::new(
        "threads",
        Kind::Count,
        "Threads to simulate on; the answer does not depend on it",
    )
    .otherwise("all cores"),
    Parameter::new("formats", Kind::Text, "Return the table in these formats too").list().hidden(),
]);

pub struct Formats {
    /// Each file that is wanted, still empty, with its format.
    outputs: Vec<(Output, FileFormat)>,
    /// The format of the reply's `text`, if it is not the usual one.
    text: Option<FileFormat>,
}

impl Formats {
    /// Takes the options of [`SECTION`] from a request. The host has already heeded `threads`.
    pub fn take(request: &mut Map<String, Value>) -> Result<Self> {
        let mut arguments = Arguments::split_off(SECTION, request)?;
        let wanted = |name, is_file| Output { name, is_file, bytes: Vec::new() };
        let mut outputs = Vec::new();
        for name in arguments.take::<Vec<String>>("formats")? {
            let format = name.parse()?;
            outputs.push((wanted(name, false), format));
        }
        let format = arguments.take::<Option<String>>("format")?.filter(|name| name != "text");
        let format: Option<FileFormat> = format.map(|name| name.parse()).transpose()?;
        let Some(file) = arguments.take::<Option<String>>("output")? else {
            return match format {
                Some(FileFormat::Xlsx) => {
                    Err(Error::argument("format", "a workbook needs --output"))
                }
                text => Ok(Self { outputs, text }),
            };
        };
        let format = if format.is_some() { format } else { FileFormat::of_file(Path::new(&file))? };
        outputs.push((wanted(file, true), format.unwrap_or(FileFormat::Markdown)));
        Ok(Self { outputs, text: None })
    }

    /// Makes the files, and replaces the `text` of `reply` if another format is wanted.
    pub fn export(
        self,
        reply: &mut Value,
        export: impl Fn(FileFormat) -> Result<Vec<u8>, FormatError>,
    ) -> Result<Vec<Output>> {
        if let Some(format) = self.text {
            reply["text"] = String::from_utf8_lossy(&export(format)?).into();
        }
        let filled = |(output, format)| Ok(Output { bytes: export(format)?, ..output });
        self.outputs.into_iter().map(filled).collect()
    }
}
