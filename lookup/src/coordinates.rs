//! The coordinates in which the tolerance pivot `k = (u* - w) / b*` is smooth enough to tabulate.
//!
//! They are part of the grid format: the generator and the reader share this one definition.

use core::f64::consts::{FRAC_PI_2, PI};
use weibull_numerics::standard::Standard;
use weibull_numerics::stencil::Stencil;
use weibull_numerics::{Tails, extreme, normal, quick, sqrt};

/// At the first censoring node n is this many times r, which for the Weibull is infinite to within
/// rounding. The normal nears its limit only as `1 / ln n`, so its grids end there.
pub(crate) const ENDLESS: f64 = 1e13;

/// `(w₀ - ln x, s)` at even steps of `x`. The build script sums their series.
static INFORMATION: &[[f64; 2]] = &include!(concat!(env!("OUT_DIR"), "/information.rs"));

/// A normal score, and `(w₀, s, √I)` at even steps from its negative up to it.
#[allow(clippy::approx_constant, reason = "those of a complete sample are √2")]
static NORMAL_INFORMATION: (f64, &[[f64; 3]]) =
    include!(concat!(env!("OUT_DIR"), "/normal_information.rs"));

/// The `c` of the normal's `x = ζ / √(ζ² + c)`. Of 4 to 36, those near this need the fewest nodes.
const NORMAL_STRETCH: f64 = 12.0;

/// The normal's `x` at the first censoring node, where n is about [`ENDLESS`] times r.
const NORMAL_ENDLESS: f64 = -0.904_6;

/// `x = H / (H + 2)`, for the cumulative hazard `H` at which the test stops.
#[inline]
fn progress(n: f64, r: f64) -> f64 {
    let hazard = extreme::rank_hazard(n, r);
    hazard / (hazard + 2.0)
}

/// [`Frame::completeness`], without the rest of the frame.
#[inline]
pub(crate) fn completeness(n: f64, r: f64) -> f64 {
    progress(n, r) / progress(r, r)
}

fn hazard_of(progress: f64) -> f64 {
    2.0 * progress / (1.0 - progress)
}

/// The n at censoring node `i` of `count`. It is `r` at the last, and need not be whole.
pub fn units_at(r: u64, i: usize, count: usize) -> f64 {
    let r = r as f64;
    match i {
        _ if i + 1 == count => r,
        0 => r * ENDLESS,
        _ => r / -libm::expm1(-hazard_of(progress(r, r) * i as f64 / (count - 1) as f64)) - 1.0,
    }
}

/// The normal score `ζ` near which the `r`-th of `n` units fails.
#[inline]
fn normal_stop(n: f64, r: f64) -> f64 {
    let share = 1.0 / (n + 1.0);
    Tails { below: r * share, above: (n - r + 1.0) * share }.score()
}

/// The normal's `x`, counted from the first censoring node.
#[inline]
fn normal_progress(stop: f64) -> f64 {
    stop / sqrt(stop * stop + NORMAL_STRETCH) - NORMAL_ENDLESS
}

/// [`units_at`] for the Weibull or the normal.
pub fn units_under(standard: &dyn Standard, r: u64, i: usize, count: usize) -> f64 {
    if standard.is_extreme_value() || i + 1 == count {
        return units_at(r, i, count);
    }
    let r = r as f64;
    let progress = normal_progress(normal_stop(r, r)) * i as f64 / (count - 1) as f64;
    let x = progress + NORMAL_ENDLESS;
    r / normal::cdf(x * sqrt(NORMAL_STRETCH / (1.0 - x * x))) - 1.0
}

/// The centre and scale of one design, from its Fisher information.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    /// `w₀`: the log-quantile that the design estimates best.
    pub centre: f64,
    /// `s`: the standard error of that estimate, over that of the spread. For the Weibull it is the
    /// standard deviation of the log times that are seen.
    pub scale: f64,
    /// `√(r I)`, with `I` the information on the spread in each failure. For the Weibull `I = s²`.
    root_information: f64,
    progress: f64,
}

impl Frame {
    /// For the Weibull or the normal.
    pub fn under(standard: &dyn Standard, n: f64, r: f64) -> Self {
        if standard.is_extreme_value() { Self::new(n, r) } else { Self::normal(n, r) }
    }

    #[inline]
    pub(crate) fn normal(n: f64, r: f64) -> Self {
        let ((reach, table), stop) = (NORMAL_INFORMATION, normal_stop(n, r));
        let place = (stop + reach) * ((table.len() - 1) as f64 / (2.0 * reach));
        let stencil = Stencil::<4>::uniform(place, table.len());
        let [centre, scale, root] = [0, 1, 2].map(|column| stencil.apply(|i| table[i][column]));
        Self { centre, scale, root_information: root * sqrt(r), progress: normal_progress(stop) }
    }

