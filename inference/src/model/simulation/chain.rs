//! Draws of `(u, z)` from the posterior, and from its normal limit.
//!
//! Hamiltonian Monte Carlo samples the posterior, with a chain in each lane, in coordinates that
//! the observed information makes nearly standard normal.

use super::effort::{Passes, Rows, Settings, USUAL};
use super::prior::{self, Prior};
use crate::Error;
use crate::model::{expansion::Expansion, fit::Model, likelihood::Terms};
use std::borrow::Cow;
use std::f64::consts::PI;
use std::sync::atomic::{AtomicBool, Ordering};
use weibull_engine::lanes::{Lanes, WIDTH};
use weibull_engine::{Isa, Kernel, Stream};

/// A quarter turn of a standard normal's orbit, after which a draw has forgotten the one before.
const PATH: f64 = 1.6;

/// Paths that a chain follows before its first draw.
const WARM_UP: usize = 40;

/// While warming up, the leapfrog steps are shortened whenever fewer chains than this accept their path.
const LOW_ACCEPTANCE: f64 = 0.7;
const MOST_STEPS: usize = 100;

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
    terms: Cow<'a, [Terms<f64>]>,
    errors: Vec<f64>,
    /// The `z` at the origin.
    centre: f64,
    /// Under late entry, [`Model::intercept`]. The likelihood's ridge then curves, and `u` follows it.
    intercept: Vec<f64>,
}

impl<'a> Coordinates<'a> {
    fn new(model: &'a Model, prior: &'a Prior) -> Self {
        let mut errors: Vec<f64> = model.factors.diagonal.iter().map(|x| x.sqrt()).collect();
        let last = errors.len() - 1;
        // The mode in `ln z` moves by the prior's power, and by its flatness where the error is large.
        let by_power =
            1.0 + (1.0 - prior.flatness) * prior.power / model.informative_failures() as f64;
        let by_flatness = 0.5 + (0.25 + prior.flatness * errors[last] * errors[last]).sqrt();
        let centre = if model.has_shape() { by_power * by_flatness } else { 1.0 };
        errors[last] = (errors[last] / (centre * (2.0 * by_flatness - 1.0)).sqrt()).min(1.5);
        let intercept = if prior.truncation > 0.0 { model.intercept() } else { Vec::new() };
        Self { model, prior, terms: prior::terms(model), errors, centre, intercept }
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
        if !self.intercept.is_empty() {
            // What keeps the hazard that was watched constant, less the linear part that is in `factors`.
            let shift = (z - 1.0) * self.prior.truncation - self.prior.ln_watched(z)[0];
            for (u, &entry) in point.iter_mut().zip(&self.intercept) {
                *u = shift.mul_add(entry, *u);
            }
        }
    }

    /// Fills in the rest of `state` from its standard coordinates.
    #[inline(always)]
    fn evaluate(&self, state: &mut State, expansion: &mut Expansion<Lanes>) {
        let State { standard, point, gradient, ln_density } = state;
        self.place(standard, point);
        let (last, z) = (point.len() - 1, point[point.len() - 1]);
        expansion.fill::<f64, false>(&self.terms, point);
        for (i, &tilt) in self.prior.tilt.iter().enumerate() {
            gradient[i] = expansion.gradient[i] + tilt;
            expansion.value += point[i] * tilt;
        }
        if !self.intercept.is_empty() {
            let shift_by_z = -self.prior.ln_watched(z)[1] / z + self.prior.truncation;
            for (i, &entry) in self.intercept.iter().enumerate() {
                gradient[last] = (gradient[i] * entry).mul_add(shift_by_z, gradient[last]);
            }
        }
        self.model.factors.forward(gradient);
        for (entry, &error) in gradient.iter_mut().zip(&self.errors) {
            *entry = *entry * error;
        }
        let [ln_prior, prior_by_ln_z] = self.prior.of_shape(z);
        gradient[last] = gradient[last].mul_add(z, prior_by_ln_z * self.errors[last]);
        *ln_density = expansion.value + ln_prior;
    }
}

