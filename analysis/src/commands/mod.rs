//! A file for each command, with its options and its steps.

mod compare;
mod fit;
mod forecast;
mod predict;
mod regress;
mod sample_size;

use crate::command::Command;

/// Every analysis, in the order of the command's help.
pub const COMMANDS: &[Command] = &[
    fit::COMMAND,
    predict::COMMAND,
    forecast::COMMAND,
    compare::COMMAND,
    regress::COMMAND,
    sample_size::DEMONSTRATION,
    sample_size::PRECISION,
];

/// The first word of commands that have two, and what they are for.
pub const FAMILIES: &[(&str, &str)] =
    &[("sample-size", "Plan a test: the units or the time that it needs")];
