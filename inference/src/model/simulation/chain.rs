//! Draws of `(u, z)` from the posterior, and from its normal limit.
//!
//! Hamiltonian Monte Carlo samples the posterior, with a chain in each lane, in coordinates that
//! the observed information makes nearly standard normal.

use super::effort::{Passes, Rows, Settings, USUAL};
use super::prior::Prior;
use crate::Error;
use crate::model::{expansion::Expansion, fit::Model};
use std::f64::consts::PI;
use std::sync::atomic::{AtomicBool, Ordering};
use weibull_engine::lanes::{Lanes, WIDTH};
use weibull_engine::{Isa, Kernel, Stream};

/// A quarter turn of a standard normal's orbit, after which a draw has forgotten the one before.
const PATH: f64 = 1.6;

/// Paths that a chain follows before its first draw.
const WARM_UP: usize = 40;

/// While warming up, the leaps are shortened whenever fewer chains than this accept their path.
const LOW_ACCEPTANCE: f64 = 0.7;
const MOST_LEAPS: usize = 100;

/// Standard normal numbers, by the method of Box and Muller.
#[inline(always)]
fn normal(stream: &mut Stream) -> Lanes {
    let angle = (stream.uniform() - 0.5) * PI;
    let (square, mut sine) = (angle * angle, Lanes::from(1.0));
    for order in [16.0, 14.0, 12.0, 10.0, 8.0, 6.0, 4.0, 2.0] {
        sine = (square * (-1.0 / (order * (order + 1.0)))).mul_add(sine, 1.0);
    }
    (stream.uniform().ln() * -2.0).sqrt() * sine * angle
}

/// The map from standard coordinates to `(u, z)`. The last coordinate is linear in `ln z`.
struct Coordinates<'a> {
    model: &'a Model,
    prior: &'a Prior,
    errors: Vec<f64>,
    /// The `z` at the origin.
    centre: f64,
}

impl<'a> Coordinates<'a> {
    fn new(model: &'a Model, prior: &'a Prior) -> Self {
        let mut errors: Vec<f64> = model.factors.diagonal.iter().map(|x| x.sqrt()).collect();
        let (last, centre) =
            (errors.len() - 1, 1.0 + prior.power / model.counts().located() as f64);
        errors[last] = (errors[last] / centre.sqrt()).min(1.5);
        Self { model, prior, errors, centre }
    }

    #[inline(always)]
    fn place(&self, standard: &[Lanes], point: &mut [Lanes]) {
        let last = point.len() - 1;
        for i in 0..=last {
            point[i] = standard[i] * self.errors[i];
        }
        let z = point[last].min(100.0).exp() * self.centre;
        point[last] = z - 1.0;
        self.model.factors.backward(point);
        point[last] = z;
    }

    /// Fills in the rest of `state` from its standard coordinates.
    #[inline(always)]
    fn evaluate(&self, state: &mut State, expansion: &mut Expansion<Lanes>) {
        let last = state.point.len() - 1;
        self.place(&state.standard, &mut state.point);
        expansion.fill::<f64, false>(&self.model.terms, &state.point);
        for (i, &tilt) in self.prior.tilt.iter().enumerate() {
            state.force[i] = expansion.gradient[i] + tilt;
            expansion.value += state.point[i] * tilt;
        }
        self.model.factors.forward(&mut state.force);
        for (force, &error) in state.force.iter_mut().zip(&self.errors) {
            *force = *force * error;
        }
        let (z, power) = (state.point[last], self.prior.power);
        state.force[last] = state.force[last].mul_add(z, power * self.errors[last]);
        state.ln_density = z.ln().mul_add(power, expansion.value);
    }
}

/// Where sixteen chains are.
#[derive(Clone)]
struct State {
    standard: Vec<Lanes>,
    point: Vec<Lanes>,
    force: Vec<Lanes>,
    ln_density: Lanes,
}

struct Chains<'a> {
    coordinates: &'a Coordinates<'a>,
    here: State,
    there: State,
    momentum: Vec<Lanes>,
    expansion: Expansion<Lanes>,
    leaps: usize,
}

/// The leaps in a path at first. Their error adds up over the parameters.
fn first_leaps(parameters: usize) -> usize {
    (3.5 * (parameters as f64).sqrt().sqrt()).ceil() as usize
}

impl<'a> Chains<'a> {
    fn new(coordinates: &'a Coordinates) -> Self {
        let size = coordinates.errors.len();
        let zeros = || vec![Lanes::ZERO; size];
        let mut expansion = Expansion::new(size, size);
        let ln_density = Lanes::ZERO;
        let mut here = State { standard: zeros(), point: zeros(), force: zeros(), ln_density };
        coordinates.evaluate(&mut here, &mut expansion);
        let (there, leaps) = (here.clone(), first_leaps(size));
        Self { coordinates, here, there, momentum: zeros(), expansion, leaps }
    }

