//! The values of `z = b*` at which a conditional distribution is held.

use weibull_numerics::root;
use weibull_numerics::stencil::Stencil;

/// The nodes end where the density has fallen by `e` to this power, leaving out about 10⁻¹³.
const DEPTH: f64 = 30.0;

/// From this many failures the density vanishes fast enough at zero for nodes uniform in `z`.
const FEWEST_FOR_LINEAR: u64 = 10;

/// Nodes uniform in `z` or in `s = ln z`, with `z = 1` midway between two of them.
#[derive(Debug, Clone, Copy)]
pub(super) struct Nodes {
    pub(super) count: usize,
    /// Uniform in `z`, so that `exp(a z)` takes one multiplication a node.
    pub(super) linear: bool,
    first: f64,
    pub(super) step: f64,
}

impl Nodes {
    /// How many nodes serve every sample with `r` failures. More change no tail by 10⁻⁵ of itself.
    pub(super) fn count_for(r: u64) -> usize {
        match r {
            0..4 => 128,
            4..6 => 72,
            6..FEWEST_FOR_LINEAR => 56,
            FEWEST_FOR_LINEAR..16 => 48,
            _ => 36,
        }
    }

    pub(super) fn is_linear(r: u64) -> bool {
        r >= FEWEST_FOR_LINEAR
    }

    /// Nodes for every sample with `r` failures. The widest distribution is that under heavy censoring.
    pub(super) fn for_failures(r: u64) -> Self {
        let r_less_one = (r - 1) as f64;
        let ends = Self::ends(r as f64, |s| r_less_one * (s - libm::expm1(s)));
        Self::between(ends, Self::count_for(r), Self::is_linear(r))
    }

    /// The two `s` at which a log density that is zero at `s = 0` has fallen by [`DEPTH`].
    pub(super) fn ends(r: f64, log_density: impl Fn(f64) -> f64) -> [f64; 2] {
        let width = (2.0 * DEPTH / r).sqrt();
        [-1.0, 1.0].map(|side| {
            // On these scales the fall is nearly a straight line.
            let excess =
                |t: f64| libm::log((-log_density(side * libm::exp(t))).clamp(1e-9, 1e9) / DEPTH);
            side * libm::exp(root::increasing(excess, libm::log(width.min(2.0)), 0.5, 0.01))
        })
    }

    /// `count` nodes from `s = ends[0]` to about `ends[1]`.
    pub(super) fn between(ends: [f64; 2], count: usize, linear: bool) -> Self {
        let [low, high] = if linear { ends.map(libm::expm1) } else { ends };
        let below = (-low / (high - low) * (count - 1) as f64 - 0.5).floor() + 0.5;
        Self { count, linear, first: low, step: -low / below }
    }

    /// The logarithm of node `j`.
    pub(super) fn s(&self, j: usize) -> f64 {
        let place = self.first + self.step * j as f64;
        if self.linear { libm::log1p(place) } else { place }
    }

    pub(super) fn z(&self, j: usize) -> f64 {
        libm::exp(self.s(j))
    }

    /// The logarithm of the power of `z` in the density, in the coordinate that is uniform.
    pub(super) fn ln_power(&self, r: f64, j: usize) -> f64 {
        (r - if self.linear { 2.0 } else { 1.0 }) * self.s(j)
    }

    /// Interpolates at `z = e^s`.
    pub(super) fn stencil(&self, s: f64, z: f64) -> Stencil<8> {
        Stencil::uniform(
            (if self.linear { z - 1.0 } else { s } - self.first) / self.step,
            self.count,
        )
    }
}
