//! R's objects as JSON, and back. All that is unsafe here must be called on R's own thread, with
//! objects that are protected from its garbage collector.

use serde_json::{Value, json};
use std::ffi::{CStr, c_char, c_int, c_uint, c_void};

pub type Sexp = *mut c_void;

const LOGICALS: c_uint = 10;
const INTEGERS: c_uint = 13;
const REALS: c_uint = 14;
const STRINGS: c_uint = 16;
const LIST: c_uint = 19;
const UTF8: c_int = 1;
const NA: c_int = c_int::MIN;

unsafe extern "C" {
    static R_NilValue: Sexp;
    static R_NamesSymbol: Sexp;
    static R_NaString: Sexp;
    fn TYPEOF(object: Sexp) -> c_uint;
    fn Rf_xlength(object: Sexp) -> isize;
    fn Rf_inherits(object: Sexp, class: *const c_char) -> c_int;
    fn Rf_getAttrib(object: Sexp, name: Sexp) -> Sexp;
    fn Rf_setAttrib(object: Sexp, name: Sexp, value: Sexp) -> Sexp;
    fn LOGICAL_ELT(vector: Sexp, at: isize) -> c_int;
    fn INTEGER_ELT(vector: Sexp, at: isize) -> c_int;
    fn REAL_ELT(vector: Sexp, at: isize) -> f64;
    fn STRING_ELT(vector: Sexp, at: isize) -> Sexp;
    fn VECTOR_ELT(vector: Sexp, at: isize) -> Sexp;
    fn SET_LOGICAL_ELT(vector: Sexp, at: isize, value: c_int);
    fn SET_REAL_ELT(vector: Sexp, at: isize, value: f64);
    fn SET_STRING_ELT(vector: Sexp, at: isize, value: Sexp);
    fn SET_VECTOR_ELT(vector: Sexp, at: isize, value: Sexp) -> Sexp;
    fn R_CHAR(string: Sexp) -> *const c_char;
    fn Rf_mkCharLenCE(text: *const c_char, length: c_int, encoding: c_int) -> Sexp;
    fn Rf_allocVector(kind: c_uint, length: isize) -> Sexp;
    fn Rf_protect(object: Sexp) -> Sexp;
    fn Rf_unprotect(count: c_int);
    fn R_CheckUserInterrupt();
    fn R_ToplevelExec(function: unsafe extern "C" fn(*mut c_void), data: *mut c_void) -> c_int;
}

/// A vector of one is a scalar, unless it is in `I()`. A missing number is NaN and never null,
/// which a request would take for an argument that was left out. Text must be UTF-8.
pub unsafe fn to_json(object: Sexp) -> Value {
    // SAFETY: each element is read as the type that its vector has, and within its length.
    unsafe {
        let (kind, places) = (TYPEOF(object), 0..Rf_xlength(object));
        let text = |string| CStr::from_ptr(R_CHAR(string)).to_string_lossy().into_owned();
        let element = |at| match kind {
            LOGICALS if LOGICAL_ELT(object, at) != NA => (LOGICAL_ELT(object, at) != 0).into(),
            INTEGERS if INTEGER_ELT(object, at) != NA => INTEGER_ELT(object, at).into(),
            REALS => real(REAL_ELT(object, at)),
            STRINGS if STRING_ELT(object, at) != R_NaString => text(STRING_ELT(object, at)).into(),
            LIST => to_json(VECTOR_ELT(object, at)),
            _ => real(f64::NAN),
        };
        let names = if kind == LIST { Rf_getAttrib(object, R_NamesSymbol) } else { R_NilValue };
        if object == R_NilValue {
            Value::Null
        } else if names != R_NilValue {
            places.map(|at| (text(STRING_ELT(names, at)), element(at))).collect()
        } else if kind != LIST && places.end == 1 && Rf_inherits(object, c"AsIs".as_ptr()) == 0 {
            element(0)
        } else {
            places.map(element).collect()
        }
    }
}

fn real(real: f64) -> Value {
    if real.is_finite() { real.into() } else { json!({"float": real.to_string()}) }
}

/// NaN, if it is no number.
pub fn number(value: &Value) -> f64 {
    value.as_f64().or_else(|| value["float"].as_str()?.parse().ok()).unwrap_or(f64::NAN)
}

/// An array of scalars of one type is a vector, and any other a list. The result is unprotected.
pub unsafe fn from_json(value: &Value) -> Sexp {
    let kind_of = |value: &Value| match value {
        Value::Bool(_) => LOGICALS,
        Value::String(_) => STRINGS,
        _ if value.is_number() || value["float"].is_string() => REALS,
        _ => LIST,
    };
    // SAFETY: the caller's.
    unsafe {
        match value {
            Value::Null => R_NilValue,
            Value::Array(items) => {
                let first = items.first().map_or(LIST, kind_of);
                let is_uniform = items.iter().all(|item| kind_of(item) == first);
                vector(if is_uniform { first } else { LIST }, items.iter())
            }
            Value::Object(entries) if kind_of(value) == LIST => {
                let names: Vec<Value> = entries.keys().map(|key| key.as_str().into()).collect();
                let list = Rf_protect(vector(LIST, entries.values()));
                Rf_setAttrib(list, R_NamesSymbol, Rf_protect(vector(STRINGS, names.iter())));
                Rf_unprotect(2);
                list
            }
            scalar => vector(kind_of(scalar), std::iter::once(scalar)),
        }
    }
}

unsafe fn vector<'a>(kind: c_uint, items: impl ExactSizeIterator<Item = &'a Value>) -> Sexp {
    // SAFETY: the vector has this type and length, and is protected while its elements are made.
    unsafe {
        let vector = Rf_protect(Rf_allocVector(kind, items.len() as isize));
        for (item, at) in items.zip(0..) {
            match kind {
                LOGICALS => SET_LOGICAL_ELT(vector, at, (item == true).into()),
                REALS => SET_REAL_ELT(vector, at, number(item)),
                STRINGS => {
                    // R raises an error at a zero byte.
                    let text = item.as_str().unwrap_or_default().replace('\0', " ");
                    let length = c_int::try_from(text.len()).unwrap_or(0);
                    SET_STRING_ELT(vector, at, Rf_mkCharLenCE(text.as_ptr().cast(), length, UTF8));
                }
                _ => _ = SET_VECTOR_ELT(vector, at, from_json(item)),
            }
        }
        Rf_unprotect(1);
        vector
    }
}

/// Whether the user has interrupted, which this takes from R without its usual jump.
pub unsafe fn is_interrupted() -> bool {
    unsafe extern "C" fn check(_: *mut c_void) {
        // SAFETY: its jump ends in `R_ToplevelExec`, and passes only this frame, which owns nothing.
        unsafe { R_CheckUserInterrupt() }
    }
    // SAFETY: `check` does not use its argument.
    unsafe { R_ToplevelExec(check, std::ptr::null_mut()) == 0 }
}