    /// [`Frame::completeness`] for the normal. It is negative past the first node.
    #[inline]
    pub(crate) fn normal_completeness(&self, r: f64) -> f64 {
        self.progress / normal_progress(normal_stop(r, r))
    }

    /// For the Weibull.
    #[inline]
    pub fn new(n: f64, r: f64) -> Self {
        let progress = progress(n, r);
        Self::at(progress, libm::log(progress), r)
    }

    /// The same to within rounding, and sooner. The bits of [`Frame::new`] are in stored grids.
    #[inline]
    pub(crate) fn for_lookup(n: f64, r: f64) -> Self {
        let hazard = quick::ln_1p(r / (n - r + 1.0));
        let progress = hazard / (hazard + 2.0);
        Self::at(progress, quick::ln(progress), r)
    }

    #[inline(always)]
    fn at(progress: f64, ln_progress: f64, r: f64) -> Self {
        let table = INFORMATION;
        let stencil = Stencil::<4>::uniform(progress * (table.len() - 1) as f64, table.len());
        let (offset, scale) = (stencil.apply(|i| table[i][0]), stencil.apply(|i| table[i][1]));
        Self { centre: offset + ln_progress, scale, root_information: scale * sqrt(r), progress }
    }

    /// The censoring coordinate: 0 for an infinite n, and 1 for a complete sample.
    #[inline]
    pub(crate) fn completeness(&self, r: f64) -> f64 {
        let hazard = quick::ln(r + 1.0);
        self.progress * ((hazard + 2.0) / hazard)
    }

    /// The direction of the log-quantile `w`, and the length by which `k = v × length - centre`.
    #[inline]
    pub(crate) fn toward(&self, w: f64) -> (Direction, f64) {
        let offset = w - self.centre;
        let length = sqrt(offset * offset + self.scale * self.scale);
        (
            self.direction(
                (0.5 + quick::atan_of_ratio(offset, self.scale) * (1.0 / PI)).clamp(0.0, 1.0),
                offset / length,
            ),
            length,
        )
    }

    /// The direction in which `v` is the shape pivot.
    #[inline]
    pub(crate) fn toward_shape(&self) -> Direction {
        self.direction(0.0, -1.0)
    }

    /// The direction at angle node `i` of `count`, and `[a, c]` such that `v = (a u* + c) / b* + a × centre`.
    pub fn at_node(&self, i: usize, count: usize) -> (Direction, [f64; 2]) {
        let share = i as f64 / (count - 1) as f64;
        let angle = share * PI - FRAC_PI_2;
        let (sine, a) = (
            libm::sin(angle),
            if i == 0 || i + 1 == count { 0.0 } else { libm::cos(angle) / self.scale },
        );
        (self.direction(share, sine), [a, -sine - a * self.centre])
    }

    #[inline]
    fn direction(&self, share: f64, sine: f64) -> Direction {
        let cosh = sqrt(1.0 + sine * sine);
        Direction { share, shrink: cosh - sine, unit: 1.0 / (self.root_information * cosh) }
    }
}

/// One angle `θ = atan((w - w₀) / s)`, with the map between `v = (k + w₀) cos θ / s` and the stored
/// `y = (asinh v + asinh sin θ) √(r I (1 + sin² θ))`, which tends to the level's normal score.
#[derive(Debug, Clone, Copy)]
pub struct Direction {
    /// `θ / π + 1/2`.
    pub(crate) share: f64,
    /// `exp(-asinh sin θ)`.
    shrink: f64,
    /// `1 / √(r I (1 + sin² θ))`.
    unit: f64,
}

impl Direction {
    /// `v`, and its derivative with respect to `y`.
    #[inline]
    pub fn pivot(&self, y: f64) -> (f64, f64) {
        self.pivot_of(libm::exp(y * self.unit))
    }

    /// The same to within rounding, and sooner.
    #[inline]
    pub(crate) fn pivot_for_lookup(&self, y: f64) -> (f64, f64) {
        self.pivot_of(quick::exp(y * self.unit))
    }

    #[inline(always)]
    fn pivot_of(&self, power: f64) -> (f64, f64) {
        let growth = power * self.shrink;
        let inverse = 1.0 / growth;
        (0.5 * (growth - inverse), 0.5 * (growth + inverse) * self.unit)
    }

    /// `y`.
    #[inline]
    pub fn stored(&self, v: f64) -> f64 {
        let size = v.abs().min(1e150);
        let growth = size + sqrt(size * size + 1.0);
        libm::log(if v < 0.0 { 1.0 / growth } else { growth } / self.shrink) / self.unit
    }
}
