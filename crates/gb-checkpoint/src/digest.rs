//! Digests, for names and checksums.

use std::hash::Hasher;

use twox_hash::XxHash3_128;

/// The 128-bit XXH3 of what is written to it. It guards against accidents, not against forgery.
#[derive(Default)]
pub struct Digest(XxHash3_128);

impl Digest {
    /// Of no bytes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The digest so far.
    pub fn value(&self) -> u128 {
        self.0.finish_128()
    }

    /// The digest as part of a file's name. With 80 bits, a million names collide with probability below 2^-40.
    pub(crate) fn name(&self) -> String {
        format!("{:020x}", self.value() >> 48)
    }
}

impl Hasher for Digest {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    fn finish(&self) -> u64 {
        self.value() as u64
    }
}
