// Written by .ci/record_interface.py. Never edit it to make it compile.
mod weibull_lookup_Design {
    fn fields(x: weibull_lookup::Design) { let weibull_lookup::Design { .. } = x; }
    fn traits(x: weibull_lookup::Design) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_fit_test(a0: &weibull_lookup::Design, a1: weibull_lookup::FitTest, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::fit_test(a0, a1, a2) }
    fn call_fit_test_level(a0: &weibull_lookup::Design, a1: weibull_lookup::FitTest, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::fit_test_level(a0, a1, a2) }
    fn call_log_hazard(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::log_hazard(a0, a1, a2) }
    fn call_n(a0: &weibull_lookup::Design) -> u64 { weibull_lookup::Design::n(a0) }
    fn call_new(a0: u64, a1: u64) -> Result<weibull_lookup::Design, weibull_lookup::Error> { weibull_lookup::Design::new(a0, a1) }
    fn call_prediction(a0: &weibull_lookup::Design, a1: weibull_lookup::Plan, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::prediction(a0, a1, a2) }
    fn call_prediction_level(a0: &weibull_lookup::Design, a1: weibull_lookup::Plan, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::prediction_level(a0, a1, a2) }
    fn call_r(a0: &weibull_lookup::Design) -> u64 { weibull_lookup::Design::r(a0) }
    fn call_reliability(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::reliability(a0, a1, a2) }
    fn call_reliability_level(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::reliability_level(a0, a1, a2) }
    fn call_scale(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::scale(a0, a1) }
    fn call_scale_level(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::scale_level(a0, a1) }
    fn call_shape(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape(a0, a1) }
    fn call_shape_level(a0: &weibull_lookup::Design, a1: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_level(a0, a1) }
    fn call_shape_ratio(a0: &weibull_lookup::Design, a1: &weibull_lookup::Design, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_ratio(a0, a1, a2) }
    fn call_shape_ratio_level(a0: &weibull_lookup::Design, a1: &weibull_lookup::Design, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::shape_ratio_level(a0, a1, a2) }
    fn call_tolerance(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance(a0, a1, a2) }
    fn call_tolerance_level(a0: &weibull_lookup::Design, a1: f64, a2: f64) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::tolerance_level(a0, a1, a2) }
    fn call_unbiasing(a0: &weibull_lookup::Design) -> Result<weibull_lookup::Factor, weibull_lookup::Error> { weibull_lookup::Design::unbiasing(a0) }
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
mod weibull_inference_Analysis {
    fn fields<'a>(x: weibull_inference::Analysis<'a>) { let weibull_inference::Analysis { .. } = x; }
    fn traits<'a>(x: weibull_inference::Analysis<'a>) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_bounds<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Quantity, a2: weibull_inference::Confidence) -> Result<weibull_inference::Bounds, weibull_inference::Error> { weibull_inference::Analysis::bounds(a0, a1, a2) }
    fn call_estimate<'a>(a0: &weibull_inference::Analysis<'a>, a1: weibull_inference::Quantity) -> Result<f64, weibull_inference::Error> { weibull_inference::Analysis::estimate(a0, a1) }
    fn call_goodness<'a>(a0: &weibull_inference::Analysis<'a>) -> Result<Option<weibull_inference::Goodness>, weibull_inference::Error> { weibull_inference::Analysis::goodness(a0) }
    fn call_is_exact<'a>(a0: &weibull_inference::Analysis<'a>) -> bool { weibull_inference::Analysis::is_exact(a0) }
    fn call_method<'a>(a0: &weibull_inference::Analysis<'a>) -> weibull_inference::Method { weibull_inference::Analysis::method(a0) }
    fn call_new<'a>(a0: &'a weibull_inference::Sample, a1: weibull_inference::Method) -> Result<weibull_inference::Analysis<'a>, weibull_inference::Error> { weibull_inference::Analysis::new(a0, a1) }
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
    fn fields(x: weibull_inference::Counts) { let weibull_inference::Counts { n: f0, failures: f1, right_censored: f2, left_censored: f3, interval_censored: f4, .. } = x; let _: [u64; 1] = [f0]; let _: [u64; 1] = [f1]; let _: [u64; 1] = [f2]; let _: [u64; 1] = [f3]; let _: [u64; 1] = [f4]; }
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
        weibull_inference::Error::Unsupported { 0: f0 } => { let _: [String; 1] = [f0]; }
        weibull_inference::Error::NotConverged { 0: f0 } => { let _: [&'static str; 1] = [f0]; }
        weibull_inference::Error::Lookup { 0: f0 } => { let _: [weibull_lookup::Error; 1] = [f0]; }
        _ => {}
    } }
    fn traits(x: weibull_inference::Error) -> impl Clone + From<weibull_lookup::Error> + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Fit {
    fn fields(x: weibull_inference::Fit) { let weibull_inference::Fit { counts: f0, censoring: f1, method: f2, exact: f3, confidence: f4, shape: f5, unbiased_shape: f6, scale: f7, mean: f8, quantiles: f9, reliability: f10, gof: f11, mean_test: f12, region: f13, notes: f14, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [weibull_inference::Censoring; 1] = [f1]; let _: [weibull_inference::Method; 1] = [f2]; let _: [bool; 1] = [f3]; let _: [weibull_inference::Confidence; 1] = [f4]; let _: [weibull_inference::Bounds; 1] = [f5]; let _: [Option<f64>; 1] = [f6]; let _: [weibull_inference::Bounds; 1] = [f7]; let _: [weibull_inference::Bounds; 1] = [f8]; let _: [Vec<weibull_inference::QuantileBounds>; 1] = [f9]; let _: [Vec<weibull_inference::ReliabilityBounds>; 1] = [f10]; let _: [Option<weibull_inference::Goodness>; 1] = [f11]; let _: [Option<weibull_inference::MeanTest>; 1] = [f12]; let _: [Option<weibull_inference::Region>; 1] = [f13]; let _: [Vec<String>; 1] = [f14]; }
    fn traits(x: weibull_inference::Fit) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Goodness {
    fn fields(x: weibull_inference::Goodness) { let weibull_inference::Goodness { ks: f0, cvm: f1, ad: f2, .. } = x; let _: [weibull_inference::TestOfFit; 1] = [f0]; let _: [weibull_inference::TestOfFit; 1] = [f1]; let _: [weibull_inference::TestOfFit; 1] = [f2]; }
    fn traits(x: weibull_inference::Goodness) -> impl Clone + Copy + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
}
mod weibull_inference_Life {
    fn fields(x: weibull_inference::Life) { let weibull_inference::Life { scale: f0, mean: f1, quantiles: f2, reliability: f3, .. } = x; let _: [weibull_inference::SimulatedBounds; 1] = [f0]; let _: [weibull_inference::SimulatedBounds; 1] = [f1]; let _: [Vec<weibull_inference::SimulatedQuantile>; 1] = [f2]; let _: [Vec<weibull_inference::SimulatedReliability>; 1] = [f3]; }
    fn traits(x: weibull_inference::Life) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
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
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Method::Pivotal as usize == 0);
    const _: () = assert!(weibull_inference::Method::Conditional as usize == 1);
    const _: () = assert!(weibull_inference::Method::Wald as usize == 2);
    const _: () = assert!(weibull_inference::Method::Yang as usize == 3);
    const _: () = assert!(weibull_inference::Method::Chen as usize == 4);
    fn traits(x: weibull_inference::Method) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_default_for(a0: &weibull_inference::Sample) -> weibull_inference::Method { weibull_inference::Method::default_for(a0) }
    fn call_gives(a0: weibull_inference::Method, a1: weibull_inference::Quantity) -> bool { weibull_inference::Method::gives(a0, a1) }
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
    fn fields(x: weibull_inference::Prediction) { let weibull_inference::Prediction { lower: f0, upper: f1, exact: f2, confidence: f3, factors: f4, errors: f5, counts: f6, censoring: f7, method: f8, notes: f9, .. } = x; let _: [Option<f64>; 1] = [f0]; let _: [Option<f64>; 1] = [f1]; let _: [bool; 1] = [f2]; let _: [weibull_inference::Confidence; 1] = [f3]; let _: [[Option<f64>; 2]; 1] = [f4]; let _: [[Option<f64>; 2]; 1] = [f5]; let _: [weibull_inference::Counts; 1] = [f6]; let _: [weibull_inference::Censoring; 1] = [f7]; let _: [weibull_inference::Method; 1] = [f8]; let _: [Vec<String>; 1] = [f9]; }
    fn traits(x: weibull_inference::Prediction) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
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
mod weibull_inference_Request {
    fn fields(x: weibull_inference::Request) { let weibull_inference::Request { confidence: f0, quantiles: f1, times: f2, test_mean: f3, region: f4, .. } = x; let _: [weibull_inference::Confidence; 1] = [f0]; let _: [Vec<f64>; 1] = [f1]; let _: [Vec<f64>; 1] = [f2]; let _: [Option<f64>; 1] = [f3]; let _: [bool; 1] = [f4]; }
    fn traits(x: weibull_inference::Request) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_new(a0: weibull_inference::Confidence) -> weibull_inference::Request { weibull_inference::Request::new(a0) }
}
mod weibull_inference_Route {
    fn variants(x: weibull_inference::Route) { match x {
        weibull_inference::Route::Pivotal {  } => { }
        weibull_inference::Route::Conditional {  } => { }
        weibull_inference::Route::Normal {  } => { }
        _ => {}
    } }
    const _: () = assert!(weibull_inference::Route::Pivotal as usize == 0);
    const _: () = assert!(weibull_inference::Route::Conditional as usize == 1);
    const _: () = assert!(weibull_inference::Route::Normal as usize == 2);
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
    fn call_new(a0: impl IntoIterator<Item = (weibull_inference::Observation,u64,)>) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::new(a0) }
    fn call_observations(a0: &weibull_inference::Sample) -> impl Iterator<Item = (weibull_inference::Observation,u64,)> + Clone { weibull_inference::Sample::observations(a0) }
    fn call_positions(a0: &weibull_inference::Sample) -> Vec<weibull_inference::Position> { weibull_inference::Sample::positions(a0) }
    fn call_type_ii(a0: &[f64], a1: u64) -> Result<weibull_inference::Sample, weibull_inference::Error> { weibull_inference::Sample::type_ii(a0, a1) }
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
    fn traits(x: weibull_inference::Side) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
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
mod weibull_inference_comparison_Comparison {
    fn fields(x: weibull_inference::comparison::Comparison) { let weibull_inference::comparison::Comparison { .. } = x; }
    fn traits(x: weibull_inference::comparison::Comparison) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
    fn call_bounds(a0: &weibull_inference::comparison::Comparison, a1: usize, a2: weibull_inference::Quantity, a3: weibull_inference::Confidence) -> Result<weibull_inference::SimulatedBounds, weibull_inference::Error> { weibull_inference::comparison::Comparison::bounds(a0, a1, a2, a3) }
    fn call_groups(a0: &weibull_inference::comparison::Comparison) -> impl ExactSizeIterator<Item = (&str,&weibull_inference::Sample,)> { weibull_inference::comparison::Comparison::groups(a0) }
    fn call_new(a0: Vec<(String,weibull_inference::Sample,)>, a1: weibull_inference::Effort) -> Result<weibull_inference::comparison::Comparison, weibull_inference::Error> { weibull_inference::comparison::Comparison::new(a0, a1) }
    fn call_report(a0: &weibull_inference::comparison::Comparison, a1: &weibull_inference::Questions) -> Result<weibull_inference::comparison::Report, weibull_inference::Error> { weibull_inference::comparison::Comparison::report(a0, a1) }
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
    fn fields(x: weibull_inference::comparison::Report) { let weibull_inference::comparison::Report { counts: f0, censoring: f1, method: f2, exact: f3, confidence: f4, shape: f5, groups: f6, equal_scales: f7, equal_shapes: f8, ratios: f9, gof: f10, simulation: f11, notes: f12, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [weibull_inference::Censoring; 1] = [f1]; let _: [weibull_inference::Route; 1] = [f2]; let _: [bool; 1] = [f3]; let _: [weibull_inference::Confidence; 1] = [f4]; let _: [weibull_inference::SimulatedBounds; 1] = [f5]; let _: [Vec<weibull_inference::comparison::Group>; 1] = [f6]; let _: [weibull_inference::comparison::EqualityTest; 1] = [f7]; let _: [weibull_inference::comparison::EqualityTest; 1] = [f8]; let _: [Option<weibull_inference::comparison::Ratios>; 1] = [f9]; let _: [Option<weibull_inference::Goodness>; 1] = [f10]; let _: [weibull_inference::Simulation; 1] = [f11]; let _: [Vec<String>; 1] = [f12]; }
    fn traits(x: weibull_inference::comparison::Report) -> impl Clone + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { x }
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
}
mod weibull_inference_regression_Report {
    fn fields(x: weibull_inference::regression::Report) { let weibull_inference::regression::Report { counts: f0, settings: f1, censoring: f2, method: f3, exact: f4, confidence: f5, coefficients: f6, shape: f7, predictions: f8, gof: f9, simulation: f10, notes: f11, .. } = x; let _: [weibull_inference::Counts; 1] = [f0]; let _: [usize; 1] = [f1]; let _: [weibull_inference::Censoring; 1] = [f2]; let _: [weibull_inference::Route; 1] = [f3]; let _: [bool; 1] = [f4]; let _: [weibull_inference::Confidence; 1] = [f5]; let _: [Vec<weibull_inference::regression::Coefficient>; 1] = [f6]; let _: [weibull_inference::SimulatedBounds; 1] = [f7]; let _: [Vec<weibull_inference::regression::LifeAt>; 1] = [f8]; let _: [Option<weibull_inference::Goodness>; 1] = [f9]; let _: [weibull_inference::Simulation; 1] = [f10]; let _: [Vec<String>; 1] = [f11]; }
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
