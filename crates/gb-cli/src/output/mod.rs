//! Writing output whole or not at all.

mod destination;
mod temporary;

use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
};

use destination::Destination;
pub use destination::is_same_file;
use temporary::Temporary;

use crate::failure::Failure;

const BUFFER_BYTES: usize = 1 << 16;

/// Whether the path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// A destination, opened before the work starts so that a bad path shows at once.
pub struct Output {
    name: String,
    sink: Sink,
}

enum Sink {
    Standard,
    /// A device, a pipe, or an open stream. These cannot be replaced, and are written to as they are.
    Stream(File),
    /// A regular file, which a whole temporary file replaces.
    Replacement {
        path: PathBuf,
        temporary: Option<Temporary>,
    },
}

impl Output {
    pub fn open(path: &Path) -> Result<Self, Failure> {
        if is_standard(path) {
            return Ok(Self {
                name: "standard output".into(),
                sink: Sink::Standard,
            });
        }
        let name = path.display().to_string();
        let sink = Destination::of(path).and_then(|destination| match destination {
            Destination::Stream(file) => Ok(Sink::Stream(file)),
            Destination::File(path) => {
                let temporary = Some(Temporary::beside(&path)?);
                Ok(Sink::Replacement { path, temporary })
            }
        });
        match sink {
            Ok(sink) => Ok(Self { name, sink }),
            Err(error) => Err(failure(&name, &error)),
        }
    }

    /// Removes the temporary file until there is something to write.
    pub fn release(&mut self) {
        if let Sink::Replacement { temporary, .. } = &mut self.sink {
            *temporary = None;
        }
    }

    /// Writes the content. A regular file is not yet replaced.
    pub fn fill(
        &mut self,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let write_to = |sink: &mut dyn Write| {
            let mut buffer = BufWriter::with_capacity(BUFFER_BYTES, sink);
            content(&mut buffer)?;
            buffer.flush()
        };
        let written = match &mut self.sink {
            Sink::Standard => write_to(&mut io::stdout().lock()),
            Sink::Stream(file) => write_to(file),
            Sink::Replacement { path, temporary } => Temporary::beside(path).and_then(|created| {
                let mut file = temporary.insert(created).file();
                write_to(&mut file)?;
                file.sync_data()
            }),
        };
        written.map_err(|error| failure(&self.name, &error))
    }

    /// Puts a regular file in its place.
    pub fn commit(self) -> Result<(), Failure> {
        match self.sink {
            Sink::Replacement {
                path,
                temporary: Some(temporary),
            } => temporary
                .replace(&path)
                .map_err(|error| failure(&self.name, &error)),
            _ => Ok(()),
        }
    }
}

fn failure(name: &str, error: &io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Refused(format!("cannot write {name}: {error}")),
    }
}
