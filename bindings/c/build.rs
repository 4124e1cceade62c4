//! Names the shared library by its interface's version, which programs then record.

/// Raised only by a change that breaks programs already linked. `install` reads it from here.
const ABI: u32 = 0;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let target = |key| std::env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    if target("VENDOR") == "apple" {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libweibull.{ABI}.dylib");
    } else if target("FAMILY") == "unix" {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libweibull.so.{ABI}");
        link_beside_the_library();
    }
}

/// A program that is linked in Cargo's own folder looks there for that name, which Cargo does not make.
fn link_beside_the_library() {
    #[cfg(unix)]
    if let Some(out) = std::env::var_os("OUT_DIR")
        && let Some(folder) = std::path::Path::new(&out).ancestors().nth(3)
    {
        // It may be there already.
        let _ = std::os::unix::fs::symlink(
            "libweibull.so",
            folder.join(format!("libweibull.so.{ABI}")),
        );
    }
}
