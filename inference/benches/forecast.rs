//! A forecast for a million units in 120 monthly cohorts, beside their fit:
//! `cargo bench -p weibull-inference --bench forecast`.

use std::time::Instant;
use weibull_inference::Observation::{Below, Between, Running};
use weibull_inference::{Error, FitRequest, ForecastRequest, Options, Sample};

const COHORTS: u32 = 120;
const UNITS: u64 = 1_000_000;

/// A warranty chart with the returns that a shape of 1.5 and a scale of 900 months expect.
fn chart() -> Result<Sample, Error> {
    let units = UNITS / u64::from(COHORTS);
    let failed_by = |month: u32| {
        (units as f64 * -libm::expm1(-libm::pow(f64::from(month) / 900.0, 1.5))) as u64
    };
    let cohort = |age: u32| {
        let returns = (1..=age).map(move |month| {
            let end = f64::from(month);
            (
                if month == 1 { Below(end) } else { Between(end - 1.0, end) },
                failed_by(month) - failed_by(month - 1),
            )
        });
        returns.chain([(Running(f64::from(age)), units - failed_by(age))])
    };
    Sample::new((1..=COHORTS).flat_map(cohort))
}

/// The least of several timings, for other programs only ever add time.
fn seconds<T>(work: impl Fn() -> Result<T, Error>) -> Result<f64, Error> {
    let once = |least: f64, _| {
        let start = Instant::now();
        std::hint::black_box(work()?);
        Ok(least.min(start.elapsed().as_secs_f64()))
    };
    (0..3).try_fold(f64::INFINITY, once)
}

fn main() -> Result<(), Error> {
    let (sample, options) = (chart()?, Options::new());
    println!("fit: {:.3} s", seconds(|| FitRequest::default().answer(&sample, &options))?);
    for months in [12.0, 36.0] {
        let mut request = ForecastRequest::default();
        request.horizon = vec![months];
        request.period = Some(1.0);
        println!(
            "forecast of each of {months} months: {:.3} s",
            seconds(|| request.answer(&sample, &options))?
        );
    }
    Ok(())
}
