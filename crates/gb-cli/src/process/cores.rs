//! How many threads a process should use.

/// The cores for one of `processes` on this machine, each of which may run on `allowed` of them.
///
/// A launcher that binds its processes has divided the cores already, and then this is `allowed`.
pub fn share_of_cores(allowed: usize, processes: usize) -> usize {
    allowed.min(online().unwrap_or(allowed) / processes).max(1)
}

#[cfg(unix)]
fn online() -> Option<usize> {
    // SAFETY: `sysconf` only reads a setting.
    unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }
        .try_into()
        .ok()
}

#[cfg(not(unix))]
fn online() -> Option<usize> {
    None
}
