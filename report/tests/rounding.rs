//! Which digits are printed.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use weibull_report::Number;

#[test]
fn the_last_digit_is_the_last_that_the_error_supports() {
    for (value, error, printed) in [
        (3.352_81, 0.000_07, "3.3528"),
        (3.352_81, 0.000_2, "3.353"),
        (3.352_81, 0.001, "3.353"),
        (3.352_81, 0.7, "3"),
        (3.352_81, 70.0, "3"),
        (3.352_81, f64::INFINITY, "3"),
        (-0.000_02, 0.000_3, "0.000"),
        (1234.5, 30.0, "1.2e3"),
        (2.345e-9, 4e-12, "2.35e-9"),
        (2.345e-9, 4e-3, "0.00"),
        (0.5, 0.0, "0.500000000000000"),
    ] {
        assert_eq!(Number::supported(value, error).to_string(), printed, "{value} ± {error}");
    }
}

#[test]
fn significant_digits_survive_a_carry() {
    for (value, printed) in
        [(9.999_96, "10.00"), (0.014_581_3, "0.01458"), (27_719.2, "27719"), (1.5e15, "1.500e15")]
    {
        assert_eq!(Number::significant(value, 4).to_string(), printed);
    }
}

#[test]
fn an_error_bound_is_rounded_up() {
    for (error, printed) in [(0.000_21, "0.0003"), (0.003, "0.003"), (0.96, "1"), (1.2e-9, "2e-9")]
    {
        assert_eq!(Number::error_bound(error).to_string(), printed);
    }
}

#[test]
fn beside_its_error_a_value_has_one_more_digit_and_holds_as_printed() {
    for (value, error, printed) in [
        (3.352_83, 0.000_24, "3.3528 ± 0.0003"),
        (3.352_84, 0.000_29, "3.3528 ± 0.0004"),
        (3.352, 0.001, "3.352 ± 0.001"),
        (1234.4, 30.0, "1234 ± 40"),
        (2.345_61e-9, 4e-12, "2.346e-9 ± 5e-12"),
    ] {
        assert_eq!(Number::plus_minus(value, error), printed);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn rounding_moves_a_value_by_at_most_five_errors(
        digits in -10.0..10.0_f64, power in -40..40, relative in -12.0..-1.0_f64,
    ) {
        let value = digits * 10_f64.powi(power);
        let error = value.abs() * 10_f64.powf(relative);
        let printed: f64 = Number::supported(value, error).to_string().parse().unwrap();
        prop_assert!((printed - value).abs() <= 5.01 * error);
    }

    #[test]
    fn any_value_and_error_print_as_a_number(value: u64, error: u64) {
        let (value, error) = (f64::from_bits(value), f64::from_bits(error));
        let numbers =
            [Number::supported(value, error), Number::significant(value, 4), Number::error_bound(error)];
        for number in numbers {
            prop_assert!(number.to_string().parse::<f64>().is_ok(), "{number}");
        }
    }
}
