//! Any quantity, by its name.

use crate::options::WeibullOptions;
use crate::status::{Fault, WeibullStatus};
use crate::values::{WeibullFactor, answer};
use std::ffi::{CStr, c_char};
use std::mem::MaybeUninit;
use weibull_lookup::query::{Key, Query, QueryError};

/// An argument of `weibull_query`.
#[repr(C)]
pub struct WeibullArgument {
    /// A flag of `weibull lookup`, without its dashes: "n", "level", "at-least".
    pub name: *const c_char,
    /// Its value, if `text` is null.
    pub number: f64,
    /// Or its value as it would be typed: "rrx", or the ranks "3-6,9".
    pub text: *const c_char,
}

/// Answers for any quantity of `weibull lookup`, such as "r-squared", with `count` arguments. For
/// the inverse, give "level-of" in place of "level".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn weibull_query(
    options: Option<&WeibullOptions>,
    quantity: *const c_char,
    arguments: *const WeibullArgument,
    count: usize,
    out: Option<&mut MaybeUninit<WeibullFactor>>,
) -> WeibullStatus {
    answer(options, out, |options| {
        let mut query = Query::new(text("quantity", quantity)?.parse()?);
        if arguments.is_null() {
            return Err(Fault::null("arguments"));
        }
        if count > Key::ALL.len() {
            return Err(Fault::argument("count", count, "the number of arguments"));
        }
        // SAFETY: the pointer is not null, and the caller promises `count` arguments behind it.
        for argument in unsafe { std::slice::from_raw_parts(arguments, count) } {
            let name = text("name", argument.name)?;
            let key = Key::from_name(name).filter(|&key| query.get(key).is_none());
            let key =
                key.ok_or_else(|| Fault::argument("name", name, "an argument's, given once"))?;
            if argument.text.is_null() {
                query.set(key, argument.number);
            } else {
                let text = text("text", argument.text)?;
                query.set(
                    key,
                    key.parse(text).map_err(|why| QueryError::unreadable(key, text, why))?,
                );
            }
        }
        Ok(query.answer(options)?)
    })
}

fn text<'a>(name: &str, pointer: *const c_char) -> Result<&'a str, Fault> {
    if pointer.is_null() {
        return Err(Fault::null(name));
    }
    // SAFETY: the pointer is not null, and the caller promises a string that ends in a zero.
    let text = unsafe { CStr::from_ptr(pointer) };
    text.to_str().map_err(|_| Fault::argument(name, text, "UTF-8"))
}
