//! The handle for tables and simulation.

use crate::status::{Fault, WeibullStatus, choose, guard};
use std::ffi::{CStr, CString, c_char};
use std::sync::LazyLock;
use weibull_lookup::{Method, Options, Simulate, Tables};

/// Simulate only what the tables do not cover. This is the default.
pub const WEIBULL_SIMULATE_OFF_TABLE: i32 = 0;
/// Simulate every query.
pub const WEIBULL_SIMULATE_ALWAYS: i32 = 1;
/// Never simulate, and never start a thread.
pub const WEIBULL_SIMULATE_NEVER: i32 = 2;

/// Average the conditional distribution of each sample. This is the default.
pub const WEIBULL_METHOD_CONDITIONAL: i32 = 0;
/// Count simulated pivots.
pub const WEIBULL_METHOD_PLAIN: i32 = 1;

/// Which tables answer a query, and how it is simulated off them.
#[derive(Default)]
pub struct WeibullOptions(pub(crate) Options);

fn change(
    options: Option<&mut WeibullOptions>,
    how: impl FnOnce(Options) -> Result<Options, Fault>,
) -> WeibullStatus {
    guard(|| {
        let options = options.ok_or_else(|| Fault::null("options"))?;
        options.0 = how(options.0.clone())?;
        Ok(())
    })
}

/// The embedded tables, with simulation off them. These options are not to be changed or freed.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_default_options() -> *const WeibullOptions {
    static DEFAULT: LazyLock<WeibullOptions> = LazyLock::new(WeibullOptions::default);
    &*DEFAULT
}

/// A copy of the default options, to change and then to free.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_new() -> Box<WeibullOptions> {
    Box::default()
}

/// Frees options from `weibull_options_new`. As with `free`, a null pointer is left alone.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_free(options: Option<Box<WeibullOptions>>) {
    drop(options);
}

/// Sets when to simulate: one of the `WEIBULL_SIMULATE_` constants.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_set_simulate(
    options: Option<&mut WeibullOptions>,
    when: i32,
) -> WeibullStatus {
    let choices = [Simulate::OffTable, Simulate::Always, Simulate::Never];
    change(options, |options| Ok(options.simulate(choose("when", when, &choices)?)))
}

/// Sets how to simulate: one of the `WEIBULL_METHOD_` constants.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_set_method(
    options: Option<&mut WeibullOptions>,
    method: i32,
) -> WeibullStatus {
    let choices = [Method::Conditional, Method::Plain];
    change(options, |options| Ok(options.method(choose("method", method, &choices)?)))
}

/// Seeds the simulation. The default is 0.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_set_seed(
    options: Option<&mut WeibullOptions>,
    seed: u64,
) -> WeibullStatus {
    change(options, |options| Ok(options.seed(seed)))
}

/// Sets the relative tail error that a simulation aims for: 0.001 is 0.1%.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_set_precision(
    options: Option<&mut WeibullOptions>,
    precision: f64,
) -> WeibullStatus {
    change(options, |options| Ok(options.precision(precision)?))
}

/// Simulates exactly this many samples, in place of aiming for a precision.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_options_set_replicates(
    options: Option<&mut WeibullOptions>,
    replicates: u64,
) -> WeibullStatus {
    change(options, |options| Ok(options.replicates(replicates)?))
}

/// Reads the grids in `folder`, a UTF-8 path, and uses them in place of the embedded ones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn weibull_options_set_tables(
    options: Option<&mut WeibullOptions>,
    folder: *const c_char,
) -> WeibullStatus {
    change(options, |options| {
        if folder.is_null() {
            return Err(Fault::null("folder"));
        }
        // SAFETY: the pointer is not null, and the caller promises a string that ends in a zero.
        let folder = unsafe { CStr::from_ptr(folder) };
        let folder = folder.to_str().map_err(|_| Fault::argument("folder", folder, "UTF-8"))?;
        Ok(options.tables(Tables::from_dir(folder)?))
    })
}

/// The version of the embedded tables, for a report. The text is never freed.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_tables_version() -> *const c_char {
    static VERSION: LazyLock<CString> = LazyLock::new(|| {
        let version = std::panic::catch_unwind(|| Tables::embedded().version());
        CString::new(version.unwrap_or_default()).unwrap_or_default()
    });
    VERSION.as_ptr()
}
