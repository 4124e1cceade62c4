//! What `run.mjs` calls.
#![allow(unsafe_code)]

use crate::{pinned, sweep};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    fn print(text: *const u8, length: usize);
}

#[unsafe(no_mangle)]
extern "C" fn answer() -> bool {
    let mut out = String::new();
    let printed = sweep::print(&mut out).and_then(|()| pinned::print(&mut out));
    // SAFETY: the host only reads that many bytes.
    unsafe { print(out.as_ptr(), out.len()) };
    printed.is_ok()
}

/// NaN past the last query.
#[unsafe(no_mangle)]
extern "C" fn timed(index: u32) -> f64 {
    if index < pinned::TIMED { pinned::timed(index) } else { f64::NAN }
}
