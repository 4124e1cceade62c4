//! Packs a surface as a few components, with each level's angles thinned where it is smooth.

use super::components::{self, Component};
use super::errors;
use super::surface::Surface;
use anyhow::Result;
use weibull_lookup::internal::Grid;
use weibull_lookup::internal::low_rank::{
    self, LEADING, MOST_TRAILING, ORDER, PADDING, THINNING_BITS, WEIGHT_SUM,
};
use weibull_numerics::stencil::Stencil;

/// How far the rank, and then the thinning, may each move the values, in units of their errors.
#[derive(Clone, Copy)]
struct Allowance {
    typical: f64,
    largest: f64,
}

/// The noise of conditional simulation is smooth, so it takes few components to follow it closely.
const CONDITIONAL: Allowance = Allowance { typical: 0.03, largest: 1.5 };

/// That of counts is rough. This is half their standard error, and most of what it drops is noise.
const COUNTED: Allowance = Allowance { typical: 0.15, largest: 1.5 };

impl Allowance {
    fn admits(self, moves: impl Iterator<Item = f64>) -> bool {
        let (count, squares, largest) = moves.fold((0.0, 0.0, 0.0), |(count, sum, most), one| {
            (count + 1.0, sum + one * one, one.abs().max(most))
        });
        squares <= count * self.typical * self.typical && largest <= self.largest
    }
}

/// The body of version 2. A conditional simulation comes with the `noise` of each design.
pub(super) fn pack(surface: &Surface<'_>, noise: Option<Vec<Vec<f64>>>) -> Result<Vec<u8>> {
    let allowance = if noise.is_some() { CONDITIONAL } else { COUNTED };
    let components = components_of(surface, allowance);
    let thinnings: Vec<u32> =
        (0..surface.shape.levels).map(|level| thinning(surface, level, allowance)).collect();

    // The errors count what the reader itself makes of the factors.
    let draft = body(surface, &components, &thinnings, &vec![0; errors::count(surface)]);
    let draft = Grid::of_version(2, surface.grid.header(), &draft)?;
    let codes = errors::codes(surface, noise, &moves(surface, &draft, &components))?;
    Ok(body(surface, &components, &thinnings, &codes))
}

/// The fewest components that the allowance admits. Each trailing pattern is scaled to fill an `i16`.
fn components_of(surface: &Surface<'_>, allowance: Allowance) -> Vec<Component> {
    // Scaling rows and columns by their errors spends the rank where the values are best known.
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let designs = 0..surface.planes.len();
    let by_row: Vec<f64> = designs.clone().map(|row| mean(surface.errors_of(row))).collect();
    let by_column: Vec<f64> = (0..surface.shape.plane())
        .map(|at| designs.clone().map(|row| surface.errors_of(row)[at] / by_row[row]).sum())
        .collect();
    let scaled = |(plane, by_row): (&Vec<f64>, &f64)| {
        plane.iter().zip(&by_column).map(|(value, by_column)| value / by_row / by_column).collect()
    };
    let rows = surface.planes.iter().zip(&by_row).map(scaled).collect();
    let mut candidates = components::leading(rows, LEADING + MOST_TRAILING).into_iter();

    let (mut kept, mut rests) = (Vec::new(), surface.planes.clone());
    let is_close = |rests: &[Vec<f64>]| {
        allowance.admits(rests.iter().enumerate().flat_map(|(row, rest)| {
            rest.iter().zip(surface.errors_of(row)).map(|(rest, error)| rest / error)
        }))
    };
    while !is_close(&rests)
        && let Some(Component { mut weights, mut pattern }) = candidates.next()
    {
        pattern.iter_mut().zip(&by_column).for_each(|(value, scale)| *value *= scale);
        let largest = pattern.iter().fold(f64::MIN_POSITIVE, |most, value| value.abs().max(most));
        let unit = if kept.len() < LEADING { largest } else { largest / f64::from(i16::MAX) };
        pattern.iter_mut().for_each(|value| *value /= unit);
        for ((weight, scale), rest) in weights.iter_mut().zip(&by_row).zip(&mut rests) {
            *weight *= scale * unit;
            rest.iter_mut().zip(&pattern).for_each(|(rest, value)| *rest -= *weight * value);
        }
        kept.push(Component { weights, pattern });
    }
    let zero =
        || Component { weights: vec![0.0; by_row.len()], pattern: vec![0.0; by_column.len()] };
    kept.resize_with(kept.len().max(LEADING), zero);
    kept
}