/// Where sixteen chains are.
#[derive(Clone)]
struct State {
    standard: Vec<Lanes>,
    point: Vec<Lanes>,
    /// That of `ln_density`, in the standard coordinates.
    gradient: Vec<Lanes>,
    ln_density: Lanes,
}

struct Chains<'a> {
    coordinates: &'a Coordinates<'a>,
    current: State,
    proposed: State,
    momentum: Vec<Lanes>,
    expansion: Expansion<Lanes>,
    steps: usize,
}

/// The leapfrog steps in a path at first. Their error adds up over the parameters.
fn first_steps(parameters: usize) -> usize {
    (3.5 * (parameters as f64).sqrt().sqrt()).ceil() as usize
}

impl<'a> Chains<'a> {
    fn new(coordinates: &'a Coordinates) -> Self {
        let size = coordinates.errors.len();
        let zeros = || vec![Lanes::ZERO; size];
        let mut expansion = Expansion::new(size, size);
        let ln_density = Lanes::ZERO;
        let mut current =
            State { standard: zeros(), point: zeros(), gradient: zeros(), ln_density };
        coordinates.evaluate(&mut current, &mut expansion);
        let (proposed, steps) = (current.clone(), first_steps(size));
        Self { coordinates, current, proposed, momentum: zeros(), expansion, steps }
    }

    /// Draws a block. Gives whether every chain kept moving.
    fn run(&mut self, passes: Passes, stream: &mut Stream, part: &mut Rows) -> bool {
        let isa = Isa::best();
        for _ in 0..WARM_UP {
            if isa.run(Path(self, stream)).sum() < LOW_ACCEPTANCE * WIDTH as f64 {
                self.steps = (self.steps + self.steps / 3).min(MOST_STEPS);
            }
        }
        let (mut moves, mut paths) = (Lanes::ZERO, 0.0);
        for live in passes {
            (moves, paths) = (moves + isa.run(Path(self, stream)), paths + 1.0);
            part.push(&self.current.point, live);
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
        let Self(Chains { coordinates, current, proposed, momentum, expansion, steps }, stream) =
            self;
        // Steps of varied length let a chain leave a steep place.
        let step = stream.uniform().mul_add(1.2, 0.4) * (PATH / *steps as f64);
        let half = step * 0.5;
        let mut threshold = stream.uniform().ln() + current.ln_density;
        for (i, momentum) in momentum.iter_mut().enumerate() {
            *momentum = normal(stream);
            threshold = (*momentum * -0.5).mul_add(*momentum, threshold);
            (proposed.standard[i], proposed.gradient[i]) =
                (current.standard[i], current.gradient[i]);
        }
        for _ in 0..*steps {
            for (i, momentum) in momentum.iter_mut().enumerate() {
                *momentum = proposed.gradient[i].mul_add(half, *momentum);
                proposed.standard[i] = momentum.mul_add(step, proposed.standard[i]);
            }
            coordinates.evaluate(proposed, expansion);
            for (momentum, gradient) in momentum.iter_mut().zip(&proposed.gradient) {
                *momentum = gradient.mul_add(half, *momentum);
            }
        }
        let mut reached = proposed.ln_density;
        for &momentum in momentum.iter() {
            reached = (momentum * -0.5).mul_add(momentum, reached);
        }
        for i in 0..momentum.len() {
            current.standard[i] =
                threshold.if_below(reached, proposed.standard[i], current.standard[i]);
            current.point[i] = threshold.if_below(reached, proposed.point[i], current.point[i]);
            current.gradient[i] =
                threshold.if_below(reached, proposed.gradient[i], current.gradient[i]);
        }
        current.ln_density = threshold.if_below(reached, proposed.ln_density, current.ln_density);
        threshold.if_below(reached, 1.0.into(), Lanes::ZERO)
    }
}

/// Nominal nanoseconds for a draw from the posterior.
pub(super) fn cost(model: &Model) -> f64 {
    let terms = model.terms.iter().map(|cell| cell.points.len() + 5 * cell.intervals.len());
    let (terms, size) = (terms.sum::<usize>() as f64, model.parameters());
    first_steps(size) as f64 * model.size().cost(terms, false)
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
