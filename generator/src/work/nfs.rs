//! What a network file system needs beyond a local one.
//!
//! NFS promises that a file which one machine has closed is whole when another opens it. It does
//! not promise that a listing is current, or that an open file outlives its replacement elsewhere.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

const TRIES: u32 = 5;
const PAUSE: Duration = Duration::from_millis(50);

/// Repeats `read` while it meets a stale handle. It must open its file by name each time.
pub(super) fn retry<T, E: MaybeStale>(mut read: impl FnMut() -> Result<T, E>) -> Result<T, E> {
    for tried in 1..TRIES {
        match read() {
            Err(error) if error.is_stale() => std::thread::sleep(tried * PAUSE),
            outcome => return outcome,
        }
    }
    read()
}

pub(super) trait MaybeStale {
    fn is_stale(&self) -> bool;
}

impl MaybeStale for io::Error {
    fn is_stale(&self) -> bool {
        self.kind() == ErrorKind::StaleNetworkFileHandle
    }
}

/// Changes `folder` and changes it back, which makes a client drop its cached listing.
pub(super) fn refresh(folder: &Path) {
    // In a folder that is read-only, the cache must be left to expire.
    let _ = crate::atomic::Staged::new(&folder.join("refresh"), &[]);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tries(kind: ErrorKind, failures: u32) -> (bool, u32) {
        let mut count = 0;
        let outcome = retry(|| {
            count += 1;
            if count > failures { Ok(()) } else { Err(io::Error::from(kind)) }
        });
        (outcome.is_ok(), count)
    }

    #[test]
    fn only_a_stale_handle_is_tried_again_and_not_for_ever() {
        assert_eq!(tries(ErrorKind::StaleNetworkFileHandle, 2), (true, 3));
        assert_eq!(tries(ErrorKind::StaleNetworkFileHandle, 99), (false, TRIES));
        assert_eq!(tries(ErrorKind::PermissionDenied, 2), (false, 1));
    }
}
