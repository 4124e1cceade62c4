//! Checks and stages the grids that are compiled in, and computes what a first lookup would wait for.

#[allow(dead_code, unused_imports)]
#[path = "lookup/src/format/mod.rs"]
mod format;

use format::{Case, Grid, Header, Layout, Provenance};
use std::path::{Path, PathBuf};
use std::{env, fs, io};
use weibull_numerics::{Tails, extreme, normal};

/// Names a folder of grids to embed in place of `tables/`.
const FOLDER_VARIABLE: &str = "WEIBULL_TABLES_DIR";

/// If it is set, the grids are staged and left out, for a host to give: see `Tables::import_with`.
const IMPORT_VARIABLE: &str = "WEIBULL_IMPORT_TABLES";

/// The parts into which `lookup/src/tables` divides the embedded grids.
const PARTS: &[&str] = &[
    "tolerance",
    "rank-regression",
    "fit",
    "statistics",
    "later-failures",
    "normal-tolerance",
    "normal-fit",
    "threshold-ratio",
];

/// Pieces in the table of Fisher information. They give it to about 10⁻⁷.
const PIECES: usize = 128;

/// The normal's table has these pieces, out to this normal score. No design stops beyond it.
const NORMAL_PIECES: usize = 190;
const NORMAL_REACH: f64 = 9.5;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(embeds_tables, imports_tables)");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("information.rs"), format!("{:?}", information()))?;
    let normal = format!("({NORMAL_REACH:?}, &{:?})", normal_information());
    fs::write(out.join("normal_information.rs"), normal)?;

    let prefixes = wanted_prefixes();
    if prefixes.is_empty() {
        return write_sources(&[], &out);
    }
    println!("cargo::rustc-cfg=embeds_tables");
    println!("cargo::rerun-if-env-changed={FOLDER_VARIABLE}");
    let folder =
        env::var_os(FOLDER_VARIABLE).map_or_else(|| PathBuf::from("tables"), PathBuf::from);
    println!("cargo::rerun-if-changed={}", folder.display());
    if let Err(error) = stage(&folder, &prefixes, &out) {
        println!("cargo::error=cannot embed the grids in {}: {error}", folder.display());
        println!(
            "cargo::error=set {FOLDER_VARIABLE} to the absolute path of a folder of grids, or rebuild tables/ with: \
             cargo run --release -p weibull-generator --no-default-features -- run tables/spec.toml --out tables"
        );
    }
    Ok(())
}

/// `(w₀ - ln x, s)` of `docs/format.md` at even steps of `x = H / (H + 2)`.
fn information() -> Vec<[f64; 2]> {
    let at = |i: usize| {
        let x = (i as f64 / PIECES as f64).min(1.0 - 1e-12);
        let hazard = 2.0 * x / (1.0 - x);
        let (depth, sd) = extreme::depth_below(hazard);
        [1.0 + libm::log(hazard + 2.0) - depth, sd]
    };
    (0..=PIECES).map(at).collect()
}

/// `(w₀, s, √I)` of `docs/format.md` for the normal, at even steps of the score at which a test stops.
fn normal_information() -> Vec<[f64; 3]> {
    let at = |i: usize| {
        let z = NORMAL_REACH * (2.0 * i as f64 / NORMAL_PIECES as f64 - 1.0);
        let tails = Tails::of_score(z);
        let ratio = normal::density(z) / tails.below;
        let excess = normal::density(z) / tails.above - z;
        // The Fisher information in each failure: of the location, of both, and of the spread.
        let location = 1.0 + ratio * excess;
        let both = ratio * (z * excess - 1.0);
        let spread = 2.0 + z * both;
        let information = spread - both * both / location;
        [both / location, (information / location).sqrt(), information.sqrt()]
    };
    (0..=NORMAL_PIECES).map(at).collect()
}

