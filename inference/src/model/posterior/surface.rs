//! The log-likelihood near its maximum, for integrals and contours that need thousands of values.
//!
//! A large sample makes each value costly, but it also makes the peak so narrow that a polynomial
//! through a few dozen values is as good.

use crate::model::single::{Section, Single};
use weibull_numerics::chebyshev::{Polynomial, nodes};

/// Below this many terms the likelihood itself is cheap enough.
const FEWEST_TERMS: usize = 500;
/// The polynomial is fitted out to this many standard errors.
const REACH: f64 = 9.0;
/// The largest standard error at which so many nodes a side keep the log-likelihood within 10⁻⁴.
const NODES: [(f64, usize); 2] = [(0.003, 5), (0.03, 9)];

/// Nodes for `ln S(z)`, which they keep within 10⁻⁹.
const SUM_NODES: usize = 12;

/// The log-likelihood of one sample.
pub(crate) struct Surface<'a> {
    pub single: &'a Single,
    /// The Weibull's `ln S(z)`, unless the sample is small.
    ln_sum: Option<Polynomial>,
    /// Where there is no closed form in `u`: for each node in `u`, the log-likelihood in `z`.
    rows: Vec<Polynomial>,
}

impl<'a> Surface<'a> {
    pub fn new(single: &'a Single) -> Self {
        let Single { shape_error, location_error, shear, .. } = *single;
        let mut surface = Self { single, ln_sum: None, rows: Vec::new() };
        let is_large = single.terms().points.len() + single.terms().intervals.len() >= FEWEST_TERMS;
        let fits = |(widest, _): &&(f64, _)| is_large && shape_error.max(location_error) < *widest;
        let Some(&(_, count)) = NODES.iter().find(fits) else { return surface };
        if single.is_weibull() {
            let ln_sum = |node| single.ln_sum(1.0 + node * REACH * shape_error);
            surface.ln_sum = Some(Polynomial::new(nodes(SUM_NODES).map(ln_sum).collect()));
        }
        if !single.is_weibull() || !single.intervals().is_empty() {
            let mut rows = vec![Vec::new(); count];
            for dz in nodes(count).map(|node| node * REACH * shape_error) {
                let section = surface.section(1.0 + dz);
                for (node, row) in nodes(count).zip(&mut rows) {
                    row.push(section(dz * shear + node * REACH * location_error)[0]);
                }
            }
            surface.rows = rows.into_iter().map(Polynomial::new).collect();
        }
        surface
    }

    /// `z` in units of the reach, if the polynomials reach it.
    fn place(&self, z: f64) -> Option<f64> {
        Some((z - 1.0) / (REACH * self.single.shape_error)).filter(|place| place.abs() <= 1.5)
    }

    /// As [`Single::cumulants`].
    pub fn cumulants(&self, z: f64) -> [f64; 2] {
        let Some((ln_sum, place)) = self.ln_sum.as_ref().zip(self.place(z)) else {
            return self.single.cumulants(z);
        };
        let ([value, _, second], unit) = (ln_sum.at(place), REACH * self.single.shape_error);
        [value, second / (unit * unit)]
    }

    /// The log-likelihood at one `z`.
    pub fn section(&self, z: f64) -> Section<'a> {
        let Some(place) = self.place(z).filter(|_| !self.rows.is_empty()) else {
            return match self.single.is_weibull() {
                true => self.single.weibull_section(z, self.cumulants(z)[0]),
                false => self.single.section(z),
            };
        };
        let section = Polynomial::new(self.rows.iter().map(|row| row.at(place)[0]).collect());
        let Single { shear, location_error, .. } = *self.single;
        let (centre, scale) = ((z - 1.0) * shear, 1.0 / (REACH * location_error));
        Box::new(move |u| {
            let [value, first, second] = section.at((u - centre) * scale);
            [value, first * scale, second * scale * scale]
        })
    }
}
