//! Units of measurement.

use super::text::listed;

/// A unit. Those of one dimension convert by their sizes.
#[derive(Debug, PartialEq)]
pub struct Unit {
    /// Its spellings. Messages use the first.
    names: &'static str,
    pub dimension: &'static str,
    pub size: f64,
}

const fn unit(names: &'static str, dimension: &'static str, size: f64) -> Unit {
    Unit { names, dimension, size }
}

pub static HOURS: Unit = unit("hours h hr hrs hour std stunden", "time", 3600.0);
/// `12:30` is 12.5 hours or 12.5 minutes: the same number, which converts to nothing else.
pub static TWO_PART_CLOCK: Unit = unit("h:mm", "clock", 1.0);

/// A month or a year has no fixed number of days, so those convert only to each other.
static OTHERS: &[Unit] = &[
    unit("ms", "time", 0.001),
    unit("seconds s sec secs second", "time", 1.0),
    unit("minutes min mins minute", "time", 60.0),
    unit("days d day tage", "time", 86_400.0),
    unit("weeks wk wks week", "time", 604_800.0),
    unit("months mo month", "calendar", 1.0),
    unit("years y yr yrs year", "calendar", 12.0),
    unit("cycles cyc cycle zyklen", "cycles", 1.0),
    unit("revolutions rev revs", "revolutions", 1.0),
    unit("operations ops actuations", "operations", 1.0),
    unit("landings", "landings", 1.0),
    unit("flights", "flights", 1.0),
    unit("starts", "starts", 1.0),
    unit("strokes", "strokes", 1.0),
    unit("µm um μm", "length", 1e-6),
    unit("mm", "length", 0.001),
    unit("m", "length", 1.0),
    unit("km", "length", 1000.0),
    unit("miles mi mile", "length", 1609.344),
    unit("m/s", "speed", 3.6),
    unit("km/h", "speed", 1.0),
    unit("n", "force", 1.0),
    unit("kn", "force", 1000.0),
    unit("kpa", "stress", 1.0),
    unit("mpa n/mm2 n/mm²", "stress", 1e3),
    unit("gpa", "stress", 1e6),
    unit("psi", "stress", 6.894_757_293_168),
    unit("ksi", "stress", 6_894.757_293_168),
    unit("v", "voltage", 1.0),
    unit("kv", "voltage", 1000.0),
    unit("ng/l", "per litre", 1.0),
    unit("µg/l ug/l μg/l", "per litre", 1e3),
    unit("mg/l", "per litre", 1e6),
    unit("µg/kg ug/kg μg/kg ppb", "per mass", 1.0),
    unit("mg/kg ppm", "per mass", 1000.0),
    unit("µg/m3 ug/m3 µg/m³", "per volume", 1.0),
];

/// What else may stand in a row of units, under the header.
const IN_A_ROW_OF_UNITS: &str = "pa k c °c °f % - – unit units pcs";

impl Unit {
    pub fn named(name: &str) -> Option<&'static Self> {
        let name = name.trim_end_matches('.').to_lowercase();
        std::iter::once(&HOURS).chain(OTHERS).find(|unit| listed(unit.names, &name))
    }

    pub fn name(&self) -> &'static str {
        self.names.split(' ').next().unwrap_or_default()
    }
}

/// Whether a cell under a column's name gives its unit.
pub fn is_unit(cell: &str) -> bool {
    let bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    (bracketed && !cell.contains(|c: char| c.is_ascii_digit()))
        || Unit::named(cell).is_some()
        || listed(IN_A_ROW_OF_UNITS, &cell.to_lowercase())
}
