//! Reading input, and writing output whole or not at all.

use std::{
    fs,
    io::{self, BufWriter, Read, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use gb_fglm::Context;
use tempfile::{NamedTempFile, TempPath};

use crate::Failure;

/// The temporary files that an interrupt must remove.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Removes unfinished output and ends the process.
pub fn interrupt() -> ! {
    // The lock stays held, so no file is finished or started after this point.
    let unfinished = UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner);
    unfinished.iter().for_each(|path| _ = fs::remove_file(path));
    std::process::exit(130)
}

pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// Parses a file, or standard input for `-`. The bytes are freed before the computation starts.
pub fn read<T>(
    path: &Path,
    ctx: &Context,
    parse: impl FnOnce(&[u8]) -> Result<T, gb_fglm::Error>,
) -> Result<T, Failure> {
    let name = if is_standard(path) {
        "standard input".into()
    } else {
        path.display().to_string()
    };
    let failure = |error: &dyn std::fmt::Display| Failure::Refused(format!("{name}: {error}"));
    let size = fs::metadata(path).map_or(0, |metadata| metadata.len());
    ctx.checkpoint("reading", 0.0)
        .and_then(|()| ctx.check_memory(1.3 * size as f64))
        .map_err(|error| failure(&error))?;
    let mut bytes = Vec::new();
    let outcome = if is_standard(path) {
        io::stdin().read_to_end(&mut bytes)
    } else {
        fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes))
    };
    outcome.map_err(|error| failure(&error))?;
    parse(&bytes).map_err(|error| failure(&error))
}

/// A destination, opened before the work starts so that a bad path shows at once.
pub struct Output {
    name: String,
    writer: BufWriter<Box<dyn Write>>,
    /// For a regular file: its open temporary, that temporary's path, and the path it will replace.
    replacement: Option<(fs::File, TempPath, PathBuf)>,
}

impl Output {
    pub fn open(path: Option<&Path>) -> Result<Self, Failure> {
        let path = path.filter(|path| !is_standard(path));
        let name = path.map_or("standard output".into(), |path| path.display().to_string());
        let opened = path.map_or_else(
            || Ok((Box::new(io::stdout()) as Box<dyn Write>, None)),
            open_file,
        );
        let (writer, replacement) =
            opened.map_err(|error| Failure::Refused(format!("cannot write {name}: {error}")))?;
        Ok(Self {
            name,
            writer: BufWriter::with_capacity(1 << 16, writer),
            replacement,
        })
    }

    /// Writes the content. A regular file is not yet replaced.
    pub fn fill(
        &mut self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let written = content(&mut self.writer).and_then(|()| self.writer.flush());
        written
            .and_then(|()| {
                self.replacement
                    .iter()
                    .try_for_each(|(file, ..)| file.sync_data())
            })
            .map_err(|error| match error.kind() {
                io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
                _ => Failure::Refused(format!("cannot write {}: {error}", self.name)),
            })
    }

    pub fn commit(self) -> Result<(), Failure> {
        let _no_interrupt = UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner);
        let Some((_, temporary, path)) = self.replacement else {
            return Ok(());
        };
        temporary.persist(path).map_err(|error| {
            Failure::Refused(format!("cannot write {}: {}", self.name, error.error))
        })
    }
}

type Opened = (Box<dyn Write>, Option<(fs::File, TempPath, PathBuf)>);

fn open_file(path: &Path) -> io::Result<Opened> {
    let existing = fs::metadata(path).ok();
    if existing
        .as_ref()
        .is_some_and(|metadata| !metadata.is_file())
    {
        // A device or a pipe cannot be replaced, and a folder gives the right error.
        return Ok((
            Box::new(fs::OpenOptions::new().write(true).open(path)?),
            None,
        ));
    }
    // A link is followed, so that its target is replaced and not the link.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let mut unfinished = UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner);
    let create = |path: &Path| {
        fs::OpenOptions::new()
            .write(true)
            .create_new(true)
            .open(path)
    };
    let temporary: NamedTempFile = tempfile::Builder::new()
        .prefix(".fglm-")
        .make_in(path.parent().unwrap_or(&path), create)?;
    unfinished.push(temporary.path().to_owned());
    existing
        .iter()
        .try_for_each(|metadata| temporary.as_file().set_permissions(metadata.permissions()))?;
    let (file, temporary) = temporary.into_parts();
    Ok((Box::new(file.try_clone()?), Some((file, temporary, path))))
}
