//! A program for a Cortex-M with no allocator, so that it links only if lookups need none.
//!
//! It runs under `qemu-arm`, which answers Linux's system calls, and makes just two of them.
#![allow(unsafe_code)]

use core::arch::asm;
use core::fmt::{self, Write};

const EXIT: usize = 1;
const WRITE: usize = 4;

struct Output;

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let written = call(WRITE, [1, text.as_ptr() as usize, text.len()]);
        if written == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    exit(crate::sweep::print(&mut Output).is_err().into())
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let _ = writeln!(Output, "{info}");
    exit(101)
}

fn exit(status: usize) -> ! {
    loop {
        call(EXIT, [status, 0, 0]);
    }
}

fn call(number: usize, [mut first, second, third]: [usize; 3]) -> usize {
    // SAFETY: neither call writes memory. The number goes in r7, which Rust keeps for itself, so
    // that is put back.
    unsafe {
        asm!(
            "mov r4, r7", "mov r7, r3", "svc 0", "mov r7, r4",
            inout("r0") first, in("r1") second, in("r2") third, in("r3") number, out("r4") _,
        );
    }
    first
}
