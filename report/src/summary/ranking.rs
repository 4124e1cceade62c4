//! The fits of every distribution, side by side.

use super::bounds::{self, Named, Row};
use super::fit::span;
use super::layout::Summary;
use crate::DataKind;
use crate::{Number, words};
use weibull_inference::{Fit, Ranking};

/// The summary of a ranking, with a column for each distribution.
pub fn ranking(ranking: &Ranking, kind: DataKind) -> Summary {
    let (fits, best) = (&ranking.fits, &ranking.fits[0]);
    let side = best.confidence.side();
    let across = |label: &str, number: &dyn Fn(&Fit) -> Option<Number>| -> Row {
        (label.into(), fits.iter().map(number).collect())
    };
    let mut rows = vec![
        ("How well it fits".into(), Vec::new()),
        across("  log-likelihood", &|fit| Some(Number::decimals(fit.log_likelihood, 2))),
        across("  below the best", &|fit| {
            Some(Number::decimals(best.log_likelihood - fit.log_likelihood, 2))
        }),
        across("  Anderson-Darling p", &|fit| {
            fit.gof.map(|gof| Number::decimals(gof.ad.p_value, 3))
        }),
    ];
    let mut results = vec![verdict(ranking)];
    let quantities: Vec<Vec<Named>> = fits.iter().map(|fit| quantities(fit, kind)).collect();
    for (place, named) in quantities[0].iter().enumerate() {
        let each: Vec<&Named> = quantities.iter().map(|all| &all[place]).collect();
        let numbers: Vec<_> = each.iter().map(|one| one.numbers(side, true)).collect();
        rows.push((named.label.clone(), Vec::new()));
        for (line, name) in bounds::columns(side)[1..].iter().enumerate() {
            rows.push((format!("  {name}"), numbers.iter().map(|all| all[line].clone()).collect()));
        }
        results.extend(dependence(&each[..ranking.plausible.len()]));
    }
    Summary {
        answer: results
            .iter()
            .take(2)
            .map(|sentence| sentence.trim_end_matches('.').into())
            .collect(),
        heading: vec![
            format!(
                "Each distribution fitted to {}, the best first",
                kind.census(best.counts, best.censoring)
            ),
            format!("{} confidence bounds", words::level(best.confidence)),
        ],
        columns: std::iter::once("quantity")
            .chain(fits.iter().map(|fit| fit.distribution.name()))
            .collect(),
        rows,
        results,
        notes: ranking.notes.clone(),
        ..Summary::default()
    }
}

/// What means the same under every distribution.
fn quantities(fit: &Fit, kind: DataKind) -> Vec<Named> {
    let mut named = bounds::lives(kind, &fit.quantiles, &fit.reliability, fit.confidence);
    named.extend(fit.size_ratio.is_none().then(|| Named::new("mean", fit.mean)));
    named.extend(fit.replacement.iter().map(|one| Named::new("best age of replacement", one.age)));
    named
}

/// Whether the data can tell the distributions apart.
fn verdict(ranking: &Ranking) -> String {
    let names: Vec<String> =
        ranking.fits.iter().map(|fit| format!("the {}", fit.distribution)).collect();
    let (plausible, ruled_out) = names.split_at(ranking.plausible.len());
    match (plausible, ruled_out) {
        ([best], _) => format!("The data favour {best}, and rule out the others."),
        (_, []) => "The data cannot tell these distributions apart.".into(),
        _ => format!(
            "The data cannot tell {} apart. They rule out {}.",
            words::list(plausible),
            words::list(ruled_out)
        ),
    }
}

/// How far the bounds on one quantity move with the choice among the plausible distributions.
fn dependence(each: &[&Named]) -> Option<String> {
    let range = |name: &str, limit: fn(&Named) -> Option<f64>| {
        let limits = || each.iter().copied().filter_map(limit);
        Some(format!(
            "the {name} bound runs from {}",
            span([limits().reduce(f64::min)?, limits().reduce(f64::max)?])
        ))
    };
    let ranges = [range("lower", |one| one.bounds.lower), range("upper", |one| one.bounds.upper)];
    let ranges: Vec<String> = ranges.into_iter().flatten().collect();
    (each.len() > 1 && !ranges.is_empty())
        .then(|| format!("Among them, for the {}, {}.", each[0].label, ranges.join(", and ")))
}
