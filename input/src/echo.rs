//! Saying how a file was read, so that a misreading shows.

use crate::cell::date::iso;
use crate::cell::number::Decimal;
use crate::cell::status::Meaning;
use crate::collect::collector::{Collector, Tally};
use crate::columns::dates::{AsOf, Calendar};
use crate::columns::paired::Paired;
use crate::columns::times::Times;
use crate::error::{counted, quoted_list};
use crate::options::{HiddenRows, Options};
use crate::role::Role;
use crate::source::sink::Form;
use crate::table::body::Table;
use crate::table::name::Name;

/// The file's form, and what became of its rows. `origin` is its encoding or its sheet.
pub fn form(
    origin: &str,
    table: &Table,
    decimal: Decimal,
    tally: &Tally,
    options: &Options,
) -> String {
    let mut form = vec![counted(tally.rows, "row"), origin.to_owned()];
    if let Form::Text(separator) = table.form {
        form.push(separator.describe().into());
    }
    form.extend((decimal != Decimal::Point).then(|| "decimal commas".into()));
    form.extend(table.start.header.is_none().then(|| "no header".into()));
    let hidden = if options.hidden == Some(HiddenRows::Skip) { tally.hidden } else { 0 };
    let passed_over = [
        (options.skip, "line", "skipped"),
        (table.start.titles, "title row", "skipped"),
        (usize::from(table.start.units), "unit row", "skipped"),
        (tally.empty, "empty row", "skipped"),
        (tally.repeated_headers, "repeated header", "skipped"),
        (tally.without_units, "zero-count row", "skipped"),
        (tally.summaries, "row", "of summaries or remarks skipped"),
        (hidden, "hidden row", "skipped"),
        (tally.unchosen, "row", "left out as not chosen"),
        (tally.missing, "row", "with a missing value dropped"),
        (tally.unused, "suspension", "at age 0 left out"),
    ];
    let passed_over = passed_over.into_iter().filter(|&(count, ..)| count > 0);
    form.extend(passed_over.map(|(count, noun, fate)| format!("{} {fate}", counted(count, noun))));
    form.join(", ")
}

fn times(times: Times, names: &[Name]) -> String {
    let label = |at: usize| names[at].label();
    match times {
        Times::Column(time) => format!("times in {}", label(time)),
        Times::Interval(lower, upper) | Times::Inspected(lower, upper) => {
            format!("intervals from {} to {}", label(lower), label(upper))
        }
        Times::Surv(first, second, code) => format!(
            "times in {} and {}, with R's codes in {} (0 = still running, 1 = failed, 2 = failed before, 3 = failed between)",
            label(first),
            label(second),
            label(code)
        ),
        Times::Dates(dates) => {
            let span = format!(
                "{} from {} to {}",
                dates.unit().unwrap_or("the difference"),
                label(dates.from),
                label(dates.to)
            );
            match dates.as_of {
                AsOf::Unknown => span,
                AsOf::Column(at) => format!("{span}, or still running at {}", label(at)),
                AsOf::Day(day) => {
                    let date = iso(day).filter(|_| matches!(dates.calendar, Calendar::Dates(_)));
                    format!("{span}, or still running at {}", date.unwrap_or(day.to_string()))
                }
            }
        }
        Times::Paired(Paired { time: Some(time), failed, running, of_all }) => format!(
            "times in {}; numbers failed in {} and {} in {}",
            label(time),
            label(failed),
            if of_all { "on test" } else { "still running" },
            label(running)
        ),
        Times::Paired(Paired { failed, running, .. }) => {
            format!("failure times in {}; times still running in {}", label(failed), label(running))
        }
        Times::List => "every cell is a time".into(),
    }
}

/// The use of the columns. `meanings` has an entry for each value of the status.
pub fn uses(
    collector: &Collector,
    names: &[Name],
    meanings: &[Meaning],
    options: &Options,
) -> String {
    let (layout, label) = (&collector.layout, |at: usize| names[at].label());
    let mut uses = vec![times(layout.times, names)];
    if let Some(unit) = layout.scale.unit.filter(|_| layout.scale.in_cells) {
        uses[0] += &match unit.dimension {
            "clock" => ", in the unit before the colon".into(),
            _ => format!(", in {}", unit.name()),
        };
    }
    match (layout.status, layout.times) {
        (Some(at), _) => uses.push(format!(
            "status in {} ({})",
            label(at),
            statuses(&collector.statuses.texts, meanings)
        )),
        (None, Times::Paired(_) | Times::Surv(..)) => {}
        (None, _) if options.suspended => uses.push("all still running".into()),
        (None, _) => uses.push("no status column".into()),
    }
    uses.extend(options.inspected.then(|| "each failure came before its time".into()));
    uses.extend(options.run_out.map(|time| format!("values from {time} up are run-outs")));
    uses.extend(layout.count.map(|at| format!("counts in {}", label(at))));
    uses.extend(layout.entry.map(|at| format!("entry in {}", label(at))));
    uses.extend(layout.limit.map(|at| match layout.limit_marks {
        true => format!("values not above {} are non-detects", label(at)),
        false => format!("limits of non-detects in {}", label(at)),
    }));
    let unused =
        names.iter().filter(|name| matches!(layout.roles[name.at], None | Some(Role::Unused)));
    let unused = quoted_list(unused.map(|name| &name.text).filter(|text| !text.is_empty()));
    uses.extend((!unused.is_empty() && !options.wide).then(|| format!("not used: {unused}")));
    uses.join("; ")
}

fn statuses(values: &[String], meanings: &[Meaning]) -> String {
    let kinds = [
        (
            Meaning::Failed,
            if meanings.contains(&Meaning::Below) && !meanings.contains(&Meaning::Running) {
                "measured"
            } else {
                "failed"
            },
        ),
        (Meaning::Between, "failed in the interval"),
        (Meaning::Running, "still running"),
        (
            Meaning::Below,
            if meanings.contains(&Meaning::Running) { "failed before" } else { "below the limit" },
        ),
        (Meaning::Missing, "dropped"),
    ];
    let parts = kinds.into_iter().filter_map(|(kind, words)| {
        let values = values.iter().zip(meanings).filter(|(_, meaning)| **meaning == kind);
        let values = quoted_list(values.map(|(value, _)| value));
        (!values.is_empty()).then(|| format!("{values} = {words}"))
    });
    parts.collect::<Vec<_>>().join(", ")
}
