//! Files that appear whole or not at all, whenever the process or the machine stops.

use anyhow::{Context, Result};
use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use tempfile::TempPath;

const PREFIX: &str = ".weibull-partial-";

/// A temporary file this old has no living writer, even if the machines' clocks differ a little.
const ABANDONED: Duration = Duration::from_secs(24 * 3600);

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// A file that is on disk under a temporary name. Dropping it removes it.
pub struct Staged {
    temporary: TempPath,
    path: PathBuf,
}

impl Staged {
    /// Writes and syncs what will be at `path`.
    pub fn new(path: &Path, pieces: &[&[u8]]) -> Result<Self> {
        let temporary = stage(path, pieces, None);
        let temporary = temporary.with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Self { temporary, path: path.to_owned() })
    }

    /// Gives the file its name, in place of any other that has it.
    pub fn commit(self) -> Result<()> {
        let Self { temporary, path } = self;
        temporary.persist(&path).with_context(|| format!("cannot write {}", path.display()))?;
        // Some systems and network disks cannot sync a folder. The file is whole either way.
        if let Ok(folder) = File::open(folder_of(&path)) {
            let _ = folder.sync_all();
        }
        Ok(())
    }
}

/// Writes `pieces`, one after another, as the file `path`.
pub fn write(path: &Path, pieces: &[&[u8]]) -> Result<()> {
    Staged::new(path, pieces)?.commit()
}

/// Writes a file that a user has named. One that is there keeps its mode, its owner and its links,
/// and stays as it was if the new bytes cannot all be written. A device or a pipe is written to.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let Some(target) = behind_links(path) else { return fs::write(path, bytes) };
    let old = match fs::metadata(&target) {
        Ok(old) if old.is_file() => old,
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return Ok(stage(&target, &[bytes], None)?.persist(&target)?);
        }
        _ => return fs::write(path, bytes),
    };
    // A new name in the folder must not get round a file that is read-only.
    let mut file = File::options().write(true).open(&target)?;
    let is_replaced = match stage(&target, &[bytes], Some(&old)) {
        // A file that is mounted by itself cannot be renamed over.
        Ok(staged) => !has_other_names(&old) && staged.persist(&target).is_ok(),
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => false,
        Err(error) => return Err(error),
    };
    if is_replaced {
        return Ok(());
    }
    // Only the file itself can be changed. Where a copy could be made, it has shown that there is room.
    file.write_all(bytes)?;
    file.set_len(bytes.len() as u64)
}

/// Writes and syncs a temporary file beside `path`, with the mode and owner of the `old` one.
fn stage(path: &Path, pieces: &[&[u8]], old: Option<&Metadata>) -> io::Result<TempPath> {
    let mut builder = tempfile::Builder::new();
    // The default mode would hide a new file from others on a shared disk. The umask still applies.
    #[cfg(unix)]
    if old.is_none() {
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    }
    let made = builder.prefix(PREFIX).rand_bytes(12).tempfile_in(folder_of(path));
    // The library's own text names the temporary file, which is none of the user's.
    let mut file = made.map_err(|error| io::Error::from(error.kind()))?;
    pieces.iter().try_for_each(|piece| file.as_file_mut().write_all(piece))?;
    if let Some(old) = old {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            let new = file.as_file().metadata()?;
            if (new.uid(), new.gid()) != (old.uid(), old.gid()) {
                fchown(file.as_file(), Some(old.uid()), Some(old.gid()))?;
            }
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    Ok(file.into_temp_path())
}

/// Where symbolic links lead, unless to a file that the process has open, as `/dev/stdout` does.
fn behind_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let folder = fs::canonicalize(folder_of(&path)).ok()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return None;
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Some(path),
        }
    }
    None
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}

/// Makes a folder if it is not there, and clears it of what killed writers left.
pub fn prepare(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(PREFIX) && age() > Some(ABANDONED) {
            // Another process may have been quicker.
            let _ = fs::remove_file(entry.path());
        }
    }
    Ok(())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
