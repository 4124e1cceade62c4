//! How a comparison or a regression finds its bounds, and what the reader is told of that.

use crate::model::fit::{Cell, Model};
use crate::model::guard;
use crate::model::simulation::draws::Draws;
use crate::{Censoring, Distribution, Error, Method, Note, NoteKind, Refusal, Route, Settings};
use weibull_engine::MOST_FAILURES;

/// The normal limit needs every location to rest on at least this many failures' worth.
const MANY_FAILURES: f64 = 500.0;

/// Simulates for the method that was asked for or, as for one sample, the default for the censoring.
pub(super) fn simulate(model: Model, settings: &Settings) -> Result<Draws, Error> {
    let (censoring, counts) = (model.censoring(), model.counts());
    let method = match settings.method {
        None => Method::default_under(model.distribution, censoring, counts),
        Some(method) => check_method(method, censoring).map(|()| method)?,
    };
    let has_pivots = censoring.has_pivots();
    let is_few = counts.located() <= MOST_FAILURES;
    let is_large = |cell: &Cell| model.leverage(&cell.row) * MANY_FAILURES < 1.0;
    let mut failing = model.cells.iter().filter(|cell| cell.counts.failed() > 0);
    let route = if !(is_few && Draws::is_affordable(&model)) && failing.all(is_large) {
        Route::Normal
    } else if has_pivots && is_few {
        Route::Pivotal
    } else if has_pivots || method == Method::Conditional {
        Route::Conditional
    } else {
        Route::Guarded
    };
    Draws::new(model, route, settings.clone())
}

/// Refuses the methods that only one sample has.
pub(super) fn check_method(method: Method, censoring: Censoring) -> Result<(), Error> {
    match method {
        Method::Guarded | Method::Conditional => Ok(()),
        Method::Pivotal if censoring.has_pivots() => Ok(()),
        _ => Err(Refusal::Method.because(format!(
            "the {method} method does not apply to groups or covariates with {censoring}; the guarded method does"
        ))),
    }
}

/// Whether the bounds are exact and why, and what the data leave in doubt about that. `cell` is what
/// the reader calls one.
pub(super) fn notes(draws: &Draws, cell: &str) -> Vec<Note> {
    let mut notes = vec![NoteKind::Exactness.note(exactness(draws, cell))];
    if draws.route == Route::Guarded {
        notes.extend(logged_late(&draws.model, cell));
    }
    notes
}

fn exactness(draws: &Draws, cell: &str) -> String {
    let posterior = |reason: &str| {
        format!(
            "Approximate: {reason}. The limits come from the posterior under a prior that brings them close to their level."
        )
    };
    match (draws.route, draws.model.censoring()) {
        (Route::Pivotal, Censoring::Complete) => "Exact, because the data are complete.".into(),
        (Route::Pivotal, Censoring::TypeIi) => format!("Exact, if the test of each {cell} was planned to stop at the failure where it did (type II censoring)."),
        (Route::Pivotal, _) => format!("Exact, if the number of units withdrawn at each failure in each {cell} was planned in advance."),
        (Route::Guarded, _) => format!("Approximate: no exact pivot exists for such data, so the bounds are guarded. They are made to miss little more often than their level says, and may be wider than they need be.{} That rests on simulation, not on a theorem.", worst_rate(&draws.model)),
        (Route::Normal, _) => "Approximate: the data are too large to simulate, so the limits come from the normal distribution that the estimates approach.".into(),
        (Route::Likelihood, _) => "Approximate: profile-likelihood bounds reach their level only as the failures grow many.".into(),
        (_, censoring) if censoring.has_pivots() => posterior("the failures are too many to simulate"),
        (_, Censoring::TypeI | Censoring::Multiple) => posterior(&format!("some units were not censored at a failure in their own {cell}, so no exact pivot exists")),
        (_, Censoring::LateEntry) => posterior("units entered late, so no exact pivot exists"),
        _ => posterior("some values are known only by their limits, so no exact pivot exists"),
    }
}

/// What the manual's studies of guarded bounds found, as a sentence with a space before it.
fn worst_rate(model: &Model) -> &'static str {
    let is_unusual = model.counts().late_entries > 0 || model.counts().located() == 0;
    match model.cells.len() {
        1 => "",
        _ if is_unusual && model.distribution != Distribution::Weibull => {
            " For this distribution with late entry or single inspections there was only a small study, in which a one-sided 95% bound missed up to 9.3% of the time."
        }
        _ => " In the worst design simulated, a one-sided 95% bound missed 7.1% of the time.",
    }
}

/// A warning if the survivors of some cells were logged so soon that they are not guarded as timed.
fn logged_late(model: &Model, cell: &str) -> Option<Note> {
    let cells = model.cells.iter().zip(&model.terms);
    let soon = cells.filter(|(cell, terms)| guard::clock_weight(cell, terms) < 1.0).count();
    let which = if soon == 1 { format!("one {cell}") } else { format!("{soon} {cell}s") };
    (soon > 0).then(|| NoteKind::Stop.note(format!(
        "in {which} the survivors were logged so soon after the last failure that the test probably stopped at \
         that failure (type II censoring), and the bounds allow for that. Say whether the tests were stopped at a failure or at a time."
    )))
}
