//! A- and B-basis values from a complete sample's estimates: `cargo run --example basis`.

use weibull_lookup::{Design, Error};

fn main() -> Result<(), Error> {
    // The 23 ball bearings of Lieblein and Zelen (1956), in millions of revolutions.
    let (shape, scale) = (2.102_059, 81.878_334);
    let design = Design::new(23, 23)?;
    for (name, p) in [("A", 0.01), ("B", 0.10)] {
        let k = design.tolerance(p, 0.95)?;
        println!(
            "{name}-basis: k = {:.3}, value = {:.2}",
            k.value,
            scale * (-k.value / shape).exp()
        );
    }
    Ok(())
}
