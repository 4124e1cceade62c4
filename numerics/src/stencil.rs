//! Lagrange interpolation on `N` neighbouring nodes.

/// The weights that interpolate at one place from nodes `start..start + N`.
#[derive(Debug, Clone, Copy)]
pub struct Stencil<const N: usize> {
    /// The first node.
    pub start: usize,
    /// One weight for each node. They add to 1.
    pub weights: [f64; N],
}

impl<const N: usize> Stencil<N> {
    /// `1 / Π (i - j)` over `j != i`, for each `i`.
    const SCALES: [f64; N] = {
        let mut scales = [1.0; N];
        let mut pair = 0;
        while pair < N * N {
            let (i, j) = (pair / N, pair % N);
            if i != j {
                scales[i] /= i as f64 - j as f64;
            }
            pair += 1;
        }
        scales
    };

    /// At `place`, among `count >= N` nodes that stand at 0, 1, 2 and so on.
    #[inline]
    pub fn uniform(place: f64, count: usize) -> Self {
        let start = ((place as i32) - (N as i32 / 2 - 1)).clamp(0, (count - N) as i32);
        Self::from_start(start as usize, place)
    }

    /// As [`Self::uniform`], with the first node given.
    #[inline]
    pub fn from_start(start: usize, place: f64) -> Self {
        let offset = place - f64::from(start as i32);
        let mut weights = Self::SCALES;
        let (mut before, mut after) = (1.0, 1.0);
        for i in 0..N {
            weights[i] *= before;
            before *= offset - i as f64;
            weights[N - 1 - i] *= after;
            after *= offset - (N - 1 - i) as f64;
        }
        Self { start, weights }
    }

    /// At `x`, from the nodes `start..start + N`, which stand at the distinct places `nodes`.
    #[inline]
    pub fn uneven(start: usize, nodes: [f64; N], x: f64) -> Self {
        let mut weights = [0.0; N];
        for (i, weight) in weights.iter_mut().enumerate() {
            let (mut top, mut bottom) = (1.0, 1.0);
            for j in (0..N).filter(|&j| j != i) {
                top *= x - nodes[j];
                bottom *= nodes[i] - nodes[j];
            }
            *weight = top / bottom;
        }
        Self { start, weights }
    }

    /// The interpolated value, where `value(i)` is the function at node `i`.
    #[inline]
    pub fn apply(&self, mut value: impl FnMut(usize) -> f64) -> f64 {
        let mut sum = 0.0;
        for (i, weight) in self.weights.iter().enumerate() {
            sum += weight * value(self.start + i);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reproduces_polynomials_below_its_order() {
        let quintic = |x: f64| (x - 2.0).powi(5) + x;
        for place in [0.0, 0.4, 4.0, 5.7, 9.0] {
            let value = Stencil::<6>::uniform(place, 10).apply(|i| quintic(i as f64));
            assert!((value - quintic(place)).abs() < 1e-9);
        }
        let nodes = [0.9, 0.5, 0.4, 0.0];
        assert!((Stencil::uneven(0, nodes, 0.2).apply(|i| nodes[i].powi(3)) - 0.008).abs() < 1e-15);
    }
}
