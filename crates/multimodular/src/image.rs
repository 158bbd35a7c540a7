//! A result modulo one prime, and its form as a reply.
//!
//! A reply is one word for a prime without an image. Otherwise it is a mark, a key of the shape, the number of residues,
//! and the residues, two to a word where the prime allows.

use crate::executor::{Reply, Request};

const UNUSABLE: u64 = 0;
const FAILED: u64 = 1;
const IMAGE: u64 = 2;
const HEADER_WORDS: usize = 3;

/// A result modulo one prime.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Image {
    /// What the residues stand for, in any encoding. A prime is unlucky if its shape differs from the witnesses'.
    pub shape: Vec<u64>,
    /// The numbers to lift, each below the prime.
    pub residues: Vec<u64>,
}

impl Image {
    /// The image with this shape and these residues.
    pub fn new(shape: Vec<u64>, residues: Vec<u64>) -> Self {
        Self { shape, residues }
    }

    pub(crate) fn into_reply(self, request: Request) -> Reply {
        debug_assert!(self.residues.iter().all(|&residue| residue < request.prime));
        let mut reply = vec![IMAGE, key(&self.shape), self.residues.len() as u64];
        if is_narrow(request.prime) {
            let pack = |pair: &[u64]| pair[0] | pair.get(1).map_or(0, |high| high << 32);
            reply.extend(self.residues.chunks(2).map(pack));
        } else {
            reply.extend(self.residues);
        }
        reply
    }
}

/// The reply for a prime that the job cannot use.
pub(crate) fn unusable() -> Reply {
    vec![UNUSABLE]
}

/// The reply for a prime at which the job gave an error.
pub(crate) fn failed() -> Reply {
    vec![FAILED]
}

pub(crate) fn is_failure(reply: &Reply) -> bool {
    reply.first() == Some(&FAILED)
}

fn is_narrow(prime: u64) -> bool {
    prime >> 32 == 0
}

/// A hash that is the same on every machine. Each step is a bijection of the state, and of the word.
fn key(shape: &[u64]) -> u64 {
    const ODD_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
    shape.iter().fold(shape.len() as u64, |state, &word| {
        (state ^ word).wrapping_mul(ODD_MULTIPLIER).rotate_left(29)
    })
}

/// An image as it arrived, still packed.
#[derive(Debug)]
pub(crate) struct Packed {
    pub prime: u64,
    words: Reply,
}

impl Packed {
    /// `None` if the reply holds no image.
    pub(crate) fn new(prime: u64, words: Reply) -> Option<Self> {
        (words.first() == Some(&IMAGE)).then_some(Self { prime, words })
    }

    pub(crate) fn len(&self) -> usize {
        self.words[2] as usize
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.words[..])
    }

    pub(crate) fn has_the_shape_of(&self, other: &Self) -> bool {
        self.words[..HEADER_WORDS] == other.words[..HEADER_WORDS]
    }

    #[inline]
    pub(crate) fn residue(&self, index: usize) -> u64 {
        match is_narrow(self.prime) {
            true => self.words[HEADER_WORDS + index / 2] >> (32 * (index % 2)) & 0xffff_ffff,
            false => self.words[HEADER_WORDS + index],
        }
    }
}
