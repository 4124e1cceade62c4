//! A surface in version 2: every plane is a weighted sum of the same few components.

use super::header::{Layout, Sizes, SurfaceShape};

/// The leading components, which need `f32`. The trailing ones are small enough for `i16`.
pub const LEADING: usize = 4;

/// The most trailing components.
pub const MOST_TRAILING: usize = 48;

/// Zeros after the last node, so that six nodes can be read as if their ranks were round.
pub const PADDING: usize = 96;

/// The low bits of a level's word. They hold `s`, where the level keeps every 2ˢ-th angle.
pub const THINNING_BITS: u32 = 2;

/// What the sizes of a design's trailing weights are scaled to add to, so that no sum overflows.
pub const WEIGHT_SUM: f32 = 32_700.0;

/// The steps along n, angle and level that share one stated error.
pub const ERROR_CELL: [usize; 3] = [2, 4, 2];

/// Points in the stencils over angle and level.
pub const ORDER: usize = 6;

/// How many weights a design has: the trailing ones are filled out to one or more eights.
pub fn weight_count(rank: usize) -> usize {
    LEADING + (rank - LEADING).max(1).next_multiple_of(8)
}

/// The error that a byte stands for: eight steps to each doubling, from 2⁻²².
#[inline]
pub fn error_of(code: u8) -> f64 {
    f32::from_bits((u32::from(code) + 8 * (127 - 22)) << 20).into()
}

/// How many errors there are along each axis: on or between the nodes of r, then n, angle and level.
/// Complete samples come last along n, in a cell of their own.
pub fn error_cells(slabs: usize, shape: SurfaceShape) -> [usize; 4] {
    let cells = |nodes: usize, axis: usize| (nodes - 1).div_ceil(ERROR_CELL[axis]);
    let sides = if slabs >= Sizes::FEWEST_TO_INTERPOLATE { 2 } else { 1 };
    [sides, cells(shape.censoring, 0) + 1, cells(shape.angles, 1), cells(shape.levels, 2)]
}

/// Whether the errors are followed by ceilings, which hold for every n but share no cell of angle
/// and level. They keep a tolerance grid's errors as tight as version 1 has them.
pub fn has_ceilings(layout: &Layout) -> bool {
    matches!(layout, Layout::Tolerance { .. })
}

/// Where the parts of a low-rank body stand. It starts with the rank, and a word for each level.
#[derive(Debug, Clone, Copy)]
pub(crate) struct LowRank {
    pub(crate) shape: SurfaceShape,
    /// The eights of trailing weights, and the bytes of a node.
    pub(crate) eights: usize,
    pub(crate) node_size: usize,
    pub(crate) sides: usize,
    pub(crate) n_cells: usize,
    pub(crate) angle_cells: usize,
    pub(crate) level_cells: usize,
    /// In words.
    pub(crate) weights: usize,
    pub(crate) bias: usize,
    /// In bytes.
    pub(crate) errors: usize,
    pub(crate) ceilings: Option<usize>,
    pub(crate) nodes: usize,
}

impl LowRank {
    /// The first bytes of the errors and of the ceilings on a node of r or after it, at a place
    /// along n or else for a complete sample.
    #[inline]
    pub(crate) fn errors_at(&self, slab: usize, between: bool, place: Option<f64>) -> [usize; 2] {
        let (side, last) = (slab * self.sides + usize::from(between), self.n_cells - 1);
        let cell = place.map_or(last, |place| (place as usize / ERROR_CELL[0]).min(last - 1));
        [
            self.errors + (side * self.n_cells + cell) * self.angle_cells * self.level_cells,
            self.ceilings.unwrap_or(0) + side * self.shape.plane(),
        ]
    }

    /// The error after a node of angle and level, among those from the bytes `first`.
    #[inline]
    pub(crate) fn error(&self, body: &[u8], first: [usize; 2], angle: usize, level: usize) -> f64 {
        let ceiling =
            self.ceilings.map_or(u8::MAX, |_| body[first[1] + angle * self.shape.levels + level]);
        let angle = (angle / ERROR_CELL[1]).min(self.angle_cells - 1);
        let level = (level / ERROR_CELL[2]).min(self.level_cells - 1);
        error_of(body[first[0] + angle * self.level_cells + level].min(ceiling))
    }
}

/// A level's first node, and its thinning.
#[inline]
pub(super) fn level_of(word: [u8; 4]) -> (usize, usize) {
    let word = u32::from_le_bytes(word) as usize;
    (word >> THINNING_BITS, word % (1 << THINNING_BITS))
}

#[cfg(not(target_os = "none"))]
impl LowRank {
    pub(super) fn new(
        layout: &Layout,
        slabs: usize,
        shape: SurfaceShape,
        body: &[u8],
    ) -> Result<Self, String> {
        let Some((&rank, levels)) =
            body.as_chunks().0.get(..=shape.levels).and_then(<[_]>::split_first)
        else {
            return Err(format!("its {} levels cannot fit in {} bytes", shape.levels, body.len()));
        };
        let (rank, most) = (u32::from_le_bytes(rank) as usize, LEADING + MOST_TRAILING);
        if !(LEADING..=most).contains(&rank) {
            return Err(format!("its rank is {rank}, and must be from {LEADING} to {most}"));
        }
        let mut count = 0;
        for (level, (first, thinning)) in levels.iter().copied().map(level_of).enumerate() {
            let steps = (shape.angles - 1) >> thinning;
            if first != count || steps << thinning != shape.angles - 1 || steps < ORDER {
                return Err(format!("the nodes of level {level} do not fit its axis of p"));
            }
            count += steps + 1;
        }
        // Sizes are added in 64 bits, which no header can overflow.
        let product = |factors: &[usize]| factors.iter().map(|&one| one as u64).product::<u64>();
        let [sides, n_cells, angle_cells, level_cells] = error_cells(slabs, shape);
        let weights = 1 + shape.levels as u64;
        let bias = weights + product(&[slabs, shape.censoring, weight_count(rank)]);
        let errors = 4 * (bias + product(&[slabs, shape.censoring + 2]));
        let ceilings = errors + product(&[slabs, sides, n_cells, angle_cells, level_cells]);
        let planes = slabs * sides * usize::from(has_ceilings(layout));
        let nodes = ceilings + product(&[planes, shape.angles, shape.levels]);
        let (eights, node_size) = ((weight_count(rank) - LEADING) / 8, 2 * (LEADING + rank));
        let end = nodes + product(&[count, node_size]) + PADDING as u64;
        if end != body.len() as u64 {
            return Err(format!("its axes need {end} bytes, and {} follow them", body.len()));
        }
        let [weights, bias, errors, nodes] = [weights, bias, errors, nodes].map(|at| at as usize);
        Ok(Self {
            shape,
            eights,
            node_size,
            sides,
            n_cells,
            angle_cells,
            level_cells,
            weights,
            bias,
            errors,
            ceilings: has_ceilings(layout).then_some(ceilings as usize),
            nodes,
        })
    }

    pub(super) fn check(&self, body: &[u8]) -> Result<(), &'static str> {
        let nodes = body[self.nodes..body.len() - PADDING].chunks(self.node_size);
        let spans =
            nodes.map(|node| &node[..4 * LEADING]).chain([&body[4 * self.weights..self.errors]]);
        let mut words = spans.flat_map(|span| span.as_chunks().0);
        if words.all(|&word| f32::from_le_bytes(word).is_finite()) {
            Ok(())
        } else {
            Err("a value is not finite")
        }
    }
}
