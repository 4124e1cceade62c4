//! Counts of a statistic in fixed bins, so that memory is flat and merging is exact.

use crate::lanes::{Lanes, WIDTH};
use serde::{Deserialize, Serialize};
use weibull_numerics::{Tails, normal};

/// Knots cut the line into intervals, and each interval has equal bins.
const KNOTS: usize = 128;
const BINS_BETWEEN_KNOTS: usize = 16;
const BINS: usize = (KNOTS - 1) * BINS_BETWEEN_KNOTS;

/// Knots past each end of the pilot sample, at growing distances, for the heaviest tails.
const OUTER_KNOTS: usize = 28;

/// Equal cells across the pilot sample. Few hold more than one knot, so they save a search.
const GUIDES: usize = 2048;

/// Bin edges that follow a pilot sample's quantiles, so they suit a distribution of any shape.
#[derive(Debug, Clone)]
pub(super) struct Bins {
    knots: [f64; KNOTS],
    /// Bins in a unit of the statistic, in the interval that starts at each knot.
    densities: [f64; KNOTS],
    /// The interval in which each cell starts, and the cells in a unit of the statistic.
    guides: [u8; GUIDES],
    guide_density: f64,
}

impl Bins {
    pub(super) fn from_pilot(pilot: &mut [f64]) -> Self {
        pilot.sort_unstable_by(f64::total_cmp);
        let (inner, last) = (KNOTS - 2 * OUTER_KNOTS, (pilot.len() - 1) as f64);
        let reach = -normal::quantile(1.0 / pilot.len() as f64);
        let mut knots = [0.0; KNOTS];
        for (i, knot) in knots[OUTER_KNOTS..][..inner].iter_mut().enumerate() {
            let place = last * normal::cdf(reach * (2.0 * i as f64 / (inner - 1) as f64 - 1.0));
            let rank = place as usize;
            *knot = pilot[rank] + (place - rank as f64) * (pilot[rank + 1] - pilot[rank]);
        }
        let (low, high) = (OUTER_KNOTS, OUTER_KNOTS + inner - 1);
        let mut steps =
            [(knots[low + 8] - knots[low]) / 8.0, (knots[high] - knots[high - 8]) / 8.0];
        for i in 1..=OUTER_KNOTS {
            knots[low - i] = knots[low - i + 1] - steps[0];
            knots[high + i] = knots[high + i - 1] + steps[1];
            steps = steps.map(|step| step * (1.0 + 0.1 * i as f64));
        }
        let density = |i: usize| {
            knots.get(i + 1).map_or(0.0, |next| BINS_BETWEEN_KNOTS as f64 / (next - knots[i]))
        };
        let guide_density = GUIDES as f64 / (knots[high] - knots[low]);
        let guide =
            |cell: usize| interval_of(&knots, knots[low] + cell as f64 / guide_density) as u8;
        let (densities, guides) = (std::array::from_fn(density), std::array::from_fn(guide));
        Self { knots, densities, guides, guide_density }
    }

    /// Counts the first `live` lanes.
    #[inline(always)]
    pub(super) fn count(&self, values: &Lanes, live: usize, counts: &mut Counts) {
        // Only the loads are done a lane at a time: all arithmetic, and rounding, is on vectors.
        let cells = whole((*values - self.knots[OUTER_KNOTS]) * self.guide_density, GUIDES);
        let (mut intervals, mut knots, mut densities) = ([0; WIDTH], Lanes::ZERO, Lanes::ZERO);
        for (lane, &value) in values.0.iter().enumerate() {
            let guess = usize::from(self.guides[cells.0[lane].to_bits() as usize % GUIDES]);
            let mut interval =
                (guess + usize::from(self.knots[(guess + 1) % KNOTS] <= value)) % KNOTS;
            if !(self.knots[interval]..self.knots[(interval + 1) % KNOTS]).contains(&value) {
                interval = interval_of(&self.knots, value) % KNOTS;
            }
            intervals[lane] = interval * BINS_BETWEEN_KNOTS;
            (knots.0[lane], densities.0[lane]) = (self.knots[interval], self.densities[interval]);
        }
        let within = whole((*values - knots) * densities, BINS_BETWEEN_KNOTS);
        let bins = &mut counts.bins[..];
        for (first, within) in intervals.iter().zip(within.0).take(live) {
            bins[first + within.to_bits() as usize % BINS_BETWEEN_KNOTS] += 1;
        }
    }

