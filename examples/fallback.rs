//! Forbidding and tuning the simulation off the tables: `cargo run --example fallback`.

use weibull_lookup::{Design, Error, Options, Simulate};

fn main() -> Result<(), Error> {
    let tables_only = Options::new().simulate(Simulate::Never);
    let finer = Options::new().precision(0.002)?.seed(1);
    for options in [tables_only, finer] {
        // The tables stop at level 0.9999.
        match Design::with_options(20, 8, &options)?.tolerance(0.10, 0.999_99) {
            Ok(k) => println!("{:.2} ± {:.1e} from {}", k.value, k.error, k.source),
            Err(error @ Error::OffTable) => println!("{error}"),
            Err(error) => return Err(error),
        }
    }
    Ok(())
}
