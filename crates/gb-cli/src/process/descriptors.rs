//! The streams that the process was started with.

use std::{
    fs::{File, Metadata},
    io,
};

/// A second handle on an open descriptor. The two share their position.
#[cfg(unix)]
pub fn duplicate_for_writing(descriptor: i32) -> io::Result<File> {
    use std::os::fd::FromRawFd;

    // SAFETY: `fcntl` takes any number, and fails if no such descriptor is open.
    let flags = unsafe { libc::fcntl(descriptor, libc::F_GETFL) };
    if flags >= 0 && flags & libc::O_ACCMODE == libc::O_RDONLY {
        return Err(io::Error::other("the stream is open for reading only"));
    }
    // SAFETY: as above.
    let copy = unsafe { libc::fcntl(descriptor, libc::F_DUPFD_CLOEXEC, 0) };
    if copy < 0 {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: the copy is open, and nothing else owns it.
    Ok(unsafe { File::from_raw_fd(copy) })
}

/// Standard output or standard error, if it leads to this file.
#[cfg(unix)]
pub fn standard_stream_to(file: &Metadata) -> Option<File> {
    use std::os::unix::fs::MetadataExt;

    let leads_there = |stream: &File| {
        stream
            .metadata()
            .is_ok_and(|end| end.dev() == file.dev() && end.ino() == file.ino())
    };
    [libc::STDOUT_FILENO, libc::STDERR_FILENO]
        .into_iter()
        .filter_map(|descriptor| duplicate_for_writing(descriptor).ok())
        .find(leads_there)
}

#[cfg(not(unix))]
pub fn duplicate_for_writing(_descriptor: i32) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}

#[cfg(not(unix))]
pub fn standard_stream_to(_file: &Metadata) -> Option<File> {
    None
}
