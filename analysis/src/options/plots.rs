//! The plots of a request, with their words and ranges.

use crate::arguments::Arguments;
use crate::error::{Error, ErrorKind, Result};
use crate::json::typed;
use crate::parameter::{Kind, Parameter, Section};
use crate::run::Run;
use serde_json::{Map, Value};
use weibull_report::plot::{self, Chart, Style};

/// The fields of [`Style`].
pub const STYLE: Section = Section::headed(
    "Words and ranges of the plot (that of --plot, if two are drawn)",
    &[
        words("title", "The title; an empty one takes no room"),
        words("subtitle", "The line under the title"),
        words("x_label", "The title of the horizontal axis").aliases(&["xlabel"]),
        words("y_label", "The title of the vertical axis").aliases(&["ylabel"]),
        range("x_range", "The ends of the horizontal axis"),
        range("y_range", "The ends of the vertical axis, in percent on a probability plot"),
        words("variable", "The name of what was measured").otherwise("that of its column"),
    ],
);

const fn words(name: &'static str, help: &'static str) -> Parameter {
    Parameter::new(name, Kind::Text, help).value_name("TEXT")
}

const fn range(name: &'static str, help: &'static str) -> Parameter {
    Parameter::new(name, Kind::Range, help).value_name("LOW,HIGH")
}

/// The plots that are asked for.
pub struct Plots {
    /// Each one's option and its value, in the order of their declarations.
    asked: Vec<(&'static str, String)>,
    /// That of the first.
    style: Style,
}

impl Plots {
    /// Takes every option of [`Kind::Plot`], and those of [`STYLE`].
    pub fn new(arguments: &mut Arguments) -> Result<Self> {
        let mut asked = Vec::new();
        for parameter in arguments.parameters() {
            if matches!(parameter.kind, Kind::Plot(_)) && arguments.has(parameter.name) {
                asked.push((parameter.name, arguments.take(parameter.name)?));
            }
        }
        let style: Style = arguments.take_sections(&[STYLE])?;
        if asked.is_empty() && !arguments.has("report") && style != Style::default() {
            return Err(Error::argument(
                "plot",
                "a title, a label or a range is given, but no plot",
            )
            .help("name its file with --plot"));
        }
        style.check()?;
        Ok(Self { asked, style })
    }

    pub fn has(&self, option: &str) -> bool {
        self.asked.iter().any(|(asked, _)| *asked == option)
    }

    /// Draws the plot of this option, if it or a report is asked for. `variable` names what was measured.
    /// Under `by` it is one panel of that plot.
    pub fn draw(
        &self,
        option: &'static str,
        variable: &Option<String>,
        run: &mut Run,
        chart: impl FnOnce(&Style) -> Result<Chart, plot::Error>,
    ) -> Result<()> {
        let name = self.asked.iter().find(|(asked, _)| *asked == option).map(|(_, name)| name);
        if name.is_none() && run.report.is_none() {
            return Ok(());
        }
        let is_styled = option == self.asked.first().map_or("plot", |(first, _)| first);
        let mut style = if is_styled { self.style.clone() } else { Style::default() };
        style.variable = self.style.variable.clone().or_else(|| variable.clone());
        style.data_kind = run.subject.kind;
        style.rows.clone_from(&run.subject.rows);
        let groups = run.group.as_ref().map_or(1, |group| group.count);
        let group = run.group.as_ref().map(|group| group.label.clone());
        match (plot::check_groups(groups).and_then(|()| chart(&style)), name) {
            (Ok(chart), _) => run.charts.add(option, name.map(String::as_str), group, chart),
            // A report has the plots that its result allows.
            (Err(plot::Error::Needs(_)), None) => {}
            (Err(error @ plot::Error::Range { .. }), _) | (Err(error), Some(_)) => {
                return Err(error.into());
            }
            (Err(error), None) => match Error::from(error) {
                error if error.kind == ErrorKind::Stopped => return Err(error),
                error => run.charts.omit(error.message.spelled(run.host.spelling)),
            },
        }
        Ok(())
    }
}

/// Turns `plot: {kind, format, title, …}` into the options that it stands for.
pub fn spread(request: &mut Map<String, Value>, sections: &[Section]) -> Result<()> {
    let Some(Value::Object(plot)) = request.get_mut("plot") else { return Ok(()) };
    let mut plot = std::mem::take(plot);
    request.shift_remove("plot");
    plot.retain(|_, value| !value.is_null());
    let format = plot.shift_remove("format").unwrap_or_else(|| "svg".into());
    let mut option = "plot";
    if let Some(wanted) = plot.shift_remove("kind").as_ref().map(typed) {
        let parameters = sections.iter().flat_map(|section| section.parameters);
        let plots = parameters.filter_map(|parameter| match parameter.kind {
            Kind::Plot(kind) => Some((kind, parameter.name)),
            _ => None,
        });
        let (kinds, options): (Vec<&str>, Vec<&str>) = plots.unzip();
        let Some(place) = kinds.iter().position(|kind| *kind == wanted) else {
            let problem = format!("kind is {wanted:?}, and must be one of {}", kinds.join(", "));
            return Err(Error::argument("kind", problem));
        };
        option = options[place];
    }
    request.insert(option.into(), format);
    request.extend(plot);
    Ok(())
}
