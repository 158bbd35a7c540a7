//! Numbers and lists as bytes. Everything is little-endian, and a list follows its length.
//!
//! A state may fill most of the memory, so its bytes pass through in pieces and are never held whole.

use std::io::Read;

use ff::Field;

use crate::{
    frame::Spool,
    layout::{Layout, word_of},
};

/// Small enough to stay in the cache between the packing, the checksum and the system's copy.
const PIECE_BYTES: usize = 128 << 10;

/// Builds the bytes that a [`Reader`] takes apart by the same calls.
#[derive(Default)]
pub struct Writer {
    buffer: Vec<u8>,
    /// Where a full buffer goes. Without it, the buffer grows.
    spool: Option<Spool>,
}

impl Writer {
    /// No bytes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// What was written.
    pub fn into_bytes(self) -> Vec<u8> {
        self.buffer
    }

    /// Runs `write` with a writer that feeds the spool.
    pub(crate) fn spooling(spool: Spool, write: &mut dyn FnMut(&mut Self)) -> Spool {
        let mut writer = Self {
            buffer: Vec::new(),
            spool: Some(spool),
        };
        write(&mut writer);
        let mut spool = writer.spool.expect("the writer keeps its spool");
        spool.push(&writer.buffer);
        spool
    }

    pub(crate) fn len(&self) -> usize {
        self.buffer.len()
    }

    /// Appends a word.
    pub fn word(&mut self, word: u64) {
        self.extend(8).copy_from_slice(&word.to_le_bytes());
    }

    /// Appends a count or an index.
    pub fn size(&mut self, size: usize) {
        self.word(size as u64);
    }

    /// Appends a list of bytes.
    pub fn bytes(&mut self, bytes: &[u8]) {
        self.size(bytes.len());
        self.raw(bytes);
    }

    /// Appends bytes without their length.
    pub(crate) fn raw(&mut self, bytes: &[u8]) {
        for piece in bytes.chunks(PIECE_BYTES) {
            self.extend(piece.len()).copy_from_slice(piece);
        }
    }

    /// Appends a list of words.
    pub fn words(&mut self, words: &[u64]) {
        self.numbers(words, u64::to_le_bytes);
    }

    /// Appends a list of counts or indices.
    pub fn sizes(&mut self, sizes: &[usize]) {
        self.numbers(sizes, |size| (size as u64).to_le_bytes());
    }

    /// Appends a list of 32-bit indices.
    pub fn indices(&mut self, indices: &[u32]) {
        self.numbers(indices, u32::to_le_bytes);
    }

    /// Appends a list of elements.
    pub fn elements<F: Field>(&mut self, field: &F, elements: &[F::Elem]) {
        let layout = Layout::of(field);
        self.word(layout.mark);
        self.size(elements.len());
        for piece in elements.chunks(PIECE_BYTES.div_ceil(layout.width)) {
            layout.pack(field, piece, self.extend(piece.len() * layout.width));
        }
    }

    fn numbers<T: Copy, const WIDTH: usize>(
        &mut self,
        numbers: &[T],
        digits: impl Fn(T) -> [u8; WIDTH],
    ) {
        self.size(numbers.len());
        for piece in numbers.chunks(PIECE_BYTES / WIDTH) {
            let (places, _) = self.extend(piece.len() * WIDTH).as_chunks_mut();
            places
                .iter_mut()
                .zip(piece)
                .for_each(|(place, &number)| *place = digits(number));
        }
    }

    /// Appends this many zeros, for the caller to fill.
    fn extend(&mut self, length: usize) -> &mut [u8] {
        if let Some(spool) = self
            .spool
            .as_mut()
            .filter(|_| self.buffer.len() >= PIECE_BYTES)
        {
            spool.push(&self.buffer);
            self.buffer.clear();
        }
        let start = self.buffer.len();
        self.buffer.resize(start + length, 0);
        &mut self.buffer[start..]
    }
}

/// Takes apart what a [`Writer`] built. Each call gives `None` if the bytes hold no such thing.
pub struct Reader<'a> {
    source: Box<dyn Read + 'a>,
    /// How many bytes the source still has.
    left: usize,
    piece: Vec<u8>,
}

impl<'a> Reader<'a> {
    /// Starts at the first byte.
    pub fn new(bytes: &'a [u8]) -> Self {
        Self::of(Box::new(bytes), bytes.len())
    }

    pub(crate) fn of(source: Box<dyn Read + 'a>, length: usize) -> Self {
        Self {
            source,
            left: length,
            piece: Vec::new(),
        }
    }

    /// Whether everything has been read.
    pub fn is_empty(&self) -> bool {
        self.left == 0
    }

    /// The next word.
    pub fn word(&mut self) -> Option<u64> {
        self.take(8).map(word_of)
    }

    /// The next count or index.
    pub fn size(&mut self) -> Option<usize> {
        self.word()?.try_into().ok()
    }

    /// The next list of bytes.
    pub fn bytes(&mut self) -> Option<&[u8]> {
        let length = self.size()?;
        self.take(length)
    }

    /// The next list of words.
    pub fn words(&mut self) -> Option<Vec<u64>> {
        self.list(8, |bytes, words| {
            words.extend(bytes.chunks_exact(8).map(word_of))
        })
    }

    /// The next list of counts or indices.
    pub fn sizes(&mut self) -> Option<Vec<usize>> {
        let words = self.words()?.into_iter();
        words.map(|word| word.try_into().ok()).collect()
    }

    /// The next list of 32-bit indices.
    pub fn indices(&mut self) -> Option<Vec<u32>> {
        self.list(4, |bytes, indices| {
            indices.extend(bytes.chunks_exact(4).map(|digits| word_of(digits) as u32))
        })
    }

    /// The next list of elements, if they are of this field.
    pub fn elements<F: Field>(&mut self, field: &F) -> Option<Vec<F::Elem>> {
        let layout = Layout::of(field);
        if self.word()? != layout.mark {
            return None;
        }
        self.list(layout.width, |bytes, elements| {
            layout.unpack(field, bytes, elements)
        })
    }

    /// The next list, whose items have this width.
    fn list<T>(&mut self, width: usize, unpack: impl Fn(&[u8], &mut Vec<T>)) -> Option<Vec<T>> {
        let count = self.size().filter(|&count| count <= self.left / width)?;
        let mut items = Vec::with_capacity(count);
        while items.len() < count {
            let piece = PIECE_BYTES.div_ceil(width).min(count - items.len());
            unpack(self.take(piece * width)?, &mut items);
        }
        Some(items)
    }

    fn take(&mut self, length: usize) -> Option<&[u8]> {
        self.left = self.left.checked_sub(length)?;
        self.piece.resize(length, 0);
        self.source.read_exact(&mut self.piece).ok()?;
        Some(&self.piece)
    }
}
