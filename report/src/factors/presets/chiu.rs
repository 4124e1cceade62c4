//! Chiu, Lu, Wu and Lu (2006), Tables 5 to 9: a later failure of the same test.

use crate::factors::axes::{Axes, check_cells};
use crate::factors::sheet::{Sheet, Slot, heading};
use crate::factors::{error::Error, published};
use crate::{Column, Text};
use weibull_lookup::query::Key::*;
use weibull_lookup::query::{Quantity, Query, Setting, runs};

/// For schemes off the tables. A 1% tail error is about 0.5% of these percentiles, which is the
/// noise in the paper's own.
pub const PRECISION: f64 = 0.01;

pub(super) fn table(number: u8, statistic: &'static str, axes: Axes) -> Result<Sheet, Error> {
    let axes = axes.or(&[(Level, "0.9,0.95")]);
    axes.check_size(1)?;
    let (rows, levels) = (schemes(&axes)?, axes.cross(Quantity::OrderStatistic, &[Level]));
    check_cells(rows.len() as f64 * levels.len() as f64)?;

    let mut sheet = Sheet::like(&levels[0]);
    let names = ["n", "r", "k", "l", "m", "s", "j"];
    sheet.columns.extend(names.map(|name| Column::headed(name, Text::math(&format!("${name}$")))));
    sheet.stub = names.len();
    sheet.columns.extend(levels.iter().map(|level| heading(level, &[Level], "")));
    for row in rows {
        let row = row.with(Statistic, statistic);
        let names = counts(&row)?.map(|count| Slot::Given(count.into()));
        let entries = levels.iter().map(|level| Slot::asking(row.and(level)));
        sheet.rows.push(names.into_iter().chain(entries).collect());
    }
    let subscript = &statistic[1..];
    sheet.title = format!("Percentiles $u$ of $U_{subscript}$ for the $j$-th failure");
    sheet.notes.push(format!(
        "In order of failure, $r$ units are missing, $k$ seen, $l$ missing, $m$ seen and $s$ \
         missing. The layout is that of Chiu et al. (2006), Table {number}. The entries are \
         computed afresh."
    ));
    sheet.precision = Some(PRECISION);
    Ok(sheet)
}

/// The user's scheme, or else the published ones with the given n. Without `--j`, each predicts
/// its next two failures, as in the paper.
fn schemes(axes: &Axes) -> Result<Vec<Query>, Error> {
    let mut schemes = Vec::new();
    if axes.has(Observed) && axes.has(N) {
        schemes = axes.cross(Quantity::OrderStatistic, &[N, Observed]);
    } else if !axes.has(Observed) && !axes.has(J) {
        for figure in published::chiu_tables() {
            let n = figure.query.count(N);
            let ranks = figure.query.observed();
            let scheme = Query::new(Quantity::OrderStatistic).with(N, n).with(Observed, ranks);
            if (!axes.has(N) || axes.list(N).contains(&n.into())) && !schemes.contains(&scheme) {
                schemes.push(scheme);
            }
        }
    }
    let has_scheme = |n: &Setting| schemes.iter().any(|scheme| scheme.get(N) == Some(n));
    if schemes.is_empty() || !axes.list(N).iter().all(has_scheme) {
        return Err(Error::Layout {
            message: "rows that the paper lacks need both `n` and `observed`",
            help: Some(
                "its own have n = 10, 13, 20 and 40; for others, try `n` 25 `observed` 1-15",
            ),
        });
    }
    let rows = |scheme: &Query| {
        let last = scheme.observed().last().copied().unwrap_or(0);
        let next = [1, 2].map(|ahead| Setting::Count(last.saturating_add(ahead)));
        let ranks = if axes.has(J) { axes.list(J) } else { &next };
        ranks.iter().map(|j| scheme.clone().with(J, j.clone())).collect::<Vec<_>>()
    };
    Ok(schemes.iter().flat_map(rows).collect())
}

/// The paper's n, r, k, l, m, s and j. Ranks out of order are left for the library to refuse.
fn counts(row: &Query) -> Result<[u64; 7], Error> {
    let runs: Vec<&[u64]> = runs(row.observed()).collect();
    if runs.len() > 2 && row.observed().is_sorted() {
        return Err(Error::Layout {
            message: "`observed` has more than one gap, which this layout cannot show",
            help: Some("the table order-statistic takes any ranks"),
        });
    }
    let (mut counts, mut passed) = ([row.count(N), 0, 0, 0, 0, 0, row.count(J)], 0_u64);
    for (run, pair) in runs.iter().zip(counts[1..5].chunks_mut(2)) {
        pair.copy_from_slice(&[run[0].saturating_sub(passed.saturating_add(1)), run.len() as u64]);
        passed = run[run.len() - 1];
    }
    counts[5] = row.count(N).saturating_sub(passed);
    Ok(counts)
}
