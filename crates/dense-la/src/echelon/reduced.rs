//! The outcome of an elimination in place.
//!
//! With the pivot columns moved to the front, the independent rows are `[[A, B, ·], [C, D, ·]]`, where A and D are
//! square. In their place stand `[[A', X, R], [C, S', R]]`: X = A⁻¹B, S = D - CX, A' and S' are A and S stored in the
//! same way, and R is the rest of the reduced echelon form. A leaf of this recursion stores its inverse.

use gb_checkpoint::{Reader, Writer};

use crate::MatMut;

/// A square on the diagonal. In a list of them, each is the S' of itself and all those before it.
#[derive(Clone, Debug)]
pub(super) enum Square {
    Leaf(usize),
    Nested(usize, Vec<Square>),
}

impl Square {
    pub(super) fn size(&self) -> usize {
        let (Self::Leaf(size) | Self::Nested(size, _)) = self;
        *size
    }

    pub(super) fn save_all(squares: &[Self], writer: &mut Writer) {
        writer.size(squares.len());
        for square in squares {
            writer.size(square.size());
            writer.size(matches!(square, Self::Nested(..)).into());
            if let Self::Nested(_, inner) = square {
                Self::save_all(inner, writer);
            }
        }
    }

    pub(super) fn load_all(reader: &mut Reader<'_>) -> Option<Vec<Self>> {
        let count = reader.size()?;
        let square = |_| {
            let size = reader.size()?;
            Some(match reader.size()? {
                0 => Self::Leaf(size),
                _ => Self::Nested(size, Self::load_all(reader)?),
            })
        };
        (0..count).map(square).collect()
    }
}

/// What describes an eliminated matrix, whose independent rows are left at the top.
#[derive(Clone, Debug)]
pub(super) struct Reduced<T> {
    pub squares: Vec<Square>,
    pub pivot_rows: Vec<usize>,
    /// Column j holds what was column `columns[j]`; those past the end did not move. Free columns stay in order.
    pub columns: Vec<usize>,
    pub pivot_product: T,
}

/// Columns that move together.
struct Run {
    to: usize,
    from: usize,
    length: usize,
}

fn runs(columns: &[usize]) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::new();
    for (to, &from) in columns.iter().enumerate().filter(|&(to, &from)| to != from) {
        match runs.last_mut() {
            Some(run) if run.to + run.length == to && run.from + run.length == from => {
                run.length += 1
            }
            _ => runs.push(Run {
                to,
                from,
                length: 1,
            }),
        }
    }
    runs
}

/// Moves column `columns[j]` to place j.
pub(super) fn permute_columns<T: Copy>(matrix: MatMut<'_, T>, columns: &[usize]) {
    let runs = runs(columns);
    let Some((first, last)) = runs.first().zip(runs.last()) else {
        return;
    };
    let mut before = Vec::new();
    for row in matrix.into_rows() {
        row[first.to..last.to + last.length].clone_into(&mut before);
        for run in &runs {
            let source = &before[run.from - first.to..];
            match run.length {
                1 => row[run.to] = source[0],
                length => row[run.to..][..length].copy_from_slice(&source[..length]),
            }
        }
    }
}
