//! Requests as plain data, and the life that remains at a given age.

use crate::{answers, assert_near, interval};
use serde_json::{from_value, json};
use weibull_inference::{
    Analysis, Error, FitRequest, Method, NoteKind, Options, PredictionRequest, Quantity, Refusal,
};

#[test]
fn each_kind_of_data_has_its_default_and_each_method_its_name() {
    for (file, method) in [
        ("type_ii.csv", "pivotal"),
        ("fixed_time.csv", "guarded"),
        ("non_detects.csv", "guarded"),
        ("late_entry.csv", "guarded"),
        ("one_inspection.csv", "guarded"),
    ] {
        let fit = FitRequest::default().answer(&answers::sample(file), &Options::new()).unwrap();
        assert_eq!(
            (json!(fit.method), fit.typed_notes[0].kind),
            (json!(method), NoteKind::Exactness)
        );
        assert!(
            fit.typed_notes
                .iter()
                .all(|note| !note.warning && json!(note.kind) == note.kind.name()),
            "{:?}",
            fit.notes
        );
    }
    for &method in Method::ALL {
        assert_eq!((json!(method), method.name().parse()), (json!(method.name()), Ok(method)));
    }
}

#[test]
fn a_request_that_makes_no_sense_is_refused_with_its_cause() {
    let (sample, options) = (answers::sample("fixed_time.csv"), Options::new());
    for (request, words) in [
        (json!({"level": 95}), "level is 95"),
        (json!({"shape": -1}), "shape is -1"),
        (json!({"shape": 2, "method": "wald"}), "cannot go with"),
        (json!({"shortest": true, "side": "lower"}), "two sides"),
        (json!({"given": 50, "at": [40]}), "past the one given"),
        (json!({"given": 0}), "given is 0"),
    ] {
        let message = from_value::<FitRequest>(request).unwrap().check().unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    assert!(from_value::<FitRequest>(json!({"levle": 0.9})).is_err());
    let chen =
        from_value::<FitRequest>(json!({"method": "chen"})).unwrap().answer(&sample, &options);
    assert!(matches!(chen, Err(Error::Refused { cause: Refusal::Method, .. })));
    assert!(matches!(Analysis::new(&sample, Method::Chen), Err(Error::Unsupported(_))));
    for request in [
        json!({"of": 3}),
        json!({"j": 15, "smallest_of": 3}),
        json!({"statistic": "u1"}),
        json!({"method": "wald"}),
    ] {
        assert!(
            from_value::<PredictionRequest>(request).unwrap().answer(&sample, &options).is_err()
        );
    }
    let first = from_value::<PredictionRequest>(json!({"smallest_of": 3}))
        .unwrap()
        .answer(&sample, &options)
        .unwrap();
    assert!(first.lower.is_some() && first.upper.is_none());
}

#[test]
fn remaining_life_agrees_with_reliability_and_with_new_units() {
    let sample = answers::sample("type_ii.csv");
    for method in [Method::Pivotal, Method::Conditional, Method::Likelihood, Method::Wald] {
        let analysis = Analysis::new(&sample, method).unwrap();
        let [young, new] = [Quantity::RemainingLife { age: 1e-6, p: 0.1 }, Quantity::Quantile(0.1)]
            .map(|one| interval(&analysis, one, 0.9));
        // Wald's limits depend on the working scale, and the others do not.
        if method != Method::Wald {
            assert_near(young[0], new[0], 1e-3);
            for (end, further) in
                interval(&analysis, Quantity::RemainingLife { age: 250.0, p: 0.2 }, 0.9)
                    .into_iter()
                    .enumerate()
            {
                let given = Quantity::ReliabilityGiven { age: 250.0, at: 250.0 + further };
                assert_near(interval(&analysis, given, 0.9)[end], 0.8, 1e-6);
            }
        }
        for age in [1e-300, 1e5, 1e300] {
            let [lower, upper] = interval(&analysis, Quantity::RemainingLife { age, p: 0.5 }, 0.9);
            assert!(0.0 <= lower && lower <= upper, "{method} {age}: {lower} {upper}");
        }
    }
    // An exponential unit does not age.
    let request: FitRequest =
        from_value(json!({"shape": 1, "given": 500, "at": [700, 1400], "p": [0.3]})).unwrap();
    let fit = request.answer(&sample, &Options::new()).unwrap();
    let given = fit.given.unwrap();
    assert_near(
        given.quantiles[0].bounds.lower.unwrap(),
        fit.quantiles[0].bounds.lower.unwrap(),
        1e-7,
    );
    assert_near(
        given.reliability[0].bounds.upper.unwrap().powf(3.5),
        fit.reliability[0].bounds.upper.unwrap(),
        1e-7,
    );
}
