//! The nodes of a design's plane that a lookup interpolates between.

use super::low_rank::ORDER;
use weibull_numerics::stencil::Stencil;

/// Six levels, each at the six angles that it keeps about one cell of the axis of angles.
///
/// Only these values are in single precision. Their rounding is the same for every p and level, so
/// it cannot break monotonicity.
pub(crate) struct Patch {
    /// By angle, then level.
    pub(crate) values: [[f64; ORDER]; ORDER],
    /// Each level's thinning, and the first of its angles among those that it keeps.
    pub(crate) rows: [(u8, u16); ORDER],
}

impl Patch {
    pub(crate) const BLANK: Self = Self { values: [[0.0; ORDER]; ORDER], rows: [(0, 0); ORDER] };

    /// The first node of the stencil for a `cell` of an axis of `count` nodes, among every 2ˢ-th.
    #[inline(always)]
    pub(crate) fn first(cell: usize, count: usize, thinning: usize) -> usize {
        (cell >> thinning).saturating_sub(ORDER / 2 - 1).min(((count - 1) >> thinning) + 1 - ORDER)
    }

    /// The value at each level, at a place in the cell.
    #[inline(always)]
    pub(crate) fn window(&self, angle: f64) -> [f64; ORDER] {
        let mut window = self.as_row(0, angle);
        let mixed = self.rows.iter().fold(0, |mixed, row| mixed | (row.0 ^ self.rows[0].0));
        if mixed != 0 {
            self.mend(&mut window, angle);
        }
        window
    }

    /// Puts right the levels that are thinned unlike the first.
    #[inline(never)]
    fn mend(&self, window: &mut [f64; ORDER], angle: f64) {
        let mut later = *window;
        for level in 1..ORDER {
            if self.rows[level].0 != self.rows[level - 1].0 {
                later = self.as_row(level, angle);
            }
            window[level] = later[level];
        }
    }

    /// The values, were all levels thinned like this one. They cost little more than its own.
    #[inline(always)]
    fn as_row(&self, level: usize, angle: f64) -> [f64; ORDER] {
        let (thinning, first) = self.rows[level];
        let place = angle * [1.0, 0.5, 0.25, 0.125][usize::from(thinning % 4)];
        let mut window = [0.0; ORDER];
        for (row, weight) in
            self.values.iter().zip(Stencil::<ORDER>::from_start(first.into(), place).weights)
        {
            for (sum, value) in window.iter_mut().zip(row) {
                *sum += weight * value;
            }
        }
        window
    }
}
