//! The probability plots of one sample: under one distribution, under each, and by its modes of failure.

use super::chart::{Chart, Panel};
use super::error::Error;
use super::probability::{self, Group, Quantile, Words, band_name};
use super::style::Style;
use super::variable::Variable;
use crate::{Number, words};
use weibull_inference::{Analysis, Band, Bounds, Confidence, Fit, Method, Quantity, Ranking};
use weibull_inference::{Modes, ModesAnalysis, ModesReport};

/// The probability plot of a sample, with the line of its `fit` and the bounds of its `analysis`. With a
/// threshold it shows the times past it.
///
/// # Errors
/// If a bound cannot be computed, or the style has a range that its axis cannot take.
pub fn fit(analysis: &Analysis, fit: &Fit, band: Band, style: &Style) -> Result<Chart, Error> {
    let sample = analysis.sample();
    let threshold = fit.threshold.map_or(0.0, |threshold| threshold.bounds.estimate);
    // Some methods bound no quantile, and under them the band is that of the usual method.
    let usual = (!fit.method.gives(Quantity::Quantile(0.5)))
        .then(|| Analysis::new(sample, Method::default_for(sample)))
        .transpose()?;
    let (banded, shift) = usual.as_ref().map_or((analysis, threshold), |usual| (usual, 0.0));
    let confidence = Confidence::new(fit.confidence.level(), fit.confidence.side())?;
    let bounds = banded.band(confidence, band)?;
    let is_exact = bounds(0.5)?.exact;
    let quantile: Quantile = Box::new(move |p| Ok(shifted(bounds(p)?, shift)));

    let (shape, scale) = (fit.shape.estimate, fit.scale.estimate);
    let mut seen = Group::new("Fit".into(), Some(sample), fit.distribution, [shape, scale]);
    seen.positions = analysis.positions();
    let groups = match fit.size_ratio {
        None => vec![Group { quantile: Some(quantile), ..seen }],
        Some(ratio) => {
            // Only the Weibull's scale is that of the part.
            let is_weibull = fit.distribution.standard().is_extreme_value();
            let scale = if is_weibull { scale * ratio.powf(shape.recip()) } else { scale };
            let name = format!("A part {} times as large", Number::exact(ratio));
            vec![
                Group { name: "Specimens".into(), scale, ..seen },
                Group::curve(name, fit.distribution, quantile),
            ]
        }
    };

    let variable = Variable::new(style, fit.counts);
    let past_threshold =
        format!("{}, past the threshold of {}", variable.name(), Number::significant(threshold, 4));
    let name = band_name(confidence, banded.method(), is_exact);
    let words = Words {
        title: &format!("{} probability plot", words::title(fit.distribution)),
        subtitle: variable.census(fit.counts, fit.censoring),
        variable: if threshold == 0.0 { variable } else { variable.renamed(&past_threshold) },
        band: if band == Band::Simultaneous {
            name.replace("pointwise", "simultaneous")
        } else {
            name
        },
    };
    probability::chart(&groups, &words, style)
}

fn shifted(mut bounds: Bounds, threshold: f64) -> Bounds {
    bounds.estimate -= threshold;
    bounds.lower = bounds.lower.map(|limit| limit - threshold);
    bounds.upper = bounds.upper.map(|limit| limit - threshold);
    bounds
}

/// The charts that [`fit`] gives for each fit of a ranking, as panels on their own papers.
pub fn ranking(ranking: &Ranking, charts: &[Chart], style: &Style) -> Chart {
    let mut panels = Vec::new();
    for (fit, chart) in ranking.fits.iter().zip(charts) {
        let verdict =
            if ranking.plausible.contains(&fit.distribution) { "" } else { ", ruled out" };
        let detail = format!("log-likelihood {}{verdict}", Number::decimals(fit.log_likelihood, 2));
        panels.extend(chart.panels.iter().map(|panel| Panel {
            headings: [words::title(fit.distribution), detail.clone()],
            layers: panel.layers.clone(),
            axes: Some([chart.x.clone(), chart.y.clone()]),
        }));
    }
    let mut chart = charts[0].clone();
    // A key's estimates and its method are those of one panel.
    for key in &mut chart.legend {
        key.name.truncate(key.name.find([':', '(']).unwrap_or(key.name.len()));
    }
    let headings =
        style.headings("Each distribution on its own probability paper", &chart.headings[1]);
    Chart { headings, panels, ..chart }
}

/// Each mode's failures and line, and the system's with its bounds.
///
/// # Errors
/// As [`fit`].
pub fn modes(
    analysis: &ModesAnalysis,
    modes: &Modes,
    report: &ModesReport,
    style: &Style,
) -> Result<Chart, Error> {
    let fits = || report.modes.iter().map(|mode| &mode.fit);
    // A mode with too few failures is exponential, whatever the others are.
    let paper = fits()
        .find(|fit| fit.method != Method::KnownShape)
        .unwrap_or(&report.modes[0].fit)
        .distribution;
    let system = Group::curve("All modes".into(), paper, Box::new(|p| analysis.system_quantile(p)));
    let mut groups =
        vec![Group { sample: Some(modes.all()), positions: modes.all().positions(), ..system }];
    for ((name, sample), fit) in modes.each().iter().zip(fits()) {
        let estimates = [fit.shape.estimate, fit.scale.estimate];
        // The survivors are marked once, as the system's.
        groups.push(Group {
            sample: None,
            ..Group::new(name.clone(), Some(sample), fit.distribution, estimates)
        });
    }
    let words = Words {
        title: &format!("{} probability plot of each mode of failure", words::title(paper)),
        subtitle: words::units(report.counts),
        variable: Variable::new(style, report.modes[0].fit.counts),
        band: band_name(report.confidence, Method::Guarded, false),
    };
    probability::chart(&groups, &words, style)
}
