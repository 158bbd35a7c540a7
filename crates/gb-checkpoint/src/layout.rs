//! Field elements as bytes, by their coordinates, so that the bytes do not depend on how a field stores them.

use ff::{Field, Natural};

/// How a field's elements are laid out.
pub(crate) struct Layout {
    /// The low word of the field's size. Small inputs can have the same digest modulo two primes; this tells them apart.
    pub(crate) mark: u64,
    /// The bytes of one element.
    pub(crate) width: usize,
    packing: Packing,
}

#[derive(Clone, Copy)]
enum Packing {
    /// A residue below 2^32.
    HalfWord,
    /// A residue below 2^64.
    Word,
    /// In an extension of GF(2), a bit for each coordinate.
    Bits,
    /// This many bytes for each coordinate.
    Coordinates { width: usize },
}

impl Layout {
    pub(crate) fn of(field: &impl Field) -> Self {
        Self::new(&field.characteristic(), field.degree(), &field.size())
    }

    /// Fills zeroed bytes, of the layout's width for each element.
    pub(crate) fn pack<F: Field>(&self, field: &F, elements: &[F::Elem], bytes: &mut [u8]) {
        let residue = |element| low_word(&field.coordinate(element, 0)).to_le_bytes();
        let places = |bytes, width| <[u8]>::chunks_exact_mut(bytes, width).zip(elements);
        match self.packing {
            Packing::HalfWord => {
                places(bytes, 4).for_each(|(place, &a)| place.copy_from_slice(&residue(a)[..4]))
            }
            Packing::Word => {
                places(bytes, 8).for_each(|(place, &a)| place.copy_from_slice(&residue(a)))
            }
            Packing::Bits => {
                let mut bits = vec![0; field.degree()];
                for (place, &element) in places(bytes, self.width) {
                    field.write_coordinates(element, &mut bits);
                    for (index, &bit) in bits.iter().enumerate() {
                        place[index / 8] |= (bit as u8) << (index % 8);
                    }
                }
            }
            Packing::Coordinates { width } => {
                for (place, &element) in places(bytes, self.width) {
                    for (index, place) in place.chunks_exact_mut(width).enumerate() {
                        let digits = field.coordinate(element, index).to_le_bytes();
                        place
                            .iter_mut()
                            .zip(digits)
                            .for_each(|(byte, digit)| *byte = digit);
                    }
                }
            }
        }
    }

    /// Appends the elements that [`Layout::pack`] made these bytes of.
    pub(crate) fn unpack<F: Field>(&self, field: &F, bytes: &[u8], elements: &mut Vec<F::Elem>) {
        let residue = |place: &[u8]| field.integer(word_of(place));
        match self.packing {
            Packing::HalfWord => elements.extend(bytes.chunks_exact(4).map(residue)),
            Packing::Word => elements.extend(bytes.chunks_exact(8).map(residue)),
            Packing::Bits => elements.extend(bytes.chunks_exact(self.width).map(|place| {
                let bit = |index: usize| u64::from(place[index / 8] >> (index % 8) & 1);
                field.at_generator(&(0..field.degree()).map(bit).collect::<Vec<_>>())
            })),
            Packing::Coordinates { width } => {
                elements.extend(bytes.chunks_exact(self.width).map(|place| {
                    let coordinates = place
                        .rchunks_exact(width)
                        .map(|digits| field.natural(&Natural::from_le_bytes(digits)));
                    let horner =
                        |sum, coordinate| field.add(field.mul(sum, field.generator()), coordinate);
                    coordinates.reduce(horner).unwrap_or(field.zero())
                }))
            }
        }
    }

    fn new(characteristic: &Natural, degree: usize, size: &Natural) -> Self {
        let (width, packing) = match (degree, characteristic.bits()) {
            (1, ..=32) => (4, Packing::HalfWord),
            (1, ..=64) => (8, Packing::Word),
            _ if characteristic.to_u64() == Some(2) => (degree.div_ceil(8), Packing::Bits),
            (_, bits) => {
                let width = bits.div_ceil(8);
                (degree * width, Packing::Coordinates { width })
            }
        };
        let digits = size.to_le_bytes();
        let mark = word_of(&digits[..digits.len().min(8)]);
        Self {
            mark,
            width,
            packing,
        }
    }
}

#[inline]
fn low_word(residue: &Natural) -> u64 {
    residue.to_u64().expect("the prime fits a word")
}

/// The number with these digits, of which there are at most eight.
#[inline]
pub(crate) fn word_of(digits: &[u8]) -> u64 {
    digits
        .iter()
        .rev()
        .fold(0, |word, &digit| word << 8 | u64::from(digit))
}
