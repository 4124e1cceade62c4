//! Copies of work files' indexes, in one file, so that a shard need not open each of them.
//!
//! It only says which files are worth opening. If it is lost, damaged or out of date, more files
//! are opened, and no result changes. So writers take no lock, and the last one wins.

use super::file::Index;
use super::nfs;
use crate::atomic;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use weibull_lookup::internal::envelope::Envelope;
use weibull_lookup::internal::{decode, encode};

const CATALOG: Envelope = Envelope { magic: *b"WEIBLIST", version: 1 };

/// Hidden, so that copying the files of several folders into one leaves it behind.
const NAME: &str = ".catalog";

/// By file name. A name holds the checksum of its index, so an entry stays true.
#[derive(Default)]
pub(super) struct Catalog(BTreeMap<String, Index>);

impl Catalog {
    /// The entries of `folder` for the sorted `files` that it still has.
    pub(super) fn read(folder: &Path, files: &[PathBuf]) -> Self {
        let read = || {
            let bytes = nfs::retry(|| std::fs::read(folder.join(NAME))).ok()?;
            Some(Self(decode(CATALOG.open(&bytes).ok()?).ok()?.0))
        };
        let mut catalog = read().unwrap_or_default();
        catalog.0.retain(|name, _| files.binary_search(&folder.join(name)).is_ok());
        catalog
    }

    pub(super) fn get(&self, file: &Path) -> Option<&Index> {
        self.0.get(file.file_name()?.to_str()?)
    }

    pub(super) fn insert(&mut self, file: &Path, index: Index) {
        if let Some(name) = file.file_name().and_then(|name| name.to_str()) {
            self.0.insert(name.to_owned(), index);
        }
    }

    /// A failure costs only time, and is passed over.
    pub(super) fn write(&self, folder: &Path) {
        if let (false, Ok(bytes)) = (self.0.is_empty(), encode(&self.0)) {
            let _ = atomic::write(&folder.join(NAME), &[&CATALOG.seal(&bytes)]);
        }
    }
}
