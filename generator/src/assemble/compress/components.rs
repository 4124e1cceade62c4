//! The leading part of a singular value decomposition.
//!
//! Libraries choose their order of summation by the processor, so their bits differ between
//! machines. Here every sum has one order.

use rayon::prelude::*;

/// Far more sweeps of rotations than it takes to converge.
const MOST_SWEEPS: usize = 40;

/// Vectors count as orthogonal when the cosine between them is below this.
const ORTHOGONAL: f64 = 1e-12;

/// One term of a matrix, which is `weights[row] × pattern[column]`.
pub(super) struct Component {
    pub(super) weights: Vec<f64>,
    pub(super) pattern: Vec<f64>,
}

/// Up to `most` components that add to nearly `rows`, from the largest down.
pub(super) fn leading(rows: Vec<Vec<f64>>, most: usize) -> Vec<Component> {
    // A greedy basis of twice the size holds the leading components all but exactly.
    let mut components = greedy(rows, 2 * most);
    for _ in 0..MOST_SWEEPS {
        let mut rotated = false;
        for second in 1..components.len() {
            let (earlier, later) = components.split_at_mut(second);
            earlier.iter_mut().for_each(|first| rotated |= rotate(first, &mut later[0]));
        }
        if !rotated {
            break;
        }
    }
    let size = |component: &Component| dot(&component.weights, &component.weights);
    components.sort_by(|a, b| size(b).total_cmp(&size(a)));
    components.truncate(most);
    components
}

/// Gram–Schmidt, taking the longest row that is left as the next pattern.
fn greedy(mut rows: Vec<Vec<f64>>, most: usize) -> Vec<Component> {
    let (mut components, mut floor) = (Vec::new(), None);
    while components.len() < most {
        let squares: Vec<f64> = rows.par_iter().map(|row| dot(row, row)).collect();
        let longest = squares.iter().zip(&rows).max_by(|a, b| a.0.total_cmp(b.0));
        // What is left below 10⁻¹² of the first row is rounding.
        let Some((square, row)) =
            longest.filter(|row| *row.0 > *floor.get_or_insert(1e-24 * row.0))
        else {
            break;
        };
        let pattern: Vec<f64> = row.iter().map(|value| value / square.sqrt()).collect();
        let remove = |row: &mut Vec<f64>| {
            let weight = dot(row, &pattern);
            row.iter_mut().zip(&pattern).for_each(|(value, part)| *value -= weight * part);
            weight
        };
        components.push(Component { weights: rows.par_iter_mut().map(remove).collect(), pattern });
    }
    components
}

/// The Jacobi rotation that makes two components' weights orthogonal, and keeps their sum. It says
/// whether one was needed.
fn rotate(first: &mut Component, second: &mut Component) -> bool {
    let (a, b) = (dot(&first.weights, &first.weights), dot(&second.weights, &second.weights));
    let shared = dot(&first.weights, &second.weights);
    if shared.abs() <= ORTHOGONAL * (a * b).sqrt() {
        return false;
    }
    let cotangent = (b - a) / (2.0 * shared);
    let tangent = (1.0 / (cotangent.abs() + libm::hypot(1.0, cotangent))).copysign(cotangent);
    let cosine = 1.0 / libm::hypot(1.0, tangent);
    let firsts = first.weights.iter_mut().chain(&mut first.pattern);
    for (x, y) in firsts.zip(second.weights.iter_mut().chain(&mut second.pattern)) {
        (*x, *y) = (cosine * (*x - tangent * *y), cosine * (tangent * *x + *y));
    }
    true
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn singular_values_are_recovered_across_nine_orders_of_size() {
        // The sines of different frequencies are orthonormal.
        let sine = |k: usize, i: usize, count: usize| {
            let span = count as f64 + 1.0;
            (2.0 / span).sqrt()
                * libm::sin(std::f64::consts::PI * ((k + 1) * (i + 1)) as f64 / span)
        };
        let sizes = [1e6, 30.0, 29.0, 1e-3];
        let entry = |i, j| (0..4).map(|k| sizes[k] * sine(k, i, 9) * sine(k + 2, j, 14)).sum();
        let found = leading((0..9).map(|i| (0..14).map(|j| entry(i, j)).collect()).collect(), 6);
        assert_eq!(found.len(), 4);
        for (component, size) in found.iter().zip(sizes) {
            assert!((dot(&component.weights, &component.weights).sqrt() / size - 1.0).abs() < 1e-6);
        }
        let sum: f64 = found.iter().map(|one| one.weights[3] * one.pattern[5]).sum();
        assert!((sum - entry(3, 5)).abs() < 1e-8);
    }
}
