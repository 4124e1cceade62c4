//! `report`: the result of a request with all that a second person needs to check it.

use crate::answer::{Answer, Output};
use crate::arguments::Arguments;
use crate::command_line;
use crate::error::{Error, Result};
use crate::host::{Host, Warning};
use crate::message::message;
use crate::parameter::{Kind, Parameter, Section};
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};
use std::path::Path;
use weibull_input::{Data, Values};
use weibull_lookup::query::Spelling;
use weibull_report::document::{Block, Document, Listed, observations, source_of_method};
use weibull_report::{Cell, Number};

pub const SECTION: Section = Section::main(&[Parameter::new(
    "report",
    Kind::Output,
    "Also write a whole report, with the plots and the data, as .html or .tex",
)]);

/// More sentences than this are no answer, and the table says it better.
const MOST_ANSWERS: usize = 12;

/// A report that is asked for, and what has been gathered for it.
pub struct Report {
    /// Its file, or just its format.
    name: String,
    is_file: bool,
    is_latex: bool,
    /// How to get it again.
    repetition: Vec<Block>,
    files: Vec<String>,
    data: Vec<Block>,
    checksums: Vec<Block>,
}

/// What a report needs of its request, to say how to make it again.
pub struct Kept {
    words: &'static [&'static str],
    sections: Vec<Section>,
    options: Map<String, Value>,
    has_sample: bool,
}

impl Kept {
    /// Keeps all but the samples, which may be large.
    pub fn new(
        words: &'static [&'static str],
        sections: &[Section],
        request: &Map<String, Value>,
    ) -> Self {
        let options = request.iter().filter(|(name, _)| *name != "sample");
        let options = options.map(|(name, value)| (name.clone(), value.clone())).collect();
        Self {
            words,
            sections: sections.into(),
            options,
            has_sample: request.contains_key("sample"),
        }
    }

    fn repetition(mut self, is_latex: bool, host: &Host) -> Vec<Block> {
        let seed = host.options.simulation_seed();
        if seed != 0 {
            self.options.entry("seed").or_insert(seed.into());
        }
        // The bytes must not depend on where they are saved.
        self.options["report"] = if is_latex { "report.tex" } else { "report.html" }.into();
        let mut lead = "This command gives the report again:";
        if self.has_sample {
            lead = "The data came from a program. With them in a file, the command is:";
            self.options.insert("file".into(), "FILE".into());
        }
        let line = command_line::line(self.words, &self.sections, &self.options);
        vec![Block::Paragraph(lead.into()), Block::Code(line)]
    }
}

impl Report {
    /// Takes the option, if it is given.
    pub fn new(arguments: &mut Arguments, request: Kept, host: &Host) -> Result<Option<Self>> {
        let Some(name): Option<String> = arguments.take("report")? else { return Ok(None) };
        let extension =
            Path::new(&name).extension().map(|end| end.to_string_lossy().to_lowercase());
        let (is_file, is_latex) = match (extension.as_deref(), name.as_str(), host.spelling) {
            (Some("html" | "htm"), ..) => (true, false),
            (Some("tex"), ..) => (true, true),
            (_, "html", Spelling::Names) => (false, false),
            (_, "latex", Spelling::Names) => (false, true),
            _ => {
                let problem = message!("--report is {}, and must end in .html or .tex", name);
                return Err(Error::argument("report", problem));
            }
        };
        let repetition = request.repetition(is_latex, host);
        let (files, data, checksums) = Default::default();
        Ok(Some(Self { name, is_file, is_latex, repetition, files, data, checksums }))
    }

    pub fn add_file(&mut self, name: &str, bytes: &[u8]) {
        if self.files.iter().any(|file| file == name) {
            return;
        }
        let digits: String =
            Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        self.checksums.push(Block::Paragraph(format!("The SHA-256 of {name}:")));
        self.checksums.push(Block::Code(digits));
        self.files.push(name.into());
    }

    /// Lists the data as they were read. `label` names a sample that came from no file.
    pub fn add_data(&mut self, data: &Data, label: &str) {
        let account = [label, &data.reading.form, &data.reading.uses];
        let account: Vec<&str> = account.into_iter().filter(|part| !part.is_empty()).collect();
        if !account.is_empty() {
            self.data.push(Block::Paragraph(account.join("; ") + "."));
        }
        let mut further: Vec<Listed> = Vec::new();
        if !data.entries.is_empty() {
            further.push(("age at entry", Box::new(|row| Number::exact(data.entries[row]).into())));
        }
        for (name, values) in data.extra_names.iter().zip(&data.extras) {
            let cell = move |row: usize| -> Cell {
                match values {
                    Values::Numbers(numbers) => Number::exact(numbers[row]).into(),
                    Values::Text { levels, places } => levels[places[row]].as_str().into(),
                }
            };
            further.push((name, Box::new(cell)));
        }
        let variable = data.time_name.as_deref().unwrap_or("value");
        self.data.push(Block::Table(observations(variable, &data.rows, &further)));
    }

    /// `plots` are its charts, and what is said in place of those that could not be drawn.
    pub fn finish(
        self,
        answer: &Answer,
        warnings: &[Warning],
        plots: Vec<Block>,
        host: &Host,
    ) -> Output {
        let mut summary = answer.summary.clone();
        summary.warnings.clear();
        let warning = |warning: &Warning| {
            Block::Warning(format!("Warning: {}.", warning.message.trim_end_matches('.')))
        };
        let mut opening: Vec<Block> =
            summary.answer.iter().take(MOST_ANSWERS).map(sentence).collect();
        opening.extend(
            (summary.answer.len() > MOST_ANSWERS).then(|| sentence("The table has the rest")),
        );
        opening.extend(warnings.iter().map(warning));
        let mut sources = Vec::new();
        gather_sources(&answer.json, &mut sources);
        let versions = format!(
            "Computed by weibull {} with tables {}",
            env!("CARGO_PKG_VERSION"),
            host.options.tables_version()
        );
        let sections = [
            ("Answer", opening),
            ("Results", [vec![Block::Table(summary.table())], plots].concat()),
            ("Method", sources.into_iter().map(sentence).collect()),
            ("Data", self.data),
            ("Record", [vec![sentence(versions)], self.checksums, self.repetition].concat()),
        ];
        let mut blocks = Vec::new();
        for (heading, content) in sections.into_iter().filter(|(_, content)| !content.is_empty()) {
            blocks.push(Block::Heading(heading.into()));
            blocks.extend(content);
        }
        let title = match &self.files[..] {
            [] => "Report of an analysis".into(),
            files => format!("Analysis of {}", files.join(", ")),
        };
        let document = Document { title, blocks };
        let text = if self.is_latex { document.latex() } else { document.html() };
        Output { name: self.name, is_file: self.is_file, bytes: text.into_bytes() }
    }
}

fn sentence(text: impl AsRef<str>) -> Block {
    Block::Paragraph(format!("{}.", text.as_ref().trim_end_matches('.')))
}

/// The source of each method that a result names, at any depth.
fn gather_sources(result: &Value, sources: &mut Vec<&'static str>) {
    let source = result["method"].as_str().and_then(source_of_method);
    let new = source.filter(|source| !sources.contains(source));
    sources.extend(new);
    match result {
        Value::Array(items) => items.iter().for_each(|item| gather_sources(item, sources)),
        Value::Object(fields) => fields.values().for_each(|field| gather_sources(field, sources)),
        _ => {}
    }
}