/// How the names of the wanted grids start. The feature `tables-PREFIX` wants some, and `embedded` all.
fn wanted_prefixes() -> Vec<String> {
    let features = env::var("CARGO_CFG_FEATURE").unwrap_or_default();
    let prefix = |feature: &str| match feature {
        "embedded" => Some(String::new()),
        _ => feature.strip_prefix("tables-").map(String::from),
    };
    features.split(',').filter_map(prefix).collect()
}

/// The part whose queries read a grid.
fn part_of(layout: &Layout) -> &'static str {
    match layout {
        Layout::Cases(cases) if matches!(cases[..], [Case::OrderStatistic { .. }, ..]) => {
            "later-failures"
        }
        Layout::Tolerance { .. } | Layout::Cases(_) => "tolerance",
        Layout::RankRegression { .. } => "rank-regression",
        Layout::NormalTolerance { .. } => "normal-tolerance",
        // The numbers are those of `lookup/src/family.rs`.
        Layout::Fit { .. } | Layout::Statistics { family: 0, .. } => "fit",
        Layout::Statistics { family: 3, .. } => "threshold-ratio",
        Layout::Statistics { family: 4 | 5, .. } => "normal-fit",
        Layout::Statistics { .. } => "statistics",
    }
}

/// Copies only the wanted grids, so that a generator's working files beside them are not embedded.
fn stage(folder: &Path, prefixes: &[String], out: &Path) -> io::Result<()> {
    let staging = out.join("tables");
    if staging.exists() {
        fs::remove_dir_all(&staging)?;
    }
    PARTS.iter().try_for_each(|part| fs::create_dir_all(staging.join(part)))?;
    let (mut sources, mut grids) = (Vec::new(), Vec::new());
    for path in format::grid_paths(folder)? {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if prefixes.iter().any(|prefix| name.starts_with(prefix)) {
            let named = |damage| io::Error::other(format!("{name}: {damage}"));
            let grid = Grid::read(fs::read(&path)?).map_err(named)?;
            let part = part_of(&grid.header.layout);
            let staged = format!("{part}/{name}");
            fs::write(staging.join(&staged), grid.bytes())?;
            sources.push((part, source(&grid, &staged)));
            grids.push(grid);
        }
    }
    if sources.is_empty() {
        let prefixes = prefixes.join(" or ");
        return Err(io::Error::other(format!("no grid's name starts with {prefixes}")));
    }
    println!("cargo::rerun-if-env-changed={IMPORT_VARIABLE}");
    if env::var_os(IMPORT_VARIABLE).is_some() {
        println!("cargo::rustc-cfg=imports_tables");
        println!("cargo::rustc-env=IMPORTED_VERSION={}", format::version_of(&grids));
    }
    write_sources(&sources, out)
}

/// Writes an array of each part's grids.
fn write_sources(sources: &[(&str, String)], out: &Path) -> io::Result<()> {
    PARTS.iter().try_for_each(|part| {
        let own = sources.iter().filter(|source| source.0 == *part);
        let own: Vec<&str> = own.map(|source| source.1.as_str()).collect();
        fs::write(out.join(format!("{part}.rs")), format!("[{}]", own.join(",\n")))
    })
}

/// A grid as a Rust expression, for bare metal, where there is no heap to decode a header into.
///
/// What `Debug` derives is such an expression, once lists are borrowed and variants are in scope.
fn source(grid: &Grid, name: &str) -> String {
    let Grid { header, version, checksum, start, reach, step, packing, .. } = grid;
    let (generator, spec) = Default::default();
    let provenance = Provenance { generator, spec, ..header.provenance };
    let header = format!("{:?}", Header { provenance, ..header.clone() }).replace('[', "&[");
    format!(
        "Grid {{ header: {header}, version: {version}, checksum: {checksum}, start: {start}, \
         reach: {reach:?}, step: {step:?}, packing: {packing:?}, \
         bytes: include_bytes!(concat!(env!(\"OUT_DIR\"), \"/tables/\", {name:?})) }}"
    )
}
