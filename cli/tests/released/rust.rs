// Written by .ci/record_interface.py. Never edit it to make it compile.
mod weibull_lookup_Design {
    fn fields(x: weibull_lookup::Design) { let weibull_lookup::Design { .. } = x; }
    fn traits(x: weibull_lookup::Design) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_fit_test(a0: &weibull_lookup::Design, a1: weibull_lookup::FitTest, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::fit_test(a0, a1, a2) }
    fn call_fit_test_level(a0: &weibull_lookup::Design, a1: weibull_lookup::FitTest, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::fit_test_level(a0, a1, a2) }
    fn call_likelihood_ratio(a0: &weibull_lookup::Design, a1: weibull_lookup::Truth, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::likelihood_ratio(a0, a1, a2) }
    fn call_likelihood_ratio_level(a0: &weibull_lookup::Design, a1: weibull_lookup::Truth, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::likelihood_ratio_level(a0, a1, a2) }
    fn call_log_hazard(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::log_hazard(a0, a1, a2) }
    fn call_n(a0: &weibull_lookup::Design) -> u64 { weibull_lookup::Design::n(a0) }
    fn call_new(a0: u64, a1: u64) -> Result<weibull_lookup::Design, weibull_lookup::Error> { weibull_lookup::Design::new(a0, a1) }
    fn call_prediction(a0: &weibull_lookup::Design, a1: weibull_lookup::Plan, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::prediction(a0, a1, a2) }
    fn call_prediction_level(a0: &weibull_lookup::Design, a1: weibull_lookup::Plan, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::prediction_level(a0, a1, a2) }
    fn call_r(a0: &weibull_lookup::Design) -> u64 { weibull_lookup::Design::r(a0) }
    fn call_r_squared(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::r_squared(a0, a1) }
    fn call_r_squared_level(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::r_squared_level(a0, a1) }
    fn call_reliability(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::reliability(a0, a1, a2) }
    fn call_reliability_level(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::reliability_level(a0, a1, a2) }
    fn call_scale(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::scale(a0, a1) }
    fn call_scale_level(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::scale_level(a0, a1) }
    fn call_shape(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape(a0, a1) }
    fn call_shape_level(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_level(a0, a1) }
    fn call_shape_range(a0: &weibull_lookup::Design, a1: u64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_range(a0, a1, a2) }
    fn call_shape_range_level(a0: &weibull_lookup::Design, a1: u64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_range_level(a0, a1, a2) }
    fn call_shape_ratio(a0: &weibull_lookup::Design, a1: &weibull_lookup::Design, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_ratio(a0, a1, a2) }
    fn call_shape_ratio_level(a0: &weibull_lookup::Design, a1: &weibull_lookup::Design, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_ratio_level(a0, a1, a2) }
    fn call_tolerance(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance(a0, a1, a2) }
    fn call_tolerance_interval(a0: &weibull_lookup::Design, a1: f64, a2: weibull_lookup::Side, a3: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance_interval(a0, a1, a2, a3) }
    fn call_tolerance_interval_level(a0: &weibull_lookup::Design, a1: f64, a2: weibull_lookup::Side, a3: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance_interval_level(a0, a1, a2, a3) }
    fn call_tolerance_level(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance_level(a0, a1, a2) }
    fn call_unbiasing(a0: &weibull_lookup::Design) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::unbiasing(a0) }
    fn call_with_estimator(a0: weibull_lookup::Design, a1: weibull_lookup::Estimator) -> weibull_lookup::Design { weibull_lookup::Design::with_estimator(a0, a1) }
    fn call_with_options(a0: u64, a1: u64, a2: &weibull_lookup::Options) -> Result<weibull_lookup::Design, weibull_lookup::Error> { weibull_lookup::Design::with_options(a0, a1, a2) }
}
mod weibull_lookup_Error {
    fn variants(x: weibull_lookup::Error) { match x {
        weibull_lookup::Error::Argument { name: f0, value: f1, allowed: f2, .. } => { let _: [&'static str; 1] = [f0]; let _: [String; 1] = [f1]; let _: [String; 1] = [f2]; }
        weibull_lookup::Error::OffTable {  } => { }
        weibull_lookup::Error::TooMuchWork { reason: f0, .. } => { let _: [String; 1] = [f0]; }
        weibull_lookup::Error::Unresolved {  } => { }
        weibull_lookup::Error::Tables { path: f0, cause: f1, .. } => { let _: [String; 1] = [f0]; let _: [String; 1] = [f1]; }
        _ => {}
    } }
    fn traits(x: weibull_lookup::Error) -> impl Clone + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Estimator {
    fn variants(x: weibull_lookup::Estimator) { match x {
        weibull_lookup::Estimator::Mle {  } => { }
        weibull_lookup::Estimator::Rrx {  } => { }
        weibull_lookup::Estimator::Rry {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Estimator::Mle as usize == 0);
    const _: () = assert!(weibull_lookup::Estimator::Rrx as usize == 1);
    const _: () = assert!(weibull_lookup::Estimator::Rry as usize == 2);
    fn traits(x: weibull_lookup::Estimator) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Factor {
    fn fields(x: weibull_lookup::Factor) { let weibull_lookup::Factor { value: f0, error: f1, source: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [weibull_lookup::Source; 1] = [f2]; }
    fn traits(x: weibull_lookup::Factor) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_FitTest {
    fn variants(x: weibull_lookup::FitTest) { match x {
        weibull_lookup::FitTest::Ks {  } => { }
        weibull_lookup::FitTest::Cvm {  } => { }
        weibull_lookup::FitTest::Ad {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::FitTest::Ks as usize == 0);
    const _: () = assert!(weibull_lookup::FitTest::Cvm as usize == 1);
    const _: () = assert!(weibull_lookup::FitTest::Ad as usize == 2);
    fn traits(x: weibull_lookup::FitTest) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Method {
    fn variants(x: weibull_lookup::Method) { match x {
        weibull_lookup::Method::Conditional {  } => { }
        weibull_lookup::Method::Plain {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Method::Conditional as usize == 0);
    const _: () = assert!(weibull_lookup::Method::Plain as usize == 1);
    fn traits(x: weibull_lookup::Method) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Options {
    fn fields(x: weibull_lookup::Options) { let weibull_lookup::Options { .. } = x; }
    fn traits(x: weibull_lookup::Options) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_method(a0: weibull_lookup::Options, a1: weibull_lookup::Method) -> weibull_lookup::Options { weibull_lookup::Options::method(a0, a1) }
    fn call_new() -> weibull_lookup::Options { weibull_lookup::Options::new() }
    fn call_precision(a0: weibull_lookup::Options, a1: f64) -> Result<weibull_lookup::Options, weibull_lookup::Error> { weibull_lookup::Options::precision(a0, a1) }
    fn call_replicates(a0: weibull_lookup::Options, a1: u64) -> Result<weibull_lookup::Options, weibull_lookup::Error> { weibull_lookup::Options::replicates(a0, a1) }
    fn call_seed(a0: weibull_lookup::Options, a1: u64) -> weibull_lookup::Options { weibull_lookup::Options::seed(a0, a1) }
    fn call_simulate(a0: weibull_lookup::Options, a1: weibull_lookup::Simulate) -> weibull_lookup::Options { weibull_lookup::Options::simulate(a0, a1) }
    fn call_tables(a0: weibull_lookup::Options, a1: weibull_lookup::Tables) -> weibull_lookup::Options { weibull_lookup::Options::tables(a0, a1) }
}
mod weibull_lookup_Plan {
    fn fields(x: weibull_lookup::Plan) { let weibull_lookup::Plan { .. } = x; }
    fn traits(x: weibull_lookup::Plan) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_at_least(a0: &weibull_lookup::Plan) -> u64 { weibull_lookup::Plan::at_least(a0) }
    fn call_for_lower_limit(a0: weibull_lookup::Plan) -> weibull_lookup::Plan { weibull_lookup::Plan::for_lower_limit(a0) }
    fn call_is_for_lower_limit(a0: &weibull_lookup::Plan) -> bool { weibull_lookup::Plan::is_for_lower_limit(a0) }
    fn call_locations(a0: &weibull_lookup::Plan) -> u64 { weibull_lookup::Plan::locations(a0) }
    fn call_new(a0: u64, a1: u64, a2: u64) -> Result<weibull_lookup::Plan, weibull_lookup::Error> { weibull_lookup::Plan::new(a0, a1, a2) }
    fn call_of(a0: &weibull_lookup::Plan) -> u64 { weibull_lookup::Plan::of(a0) }
}
mod weibull_lookup_Scheme {
    fn fields(x: weibull_lookup::Scheme) { let weibull_lookup::Scheme { .. } = x; }
    fn traits(x: weibull_lookup::Scheme) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: u64, a1: &[u64]) -> Result<weibull_lookup::Scheme, weibull_lookup::Error> { weibull_lookup::Scheme::new(a0, a1) }
    fn call_order_statistic(a0: &weibull_lookup::Scheme, a1: u64, a2: weibull_lookup::Spread, a3: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Scheme::order_statistic(a0, a1, a2, a3) }
    fn call_order_statistic_level(a0: &weibull_lookup::Scheme, a1: u64, a2: weibull_lookup::Spread, a3: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Scheme::order_statistic_level(a0, a1, a2, a3) }
    fn call_with_options(a0: u64, a1: &[u64], a2: &weibull_lookup::Options) -> Result<weibull_lookup::Scheme, weibull_lookup::Error> { weibull_lookup::Scheme::with_options(a0, a1, a2) }
}
mod weibull_lookup_Side {
    fn variants(x: weibull_lookup::Side) { match x {
        weibull_lookup::Side::Lower {  } => { }
        weibull_lookup::Side::Upper {  } => { }
    } }
    const _: () = assert!(weibull_lookup::Side::Lower as usize == 0);
    const _: () = assert!(weibull_lookup::Side::Upper as usize == 1);
    fn traits(x: weibull_lookup::Side) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Simulate {
    fn variants(x: weibull_lookup::Simulate) { match x {
        weibull_lookup::Simulate::OffTable {  } => { }
        weibull_lookup::Simulate::Always {  } => { }
        weibull_lookup::Simulate::Never {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Simulate::OffTable as usize == 0);
    const _: () = assert!(weibull_lookup::Simulate::Always as usize == 1);
    const _: () = assert!(weibull_lookup::Simulate::Never as usize == 2);
    fn traits(x: weibull_lookup::Simulate) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Source {
    fn variants(x: weibull_lookup::Source) { match x {
        weibull_lookup::Source::Table {  } => { }
        weibull_lookup::Source::Simulation {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Source::Table as usize == 0);
    const _: () = assert!(weibull_lookup::Source::Simulation as usize == 1);
    fn traits(x: weibull_lookup::Source) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Spread {
    fn variants(x: weibull_lookup::Spread) { match x {
        weibull_lookup::Spread::U1 {  } => { }
        weibull_lookup::Spread::U2 {  } => { }
        weibull_lookup::Spread::U3 {  } => { }
        weibull_lookup::Spread::U4 {  } => { }
        weibull_lookup::Spread::Ua {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Spread::U1 as usize == 0);
    const _: () = assert!(weibull_lookup::Spread::U2 as usize == 1);
    const _: () = assert!(weibull_lookup::Spread::U3 as usize == 2);
    const _: () = assert!(weibull_lookup::Spread::U4 as usize == 3);
    const _: () = assert!(weibull_lookup::Spread::Ua as usize == 4);
    fn traits(x: weibull_lookup::Spread) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_Tables {
    fn fields(x: weibull_lookup::Tables) { let weibull_lookup::Tables { .. } = x; }
    fn traits(x: weibull_lookup::Tables) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_embedded() -> weibull_lookup::Tables { weibull_lookup::Tables::embedded() }
    fn call_from_dir(a0: impl AsRef<std::path::Path>) -> Result<weibull_lookup::Tables, weibull_lookup::Error> { weibull_lookup::Tables::from_dir(a0) }
    fn call_version(a0: &weibull_lookup::Tables) -> String { weibull_lookup::Tables::version(a0) }
}
mod weibull_lookup_Truth {
    fn variants(x: weibull_lookup::Truth) { match x {
        weibull_lookup::Truth::Weibull {  } => { }
        weibull_lookup::Truth::Lognormal {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::Truth::Weibull as usize == 0);
    const _: () = assert!(weibull_lookup::Truth::Lognormal as usize == 1);
    fn traits(x: weibull_lookup::Truth) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_query_Key {
    fn variants(x: weibull_lookup::query::Key) { match x {
        weibull_lookup::query::Key::N {  } => { }
        weibull_lookup::query::Key::R {  } => { }
        weibull_lookup::query::Key::N2 {  } => { }
        weibull_lookup::query::Key::R2 {  } => { }
        weibull_lookup::query::Key::Observed {  } => { }
        weibull_lookup::query::Key::J {  } => { }
        weibull_lookup::query::Key::Statistic {  } => { }
        weibull_lookup::query::Key::Estimator {  } => { }
        weibull_lookup::query::Key::Truth {  } => { }
        weibull_lookup::query::Key::Groups {  } => { }
        weibull_lookup::query::Key::P {  } => { }
        weibull_lookup::query::Key::Content {  } => { }
        weibull_lookup::query::Key::Estimate {  } => { }
        weibull_lookup::query::Key::Locations {  } => { }
        weibull_lookup::query::Key::AtLeast {  } => { }
        weibull_lookup::query::Key::Of {  } => { }
        weibull_lookup::query::Key::Side {  } => { }
        weibull_lookup::query::Key::Level {  } => { }
        weibull_lookup::query::Key::LevelOf {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::query::Key::N as usize == 0);
    const _: () = assert!(weibull_lookup::query::Key::R as usize == 1);
    const _: () = assert!(weibull_lookup::query::Key::N2 as usize == 2);
    const _: () = assert!(weibull_lookup::query::Key::R2 as usize == 3);
    const _: () = assert!(weibull_lookup::query::Key::Observed as usize == 4);
    const _: () = assert!(weibull_lookup::query::Key::J as usize == 5);
    const _: () = assert!(weibull_lookup::query::Key::Statistic as usize == 6);
    const _: () = assert!(weibull_lookup::query::Key::Estimator as usize == 7);
    const _: () = assert!(weibull_lookup::query::Key::Truth as usize == 8);
    const _: () = assert!(weibull_lookup::query::Key::Groups as usize == 9);
    const _: () = assert!(weibull_lookup::query::Key::P as usize == 10);
    const _: () = assert!(weibull_lookup::query::Key::Content as usize == 11);
    const _: () = assert!(weibull_lookup::query::Key::Estimate as usize == 12);
    const _: () = assert!(weibull_lookup::query::Key::Locations as usize == 13);
    const _: () = assert!(weibull_lookup::query::Key::AtLeast as usize == 14);
    const _: () = assert!(weibull_lookup::query::Key::Of as usize == 15);
    const _: () = assert!(weibull_lookup::query::Key::Side as usize == 16);
    const _: () = assert!(weibull_lookup::query::Key::Level as usize == 17);
    const _: () = assert!(weibull_lookup::query::Key::LevelOf as usize == 18);
    fn traits(x: weibull_lookup::query::Key) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    const ALL: &[weibull_lookup::query::Key] = weibull_lookup::query::Key::ALL;
    fn call_about(a0: weibull_lookup::query::Key) -> &'static str { weibull_lookup::query::Key::about(a0) }
    fn call_from_name(a0: &str) -> Option<weibull_lookup::query::Key> { weibull_lookup::query::Key::from_name(a0) }
    fn call_kind(a0: weibull_lookup::query::Key) -> weibull_lookup::query::Kind { weibull_lookup::query::Key::kind(a0) }
    fn call_name(a0: weibull_lookup::query::Key) -> &'static str { weibull_lookup::query::Key::name(a0) }
}
mod weibull_lookup_query_Kind {
    fn variants(x: weibull_lookup::query::Kind) { match x {
        weibull_lookup::query::Kind::Count {  } => { }
        weibull_lookup::query::Kind::Probability {  } => { }
        weibull_lookup::query::Kind::Real {  } => { }
        weibull_lookup::query::Kind::Ranks {  } => { }
        weibull_lookup::query::Kind::Word { 0: f0 } => { let _: [&'static [&'static str]; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_lookup::query::Kind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_query_Quantity {
    fn variants(x: weibull_lookup::query::Quantity) { match x {
        weibull_lookup::query::Quantity::Shape {  } => { }
        weibull_lookup::query::Quantity::Scale {  } => { }
        weibull_lookup::query::Quantity::Tolerance {  } => { }
        weibull_lookup::query::Quantity::Reliability {  } => { }
        weibull_lookup::query::Quantity::Prediction {  } => { }
        weibull_lookup::query::Quantity::Unbiasing {  } => { }
        weibull_lookup::query::Quantity::Ks {  } => { }
        weibull_lookup::query::Quantity::Cvm {  } => { }
        weibull_lookup::query::Quantity::Ad {  } => { }
        weibull_lookup::query::Quantity::ShapeRatio {  } => { }
        weibull_lookup::query::Quantity::OrderStatistic {  } => { }
        weibull_lookup::query::Quantity::RSquared {  } => { }
        weibull_lookup::query::Quantity::LikelihoodRatio {  } => { }
        weibull_lookup::query::Quantity::ShapeRange {  } => { }
        weibull_lookup::query::Quantity::ToleranceInterval {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_lookup::query::Quantity::Shape as usize == 0);
    const _: () = assert!(weibull_lookup::query::Quantity::Scale as usize == 1);
    const _: () = assert!(weibull_lookup::query::Quantity::Tolerance as usize == 2);
    const _: () = assert!(weibull_lookup::query::Quantity::Reliability as usize == 3);
    const _: () = assert!(weibull_lookup::query::Quantity::Prediction as usize == 4);
    const _: () = assert!(weibull_lookup::query::Quantity::Unbiasing as usize == 5);
    const _: () = assert!(weibull_lookup::query::Quantity::Ks as usize == 6);
    const _: () = assert!(weibull_lookup::query::Quantity::Cvm as usize == 7);
    const _: () = assert!(weibull_lookup::query::Quantity::Ad as usize == 8);
    const _: () = assert!(weibull_lookup::query::Quantity::ShapeRatio as usize == 9);
    const _: () = assert!(weibull_lookup::query::Quantity::OrderStatistic as usize == 10);
    const _: () = assert!(weibull_lookup::query::Quantity::RSquared as usize == 11);
    const _: () = assert!(weibull_lookup::query::Quantity::LikelihoodRatio as usize == 12);
    const _: () = assert!(weibull_lookup::query::Quantity::ShapeRange as usize == 13);
    const _: () = assert!(weibull_lookup::query::Quantity::ToleranceInterval as usize == 14);
    fn traits(x: weibull_lookup::query::Quantity) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr { x }
    const ALL: &[weibull_lookup::query::Quantity] = weibull_lookup::query::Quantity::ALL;
    fn call_about(a0: weibull_lookup::query::Quantity) -> &'static str { weibull_lookup::query::Quantity::about(a0) }
    fn call_default_of(a0: weibull_lookup::query::Quantity, a1: weibull_lookup::query::Key) -> Option<&'static str> { weibull_lookup::query::Quantity::default_of(a0, a1) }
    fn call_keys(a0: weibull_lookup::query::Quantity) -> &'static [weibull_lookup::query::Key] { weibull_lookup::query::Quantity::keys(a0) }
    fn call_name(a0: weibull_lookup::query::Quantity) -> &'static str { weibull_lookup::query::Quantity::name(a0) }
}
mod weibull_lookup_query_Query {
    fn fields(x: weibull_lookup::query::Query) { let weibull_lookup::query::Query { .. } = x; }
    fn traits(x: weibull_lookup::query::Query) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_answer(a0: &weibull_lookup::query::Query, a1: &weibull_lookup::Options) -> Result<weibull_lookup::Factor, weibull_lookup::query::QueryError> { weibull_lookup::query::Query::answer(a0, a1) }
    fn call_arguments(a0: &weibull_lookup::query::Query) -> impl Iterator<Item = (weibull_lookup::query::Key,&weibull_lookup::query::Setting,)> + Clone { weibull_lookup::query::Query::arguments(a0) }
    fn call_get(a0: &weibull_lookup::query::Query, a1: weibull_lookup::query::Key) -> Option<&weibull_lookup::query::Setting> { weibull_lookup::query::Query::get(a0, a1) }
    fn call_level_of(a0: &weibull_lookup::query::Query, a1: f64) -> weibull_lookup::query::Query { weibull_lookup::query::Query::level_of(a0, a1) }
    fn call_new(a0: weibull_lookup::query::Quantity) -> weibull_lookup::query::Query { weibull_lookup::query::Query::new(a0) }
    fn call_parse<'a>(a0: weibull_lookup::query::Quantity, a1: impl IntoIterator<Item = (weibull_lookup::query::Key,&'a str,)>) -> Result<weibull_lookup::query::Query, weibull_lookup::query::QueryError> { weibull_lookup::query::Query::parse(a0, a1) }
    fn call_quantity(a0: &weibull_lookup::query::Query) -> weibull_lookup::query::Quantity { weibull_lookup::query::Query::quantity(a0) }
    fn call_set(a0: &mut weibull_lookup::query::Query, a1: weibull_lookup::query::Key, a2: impl Into<weibull_lookup::query::Setting>) { weibull_lookup::query::Query::set(a0, a1, a2) }
    fn call_with(a0: weibull_lookup::query::Query, a1: weibull_lookup::query::Key, a2: impl Into<weibull_lookup::query::Setting>) -> weibull_lookup::query::Query { weibull_lookup::query::Query::with(a0, a1, a2) }
}
mod weibull_lookup_query_QueryError {
    fn variants(x: weibull_lookup::query::QueryError) { match x {
        weibull_lookup::query::QueryError::UnknownQuantity { 0: f0 } => { let _: [String; 1] = [f0]; }
        weibull_lookup::query::QueryError::Unreadable { key: f0, text: f1, reason: f2, .. } => { let _: [weibull_lookup::query::Key; 1] = [f0]; let _: [String; 1] = [f1]; let _: [String; 1] = [f2]; }
        weibull_lookup::query::QueryError::Unwanted { key: f0, by: f1, takes: f2, .. } => { let _: [weibull_lookup::query::Key; 1] = [f0]; let _: [&'static str; 1] = [f1]; let _: [&'static [weibull_lookup::query::Key]; 1] = [f2]; }
        weibull_lookup::query::QueryError::Missing { quantity: f0, keys: f1, .. } => { let _: [weibull_lookup::query::Quantity; 1] = [f0]; let _: [Vec<weibull_lookup::query::Key>; 1] = [f1]; }
        weibull_lookup::query::QueryError::LevelAndValue {  } => { }
        weibull_lookup::query::QueryError::Range { key: f0, value: f1, allowed: f2, .. } => { let _: [weibull_lookup::query::Key; 1] = [f0]; let _: [String; 1] = [f1]; let _: [String; 1] = [f2]; }
        weibull_lookup::query::QueryError::Lookup { 0: f0 } => { let _: [weibull_lookup::Error; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_lookup::query::QueryError) -> impl Clone + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_lookup_query_Setting {
    fn variants(x: weibull_lookup::query::Setting) { match x {
        weibull_lookup::query::Setting::Count { 0: f0 } => { let _: [u64; 1] = [f0]; }
        weibull_lookup::query::Setting::Real { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_lookup::query::Setting::Ranks { 0: f0 } => { let _: [std::sync::Arc<[u64]>; 1] = [f0]; }
        weibull_lookup::query::Setting::Word { 0: f0 } => { let _: [&'static str; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_lookup::query::Setting) -> impl Clone + From<&'static [u64]> + From<&'static str> + From<Vec<u64>> + From<f64> + From<u64> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Analysis {
    fn fields<'a>(x: weibull_inference::Analysis<'a>) { let weibull_inference::Analysis { .. } = x; }
    fn traits<'a>(x: weibull_inference::Analysis<'a>) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_bounds<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Quantity, a2: weibull_inference::Confidence) -> Result<weibull_inference::Bounds, weibull_inference::Error> { weibull_inference::Analysis::bounds(a0, a1, a2) }
    fn call_estimate<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Quantity) -> Result<f64, weibull_inference::Error> { weibull_inference::Analysis::estimate(a0, a1) }
    fn call_goodness<'a>(a0: &weibull_inference::Analysis<'a>) -> Result<Option<weibull_inference::Goodness>, weibull_inference::Error> { weibull_inference::Analysis::goodness(a0) }
    fn call_is_exact<'a>(a0: &weibull_inference::Analysis<'a>) -> bool { weibull_inference::Analysis::is_exact(a0) }
    fn call_method<'a>(a0: &weibull_inference::Analysis<'a>) -> weibull_inference::Method { weibull_inference::Analysis::method(a0) }
    fn call_new<'a>(a0: &'a weibull_inference::Sample, a1: weibull_inference::Method) -> Result<weibull_inference::Analysis<'a>, weibull_inference::Error> { weibull_inference::Analysis::new(a0, a1) }
    fn call_p_values<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Quantity, a2: f64) -> Result<[f64; 2], weibull_inference::Error> { weibull_inference::Analysis::p_values(a0, a1, a2) }
    fn call_positions<'a>(a0: &weibull_inference::Analysis<'a>) -> Vec<weibull_inference::Position> { weibull_inference::Analysis::positions(a0) }
    fn call_predict<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Target, a2: weibull_inference::Confidence) -> Result<weibull_inference::Prediction, weibull_inference::Error> { weibull_inference::Analysis::predict(a0, a1, a2) }
    fn call_region<'a>(a0: &weibull_inference::Analysis<'a>, a1: f64) -> Result<weibull_inference::Region, weibull_inference::Error> { weibull_inference::Analysis::region(a0, a1) }
    fn call_report<'a>(a0: &weibull_inference::Analysis<'a>, a1: &weibull_inference::Request) -> Result<weibull_inference::Fit, weibull_inference::Error> { weibull_inference::Analysis::report(a0, a1) }
    fn call_test_mean<'a>(a0: &weibull_inference::Analysis<'a>, a1: f64) -> Result<weibull_inference::MeanTest, weibull_inference::Error> { weibull_inference::Analysis::test_mean(a0, a1) }
    fn call_unbiased_shape<'a>(a0: &weibull_inference::Analysis<'a>) -> Result<Option<f64>, weibull_inference::Error> { weibull_inference::Analysis::unbiased_shape(a0) }
    fn call_with_options<'a>(a0: &'a weibull_inference::Sample, a1: weibull_inference::Method, a2: &weibull_inference::Options) -> Result<weibull_inference::Analysis<'a>, weibull_inference::Error> { weibull_inference::Analysis::with_options(a0, a1, a2) }
}
mod weibull_inference_Bounds {
    fn fields(x: weibull_inference::Bounds) { let weibull_inference::Bounds { estimate: f0, lower: f1, upper: f2, exact: f3, .. } = x; let _: [f64; 1] = [f0]; let _: [Option<f64>; 1] = [f1]; let _: [Option<f64>; 1] = [f2]; let _: [bool; 1] = [f3]; }
    fn traits(x: weibull_inference::Bounds) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Censoring {
    fn variants(x: weibull_inference::Censoring) { match x {
        weibull_inference::Censoring::Complete {  } => { }
        weibull_inference::Censoring::TypeIi {  } => { }
        weibull_inference::Censoring::ProgressiveTypeIi {  } => { }
        weibull_inference::Censoring::TypeI {  } => { }
        weibull_inference::Censoring::Multiple {  } => { }
        weibull_inference::Censoring::Left {  } => { }
        weibull_inference::Censoring::LeftAndRight {  } => { }
        weibull_inference::Censoring::Interval {  } => { }
        weibull_inference::Censoring::LateEntry {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Censoring::Complete as usize == 0);
    const _: () = assert!(weibull_inference::Censoring::TypeIi as usize == 1);
    const _: () = assert!(weibull_inference::Censoring::ProgressiveTypeIi as usize == 2);
    const _: () = assert!(weibull_inference::Censoring::TypeI as usize == 3);
    const _: () = assert!(weibull_inference::Censoring::Multiple as usize == 4);
    const _: () = assert!(weibull_inference::Censoring::Left as usize == 5);
    const _: () = assert!(weibull_inference::Censoring::LeftAndRight as usize == 6);
    const _: () = assert!(weibull_inference::Censoring::Interval as usize == 7);
    const _: () = assert!(weibull_inference::Censoring::LateEntry as usize == 8);
    fn traits(x: weibull_inference::Censoring) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_is_tabulated(a0: weibull_inference::Censoring) -> bool { weibull_inference::Censoring::is_tabulated(a0) }
}
mod weibull_inference_Confidence {
    fn fields(x: weibull_inference::Confidence) { let weibull_inference::Confidence { .. } = x; }
    fn traits(x: weibull_inference::Confidence) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_is_shortest(a0: &weibull_inference::Confidence) -> bool { weibull_inference::Confidence::is_shortest(a0) }
    fn call_level(a0: &weibull_inference::Confidence) -> f64 { weibull_inference::Confidence::level(a0) }
    fn call_new(a0: f64, a1: weibull_inference::Side) -> Result<weibull_inference::Confidence, weibull_inference::Error> { weibull_inference::Confidence::new(a0, a1) }
    fn call_shortest(a0: f64) -> Result<weibull_inference::Confidence, weibull_inference::Error> { weibull_inference::Confidence::shortest(a0) }
    fn call_side(a0: &weibull_inference::Confidence) -> weibull_inference::Side { weibull_inference::Confidence::side(a0) }
}
mod weibull_inference_Counts {
    fn fields(x: weibull_inference::Counts) { let weibull_inference::Counts { n: f0, failures: f1, right_censored: f2, left_censored: f3, interval_censored: f4, late_entries: f5, .. } = x; let _: [u64; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [u64; 1] = [f2]; let _: [u64; 1] = [f3]; let _: [u64; 1] = [f4]; let _: [u64; 1] = [f5]; }
    fn traits(x: weibull_inference::Counts) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Effort {
    fn fields(x: weibull_inference::Effort) { let weibull_inference::Effort { .. } = x; }
    fn traits(x: weibull_inference::Effort) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new() -> weibull_inference::Effort { weibull_inference::Effort::new() }
    fn call_replicates(a0: weibull_inference::Effort, a1: u64) -> Result<weibull_inference::Effort, weibull_inference::Error> { weibull_inference::Effort::replicates(a0, a1) }
    fn call_seed(a0: weibull_inference::Effort, a1: u64) -> weibull_inference::Effort { weibull_inference::Effort::seed(a0, a1) }
}
mod weibull_inference_Error {
    fn variants(x: weibull_inference::Error) { match x {
        weibull_inference::Error::Argument { name: f0, value: f1, allowed: f2, .. } => { let _: [&'static str; 1] = [f0]; let _: [String; 1] = [f1]; let _: [String; 1] = [f2]; }
        weibull_inference::Error::Observation { index: f0, reason: f1, .. } => { let _: [usize; 1] = [f0]; let _: [String; 1] = [f1]; }
        weibull_inference::Error::NoEstimate { 0: f0 } => { let _: [&'static str; 1] = [f0]; }
        weibull_inference::Error::TooFewFailures { 0: f0, 1: f1 } => { let _: [weibull_inference::Method; 1] = [f0]; let _: [u64; 1] = [f1]; }
        weibull_inference::Error::Refused { cause: f0, message: f1, .. } => { let _: [weibull_inference::Refusal; 1] = [f0]; let _: [String; 1] = [f1]; }
        weibull_inference::Error::Unsupported { 0: f0 } => { let _: [String; 1] = [f0]; }
        weibull_inference::Error::NotConverged { 0: f0 } => { let _: [&'static str; 1] = [f0]; }
        weibull_inference::Error::Cancelled {  } => { }
        weibull_inference::Error::Lookup { 0: f0 } => { let _: [weibull_lookup::Error; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_inference::Error) -> impl Clone + From<weibull_lookup::Error> + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_suggests_known_shape(a0: &weibull_inference::Error) -> bool { weibull_inference::Error::suggests_known_shape(a0) }
}
mod weibull_inference_Fit {
    fn fields(x: weibull_inference::Fit) { let weibull_inference::Fit { counts: f0, censoring: f1, method: f2, exact: f3, confidence: f4, shape: f5, unbiased_shape: f6, scale: f7, mean: f8, quantiles: f9, reliability: f10, given: f11, gof: f12, r_squared: f13, lognormal: f14, tolerance_interval: f15, mean_test: f16, region: f17, notes: f18, typed_notes: f19, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [weibull_inference::Censoring; 1] = [f1]; let _: [weibull_inference::Method; 1] = [f2]; let _: [bool; 1] = [f3]; let _: [weibull_inference::Confidence; 1] = [f4]; let _: [weibull_inference::Bounds; 1] = [f5]; let _: [Option<f64>; 1] = [f6]; let _: [weibull_inference::Bounds; 1] = [f7]; let _: [weibull_inference::Bounds; 1] = [f8]; let _: [Vec<weibull_inference::QuantileBounds>; 1] = [f9]; let _: [Vec<weibull_inference::ReliabilityBounds>; 1] = [f10]; let _: [Option<weibull_inference::Remaining>; 1] = [f11]; let _: [Option<weibull_inference::Goodness>; 1] = [f12]; let _: [Option<weibull_inference::TestOfFit>; 1] = [f13]; let _: [Option<weibull_inference::LognormalTest>; 1] = [f14]; let _: [Option<weibull_inference::ToleranceInterval>; 1] = [f15]; let _: [Option<weibull_inference::MeanTest>; 1] = [f16]; let _: [Option<weibull_inference::Region>; 1] = [f17]; let _: [Vec<String>; 1] = [f18]; let _: [Vec<weibull_inference::Note>; 1] = [f19]; }
    fn traits(x: weibull_inference::Fit) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_FitRequest {
    fn fields(x: weibull_inference::FitRequest) { let weibull_inference::FitRequest { level: f0, side: f1, shortest: f2, method: f3, shape: f4, p: f5, at: f6, given: f7, test_mean: f8, region: f9, content: f10, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::Side; 1] = [f1]; let _: [bool; 1] = [f2]; let _: [Option<weibull_inference::Method>; 1] = [f3]; let _: [Option<f64>; 1] = [f4]; let _: [Vec<f64>; 1] = [f5]; let _: [Vec<f64>; 1] = [f6]; let _: [Option<f64>; 1] = [f7]; let _: [Option<f64>; 1] = [f8]; let _: [bool; 1] = [f9]; let _: [Option<f64>; 1] = [f10]; }
    fn traits(x: weibull_inference::FitRequest) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_analysis<'a>(a0: &weibull_inference::FitRequest, a1: &'a weibull_inference::Sample, a2: &weibull_inference::Options) -> Result<weibull_inference::Analysis<'a>, weibull_inference::Error> { weibull_inference::FitRequest::analysis(a0, a1, a2) }
    fn call_answer(a0: &weibull_inference::FitRequest, a1: &weibull_inference::Sample, a2: &weibull_inference::Options) -> Result<weibull_inference::Fit, weibull_inference::Error> { weibull_inference::FitRequest::answer(a0, a1, a2) }
    fn call_check(a0: &weibull_inference::FitRequest) -> Result<(), weibull_inference::Error> { weibull_inference::FitRequest::check(a0) }
    fn call_report(a0: &weibull_inference::FitRequest, a1: &weibull_inference::Analysis) -> Result<weibull_inference::Fit, weibull_inference::Error> { weibull_inference::FitRequest::report(a0, a1) }
}
mod weibull_inference_Goodness {
    fn fields(x: weibull_inference::Goodness) { let weibull_inference::Goodness { ks: f0, cvm: f1, ad: f2, .. } = x; let _: [weibull_inference::TestOfFit; 1] = [f0]; let _: [weibull_inference::TestOfFit; 1] = [f1]; let _: [weibull_inference::TestOfFit; 1] = [f2]; }
    fn traits(x: weibull_inference::Goodness) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Life {
    fn fields(x: weibull_inference::Life) { let weibull_inference::Life { scale: f0, mean: f1, quantiles: f2, reliability: f3, .. } = x; let _: [weibull_inference::SimulatedBounds; 1] = [f0]; let _: [weibull_inference::SimulatedBounds; 1] = [f1]; let _: [Vec<weibull_inference::SimulatedQuantile>; 1] = [f2]; let _: [Vec<weibull_inference::SimulatedReliability>; 1] = [f3]; }
    fn traits(x: weibull_inference::Life) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_LognormalTest {
    fn fields(x: weibull_inference::LognormalTest) { let weibull_inference::LognormalTest { statistic: f0, p_value: f1, p_value_is: f2, better: f3, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [weibull_inference::Relation; 1] = [f2]; let _: [bool; 1] = [f3]; }
    fn traits(x: weibull_inference::LognormalTest) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_MeanTest {
    fn fields(x: weibull_inference::MeanTest) { let weibull_inference::MeanTest { mean: f0, p_value: f1, p_value_at_least: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [f64; 1] = [f2]; }
    fn traits(x: weibull_inference::MeanTest) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Method {
    fn variants(x: weibull_inference::Method) { match x {
        weibull_inference::Method::Pivotal {  } => { }
        weibull_inference::Method::Conditional {  } => { }
        weibull_inference::Method::Wald {  } => { }
        weibull_inference::Method::Yang {  } => { }
        weibull_inference::Method::Chen {  } => { }
        weibull_inference::Method::Guarded {  } => { }
        weibull_inference::Method::Likelihood {  } => { }
        weibull_inference::Method::KnownShape {  } => { }
        weibull_inference::Method::Rrx {  } => { }
        weibull_inference::Method::Rry {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Method::Pivotal as usize == 0);
    const _: () = assert!(weibull_inference::Method::Conditional as usize == 1);
    const _: () = assert!(weibull_inference::Method::Wald as usize == 2);
    const _: () = assert!(weibull_inference::Method::Yang as usize == 3);
    const _: () = assert!(weibull_inference::Method::Chen as usize == 4);
    const _: () = assert!(weibull_inference::Method::Guarded as usize == 5);
    const _: () = assert!(weibull_inference::Method::Likelihood as usize == 6);
    const _: () = assert!(weibull_inference::Method::KnownShape as usize == 7);
    const _: () = assert!(weibull_inference::Method::Rrx as usize == 8);
    const _: () = assert!(weibull_inference::Method::Rry as usize == 9);
    fn traits(x: weibull_inference::Method) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr { x }
    const ALL: &[weibull_inference::Method] = weibull_inference::Method::ALL;
    fn call_default_for(a0: &weibull_inference::Sample) -> weibull_inference::Method { weibull_inference::Method::default_for(a0) }
    fn call_description(a0: weibull_inference::Method) -> &'static str { weibull_inference::Method::description(a0) }
    fn call_gives(a0: weibull_inference::Method, a1: weibull_inference::Quantity) -> bool { weibull_inference::Method::gives(a0, a1) }
    fn call_name(a0: weibull_inference::Method) -> &'static str { weibull_inference::Method::name(a0) }
    fn call_predicts(a0: weibull_inference::Method) -> bool { weibull_inference::Method::predicts(a0) }
}
mod weibull_inference_Note {
    fn fields(x: weibull_inference::Note) { let weibull_inference::Note { kind: f0, warning: f1, message: f2, .. } = x; let _: [weibull_inference::NoteKind; 1] = [f0]; let _: [bool; 1] = [f1]; let _: [String; 1] = [f2]; }
    fn traits(x: weibull_inference::Note) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_NoteKind {
    fn variants(x: weibull_inference::NoteKind) { match x {
        weibull_inference::NoteKind::Exactness {  } => { }
        weibull_inference::NoteKind::Data {  } => { }
        weibull_inference::NoteKind::PoorCoverage {  } => { }
        weibull_inference::NoteKind::PoorFit {  } => { }
        weibull_inference::NoteKind::UnequalShapes {  } => { }
        weibull_inference::NoteKind::Extrapolation {  } => { }
        weibull_inference::NoteKind::Omitted {  } => { }
        weibull_inference::NoteKind::Simulation {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::NoteKind::Exactness as usize == 0);
    const _: () = assert!(weibull_inference::NoteKind::Data as usize == 1);
    const _: () = assert!(weibull_inference::NoteKind::PoorCoverage as usize == 2);
    const _: () = assert!(weibull_inference::NoteKind::PoorFit as usize == 3);
    const _: () = assert!(weibull_inference::NoteKind::UnequalShapes as usize == 4);
    const _: () = assert!(weibull_inference::NoteKind::Extrapolation as usize == 5);
    const _: () = assert!(weibull_inference::NoteKind::Omitted as usize == 6);
    const _: () = assert!(weibull_inference::NoteKind::Simulation as usize == 7);
    fn traits(x: weibull_inference::NoteKind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_name(a0: weibull_inference::NoteKind) -> &'static str { weibull_inference::NoteKind::name(a0) }
}
mod weibull_inference_Observation {
    fn variants(x: weibull_inference::Observation) { match x {
        weibull_inference::Observation::Failed { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::Observation::Running { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::Observation::Below { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::Observation::Between { 0: f0, 1: f1 } => { let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; }
    } }
    fn traits(x: weibull_inference::Observation) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
const _: fn(weibull_inference::Options) -> weibull_lookup::Options = |x| x;
mod weibull_inference_PValue {
    fn fields(x: weibull_inference::PValue) { let weibull_inference::PValue { p_value: f0, p_value_error: f1, p_value_is: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [weibull_inference::Relation; 1] = [f2]; }
    fn traits(x: weibull_inference::PValue) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Position {
    fn fields(x: weibull_inference::Position) { let weibull_inference::Position { time: f0, fraction: f1, seen: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [bool; 1] = [f2]; }
    fn traits(x: weibull_inference::Position) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Prediction {
    fn fields(x: weibull_inference::Prediction) { let weibull_inference::Prediction { lower: f0, upper: f1, exact: f2, confidence: f3, factors: f4, errors: f5, counts: f6, censoring: f7, method: f8, notes: f9, typed_notes: f10, .. } = x; let _: [Option<f64>; 1] = [f0]; let _: [Option<f64>; 1] = [f1]; let _: [bool; 1] = [f2]; let _: [weibull_inference::Confidence; 1] = [f3]; let _: [[Option<f64>; 2]; 1] = [f4]; let _: [[Option<f64>; 2]; 1] = [f5]; let _: [weibull_inference::Counts; 1] = [f6]; let _: [weibull_inference::Censoring; 1] = [f7]; let _: [weibull_inference::Method; 1] = [f8]; let _: [Vec<String>; 1] = [f9]; let _: [Vec<weibull_inference::Note>; 1] = [f10]; }
    fn traits(x: weibull_inference::Prediction) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_PredictionRequest {
    fn fields(x: weibull_inference::PredictionRequest) { let weibull_inference::PredictionRequest { level: f0, side: f1, method: f2, shape: f3, at_least: f4, of: f5, locations: f6, smallest_of: f7, largest_of: f8, j: f9, statistic: f10, n: f11, observed: f12, .. } = x; let _: [f64; 1] = [f0]; let _: [Option<weibull_inference::Side>; 1] = [f1]; let _: [Option<weibull_inference::Method>; 1] = [f2]; let _: [Option<f64>; 1] = [f3]; let _: [Option<u64>; 1] = [f4]; let _: [Option<u64>; 1] = [f5]; let _: [Option<u64>; 1] = [f6]; let _: [Option<u64>; 1] = [f7]; let _: [Option<u64>; 1] = [f8]; let _: [Option<u64>; 1] = [f9]; let _: [Option<String>; 1] = [f10]; let _: [Option<u64>; 1] = [f11]; let _: [Option<Vec<u64>>; 1] = [f12]; }
    fn traits(x: weibull_inference::PredictionRequest) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_answer(a0: &weibull_inference::PredictionRequest, a1: &weibull_inference::Sample, a2: &weibull_inference::Options) -> Result<weibull_inference::Prediction, weibull_inference::Error> { weibull_inference::PredictionRequest::answer(a0, a1, a2) }
    fn call_spread(a0: &weibull_inference::PredictionRequest) -> Result<weibull_inference::Spread, weibull_inference::Error> { weibull_inference::PredictionRequest::spread(a0) }
    fn call_target(a0: &weibull_inference::PredictionRequest) -> Result<Option<weibull_inference::Target>, weibull_inference::Error> { weibull_inference::PredictionRequest::target(a0) }
}
mod weibull_inference_Progress {
    fn fields(x: weibull_inference::Progress) { let weibull_inference::Progress { .. } = x; }
    fn traits(x: weibull_inference::Progress) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: impl Fn(&str, f64) -> bool + Send + Sync + 'static) -> weibull_inference::Progress { weibull_inference::Progress::new(a0) }
}
mod weibull_inference_QuantileBounds {
    fn fields(x: weibull_inference::QuantileBounds) { let weibull_inference::QuantileBounds { p: f0, bounds: f1, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::Bounds; 1] = [f1]; }
    fn traits(x: weibull_inference::QuantileBounds) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Quantity {
    fn variants(x: weibull_inference::Quantity) { match x {
        weibull_inference::Quantity::Shape {  } => { }
        weibull_inference::Quantity::Scale {  } => { }
        weibull_inference::Quantity::Mean {  } => { }
        weibull_inference::Quantity::Quantile { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::Quantity::Reliability { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::Quantity::ReliabilityGiven { age: f0, at: f1 } => { let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; }
        weibull_inference::Quantity::RemainingLife { age: f0, p: f1 } => { let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; }
        _ => {}
    } }
    fn traits(x: weibull_inference::Quantity) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Questions {
    fn fields(x: weibull_inference::Questions) { let weibull_inference::Questions { confidence: f0, quantiles: f1, times: f2, .. } = x; let _: [weibull_inference::Confidence; 1] = [f0]; let _: [Vec<f64>; 1] = [f1]; let _: [Vec<f64>; 1] = [f2]; }
    fn traits(x: weibull_inference::Questions) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_check(a0: &weibull_inference::Questions) -> Result<(), weibull_inference::Error> { weibull_inference::Questions::check(a0) }
    fn call_new(a0: weibull_inference::Confidence) -> weibull_inference::Questions { weibull_inference::Questions::new(a0) }
}
mod weibull_inference_Record {
    fn fields(x: weibull_inference::Record) { let weibull_inference::Record { observation: f0, count: f1, entry: f2, .. } = x; let _: [weibull_inference::Observation; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [f64; 1] = [f2]; }
    fn traits(x: weibull_inference::Record) -> impl Clone + Copy + From<(weibull_inference::Observation,u64,)> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_entering_at(a0: weibull_inference::Record, a1: f64) -> weibull_inference::Record { weibull_inference::Record::entering_at(a0, a1) }
    fn call_new(a0: weibull_inference::Observation, a1: u64) -> weibull_inference::Record { weibull_inference::Record::new(a0, a1) }
}
mod weibull_inference_Refusal {
    fn variants(x: weibull_inference::Refusal) { match x {
        weibull_inference::Refusal::Method {  } => { }
        weibull_inference::Refusal::Data {  } => { }
        weibull_inference::Refusal::Covariate {  } => { }
        weibull_inference::Refusal::Limit {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Refusal::Method as usize == 0);
    const _: () = assert!(weibull_inference::Refusal::Data as usize == 1);
    const _: () = assert!(weibull_inference::Refusal::Covariate as usize == 2);
    const _: () = assert!(weibull_inference::Refusal::Limit as usize == 3);
    fn traits(x: weibull_inference::Refusal) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Region {
    fn fields(x: weibull_inference::Region) { let weibull_inference::Region { level: f0, exact: f1, shape: f2, scale: f3, boundary: f4, .. } = x; let _: [f64; 1] = [f0]; let _: [bool; 1] = [f1]; let _: [[f64; 2]; 1] = [f2]; let _: [[f64; 2]; 1] = [f3]; let _: [Vec<[f64; 2]>; 1] = [f4]; }
    fn traits(x: weibull_inference::Region) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_area(a0: &weibull_inference::Region) -> f64 { weibull_inference::Region::area(a0) }
    fn call_contains(a0: &weibull_inference::Region, a1: f64, a2: f64) -> bool { weibull_inference::Region::contains(a0, a1, a2) }
}
mod weibull_inference_Relation {
    fn variants(x: weibull_inference::Relation) { match x {
        weibull_inference::Relation::Equal {  } => { }
        weibull_inference::Relation::Below {  } => { }
        weibull_inference::Relation::Above {  } => { }
    } }
    const _: () = assert!(weibull_inference::Relation::Equal as usize == 0);
    const _: () = assert!(weibull_inference::Relation::Below as usize == 1);
    const _: () = assert!(weibull_inference::Relation::Above as usize == 2);
    fn traits(x: weibull_inference::Relation) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_ReliabilityBounds {
    fn fields(x: weibull_inference::ReliabilityBounds) { let weibull_inference::ReliabilityBounds { at: f0, bounds: f1, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::Bounds; 1] = [f1]; }
    fn traits(x: weibull_inference::ReliabilityBounds) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Remaining {
    fn fields(x: weibull_inference::Remaining) { let weibull_inference::Remaining { age: f0, quantiles: f1, reliability: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [Vec<weibull_inference::QuantileBounds>; 1] = [f1]; let _: [Vec<weibull_inference::ReliabilityBounds>; 1] = [f2]; }
    fn traits(x: weibull_inference::Remaining) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Request {
    fn fields(x: weibull_inference::Request) { let weibull_inference::Request { confidence: f0, quantiles: f1, times: f2, test_mean: f3, region: f4, given: f5, content: f6, .. } = x; let _: [weibull_inference::Confidence; 1] = [f0]; let _: [Vec<f64>; 1] = [f1]; let _: [Vec<f64>; 1] = [f2]; let _: [Option<f64>; 1] = [f3]; let _: [bool; 1] = [f4]; let _: [Option<f64>; 1] = [f5]; let _: [Option<f64>; 1] = [f6]; }
    fn traits(x: weibull_inference::Request) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: weibull_inference::Confidence) -> weibull_inference::Request { weibull_inference::Request::new(a0) }
}
mod weibull_inference_Route {
    fn variants(x: weibull_inference::Route) { match x {
        weibull_inference::Route::Pivotal {  } => { }
        weibull_inference::Route::Conditional {  } => { }
        weibull_inference::Route::Normal {  } => { }
        weibull_inference::Route::Guarded {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Route::Pivotal as usize == 0);
    const _: () = assert!(weibull_inference::Route::Conditional as usize == 1);
    const _: () = assert!(weibull_inference::Route::Normal as usize == 2);
    const _: () = assert!(weibull_inference::Route::Guarded as usize == 3);
    fn traits(x: weibull_inference::Route) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_RunningTest {
    fn fields(x: weibull_inference::RunningTest) { let weibull_inference::RunningTest { .. } = x; }
    fn traits(x: weibull_inference::RunningTest) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_of_sample(a0: &weibull_inference::Sample) -> Result<weibull_inference::RunningTest, weibull_inference::Error> { weibull_inference::RunningTest::of_sample(a0) }
    fn call_predict(a0: &weibull_inference::RunningTest, a1: u64, a2: weibull_inference::Spread, a3: weibull_inference::Confidence, a4: &weibull_inference::Options) -> Result<weibull_inference::Prediction, weibull_inference::Error> { weibull_inference::RunningTest::predict(a0, a1, a2, a3, a4) }
    fn call_with_ranks(a0: &weibull_inference::Sample, a1: &[u64], a2: u64) -> Result<weibull_inference::RunningTest, weibull_inference::Error> { weibull_inference::RunningTest::with_ranks(a0, a1, a2) }
}
mod weibull_inference_Sample {
    fn fields(x: weibull_inference::Sample) { let weibull_inference::Sample { .. } = x; }
    fn traits(x: weibull_inference::Sample) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    const MOST_UNITS: u64 = weibull_inference::Sample::MOST_UNITS;
    fn call_among(a0: weibull_inference::Sample, a1: u64) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::among(a0, a1) }
    fn call_censoring(a0: &weibull_inference::Sample) -> weibull_inference::Censoring { weibull_inference::Sample::censoring(a0) }
    fn call_complete(a0: &[f64]) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::complete(a0) }
    fn call_counts(a0: &weibull_inference::Sample) -> weibull_inference::Counts { weibull_inference::Sample::counts(a0) }
    fn call_entries(a0: &weibull_inference::Sample) -> impl Iterator<Item = (f64,u64,)> + Clone { weibull_inference::Sample::entries(a0) }
    fn call_from_records(a0: impl IntoIterator<Item = impl Into<weibull_inference::Record>>) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::from_records(a0) }
    fn call_new(a0: impl IntoIterator<Item = (weibull_inference::Observation,u64,)>) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::new(a0) }
    fn call_observations(a0: &weibull_inference::Sample) -> impl Iterator<Item = (weibull_inference::Observation,u64,)> + Clone { weibull_inference::Sample::observations(a0) }
    fn call_positions(a0: &weibull_inference::Sample) -> Vec<weibull_inference::Position> { weibull_inference::Sample::positions(a0) }
    fn call_positions_under(a0: &weibull_inference::Sample, a1: f64, a2: f64) -> Vec<weibull_inference::Position> { weibull_inference::Sample::positions_under(a0, a1, a2) }
    fn call_type_ii(a0: &[f64], a1: u64) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::type_ii(a0, a1) }
}
mod weibull_inference_Settings {
    fn fields(x: weibull_inference::Settings) { let weibull_inference::Settings { effort: f0, method: f1, progress: f2, .. } = x; let _: [weibull_inference::Effort; 1] = [f0]; let _: [Option<weibull_inference::Method>; 1] = [f1]; let _: [weibull_inference::Progress; 1] = [f2]; }
    fn traits(x: weibull_inference::Settings) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Side {
    fn variants(x: weibull_inference::Side) { match x {
        weibull_inference::Side::Two {  } => { }
        weibull_inference::Side::Lower {  } => { }
        weibull_inference::Side::Upper {  } => { }
    } }
    const _: () = assert!(weibull_inference::Side::Two as usize == 0);
    const _: () = assert!(weibull_inference::Side::Lower as usize == 1);
    const _: () = assert!(weibull_inference::Side::Upper as usize == 2);
    fn traits(x: weibull_inference::Side) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_SimulatedBounds {
    fn fields(x: weibull_inference::SimulatedBounds) { let weibull_inference::SimulatedBounds { bounds: f0, lower_error: f1, upper_error: f2, .. } = x; let _: [weibull_inference::Bounds; 1] = [f0]; let _: [Option<f64>; 1] = [f1]; let _: [Option<f64>; 1] = [f2]; }
    fn traits(x: weibull_inference::SimulatedBounds) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_SimulatedQuantile {
    fn fields(x: weibull_inference::SimulatedQuantile) { let weibull_inference::SimulatedQuantile { p: f0, bounds: f1, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::SimulatedBounds; 1] = [f1]; }
    fn traits(x: weibull_inference::SimulatedQuantile) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_SimulatedReliability {
    fn fields(x: weibull_inference::SimulatedReliability) { let weibull_inference::SimulatedReliability { at: f0, bounds: f1, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::SimulatedBounds; 1] = [f1]; }
    fn traits(x: weibull_inference::SimulatedReliability) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Simulation {
    fn fields(x: weibull_inference::Simulation) { let weibull_inference::Simulation { replicates: f0, seed: f1, failed_fits: f2, .. } = x; let _: [u64; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [u64; 1] = [f2]; }
    fn traits(x: weibull_inference::Simulation) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
const _: fn(weibull_inference::Spread) -> weibull_lookup::Spread = |x| x;
mod weibull_inference_Target {
    fn variants(x: weibull_inference::Target) { match x {
        weibull_inference::Target::AtLeast { at_least: f0, of: f1, locations: f2 } => { let _: [u64; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [u64; 1] = [f2]; }
        weibull_inference::Target::SmallestOf { 0: f0 } => { let _: [u64; 1] = [f0]; }
        weibull_inference::Target::LargestOf { 0: f0 } => { let _: [u64; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_inference::Target) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    const NEXT: weibull_inference::Target = weibull_inference::Target::NEXT;
}
mod weibull_inference_TestOfFit {
    fn fields(x: weibull_inference::TestOfFit) { let weibull_inference::TestOfFit { statistic: f0, p_value: f1, p_value_is: f2, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [weibull_inference::Relation; 1] = [f2]; }
    fn traits(x: weibull_inference::TestOfFit) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_ToleranceInterval {
    fn fields(x: weibull_inference::ToleranceInterval) { let weibull_inference::ToleranceInterval { content: f0, lower: f1, upper: f2, exact: f3, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [f64; 1] = [f2]; let _: [bool; 1] = [f3]; }
    fn traits(x: weibull_inference::ToleranceInterval) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_Comparison {
    fn fields(x: weibull_inference::comparison::Comparison) { let weibull_inference::comparison::Comparison { .. } = x; }
    fn traits(x: weibull_inference::comparison::Comparison) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_bounds(a0: &weibull_inference::comparison::Comparison, a1: usize, a2: weibull_inference::Quantity, a3: weibull_inference::Confidence) -> Result<weibull_inference::SimulatedBounds, weibull_inference::Error> { weibull_inference::comparison::Comparison::bounds(a0, a1, a2, a3) }
    fn call_groups(a0: &weibull_inference::comparison::Comparison) -> impl ExactSizeIterator<Item = (&str,&weibull_inference::Sample,)> { weibull_inference::comparison::Comparison::groups(a0) }
    fn call_new(a0: Vec<(String,weibull_inference::Sample,)>, a1: weibull_inference::Effort) -> Result<weibull_inference::comparison::Comparison, weibull_inference::Error> { weibull_inference::comparison::Comparison::new(a0, a1) }
    fn call_report(a0: &weibull_inference::comparison::Comparison, a1: &weibull_inference::Questions) -> Result<weibull_inference::comparison::Report, weibull_inference::Error> { weibull_inference::comparison::Comparison::report(a0, a1) }
    fn call_with_settings(a0: Vec<(String,weibull_inference::Sample,)>, a1: &weibull_inference::Settings) -> Result<weibull_inference::comparison::Comparison, weibull_inference::Error> { weibull_inference::comparison::Comparison::with_settings(a0, a1) }
}
mod weibull_inference_comparison_EqualityTest {
    fn fields(x: weibull_inference::comparison::EqualityTest) { let weibull_inference::comparison::EqualityTest { statistic: f0, test: f1, critical: f2, critical_error: f3, exact: f4, degrees_of_freedom: f5, chi_squared_p_value: f6, chi_squared_critical: f7, .. } = x; let _: [f64; 1] = [f0]; let _: [weibull_inference::PValue; 1] = [f1]; let _: [f64; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [bool; 1] = [f4]; let _: [usize; 1] = [f5]; let _: [f64; 1] = [f6]; let _: [f64; 1] = [f7]; }
    fn traits(x: weibull_inference::comparison::EqualityTest) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_Estimates {
    fn fields(x: weibull_inference::comparison::Estimates) { let weibull_inference::comparison::Estimates { shape: f0, scale: f1, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; }
    fn traits(x: weibull_inference::comparison::Estimates) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_Group {
    fn fields(x: weibull_inference::comparison::Group) { let weibull_inference::comparison::Group { name: f0, counts: f1, censoring: f2, alone: f3, life: f4, ratio: f5, .. } = x; let _: [String; 1] = [f0]; let _: [weibull_inference::Counts; 1] = [f1]; let _: [weibull_inference::Censoring; 1] = [f2]; let _: [weibull_inference::comparison::Estimates; 1] = [f3]; let _: [weibull_inference::Life; 1] = [f4]; let _: [Option<weibull_inference::SimulatedBounds>; 1] = [f5]; }
    fn traits(x: weibull_inference::comparison::Group) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_Ratios {
    fn fields(x: weibull_inference::comparison::Ratios) { let weibull_inference::comparison::Ratios { shape: f0, shape_test: f1, scale: f2, mean: f3, quantiles: f4, .. } = x; let _: [weibull_inference::SimulatedBounds; 1] = [f0]; let _: [weibull_inference::PValue; 1] = [f1]; let _: [weibull_inference::SimulatedBounds; 1] = [f2]; let _: [weibull_inference::SimulatedBounds; 1] = [f3]; let _: [Vec<weibull_inference::SimulatedQuantile>; 1] = [f4]; }
    fn traits(x: weibull_inference::comparison::Ratios) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_Report {
    fn fields(x: weibull_inference::comparison::Report) { let weibull_inference::comparison::Report { counts: f0, censoring: f1, method: f2, exact: f3, confidence: f4, shape: f5, groups: f6, equal_scales: f7, equal_shapes: f8, shape_range: f9, ratios: f10, gof: f11, simulation: f12, notes: f13, typed_notes: f14, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [weibull_inference::Censoring; 1] = [f1]; let _: [weibull_inference::Route; 1] = [f2]; let _: [bool; 1] = [f3]; let _: [weibull_inference::Confidence; 1] = [f4]; let _: [weibull_inference::SimulatedBounds; 1] = [f5]; let _: [Vec<weibull_inference::comparison::Group>; 1] = [f6]; let _: [weibull_inference::comparison::EqualityTest; 1] = [f7]; let _: [weibull_inference::comparison::EqualityTest; 1] = [f8]; let _: [weibull_inference::comparison::ShapeRangeTest; 1] = [f9]; let _: [Option<weibull_inference::comparison::Ratios>; 1] = [f10]; let _: [Option<weibull_inference::Goodness>; 1] = [f11]; let _: [weibull_inference::Simulation; 1] = [f12]; let _: [Vec<String>; 1] = [f13]; let _: [Vec<weibull_inference::Note>; 1] = [f14]; }
    fn traits(x: weibull_inference::comparison::Report) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_comparison_ShapeRangeTest {
    fn fields(x: weibull_inference::comparison::ShapeRangeTest) { let weibull_inference::comparison::ShapeRangeTest { statistic: f0, p_value: f1, p_value_is: f2, critical: f3, exact: f4, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [weibull_inference::Relation; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [bool; 1] = [f4]; }
    fn traits(x: weibull_inference::comparison::ShapeRangeTest) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_plans_Demonstration {
    fn fields(x: weibull_inference::plans::Demonstration) { let weibull_inference::plans::Demonstration { shape: f0, reliability: f1, at: f2, level: f3, failures: f4, test_time: f5, n: f6, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [f64; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [u64; 1] = [f4]; let _: [Option<f64>; 1] = [f5]; let _: [Option<u64>; 1] = [f6]; }
    fn traits(x: weibull_inference::plans::Demonstration) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: f64, a1: f64, a2: f64) -> weibull_inference::plans::Demonstration { weibull_inference::plans::Demonstration::new(a0, a1, a2) }
    fn call_solve(a0: &weibull_inference::plans::Demonstration) -> Result<weibull_inference::plans::DemonstrationPlan, weibull_inference::Error> { weibull_inference::plans::Demonstration::solve(a0) }
}
mod weibull_inference_plans_DemonstrationPlan {
    fn fields(x: weibull_inference::plans::DemonstrationPlan) { let weibull_inference::plans::DemonstrationPlan { n: f0, test_time: f1, failures: f2, shape: f3, reliability: f4, at: f5, level: f6, achieved_level: f7, notes: f8, typed_notes: f9, .. } = x; let _: [u64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [u64; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [f64; 1] = [f4]; let _: [f64; 1] = [f5]; let _: [f64; 1] = [f6]; let _: [f64; 1] = [f7]; let _: [Vec<String>; 1] = [f8]; let _: [Vec<weibull_inference::Note>; 1] = [f9]; }
    fn traits(x: weibull_inference::plans::DemonstrationPlan) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_plans_Precision {
    fn fields(x: weibull_inference::plans::Precision) { let weibull_inference::plans::Precision { shape: f0, ratio: f1, p: f2, level: f3, failures: f4, n: f5, .. } = x; let _: [f64; 1] = [f0]; let _: [f64; 1] = [f1]; let _: [f64; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [Option<u64>; 1] = [f4]; let _: [Option<u64>; 1] = [f5]; }
    fn traits(x: weibull_inference::plans::Precision) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: f64, a1: f64) -> weibull_inference::plans::Precision { weibull_inference::plans::Precision::new(a0, a1) }
    fn call_solve(a0: &weibull_inference::plans::Precision, a1: &weibull_inference::Options) -> Result<weibull_inference::plans::PrecisionPlan, weibull_inference::Error> { weibull_inference::plans::Precision::solve(a0, a1) }
}
mod weibull_inference_plans_PrecisionPlan {
    fn fields(x: weibull_inference::plans::PrecisionPlan) { let weibull_inference::plans::PrecisionPlan { n: f0, failures: f1, shape: f2, p: f3, level: f4, ratio: f5, achieved_ratio: f6, notes: f7, typed_notes: f8, .. } = x; let _: [u64; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [f64; 1] = [f2]; let _: [f64; 1] = [f3]; let _: [f64; 1] = [f4]; let _: [f64; 1] = [f5]; let _: [f64; 1] = [f6]; let _: [Vec<String>; 1] = [f7]; let _: [Vec<weibull_inference::Note>; 1] = [f8]; }
    fn traits(x: weibull_inference::plans::PrecisionPlan) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_regression_Coefficient {
    fn fields(x: weibull_inference::regression::Coefficient) { let weibull_inference::regression::Coefficient { name: f0, bounds: f1, test: f2, .. } = x; let _: [String; 1] = [f0]; let _: [weibull_inference::SimulatedBounds; 1] = [f1]; let _: [weibull_inference::PValue; 1] = [f2]; }
    fn traits(x: weibull_inference::regression::Coefficient) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_regression_Covariate {
    fn fields(x: weibull_inference::regression::Covariate) { let weibull_inference::regression::Covariate { .. } = x; }
    fn traits(x: weibull_inference::regression::Covariate) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_categorical(a0: impl Into<String>, a1: Vec<String>, a2: &[usize]) -> weibull_inference::regression::Covariate { weibull_inference::regression::Covariate::categorical(a0, a1, a2) }
    fn call_levels(a0: &weibull_inference::regression::Covariate) -> &[String] { weibull_inference::regression::Covariate::levels(a0) }
    fn call_name(a0: &weibull_inference::regression::Covariate) -> &str { weibull_inference::regression::Covariate::name(a0) }
    fn call_numeric(a0: impl Into<String>, a1: Vec<f64>, a2: weibull_inference::regression::Transform) -> weibull_inference::regression::Covariate { weibull_inference::regression::Covariate::numeric(a0, a1, a2) }
    fn call_transform(a0: &weibull_inference::regression::Covariate) -> Option<weibull_inference::regression::Transform> { weibull_inference::regression::Covariate::transform(a0) }
}
mod weibull_inference_regression_LifeAt {
    fn fields(x: weibull_inference::regression::LifeAt) { let weibull_inference::regression::LifeAt { setting: f0, extrapolated: f1, life: f2, .. } = x; let _: [Vec<(String,weibull_inference::regression::Value,)>; 1] = [f0]; let _: [bool; 1] = [f1]; let _: [weibull_inference::Life; 1] = [f2]; }
    fn traits(x: weibull_inference::regression::LifeAt) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_regression_Regression {
    fn fields(x: weibull_inference::regression::Regression) { let weibull_inference::regression::Regression { .. } = x; }
    fn traits(x: weibull_inference::regression::Regression) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_bounds(a0: &weibull_inference::regression::Regression, a1: &[weibull_inference::regression::Value], a2: weibull_inference::Quantity, a3: weibull_inference::Confidence) -> Result<weibull_inference::SimulatedBounds, weibull_inference::Error> { weibull_inference::regression::Regression::bounds(a0, a1, a2, a3) }
    fn call_coefficients(a0: &weibull_inference::regression::Regression, a1: weibull_inference::Confidence) -> Result<Vec<weibull_inference::regression::Coefficient>, weibull_inference::Error> { weibull_inference::regression::Regression::coefficients(a0, a1) }
    fn call_covariates(a0: &weibull_inference::regression::Regression) -> &[weibull_inference::regression::Covariate] { weibull_inference::regression::Regression::covariates(a0) }
    fn call_new(a0: &[(weibull_inference::Observation,u64,)], a1: Vec<weibull_inference::regression::Covariate>, a2: weibull_inference::Effort) -> Result<weibull_inference::regression::Regression, weibull_inference::Error> { weibull_inference::regression::Regression::new(a0, a1, a2) }
    fn call_report(a0: &weibull_inference::regression::Regression, a1: &weibull_inference::Questions, a2: &[Vec<weibull_inference::regression::Value>]) -> Result<weibull_inference::regression::Report, weibull_inference::Error> { weibull_inference::regression::Regression::report(a0, a1, a2) }
    fn call_residuals(a0: &weibull_inference::regression::Regression) -> weibull_inference::Sample { weibull_inference::regression::Regression::residuals(a0) }
    fn call_scale(a0: &weibull_inference::regression::Regression, a1: &[weibull_inference::regression::Value]) -> Result<f64, weibull_inference::Error> { weibull_inference::regression::Regression::scale(a0, a1) }
    fn call_settings(a0: &weibull_inference::regression::Regression) -> impl ExactSizeIterator<Item = (Vec<weibull_inference::regression::Value>,&weibull_inference::Sample,)> { weibull_inference::regression::Regression::settings(a0) }
    fn call_with_settings(a0: &[weibull_inference::Record], a1: Vec<weibull_inference::regression::Covariate>, a2: &weibull_inference::Settings) -> Result<weibull_inference::regression::Regression, weibull_inference::Error> { weibull_inference::regression::Regression::with_settings(a0, a1, a2) }
}
mod weibull_inference_regression_Report {
    fn fields(x: weibull_inference::regression::Report) { let weibull_inference::regression::Report { counts: f0, settings: f1, censoring: f2, method: f3, exact: f4, confidence: f5, coefficients: f6, shape: f7, predictions: f8, gof: f9, simulation: f10, notes: f11, typed_notes: f12, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [usize; 1] = [f1]; let _: [weibull_inference::Censoring; 1] = [f2]; let _: [weibull_inference::Route; 1] = [f3]; let _: [bool; 1] = [f4]; let _: [weibull_inference::Confidence; 1] = [f5]; let _: [Vec<weibull_inference::regression::Coefficient>; 1] = [f6]; let _: [weibull_inference::SimulatedBounds; 1] = [f7]; let _: [Vec<weibull_inference::regression::LifeAt>; 1] = [f8]; let _: [Option<weibull_inference::Goodness>; 1] = [f9]; let _: [weibull_inference::Simulation; 1] = [f10]; let _: [Vec<String>; 1] = [f11]; let _: [Vec<weibull_inference::Note>; 1] = [f12]; }
    fn traits(x: weibull_inference::regression::Report) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_regression_Transform {
    fn variants(x: weibull_inference::regression::Transform) { match x {
        weibull_inference::regression::Transform::Linear {  } => { }
        weibull_inference::regression::Transform::Log {  } => { }
        weibull_inference::regression::Transform::Arrhenius {  } => { }
        weibull_inference::regression::Transform::ArrheniusKelvin {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::regression::Transform::Linear as usize == 0);
    const _: () = assert!(weibull_inference::regression::Transform::Log as usize == 1);
    const _: () = assert!(weibull_inference::regression::Transform::Arrhenius as usize == 2);
    const _: () = assert!(weibull_inference::regression::Transform::ArrheniusKelvin as usize == 3);
    fn traits(x: weibull_inference::regression::Transform) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_name(a0: weibull_inference::regression::Transform) -> &'static str { weibull_inference::regression::Transform::name(a0) }
}
mod weibull_inference_regression_Value {
    fn variants(x: weibull_inference::regression::Value) { match x {
        weibull_inference::regression::Value::Number { 0: f0 } => { let _: [f64; 1] = [f0]; }
        weibull_inference::regression::Value::Level { 0: f0 } => { let _: [String; 1] = [f0]; }
    } }
    fn traits(x: weibull_inference::regression::Value) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_CensoredSide {
    fn variants(x: weibull_input::CensoredSide) { match x {
        weibull_input::CensoredSide::Left {  } => { }
        weibull_input::CensoredSide::Right {  } => { }
    } }
    const _: () = assert!(weibull_input::CensoredSide::Left as usize == 0);
    const _: () = assert!(weibull_input::CensoredSide::Right as usize == 1);
    fn traits(x: weibull_input::CensoredSide) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Column {
    fn fields(x: weibull_input::Column) { let weibull_input::Column { number: f0, name: f1, role: f2, examples: f3, .. } = x; let _: [usize; 1] = [f0]; let _: [String; 1] = [f1]; let _: [weibull_input::Role; 1] = [f2]; let _: [Vec<String>; 1] = [f3]; }
    fn traits(x: weibull_input::Column) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Data {
    fn fields(x: weibull_input::Data) { let weibull_input::Data { name: f0, time_name: f1, rows: f2, entries: f3, extras: f4, extra_names: f5, reading: f6, .. } = x; let _: [String; 1] = [f0]; let _: [Option<String>; 1] = [f1]; let _: [Vec<(weibull_inference::Observation,u64,)>; 1] = [f2]; let _: [Vec<f64>; 1] = [f3]; let _: [Vec<weibull_input::Values>; 1] = [f4]; let _: [Vec<String>; 1] = [f5]; let _: [weibull_input::Reading; 1] = [f6]; }
    fn traits(x: weibull_input::Data) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_append(a0: &mut weibull_input::Data, a1: weibull_input::Data) -> Result<(), weibull_input::Error> { weibull_input::Data::append(a0, a1) }
    fn call_groups(a0: &weibull_input::Data, a1: usize) -> Result<Vec<(String,weibull_inference::Sample,)>, weibull_inference::Error> { weibull_input::Data::groups(a0, a1) }
    fn call_records(a0: &weibull_input::Data) -> impl Iterator<Item = weibull_inference::Record> { weibull_input::Data::records(a0) }
    fn call_sample(a0: &weibull_input::Data) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_input::Data::sample(a0) }
    fn call_split(a0: &weibull_input::Data, a1: usize) -> Vec<(String,weibull_input::Data,)> { weibull_input::Data::split(a0, a1) }
}
mod weibull_input_DateOrder {
    fn variants(x: weibull_input::DateOrder) { match x {
        weibull_input::DateOrder::Dmy {  } => { }
        weibull_input::DateOrder::Mdy {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_input::DateOrder::Dmy as usize == 0);
    const _: () = assert!(weibull_input::DateOrder::Mdy as usize == 1);
    fn traits(x: weibull_input::DateOrder) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_DecimalMark {
    fn variants(x: weibull_input::DecimalMark) { match x {
        weibull_input::DecimalMark::Point {  } => { }
        weibull_input::DecimalMark::Comma {  } => { }
    } }
    const _: () = assert!(weibull_input::DecimalMark::Point as usize == 0);
    const _: () = assert!(weibull_input::DecimalMark::Comma as usize == 1);
    fn traits(x: weibull_input::DecimalMark) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Error {
    fn fields(x: weibull_input::Error) { let weibull_input::Error { kind: f0, file: f1, row: f2, message: f3, help: f4, columns: f5, .. } = x; let _: [weibull_input::ErrorKind; 1] = [f0]; let _: [String; 1] = [f1]; let _: [Option<usize>; 1] = [f2]; let _: [String; 1] = [f3]; let _: [Option<String>; 1] = [f4]; let _: [Vec<weibull_input::Column>; 1] = [f5]; }
    fn traits(x: weibull_input::Error) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_ErrorKind {
    fn variants(x: weibull_input::ErrorKind) { match x {
        weibull_input::ErrorKind::Unreadable {  } => { }
        weibull_input::ErrorKind::TooLarge {  } => { }
        weibull_input::ErrorKind::Options {  } => { }
        weibull_input::ErrorKind::Ambiguous {  } => { }
        weibull_input::ErrorKind::Missing {  } => { }
        weibull_input::ErrorKind::Invalid {  } => { }
        weibull_input::ErrorKind::Unsupported {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_input::ErrorKind::Unreadable as usize == 0);
    const _: () = assert!(weibull_input::ErrorKind::TooLarge as usize == 1);
    const _: () = assert!(weibull_input::ErrorKind::Options as usize == 2);
    const _: () = assert!(weibull_input::ErrorKind::Ambiguous as usize == 3);
    const _: () = assert!(weibull_input::ErrorKind::Missing as usize == 4);
    const _: () = assert!(weibull_input::ErrorKind::Invalid as usize == 5);
    const _: () = assert!(weibull_input::ErrorKind::Unsupported as usize == 6);
    fn traits(x: weibull_input::ErrorKind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Extra {
    fn fields(x: weibull_input::Extra) { let weibull_input::Extra { name: f0, kind: f1 } = x; let _: [String; 1] = [f0]; let _: [weibull_input::ExtraKind; 1] = [f1]; }
    fn traits(x: weibull_input::Extra) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_ExtraKind {
    fn variants(x: weibull_input::ExtraKind) { match x {
        weibull_input::ExtraKind::Text {  } => { }
        weibull_input::ExtraKind::Inferred {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_input::ExtraKind::Text as usize == 0);
    const _: () = assert!(weibull_input::ExtraKind::Inferred as usize == 1);
    fn traits(x: weibull_input::ExtraKind) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_HiddenRows {
    fn variants(x: weibull_input::HiddenRows) { match x {
        weibull_input::HiddenRows::Keep {  } => { }
        weibull_input::HiddenRows::Skip {  } => { }
    } }
    const _: () = assert!(weibull_input::HiddenRows::Keep as usize == 0);
    const _: () = assert!(weibull_input::HiddenRows::Skip as usize == 1);
    fn traits(x: weibull_input::HiddenRows) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Options {
    fn fields(x: weibull_input::Options) { let weibull_input::Options { time: f0, status: f1, count: f2, lower: f3, upper: f4, from: f5, to: f6, as_of: f7, date_order: f8, entry: f9, limit: f10, ignore: f11, failed: f12, below: f13, censored: f14, inspected: f15, suspended: f16, only: f17, skip: f18, skip_last: f19, drop_missing: f20, hidden: f21, list: f22, decimal: f23, sheet: f24, extras: f25, .. } = x; let _: [Option<String>; 1] = [f0]; let _: [Option<String>; 1] = [f1]; let _: [Option<String>; 1] = [f2]; let _: [Option<String>; 1] = [f3]; let _: [Option<String>; 1] = [f4]; let _: [Option<String>; 1] = [f5]; let _: [Option<String>; 1] = [f6]; let _: [Option<String>; 1] = [f7]; let _: [Option<weibull_input::DateOrder>; 1] = [f8]; let _: [Option<String>; 1] = [f9]; let _: [Option<String>; 1] = [f10]; let _: [Vec<String>; 1] = [f11]; let _: [Vec<String>; 1] = [f12]; let _: [Vec<String>; 1] = [f13]; let _: [Option<weibull_input::CensoredSide>; 1] = [f14]; let _: [bool; 1] = [f15]; let _: [bool; 1] = [f16]; let _: [Vec<String>; 1] = [f17]; let _: [usize; 1] = [f18]; let _: [Option<usize>; 1] = [f19]; let _: [bool; 1] = [f20]; let _: [Option<weibull_input::HiddenRows>; 1] = [f21]; let _: [bool; 1] = [f22]; let _: [Option<weibull_input::DecimalMark>; 1] = [f23]; let _: [Option<String>; 1] = [f24]; let _: [Vec<weibull_input::Extra>; 1] = [f25]; }
    fn traits(x: weibull_input::Options) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_assign(a0: &mut weibull_input::Options, a1: usize, a2: weibull_input::Role) { weibull_input::Options::assign(a0, a1, a2) }
}
mod weibull_input_Reading {
    fn fields(x: weibull_input::Reading) { let weibull_input::Reading { rows: f0, dropped: f1, form: f2, uses: f3, columns: f4, warnings: f5, .. } = x; let _: [usize; 1] = [f0]; let _: [usize; 1] = [f1]; let _: [String; 1] = [f2]; let _: [String; 1] = [f3]; let _: [Vec<weibull_input::Column>; 1] = [f4]; let _: [Vec<weibull_input::Warning>; 1] = [f5]; }
    fn traits(x: weibull_input::Reading) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Role {
    fn variants(x: weibull_input::Role) { match x {
        weibull_input::Role::Time {  } => { }
        weibull_input::Role::Status {  } => { }
        weibull_input::Role::Count {  } => { }
        weibull_input::Role::Lower {  } => { }
        weibull_input::Role::Upper {  } => { }
        weibull_input::Role::From {  } => { }
        weibull_input::Role::To {  } => { }
        weibull_input::Role::Entry {  } => { }
        weibull_input::Role::Limit {  } => { }
        weibull_input::Role::Extra {  } => { }
        weibull_input::Role::Unused {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_input::Role::Time as usize == 0);
    const _: () = assert!(weibull_input::Role::Status as usize == 1);
    const _: () = assert!(weibull_input::Role::Count as usize == 2);
    const _: () = assert!(weibull_input::Role::Lower as usize == 3);
    const _: () = assert!(weibull_input::Role::Upper as usize == 4);
    const _: () = assert!(weibull_input::Role::From as usize == 5);
    const _: () = assert!(weibull_input::Role::To as usize == 6);
    const _: () = assert!(weibull_input::Role::Entry as usize == 7);
    const _: () = assert!(weibull_input::Role::Limit as usize == 8);
    const _: () = assert!(weibull_input::Role::Extra as usize == 9);
    const _: () = assert!(weibull_input::Role::Unused as usize == 10);
    fn traits(x: weibull_input::Role) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    const ALL: &[weibull_input::Role] = weibull_input::Role::ALL;
    fn call_name(a0: weibull_input::Role) -> &'static str { weibull_input::Role::name(a0) }
}
mod weibull_input_Values {
    fn variants(x: weibull_input::Values) { match x {
        weibull_input::Values::Numbers { 0: f0 } => { let _: [Vec<f64>; 1] = [f0]; }
        weibull_input::Values::Text { levels: f0, places: f1 } => { let _: [Vec<String>; 1] = [f0]; let _: [Vec<usize>; 1] = [f1]; }
    } }
    fn traits(x: weibull_input::Values) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_Warning {
    fn fields(x: weibull_input::Warning) { let weibull_input::Warning { kind: f0, message: f1, .. } = x; let _: [weibull_input::WarningKind; 1] = [f0]; let _: [String; 1] = [f1]; }
    fn traits(x: weibull_input::Warning) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_input_WarningKind {
    fn variants(x: weibull_input::WarningKind) { match x {
        weibull_input::WarningKind::Time {  } => { }
        weibull_input::WarningKind::Status {  } => { }
        weibull_input::WarningKind::CensoredSide {  } => { }
        weibull_input::WarningKind::Count {  } => { }
        weibull_input::WarningKind::Dates {  } => { }
        weibull_input::WarningKind::Truncation {  } => { }
        weibull_input::WarningKind::Limit {  } => { }
        weibull_input::WarningKind::Populations {  } => { }
        weibull_input::WarningKind::Units {  } => { }
        weibull_input::WarningKind::Summary {  } => { }
        weibull_input::WarningKind::HiddenRows {  } => { }
        weibull_input::WarningKind::LookAlike {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_input::WarningKind::Time as usize == 0);
    const _: () = assert!(weibull_input::WarningKind::Status as usize == 1);
    const _: () = assert!(weibull_input::WarningKind::CensoredSide as usize == 2);
    const _: () = assert!(weibull_input::WarningKind::Count as usize == 3);
    const _: () = assert!(weibull_input::WarningKind::Dates as usize == 4);
    const _: () = assert!(weibull_input::WarningKind::Truncation as usize == 5);
    const _: () = assert!(weibull_input::WarningKind::Limit as usize == 6);
    const _: () = assert!(weibull_input::WarningKind::Populations as usize == 7);
    const _: () = assert!(weibull_input::WarningKind::Units as usize == 8);
    const _: () = assert!(weibull_input::WarningKind::Summary as usize == 9);
    const _: () = assert!(weibull_input::WarningKind::HiddenRows as usize == 10);
    const _: () = assert!(weibull_input::WarningKind::LookAlike as usize == 11);
    fn traits(x: weibull_input::WarningKind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
const _: () = { fn call_read<>(a0: impl std::io::Read, a1: &str, a2: &weibull_input::Options) -> Result<weibull_input::Data, weibull_input::Error> { weibull_input::read(a0, a1, a2) } };
const _: () = { fn call_read_columns<>(a0: &[u8], a1: &str, a2: &weibull_input::Options, a3: &[String]) -> Result<Vec<(String,weibull_input::Data,)>, weibull_input::Error> { weibull_input::read_columns(a0, a1, a2, a3) } };
const _: () = { fn call_read_path<>(a0: &std::path::Path, a1: &weibull_input::Options) -> Result<weibull_input::Data, weibull_input::Error> { weibull_input::read_path(a0, a1) } };
