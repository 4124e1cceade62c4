//! Whether a forecast, a bound on a system's life or a simultaneous band holds in one simulated test.

use super::population::Population;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_inference::Observation::{Failed, Running};
use weibull_inference::{Analysis, Band, Confidence, Error, FitRequest, ForecastRequest, Modes};
use weibull_inference::{Options, Record, Sample, Side};
use weibull_numerics::binomial::AtLeast;
use weibull_numerics::{Tails, root};

/// One simulated test. `records` are what it showed of `lifetimes`, unit by unit.
#[derive(Clone, Copy)]
pub struct Test<'a> {
    pub population: &'a Population,
    pub lifetimes: &'a [f64],
    pub records: &'a [Record],
    pub sample: &'a Sample,
}

/// The shapes of one or two further modes, which have the population's distribution and scale.
pub type OtherModes = (f64, Option<f64>);

fn holds<T: PartialOrd>([lower, upper]: [Option<T>; 2], truth: T) -> bool {
    lower.is_none_or(|lower| lower <= truth) && upper.is_none_or(|upper| truth <= upper)
}

impl Test<'_> {
    /// Whether the limits hold on the failures within so many more lengths of the test. A plug-in
    /// forecast takes the count as binomial about the number expected at the estimates.
    pub fn forecast(
        &self,
        lengths: f64,
        is_plug_in: bool,
        confidence: Confidence,
        options: &Options,
    ) -> Result<bool, Error> {
        let horizon = lengths * self.population.limit;
        let fails = |(record, life): &(&Record, &f64)| matches!(record.observation, Running(age) if **life <= age + horizon);
        let failures = self.records.iter().zip(self.lifetimes).filter(fails).count() as u64;
        let mut request = ForecastRequest::default();
        request.distribution = self.population.distribution;
        request.horizon = vec![horizon];
        request.level = confidence.level();
        request.side = confidence.side();
        let forecast = request.answer(self.sample, options)?;
        let total = &forecast.forecast[0];
        if !is_plug_in {
            return Ok(holds([total.lower, total.upper], failures));
        }
        let (units, p) = (forecast.at_risk, total.expected / forecast.at_risk as f64);
        let at_least = |count: u64| match count {
            0 => 1.0,
            _ if count > units => 0.0,
            _ => AtLeast::new(count, units).chance(Tails { below: p, above: 1.0 - p }).below,
        };
        let tail =
            (1.0 - confidence.level()) / if confidence.side() == Side::Two { 2.0 } else { 1.0 };
        let too_few = confidence.side() != Side::Upper && 1.0 - at_least(failures + 1) < tail;
        let too_many = confidence.side() != Side::Lower && at_least(failures) < tail;
        Ok(!too_few && !too_many)
    }

    /// Whether the bounds hold on the `p`-quantile of units that can also fail by other modes.
    pub fn system(
        &self,
        p: f64,
        others: OtherModes,
        confidence: Confidence,
        options: &Options,
    ) -> Result<bool, Error> {
        let of_shape = |shape| Population { shape, ..self.population.clone() };
        let others: Vec<_> =
            [Some(others.0), others.1].into_iter().flatten().map(of_shape).collect();
        // A stream of its own, so that the samples do not depend on what is asked of them.
        let mut rng = ChaCha8Rng::seed_from_u64(self.lifetimes[0].to_bits());
        let first_of_all = |record: &Record| {
            let mut first = (*record, "a");
            for (mode, name) in others.iter().zip(["b", "c"]) {
                let life = mode.quantile(rng.sample(rand::distr::Open01));
                if matches!(first.0.observation, Failed(time) | Running(time) if life < time) {
                    first = (Record::new(Failed(life), 1), name);
                }
            }
            first
        };
        let modes = Modes::new(self.records.iter().map(first_of_all))?;
        let mut request = FitRequest::default();
        request.distribution = self.population.distribution;
        request.level = confidence.level();
        request.side = confidence.side();
        let bounds = request.analysis_by_modes(&modes, options)?.system_quantile(p)?;
        let reliability = |time| {
            others
                .iter()
                .chain([self.population])
                .map(|mode| mode.reliability(time))
                .product::<f64>()
        };
        let truth = root::increasing(
            |y| 1.0 - p - reliability(y.exp()),
            self.population.scale.ln(),
            1.0,
            1e-12,
        );
        Ok(holds([bounds.lower, bounds.upper], truth.exp()))
    }

    /// Whether the simultaneous band holds the true line, from far in one tail to far in the other.
    pub fn band(&self, analysis: &Analysis, confidence: Confidence) -> Result<bool, Error> {
        let band = analysis.band(confidence, Band::Simultaneous)?;
        let fractions = (-60..=60).map(|step| 1.0 / (1.0 + (f64::from(step) / 4.0).exp()));
        for p in fractions {
            let bounds = band(p)?;
            if !holds([bounds.lower, bounds.upper], self.population.quantile(p)) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
