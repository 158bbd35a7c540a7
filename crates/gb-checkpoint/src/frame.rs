//! The layout of one file: a header of 64 bytes, and the content.
//!
//! | Bytes | Meaning |
//! |---|---|
//! | 0 to 16 | `fglm checkpoint` and a line feed |
//! | 16 to 24 | The version of the format |
//! | 24 to 40 | The digest of the run's input and task |
//! | 40 to 48 | The length of the content |
//! | 48 to 64 | The digest of the bytes above, the file's key and the content |

use std::hash::Hasher;

use crate::Digest;

const MAGIC: &[u8; 16] = b"fglm checkpoint\n";
pub(crate) const VERSION: u64 = 1;
pub(crate) const HEADER_LENGTH: usize = 64;
const CHECKSUM_START: usize = 48;

/// The header of a file that holds `content` under `key`.
pub(crate) fn header(run: u128, key: &str, content: &[u8]) -> Vec<u8> {
    let mut header = MAGIC.to_vec();
    header.extend(VERSION.to_le_bytes());
    header.extend(run.to_le_bytes());
    header.extend((content.len() as u64).to_le_bytes());

    let checksum = checksum(&header, key, content);
    header.extend(checksum);
    header
}

fn checksum(fields: &[u8], key: &str, content: &[u8]) -> [u8; 16] {
    let mut digest = Digest::new();
    digest.write(fields);
    digest.write(key.as_bytes());
    digest.write(content);
    digest.value().to_le_bytes()
}

/// A file whose checksum holds.
pub(crate) struct Frame {
    pub(crate) version: u64,
    pub(crate) run: u128,
    pub(crate) content: Vec<u8>,
}

impl Frame {
    /// `None` if the file is damaged, or was written under another key.
    pub(crate) fn parse(key: &str, mut file: Vec<u8>) -> Option<Self> {
        let (header, content) = file.split_at_checked(HEADER_LENGTH)?;
        let (fields, stated) = header.split_at(CHECKSUM_START);
        if checksum(fields, key, content) != stated {
            return None;
        }
        let (version, rest) = fields.strip_prefix(MAGIC)?.split_first_chunk()?;
        let version = u64::from_le_bytes(*version);
        let run = u128::from_le_bytes(*rest.first_chunk()?);

        file.drain(..HEADER_LENGTH);
        Some(Self {
            version,
            run,
            content: file,
        })
    }
}
