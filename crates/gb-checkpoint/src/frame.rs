//! The layout of one file: a header of 64 bytes, and the content.
//!
//! | Bytes | Meaning |
//! |---|---|
//! | 0 to 16 | `fglm checkpoint` and a line feed |
//! | 16 to 24 | The version of the format |
//! | 24 to 40 | The digest of the run's input and task |
//! | 40 to 48 | The length of the content |
//! | 48 to 64 | The digest of the content, the file's key and the bytes above |

use std::{
    fs::File,
    hash::Hasher,
    io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write},
    path::Path,
};

use crate::Digest;

const MAGIC: &[u8; 16] = b"fglm checkpoint\n";
pub(crate) const VERSION: u64 = 1;
const HEADER_LENGTH: usize = 64;
const CHECKSUM_START: usize = 48;
const BUFFER_BYTES: usize = 64 << 10;

/// A file that is being written: first its content, and then its header.
pub(crate) struct Spool {
    /// Or the first error.
    file: io::Result<File>,
    content: Digest,
    length: u64,
}

impl Spool {
    pub(crate) fn new(mut file: File) -> Self {
        let file = file
            .seek(SeekFrom::Start(HEADER_LENGTH as u64))
            .map(|_| file);
        Self {
            file,
            content: Digest::new(),
            length: 0,
        }
    }

    pub(crate) fn push(&mut self, bytes: &[u8]) {
        self.content.write(bytes);
        self.length += bytes.len() as u64;
        if let Ok(file) = &mut self.file
            && let Err(error) = file.write_all(bytes)
        {
            self.file = Err(error);
        }
    }

    pub(crate) fn finish(self, run: u128, key: &str) -> io::Result<File> {
        let mut header = MAGIC.to_vec();
        header.extend(VERSION.to_le_bytes());
        header.extend(run.to_le_bytes());
        header.extend(self.length.to_le_bytes());
        header.extend(checksum(self.content, key, &header));

        let mut file = self.file?;
        file.rewind()?;
        file.write_all(&header)?;
        Ok(file)
    }
}

fn checksum(mut content: Digest, key: &str, fields: &[u8]) -> [u8; 16] {
    content.write(key.as_bytes());
    content.write(fields);
    content.value().to_le_bytes()
}

/// A file whose checksum holds.
pub(crate) struct Frame {
    pub(crate) version: u64,
    pub(crate) run: u128,
    pub(crate) length: usize,
    pub(crate) content: BufReader<File>,
}

impl Frame {
    /// `None` if the file is missing or damaged, or was written under another key.
    pub(crate) fn open(path: &Path, key: &str) -> Option<Self> {
        let mut file = BufReader::with_capacity(BUFFER_BYTES, File::open(path).ok()?);
        let mut header = [0; HEADER_LENGTH];
        file.read_exact(&mut header).ok()?;
        let (fields, stated) = header.split_at(CHECKSUM_START);
        let (version, rest) = fields.strip_prefix(MAGIC)?.split_first_chunk()?;
        let (run, length) = rest.split_first_chunk()?;

        let mut content = Digest::new();
        while let piece @ [_, ..] = file.fill_buf().ok()? {
            content.write(piece);
            let length = piece.len();
            file.consume(length);
        }
        if checksum(content, key, fields) != stated {
            return None;
        }

        file.seek(SeekFrom::Start(HEADER_LENGTH as u64)).ok()?;
        Some(Self {
            version: u64::from_le_bytes(*version),
            run: u128::from_le_bytes(*run),
            length: u64::from_le_bytes(*length.first_chunk()?).try_into().ok()?,
            content: file,
        })
    }
}
