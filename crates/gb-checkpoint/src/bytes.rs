//! Numbers and field elements as bytes. Everything is little-endian, and a list follows its length.

use ff::{Field, Natural};

/// Builds the bytes that a [`Reader`] takes apart by the same calls.
#[derive(Debug, Default)]
pub struct Writer(Vec<u8>);

impl Writer {
    /// No bytes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// What was written.
    pub fn into_bytes(self) -> Vec<u8> {
        self.0
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// Appends a word.
    pub fn word(&mut self, word: u64) {
        self.0.extend(word.to_le_bytes());
    }

    /// Appends a count or an index.
    pub fn size(&mut self, size: usize) {
        self.word(size as u64);
    }

    /// Appends a list of bytes.
    pub fn bytes(&mut self, bytes: &[u8]) {
        self.size(bytes.len());
        self.0.extend_from_slice(bytes);
    }

    /// Appends a list of words.
    pub fn words(&mut self, words: &[u64]) {
        self.size(words.len());
        self.0
            .extend(words.iter().flat_map(|word| word.to_le_bytes()));
    }

    /// Appends a list of counts or indices.
    pub fn sizes(&mut self, sizes: &[usize]) {
        self.size(sizes.len());
        self.0
            .extend(sizes.iter().flat_map(|&size| (size as u64).to_le_bytes()));
    }

    /// Appends a list of elements, by their coordinates, so that the bytes do not depend on how the field stores them.
    pub fn elements<F: Field>(&mut self, field: &F, elements: &[F::Elem]) {
        let layout = Layout::of(field);
        self.word(layout.mark);
        self.size(elements.len());

        let mut bits = vec![0; field.degree()];
        let start = self.0.len();
        self.0.resize(start + elements.len() * layout.width, 0);
        for (bytes, &element) in self.0[start..].chunks_exact_mut(layout.width).zip(elements) {
            let coordinate = |index| field.coordinate(element, index);
            match layout.packing {
                Packing::HalfWord => {
                    bytes.copy_from_slice(&low_word(&coordinate(0)).to_le_bytes()[..4])
                }
                Packing::Word => bytes.copy_from_slice(&low_word(&coordinate(0)).to_le_bytes()),
                Packing::Bits => {
                    field.write_coordinates(element, &mut bits);
                    for (index, &bit) in bits.iter().enumerate() {
                        bytes[index / 8] |= (bit as u8) << (index % 8);
                    }
                }
                Packing::Coordinates { width } => {
                    for (index, bytes) in bytes.chunks_exact_mut(width).enumerate() {
                        let digits = coordinate(index).to_le_bytes();
                        bytes
                            .iter_mut()
                            .zip(digits)
                            .for_each(|(byte, digit)| *byte = digit);
                    }
                }
            }
        }
    }
}

/// Takes apart what a [`Writer`] built. Each call gives `None` if the bytes hold no such thing.
#[derive(Debug)]
pub struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    /// Starts at the first byte.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// Whether everything has been read.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The next word.
    pub fn word(&mut self) -> Option<u64> {
        let (word, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(u64::from_le_bytes(*word))
    }

    /// The next count or index.
    pub fn size(&mut self) -> Option<usize> {
        self.word()?.try_into().ok()
    }

    /// The next list of bytes.
    pub fn bytes(&mut self) -> Option<&'a [u8]> {
        self.list(1)
    }

    /// The next list of words.
    pub fn words(&mut self) -> Option<Vec<u64>> {
        let (words, _) = self.list(8)?.as_chunks();
        Some(words.iter().copied().map(u64::from_le_bytes).collect())
    }

    /// The next list of counts or indices.
    pub fn sizes(&mut self) -> Option<Vec<usize>> {
        let words = self.words()?.into_iter();
        words.map(|word| word.try_into().ok()).collect()
    }

    /// The next list of elements, if they are of this field.
    pub fn elements<F: Field>(&mut self, field: &F) -> Option<Vec<F::Elem>> {
        let layout = Layout::of(field);
        if self.word()? != layout.mark {
            return None;
        }

        let generator = field.generator();
        let horner = |sum, coordinate| field.add(field.mul(sum, generator), coordinate);
        let element = |bytes: &[u8]| match layout.packing {
            Packing::HalfWord | Packing::Word => field.integer(word_of(bytes)),
            Packing::Bits => {
                let bit = |index: usize| u64::from(bytes[index / 8] >> (index % 8) & 1);
                field.at_generator(&(0..field.degree()).map(bit).collect::<Vec<_>>())
            }
            Packing::Coordinates { width } => bytes
                .rchunks_exact(width)
                .map(|digits| field.natural(&Natural::from_le_bytes(digits)))
                .fold(field.zero(), horner),
        };
        Some(
            self.list(layout.width)?
                .chunks_exact(layout.width)
                .map(element)
                .collect(),
        )
    }

    /// The bytes of the next list, whose items have this width.
    fn list(&mut self, width: usize) -> Option<&'a [u8]> {
        let length = self.size()?.checked_mul(width)?;
        self.0.split_off(..length)
    }
}

/// How a field's elements are laid out.
struct Layout {
    /// The low word of the field's size. Small inputs can have the same digest modulo two primes; this tells them apart.
    mark: u64,
    /// The bytes of one element.
    width: usize,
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
    fn of(field: &impl Field) -> Self {
        Self::new(&field.characteristic(), field.degree(), &field.size())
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
fn word_of(digits: &[u8]) -> u64 {
    digits
        .iter()
        .rev()
        .fold(0, |word, &digit| word << 8 | u64::from(digit))
}
