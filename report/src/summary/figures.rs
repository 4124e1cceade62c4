//! How many digits the numbers of one row get.

use crate::Number;

/// The values of one row to four digits, or to as many more as tell them apart, and from `limit`.
pub fn figures<const N: usize>(values: [Option<f64>; N], limit: f64) -> [Option<Number>; N] {
    let needed = |value: f64| {
        let gaps = values.iter().flatten().chain([&limit]).map(|other| (other - value).abs());
        let nearest = gaps.filter(|&gap| gap > 0.0).fold(f64::INFINITY, f64::min);
        ((value.abs() / nearest).log10().ceil() + 2.0).clamp(4.0, 15.0)
    };
    values.map(|value| {
        let value = value?;
        // Neighbours in a row end at the same decimal.
        let near = values.iter().flatten().filter(|other| (*other / value - 1.0).abs() < 0.1);
        let digits = near.map(|&other| needed(other)).fold(4.0, f64::max);
        Some(match value {
            0.0 | 1.0 => Number::exact(value),
            _ => Number::significant(value, digits as usize),
        })
    })
}