    fn edge(&self, bin: usize) -> f64 {
        let interval = (bin / BINS_BETWEEN_KNOTS).min(KNOTS - 2);
        let share = (bin - interval * BINS_BETWEEN_KNOTS) as f64 / BINS_BETWEEN_KNOTS as f64;
        self.knots[interval] + share * (self.knots[interval + 1] - self.knots[interval])
    }
}

/// The whole part of each of `places`, kept from 0 to `count - 1`, in the low bits of a number.
#[inline(always)]
fn whole(places: Lanes, count: usize) -> Lanes {
    const SHIFTER: f64 = (1u64 << 52) as f64;
    let places = places.max(0.0).min(count as f64 - 1.0);
    let rounded = places + SHIFTER;
    places.if_below(rounded - SHIFTER, rounded - 1.0, rounded)
}

/// The interval between knots that holds `value`, or the nearest.
#[inline(never)]
fn interval_of(knots: &[f64; KNOTS], value: f64) -> usize {
    knots.partition_point(|&knot| knot <= value).clamp(1, KNOTS - 1) - 1
}

/// The accumulator of plain Monte Carlo, for one statistic.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    bins: Vec<u64>,
    /// The sum of the statistic and of its square.
    pub(super) sums: [f64; 2],
}

impl Counts {
    pub(super) fn new() -> Self {
        Self { bins: vec![0; BINS], sums: [0.0; 2] }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.bins.len() == BINS
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.bins.iter_mut().zip(&other.bins).for_each(|(count, more)| *count += more);
        self.sums = [self.sums[0] + other.sums[0], self.sums[1] + other.sums[1]];
    }
}

/// The simulated distribution of one statistic.
#[derive(Debug, Clone)]
pub struct Histogram {
    bins: Bins,
    /// How many values are below each bin's lower edge, and last how many there are.
    below: Vec<f64>,
    sums: [f64; 2],
}

impl Histogram {
    /// Standard errors in a stated error. A count misses by more once in 700 times.
    pub const COVERAGE: f64 = 3.2;

    /// The fewest values beyond a quantile for which its error can be stated.
    pub const FEWEST_IN_TAIL: f64 = 16.0;

    pub(super) fn new(bins: Bins, counts: &Counts) -> Self {
        let mut below = vec![0.0; BINS + 1];
        for (bin, &count) in counts.bins.iter().enumerate() {
            below[bin + 1] = below[bin] + count as f64;
        }
        Self { bins, below, sums: counts.sums }
    }

    /// How many values were counted.
    pub fn replicates(&self) -> f64 {
        self.below[BINS]
    }

    /// The quantile at `level`, strictly between 0 and 1.
    pub fn quantile(&self, level: f64) -> f64 {
        let rank = (level * self.replicates()).clamp(0.5, self.replicates() - 0.5);
        let bin = self.below.partition_point(|&below| below <= rank) - 1;
        let share = (rank - self.below[bin]) / (self.below[bin + 1] - self.below[bin]);
        self.bins.edge(bin) + share * (self.bins.edge(bin + 1) - self.bins.edge(bin))
    }

    /// The share of the values on each side of `value`.
    pub fn tails(&self, value: f64) -> Tails {
        let interval = interval_of(&self.bins.knots, value);
        let within = ((value - self.bins.knots[interval]) * self.bins.densities[interval])
            .clamp(0.0, BINS_BETWEEN_KNOTS as f64);
        let step = (within as usize).min(BINS_BETWEEN_KNOTS - 1);
        let bin = interval * BINS_BETWEEN_KNOTS + step;
        let below =
            self.below[bin] + (within - step as f64) * (self.below[bin + 1] - self.below[bin]);
        Tails {
            below: below / self.replicates(),
            above: (self.replicates() - below) / self.replicates(),
        }
    }

    /// How far the true level may be from a counted one. It is not zero where the count is.
    pub fn level_error(&self, level: f64) -> f64 {
        let shift = 0.5 * Self::COVERAGE * Self::COVERAGE / self.replicates();
        shift + (2.0 * shift * level * (1.0 - level) + shift * shift).sqrt()
    }

    /// How far the true quantile may be from [`Self::quantile`].
    pub fn quantile_error(&self, level: f64) -> f64 {
        let (value, slack) = (
            self.quantile(level),
            Self::COVERAGE * (level * (1.0 - level) / self.replicates()).sqrt(),
        );
        (self.quantile(level + slack) - value).max(value - self.quantile(level - slack))
    }

    /// The statistic's mean and that mean's standard error.
    pub fn mean(&self) -> (f64, f64) {
        let [mean, square] = self.sums.map(|sum| sum / self.replicates());
        (mean, ((square - mean * mean).max(0.0) / self.replicates()).sqrt())
    }
}
