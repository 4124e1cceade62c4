//! Leftover numbers: another measurement, the classes of a histogram, limits, or ages at entry.

use crate::columns::layout::Layout;
use crate::columns::profile::Profile;
use crate::columns::times::Times;
use crate::options::Options;
use crate::reading::{Warning, WarningKind};
use crate::words::names::{Hint, OF_A_LIFE_TABLE};

/// How seldom an unrelated column may stay on one side of the times, for that to be worth a word.
const BY_CHANCE: f64 = 0.02;
/// The same for a column with zeros, as ages at entry have for the units watched from new.
const BY_CHANCE_WITH_ZEROS: f64 = 0.1;

/// The natural logarithm of 10¹³ cycles.
const LARGEST_LOGARITHM: f64 = 30.0;

pub fn examine(layout: &Layout, profiles: &[Profile], options: &Options) -> Vec<Warning> {
    let is_leftover = |profile: &&Profile| layout.roles[profile.at()].is_none();
    let leftover = profiles.iter().filter(is_leftover);
    let time = match layout.times {
        Times::Column(time) | Times::Inspected(_, time) | Times::Interval(_, time) => {
            &profiles[time]
        }
        Times::Dates(_) => {
            return leftover.filter_map(|other| entry_by_name(other, None, options)).collect();
        }
        _ => return Vec::new(),
    };
    let single = matches!(layout.times, Times::Column(_));
    let doubt = |other: &Profile| {
        entry_by_name(other, Some(time), options).or_else(|| match other.is_measured() && single {
            true if other.hint() == Hint::Limit => limit(other, time, layout.status, options),
            true => rival(other, time, layout, options)
                .or_else(|| life_table(other, time, layout, options))
                .or_else(|| one_sided(other, time, layout, options)),
            false => None,
        })
    };
    leftover
        .filter_map(doubt)
        .chain(inspection(time, layout, options))
        .chain(logarithms(time, options))
        .collect()
}

/// The rows in which both columns have a number.
fn pairs<'a>(
    one: &'a Profile,
    other: &'a Profile,
) -> impl Iterator<Item = (f64, f64)> + Clone + 'a {
    one.values
        .iter()
        .copied()
        .zip(other.values.iter().copied())
        .filter(|(one, other)| !one.is_nan() && !other.is_nan())
}

/// Whether one column is the other in a different unit.
fn is_proportional(one: &Profile, other: &Profile) -> bool {
    let ratios = pairs(one, other).map(|(one, other)| one / other);
    let (least, most) = ratios
        .fold((f64::INFINITY, 0.0_f64), |(least, most), ratio| (least.min(ratio), most.max(ratio)));
    most <= 1.1 * least
}

fn entry_warning(other: &Profile, seen: &str) -> Warning {
    let (label, typed) = (other.name.label(), other.name.typed());
    Warning::new(
        WarningKind::Truncation,
        format!(
            "every unit was taken as watched from new, but {label} {seen}: if it shows when units came under \
         observation give --entry {typed}, and if not --ignore {typed}"
        ),
    )
}

fn entry_by_name(other: &Profile, time: Option<&Profile>, options: &Options) -> Option<Warning> {
    let is_set = other.is_measured()
        && other.most() > 0.0
        && !other.is_numbering()
        && !other.cells.iter().any(|cell| cell.contains(':'));
    let is_below = time.is_some_and(|time| pairs(other, time).all(|(start, time)| start <= time));
    let could_be = match other.hint() {
        Hint::Entry => {
            (is_set && (is_below || other.name.words.len() > 1))
                || (time.is_none() && other.is_dated())
        }
        Hint::Start | Hint::Lower => {
            is_set && is_below && !other.is_constant() && other.most() > time?.least() / 2.0
        }
        _ => false,
    };
    (could_be && options.entry.is_none())
        .then(|| entry_warning(other, "may mean late entry, which is truncation"))
}

