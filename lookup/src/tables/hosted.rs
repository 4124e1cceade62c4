//! The grids under an operating system, which has folders and a heap.

use crate::error::Error;
use crate::format::{Grid, grid_paths, version_of};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, OnceLock};

/// The largest grid file that is read.
pub const MOST_GRID_BYTES: u64 = 1 << 28;

/// A set of grids. Cloning is cheap.
///
/// ```no_run
/// use weibull_lookup::{Design, Options, Tables};
///
/// let options = Options::new().tables(Tables::from_dir("my-tables")?);
/// let factor = Design::with_options(23, 23, &options)?.tolerance(0.10, 0.95)?;
/// # Ok::<(), weibull_lookup::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Tables {
    /// In the order of their file names.
    grids: Arc<[Grid]>,
}

/// The embedded grids that one kind of query reads. The build has checked them.
#[derive(Debug)]
pub(crate) struct Part {
    files: fn() -> Vec<File>,
    grids: OnceLock<Result<Vec<Grid>, Error>>,
}

type File = (&'static Path, &'static [u8]);

/// Gives the grids of the part with this name, in a build that leaves them outside the program.
static IMPORT: OnceLock<fn(&str) -> Vec<File>> = OnceLock::new();

macro_rules! part {
    ($folder:tt) => {{
        #[cfg(imports_tables)]
        let files = || {
            let import = IMPORT.get().expect("this build needs Tables::import_with");
            import($folder.trim_start_matches("$OUT_DIR/tables/"))
        };
        #[cfg(all(embeds_tables, not(imports_tables)))]
        let files = || {
            static FOLDER: include_dir::Dir<'static> = include_dir::include_dir!($folder);
            FOLDER.files().map(|file| (file.path(), file.contents())).collect()
        };
        #[cfg(not(embeds_tables))]
        let files = Vec::new;
        Part { files, grids: OnceLock::new() }
    }};
}

pub(crate) static TOLERANCE: Part = part!("$OUT_DIR/tables/tolerance");
pub(crate) static RANK_REGRESSION: Part = part!("$OUT_DIR/tables/rank-regression");
pub(crate) static FIT: Part = part!("$OUT_DIR/tables/fit");
pub(crate) static STATISTICS: Part = part!("$OUT_DIR/tables/statistics");
pub(crate) static LATER_FAILURES: Part = part!("$OUT_DIR/tables/later-failures");
pub(crate) static NORMAL_TOLERANCE: Part = part!("$OUT_DIR/tables/normal-tolerance");
pub(crate) static NORMAL_FIT: Part = part!("$OUT_DIR/tables/normal-fit");
pub(crate) static THRESHOLD_RATIO: Part = part!("$OUT_DIR/tables/threshold-ratio");

impl Part {
    /// Its grids, or else all those of the tables that are `given` in their place.
    #[inline(always)]
    pub(crate) fn grids<'a>(&'a self, given: Option<&'a Tables>) -> Result<&'a [Grid], Error> {
        #[cold]
        #[inline(never)]
        fn copy(error: &Error) -> Error {
            error.clone()
        }
        match given {
            Some(tables) => Ok(&tables.grids),
            None => self.grids.get_or_init(|| decode((self.files)())).as_deref().map_err(copy),
        }
    }
}

fn decode(mut files: Vec<File>) -> Result<Vec<Grid>, Error> {
    files.sort_unstable_by_key(|file| file.0);
    let grid = |(path, bytes): File| {
        // A download may have been cut short.
        let grid = match cfg!(imports_tables) {
            true => Grid::read(bytes.to_vec()),
            false => Grid::unverified(bytes.into()),
        };
        grid.map_err(|damage| unreadable(path, damage))
    };
    files.into_iter().map(grid).collect()
}

impl Tables {
    /// The tables compiled into the program. Without a feature that embeds some, the set is empty.
    pub fn embedded() -> Self {
        static ALL: LazyLock<Tables> = LazyLock::new(|| {
            let parts = [
                &TOLERANCE,
                &RANK_REGRESSION,
                &FIT,
                &STATISTICS,
                &LATER_FAILURES,
                &NORMAL_TOLERANCE,
                &NORMAL_FIT,
                &THRESHOLD_RATIO,
            ];
            let files = parts.iter().flat_map(|part| (part.files)()).collect();
            Tables { grids: decode(files).unwrap_or_default().into() }
        });
        ALL.clone()
    }

    /// Says where the embedded grids come from, in a build with `WEIBULL_IMPORT_TABLES`.
    #[doc(hidden)]
    pub fn import_with(import: fn(&str) -> Vec<File>) {
        IMPORT.get_or_init(|| import);
    }

    /// The version of the embedded tables, which imports none of them.
    pub(crate) fn embedded_version() -> String {
        option_env!("IMPORTED_VERSION").map_or_else(|| Self::embedded().version(), String::from)
    }

    /// Reads and checks every `*.grid` file in a folder, but those whose names start with a dot.
    ///
    /// # Errors
    /// If the folder cannot be read or holds no grid, or if a grid is truncated, altered, larger
    /// than 256 MiB or of a newer format version.
    pub fn from_dir(folder: impl AsRef<Path>) -> Result<Self, Error> {
        Ok(Self {
            grids: grid_files(folder.as_ref())?
                .iter()
                .map(|path| read_grid(path))
                .collect::<Result<_, _>>()?,
        })
    }

    /// Names this set for a report: its newest format version, then a checksum of all its grids.
    pub fn version(&self) -> String {
        version_of(&self.grids)
    }
}

/// A set of these grids.
pub fn tables_of(grids: &[Grid]) -> Tables {
    Tables { grids: grids.into() }
}

/// The grid files in a folder, in order. There is at least one.
pub fn grid_files(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    grid_paths(folder).map_err(|error| unreadable(folder, error))
}

/// Reads and checks one grid file.
pub fn read_grid(path: &Path) -> Result<Grid, Error> {
    let read = || {
        let file = std::fs::File::open(path)?;
        if file.metadata()?.len() > MOST_GRID_BYTES {
            return Err(std::io::Error::other(format!(
                "it is larger than a grid may be, {MOST_GRID_BYTES} bytes"
            )));
        }
        let mut bytes = Vec::new();
        file.take(MOST_GRID_BYTES).read_to_end(&mut bytes)?;
        Ok(bytes)
    };
    Grid::read(read().map_err(|error| unreadable(path, error))?)
        .map_err(|damage| unreadable(path, damage))
}

fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::Tables { path: path.display().to_string(), cause: cause.to_string() }
}