/// The largest `s` for which every 2ˢ-th angle of a level gives the others.
fn thinning(surface: &Surface<'_>, level: usize, allowance: Allowance) -> u32 {
    let (steps, levels) = (surface.shape.angles - 1, surface.shape.levels);
    let is_enough = |&thinning: &u32| {
        let stride = 1 << thinning;
        let moves = (0..=steps).flat_map(|angle| {
            let stencil =
                Stencil::<ORDER>::uniform(angle as f64 / stride as f64, steps / stride + 1);
            surface.planes.iter().enumerate().map(move |(design, plane)| {
                let at = angle * levels + level;
                let thinned = stencil.apply(|i| plane[i * stride * levels + level]);
                (thinned - plane[at]) / surface.errors_of(design)[at]
            })
        });
        steps % stride == 0 && steps / stride >= ORDER && allowance.admits(moves)
    };
    (1..1 << THINNING_BITS).take_while(is_enough).last().unwrap_or(0)
}

fn body(
    surface: &Surface<'_>,
    components: &[Component],
    thinnings: &[u32],
    codes: &[u8],
) -> Vec<u8> {
    let (mut body, mut nodes) = ((components.len() as u32).to_le_bytes().to_vec(), Vec::new());
    let (shape, mut count) = (surface.shape, 0_u32);
    for (level, &thinning) in thinnings.iter().enumerate() {
        body.extend((count << THINNING_BITS | thinning).to_le_bytes());
        for angle in (0..shape.angles).step_by(1 << thinning) {
            let mut values = components.iter().map(|one| one.pattern[angle * shape.levels + level]);
            nodes.extend(values.by_ref().take(LEADING).flat_map(|x| (x as f32).to_le_bytes()));
            nodes.extend(values.flat_map(|value| (value.round() as i16).to_le_bytes()));
            count += 1;
        }
    }
    for design in 0..surface.planes.len() {
        let weight = |k: usize| components.get(k).map_or(0.0, |one| one.weights[design] as f32);
        body.extend(
            (0..low_rank::weight_count(components.len())).map(weight).flat_map(f32::to_le_bytes),
        );
    }
    body.extend(surface.bias.iter().flat_map(|value| value.to_le_bytes()));
    [&body, codes, &nodes, &[0; PADDING]].concat()
}

/// How far compression moves each value of each design.
fn moves(surface: &Surface<'_>, compressed: &Grid, components: &[Component]) -> Vec<Vec<f64>> {
    // Between nodes the trailing weights are rounded afresh. A unit of each, added in squares, is
    // three and a half standard deviations of that.
    let (trailing, censoring) = (&components[LEADING..], surface.shape.censoring);
    let squares =
        |at: usize| trailing.iter().map(|one| one.pattern[at] * one.pattern[at]).sum::<f64>();
    let lengths: Vec<f64> = (0..surface.shape.plane()).map(|at| squares(at).sqrt()).collect();
    let of_design = |(design, plane): (usize, &Vec<f64>)| {
        let size: f64 = trailing.iter().map(|one| one.weights[design].abs()).sum();
        let read = compressed.plane(design / censoring, design % censoring);
        let moved = |at: usize| (read[at] - plane[at]).abs();
        (0..plane.len()).map(|at| moved(at) + size / f64::from(WEIGHT_SUM) * lengths[at]).collect()
    };
    surface.planes.iter().enumerate().map(of_design).collect()
}
