//! The distribution of the largest value seen, `x`, given its distance `c = a s` from the mean.
//!
//! Its density is proportional to `exp(-r (x - c)² / 2) Q(x)^(n-r)`. It is tabulated once for a
//! design, because an integral needs it thousands of times.

use crate::conditional::tabulated::Tabulated;
use weibull_numerics::quadrature::GAUSS;
use weibull_numerics::standard::{Normal, Standard};
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, root};

/// Nodes of `c`, and of `x` at each.
const ROWS: usize = 24;
const COLUMNS: usize = 129;

/// A row ends where the density has fallen by `e` to this power.
const DEPTH: f64 = 32.0;

pub(in crate::conditional) struct LastValue {
    /// The first node of `c`, and the nodes in a unit of it.
    first: f64,
    per_distance: f64,
    spans: [Span; ROWS],
    /// The normal score of each row's distribution function, in even steps across its span.
    scores: Vec<[f64; COLUMNS]>,
    normal: Tabulated,
    /// The columns across the narrowest peak of the density.
    pub(in crate::conditional) spread: f64,
}

/// Where the distribution lies at one `c`.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    /// The `x` of the first column, and the step to the next.
    pub(super) start: f64,
    pub(super) step: f64,
    /// The logarithm of the integral of the density.
    pub(super) ln_total: f64,
}

/// The density of `x` at one `c`.
pub(super) struct Density {
    pub(super) n: f64,
    pub(super) r: f64,
    pub(super) distance: f64,
}

impl Density {
    /// Its logarithm and two derivatives.
    pub(super) fn ln(&self, x: f64) -> [f64; 3] {
        let (survivors, mean) = (self.n - self.r, x - self.distance);
        let [value, first, second] = Normal.ln_survival(x).map(|term| survivors * term);
        [value - 0.5 * self.r * mean * mean, first - self.r * mean, second - self.r]
    }

    pub(super) fn mode(&self) -> f64 {
        let guess = Normal.quantile(self.r / (self.n + 1.0)).min(self.distance);
        root::increasing(|x| -self.ln(x)[1] / self.r, guess, 0.1, 1e-9)
    }

    /// Its span, the scores across that, and the width of its peak.
    fn row(&self) -> (Span, [f64; COLUMNS], f64) {
        let mode = self.mode();
        let [peak, _, second] = self.ln(mode);
        let width = 1.0 / (-second).sqrt();
        let [start, end] = [-width, width].map(|unit| {
            let fall = |widths: f64| (peak - self.ln(mode + unit * widths.max(0.0))[0]).max(1e-9);
            mode + unit * root::increasing(|t| libm::log(fall(t) / DEPTH), 8.0, 4.0, 1e-8)
        });
        let step = (end - start) / (COLUMNS - 1) as f64;
        let height = |column: f64| libm::exp(self.ln(start + step * column)[0] - peak);
        let mass = |i: usize| GAUSS.iter().map(|(at, weight)| weight * height(i as f64 + at)).sum();
        let masses: [f64; COLUMNS - 1] = std::array::from_fn(mass);
        // Past each end the density falls about exponentially.
        let outside = |x: f64| libm::exp(-DEPTH) / (step * self.ln(x)[1].abs());
        let (mut below, mut above) = ([outside(start); COLUMNS], [outside(end); COLUMNS]);
        for i in 1..COLUMNS {
            below[i] = below[i - 1] + masses[i - 1];
            above[COLUMNS - 1 - i] = above[COLUMNS - i] + masses[COLUMNS - 1 - i];
        }
        let total = below[0] + above[0];
        let score = |i: usize| Tails { below: below[i] / total, above: above[i] / total }.score();
        let span = Span { start, step, ln_total: peak + libm::log(total * step) };
        (span, std::array::from_fn(score), width)
    }
}

impl LastValue {
    /// The place of the last column. The first is at 0.
    pub(in crate::conditional) const LAST_COLUMN: f64 = (COLUMNS - 1) as f64;

    /// For the distances from `least` to `most`.
    pub(super) fn new(n: f64, r: f64, [least, most]: [f64; 2]) -> Self {
        let step = (most - least) / (ROWS - 1) as f64;
        let (mut spans, mut scores) = ([Span::default(); ROWS], Vec::with_capacity(ROWS));
        let mut spread = f64::INFINITY;
        for (i, span) in spans.iter_mut().enumerate() {
            let (found, row, width) = Density { n, r, distance: least + step * i as f64 }.row();
            *span = found;
            scores.push(row);
            spread = spread.min(width / found.step);
        }
        let normal = Tabulated::normal();
        Self { first: least, per_distance: 1.0 / step, spans, scores, normal, spread }
    }

    /// Where a distance stands among the rows, and the span there.
    pub(super) fn at(&self, distance: f64) -> (f64, Span) {
        let row = (distance - self.first) * self.per_distance;
        let stencil = Stencil::<8>::uniform(row, ROWS);
        let span = Span {
            start: stencil.apply(|i| self.spans[i].start),
            step: stencil.apply(|i| self.spans[i].step),
            ln_total: stencil.apply(|i| self.spans[i].ln_total),
        };
        (row, span)
    }

    /// The tails at a place among the rows and one among the columns.
    #[inline]
    pub(in crate::conditional) fn tails(&self, row: f64, column: f64) -> Tails {
        let across = Stencil::<4>::uniform(column.clamp(0.0, Self::LAST_COLUMN), COLUMNS);
        let down = Stencil::<4>::uniform(row, ROWS);
        let mut scores = [0.0; 4];
        for (row, weight) in self.scores[down.start..][..4].iter().zip(down.weights) {
            for (score, value) in scores.iter_mut().zip(&row[across.start..][..4]) {
                *score += weight * value;
            }
        }
        self.normal.tails(across.apply(|i| scores[i - across.start]))
    }
}
