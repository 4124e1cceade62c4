use crate::{json, printed, refused, weibull};

#[test]
fn the_b_basis_factor_for_23_prints_with_its_error_and_its_use() {
    let text = printed(&mut weibull("lookup tolerance --n 23 --p 0.1 --level 0.95"));
    assert!(text.starts_with("3.3528 ± 0.000"), "{text}");
    assert!(text.contains("from the tables") && text.contains("exp(−k/β̂)"), "{text}");
}

#[test]
fn each_inverse_gives_back_the_level() {
    for query in [
        "shape --n 23",
        "scale --n 20 --r 8",
        "tolerance --n 23 --p 0.1",
        "reliability --n 23 --estimate 0.9",
        "prediction --n 15 --at-least 2 --of 3 --locations 8",
        "prediction --n 15 --at-least 2 --of 3 --side lower",
        "ks --n 23",
        "cvm --n 23",
        "ad --n 23",
        "shape-ratio --n 10 --n2 25 --r2 20",
        "order-statistic --n 20 --observed 3-6,9-10 --j 11 --statistic u2",
    ] {
        let value = &json(&format!("lookup {query} --level 0.2"))["value"];
        let level = json(&format!("lookup {query} --value {value}"))["value"].as_f64().unwrap();
        assert!((level - 0.2).abs() < 0.005, "{query}: {level}");
    }
}

#[test]
fn a_simulated_answer_follows_its_seed_and_not_its_threads() {
    let simulated = |flags| json(&format!("lookup shape --n 9 --level 0.9 --simulate {flags}"));
    let first = simulated("--replicates 1e4 --threads 1");
    assert_eq!(first["source"], "simulation");
    assert_eq!(first, simulated("--replicates 1e4 --threads 3"));
    assert_ne!(first, simulated("--replicates 1e4 --seed 1"));
    let plain = simulated("--replicates 1e4 --method plain");
    assert!(plain["error"].as_f64() > first["error"].as_f64());
}

#[test]
fn a_query_that_is_likely_not_what_was_meant_gets_a_note() {
    let notes = |query| {
        let run = weibull(&format!("lookup {query}")).assert().success();
        String::from_utf8_lossy(&run.get_output().stderr).into_owned()
    };
    assert!(notes("shape --n 9 --level 0.9 --method plain").contains("--simulate forces it"));
    assert!(
        notes("prediction --n 9 --at-least 1 --of 1 --side lower --level 0.95").contains("0.05")
    );
    assert_eq!(notes("prediction --n 9 --at-least 1 --of 1 --side lower --level 0.05"), "");
}

#[test]
fn arguments_may_be_written_as_engineers_say_them() {
    let expected = json("lookup tolerance --n 23 --r 9 --p 0.1 --level 0.9");
    for flags in [
        "--r 9 --p B10 --level 90%",
        "--failures 9 --p 10% --gamma 0.9",
        "--r 9 --p L10 --confidence 90%",
    ] {
        assert_eq!(json(&format!("lookup tolerance --n 23 {flags}")), expected, "{flags}");
    }
}

#[test]
fn a_bad_argument_is_named_as_its_flag() {
    for (query, words) in [
        ("shape --n 1 --level 0.9", "--n is 1"),
        ("shape --n 5 --r 6 --level 0.9", "--r is 6, and must be from 2 to"),
        ("shape --n -5 --level 0.9", "--n is \"-5\""),
        ("shape --n 2.000 --level 0.9", "thousands"),
        ("shape --n 5 --level 95", "--level is 95"),
        ("shape --n 5 --level 90", "write 90%"),
        ("prediction --n 5 --at-least 1 --of 1 --side lower --confidence 0.95", "so give --level"),
        ("shape --n 5 --level nan", "--level is NaN"),
        ("shape --n 5 --level-of inf", "--level-of is inf"),
        ("shape --n 5 --level 0.9 --value 1", "not both"),
        ("shape --n 5 --level 0.9 --p 0.1", "shape does not take --p"),
        ("shape --n 5 --level 0.9 --replicates 5", "--replicates is 5"),
        ("tolerance --n 5", "needs --p and --level"),
        ("tolerance --n 5 --p 0 --level 0.9", "--p is 0"),
        (
            "prediction --n 5 --at-least 4 --of 3 --level 0.9",
            "--at-least is 4, and must be from 1 to --of",
        ),
        ("shape-ratio --n 5 --n2 6 --r2 7 --level 0.9", "--r2 is 7"),
        (
            "order-statistic --n 9 --observed 5,3 --j 7 --statistic u1 --level 0.9",
            "out of order at 5, 3",
        ),
        (
            "order-statistic --n 9 --observed 6-3 --j 7 --statistic u1 --level 0.9",
            "6-3 runs backwards",
        ),
        ("order-statistic --n 9 --observed 3-6 --j 5 --statistic u1 --level 0.9", "--j is 5"),
        ("--batch queries.csv --n 5", "from the file alone"),
    ] {
        refused(&mut weibull(&format!("lookup {query}")), 2, words);
    }
}

#[test]
fn other_errors_exit_with_one() {
    refused(&mut weibull("lookup shape --n 5 --level 1e-6 --no-simulate"), 1, "help: leave out");
    refused(&mut weibull("lookup shape --n 5 --level 0.9 --tables nowhere"), 1, "nowhere");
    refused(&mut weibull("lookup --batch nowhere.csv"), 1, "nowhere.csv");
}
