//! The options that choose the tables, and how a factor is simulated off them.

use crate::arguments::Arguments;
use crate::error::{Error, ErrorKind, Result};
use crate::host::{Content, Host};
use crate::parameter::{Kind, Parameter, Section};
use serde_json::Value;
use weibull_lookup::{Method, Options, Simulate, Tables};

const HEADING: &str = "Tables and simulation";

const REPLICATES: Parameter = Parameter::new(
    "replicates",
    Kind::Count,
    "Simulate exactly this many samples, in place of aiming for a precision",
)
.value_name("COUNT");

const PRECISION: Parameter =
    Parameter::new("precision", Kind::Number, "Relative tail error that a simulation aims for")
        .value_name("ERROR")
        .otherwise("0.01, or 0.03 if plain");

const SEED: Parameter =
    Parameter::new("seed", Kind::Count, "Seed of the simulation").otherwise("0");

const TABLES: Parameter = Parameter::new(
    "tables",
    Kind::Input,
    "Use the grids in this folder in place of the embedded ones",
)
.value_name("DIR");

/// [`options`] takes these.
pub const SECTION: Section = Section::headed(
    HEADING,
    &[
        Parameter::new("simulate", Kind::Switch, "Simulate, even where the tables have the answer"),
        Parameter::new(
            "no_simulate",
            Kind::Switch,
            "Fail where the tables have no answer, and never simulate",
        )
        .conflicts(&["simulate", "replicates", "precision", "seed"]),
        REPLICATES,
        PRECISION.conflicts(&["replicates"]),
        SEED,
        TABLES,
    ],
);

/// [`with_kernel`] takes this, for a call that has no `method` of its own.
pub const KERNEL: Section = Section::headed(
    HEADING,
    &[Parameter::new("method", Kind::Choice(kernels), "How to simulate")
        .otherwise("conditional")
        .conflicts(&["no_simulate"])],
);

/// The `options` of a call in another language, with those of [`KERNEL`].
const OBJECT: Section = Section::main(&[
    Parameter::new("simulate", Kind::Word(&["off-table", "always", "never"]), "When to simulate")
        .word_aliases(&[("off_table", "off-table")]),
    REPLICATES,
    PRECISION,
    SEED,
    TABLES,
]);

fn kernels() -> Vec<(&'static str, &'static str)> {
    vec![
        (
            "conditional",
            "Average the conditional distribution of each sample, which needs far fewer samples",
        ),
        ("plain", "Count simulated pivots, as the published tables did"),
    ]
}

/// The host's options, with those of [`SECTION`] on top.
///
/// # Errors
/// If one is out of range, or the tables cannot be read.
pub fn options(arguments: &mut Arguments, host: &Host) -> Result<Options> {
    let when = match (arguments.take("simulate")?, arguments.take("no_simulate")?) {
        (true, _) => Simulate::Always,
        (_, true) => Simulate::Never,
        _ => host.options.when_to_simulate(),
    };
    Ok(tuned(arguments, host)?.simulate(when))
}

/// `options`, with that of [`KERNEL`] on top.
///
/// # Errors
/// If it names no kernel.
pub fn with_kernel(options: Options, arguments: &mut Arguments) -> Result<Options> {
    Ok(match arguments.take::<Option<String>>("method")?.as_deref() {
        Some("plain") => options.method(Method::Plain),
        Some(_) => options.method(Method::Conditional),
        None => options,
    })
}

/// The host's options, with those of the `options` of a call on top.
///
/// # Errors
/// As [`options`], or if there is another key.
pub fn of_object(object: Value, host: &Host) -> Result<Options> {
    let mut arguments = Arguments::new("options", &[OBJECT, KERNEL], object)?;
    let when = match arguments.take::<Option<String>>("simulate")?.as_deref() {
        Some("always") => Simulate::Always,
        Some("never") => Simulate::Never,
        Some(_) => Simulate::OffTable,
        None => host.options.when_to_simulate(),
    };
    with_kernel(tuned(&mut arguments, host)?.simulate(when), &mut arguments)
}

fn tuned(arguments: &mut Arguments, host: &Host) -> Result<Options> {
    let mut options = host.options.clone();
    if let Some(seed) = arguments.take("seed")? {
        options = options.seed(seed);
    }
    if let Some(precision) = arguments.take("precision")? {
        options = options.precision(precision)?;
    }
    if let Some(replicates) = arguments.take("replicates")? {
        options = options.replicates(replicates)?;
    }
    if let Some(name) = arguments.take::<Option<String>>("tables")? {
        let Content::Path(folder) = host.content(&name) else {
            return Err(Error::argument("tables", "--tables must name a folder"));
        };
        let unreadable = |why: weibull_lookup::Error| Error::new(ErrorKind::File, why.to_string());
        options = options.tables(Tables::from_dir(folder).map_err(unreadable)?);
    }
    Ok(options)
}
