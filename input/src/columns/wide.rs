//! Tables that have a column for each sample.

use super::profile::{Content, Profile};

use crate::words::names::Hint;

/// The columns that could each be a sample, if the table has nothing else but names of rows.
pub fn samples(profiles: &[Profile]) -> Vec<usize> {
    let is_label = |profile: &&Profile| {
        profile.distinct.is_empty()
            || profile.is_index()
            || matches!(profile.hint(), Hint::Id | Hint::Note)
            || (profile.content == Content::Text && profile.distinct.len() == profile.cells.len())
    };
    let rest: Vec<&Profile> = profiles.iter().filter(|profile| !is_label(profile)).collect();
    let is_like_first = |profile: &&Profile| {
        let shares_a_word = profile.name.words.iter().any(|word| rest[0].name.words.contains(word));
        let is_unnamed = |profile: &Profile| {
            matches!(profile.hint(), Hint::Other | Hint::PerhapsStatus | Hint::Group)
        };
        profile.is_measured()
            && !profile.is_flag()
            && (shares_a_word || (is_unnamed(profile) && is_unnamed(rest[0])))
    };
    match rest.len() > 1 && rest.iter().all(is_like_first) {
        true => rest.iter().map(|profile| profile.at()).collect(),
        false => Vec::new(),
    }
}
