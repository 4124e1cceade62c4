//! The flags that follow from the declarations of options, and the request that they make.

use clap::builder::{OsStringValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command};
use serde_json::{Map, Value};
use std::ffi::OsString;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use weibull_analysis::{Arguments, Content, Host, Kind, Parameter, Section, Spelling};
use weibull_report::plot::ImageFormat;

/// What the flags of some sections say.
#[derive(Debug, Clone, Default)]
pub struct Given {
    pub request: Map<String, Value>,
    /// Each file that is named, with its option. Its path need not be valid text.
    pub paths: Vec<(&'static Parameter, PathBuf)>,
}

/// Adds a flag for each option.
pub fn add(command: Command, sections: &[Section]) -> Command {
    let flags = on_command_line(sections).map(|(heading, one)| flag(one).help_heading(heading));
    command.args(flags)
}

fn on_command_line(
    sections: &[Section],
) -> impl Iterator<Item = (Option<&'static str>, &'static Parameter)> {
    let each = |section: &Section| std::iter::repeat(section.heading).zip(section.parameters);
    sections.iter().flat_map(each).filter(|(_, parameter)| !parameter.is_keyword_only())
}

fn flag(parameter: &'static Parameter) -> Arg {
    let long = |name: &str| name.replace('_', "-");
    let mut flag = Arg::new(parameter.name).help(help(parameter)).hide(parameter.is_hidden());
    flag = match parameter.is_positional() {
        true => flag.required(true),
        false => flag.long(long(parameter.name)).required(parameter.is_required),
    };
    flag = flag.visible_aliases(parameter.synonym.map(long));
    flag = flag.aliases(parameter.aliases.iter().copied().map(long));
    if parameter.is_list {
        flag = flag.action(ArgAction::Append).value_delimiter(parameter.has_commas.then_some(','));
    }
    let value_name = match parameter.kind {
        Kind::Switch => return flag.action(ArgAction::SetTrue),
        Kind::Column => "COLUMN".into(),
        Kind::Input | Kind::Output => "FILE".into(),
        Kind::Plot(_) => "OUT".into(),
        _ => parameter.name.to_uppercase(),
    };
    flag = flag.value_name(parameter.value_name.map_or(value_name, String::from));
    match parameter.kind {
        Kind::Word(_) | Kind::Choice(_) => flag.value_parser(words(parameter)),
        Kind::Input | Kind::Output => flag.value_parser(clap::value_parser!(PathBuf)),
        Kind::Plot(_) => flag.value_parser(OsStringValueParser::new().try_map(image_file)),
        kind => flag
            .allow_negative_numbers(true)
            .allow_hyphen_values(matches!(kind, Kind::Range))
            .value_parser(move |text: &str| parameter.read(&text.into())),
    }
}

fn help(parameter: &Parameter) -> String {
    let mut help = parameter.help.to_owned();
    if parameter.is_list && !parameter.is_positional() {
        help += "; may be repeated";
    }
    if let Some(default) = parameter.default.or(parameter.otherwise) {
        help += &format!(" [default: {default}]");
    }
    help
}

fn words(parameter: &Parameter) -> impl TypedValueParser<Value = Value> + use<> {
    let word = |(word, about): (&'static str, &'static str)| {
        let aliases = parameter.word_aliases.iter().filter(|(_, meant)| *meant == word);
        let value = PossibleValue::new(word).aliases(aliases.map(|(alias, _)| alias));
        if about.is_empty() { value } else { value.help(about) }
    };
    PossibleValuesParser::new(parameter.words().into_iter().map(word)).map(Value::from)
}

fn image_file(name: OsString) -> Result<PathBuf, weibull_report::plot::Error> {
    ImageFormat::of_file(Path::new(&name)).map(|_| name.into())
}

impl Given {
    pub fn new(matches: &ArgMatches, sections: &[Section]) -> Self {
        let mut given = Self::default();
        for (_, parameter) in on_command_line(sections) {
            let name = parameter.name;
            let mut values: Vec<Value> = match parameter.kind {
                Kind::Switch => vec![matches.get_flag(name).into()],
                Kind::Input | Kind::Output | Kind::Plot(_) => {
                    let paths = matches.get_many::<PathBuf>(name).into_iter().flatten();
                    given.paths.extend(paths.clone().map(|path| (parameter, path.clone())));
                    paths.map(|path| path.to_string_lossy().into()).collect()
                }
                _ => matches.get_many(name).into_iter().flatten().cloned().collect(),
            };
            let value = if values.len() > 1 { Some(values.into()) } else { values.pop() };
            given.request.extend(value.map(|value| (name.into(), value)));
        }
        given
    }

    /// A host that knows the files which are named, and spells options as flags.
    pub fn host(&self) -> Host {
        let file = |(_, path): &(_, PathBuf)| {
            let is_piped = path == Path::new("-");
            let content =
                if is_piped { Content::StandardInput } else { Content::Path(path.clone()) };
            (path.to_string_lossy().into_owned(), content)
        };
        let files = self.paths.iter().map(file).collect();
        Host { files, spelling: Spelling::Flags, ..Host::default() }
    }
}

/// Names the sections of a [`Declared`].
pub trait Sections {
    const ALL: &[Section];
}

/// The flags of some sections, to flatten into a struct that derives its others.
#[derive(Debug, Clone)]
pub struct Declared<S>(pub Given, PhantomData<S>);

impl<S: Sections> Declared<S> {
    pub fn arguments(&self) -> Result<Arguments, weibull_analysis::Error> {
        Arguments::new("weibull", S::ALL, self.0.request.clone().into())
    }
}

impl<S: Sections> clap::Args for Declared<S> {
    fn augment_args(command: Command) -> Command {
        add(command, S::ALL)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<S: Sections> clap::FromArgMatches for Declared<S> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(Given::new(matches, S::ALL), PhantomData))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
