//! The summaries of several groups, in one table.

use super::layout::Summary;
use std::collections::HashMap;

/// A group's values, and its summary or the cause of having none.
type Group = (Vec<String>, Result<Summary, String>);

impl Summary {
    /// Joins the summaries of the values of `columns`. A group that has none keeps an empty row.
    pub fn by(columns: &[String], groups: Vec<Group>) -> Self {
        let subject = match columns {
            [column] => format!("value of {column}"),
            _ => format!("combination of {}", columns.join(" and ")),
        };
        let mut heading = vec![format!("One analysis for each {subject}")];
        heading.extend(gathered(&groups, |summary| &summary.heading));
        let first = groups.iter().find_map(|(_, summary)| summary.as_ref().ok());
        let mut joined = Self {
            heading,
            columns: first.map_or(vec!["quantity"], |summary| summary.columns.clone()),
            results: gathered(&groups, |summary| &summary.results),
            notes: gathered(&groups, |summary| &summary.notes),
            answer: gathered(&groups, |summary| &summary.answer),
            ..Self::default()
        };
        for (values, summary) in groups {
            let pairs = columns.iter().zip(values).map(|(name, value)| format!("{name} = {value}"));
            joined.add_group(pairs.collect::<Vec<_>>().join(", "), summary);
        }
        joined
    }

    fn add_group(&mut self, title: String, summary: Result<Summary, String>) {
        let rows = match summary {
            Ok(summary) => summary.rows,
            Err(cause) => {
                self.causes.insert(title.clone(), cause);
                vec![("no result".into(), vec![None; self.columns.len() - 1])]
            }
        };
        if rows.first().is_some_and(|(_, numbers)| !numbers.is_empty()) {
            self.rows.push((title.clone(), Vec::new()));
        }
        self.rows.extend(rows.into_iter().map(|(label, numbers)| match numbers.is_empty() {
            true => (format!("{title}: {label}"), numbers),
            false => (format!("  {}", label.trim_start()), numbers),
        }));
    }
}

/// Each sentence of a part once, after the names of the groups that it is about, unless that is all.
fn gathered(groups: &[Group], part: fn(&Summary) -> &Vec<String>) -> Vec<String> {
    let (mut sentences, mut places) = (Vec::<(&String, Vec<String>)>::new(), HashMap::new());
    let mut fitted = 0;
    for (values, summary) in groups {
        let Ok(summary) = summary else { continue };
        fitted += 1;
        for sentence in part(summary) {
            let place = *places.entry(sentence).or_insert(sentences.len());
            if place == sentences.len() {
                sentences.push((sentence, Vec::new()));
            }
            sentences[place].1.push(values.join(" / "));
        }
    }
    sentences.sort_by_key(|(_, names)| names.len() >= fitted);
    let worded = |(sentence, names): (&String, Vec<String>)| match names.len() >= groups.len() {
        true => sentence.clone(),
        false => format!("{}: {sentence}", names.join(", ")),
    };
    sentences.into_iter().map(worded).collect()
}
