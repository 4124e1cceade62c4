//! Files that appear whole or not at all, whenever the process or the machine stops.

use anyhow::{Context, Result};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;
use tempfile::TempPath;

const PREFIX: &str = ".weibull-partial-";

/// A temporary file this old has no living writer, even if the machines' clocks differ a little.
const ABANDONED: Duration = Duration::from_secs(24 * 3600);

/// A file that is on disk under a temporary name. Dropping it removes it.
pub struct Staged {
    temporary: TempPath,
    path: PathBuf,
}

impl Staged {
    /// Writes and syncs what will be at `path`.
    pub fn new(path: &Path, pieces: &[&[u8]]) -> Result<Self> {
        let write = || {
            let mut builder = tempfile::Builder::new();
            // The default mode would hide the file from others on a shared disk. The umask still applies.
            #[cfg(unix)]
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
            let mut file = builder.prefix(PREFIX).rand_bytes(12).tempfile_in(folder_of(path))?;
            pieces.iter().try_for_each(|piece| file.as_file_mut().write_all(piece))?;
            file.as_file().sync_all()?;
            std::io::Result::Ok(file.into_temp_path())
        };
        let temporary = write().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self { temporary, path: path.to_owned() })
    }

    /// Gives the file its name, in place of any other that has it.
    pub fn commit(self) -> Result<()> {
        let Self { temporary, path } = self;
        temporary.persist(&path).with_context(|| format!("cannot write {}", path.display()))?;
        // Some systems and network disks cannot sync a folder. The file is whole either way.
        if let Ok(folder) = std::fs::File::open(folder_of(&path)) {
            let _ = folder.sync_all();
        }
        Ok(())
    }
}

/// Writes `pieces`, one after another, as the file `path`.
pub fn write(path: &Path, pieces: &[&[u8]]) -> Result<()> {
    Staged::new(path, pieces)?.commit()
}

/// Makes a folder if it is not there, and clears it of what killed writers left.
pub fn prepare(folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(PREFIX) && age() > Some(ABANDONED) {
            // Another process may have been quicker.
            let _ = std::fs::remove_file(entry.path());
        }
    }
    Ok(())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
