//! The log-likelihood near its maximum, for integrals and contours that need thousands of values.
//!
//! A large sample makes each value dear, but it also makes the peak so narrow that a polynomial
//! through a few dozen values is as good.

use crate::mle::Mle;

/// Below this many terms the likelihood itself is cheap enough.
const FEWEST_TERMS: usize = 500;
/// The polynomial is fitted out to this many standard errors.
const REACH: f64 = 9.0;
/// The largest standard error at which so many nodes a side keep the log-likelihood within 10⁻⁴.
const NODES: [(f64, usize); 2] = [(0.003, 5), (0.03, 9)];

/// A function of `u` that gives its value and two derivatives.
pub(crate) type Section<'a> = Box<dyn Fn(f64) -> [f64; 3] + 'a>;

/// The log-likelihood of one sample.
pub(crate) struct Surface<'a> {
    pub mle: &'a Mle,
    /// In standard errors. Empty if the likelihood itself is used.
    nodes: Vec<f64>,
    /// For each node in `u`, the polynomial in `z`.
    polynomials: Vec<Vec<f64>>,
}

/// The coefficients of Newton's form of the polynomial through the values.
fn divided_differences(nodes: &[f64], mut values: Vec<f64>) -> Vec<f64> {
    for order in 1..nodes.len() {
        for i in (order..nodes.len()).rev() {
            values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - order]);
        }
    }
    values
}

/// The polynomial's value and first two derivatives.
fn evaluate(nodes: &[f64], coefficients: &[f64], x: f64) -> [f64; 3] {
    nodes.iter().zip(coefficients).rev().fold([0.0; 3], |[value, slope, curve], (node, term)| {
        let run = x - node;
        [value * run + term, slope * run + value, curve * run + 2.0 * slope]
    })
}

impl<'a> Surface<'a> {
    pub fn new(mle: &'a Mle) -> Self {
        let information = mle.information;
        let (z_error, u_error) = (information.shape_error(), information.uu.sqrt().recip());
        let count = NODES.iter().find(|(widest, _)| z_error.max(u_error) < *widest);
        let count =
            count.filter(|_| mle.likelihood.terms() >= FEWEST_TERMS).map_or(0, |&(_, count)| count);
        let chebyshev = |i| REACH * (std::f64::consts::PI * (i as f64 + 0.5) / count as f64).cos();
        let nodes: Vec<f64> = (0..count).map(chebyshev).collect();
        let mut values = vec![Vec::new(); count];
        for dz in nodes.iter().map(|node| node * z_error) {
            let section = mle.likelihood.section(1.0 + dz);
            for (node, values) in nodes.iter().zip(&mut values) {
                values.push(section(dz * information.shear() + node * u_error)[0]);
            }
        }
        let polynomials = values.into_iter().map(|values| divided_differences(&nodes, values));
        Self { mle, polynomials: polynomials.collect(), nodes }
    }

    /// The log-likelihood at one `z`.
    pub fn section(&self, z: f64) -> Section<'_> {
        let information = self.mle.information;
        let place = (z - 1.0) / information.shape_error();
        if self.nodes.is_empty() || place.abs() > 1.5 * REACH {
            return Box::new(self.mle.likelihood.section(z));
        }
        let values = self.polynomials.iter().map(|terms| evaluate(&self.nodes, terms, place)[0]);
        let terms = divided_differences(&self.nodes, values.collect());
        let (centre, scale) = ((z - 1.0) * information.shear(), information.uu.sqrt());
        Box::new(move |u| {
            let [value, slope, curve] = evaluate(&self.nodes, &terms, (u - centre) * scale);
            [value, slope * scale, curve * scale * scale]
        })
    }

    /// The `u` at which a section is highest.
    pub fn crest(&self, z: f64, section: &Section) -> f64 {
        let information = self.mle.information;
        let (guess, error) = ((z - 1.0) * information.shear(), information.uu.sqrt().recip());
        // Far to the right the slope falls exponentially, and `asinh` makes that a straight line.
        weibull_numerics::root::increasing(|u| (-section(u)[1] * error).asinh(), guess, error, 1e-6)
    }
}
