//! Prints a line for each of some fixed queries. Equal lines mean equal bits.
//!
//! - `sweep` asks the tables, with `core` alone.
//! - `pinned` asks the queries that the bindings are held to, and the fallback.
//! - `bare` and `wasm` start the program and print where there is no operating system.
#![cfg_attr(target_os = "none", no_std)]
#![cfg_attr(any(target_os = "none", target_family = "wasm"), no_main)]

#[cfg(target_os = "none")]
mod bare;
#[cfg(not(target_os = "none"))]
mod pinned;
mod sweep;
#[cfg(target_family = "wasm")]
mod wasm;

/// With the argument `time`, it times the fallback instead.
#[cfg(not(any(target_os = "none", target_family = "wasm")))]
fn main() -> core::fmt::Result {
    if std::env::args().nth(1).is_some_and(|word| word == "time") {
        for index in 0..pinned::TIMED {
            let start = std::time::Instant::now();
            std::hint::black_box(pinned::timed(index));
            println!("{:.2} ms", start.elapsed().as_secs_f64() * 1e3);
        }
        return Ok(());
    }
    let mut out = String::new();
    sweep::print(&mut out)?;
    pinned::print(&mut out)?;
    print!("{out}");
    Ok(())
}
