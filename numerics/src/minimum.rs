//! The least value of a function of one variable.

/// Where `f` is least from `low` to `high`: the best of `cells + 1` even points, refined by golden
/// sections.
pub fn minimum(f: impl Fn(f64) -> f64, low: f64, high: f64, cells: u32) -> f64 {
    let cell = (high - low) / f64::from(cells);
    let points = (0..=cells).map(|i| low + cell * f64::from(i)).map(|x| (x, f(x)));
    let mut best =
        points.fold((low, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best });
    let (mut low, mut high) = ((best.0 - cell).max(low), (best.0 + cell).min(high));
    for _ in 0..24 {
        let far = if high - best.0 > best.0 - low { high } else { low };
        let x = best.0 + 0.381_966 * (far - best.0);
        let mut tried = (x, f(x));
        if tried.1 < best.1 {
            core::mem::swap(&mut tried, &mut best);
        }
        *(if tried.0 > best.0 { &mut high } else { &mut low }) = tried.0;
    }
    best.0
}
