//! Numbers, and how many of their digits to print.

use std::fmt;

/// An `f64` holds no more digits than this for certain.
const MOST_DIGITS: i32 = 15;
/// Powers of ten that print without an exponent.
const PLAIN_MAGNITUDES: std::ops::Range<i32> = -6..12;

/// A value and its printed digits. JSON gets the value in full, the other formats the digits.
#[derive(Debug, Clone, PartialEq)]
pub struct Number {
    pub(crate) value: f64,
    pub(crate) digits: String,
    pub(crate) error: Option<f64>,
    pub(crate) simulated: bool,
    pub(crate) whole: Option<u64>,
}

/// The most decimals for which one unit in the last place is at least `error`. It is negative when
/// the error reaches the tens.
pub fn supported_decimals(error: f64) -> i32 {
    if error.is_nan() {
        return i32::MIN / 2;
    }
    // The nudge keeps an error of exactly 0.001 at three decimals, whichever way log10 rounds.
    (1e-9 - error.abs().log10()).floor().clamp(-400.0, 400.0) as i32
}

/// The power of ten of the leading digit.
fn magnitude(value: f64) -> i32 {
    if value == 0.0 { 0 } else { value.abs().log10().floor() as i32 }
}

/// `value` rounded at a decimal place, with an exponent where plain digits would mislead or sprawl.
fn rounded(value: f64, decimals: i32) -> String {
    if !value.is_finite() {
        return value.to_string();
    }
    let magnitude = magnitude(value);
    let digits = (magnitude + 1 + decimals).min(MOST_DIGITS);
    let plain = PLAIN_MAGNITUDES.contains(&magnitude);
    if decimals >= 0 && (plain || (digits < 1 && decimals <= MOST_DIGITS)) {
        return fixed(value, decimals.min(MOST_DIGITS - 1 - magnitude) as usize);
    }
    if magnitude == 0 {
        return fixed(value, 0);
    }
    format!("{value:.*e}", (digits.max(1) - 1) as usize)
}

fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{value:.decimals$}");
    match digits.strip_prefix('-') {
        Some(zero) if zero.bytes().all(|b| matches!(b, b'0' | b'.')) => zero.to_owned(),
        _ => digits,
    }
}

impl Number {
    fn new(value: f64, digits: String) -> Self {
        Self { value, digits, error: None, simulated: false, whole: None }
    }

    /// The fewest digits that read back as the same value: for arguments, such as a level.
    pub fn exact(value: f64) -> Self {
        let plain = !value.is_finite() || PLAIN_MAGNITUDES.contains(&magnitude(value));
        if plain { Self::new(value, value.to_string()) } else { Self::scientific(value) }
    }

    /// As [`Number::exact`], always with an exponent.
    pub(crate) fn scientific(value: f64) -> Self {
        Self::new(value, format!("{value:e}"))
    }

    /// A fraction as a percentage, without the noise that multiplying leaves.
    pub fn percent(fraction: f64) -> Self {
        Self::exact(format!("{:.12e}", 100.0 * fraction).parse().unwrap_or(fraction))
    }

    /// A fixed number of decimals.
    pub fn decimals(value: f64, decimals: usize) -> Self {
        Self::new(value, fixed(value, decimals))
    }

    /// A number of significant digits. A whole part that is longer prints in full.
    pub fn significant(value: f64, digits: usize) -> Self {
        let digits = digits.clamp(1, MOST_DIGITS as usize);
        if !value.is_finite() {
            return Self::exact(value);
        }
        // Rounding can carry into the next power of ten.
        let carried = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
        let magnitude = magnitude(if f64::is_finite(carried) { carried } else { value });
        let printed = if PLAIN_MAGNITUDES.contains(&magnitude) {
            fixed(value, (digits as i32 - 1 - magnitude).max(0) as usize)
        } else {
            format!("{value:.*e}", digits - 1)
        };
        Self::new(value, printed)
    }

    /// The digits that `error` supports (see [`supported_decimals`]), and at least one.
    pub fn supported(value: f64, error: f64) -> Self {
        Self::supported_up_to(value, error, i32::MAX)
    }

    /// As [`Number::supported`], stopping at `decimals`.
    pub fn supported_up_to(value: f64, error: f64, decimals: i32) -> Self {
        Self::new(value, rounded(value, supported_decimals(error).min(decimals))).with_error(error)
    }

    /// An error bound, rounded up to one significant digit.
    pub fn error_bound(error: f64) -> Self {
        if !error.is_normal() {
            return Self::exact(error);
        }
        let power = magnitude(error);
        let digit = (error.abs() / 10_f64.powi(power) - 1e-9).ceil();
        let up = format!("{digit}e{power}").parse().unwrap_or(error);
        Self::new(error, Self::exact(up).digits)
    }

    /// "3.3528 ± 0.0003": the value as far as the first digit of its error. That digit is in doubt,
    /// so it is printed only here, beside the error. The rounding counts as error.
    pub fn plus_minus(value: f64, error: f64) -> String {
        let decimals = supported_decimals(error / 9.99);
        let is_plain = PLAIN_MAGNITUDES.contains(&magnitude(value));
        let digits = rounded(value, if is_plain { decimals.max(0) } else { decimals });
        let rounding = digits.parse().map_or(0.0, |printed: f64| (printed - value).abs());
        format!("{digits} ± {}", Self::error_bound(error + rounding))
    }

    /// Records the error for JSON. The printed digits stay.
    #[must_use]
    pub fn with_error(mut self, error: f64) -> Self {
        self.error = Some(error);
        self
    }

    /// Marks the number as simulated, with a dagger in print.
    #[must_use]
    pub fn simulated(mut self, simulated: bool) -> Self {
        self.simulated = simulated;
        self
    }

    /// The digits before the decimal point or exponent, and the rest.
    pub(crate) fn at_point(&self) -> (&str, &str) {
        self.digits.split_at(self.digits.find(['.', 'e']).unwrap_or(self.digits.len()))
    }
}

impl From<u64> for Number {
    fn from(count: u64) -> Self {
        Self { whole: Some(count), ..Self::new(count as f64, count.to_string()) }
    }
}

/// The printed digits, without the mark.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.digits)
    }
}