/// Results that are not above their limits, and non-detects that are not at them.
fn limit(
    other: &Profile,
    time: &Profile,
    status: Option<usize>,
    options: &Options,
) -> Option<Warning> {
    let (label, typed) = (other.name.label(), other.name.typed());
    let rows = || pairs(time, other);
    let is_halved = |(value, limit): (f64, f64)| (2.0 * value / limit - 1.0).abs() < 1e-6;
    let above = rows().filter(|(value, limit)| value > limit).count();
    let message = match status {
        _ if options.limit.is_some() || time.marked => return None,
        // A limit that no value exceeds is that of a specification.
        None if above > 0 && rows().any(|(value, limit)| value <= limit) => format!(
            "every value was taken as measured, but some are not above {label}: if those are non-detects give \
             --limit {typed}, and if not --limit none"
        ),
        Some(_) if rows().any(is_halved) && !rows().any(|(value, limit)| value == limit) => {
            format!(
                "the values of the non-detects were taken as their limits, but they are half of {label}: if that \
             has the limits give --limit {typed}, and if not --limit none"
            )
        }
        _ => return None,
    };
    Some(Warning::new(WarningKind::Limit, message))
}

/// Another column that may be the one to fit.
fn rival(other: &Profile, time: &Profile, layout: &Layout, options: &Options) -> Option<Warning> {
    if options.time.is_some() || other.is_constant() || time.marked {
        return None;
    }
    let (label, typed) = (other.name.label(), other.name.typed());
    let (chosen, own) = (time.name.label(), time.name.typed());
    let is_result = other.hint() == Hint::Measure
        && time.hint() == Hint::Time
        && 2 * other.distinct.len() > other.cells.len()
        && !other.is_numbering()
        && !other.name.has("age odometer")
        && (layout.status.is_none() || !other.name.has("value values reading result"));
    let message = match () {
        _ if layout.status.is_none() && layout.count.is_none() && are_classes(other, time) => {
            format!(
                "the times were taken from {chosen}, but it may count the values of {label}: if so give \
             --time {typed} --count {own}, and if not --time {own}"
            )
        }
        _ if is_result => format!(
            "the times were taken from {chosen}, but {label} may be the result of the test: choose with \
             --time {typed} or --time {own}"
        ),
        _ => return None,
    };
    Some(Warning::new(WarningKind::Time, message))
}

/// Whether `classes` rises evenly, while `counts` rises to one peak and falls.
fn are_classes(classes: &Profile, counts: &Profile) -> bool {
    let values = &counts.values;
    let peak = values.iter().position(|&value| value == counts.most()).unwrap_or(0);
    let one_peak = values[..=peak].is_sorted()
        && values[peak..].is_sorted_by(|one, next| one >= next)
        && peak + 2 < values.len();
    let is_label = matches!(classes.hint(), Hint::Id | Hint::Group | Hint::Calendar);
    match classes.ranges {
        _ if is_label || values.len() < 4 => false,
        0 => {
            let is_named = matches!(classes.hint(), Hint::Condition | Hint::Measure);
            // Life falls as a stress rises, so a peak in the first row is no sign.
            classes.step().is_some()
                && one_peak
                && peak > 0
                && (is_named || !classes.is_index() || values.len() > 7)
        }
        _ => {
            classes.values.is_sorted_by(|one, next| one < next || one.is_nan()) && counts.is_whole()
        }
    }
}

