//! The readings to offer when several columns could hold the times.

use super::claims::{Claims, each_as, labels};
use super::dates::{self, Pair};
use super::profile::Profile;
use crate::error::Problem;
use crate::options::DecimalMark;
use crate::proposal::{Proposal, Set};
use crate::role::Role;

pub fn watched_between(start: &Profile, end: &Profile) -> Proposal {
    let meaning = format!("watched from {} to {}", start.name.label(), end.name.label());
    Proposal::new(
        meaning,
        [Set::Column(Role::Entry, start.at()), Set::Column(Role::Time, end.at())],
    )
}

pub fn failed_between(lower: &Profile, upper: &Profile) -> Proposal {
    let meaning = format!("failed between {} and {}", lower.name.label(), upper.name.label());
    Proposal::new(
        meaning,
        [Set::Column(Role::Lower, lower.at()), Set::Column(Role::Upper, upper.at())],
    )
}

/// Each pair of the first few columns, in both orders.
fn ordered_pairs<'a>(columns: &[&'a Profile<'a>]) -> Vec<(&'a Profile<'a>, &'a Profile<'a>)> {
    let first = &columns[..columns.len().min(4)];
    let pairs = first.iter().flat_map(|&one| first.iter().map(move |&other| (one, other)));
    pairs.filter(|(one, other)| one.at() != other.at()).collect()
}

pub fn date_spans(dated: &[&Profile]) -> Vec<Proposal> {
    ordered_pairs(dated).into_iter().map(|(from, to)| dates::proposal(from, to)).collect()
}

pub fn several(claims: &Claims, found: &[&Profile], pair: Option<Pair>) -> Problem {
    let are_ends = |(lower, upper): &(&Profile, &Profile)| {
        let is_sound = |(lower, upper): (&f64, &f64)| {
            lower <= upper || lower.is_nan() || upper.is_nan() || *upper == -1.0
        };
        lower.values.iter().zip(&upper.values).all(is_sound)
            && lower.most()
                >= upper.numbers().filter(|end| *end > 0.0).fold(f64::INFINITY, f64::min)
    };
    let spans = ordered_pairs(found).into_iter().filter(are_ends);
    let spans = spans
        .flat_map(|(lower, upper)| [failed_between(lower, upper), watched_between(lower, upper)]);
    let mut likeliest = found.to_vec();
    likeliest.sort_by_key(|column| (column.name.text.ends_with("ID"), !column.is_continuous()));
    let mut readings = each_as(Role::Time, "times", &likeliest);
    // Among many columns, some are below others by chance.
    let place = if found.len() <= 3 { 0 } else { readings.len() };
    readings.splice(place..place, spans);
    readings.extend(pair.map(|pair| dates::proposal(pair.from, pair.to)));
    let problem = Problem::ambiguous(format!("the times could be in any of {}", labels(found)))
        .readings(readings);
    match claims.headed {
        true => problem,
        false => problem
            .reading("every cell is a time", [Set::List])
            .reading("12,5 is one number", [Set::Decimal(DecimalMark::Comma)]),
    }
}
