//! Axes: where a value stands, and which values to mark.

use crate::Number;
use weibull_inference::Distribution;

/// How values are spaced along an axis.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scale {
    Linear,
    Log,
    /// Temperatures at `-1 / T`, on which an Arrhenius model is a straight line. This is absolute zero
    /// in their unit.
    Reciprocal(f64),
    /// Fractions at the distribution's standard quantiles, on which it is a straight line. Marked in percent.
    Probability(Distribution),
}

impl Scale {
    /// The scale of values on the distribution's probability paper.
    pub fn of_values(distribution: Distribution) -> Self {
        if distribution.is_logarithmic() { Self::Log } else { Self::Linear }
    }

    fn place(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => value.clamp(f64::MIN_POSITIVE, f64::MAX).ln(),
            Self::Reciprocal(zero) => -1.0 / (value - zero),
            Self::Probability(distribution) => distribution.standard().quantile(value),
        }
    }

    fn value(self, place: f64) -> f64 {
        match self {
            Self::Linear => place,
            Self::Log => place.exp().clamp(f64::MIN_POSITIVE, f64::MAX),
            Self::Reciprocal(zero) => zero - 1.0 / place,
            Self::Probability(distribution) => distribution.standard().tails(place).below,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Axis {
    pub title: String,
    pub scale: Scale,
    /// The places of its ends.
    ends: [f64; 2],
}

/// A grid line, at a share of the axis.
pub struct Tick {
    pub share: f64,
    pub label: Option<String>,
}

/// `digits × 10^power`, as the nearest number to that decimal.
fn decimal(digits: i64, power: i32) -> f64 {
    format!("{digits}e{power}").parse().unwrap_or(f64::NAN)
}

/// Long runs of zeros are hard to count, and take room from other labels.
fn number(value: f64) -> String {
    let is_round = format!("{value:e}").len() <= 6;
    match value == 0.0 || (1e-4..1e7).contains(&value.abs()) || !is_round {
        true => Number::exact(value).to_string(),
        false => Number::scientific(value).to_string(),
    }
}

/// The multiples of a round step that cut a range into about `parts`.
fn even(low: f64, high: f64, parts: f64) -> Vec<f64> {
    let power = ((high - low) / parts).log10().floor() as i32;
    let enough = |digits: &i64| decimal(*digits, power) * parts >= high - low;
    let digits = [1, 2, 5].into_iter().find(enough).unwrap_or(10);
    let first = (low / decimal(digits, power)).floor() as i64;
    (0..=parts as i64 + 1)
        .map(|i| decimal(first.saturating_add(i).saturating_mul(digits), power))
        .collect()
}

/// These multiples of every `stride`-th power of ten in a range.
fn decades(low: f64, high: f64, multiples: &[i64], stride: i32) -> Vec<f64> {
    let powers = (low.log10().floor() as i32..=high.log10().ceil() as i32)
        .filter(|power| power % stride == 0);
    powers.flat_map(|power| multiples.iter().map(move |&digit| decimal(digit, power))).collect()
}

impl Axis {
    /// An axis over `values`, with a `margin` at each end as a share of their range.
    pub fn spanning(
        title: &str,
        scale: Scale,
        values: impl IntoIterator<Item = f64>,
        margin: f64,
    ) -> Self {
        let places =
            values.into_iter().map(|value| scale.place(value)).filter(|place| place.is_finite());
        let [low, high] = places.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], place| {
            [low.min(place), high.max(place)]
        });
        // One value alone has no range to take a share of.
        let [low, high] = if low == high { [low - 0.5, high + 0.5] } else { [low, high] };
        let pad = (margin * (high - low)).max(1e-13 * (1.0 + high.abs()));
        Self { title: title.into(), scale, ends: [low - pad, high + pad] }
    }

    pub fn titled(self, title: String) -> Self {
        Self { title, ..self }
    }

    /// How far along the axis a value is: 0 and 1 at its ends.
    pub fn share(&self, value: f64) -> f64 {
        (self.scale.place(value) - self.ends[0]) / (self.ends[1] - self.ends[0])
    }

    /// The value at a share of the axis.
    pub fn value(&self, share: f64) -> f64 {
        self.scale.value(self.ends[0] + share * (self.ends[1] - self.ends[0]))
    }

    /// Grid lines, labelled where there is room. `room` is the share of the axis that a label takes.
    pub fn ticks(&self, room: impl Fn(&str) -> f64) -> Vec<Tick> {
        let (low, high) = (self.value(0.0), self.value(1.0));
        let span = high.log10() - low.log10();
        let every = || decades(low, high, &[1, 2, 3, 4, 5, 6, 7, 8, 9], 1);
        // Values to label, the most wanted first, and values for plain grid lines.
        let (wanted, plain) = match self.scale {
            Scale::Probability(_) => {
                let small = |multiples| {
                    decades(low, 0.1, multiples, 1).into_iter().rev().filter(|&p| p < 0.3)
                };
                let large = [0.5, 0.9, 0.99, 0.999, 0.9999, 0.999_999, 0.7, 0.3];
                let wanted = small(&[1]).chain(large).chain(small(&[2, 5])).chain([0.95, 0.8, 0.4]);
                // A range that the user has narrowed may hold none of the usual percentages.
                let narrow = if high < 2.5 * low { even(low, high, 8.0) } else { vec![] };
                (wanted.chain(narrow).collect(), if span < 5.0 { every() } else { vec![] })
            }
            Scale::Log if span > 7.0 => {
                (decades(low, high, &[1], (span / 8.0).ceil() as i32), vec![])
            }
            Scale::Log if span > 3.5 => (decades(low, high, &[1], 1), every()),
            Scale::Log if span > 1.5 => (
                [&[1][..], &[2, 5]].map(|multiples| decades(low, high, multiples, 1)).concat(),
                every(),
            ),
            Scale::Log if span > 0.6 => (
                [&[1][..], &[2, 5], &[3, 7]]
                    .map(|multiples| decades(low, high, multiples, 1))
                    .concat(),
                every(),
            ),
            Scale::Log | Scale::Linear | Scale::Reciprocal(_) => (even(low, high, 8.0), vec![]),
        };
        let inside = |value: &f64| {
            (-1e-9..=1.0 + 1e-9).contains(&self.share(*value))
                && (matches!(self.scale, Scale::Linear | Scale::Reciprocal(_)) || *value > 0.0)
        };
        let mut ticks: Vec<Tick> = Vec::new();
        for value in wanted.into_iter().filter(inside) {
            let label = if matches!(self.scale, Scale::Probability(_)) {
                Number::percent(value).to_string()
            } else {
                number(value)
            };
            let share = self.share(value);
            if ticks.iter().any(|tick| tick.share == share) {
                continue;
            }
            let clear = |tick: &Tick| {
                tick.label.as_ref().is_none_or(|other| {
                    (tick.share - share).abs() > 0.5 * (room(other) + room(&label))
                })
            };
            let label = ticks.iter().all(clear).then_some(label);
            ticks.push(Tick { share, label });
        }
        for share in plain.into_iter().filter(inside).map(|value| self.share(value)) {
            if ticks.iter().all(|tick| tick.share != share) {
                ticks.push(Tick { share, label: None });
            }
        }
        ticks
    }
}
