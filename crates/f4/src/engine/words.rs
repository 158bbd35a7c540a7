//! The thin generic shell around an engine that works on plain words.

use dense_la::{Kernel, Mat, MatMut, MatRef};

use super::interface::{Engine, Lanes, Load};
use crate::{error::Error, matrix::Matrix};

const BUILT_IN: &str = "a built-in field shows its words";

pub(super) struct Words<'a, F> {
    pub(super) field: &'a F,
    /// The words of an element that the engine sees. Any others are zero.
    pub(super) words: usize,
    pub(super) engine: Box<dyn Engine<u64> + 'a>,
}

impl<F: Kernel> Engine<F::Elem> for Words<'_, F> {
    fn lanes(&self) -> Lanes {
        self.engine.lanes()
    }

    fn pack(&mut self, family: usize, coefficients: MatRef<'_, F::Elem>) -> Result<(), Error> {
        let cols = coefficients.cols() * self.words;
        let mut words = Vec::with_capacity(coefficients.rows() * cols);
        for row in coefficients.iter_rows() {
            match F::as_u32s(row) {
                Some(row) => words.extend(row.iter().map(|&entry| u64::from(entry))),
                None => {
                    let elements = F::as_words(row)
                        .expect(BUILT_IN)
                        .chunks_exact(size_of::<F::Elem>().div_ceil(8));
                    elements.for_each(|element| words.extend(element.iter().take(self.words)));
                }
            }
        }
        self.engine.pack(
            family,
            MatRef::from_slice(coefficients.rows(), cols, &words),
        )
    }

    fn admit(&self, matrix: &Matrix) -> Result<(), Error> {
        self.engine.admit(matrix)
    }

    fn reduce(&self, matrix: &Matrix, load: Load<'_>, out: MatMut<'_, F::Elem>) {
        let cols = out.cols() * self.words;
        let mut words = Mat::from_vec(out.rows(), cols, vec![0; out.rows() * cols]);
        self.engine.reduce(matrix, load, words.view_mut());
        for (row, words) in out.into_rows().zip(words.view().iter_rows()) {
            if let Some(row) = F::as_u32s_mut(row) {
                row.iter_mut()
                    .zip(words)
                    .for_each(|(entry, &word)| *entry = word as u32);
                continue;
            }
            row.fill(self.field.zero());
            let elements = F::as_words_mut(row)
                .expect(BUILT_IN)
                .chunks_exact_mut(size_of::<F::Elem>().div_ceil(8));
            for (element, words) in elements.zip(words.chunks_exact(self.words)) {
                element
                    .iter_mut()
                    .zip(words)
                    .for_each(|(target, &word)| *target = word);
            }
        }
    }
}
