//! The error of interpolating along one axis, judged from the values themselves.

use weibull_lookup::internal::Sizes;

/// A stated error is this many times the first term that the stencil leaves out.
const SAFETY: f64 = 2.0;

/// Gauges the Lagrange stencil that the reader uses in each cell of an axis.
pub(super) struct Gauge {
    /// For each cell, the stencil widened by a node to the left and to the right. Each has its
    /// first node, and the weights that give the omitted term at the cell's middle.
    cells: Vec<[(usize, Vec<f64>); 2]>,
}

impl Gauge {
    /// For more than `order` evenly spaced nodes.
    pub(super) fn uniform(count: usize, order: usize) -> Self {
        Self::new(&(0..count).map(|i| i as f64).collect::<Vec<_>>(), order)
    }

    /// For an axis of sizes that is long enough to interpolate.
    pub(super) fn sizes(sizes: &Sizes) -> Self {
        Self::new(&(0..sizes.count()).map(|i| sizes.place(i)).collect::<Vec<_>>(), 4)
    }

    pub(super) fn new(places: &[f64], order: usize) -> Self {
        let cell = |cell: usize| {
            let start = (cell + 1).saturating_sub(order / 2).min(places.len() - order);
            let middle = 0.5 * (places[cell] + places[cell + 1]);
            let reach: f64 = places[start..][..order].iter().map(|place| middle - place).product();
            [start.saturating_sub(1), start.min(places.len() - order - 1)].map(|first| {
                let nodes = &places[first..=first + order];
                let weight = |node: &f64| {
                    let others = nodes.iter().filter(|other| *other != node);
                    reach / others.map(|other| node - other).product::<f64>()
                };
                (first, nodes.iter().map(weight).collect())
            })
        };
        Self { cells: (0..places.len() - 1).map(cell).collect() }
    }

    /// The error between `node` and the next. The last node counts with the cell before it.
    pub(super) fn error(&self, node: usize, value: impl Fn(usize) -> f64) -> f64 {
        let term = |(first, weights): &(usize, Vec<f64>)| {
            weights.iter().zip(*first..).map(|(weight, i)| weight * value(i)).sum::<f64>().abs()
        };
        let [left, right] = &self.cells[node.min(self.cells.len() - 1)];
        SAFETY * term(left).max(term(right))
    }
}

/// Errors between the nodes of an axis of sizes.
pub(super) struct Between<'a> {
    sizes: &'a Sizes,
    gauge: Option<Gauge>,
}

impl<'a> Between<'a> {
    pub(super) fn new(sizes: &'a Sizes) -> Self {
        let gauge = (sizes.count() >= Sizes::FEWEST_TO_INTERPOLATE).then(|| Gauge::sizes(sizes));
        Self { sizes, gauge }
    }

    /// The error between `node` and the next size: that of the stencil, and what it makes of the
    /// nodes' own errors. Where the reader does not interpolate, it is the node's error.
    pub(super) fn error(
        &self,
        node: usize,
        value: impl Fn(usize) -> f64,
        error: impl Fn(usize) -> f64,
    ) -> f64 {
        let Some(gauge) = self.gauge.as_ref().filter(|_| node + 1 < self.sizes.count()) else {
            return error(node);
        };
        let middle = 0.5 * (self.sizes.place(node) + self.sizes.place(node + 1));
        let stencil = self.sizes.stencil_at(node, middle);
        let weights = stencil.weights.iter().zip(stencil.start..);
        let carried: f64 = weights.map(|(weight, i)| weight.abs() * error(i)).sum();
        gauge.error(node, value) + carried.max(error(node)).max(error(node + 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use weibull_numerics::stencil::Stencil;

    #[test]
    fn the_stated_error_covers_the_true_one_with_little_to_spare() {
        let (gauge, f) = (Gauge::uniform(20, 6), |x: f64| (0.3 * x).exp());
        for cell in 0..19 {
            let x = cell as f64 + 0.5;
            let miss = (Stencil::<6>::uniform(x, 20).apply(|i| f(i as f64)) - f(x)).abs();
            let stated = gauge.error(cell, |i| f(i as f64));
            assert!((1.2 * miss..4.0 * miss).contains(&stated), "{cell}: {miss} {stated}");
        }
    }
}
