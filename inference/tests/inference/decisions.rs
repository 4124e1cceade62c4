//! Thresholds, sizes, replacement, bands, modes, forecasts and monitoring, against closed forms.

use super::*;
use serde_json::{Value, from_value, json};
use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, Gamma, NegativeBinomial};
use weibull_inference::Observation::{Below, Failed, Running};
use weibull_inference::{
    Band, Error, Fit, FitRequest, Forecast, ForecastRequest, Method, Modes, NoteKind, Options,
};
use weibull_inference::{PredictionRequest, Record, Sample, Standing, Target};

fn fit(sample: &Sample, request: Value) -> Result<Fit, Error> {
    from_value::<FitRequest>(request).unwrap().answer(sample, &Options::new())
}

fn forecast(sample: &Sample, request: Value) -> Result<Forecast, Error> {
    from_value::<ForecastRequest>(request).unwrap().answer(sample, &Options::new())
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, cause: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_threshold_moves_every_quantile_and_leaves_the_shape_and_the_scale() {
    let times = Lifetimes::new(2).draw(25);
    let [plain, later] = [0.0, 100.0].map(|shift| {
        Sample::complete(&times.iter().map(|time| time + shift).collect::<Vec<_>>()).unwrap()
    });
    for [first, second] in [[json!(null), json!(100)], [json!("estimate"), json!("estimate")]] {
        let one = fit(&plain, json!({"threshold": first, "at": [5.0]})).unwrap();
        let other = fit(&later, json!({"threshold": second, "at": [105.0, 50.0]})).unwrap();
        assert_near(
            other.quantiles[0].bounds.upper.unwrap(),
            one.quantiles[0].bounds.upper.unwrap() + 100.0,
            1e-6,
        );
        assert_near(other.mean.lower.unwrap(), one.mean.lower.unwrap() + 100.0, 1e-6);
        assert_near(other.scale.lower.unwrap(), one.scale.lower.unwrap(), 1e-4);
        assert_near(
            other.reliability[0].bounds.lower.unwrap(),
            one.reliability[0].bounds.lower.unwrap(),
            1e-4,
        );
        assert_eq!((other.reliability[1].bounds.estimate, other.exact), (1.0, first.is_null()));
    }
    let curves = |sample: &Sample| {
        fit(sample, json!({})).unwrap().notes.iter().any(|note| note.contains("McCool"))
    };
    assert!(curves(&answers::sample("threshold.csv")) && !curves(&plain));
    assert_refused(fit(&later, json!({"threshold": 105})), "must be below every failure");
}

#[test]
fn a_threshold_is_never_a_boundary_or_a_huge_shape() {
    let (mut answered, mut refused) = (0, 0);
    for seed in 0..12 {
        // Shapes of 0.5 have no local maximum, and their mirror images are skewed far to the left.
        let changed = |time: &f64| if seed % 2 == 0 { time.powi(4) } else { 1e6 - time.powi(4) };
        let times: Vec<f64> = Lifetimes::new(seed).draw(15).iter().map(changed).collect();
        match fit(&Sample::complete(&times).unwrap(), json!({"threshold": "estimate"})) {
            Ok(fit) => {
                assert!(
                    fit.shape.estimate <= 50.0
                        && fit.threshold.unwrap().bounds.estimate
                            < times.iter().copied().fold(f64::MAX, f64::min)
                );
                answered += 1;
            }
            Err(error) => {
                assert!(error.to_string().contains("the threshold has no estimate"), "{error}");
                refused += 1;
            }
        }
    }
    assert!(answered > 0 && refused > 0, "{answered} {refused}");
}

#[test]
fn a_larger_part_has_the_bounds_of_the_specimens_at_a_smaller_fraction() {
    let sample = answers::sample("type_ii.csv");
    for distribution in ["weibull", "lognormal"] {
        let part = fit(
            &sample,
            json!({"distribution": distribution, "size_ratio": 12, "p": [0.1], "at": [100]}),
        )
        .unwrap();
        let specimen = fit(&sample, json!({"distribution": distribution, "p": [1.0 - 0.9_f64.powf(1.0 / 12.0)], "at": [100]})).unwrap();
        assert_near(
            part.quantiles[0].bounds.lower.unwrap(),
            specimen.quantiles[0].bounds.lower.unwrap(),
            1e-9,
        );
        assert_near(
            part.reliability[0].bounds.lower.unwrap(),
            specimen.reliability[0].bounds.lower.unwrap().powi(12),
            1e-9,
        );
        let shrunk =
            if distribution == "weibull" { 12_f64.powf(-1.0 / part.shape.estimate) } else { 1.0 };
        assert_near(part.mean.estimate, specimen.mean.estimate * shrunk, 1e-9);
    }
    // Sudden death in sets of 50 puts the scale far beyond the data.
    let scale = fit(&sample, json!({"size_ratio": 0.02})).unwrap().scale;
    assert!(scale.lower.unwrap() < scale.estimate && scale.estimate < scale.upper.unwrap());
}

#[test]
fn no_age_of_replacement_costs_less_than_the_best() {
    let sample = answers::sample("type_ii.csv");
    for distribution in ["weibull", "lognormal", "loglogistic"] {
        let request: FitRequest =
            from_value(json!({"distribution": distribution, "method": "wald", "cost_ratio": 8}))
                .unwrap();
        let analysis = request.analysis(&sample, &Options::new()).unwrap();
        let fit = request.report(&analysis).unwrap();
        let reliability = |at| analysis.estimate(Quantity::Reliability(at)).unwrap();
        let cost = |age: f64| {
            let worked =
                (0..2000).map(|i| reliability((f64::from(i) + 0.5) * age / 2000.0)).sum::<f64>()
                    * age
                    / 2000.0;
            (8.0 - 7.0 * reliability(age)) / worked
        };
        let replacement = fit.replacement.unwrap();
        let best = replacement.age.estimate;
        assert!(cost(best) < cost(0.995 * best).min(cost(1.005 * best)), "{distribution}");
        assert_near(1.0 - replacement.saving, cost(best) * fit.mean.estimate / 8.0, 1e-5);
    }
    assert!(fit(&sample, json!({"cost_ratio": 8})).unwrap().replacement.unwrap().pays);
    let no_wear = Sample::complete(&[1.0, 3.0, 9.0, 30.0, 100.0, 400.0]).unwrap();
    let never = fit(&no_wear, json!({"cost_ratio": 8})).unwrap();
    assert!(
        never.replacement.unwrap().age.estimate.is_infinite()
            && never.notes.concat().contains("do not show wear-out")
    );
    assert_refused(fit(&sample, json!({"cost_ratio": 1})), "above 1");
}

#[test]
fn a_simultaneous_band_is_wider_than_the_pointwise_bounds_and_touches_the_region() {
    let sample = answers::sample("type_ii.csv");
    let analysis = Analysis::new(&sample, Method::Pivotal).unwrap();
    let band = analysis.band(confidence(0.9, Side::Two), Band::Simultaneous).unwrap();
    for p in [1e-4, 0.1, 0.9] {
        let (bounds, [lower, upper]) =
            (band(p).unwrap(), interval(&analysis, Quantity::Quantile(p), 0.9));
        assert!(bounds.exact && bounds.lower.unwrap() < lower && upper < bounds.upper.unwrap());
    }
    assert_near(
        band(1.0 - (-1_f64).exp()).unwrap().upper.unwrap(),
        analysis.region(0.9).unwrap().scale[1],
        1e-3,
    );
}

#[test]
fn exponential_modes_add_their_rates_and_a_rare_mode_stays_in_the_system() {
    let modes = ["a", "B", "a", "a", "c", "B", "a", "B"];
    let records =
        (1..).zip(modes).map(|(time, mode)| (Record::new(Failed(f64::from(time)), 1), mode));
    let modes = Modes::new(records).unwrap();
    let report = |request| {
        from_value::<FitRequest>(request)
            .unwrap()
            .analysis_by_modes(&modes, &Options::new())
            .unwrap()
            .report()
            .unwrap()
    };
    // The rates are Gamma(4), Gamma(3) and Gamma(1) over the 36 units of time, and add to Gamma(8).
    let constant = report(json!({"distribution": "exponential", "at": [2.0], "level": 0.9}));
    assert_eq!(constant.modes.iter().map(|one| &one.mode[..]).collect::<Vec<_>>(), ["a", "B", "c"]);
    assert_near(constant.modes[0].shares[0].share, 0.5, 1e-6);
    let hazard = |failures, level| Gamma::new(failures, 36.0).unwrap().inverse_cdf(level) * 2.0;
    assert_near(
        -constant.system.reliability[0].bounds.lower.unwrap().ln(),
        hazard(8.0, 0.95),
        0.005,
    );
    let without_a = constant.modes[0].removed.as_ref().unwrap().reliability[0].bounds;
    assert_near(-without_a.upper.unwrap().ln(), hazard(4.0, 0.05), 0.01);

    let stopped: FitRequest = from_value(json!({"stopped": "failure"})).unwrap();
    assert_refused(stopped.analysis_by_modes(&modes, &Options::new()), "of one mode only");

    let free = report(json!({"at": [2.0]}));
    let warning = free.typed_notes.iter().find(|note| note.kind == NoteKind::Assumption).unwrap();
    assert!(warning.warning && warning.message.contains("\"c\""));
    let product: f64 =
        free.modes.iter().map(|one| one.fit.reliability[0].bounds.estimate).product();
    assert_near(free.system.reliability[0].bounds.estimate, product, 1e-12);
}

/// With a known shape the rate is gamma, so a Poisson count is negative binomial.
#[test]
fn a_forecast_with_a_known_shape_has_negative_binomial_limits() {
    let sample = Sample::new([(Failed(0.5), 6), (Running(1.0), 10_000_000)]).unwrap();
    for horizon in [0.3, 4.0, 50.0] {
        let forecast =
            forecast(&sample, json!({"shape": 1, "horizon": [horizon], "level": 0.9})).unwrap();
        let quantile = |failures, level| {
            let count = NegativeBinomial::new(failures, 1.0 / (1.0 + horizon)).unwrap();
            (0..).find(|&k| count.cdf(k) >= level)
        };
        let total = &forecast.forecast[0];
        assert_near(total.expected, 6.0 * horizon, 1e-4);
        assert_eq!([total.lower, total.upper], [quantile(6.0, 0.05), quantile(7.0, 0.95)]);
    }
}

#[test]
fn a_well_known_rate_leaves_binomial_limits_and_counts_the_warranty_and_the_shipments() {
    // A million failures fix the rate at ln 2, and only the 40 young units are under warranty.
    let old = [(Failed(1.0 / 2_f64.ln()), 1_000_000), (Running(1.0), 40)];
    let request = json!({"shape": 1, "horizon": [1, 5], "period": 1, "warranty": 3, "ship": [0, 8], "cost": 10, "level": 0.9});
    let forecast = forecast(&Sample::new(old).unwrap(), request).unwrap();
    let half = Binomial::new(0.5, 40).unwrap();
    let limits = [0.05, 0.95].map(|level| (0..).find(|&k| half.cdf(k) >= level));
    assert_eq!([forecast.forecast[0].lower, forecast.forecast[0].upper], limits);
    for (period, expected) in forecast.periods.iter().zip([20.0, 10.0 + 4.0, 2.0, 1.0, 0.0]) {
        assert_near(period.expected, expected, 1e-4);
    }
    assert_near(forecast.forecast[1].cost.unwrap().estimate, 370.0, 1e-4);
    assert_eq!((forecast.at_risk, forecast.to_ship, forecast.periods[4].upper), (40, 8, Some(0)));
}

#[test]
fn a_forecast_refuses_what_has_no_answer() {
    let sample = answers::sample("fixed_time.csv");
    assert_refused(forecast(&sample, json!({"horizon": [0]})), "horizon is 0");
    assert_refused(forecast(&sample, json!({"horizon": [9], "warranty": 5})), "past the warranty");
    assert_refused(
        forecast(&sample, json!({"horizon": [9], "ship": [1, 1]})),
        "ship is for 2 periods",
    );
    assert_refused(
        forecast(&answers::sample("threshold.csv"), json!({"horizon": [9]})),
        "no unit is still running",
    );
}

#[test]
fn a_sites_rate_sets_the_level_and_a_large_background_has_the_normal_power() {
    let normal = statrs::distribution::Normal::standard();
    let values = (0..20_000).map(|i| (Failed(normal.inverse_cdf((f64::from(i) + 0.5) / 2e4)), 1));
    let request = json!({"distribution": "normal", "method": "conditional", "at_least": 1, "of": 2, "false_positive_rate": 0.1, "wells": 5, "constituents": 3, "events": 2});
    let request: PredictionRequest = from_value(request).unwrap();
    let prediction = request.answer(&Sample::signed(values).unwrap(), &Options::new()).unwrap();
    let (limit, site) = (prediction.upper.unwrap(), prediction.monitoring.unwrap());
    let passes = |shift: f64| 1.0 - normal.sf(limit - shift).powi(2);
    assert_near(1.0 - passes(0.0).powi(30), 0.1, 0.01);
    assert_near(site.power[2].power, 1.0 - passes(3.0).powi(2), 0.005);

    let results =
        [Failed(1.0), Failed(9.0), Below(1.0), Failed(9.0), Below(8.0), Failed(7.0), Failed(9.0)];
    let events = Target::AtLeast { at_least: 1, of: 2, locations: 1 }.compare(5.0, results);
    let standings: Vec<_> = events.iter().map(|event| event.standing).collect();
    assert_eq!(
        standings,
        [Standing::Passed, Standing::Passed, Standing::Exceeded, Standing::Retest]
    );
}
