//! Checks the grids that the `embedded` feature compiles in, and rebuilds when they change.

#[allow(dead_code)]
#[path = "lookup/src/format/envelope.rs"]
mod envelope;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Names a folder of grids to embed in place of `tables/`.
const FOLDER_VARIABLE: &str = "WEIBULL_TABLES_DIR";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_EMBEDDED").is_none() {
        return;
    }
    println!("cargo::rerun-if-env-changed={FOLDER_VARIABLE}");
    let folder =
        env::var_os(FOLDER_VARIABLE).map_or_else(|| PathBuf::from("tables"), PathBuf::from);
    println!("cargo::rerun-if-changed={}", folder.display());
    let staging = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("tables");
    if let Err(error) = stage(&folder, &staging) {
        println!("cargo::error=cannot embed the grids in {}: {error}", folder.display());
        println!(
            "cargo::error=set {FOLDER_VARIABLE} to the absolute path of a folder of grids, or rebuild tables/ with: \
             cargo run --release -p weibull-generator --no-default-features -- run tables/spec.toml --out tables"
        );
    }
}

/// Copies only the grids, so that a generator's working files beside them are not embedded.
fn stage(folder: &Path, staging: &Path) -> io::Result<()> {
    if staging.exists() {
        fs::remove_dir_all(staging)?;
    }
    fs::create_dir_all(staging)?;
    let mut found = false;
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.path().extension().is_some_and(|extension| extension == "grid") {
            let bytes = fs::read(entry.path())?;
            let named =
                |damage| io::Error::other(format!("{}: {damage}", entry.file_name().display()));
            envelope::GRID.open(&bytes).map_err(named)?;
            fs::write(staging.join(entry.file_name()), bytes)?;
            found = true;
        }
    }
    if found { Ok(()) } else { Err(io::Error::other("it holds no .grid file")) }
}
