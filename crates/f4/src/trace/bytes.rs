//! A trace as bytes: a version, little-endian 32-bit words in the order of the fields, and a checksum.

use monomial::Monomial;

use super::Trace;
use crate::{
    Shape,
    families::{Cut, Member},
    matrix::{Matrix, Multiple, Row},
    step::Step,
};

const VERSION: u32 = 1;

impl Trace {
    /// The trace as bytes, the same on every platform.
    #[doc(hidden)]
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        VERSION.write(&mut out);
        self.write(&mut out);
        let checksum = checksum(&out);
        out.extend(checksum.to_le_bytes());
        out
    }

    /// The trace that [`Trace::to_bytes`] wrote; `None` if the bytes are damaged, or in a format that this release lacks.
    /// The checksum guards against accidents only: forged bytes may panic.
    #[doc(hidden)]
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (mut rest, stated) = bytes.split_last_chunk()?;
        if checksum(rest).to_le_bytes() != *stated || u32::read(&mut rest)? != VERSION {
            return None;
        }
        Self::read(&mut rest).filter(|_| rest.is_empty())
    }
}

/// FNV-1a, 64 bits wide.
fn checksum(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

trait Stored: Sized {
    fn write(&self, out: &mut Vec<u8>);
    fn read(bytes: &mut &[u8]) -> Option<Self>;
}

impl Stored for u32 {
    fn write(&self, out: &mut Vec<u8>) {
        out.extend(self.to_le_bytes());
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        let (word, rest) = bytes.split_first_chunk()?;
        *bytes = rest;
        Some(Self::from_le_bytes(*word))
    }
}

impl Stored for usize {
    fn write(&self, out: &mut Vec<u8>) {
        u32::try_from(*self)
            .expect("every count fits an index")
            .write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        u32::read(bytes).map(|word| word as Self)
    }
}

fn write_list<T: Stored>(items: &[T], out: &mut Vec<u8>) {
    items.len().write(out);
    items.iter().for_each(|item| item.write(out));
}

impl<T: Stored> Stored for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        write_list(self, out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        (0..usize::read(bytes)?).map(|_| T::read(bytes)).collect()
    }
}

impl Stored for Monomial {
    fn write(&self, out: &mut Vec<u8>) {
        self.position().write(out);
        self.powers().len().write(out);
        for (variable, exponent) in self.powers() {
            variable.write(out);
            exponent.write(out);
        }
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        let unit = Self::unit(usize::read(bytes)?);
        (0..usize::read(bytes)?).try_fold(unit, |monomial, _| {
            Some(monomial.with_exponent(usize::read(bytes)?, u32::read(bytes)?))
        })
    }
}

impl Stored for Shape {
    fn write(&self, out: &mut Vec<u8>) {
        self.rank().write(out);
        write_list(self.support(), out);
        write_list(self.elements(), out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(Self::new(
            Stored::read(bytes)?,
            Stored::read(bytes)?,
            Stored::read(bytes)?,
        ))
    }
}

macro_rules! store_fields {
    ($($name:ident { $($field:ident),* })*) => {$(
        impl Stored for $name {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
            }

            fn read(bytes: &mut &[u8]) -> Option<Self> {
                Some(Self { $($field: Stored::read(bytes)?),* })
            }
        }
    )*};
}

store_fields! {
    Trace { lengths, steps, shape, members }
    Step { matrix, leads, cuts }
    Matrix { columns, multiples, sources, pivots, free }
    Multiple { family, columns }
    Row { multiple, member, length, lead }
    Cut { rows, lengths, columns }
    Member { family, row, length }
}
