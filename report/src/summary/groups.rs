//! The summaries of several groups, in one table.

use super::layout::Summary;
use std::collections::HashMap;

impl Summary {
    /// Joins the summaries of the values of `column`. A group that has none gives the reason.
    pub fn by(column: &str, groups: Vec<(String, Result<Summary, String>)>) -> Self {
        let found = || {
            groups
                .iter()
                .filter_map(|(name, summary)| Some((name.as_str(), summary.as_ref().ok()?)))
        };
        let mut rows = Vec::new();
        for (name, summary) in found() {
            let title = format!("{column} = {name}");
            if summary.rows.first().is_some_and(|(_, numbers)| !numbers.is_empty()) {
                rows.push((title.clone(), Vec::new()));
            }
            rows.extend(summary.rows.iter().map(|(label, numbers)| match numbers.is_empty() {
                true => (format!("{title}: {label}"), Vec::new()),
                false => (format!("  {}", label.trim_start()), numbers.clone()),
            }));
        }
        // A sentence stands once, after the names of the groups that it is about, unless that is all.
        let gathered = |part: fn(&Summary) -> &Vec<String>| {
            let (mut sentences, mut places) = (Vec::<(&String, Vec<&str>)>::new(), HashMap::new());
            for (name, sentence) in found().flat_map(|(name, summary)| {
                part(summary).iter().map(move |sentence| (name, sentence))
            }) {
                let place = *places.entry(sentence).or_insert(sentences.len());
                sentences.extend((place == sentences.len()).then(|| (sentence, Vec::new())));
                sentences[place].1.push(name);
            }
            let all = found().count();
            sentences.sort_by_key(|(_, names)| names.len() >= all);
            let worded = |(sentence, names): (&String, Vec<&str>)| match names.len() >= all
                && groups.len() == all
            {
                true => sentence.clone(),
                false => format!("{}: {sentence}", names.join(", ")),
            };
            sentences.into_iter().map(worded).collect::<Vec<_>>()
        };
        let mut heading = vec![format!("One analysis for each value of {column}")];
        heading.extend(gathered(|summary| &summary.heading));
        let reasons = groups.iter().filter_map(|(_, summary)| summary.as_ref().err());
        let notes = reasons
            .map(|reason| format!("No result for {reason}."))
            .chain(gathered(|summary| &summary.notes))
            .collect();
        let columns =
            found().next().map_or(vec!["quantity"], |(_, summary)| summary.columns.clone());
        Self { heading, columns, rows, results: gathered(|summary| &summary.results), notes }
    }
}
