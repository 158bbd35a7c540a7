//! How much memory the process may hold.

use std::{fs, path::Path};

use super::{cgroup, heap};

/// Address space that is left for the main thread's stack to grow into.
const STACK_MARGIN: u64 = 2 << 20;

#[derive(Clone, Copy)]
pub struct MemoryLimit {
    pub bytes: u64,
    /// Who set it, for messages.
    pub origin: &'static str,
}

impl MemoryLimit {
    /// The limit that the user gave, or else the least of those that the system sets. This many processes share the
    /// machine and the control groups.
    pub fn new(given: Option<u64>, processes: usize) -> Self {
        if let Some(bytes) = given {
            return Self {
                bytes,
                origin: "set by --max-memory",
            };
        }
        let size = heap::size();
        let beside_own = |room: u64| room.saturating_add(size.resident);
        let own_share = |room: u64| beside_own(room / processes as u64);
        let address_room =
            address_space().map(|bytes| bytes.saturating_sub(size.address_space + STACK_MARGIN));
        let limits = [
            (
                available().map(own_share),
                "the free memory; --max-memory overrides it",
            ),
            (
                cgroup::room(Path::new("/")).map(own_share),
                "set by the job's or container's control group",
            ),
            (address_room.map(beside_own), "set by ulimit -v"),
            (resource_limit("Max data size"), "set by ulimit -d"),
        ];
        let known = limits.into_iter().filter_map(|(bytes, origin)| {
            Some(Self {
                bytes: bytes?,
                origin,
            })
        });
        known.min_by_key(|limit| limit.bytes).unwrap_or(Self {
            bytes: u64::MAX,
            origin: "the address space",
        })
    }

    /// What the system's limits leave beside the memory held now.
    pub fn room() -> Option<u64> {
        let bytes = Self::new(None, 1).bytes;
        (bytes < u64::MAX).then(|| bytes.saturating_sub(heap::size().resident))
    }
}

/// The limit on the address space.
pub fn address_space() -> Option<u64> {
    resource_limit("Max address space")
}

fn resource_limit(name: &str) -> Option<u64> {
    cgroup::number_after(&fs::read_to_string("/proc/self/limits").ok()?, name)
}

#[cfg(target_os = "linux")]
fn available() -> Option<u64> {
    let kibibytes =
        cgroup::number_after(&fs::read_to_string("/proc/meminfo").ok()?, "MemAvailable:")?;
    Some(kibibytes << 10)
}

#[cfg(not(target_os = "linux"))]
fn available() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    Some(system.available_memory()).filter(|&bytes| bytes > 0)
}
