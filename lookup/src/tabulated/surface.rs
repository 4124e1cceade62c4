//! Interpolation over p and level in a tolerance grid, forwards and backwards.

use super::site::Site;
use crate::coordinates::Direction;
use crate::format::low_rank::ORDER;
use crate::format::{Grid, Patch};
use crate::pivot::Estimate;
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{root, sqrt};

/// At `d` normal scores past the last level, a continued score is right to this times `d² + d³`.
const CONTINUATION_ERROR: f64 = 0.03;

/// Normal scores past the last level at which a tail counts as empty.
const FARTHEST: f64 = 6.0;

/// One design's tolerance pivot, as a function of p and level.
pub(crate) struct Surface<'a> {
    grid: &'a Grid,
    site: &'a Site,
}

impl<'a> Surface<'a> {
    /// `site` must have been found in `grids`.
    #[inline]
    pub(crate) fn new(grids: &'a [Grid], site: &'a Site) -> Self {
        Self { grid: &grids[site.grid], site }
    }

    #[inline]
    pub(super) fn covers(&self, level: f64) -> bool {
        self.grid.header().levels.covers(level)
    }

    pub(super) fn smallest_tail(&self) -> f64 {
        self.grid.header().levels.tail
    }

    pub(super) fn failures(&self) -> u64 {
        self.site.r
    }

    pub(super) fn centre(&self) -> f64 {
        self.site.frame.centre
    }

    pub(super) fn shape_at(&self, score: f64) -> Estimate {
        let pivot =
            self.pivot(self.site.frame.toward_shape(), score, |line, start| line.window(start));
        // Continued far past the last level, the pivot could cross zero.
        Estimate { value: pivot.value.max(1e-9), ..pivot }
    }

    pub(super) fn shape_score(&self, value: f64) -> Estimate {
        self.score(self.site.frame.toward_shape(), value)
    }

    #[inline(always)]
    pub(super) fn tolerance_at(&self, w: f64, score: f64) -> Estimate {
        self.tolerance_from(w, score, |line, start| line.window(start))
    }

    /// [`Self::tolerance_at`] as a function of `w`, for a search. It keeps the nodes that it last read.
    #[inline]
    pub(super) fn tolerance_along(&self, score: f64) -> impl FnMut(f64) -> Estimate {
        let (mut kept, mut patch) = (usize::MAX, Patch::BLANK);
        move |w| {
            self.tolerance_from(w, score, |line, start| {
                let cell = line.angle as i32 as usize;
                if kept != cell {
                    self.site.read(self.grid, cell, start, &mut patch);
                    kept = cell;
                }
                patch.window(line.angle)
            })
        }
    }

