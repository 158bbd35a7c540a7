//! Products over large fields as several products over word-size primes.
//!
//! Each operand maps linearly to planes over word-size fields, and the product is a combination of the planes'
//! products: residues and the Chinese remainder theorem for a large prime, Toom or Karatsuba for an extension.

use std::sync::Arc;

use crate::{
    Mat, MatMut, MatRef, Multiplier, Update,
    multiplier::{Engine, Operand},
};

/// The most rows and columns of the result that are computed at once, which bounds the scratch memory.
const BLOCK_ROWS: usize = 192;
const BLOCK_COLS: usize = 768;
/// Each level of Strassen–Winograd converts its operands again, 7/4 as much as without it.
const STRASSEN_FROM: usize = 2 * BLOCK_COLS;

/// The maps to and from planes. These lie one after another, each as long as the slice of elements.
pub(crate) trait Decomposition<T>: Send + Sync {
    fn split(&self, elements: &[T], planes: &mut [u64]);

    fn join(&self, targets: &mut [T], update: Update, planes: &[u64]);
}

/// `engines` has the product of each plane.
pub(crate) fn multiplier<T: 'static>(
    decomposition: Box<dyn Decomposition<T>>,
    engines: Vec<Arc<dyn Engine<u64>>>,
) -> Multiplier<T> {
    Multiplier::new(Planes {
        decomposition,
        engines,
    })
}

struct Planes<T> {
    decomposition: Box<dyn Decomposition<T>>,
    engines: Vec<Arc<dyn Engine<u64>>>,
}

/// Sets a matrix to the product of another by one plane of the right operand.
type PlaneProduct<'a> = dyn Fn(usize, MatMut<'_, u64>, MatRef<'_, u64>) + 'a;

/// The size of equal parts of `length`, as few as keep it within `limit`.
fn even_part(length: usize, limit: usize) -> usize {
    length.div_ceil(length.div_ceil(limit))
}

impl<T> Planes<T> {
    /// Room for the planes of a matrix, side by side.
    fn scratch(&self, rows: usize, cols: usize) -> Mat<u64> {
        let cols = self.engines.len() * cols;
        Mat::from_vec(rows, cols, vec![0; rows * cols])
    }

    fn split(&self, matrix: MatRef<'_, T>, planes: &mut Mat<u64>) {
        for (row, out) in matrix.iter_rows().zip(planes.view_mut().into_rows()) {
            self.decomposition.split(row, out);
        }
    }

    fn planes(&self, matrix: MatRef<'_, T>) -> Mat<u64> {
        let mut planes = self.scratch(matrix.rows(), matrix.cols());
        self.split(matrix, &mut planes);
        planes
    }

    fn plane<'a>(&self, planes: &'a Mat<u64>, index: usize) -> MatRef<'a, u64> {
        let cols = planes.cols() / self.engines.len();
        planes.block(.., index * cols..(index + 1) * cols)
    }

    fn by_planes(
        &self,
        c: MatMut<'_, T>,
        update: Update,
        a: MatRef<'_, T>,
        multiply: &PlaneProduct,
    ) {
        let height = even_part(c.rows(), BLOCK_ROWS);
        let width = c.cols();
        let mut factors = self.scratch(height, a.cols());
        let mut products = self.scratch(height, width);
        for (top, band) in c.row_bands(height) {
            factors.truncate_rows(band.rows());
            products.truncate_rows(band.rows());
            self.split(a.block(top..top + band.rows(), ..), &mut factors);
            for (index, (_, product)) in products.view_mut().col_bands(width).enumerate() {
                multiply(index, product, self.plane(&factors, index));
            }
            for (targets, planes) in band.into_rows().zip(products.view().iter_rows()) {
                self.decomposition.join(targets, update, planes);
            }
        }
    }
}

impl<T: 'static> Engine<T> for Planes<T> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>, b: MatRef<'_, T>) {
        let width = even_part(c.cols(), BLOCK_COLS);
        for (left, band) in c.col_bands(width) {
            let b = self.planes(b.block(.., left..left + band.cols()));
            self.by_planes(band, update, a, &|index, c, a| {
                self.engines[index].multiply(c, Update::Set, a, self.plane(&b, index));
            });
        }
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, T>) -> Box<dyn Operand<T>> {
        let b = self.planes(b);
        let engines = self.engines.iter().cloned().enumerate();
        let planes = engines.map(|(index, engine)| engine.pack(self.plane(&b, index)));
        Box::new(PackedPlanes {
            planes: planes.collect(),
            engine: self,
        })
    }

    fn strassen_from(&self) -> usize {
        STRASSEN_FROM
    }
}

struct PackedPlanes<T> {
    engine: Arc<Planes<T>>,
    planes: Vec<Box<dyn Operand<u64>>>,
}

impl<T> Operand<T> for PackedPlanes<T> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>) {
        self.engine.by_planes(c, update, a, &|index, c, a| {
            self.planes[index].multiply(c, Update::Set, a);
        });
    }
}
