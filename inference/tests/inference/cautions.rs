//! The figures in the warnings of the conditional method, against simulation.

use crate::{Lifetimes, confidence};
use rayon::prelude::*;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Analysis, Method, NoteKind, Quantity, Request, Sample, Side};

const RUNS: u64 = 2500;

fn quantile(p: f64) -> f64 {
    Lifetimes::SCALE * (-(1.0 - p).ln()).sqrt()
}

/// In each design the upper bound on the shape is the worst. Its coverage must be within 3.5
/// standard errors and a point of rounding of the figure that a typical sample is warned with.
#[test]
fn each_warning_gives_the_coverage_that_simulation_finds() {
    let stop = |p: f64| {
        move |time: f64| if time < quantile(p) { Failed(time) } else { Running(quantile(p)) }
    };
    let detect = |time: f64| if time < quantile(0.8) { Below(quantile(0.8)) } else { Failed(time) };
    let gap = quantile(0.9) / 3.0;
    let inspect = |time: f64| match (time / gap).floor() {
        0.0 => Below(gap),
        3.0.. => Running(3.0 * gap),
        passed => Between(passed * gap, (passed + 1.0) * gap),
    };
    let designs: [(usize, &(dyn Fn(f64) -> Observation + Sync)); 6] = [
        (100, &stop(0.03)),
        (100, &stop(0.05)),
        (100, &stop(0.1)),
        (100, &stop(0.2)),
        (30, &detect),
        (10, &inspect),
    ];
    for (n, observe) in designs {
        let sample = |times: Vec<f64>| {
            Sample::new(times.into_iter().map(|time| (observe(time), 1))).unwrap()
        };
        let holds = |seed| {
            let sample = sample(Lifetimes::new(seed).draw(n));
            let analysis = Analysis::new(&sample, Method::Conditional).ok()?;
            Some(analysis.p_values(Quantity::Shape, Lifetimes::SHAPE).unwrap()[1] > 0.05)
        };
        let held: Vec<bool> = (0..RUNS).into_par_iter().filter_map(holds).collect();
        let share = held.iter().filter(|&&held| held).count() as f64 / held.len() as f64;

        let typical = sample((0..n).map(|i| quantile((i as f64 + 0.5) / n as f64)).collect());
        let analysis = Analysis::new(&typical, Method::Conditional).unwrap();
        let notes =
            analysis.report(&Request::new(confidence(0.95, Side::Two))).unwrap().typed_notes;
        let warning = notes.iter().find(|note| note.kind == NoteKind::PoorCoverage).unwrap();
        let stated =
            warning.message.rsplit_once("as little as ").unwrap().1[..2].parse::<f64>().unwrap();
        let allowed = 3.5 * (share * (1.0 - share) / held.len() as f64).sqrt();
        assert!(
            (-allowed..allowed + 0.01).contains(&(share - stated / 100.0)),
            "{share}: {warning:?}"
        );
    }
}
