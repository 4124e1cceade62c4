//! The queries of `bindings/queries.csv`, and a few simulations.

use std::fmt::{self, Write};
use weibull_lookup::query::{Key, Query};
use weibull_lookup::{Design, Error, Factor, Method, Options, Scheme, Simulate, Spread};

pub fn print(out: &mut impl Write) -> fmt::Result {
    let tables = Options::new().simulate(Simulate::Never);
    let mut rows = include_str!("../../../bindings/queries.csv").lines();
    let keys: Vec<Option<Key>> =
        rows.next().ok_or(fmt::Error)?.split(',').map(Key::from_name).collect();
    for row in rows {
        let cells = cells(row);
        let quantity = cells[0].parse().map_err(|_| fmt::Error)?;
        let given = keys.iter().zip(&cells).filter_map(|(key, cell)| Some(((*key)?, *cell)));
        let query = Query::parse(quantity, given.filter(|given| !given.1.is_empty()))
            .map_err(|_| fmt::Error)?;
        match query.answer(&tables) {
            Ok(factor) => writeln!(out, "pinned {:e} {:e}", factor.value, factor.error)?,
            Err(error) => writeln!(out, "pinned refused: {error}")?,
        }
    }
    for factor in simulations().map_err(|_| fmt::Error)? {
        writeln!(out, "simulated {:e} {:e}", factor.value, factor.error)?;
    }
    Ok(())
}

/// A row's cells, of which the quoted ones may hold commas.
fn cells(row: &str) -> Vec<&str> {
    let mut quoted = false;
    let ends_cell = |character: char| {
        quoted ^= character == '"';
        character == ',' && !quoted
    };
    row.split(ends_cell).map(|cell| cell.trim_matches('"')).collect()
}

/// Each kernel, with few replicates, for an emulator is slow.
fn simulations() -> Result<[Factor; 5], Error> {
    let conditional = Options::new().simulate(Simulate::Always).replicates(2000)?;
    let plain = conditional.clone().method(Method::Plain);
    Ok([
        Design::with_options(23, 23, &conditional)?.tolerance(0.1, 0.95)?,
        Design::with_options(8, 3, &conditional)?.shape(1e-6)?,
        Design::with_options(20, 12, &plain)?.scale(0.9)?,
        Design::with_options(20, 12, &plain)?.fit_test(weibull_lookup::FitTest::Ad, 0.95)?,
        Scheme::with_options(9, &[2, 3, 6], &plain)?.order_statistic(8, Spread::Ua, 0.9)?,
    ])
}

/// How many different queries [`timed`] has.
pub const TIMED: u32 = 21;

/// A typical query off the tables, at the default precision.
pub fn timed(index: u32) -> f64 {
    let r = 5 + 3 * u64::from(index);
    let design = Design::new(r + u64::from(index % 3) * r, r);
    design
        .and_then(|design| design.tolerance(0.1, 0.999_99))
        .map_or(f64::NAN, |factor| factor.value)
}
