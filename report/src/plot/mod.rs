//! Plots for reports, as SVG and, with the feature `png`, as PNG.
//!
//! ```
//! use weibull_inference::{Analysis, Band, Confidence, Method, Request, Sample, Side};
//! use weibull_report::plot::{self, Style};
//!
//! let sample = Sample::complete(&[17.9, 28.9, 33.0, 41.5, 42.1, 45.6, 48.4, 51.8])?;
//! let analysis = Analysis::new(&sample, Method::Pivotal)?;
//! let fit = analysis.report(&Request::new(Confidence::new(0.95, Side::Two)?))?;
//! let mut style = Style::default();
//! style.variable = Some("hours".into());
//! assert!(plot::fit(&analysis, &fit, Band::Pointwise, &style)?.svg().contains("Percent failed"));
//! # Ok::<(), plot::Error>(())
//! ```
//!
//! - `one_sample`, `samples`, `covariates` and `decisions` make a plot from each kind of result, by way of `probability` and
//!   `life`. `style` holds what the caller may change, and `variable` the words for what was measured.
//! - A `chart` is panels of `layer`s on two of `axis`. It lays itself out as a `scene` of outlines
//!   and labels, with the widths of `lettering`.
//! - `panels` joins the charts of several groups.
//! - `image` chooses between `svg`, `png` and `tikz`, which draw a scene alike. `data` gives a chart's
//!   numbers instead.

mod axis;
mod chart;
mod covariates;
mod data;
mod decisions;
mod error;
mod image;
mod layer;
mod lettering;
mod life;
mod one_sample;
mod panels;
#[cfg(feature = "png")]
mod png;
mod probability;
mod samples;
mod scene;
mod style;
mod svg;
mod tikz;
mod variable;

pub use chart::Chart;
pub use covariates::{regression, residuals, settings};
pub use decisions::{cost, forecast};
pub use error::Error;
pub use image::{Image, ImageFormat};
pub use one_sample::{fit, modes, ranking};
pub use panels::side_by_side;
pub use probability::check_groups;
pub use samples::{comparison, region};
pub use style::Style;
