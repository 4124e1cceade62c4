//! The root of an increasing function.

/// Enough steps to widen a bracket across all finite numbers, or to bisect it to rounding.
const MOST_STEPS: usize = 1100;

/// An `x` at which the increasing function `f` is within `tolerance` of zero, or jumps across it.
///
/// The search starts at `guess`, and `scale` is roughly how far `x` must move to change `f` by 1.
/// If `f` never changes sign, the result is infinite on the side where the root would be. If `f`
/// gives NaN, so does the search.
pub fn increasing(mut f: impl FnMut(f64) -> f64, guess: f64, scale: f64, tolerance: f64) -> f64 {
    let (mut x, mut fx) = (guess, f(guess));
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let mut step = -fx.clamp(-4.0, 4.0) * scale;
    let mut stalls = 0;
    for _ in 0..MOST_STEPS {
        if fx.is_nan() {
            return fx;
        }
        if fx.abs() <= tolerance {
            return x;
        }
        if fx < 0.0 {
            low = x;
        } else {
            high = x;
        }
        let bracketed = (high - low).is_finite();
        let mut next = x + step;
        if bracketed && (stalls >= 2 || !(next > low && next < high)) {
            next = 0.5 * low + 0.5 * high;
            stalls = 0;
        }
        if next.is_infinite() || bracketed && (next <= low || next >= high) {
            return next;
        }
        let f_next = f(next);
        stalls = if f_next.abs() > 0.5 * fx.abs() { stalls + 1 } else { 0 };
        let taken = if next == x { step } else { next - x };
        let secant = -f_next * taken / (f_next - fx);
        step = if bracketed || f_next * fx < 0.0 {
            secant
        } else if secant / taken > 0.0 && stalls < 2 {
            taken * (secant / taken).min(8.0)
        } else {
            4.0 * taken
        };
        (x, fx) = (next, f_next);
    }
    x
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_roots_of_smooth_flat_and_broken_functions() {
        assert!((increasing(|x| x * x * x - 8.0, 0.0, 1.0, 1e-13) - 2.0).abs() < 1e-12);
        assert!(
            (increasing(|x| libm::exp(x) - 1e-3, 50.0, 1e-6, 1e-16) - libm::log(1e-3)).abs()
                < 1e-10
        );
        assert!((increasing(|x| (x - 1e7).clamp(-1.0, 1.0), 0.0, 1.0, 1e-6) - 1e7).abs() < 1e-5);
        assert!((increasing(|x| (x - 0.3).signum(), -9.0, 1.0, 1e-9) - 0.3).abs() < 1e-15);
    }

    #[test]
    fn says_when_there_is_no_root() {
        assert_eq!(increasing(|_| -1.0, 0.0, 1.0, 1e-9), f64::INFINITY);
        assert_eq!(increasing(|x| 2.0 + libm::atan(x), 0.0, 1.0, 1e-9), f64::NEG_INFINITY);
        assert!(increasing(|_| f64::NAN, 0.0, 1.0, 1e-9).is_nan());
    }
}
