//! Intervals and a p-value from a test that was stopped early: `cargo run --example censored`.

use weibull_lookup::{Design, Error};

fn main() -> Result<(), Error> {
    // Ten failures among 13 aircraft components (Mann and Fertig, 1973), in hours.
    let (shape, scale) = (1.417_457, 2.273_151);
    let design = Design::new(13, 10)?;

    // Level 0.95 gives the lower end of a 90% interval, and level 0.05 the upper.
    for (end, level) in [("lower", 0.95), ("upper", 0.05)] {
        let shape_bound = shape / design.shape(level)?.value;
        let scale_bound = scale * (-design.scale(level)?.value / shape).exp();
        println!("{end} end: shape {shape_bound:.2}, scale {scale_bound:.2}");
    }

    // If the true shape is 1, so that nothing wears out, the pivot is the estimate itself.
    let p_value = 1.0 - design.shape_level(shape)?.value;
    println!("p-value of no wear-out: {p_value:.2}");
    Ok(())
}
