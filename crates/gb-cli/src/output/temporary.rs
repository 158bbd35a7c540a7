//! A file that either replaces another or disappears.

use std::{
    fs::{self, File},
    io,
    path::Path,
};

use tempfile::NamedTempFile;

use crate::process::Unfinished;

pub struct Temporary {
    file: NamedTempFile,
    /// Dropped after the file is removed, so that no signal falls between the two.
    _unfinished: Option<Unfinished>,
}

impl Temporary {
    /// An empty file in the folder of `path`, with the mode and owner of the file there, if there is one.
    pub fn beside(path: &Path) -> io::Result<Self> {
        let mut unfinished = None;
        let folder = path.parent().unwrap_or(path);
        let file = tempfile::Builder::new()
            .prefix(".fglm-")
            .make_in(folder, |name| {
                unfinished = Some(Unfinished::new(name));
                File::create_new(name)
            })?;

        if let Ok(existing) = fs::metadata(path) {
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                // Only members may set a group, and only the superuser an owner.
                _ = fchown(file.as_file(), None, Some(existing.gid()));
                _ = fchown(file.as_file(), Some(existing.uid()), None);
            }
            file.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self {
            file,
            _unfinished: unfinished,
        })
    }

    pub fn file(&self) -> &File {
        self.file.as_file()
    }

    pub fn replace(self, path: &Path) -> io::Result<()> {
        self.file
            .persist(path)
            .map(drop)
            .map_err(|refusal| refusal.error)
    }
}
