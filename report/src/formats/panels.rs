//! Cuts a table into panels of columns, printed one below the other.

use crate::{Cell, Table, Text};

/// The columns of each panel, stub first. A panel ends where the table asks for it, and wherever
/// the next columns would take it past `room`. A group stays whole if it fits in a panel.
pub(crate) fn split(table: &Table, widths: &[f64], room: f64) -> Vec<Vec<usize>> {
    let count = table.columns.len();
    let stub: Vec<usize> = (0..table.stub.min(count)).collect();
    let width = |columns: &[usize]| columns.iter().map(|&c| widths[c]).sum::<f64>();
    let body: Vec<usize> = (stub.len()..count).collect();
    let mut panels = Vec::new();
    let mut panel = stub.clone();
    let mut used = width(&stub);
    let same_group = |&a: &usize, &b: &usize| {
        table.columns[a].group == table.columns[b].group && !table.columns[b].starts_panel
    };
    for group in body.chunk_by(same_group) {
        let whole =
            !table.columns[group[0]].group.is_empty() && width(&stub) + width(group) <= room;
        for piece in group.chunks(if whole { group.len() } else { 1 }) {
            let full = table.columns[piece[0]].starts_panel || used + width(piece) > room;
            if full && panel.len() > stub.len() {
                panels.push(std::mem::replace(&mut panel, stub.clone()));
                used = width(&stub);
            }
            panel.extend(piece);
            used += width(piece);
        }
    }
    panels.push(panel);
    panels
}

/// The panels that the table asks for, where there is no page to fit.
pub(crate) fn asked(table: &Table) -> Vec<Vec<usize>> {
    split(table, &vec![0.0; table.columns.len()], f64::INFINITY)
}

/// A panel's columns, in runs that share a group. There are none if no column has a group.
pub(crate) fn groups<'a>(table: &'a Table, columns: &[usize]) -> Vec<(&'a Text, usize)> {
    let group = |column: usize| &table.columns[column].group;
    if columns.iter().all(|&column| group(column).is_empty()) {
        return Vec::new();
    }
    let runs = columns.chunk_by(|&a, &b| group(a) == group(b));
    runs.map(|run| (group(run[0]), run.len())).collect()
}

/// How many rows a panel prints. Beside a longer panel, it would otherwise end in blank ones.
pub(crate) fn height(table: &Table, columns: &[usize]) -> usize {
    let filled = |row: &Vec<Cell>| columns.iter().any(|&column| row[column] != Cell::Blank);
    table.rows.iter().rposition(filled).map_or(0, |last| last + 1)
}
