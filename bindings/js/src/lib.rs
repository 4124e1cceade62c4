//! The WebAssembly module behind the JavaScript package: one function, with bytes in and out.
//!
//! Rust owns every buffer, and lends it to JavaScript for the length of an import's call, so nothing
//! is freed across the boundary. `lib/module.js` is the other side.

// Elsewhere its imports could not be linked. Clippy links nothing, so it checks this on any machine.
#![cfg(any(target_arch = "wasm32", clippy))]
#![allow(unsafe_code, reason = "this is the boundary")]

use serde_json::json;
use std::path::Path;
use std::sync::Arc;
use weibull_analysis::{Content, Host};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// The length of the next input, or -1 if none is waiting.
    safe fn waiting() -> isize;
    /// Writes the whole of the next input.
    fn fill(start: *mut u8);
    /// Makes the grids of one part of the tables wait as inputs, each after its name.
    fn load_grids(part: *const u8, length: usize);
    /// Copies a named part of the answer.
    fn deliver(name: *const u8, name_length: usize, bytes: *const u8, length: usize);
    /// Returns 0 to stop the work.
    fn progress(stage: *const u8, length: usize, done: f64) -> u32;
}

/// Answers the first input, which is `[name, request]` as JSON. The others are the files that it
/// names, each after its name. It delivers `reply` and a `file:NAME` for each output, or `error`, or
/// `panic` just before it traps.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_call() {
    std::panic::set_hook(Box::new(|panic| send("panic", panic.to_string().as_bytes())));
    weibull_lookup::Tables::import_with(grids);
    let call = receive().unwrap_or_default();
    let host = Host {
        files: files().map(|(name, bytes)| (name, Content::Bytes(bytes.into()))).collect(),
        // SAFETY: the host only reads the stage's bytes, before it returns.
        progress: Arc::new(|stage, done| unsafe {
            progress(stage.as_ptr(), stage.len(), done) != 0
        }),
        ..Host::default()
    };
    let answer = serde_json::from_slice(&call)
        .map_err(|error| json!({"kind": "argument", "message": error.to_string()}))
        .and_then(|(name, request): (String, _)| {
            weibull_analysis::call(&name, request, &host).map_err(|error| error.to_json())
        });
    match answer {
        Ok(reply) => {
            send("reply", reply.json.to_string().as_bytes());
            reply.outputs.iter().for_each(|one| send(&format!("file:{}", one.name), &one.bytes));
        }
        Err(error) => send("error", error.to_string().as_bytes()),
    }
}

/// They are asked for once, and kept for as long as the module lives.
fn grids(part: &str) -> Vec<(&'static Path, &'static [u8])> {
    // SAFETY: the host only reads the name's bytes, before it returns.
    unsafe { load_grids(part.as_ptr(), part.len()) };
    files().map(|(name, bytes)| (Path::new(name.leak()), &*bytes.leak())).collect()
}

fn files() -> impl Iterator<Item = (String, Vec<u8>)> {
    std::iter::from_fn(|| Some((String::from_utf8_lossy(&receive()?).into_owned(), receive()?)))
}

fn receive() -> Option<Vec<u8>> {
    let mut bytes = vec![0; usize::try_from(waiting()).ok()?];
    // SAFETY: the host writes the length that it announced, which the buffer has.
    unsafe { fill(bytes.as_mut_ptr()) };
    Some(bytes)
}

fn send(name: &str, bytes: &[u8]) {
    // SAFETY: the host only reads these bytes, before it returns.
    unsafe { deliver(name.as_ptr(), name.len(), bytes.as_ptr(), bytes.len()) };
}
