//! The `weibull` command.

fn main() {}