/// A column that is never above the time, or never below it, though their ranges overlap.
fn one_sided(
    other: &Profile,
    time: &Profile,
    layout: &Layout,
    options: &Options,
) -> Option<Warning> {
    let is_open = matches!(other.hint(), Hint::Other | Hint::Measure | Hint::Upper | Hint::Time);
    if !is_open
        || layout.ends_early
        || other.least() < 0.0
        || other.is_numbering()
        || is_proportional(other, time)
    {
        return None;
    }
    let rows = pairs(other, time);
    if rows.clone().all(|(other, time)| other <= time)
        && layout.entry.is_none()
        && options.entry.is_none()
    {
        let most = if other.least() == 0.0 { BY_CHANCE_WITH_ZEROS } else { BY_CHANCE };
        return (chance(rows) < most).then(|| {
            entry_warning(other, "is never above the time, as with late entry or a detection limit")
        });
    }
    // A time that sometimes reaches the other is censored there, which the status already says.
    let (label, typed) = (other.name.label(), other.name.typed());
    (rows.clone().all(|(other, time)| other > time) && chance(rows.map(|(other, time)| (time, other))) < BY_CHANCE).then(|| {
        Warning::new(WarningKind::Truncation, format!(
            "{label} is never below the time, as with right truncation, which cannot be fitted: if the two are the \
             ends of intervals give --lower {} --upper {typed}, and if no unit was missed --ignore {typed}",
            time.name.typed()
        ))
    })
}

/// The chance that no low value would be above its high one, were they paired at random. It is 1
/// if the two always rise together, as they do when both follow the order of the rows.
fn chance(rows: impl Iterator<Item = (f64, f64)>) -> f64 {
    let mut rows: Vec<(f64, f64)> = rows.collect();
    rows.sort_by(|one, other| one.1.total_cmp(&other.1).then(one.0.total_cmp(&other.0)));
    let mut lows: Vec<f64> = rows.iter().map(|row| row.0).collect();
    if lows.is_sorted() && lows.first() != Some(&0.0) {
        return 1.0;
    }
    lows.sort_by(f64::total_cmp);
    let share = |(taken, row): (usize, &(f64, f64))| {
        lows.partition_point(|&low| low <= row.1).saturating_sub(taken) as f64
            / (lows.len() - taken) as f64
    };
    rows.iter().enumerate().map(share).product()
}

/// Times of inspection, which a status alone would turn into times of failure.
fn inspection(time: &Profile, layout: &Layout, options: &Options) -> Option<Warning> {
    let is_plain = matches!(layout.times, Times::Column(_))
        && !time.marked
        && !options.inspected
        && options.time.is_none();
    (is_plain && layout.status.is_some() && time.name.has("inspection inspected")).then(|| {
        Warning::new(WarningKind::Time, format!(
            "a failure was taken to be at its time in {}: if it was only found then give --inspected, and if not --time {}",
            time.name.label(), time.name.typed()
        ))
    })
}

/// Survivors or a running total beside sorted ages. Even steps are the ranks of single units.
fn life_table(
    other: &Profile,
    time: &Profile,
    layout: &Layout,
    options: &Options,
) -> Option<Warning> {
    let steps = || other.values.windows(2).map(|pair| pair[1] - pair[0]);
    let (least, most) = steps().fold((f64::INFINITY, 0.0_f64), |(least, most), step| {
        (least.min(step.abs()), most.max(step.abs()))
    });
    let is_table = other.name.has(OF_A_LIFE_TABLE)
        && !matches!(other.hint(), Hint::Time | Hint::Money)
        && !other.name.has("hazard ln log")
        && layout.status.or(layout.count).is_none()
        && options.count.is_none()
        && !time.marked
        && time.values.is_sorted_by(|one, next| one < next)
        && (steps().all(|step| step >= 0.0) || steps().all(|step| step <= 0.0))
        && most > 1.5 * least;
    is_table.then(|| Warning::new(WarningKind::Count, format!(
        "each row was taken as one failure, but {} runs as in a life table: if so list the failures in each \
         interval, under lower, upper and count, and if not give --count none",
        other.name.label()
    )))
}

/// Times whose name and size say that they are logarithms.
fn logarithms(time: &Profile, options: &Options) -> Option<Warning> {
    let is_logged = time.name.has("ln log log10 lg") && time.most() < LARGEST_LOGARITHM;
    (is_logged && options.time.is_none()).then(|| Warning::new(WarningKind::Time, format!(
        "{} was fitted as it stands, but may hold logarithms: if so give the times themselves, and if not --time {}",
        time.name.label(), time.name.typed()
    )))
}