    /// Draws a block. Gives whether every chain kept moving.
    fn run(&mut self, passes: Passes, stream: &mut Stream, part: &mut Rows) -> bool {
        let isa = Isa::best();
        for _ in 0..WARM_UP {
            if isa.run(Path(self, stream)).sum() < LOW_ACCEPTANCE * WIDTH as f64 {
                self.leaps = (self.leaps + self.leaps / 3).min(MOST_LEAPS);
            }
        }
        let (mut moves, mut paths) = (Lanes::ZERO, 0.0);
        for live in passes {
            (moves, paths) = (moves + isa.run(Path(self, stream)), paths + 1.0);
            part.push(&self.here.point, live);
        }
        moves.0.iter().all(|&moves| moves + 5.0 > 0.1 * paths)
    }
}

/// Follows one path in each lane, and gives 1 in those that accept its end.
struct Path<'a, 'b>(&'a mut Chains<'b>, &'a mut Stream);

impl Kernel for Path<'_, '_> {
    type Output = Lanes;

    #[inline(always)]
    fn run(self) -> Lanes {
        let Self(Chains { coordinates, here, there, momentum, expansion, leaps }, stream) = self;
        // Leaps of varied length let a chain leave a steep place.
        let leap = stream.uniform().mul_add(1.2, 0.4) * (PATH / *leaps as f64);
        let half = leap * 0.5;
        let mut threshold = stream.uniform().ln() + here.ln_density;
        for (i, momentum) in momentum.iter_mut().enumerate() {
            *momentum = normal(stream);
            threshold = (*momentum * -0.5).mul_add(*momentum, threshold);
            (there.standard[i], there.force[i]) = (here.standard[i], here.force[i]);
        }
        for _ in 0..*leaps {
            for (i, momentum) in momentum.iter_mut().enumerate() {
                *momentum = there.force[i].mul_add(half, *momentum);
                there.standard[i] = momentum.mul_add(leap, there.standard[i]);
            }
            coordinates.evaluate(there, expansion);
            for (momentum, force) in momentum.iter_mut().zip(&there.force) {
                *momentum = force.mul_add(half, *momentum);
            }
        }
        let mut reached = there.ln_density;
        for &momentum in momentum.iter() {
            reached = (momentum * -0.5).mul_add(momentum, reached);
        }
        for i in 0..momentum.len() {
            here.standard[i] = threshold.if_below(reached, there.standard[i], here.standard[i]);
            here.point[i] = threshold.if_below(reached, there.point[i], here.point[i]);
            here.force[i] = threshold.if_below(reached, there.force[i], here.force[i]);
        }
        here.ln_density = threshold.if_below(reached, there.ln_density, here.ln_density);
        threshold.if_below(reached, 1.0.into(), Lanes::ZERO)
    }
}

/// Nominal nanoseconds for a draw from the posterior.
pub(super) fn cost(model: &Model) -> f64 {
    let terms = model.terms.iter().map(|cell| cell.points.len() + 5 * cell.intervals.len());
    let (terms, size) = (terms.sum::<usize>() as f64, model.parameters());
    first_leaps(size) as f64 * model.size().cost(terms, false)
}

/// Draws from the posterior. Those that are sixteen apart in a block come from one chain.
pub(super) fn posterior(model: &Model, prior: &Prior, settings: &Settings) -> Result<Rows, Error> {
    let count = settings.effort.count(USUAL, cost(model), model.parameters())?;
    let (coordinates, stuck) = (Coordinates::new(model, prior), AtomicBool::new(false));
    let draws =
        settings.run(count, (*b"chained.", "sampling the posterior"), |passes, stream, part| {
            stuck.fetch_or(!Chains::new(&coordinates).run(passes, stream, part), Ordering::Relaxed);
        })?;
    if stuck.into_inner() || draws.failed > 0 {
        return Err(Error::NotConverged("the sampling of the posterior"));
    }
    Ok(draws)
}

/// Draws from the normal distribution that the posterior and the pivots approach in large samples.
pub(super) fn normal_limit(
    model: &Model,
    prior: &Prior,
    settings: &Settings,
) -> Result<Rows, Error> {
    let (coordinates, size) = (Coordinates::new(model, prior), model.parameters());
    let count =
        settings.effort.count(USUAL, (size * (size + 51 - model.basis.levels)) as f64, size)?;
    settings.run(count, (*b"normal..", "sampling the normal limit"), |passes, stream, part| {
        let (mut standard, mut point) = (vec![Lanes::ZERO; size], vec![Lanes::ZERO; size]);
        for live in passes {
            standard.fill_with(|| normal(stream));
            coordinates.place(&standard, &mut point);
            part.push(&point, live);
        }
    })
}
