//! The distribution of a pivot that rises with each of two independent normal scores.
//!
//! The pivot is at most `t` on one side of a contour in the plane of the scores. Turn the plane so
//! that `d` points across that contour and `s` along it. They are independent normal scores too, so
//! the level of `t` is the mean of `Φ(d(s))` on the contour. That is nearly constant, and a few rays
//! of fixed `s` give it. Where they cross the contour, and `t` itself, are solved for together.
//!
//! This takes some thirty quantiles, which the tables give cheaply. A simulation gives only levels,
//! so the fallback uses the integrals of [`compound`](crate::compound).

use super::rays::{FIRST_STEPS, MOST_STEPS, Ray, Search, Sums, TOLERANCE, along};
use crate::pivot::{Ask, Estimate};
use crate::solve::Axis;
use weibull_numerics::{normal, sqrt};

/// The first rule stands if the fourth differences of `d` come to less than this share of the tail.
const SMOOTH: f64 = 0.02;

/// A finer rule stands if it moves the tail by less than this share. Its own error is far less.
const STEADY: f64 = 1e-4;

/// A grid whose own error is past this share of the tail has kinks at its nodes, which the fourth
/// differences of a few rays can miss. It gets the finest rule.
const COARSE: f64 = 0.003;

/// A bound on the relative tail error of a rule that stands. In 12,000 plans the largest was 3.4e-5.
const RULE_ERROR: f64 = 5e-5;

/// The step in a score by which the pivot's gradient is measured.
const PROBE: f64 = 0.5;

/// Each score gets this much more of the direction across, so that every ray meets the contour.
const LEAST_SHARE: f64 = 0.25;

/// Most searches take three or four rounds. After the first of these, a ray is searched with a
/// bracket, and after the second the grid is not fit to answer.
const SECANT_ROUNDS: usize = 5;
const MOST_ROUNDS: usize = 40;

/// A pivot, as its place on an axis along which it is nearly linear in the scores.
pub(super) struct Contour<P> {
    pub(super) axis: Axis,
    /// The pivot at a first and a second score.
    pub(super) pivot: P,
}

impl<P: Fn(f64, f64) -> Estimate> Contour<P> {
    /// There is no answer if the search does not settle, as it may not in a grid that is not smooth.
    pub(super) fn answer(&self, ask: Ask) -> Option<Estimate> {
        let mut search = self.start(ask);
        let mut rays = [Ray::new(search.distance, 1.0 / search.slope); MOST_STEPS + 1];
        let mut sums = self.settle(ask, &mut search, &mut rays)?;
        let (mut is_rough, mut moved) =
            (search.roughness(&rays) > SMOOTH * sums.smaller(), 0.0_f64);
        let is_coarse = sums.error > COARSE * sums.smaller();
        while (is_rough || is_coarse) && search.stride > 1 {
            let (target, tail) = (search.target, sums.tail);
            search.refine(&mut rays);
            sums = self.settle(ask, &mut search, &mut rays)?;
            moved = match ask {
                Ask::Quantile(_) => (search.target - target).abs() * sums.density,
                Ask::Level(_) => (sums.tail - tail).abs(),
            };
            is_rough = moved > STEADY * sums.smaller();
        }
        // On a coarse grid the sum depends a little on the rays' direction, and the inverse takes
        // its own. A factor is put where the inverse gives its level.
        if is_coarse && let Ask::Quantile(level) = ask {
            let value = self.axis.estimate(Estimate { value: search.target, error: 0.0 }).value;
            let miss = level - self.answer(Ask::Level(value))?.value;
            search.target += miss / sums.density;
            moved = miss.abs().max(moved);
        }
        let error = sums.error + (RULE_ERROR * sums.smaller()).max(moved);
        Some(match ask {
            Ask::Quantile(_) => {
                self.axis.estimate(Estimate { value: search.target, error: error / sums.density })
            }
            Ask::Level(_) if sums.upper => Estimate { value: 1.0 - sums.tail, error },
            Ask::Level(_) => Estimate { value: sums.tail, error },
        })
    }

    #[inline]
    fn height(&self, first: f64, second: f64) -> Estimate {
        self.axis.place((self.pivot)(first, second))
    }

    /// The pivot as a plane, near the contour's closest point to the origin.
    fn start(&self, ask: Ask) -> Search {
        let given = match ask {
            Ask::Quantile(level) => normal::quantile(level),
            Ask::Level(value) => self.axis.place(Estimate { value, error: 0.0 }).value,
        };
        let mut start = Search {
            across: [0.0; 2],
            distance: 0.0,
            slope: 0.0,
            target: 0.0,
            stride: MOST_STEPS / FIRST_STEPS,
        };
        for _ in 0..2 {
            // Stepping inwards keeps to the levels that a grid holds.
            let [first, second] = start.across.map(|share| share * start.distance);
            let (here, step) = (self.height(first, second).value, -PROBE.copysign(start.distance));
            let gradient = [self.height(first + step, second), self.height(first, second + step)]
                .map(|there| ((there.value - here) / step).max(1e-12));
            let [a, b] = gradient.map(|part| part + LEAST_SHARE * (gradient[0] + gradient[1]));
            let across = [a, b].map(|part| part / sqrt(a * a + b * b));
            let slope = across[0] * gradient[0] + across[1] * gradient[1];
            let origin = here - gradient[0] * first - gradient[1] * second;
            let (distance, target) = match ask {
                Ask::Quantile(_) => (given, origin + slope * given),
                Ask::Level(_) => (((given - origin) / slope).clamp(-3.0, 3.0), given),
            };
            start = Search { across, distance, slope, target, ..start };
        }
        start
    }

    /// Moves the rays' points onto the contour and, for a quantile, the contour to its level.
    fn settle(&self, ask: Ask, search: &mut Search, rays: &mut [Ray]) -> Option<Sums> {
        let [a, b] = search.across;
        for round in 0..MOST_ROUNDS {
            for (i, ray) in rays.iter_mut().enumerate().step_by(search.stride) {
                let s = along(i);
                let height = |d: f64| self.height(a * d + b * s, b * d - a * s);
                match ray.next {
                    Some(d) if round < SECANT_ROUNDS => ray.record(d, height(d)),
                    Some(_) => ray.bracket(search.target, height),
                    None => {}
                }
            }
            let (mut sums, mut miss) = (search.sums(rays), 0.0);
            // Newton's method, whose next step would be less than the square of its last.
            for _ in (0..MOST_ROUNDS).take_while(|_| matches!(ask, Ask::Quantile(_))) {
                let score = sums.score();
                miss = search.distance - score;
                search.target += miss.clamp(-1.0, 1.0) * normal::density(score) / sums.density;
                if miss * miss < TOLERANCE {
                    break;
                }
                sums = search.sums(rays);
            }
            let (score, mut settled) = (sums.score(), miss * miss < TOLERANCE);
            for (i, ray) in rays.iter_mut().enumerate().step_by(search.stride) {
                ray.aim(search.target, along(i), score);
                settled &= ray.next.is_none();
            }
            if settled {
                return Some(sums);
            }
        }
        None
    }
}