    #[inline(always)]
    fn tolerance_from(
        &self,
        w: f64,
        score: f64,
        window: impl FnOnce(&Line<'_>, usize) -> [f64; ORDER],
    ) -> Estimate {
        let (direction, length) = self.site.frame.toward(w);
        let pivot = self.pivot(direction, score, window);
        Estimate { value: pivot.value * length - self.centre(), error: pivot.error * length }
    }

    /// Roughly the `w` at which `k` is `-x`, and the change in `w` for a unit of `k`. It takes the
    /// stored value to be the score, with the bias and skew that the shape's estimate gives it.
    pub(super) fn rough_root(&self, x: f64, score: f64) -> (f64, f64) {
        let (direction, length) = self.site.frame.toward(x);
        let (r, sine) = (self.site.r as f64, (x - self.centre()) / length);
        let skew = (4.0 / 3.0 + 0.25 * score * score) / sqrt(r - 1.0);
        let miss = direction.pivot_for_lookup(score + score / r - sine * skew).0 * length
            - self.centre()
            + x;
        // Moving away from the centre, `w` takes ever more to make up a miss.
        let outward = miss * (x - self.centre()) / (length * length);
        let run = 1.0 / (1.0 - outward).max(0.1);
        (x + miss * run, run)
    }

    pub(super) fn tolerance_score(&self, w: f64, value: f64) -> Estimate {
        let (direction, length) = self.site.frame.toward(w);
        self.score(direction, (value + self.centre()) / length)
    }

    /// `1 / E[1/b*]`, for three failures or more.
    pub(crate) fn unbiasing(&self) -> Estimate {
        let [bias, error] = self.site.bias(self.grid).map(|scaled| scaled / self.site.r as f64);
        Estimate { value: 1.0 - bias, error }
    }

    /// The pivot `v` at a normal score. `window` does the work of [`Line::window`].
    #[inline(always)]
    fn pivot(
        &self,
        direction: Direction,
        score: f64,
        window: impl FnOnce(&Line<'_>, usize) -> [f64; ORDER],
    ) -> Estimate {
        let line = Line::new(self, direction);
        let place = self.grid.level_place(score);
        let inside = place.clamp(0.0, line.last);
        let stencil = Stencil::<ORDER>::uniform(inside, self.site.shape.levels);
        // The error is read first, so that its cache miss overlaps those of the window.
        let mut error = line.error(inside);
        let window = window(&line, stencil.start);
        let mut stored = stencil.apply(|i| window[i - stencil.start]);
        if place != inside {
            let (end, past) = (End::new(&window, place > 0.0), (place - inside).abs());
            stored = end.stored(past);
            error += end.slope * self.continuation_error(past) / self.grid.level_step();
        }
        let (value, slope) = direction.pivot_for_lookup(stored);
        Estimate { value, error: error * slope }
    }

    /// The normal score at which the pivot is `v`.
    fn score(&self, direction: Direction, v: f64) -> Estimate {
        let (line, target, levels) =
            (Line::new(self, direction), direction.stored(v), self.site.shape.levels);
        // Walk a window along the levels until the target is in its middle, or past the axis's end.
        let mut guess = self.grid.level_place(target);
        let (mut low, mut high) = (0, levels - ORDER);
        let (start, window) = loop {
            let start = ((guess.clamp(0.0, line.last) as usize).saturating_sub(ORDER / 2 - 1))
                .clamp(low, high);
            let window = line.window(start);
            let (left, right) = (window[ORDER / 2 - 1], window[ORDER / 2]);
            if target < left && start > low {
                high = start - 1;
            } else if target > right && start < high {
                low = start + 1;
            } else {
                break (start, window);
            }
            guess = (start + ORDER / 2 - 1) as f64 + (target - left) / (right - left);
        };
        let step = self.grid.level_step();
        if !(window[0]..=window[ORDER - 1]).contains(&target) {
            let upper = target > window[0];
            let (end, edge) = (End::new(&window, upper), if upper { line.last } else { 0.0 });
            let past = end.past(target).min(FARTHEST / step);
            let error = line.error(edge) / end.slope * step + self.continuation_error(past);
            return Estimate { value: self.grid.level_score(edge + past * end.outward), error };
        }
        let node = window[1..ORDER - 1].partition_point(|&stored| stored <= target);
        let slope = (window[node + 1] - window[node]).max(1e-12);
        let miss = |offset: f64| {
            (Stencil::<ORDER>::from_start(0, offset).apply(|i| window[i]) - target) / slope
        };
        let place = start as f64
            + root::increasing(miss, node as f64 + (target - window[node]) / slope, 1.0, 1e-10);
        Estimate { value: self.grid.level_score(place), error: line.error(place) / slope * step }
    }

    /// The error in a normal score that is `past` nodes beyond the last level.
    fn continuation_error(&self, past: f64) -> f64 {
        let distance = past * self.grid.level_step();
        CONTINUATION_ERROR * distance * distance * (1.0 + distance)
    }
}

/// The stored values at one angle, as a function of level.
struct Line<'a> {
    surface: &'a Surface<'a>,
    angle: f64,
    /// The place of the last level.
    last: f64,
}

impl<'a> Line<'a> {
    #[inline]
    fn new(surface: &'a Surface<'a>, direction: Direction) -> Self {
        let shape = &surface.site.shape;
        let angle = direction.share * f64::from(shape.angles as i32 - 1);
        Self { surface, angle, last: f64::from(shape.levels as i32 - 1) }
    }

    /// The values at levels `start..start + ORDER`.
    #[inline]
    fn window(&self, start: usize) -> [f64; ORDER] {
        self.surface.site.window(self.surface.grid, self.angle, start)
    }

    /// The error of the stored values in the cell that holds `place`.
    #[inline(always)]
    fn error(&self, place: f64) -> f64 {
        let (angle, level) = (self.angle as i32, place.clamp(0.0, self.last) as i32);
        self.surface.site.error(self.surface.grid, angle as usize, level as usize)
    }
}

/// A line continued past its last level, with a slope that grows or shrinks at a steady rate.
/// Only integrals use it, where little probability is at stake.
struct End {
    stored: f64,
    /// 1 at the upper end, and -1 at the lower.
    outward: f64,
    slope: f64,
    rate: f64,
}

impl End {
    #[cold]
    fn new(window: &[f64; ORDER], upper: bool) -> Self {
        let [stored, second, third] = if upper { [5, 4, 3] } else { [0, 1, 2] }.map(|i| window[i]);
        let (outer, inner) =
            ((stored - second).abs().max(1e-12), (second - third).abs().max(1e-12));
        let rate = libm::log(outer / inner).clamp(-1.0, 1.0);
        let rate = rate.abs().max(1e-6).copysign(rate);
        Self {
            stored,
            outward: if upper { 1.0 } else { -1.0 },
            slope: outer * rate / -libm::expm1(-rate),
            rate,
        }
    }

    fn stored(&self, past: f64) -> f64 {
        self.stored + self.outward * self.slope * libm::expm1(self.rate * past) / self.rate
    }

    fn past(&self, stored: f64) -> f64 {
        let growth = self.rate * (stored - self.stored).abs() / self.slope;
        if growth > -1.0 { libm::log1p(growth) / self.rate } else { f64::INFINITY }
    }
}
