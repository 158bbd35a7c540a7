//! The bytes of an input. A large file is mapped, which takes a quarter of the time of copying it to fresh pages.

use std::{fs::File, ops::Deref};

use super::allocator;

/// A shorter file is read as fast as it is mapped.
const SHORTEST_MAPPED_FILE: u64 = 1 << 20;

pub enum Bytes {
    Owned(Vec<u8>),
    Mapped(Mapping),
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Owned(bytes) => bytes,
            // SAFETY: the mapping is readable, has this length, and lives as long as `self`. As with any mapped file,
            // another process must not rewrite it in place while it is read.
            Self::Mapped(mapping) => unsafe {
                std::slice::from_raw_parts(mapping.start, mapping.length)
            },
        }
    }
}

/// A whole file in the address space. It counts as memory held.
pub struct Mapping {
    start: *mut u8,
    length: usize,
}

impl Mapping {
    /// `None` if the file is small, or the system will not map it.
    pub fn of(file: &File) -> Option<Self> {
        let metadata = file.metadata().ok()?;
        if !metadata.is_file() || metadata.len() < SHORTEST_MAPPED_FILE {
            return None;
        }
        let length = isize::try_from(metadata.len()).ok()?;
        let start = map(file, length as usize)?;
        allocator::count(length);
        let length = length as usize;
        Some(Self { start, length })
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        #[cfg(target_os = "linux")]
        // SAFETY: this is the range that `map` returned, and no slice of it outlives `self`.
        unsafe {
            libc::munmap(self.start.cast(), self.length);
        }
        allocator::count(-(self.length as isize));
    }
}

#[cfg(target_os = "linux")]
fn map(file: &File, length: usize) -> Option<*mut u8> {
    use std::{os::fd::AsRawFd, ptr};

    let flags = libc::MAP_PRIVATE | libc::MAP_POPULATE;
    // SAFETY: the system chooses the address, so the mapping replaces nothing.
    let start = unsafe {
        libc::mmap(
            ptr::null_mut(),
            length,
            libc::PROT_READ,
            flags,
            file.as_raw_fd(),
            0,
        )
    };
    (start != libc::MAP_FAILED).then_some(start.cast())
}

#[cfg(not(target_os = "linux"))]
fn map(_: &File, _: usize) -> Option<*mut u8> {
    None
}
