//! Where the failures stand on a probability plot.

use super::sample::Sample;
use weibull_numerics::Tails;

/// Past this many failures, units that are tied share one point.
const MOST_SEPARATE: u64 = 1000;
/// Terms that Turnbull's iteration may add up in all: under a second.
const ITERATION_BUDGET: usize = 100_000_000;

/// A point of a probability plot.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Position {
    /// The time of a failure, or the end of a span in which units failed.
    pub time: f64,
    /// The estimated fraction failed by then, strictly between 0 and 1.
    pub fraction: f64,
    /// Whether a failure was seen at this very time.
    pub seen: bool,
}

/// A rise in the estimated rank.
pub(crate) struct Rise {
    time: f64,
    pub from: f64,
    pub to: f64,
    /// The failures seen at this time.
    pub count: u64,
}

impl Sample {
    /// Median ranks `(i - 0.3) / (n + 0.4)`, in order of time.
    ///
    /// Under right censoring the rank `i` is adjusted as by Johnson (1964). With non-detects or
    /// intervals it is `n` times the estimate of Turnbull (1976).
    ///
    /// Under late entry only the units that have entered are at risk, and an unseen failure stands at
    /// the end of its interval. If none was watched from new, the fractions are of those that reach
    /// the first entry: [`Sample::positions_under`] allows for that.
    pub fn positions(&self) -> Vec<Position> {
        let counts = self.counts();
        let unseen =
            counts.left_censored + counts.interval_censored > 0 && counts.late_entries == 0;
        let steps = if unseen { self.turnbull() } else { self.johnson().collect() };
        let (mut positions, is_crowded) = (Vec::new(), counts.failures > MOST_SEPARATE);
        for Rise { time, from, to, count } in steps {
            let fraction = |rank: f64| {
                (rank.clamp(0.5, counts.n as f64 + 0.5) - 0.3) / (counts.n as f64 + 0.4)
            };
            let place = |rank| Position { time, fraction: fraction(rank), seen: count > 0 };
            let unit = |unit: f64| place(from + (to - from) * unit / count as f64);
            match count {
                0 => positions.push(place(to)),
                _ if is_crowded => positions.push(unit(0.5 * (count + 1) as f64)),
                _ => positions.extend((1..=count).map(|rank| unit(rank as f64))),
            }
        }
        positions
    }

    /// [`Sample::positions`], where a distribution with this shape and scale supplies the fraction
    /// that failed before the first entry, if every unit entered late.
    pub fn positions_under(&self, shape: f64, scale: f64) -> Vec<Position> {
        self.positions_given(|age| weibull_numerics::extreme::tails(shape * libm::log(age / scale)))
    }

    /// The same for any distribution, from its tails at an age.
    #[doc(hidden)]
    pub fn positions_given(&self, tails: impl Fn(f64) -> Tails) -> Vec<Position> {
        let (counts, mut positions) = (self.counts(), self.positions());
        if let Some((age, _)) = self.entries().next().filter(|_| counts.late_entries == counts.n) {
            let unseen = tails(age);
            let whole = |part: f64| (unseen.below + unseen.above * part).min(1.0_f64.next_down());
            positions.iter_mut().for_each(|position| position.fraction = whole(position.fraction));
        }
        positions
    }

    pub(crate) fn johnson(&self) -> impl Iterator<Item = Rise> {
        let n = self.counts().n;
        let (mut at_risk, mut rank) = (n - self.counts().late_entries, 0.0);
        let (mut running, mut entered) =
            (self.running.iter().peekable(), self.entries().peekable());
        let ends = self.between.iter().map(|&((_, to), count)| (to, count));
        let mut unseen: Vec<_> = ends.chain(self.below.iter().copied()).collect();
        unseen.sort_by(|one, other| one.0.total_cmp(&other.0));
        let (mut unseen, mut seen) = (unseen.into_iter().peekable(), self.failed.iter().peekable());
        let failed = std::iter::from_fn(move || {
            match unseen.next_if(|(to, _)| seen.peek().is_none_or(|(time, _)| to <= time)) {
                Some((to, count)) => Some((to, count, 0)),
                None => seen.next().map(|&(time, count)| (time, count, count)),
            }
        });
        let step = move |(time, units, count): (f64, u64, u64)| {
            while let Some((_, joined)) = entered.next_if(|(age, _)| *age < time) {
                at_risk += joined;
            }
            while let Some((_, withdrawn)) = running.next_if(|(at, _)| *at < time) {
                at_risk -= withdrawn;
            }
            let from = rank;
            rank += units as f64 * ((n + 1) as f64 - rank) / (at_risk + 1) as f64;
            at_risk -= units;
            Rise { time, from, to: rank, count }
        };
        failed.map(step)
    }

