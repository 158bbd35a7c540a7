//! What a path given for output leads to.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::{self, Path, PathBuf},
};

use crate::process;

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    /// Something to write to as it is.
    Stream(File),
    /// A regular file that may be created or replaced, by a path without links.
    File(PathBuf),
}

impl Destination {
    pub fn of(given: &Path) -> io::Result<Self> {
        let path = follow_links(given)?;
        // Opening /dev/stdout anew would lose the stream's position in its log, and replacing it would lose the log.
        if let Some(descriptor) = own_descriptor(&path) {
            return process::duplicate_for_writing(descriptor).map(Self::Stream);
        }
        let existing = match fs::metadata(&path) {
            Ok(existing) => existing,
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Self::File(path)),
            Err(error) => return Err(error),
        };
        if let Some(stream) = process::standard_stream_to(&existing) {
            return Ok(Self::Stream(stream));
        }

        // Replacing a file needs no right to write it, so ask for that right here. A folder gives its error here too.
        let is_stream = !existing.is_file() || is_descriptor(&path);
        let file = File::options()
            .write(true)
            .append(existing.is_file())
            .open(&path)?;
        if is_stream {
            Ok(Self::Stream(file))
        } else if existing.permissions().readonly() {
            Err(io::Error::new(
                ErrorKind::PermissionDenied,
                "the file is read-only",
            ))
        } else {
            Ok(Self::File(path))
        }
    }
}

/// Whether two paths are equal, or lead to one file that each would replace.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    let replaced = |path: &Path| {
        let path = follow_links(path).ok()?;
        (path.is_file() || !path.exists()).then_some(path)
    };
    a == b || replaced(a).is_some_and(|path| Some(path) == replaced(b))
}

/// The absolute path at the end of the links, whether or not a file is there. It stops at the name of a descriptor.
fn follow_links(given: &Path) -> io::Result<PathBuf> {
    let mut path = path::absolute(given)?;
    for _ in 0..MOST_LINKS {
        let names_folder = path.to_string_lossy().ends_with(path::is_separator);
        let (Some(folder), Some(name), false) = (path.parent(), path.file_name(), names_folder)
        else {
            return Err(ErrorKind::IsADirectory.into());
        };
        let folder = fs::canonicalize(folder)?;
        path = folder.join(name);
        match fs::read_link(&path) {
            Ok(target) if !is_descriptor(&path) => path = folder.join(target),
            _ => return Ok(path),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

/// Whether the path names an open descriptor of some process.
fn is_descriptor(path: &Path) -> bool {
    path.parent().is_some_and(|folder| {
        folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd")
    })
}

fn own_descriptor(path: &Path) -> Option<i32> {
    let is_own = path.starts_with("/dev") || path.starts_with(fs::canonicalize("/proc/self").ok()?);
    let number = path.file_name()?.to_str()?.parse().ok()?;
    (is_own && is_descriptor(path)).then_some(number)
}
