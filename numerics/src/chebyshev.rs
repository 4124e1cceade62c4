//! A polynomial that stands in for a smooth function from -1 to 1.

use std::f64::consts::PI;

/// The `count` Chebyshev nodes, at which interpolation is nearly the best.
pub fn nodes(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |i| libm::cos(PI * (i as f64 + 0.5) / count as f64))
}

/// Newton's form: each node with its divided difference.
pub struct Polynomial(Vec<(f64, f64)>);

impl Polynomial {
    /// The polynomial with these values at the [`nodes`].
    pub fn new(values: Vec<f64>) -> Self {
        let mut terms: Vec<_> = nodes(values.len()).zip(values).collect();
        for order in 1..terms.len() {
            for i in (order..terms.len()).rev() {
                terms[i].1 = (terms[i].1 - terms[i - 1].1) / (terms[i].0 - terms[i - order].0);
            }
        }
        Self(terms)
    }

    /// The value and two derivatives.
    pub fn at(&self, x: f64) -> [f64; 3] {
        self.0.iter().rev().fold([0.0; 3], |[value, slope, curve], (node, term)| {
            let run = x - node;
            [value * run + term, slope * run + value, curve * run + 2.0 * slope]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cubic_is_reproduced_with_its_derivatives() {
        let found = Polynomial::new(nodes(5).map(|x| x * x * x).collect()).at(0.5);
        assert!(found.iter().zip([0.125, 0.75, 3.0]).all(|(x, y)| (x - y).abs() < 1e-13));
    }
}
