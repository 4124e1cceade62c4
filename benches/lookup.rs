//! Speed of lookups: `cargo bench -p weibull-lookup`. Compare ratios from one run.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::hint::black_box;
use std::time::Instant;
use weibull_lookup::{
    Design, Distribution, Error, Estimator, Factor, FitTest, Options, Plan, Simulate, Truth,
};

/// Enough queries to reach all over the grids, so that they do not stay in the nearest cache.
const QUERIES: usize = 20_000;

struct Query {
    n: u64,
    r: u64,
    p: f64,
    level: f64,
}

/// r from 2 to 1,000, n from r to 1,000 r with a quarter complete, and p from 10⁻⁴ to 0.99.
fn queries() -> Vec<Query> {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let query = |i: usize| {
        let mut between = |low: f64, high: f64| low * (high / low).powf(rng.random());
        let r = between(2.0, 1000.0) as u64;
        let n = if i.is_multiple_of(4) { r } else { (r as f64 * between(1.0, 1000.0)) as u64 };
        let (p, tail) = (between(1e-4, 0.99), between(0.001, 0.5));
        Query { n, r, p, level: if rng.random() { tail } else { 1.0 - tail } }
    };
    (0..QUERIES).map(query).collect()
}

/// Nanoseconds for one call in a pass over `queries`.
fn pass<T>(queries: &[Query], work: impl Fn(&Query) -> T) -> f64 {
    let start = Instant::now();
    for query in queries {
        black_box(work(black_box(query)));
    }
    start.elapsed().as_secs_f64() * 1e9 / queries.len() as f64
}

/// The fastest of many passes, each beside one of `f64::exp`.
fn beside_exp(name: &str, queries: &[Query], work: impl Fn(&Query) -> Result<Factor, Error>) {
    let (mut lookup, mut exp) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..30 {
        lookup = lookup.min(pass(queries, &work));
        exp = exp.min(pass(queries, |query| query.p.exp()));
    }
    println!("{name:28}{lookup:9.0} ns, {:7.0} calls of exp at {exp:.2} ns", lookup / exp);
}

fn main() -> Result<(), Error> {
    let start = Instant::now();
    black_box(Design::new(23, 23)?.tolerance(0.1, 0.95)?);
    println!("first lookup in the process {:9.0} µs", start.elapsed().as_secs_f64() * 1e6);

    let (queries, plan) = (queries(), Plan::new(2, 3, 8)?);
    let design = |query: &Query| Design::new(query.n, query.r);
    beside_exp("Design::new and tolerance", &queries, |q| design(q)?.tolerance(q.p, q.level));
    beside_exp("  and shape", &queries, |q| design(q)?.shape(q.level));
    beside_exp("  and scale_level", &queries, |q| design(q)?.scale_level(0.01 * q.p));
    beside_exp("  and reliability", &queries, |q| design(q)?.reliability(1.0 - q.p, q.level));
    beside_exp("  and fit_test", &queries, |q| {
        Design::new(q.r + 1, q.r + 1)?.fit_test(FitTest::Ad, q.level)
    });
    let (third, inner) =
        (|q: &Query| Design::new(q.n + 1, q.r + 1), |q: &Query| q.level.clamp(0.002, 0.998));
    beside_exp("  and censored fit_test", &queries, |q| third(q)?.fit_test(FitTest::Ad, inner(q)));
    beside_exp("  and r_squared", &queries, |q| third(q)?.r_squared(inner(q)));
    beside_exp("  and likelihood_ratio", &queries, |q| {
        Design::new(q.r + 1, q.r + 1)?.likelihood_ratio(Truth::Weibull, inner(q))
    });
    beside_exp("  and tolerance by rrx", &queries, |q| {
        third(q)?.with_estimator(Estimator::Rrx).tolerance(q.p, inner(q))
    });
    let (few, central) = (&queries[..400], |query: &Query| query.level.clamp(0.01, 0.99));
    beside_exp("  and prediction", few, |q| design(q)?.prediction(plan, central(q)));
    beside_exp("  and shape_ratio", few, |q| {
        design(q)?.shape_ratio(&Design::new(q.n + 9, q.r + 3)?, central(q))
    });
    beside_exp("  and threshold_ratio", &queries, |q| {
        Design::new(q.n + 8, q.r + 8)?.threshold_ratio(5, inner(q))
    });

    let options = Options::new();
    let normal = |n, r| Design::with_distribution(n, r, Distribution::Normal, &options);
    beside_exp("normal tolerance", &queries, |q| normal(q.n, q.r)?.tolerance(q.p, q.level));
    beside_exp("  shape", &queries, |q| normal(q.n, q.r)?.shape(q.level));
    beside_exp("  reliability", &queries, |q| normal(q.n, q.r)?.reliability(1.0 - q.p, q.level));
    beside_exp("  censored fit_test", &queries, |q| {
        normal(q.n + 1, q.r + 1)?.fit_test(FitTest::Ad, inner(q))
    });
    beside_exp("  prediction", few, |q| normal(q.n, q.r)?.prediction(plan, central(q)));

    let live = Options::new().simulate(Simulate::Always);
    let first = |q: &Query| Design::with_options(q.n, q.r, &live)?.tolerance(q.p, q.level);
    let mut times: Vec<f64> = queries[..101].chunks(1).map(|one| pass(one, first) / 1e6).collect();
    times.sort_by(f64::total_cmp);
    println!("fallback, new design: median {:.1} ms, longest {:.1} ms", times[50], times[100]);
    Ok(())
}
