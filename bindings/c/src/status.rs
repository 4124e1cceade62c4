//! Error codes and messages.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use weibull_lookup::Error;
use weibull_lookup::query::QueryError;

/// How a call ended. Later versions may add codes.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WeibullStatus {
    Ok = 0,
    /// A pointer is null.
    NullPointer = 1,
    /// An argument is outside its range.
    Argument = 2,
    /// The tables do not cover the query, and simulation is forbidden.
    OffTable = 3,
    /// The simulation is past a limit on time or memory.
    TooMuchWork = 4,
    /// A folder of grids cannot be read.
    Tables = 5,
    /// A fault in this library.
    Internal = 6,
    /// The query is too extreme for a finite value and error to be found.
    Unresolved = 7,
}

pub(crate) struct Fault(WeibullStatus, String);

impl Fault {
    pub(crate) fn null(name: &str) -> Self {
        Self(WeibullStatus::NullPointer, format!("{name} is a null pointer"))
    }

    pub(crate) fn argument(name: &str, value: impl std::fmt::Debug, allowed: &str) -> Self {
        Self(WeibullStatus::Argument, format!("{name} is {value:?}, and must be {allowed}"))
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Argument { .. } => WeibullStatus::Argument,
            Error::OffTable => WeibullStatus::OffTable,
            Error::TooMuchWork { .. } => WeibullStatus::TooMuchWork,
            Error::Tables { .. } => WeibullStatus::Tables,
            Error::Unresolved => WeibullStatus::Unresolved,
            _ => WeibullStatus::Internal,
        };
        Self(status, error.to_string())
    }
}

impl From<QueryError> for Fault {
    fn from(error: QueryError) -> Self {
        match error {
            QueryError::Lookup(error) => error.into(),
            _ => Self(WeibullStatus::Argument, error.to_string()),
        }
    }
}

/// The entry of `choices` that a C constant stands for. C can pass any integer as an enum, so
/// these arrive as integers.
pub(crate) fn choose<T: Copy>(name: &str, code: i32, choices: &[T]) -> Result<T, Fault> {
    let choice = usize::try_from(code).ok().and_then(|code| choices.get(code));
    choice.copied().ok_or_else(|| Fault::argument(name, code, "one of its constants in weibull.h"))
}

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Runs the body of an exported function, and turns its error or panic into a status.
pub(crate) fn guard(body: impl FnOnce() -> Result<(), Fault>) -> WeibullStatus {
    let Fault(status, message) = match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => return WeibullStatus::Ok,
        Ok(Err(fault)) => fault,
        Err(panic) => {
            let owned = panic.downcast_ref::<String>().map(String::as_str);
            let cause = owned.or(panic.downcast_ref::<&str>().copied()).unwrap_or("unknown");
            Fault(WeibullStatus::Internal, format!("internal error: {cause}"))
        }
    };
    let message = CString::new(message.replace('\0', " ")).unwrap_or_default();
    // While a thread ends, its storage may be gone. The status still tells the caller.
    let _ = LAST_ERROR.try_with(|last| last.replace(message));
    status
}

/// What went wrong in this thread's latest failed call, in UTF-8, or "" if none has failed. The
/// text lasts until another call fails in this thread, or the thread ends.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_last_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_a_message() {
        assert_eq!(guard(|| panic!("out of {}", "cheese")), WeibullStatus::Internal);
        LAST_ERROR
            .with_borrow(|last| assert_eq!(last.as_c_str(), c"internal error: out of cheese"));
    }
}
