//! Krishnamoorthy, Lin and Xia (2009): factors for upper prediction limits. Their r is `locations`.

use crate::factors::published::{self, Figure};
use crate::factors::sheet::{Sheet, Slot, stub_column};
use crate::factors::{axes::Axes, error::Error};
use crate::{Cell, Column, Format, Text};
use weibull_lookup::query::Key::{self, *};
use weibull_lookup::query::{Quantity, Query};

const PLAN: [Key; 3] = [Locations, AtLeast, Of];
/// Table 6 sets this many sample sizes side by side.
const BLOCKS_IN_A_PANEL: usize = 3;

pub fn table_4(axes: Axes) -> Result<Sheet, Error> {
    let blocks = blocks(axes.or(&[(N, "34")]), &published::krishnamoorthy_table_4())?;
    let mut sheet = worded(&blocks, 4);
    side_by_side(&mut sheet, &blocks, [Locations, Of, AtLeast]);
    Ok(sheet)
}

pub fn table_6(axes: Axes, format: Format) -> Result<Sheet, Error> {
    let blocks = blocks(axes.or(&[(N, "5,8,10,15,20,30")]), &published::krishnamoorthy_table_6())?;
    let mut sheet = worded(&blocks, 6);
    if blocks.iter().any(|block| block.windows(2).any(|pair| pair[0] == pair[1])) {
        sheet.notes[1] += " As in the paper, one row under $n = 20$ stands twice.";
    }
    match format {
        Format::Markdown | Format::Latex => side_by_side(&mut sheet, &blocks, PLAN),
        Format::Csv | Format::Json => one_factor_a_row(&mut sheet, &blocks),
    }
    Ok(sheet)
}

/// The queries for each level and n. An n that the paper has gets its published plans, and any
/// other gets them all. Plan flags replace both.
fn blocks(axes: Axes, figures: &[Figure]) -> Result<Vec<Vec<Query>>, Error> {
    let plan = |query: &Query| PLAN.map(|key| query.count(key));
    let mut axes = axes.or(&[(Level, "0.95")]);
    let own_plans = PLAN.iter().any(|&key| axes.has(key));
    let mut all: Vec<[u64; 3]> = if own_plans {
        axes = axes.or(&[(Locations, "1,2,4,8,16"), (AtLeast, "1,2"), (Of, "2..6")]);
        axes.check_size(1)?;
        axes.cross(Quantity::Prediction, &PLAN).iter().map(plan).collect()
    } else {
        figures.iter().map(|figure| plan(&figure.query)).collect()
    };
    all.sort_unstable();
    all.dedup();
    axes.check_size(if own_plans { 1 } else { all.len() })?;

    let block = |head: Query| {
        let printed = figures.iter().filter(|f| !own_plans && f.query.get(N) == head.get(N));
        let printed: Vec<[u64; 3]> = printed.map(|figure| plan(&figure.query)).collect();
        let query = |counts: &[u64; 3]| {
            PLAN.iter()
                .zip(counts)
                .fold(head.clone(), |query, (&key, &count)| query.with(key, count))
        };
        if printed.is_empty() { &all } else { &printed }.iter().map(query).collect()
    };
    Ok(axes.cross(Quantity::Prediction, &[Level, N]).into_iter().map(block).collect())
}

fn has_one_level(blocks: &[Vec<Query>]) -> bool {
    blocks.iter().all(|block| block[0].get(Level) == blocks[0][0].get(Level))
}

fn worded(blocks: &[Vec<Query>], table: u8) -> Sheet {
    let mut sheet = Sheet::like(&blocks[0][0]);
    sheet.title = "Factors $u$ for upper prediction limits".into();
    if has_one_level(blocks) {
        sheet.constants = blocks[0][0].describe(&[Level]);
    }
    sheet.notes = vec![
        "With confidence $γ$, at least $l$ of $m$ future values at each of $r$ locations are below \
         $α̂ exp(u/β̂)$, where $α̂$ and $β̂$ are the maximum-likelihood scale and shape of a complete \
         sample of $n$."
            .into(),
        format!(
            "The layout is that of Krishnamoorthy, Lin and Xia (2009), Table {table}. The entries \
             are computed afresh."
        ),
    ];
    sheet.decimals = Some(3);
    sheet
}

fn side_by_side(sheet: &mut Sheet, blocks: &[Vec<Query>], keys: [Key; 3]) {
    let named: &[Key] = if has_one_level(blocks) { &[N] } else { &[Level, N] };
    for (i, block) in blocks.iter().enumerate() {
        let group = Text::math(&block[0].describe(named));
        let prefix = if blocks.len() == 1 { String::new() } else { format!("{group} ") };
        let symbol = |key: Key| if key == Locations { "$r$" } else { key.symbol() };
        let names = keys.iter().map(|&key| (key.name(), symbol(key))).chain([("value", "$u$")]);
        for (place, (name, symbol)) in names.enumerate() {
            let column =
                Column::headed(prefix.clone() + name, Text::math(symbol)).under(group.clone());
            let starts = place == 0 && i % BLOCKS_IN_A_PANEL == 0;
            sheet.columns.push(if starts { column.starting_panel() } else { column });
        }
    }
    for i in 0..blocks.iter().map(Vec::len).max().unwrap_or(0) {
        let slots = |block: &Vec<Query>| match block.get(i) {
            Some(query) => row(query, &keys),
            None => (0..=keys.len()).map(|_| Slot::Given(Cell::Blank)).collect(),
        };
        sheet.rows.push(blocks.iter().flat_map(slots).collect());
    }
}

/// Blocks side by side suit a page. A program wants each factor beside its own arguments.
fn one_factor_a_row(sheet: &mut Sheet, blocks: &[Vec<Query>]) {
    let keys = [N, Locations, AtLeast, Of, Level];
    sheet.columns = keys.into_iter().map(stub_column).chain([Column::new("value")]).collect();
    sheet.rows = blocks.iter().flatten().map(|query| row(query, &keys)).collect();
}

fn row(query: &Query, keys: &[Key]) -> Vec<Slot> {
    let names = keys.iter().map(|&key| Slot::Given(query.get(key).into()));
    names.chain([Slot::asking(query.clone())]).collect()
}
