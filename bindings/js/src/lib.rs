//! The WebAssembly module behind the JavaScript package: one function, with bytes in and out.
//!
//! Rust owns every buffer, and lends it to JavaScript for the length of an import's call, so nothing
//! is freed across the boundary. `lib/module.js` is the other side.

// Elsewhere its imports could not be linked. Clippy links nothing, so it checks this on any machine.
#![cfg(any(target_arch = "wasm32", clippy))]
#![allow(unsafe_code, reason = "this is the boundary")]

use serde_json::json;
use std::sync::Arc;
use weibull_analysis::{Content, Host};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    /// Writes the whole of an input: 0 is the call, and 1 the file.
    fn fill(input: u32, start: *mut u8);
    /// Copies a named part of the answer.
    fn deliver(name: *const u8, name_length: usize, bytes: *const u8, length: usize);
    /// Returns 0 to stop the work.
    fn progress(stage: *const u8, length: usize, done: f64) -> u32;
}

/// Answers `[name, request]`, given as JSON. It delivers `reply` and the reply's files, or `error`,
/// or `panic` just before it traps.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn weibull_call(call_length: usize, has_file: u32, file_length: usize) {
    std::panic::set_hook(Box::new(|panic| send("panic", panic.to_string().as_bytes())));
    let mut host = Host {
        // SAFETY: the host only reads the stage's bytes, before it returns.
        progress: Arc::new(|stage, done| unsafe {
            progress(stage.as_ptr(), stage.len(), done) != 0
        }),
        ..Host::default()
    };
    let answer = serde_json::from_slice(&receive(0, call_length))
        .map_err(|error| json!({"kind": "argument", "message": error.to_string()}))
        .and_then(|(name, request): (String, serde_json::Value)| {
            if let Some(file) = request["file"].as_str().filter(|_| has_file != 0) {
                host.files.insert(file.into(), Content::Bytes(receive(1, file_length).into()));
            }
            weibull_analysis::call(&name, request, &host).map_err(|error| error.to_json())
        });
    match answer {
        Ok(reply) => {
            send("reply", reply.json.to_string().as_bytes());
            reply.outputs.iter().for_each(|output| send(&output.name, &output.bytes));
        }
        Err(error) => send("error", error.to_string().as_bytes()),
    }
}

fn receive(input: u32, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    // SAFETY: the host writes the length that it announced, which the buffer has.
    unsafe { fill(input, bytes.as_mut_ptr()) };
    bytes
}

fn send(name: &str, bytes: &[u8]) {
    // SAFETY: the host only reads these bytes, before it returns.
    unsafe { deliver(name.as_ptr(), name.len(), bytes.as_ptr(), bytes.len()) };
}
