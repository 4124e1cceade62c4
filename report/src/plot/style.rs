//! What the caller may change in a plot.

use super::axis::{Axis, Scale};
use super::error::Error;
use crate::DataKind;
use serde::Deserialize;

/// A plot's words and ranges. Whatever is `None` follows from the data. Text is taken literally.
#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Style {
    /// The name of what was measured, such as the heading of its column. It names an axis, and
    /// decides whether the plot speaks of failures.
    pub variable: Option<String>,
    /// What the values are, if more than their name shows it.
    #[serde(skip)]
    pub data_kind: DataKind,
    /// Which rows of the data were chosen, for the end of the plot's own subtitle.
    #[serde(skip)]
    pub rows: Option<String>,
    /// The title. An empty one takes no room.
    pub title: Option<String>,
    /// The line under the title. An empty one takes no room.
    pub subtitle: Option<String>,
    /// The title of the horizontal axis.
    pub x_label: Option<String>,
    /// The title of the vertical axis.
    pub y_label: Option<String>,
    /// The ends of the horizontal axis.
    pub x_range: Option<[f64; 2]>,
    /// The ends of the vertical axis. On a probability plot they are in percent.
    pub y_range: Option<[f64; 2]>,
}

impl Style {
    /// Refuses, before any work, the ranges that no plot could have.
    ///
    /// # Errors
    /// If a range is not finite, or not increasing.
    pub fn check(&self) -> Result<(), Error> {
        let any = || Axis::spanning("", Scale::Linear, [0.0, 1.0], 0.0);
        self.x(any()).and(self.y(any())).map(|_| ())
    }

    pub(super) fn x(&self, axis: Axis) -> Result<Axis, Error> {
        restyled(axis, 'x', self.x_label.as_deref(), self.x_range)
    }

    pub(super) fn y(&self, axis: Axis) -> Result<Axis, Error> {
        restyled(axis, 'y', self.y_label.as_deref(), self.y_range)
    }

    /// The title and the subtitle, given the plot's own.
    pub(super) fn headings(&self, title: &str, subtitle: &str) -> [String; 2] {
        let subtitle: Vec<&str> = std::iter::once(subtitle).chain(self.rows.as_deref()).collect();
        [(&self.title, title), (&self.subtitle, subtitle.join("; ").as_str())]
            .map(|(chosen, usual)| chosen.as_deref().unwrap_or(usual).to_owned())
    }
}

fn restyled(
    axis: Axis,
    name: char,
    label: Option<&str>,
    range: Option<[f64; 2]>,
) -> Result<Axis, Error> {
    let title = label.unwrap_or(&axis.title).to_owned();
    let Some(ends @ [low, high]) = range else { return Ok(axis.titled(title)) };
    let need = match axis.scale {
        _ if !(low < high && (high - low).is_finite()) => "run from a lower number to a higher",
        Scale::Log if low <= 0.0 => "be above 0, since the axis is logarithmic",
        Scale::Reciprocal(zero) if low <= zero => "be above absolute zero",
        Scale::Probability(_) if low < 1e-300 || high >= 100.0 => {
            "be in percent, above 0 and below 100"
        }
        Scale::Probability(_) => {
            return Ok(Axis::spanning(&title, axis.scale, ends.map(|end| end / 100.0), 0.0));
        }
        _ => return Ok(Axis::spanning(&title, axis.scale, ends, 0.0)),
    };
    Err(Error::Range { axis: name, need })
}
