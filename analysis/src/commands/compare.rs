//! `compare`: two or more samples, from several files, a column of groups, or a column each.

use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::command::{Command, Request, steps};
use crate::data::by::{self, By};
use crate::data::input::{self, Input, repeated};
use crate::data::reading;
use crate::error::{Error, Result};
use crate::message::message;
use crate::options::plots::{self, Plots};
use crate::options::{confidence, effort};
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use weibull_inference::comparison::Comparison;
use weibull_inference::{Questions, Settings};
use weibull_input::{Data, Extra, ExtraKind, quoted_list};
use weibull_report::{plot, summary};

pub const COMMAND: Command = Command {
    name: "compare",
    words: &["compare"],
    about: "Compare samples: ratios, tests of equality, and bounds with a common shape",
    examples: "\
Examples:
  weibull compare old.csv new.csv
  weibull compare lives.xlsx --group supplier --baseline Acme --plot suppliers.svg
  weibull compare lots.csv --columns 'Lot A,Lot B'
  weibull compare a.csv b.csv c.csv --side lower --p 0.01 --at 500 --format json

Every ratio is that of a group to the baseline.",
    sections: &[
        input::SEVERAL,
        OWN,
        effort::MODEL,
        confidence::LEVEL,
        confidence::QUESTIONS,
        reading::COLUMNS,
        by::SECTION,
        reading::ROWS,
        input::SUSPENSIONS,
        reading::CELLS,
        plots::STYLE,
        effort::SECTION,
    ],
    steps: steps::<Compare>,
};

const OWN: Section = Section::main(&[
    Parameter::new("group", Kind::Column, "The column that says which group a unit is in"),
    Parameter::new("columns", Kind::Column, "The columns that hold a sample each")
        .value_name("A,B")
        .comma_list()
        .otherwise("with no --group, all, if they are alike")
        .conflicts(&["group"]),
    Parameter::new("baseline", Kind::Text, "The group that the others are compared with")
        .value_name("GROUP")
        .otherwise("the first"),
    Parameter::new(
        "plot",
        Kind::Plot("probability"),
        "Draw the probability plot of all groups, as .svg or .png",
    ),
]);

type Groups = Vec<(String, Data)>;

struct Compare {
    group: Option<String>,
    columns: Vec<String>,
    baseline: Option<String>,
    questions: Questions,
    plots: Plots,
    input: Input,
    by: By,
    settings: Settings,
}

impl Request for Compare {
    fn new(arguments: &mut Arguments, run: &mut Run) -> Result<Self> {
        let input = Input::new(arguments)?;
        let (questions, settings) = effort::take(arguments, run)?;
        let request = Self {
            group: arguments.take("group")?,
            columns: arguments.take("columns")?,
            baseline: arguments.take("baseline")?,
            questions,
            plots: Plots::new(arguments)?,
            input,
            by: By::new(arguments)?,
            settings,
        };
        let has_several = request.input.len() > 1;
        if has_several && request.group.is_some() {
            Err(Error::argument("group", "--group takes one file, which holds all the groups"))
        } else if request.group.is_none() && request.by.is_given() {
            Err(Error::argument("by", "--by needs one file, and --group").help(
                "to compare the values of a column with each other, give --group in place of --by",
            ))
        } else if has_several && !request.columns.is_empty() {
            Err(Error::argument("columns", "--columns takes one file, which holds all the samples"))
        } else {
            Ok(request)
        }
    }

    fn answer(&self, run: &mut Run) -> Result<Answer> {
        if let Some(name) = self.group.clone() {
            let group = [Extra { name, kind: ExtraKind::Text }];
            let analyse = |data, run: &mut Run| self.compare(split(&data)?, run);
            return self.by.analyse(&self.input, &group, run, analyse);
        }
        let groups = match self.input.len() {
            1 => self.read_columns(run)?,
            _ => self.input.read_each(run)?,
        };
        let mut sources: Vec<&str> = groups.iter().map(|(_, data)| data.name.as_str()).collect();
        sources.dedup();
        let sources = sources.join(", ");
        self.compare(groups, run).map_err(|error| error.about(&sources))
    }
}

impl Compare {
    fn read_columns(&self, run: &mut Run) -> Result<Groups> {
        let mut groups = self.input.read_columns(&self.columns, run)?;
        // Such a column is named for its group, and not for what was measured.
        groups.iter_mut().for_each(|(_, data)| data.time_name = None);
        let names: Vec<String> = groups.iter().map(|(name, _)| name.clone()).collect();
        match groups.len() {
            0 => Err(Error::argument("group", "there is only one sample, and no --group").help(
                "give a file for each sample, name the column of groups with --group, or name a \
                 column for each sample with --columns",
            )),
            1 => Err(Error::argument("columns", "--columns needs two columns or more")),
            _ if repeated(&names).is_some() => Err(Error::argument(
                "columns",
                "two of the columns have one name, and the samples must be told apart",
            )),
            _ => Ok(groups),
        }
    }

    fn compare(&self, mut groups: Groups, run: &mut Run) -> Result<Answer> {
        if let Some(baseline) = &self.baseline {
            let names = groups.iter().map(|(name, _)| name);
            let Some(place) = names.clone().position(|name| name == baseline) else {
                let problem = message!(
                    "--baseline is {}, and there is no such group",
                    quoted_list([baseline])
                );
                return Err(Error::argument("baseline", problem)
                    .help(format!("the groups are {}", quoted_list(names))));
            };
            groups[..=place].rotate_right(1);
        }
        if self.plots.has("plot") {
            plot::check_groups(groups.len())?;
        }
        let mut variable = groups.first().and_then(|(_, data)| data.time_name.clone());
        variable
            .take_if(|name| groups.iter().any(|(_, data)| data.time_name.as_ref() != Some(name)));
        let samples = groups.into_iter().map(|(name, data)| Ok((name, data.sample()?)));
        let comparison =
            Comparison::with_settings(samples.collect::<Result<_>>()?, &self.settings)?;
        let report = comparison.report(&self.questions)?;
        let chart = |style: &_| plot::comparison(&comparison, &report, style);
        self.plots.draw("plot", &variable, run, chart)?;
        Ok(Answer::new(
            summary::comparison(&report, run.subject.kind),
            &report,
            &report.typed_notes,
        ))
    }
}

/// The groups of one sample, by its first extra column.
fn split(data: &Data) -> Result<Groups> {
    let groups = data.split(0);
    if let [(only, _)] = &groups[..] {
        let column = &data.extra_names[0];
        return Err(Error::data(format!("{column:?} has only one group, {only:?}"))
            .help("a fit takes a single sample"));
    }
    Ok(groups)
}
