//! The `weibull-generator` command.

fn main() {}