    /// The self-consistent estimate: each unit is shared among the cells that it may be in, in
    /// proportion to their masses, until the masses settle.
    fn turnbull(&self) -> Vec<Rise> {
        // A cell ends at each failure, limit or end of an interval, and the last has no end.
        let ends = self.failed.iter().chain(&self.below).map(|&(time, _)| time);
        let mut ends: Vec<f64> = ends.chain(self.between.iter().map(|&((_, to), _)| to)).collect();
        ends.push(f64::INFINITY);
        ends.sort_unstable_by(f64::total_cmp);
        ends.dedup();
        let after = |time: f64| ends.partition_point(|&end| end <= time);
        let mut seen = vec![0; ends.len()];
        self.failed.iter().for_each(|&(time, count)| seen[after(time) - 1] = count);
        let below = self.below.iter().map(|&(to, count)| (0, after(to), count));
        let running = self.running.iter().map(|&(from, count)| (after(from), ends.len(), count));
        let between =
            self.between.iter().map(|&((from, to), count)| (after(from), after(to), count));
        let spans: Vec<_> = below.chain(running).chain(between).collect();

        // Only a cell that a span starts in, or a failure is in, can hold mass at the maximum.
        let mut masses: Vec<f64> = seen.iter().map(|&count| count as f64).collect();
        spans.iter().for_each(|&(first, _, count)| masses[first] += count as f64);
        let (mut ranks, mut factors) = (vec![0.0; ends.len() + 1], vec![0.0; ends.len() + 1]);
        let mut moved = f64::INFINITY;
        let rounds = (ITERATION_BUDGET / (spans.len() + ends.len())).clamp(10, 10_000);
        for rounds_left in (0..rounds).rev() {
            for (cell, mass) in masses.iter().enumerate() {
                ranks[cell + 1] = ranks[cell] + mass;
            }
            if moved < 1e-7 || rounds_left == 0 {
                break;
            }
            factors.fill(0.0);
            for &(first, past, count) in &spans {
                let factor = count as f64 / (ranks[past] - ranks[first]).max(0.5);
                factors[first] += factor;
                factors[past] -= factor;
            }
            let mut factor = 0.0;
            moved = 0.0;
            for (cell, mass) in masses.iter_mut().enumerate() {
                factor += factors[cell];
                let next = seen[cell] as f64 + *mass * factor.max(0.0);
                moved = moved.max((next - *mass).abs() / mass.max(1.0));
                *mass = next;
            }
        }
        // A span's end is shown if it gathers mass, unless all the units have failed by then.
        let n = self.counts().n as f64;
        let shown =
            |&cell: &usize| seen[cell] > 0 || (masses[cell] > 0.01 && ranks[cell + 1] < n - 0.01);
        let step = |cell: usize| {
            // Units that failed unseen in the cell come before those seen at its end.
            let unseen = self.below.binary_search_by(|(to, _)| to.total_cmp(&ends[cell])).is_ok()
                || !self.between.is_empty();
            let from = if unseen { ranks[cell + 1] - seen[cell] as f64 } else { ranks[cell] };
            Rise { time: ends[cell], from, to: ranks[cell + 1], count: seen[cell] }
        };
        (0..ends.len() - 1).filter(shown).map(step).collect()
    }
}
