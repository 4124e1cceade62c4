//! The one function that the R package calls. It never raises an error: it returns one, which the
//! R half signals, since R's errors would jump over Rust's destructors.
//!
//! - `objects` turns R's objects into JSON and back, and notices an interrupt;
//! - `requests` answers them.

// This crate is a C boundary. R's few functions are declared by hand, so that it builds without R.
#![allow(unsafe_code)]

mod objects;
mod requests;

use objects::Sexp;
use serde_json::json;
use std::panic::catch_unwind;

/// Answers the call `name`, with a list that holds either `reply` or `error`.
///
/// # Safety
/// Only R's `.Call` may call it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn weibull_r_call(name: Sexp, request: Sexp) -> Sexp {
    // SAFETY: `.Call` is on R's thread, and protects its arguments.
    let (name, request) = unsafe { (objects::to_json(name), objects::to_json(request)) };
    // SAFETY: it is called back on this same thread.
    let mut keep_going = || unsafe { !objects::is_interrupted() };
    let name = name.as_str().unwrap_or_default();
    let answer = catch_unwind(move || requests::answer(name, request, &mut keep_going));
    let fault = || json!({"error": {"kind": "internal", "message": "internal error"}});
    // SAFETY: as above.
    unsafe { objects::from_json(&answer.unwrap_or_else(|_| fault())) }
}
