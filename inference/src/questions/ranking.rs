//! The fits of every distribution to one sample, and how much the choice among them matters.

use crate::results::notes;
use crate::{Distribution, Error, Fit, Note, NoteKind};
use serde::Serialize;

/// The data rule a distribution out if another makes them this many times more likely. Data from it do
/// that less than one time in so many (Royall, 1997), so this is a test at about 5%.
const LIKELIHOOD_RATIO: f64 = 20.0;

/// The fits of every distribution. It serializes to the JSON of `weibull fit --distribution all`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Ranking {
    /// The fits, from the greatest log-likelihood down.
    pub fits: Vec<Fit>,
    /// Those that the data do not rule out, which are the first so many.
    pub plausible: Vec<Distribution>,
    /// The distributions that could not be fitted.
    pub refused: Vec<Refused>,
    /// Sentences for the reader.
    pub notes: Vec<String>,
    /// The same, each with its kind.
    pub typed_notes: Vec<Note>,
}

/// A distribution that could not be fitted.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Refused {
    /// Which.
    pub distribution: Distribution,
    /// Why.
    pub reason: String,
}

pub(crate) fn rank(fit: impl Fn(Distribution) -> Result<Fit, Error>) -> Result<Ranking, Error> {
    let (mut fits, mut errors) = (Vec::new(), Vec::new());
    for &distribution in Distribution::ALL {
        match fit(distribution) {
            Ok(fit) => fits.push(fit),
            Err(Error::Cancelled) => return Err(Error::Cancelled),
            Err(error) => errors.push((distribution, error)),
        }
    }
    // With nothing to compare, the first refusal says what the data lack.
    if fits.iter().all(|fit| fit.distribution == Distribution::Exponential) {
        return Err(errors.swap_remove(0).1);
    }
    fits.sort_by(|one, other| other.log_likelihood.total_cmp(&one.log_likelihood));
    let least = fits[0].log_likelihood - libm::log(LIKELIHOOD_RATIO);
    let plausible =
        fits.iter().filter(|fit| fit.log_likelihood > least).map(|fit| fit.distribution);
    let refused = errors.iter().map(|(distribution, error)| Refused {
        distribution: *distribution,
        reason: error.to_string(),
    });
    let refused: Vec<_> = refused.collect();

    let mut notes = vec![NoteKind::Exactness.note(format!(
        "A distribution is ruled out if the best makes the data {LIKELIHOOD_RATIO} times more likely. \
         Each bound assumes its own distribution, and none allows for the choice among them."
    ))];
    // What is said of the data, and every warning, holds whichever distribution is chosen.
    let shared =
        |note: &&Note| note.warning || matches!(note.kind, NoteKind::Exactness | NoteKind::PoorFit);
    notes.extend(fits[0].typed_notes.iter().filter(shared).cloned());
    let left_out = |one: &Refused| format!("The {} is left out: {}.", one.distribution, one.reason);
    notes.extend(refused.iter().map(|one| NoteKind::Omitted.note(left_out(one))));
    Ok(Ranking {
        plausible: plausible.collect(),
        fits,
        refused,
        notes: notes::sentences(&notes),
        typed_notes: notes,
    })
}
