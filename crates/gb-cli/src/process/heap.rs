//! What the system knows of the process's memory, and the settings of its allocator. Nothing here allocates.

/// The size of the process, in bytes.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub address_space: u64,
    pub resident: u64,
}

/// Zeros where the system does not tell.
#[cfg(target_os = "linux")]
pub fn size() -> Size {
    use std::{fs::File, io::Read};

    let mut buffer = [0; 128];
    let length = File::open("/proc/self/statm").and_then(|mut file| file.read(&mut buffer));
    let text = str::from_utf8(&buffer[..length.unwrap_or(0)]).unwrap_or_default();

    // SAFETY: `sysconf` only reads a constant.
    let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as u64;
    let mut fields = text
        .split(' ')
        .map(|pages| page * pages.parse().unwrap_or(0));
    Size {
        address_space: fields.next().unwrap_or(0),
        resident: fields.next().unwrap_or(0),
    }
}

#[cfg(not(target_os = "linux"))]
pub fn size() -> Size {
    Size::default()
}

/// Sets the system's allocator up for large matrices, within an address space of this size.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn tune(address_space: Option<u64>, threads: usize) {
    /// Fresh pages are slow, so freed blocks are kept for reuse, up to the largest size that glibc allows.
    const LARGEST_KEPT_BLOCK: i32 = 31 << 20;
    /// Each thread's own arena reserves this much address space, which is wasted under `ulimit -v`.
    const ARENA_BYTES: u64 = 64 << 20;
    /// The arenas may reserve this fraction of the address space.
    const ARENA_SHARE: u64 = 8;

    // SAFETY: `mallopt` only sets a parameter.
    let set = |parameter, value| unsafe { libc::mallopt(parameter, value) };
    set(libc::M_MMAP_THRESHOLD, LARGEST_KEPT_BLOCK);
    set(libc::M_TRIM_THRESHOLD, 2 * LARGEST_KEPT_BLOCK);
    if let Some(bytes) = address_space {
        let arenas = 1 + (bytes / ARENA_SHARE / ARENA_BYTES).min(threads as u64);
        set(libc::M_ARENA_MAX, arenas as i32);
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn tune(_address_space: Option<u64>, _threads: usize) {}

/// Returns freed blocks to the system.
pub fn trim() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: `malloc_trim` touches only free blocks.
    unsafe {
        libc::malloc_trim(0);
    }
}
