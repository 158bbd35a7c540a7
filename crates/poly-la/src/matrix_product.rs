//! Products of polynomial matrices that are large, or whose factors differ much in degree.
//!
//! The entries of the right factor are cut into pieces a few times as long as those of the left one, and the pieces
//! become further columns. Large matrices are then multiplied by evaluation: the values at all points are one constant
//! matrix product, each point takes one more, and so does interpolation. That runs at the rate of the dense kernels,
//! several times that of the pointwise products of a transform.

use dense_la::{Context, Kernel, Mat, MatMut, MatRef, Update};

use crate::{Poly, PolyMat, PolyRing, product::Factors};

/// Beyond this, the quadratic cost of evaluation passes that of a transform at any size of matrix that fits in memory.
const MOST_POINTS: usize = 768;
/// Columns of pieces that are multiplied together: enough for the kernels, and few enough for the cache.
const GROUP: usize = 96;

/// Cycles for moving an entry between a polynomial and a constant matrix.
const MOVE: f64 = 3.0;
/// Cycles for starting a constant matrix product.
const CALL: f64 = 600.0;
/// Packing and reducing an entry of a constant matrix costs as much as this many multiply-adds.
const HANDLING: f64 = 12.0;
/// Cycles for each point and prime of a transform: for each level, for the conversions, and for a pointwise product.
const BUTTERFLY: f64 = 0.5;
const CONVERSION: f64 = 1.5;
const POINTWISE: f64 = 0.8;
/// Cycles for starting a transform.
const TRANSFORM_CALL: f64 = 1000.0;

/// A product of a `rows` × `inner` matrix by one with `cols` columns, whose entries have at most these lengths.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct ProductShape {
    pub rows: usize,
    pub inner: usize,
    pub cols: usize,
    pub left_length: usize,
    pub right_length: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Method {
    /// Entry by entry, or by one transform of each entry.
    Whole,
    /// The same, on pieces of this length.
    Pieces(usize),
    /// By evaluation, on pieces of this length.
    Points(usize),
}

/// The costs of the methods over one field, in processor cycles.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct ProductCosts {
    product: f64,
    /// How many points there are to evaluate at.
    points: usize,
    /// About how many word-size transforms make one over the field.
    transforms: f64,
}

impl ProductCosts {
    pub fn new<F: Kernel>(field: &F) -> Self {
        let size = field.size().to_u64().unwrap_or(u64::MAX);
        // The primes have about 49 bits, and must hold a sum of some thousands of products.
        let primes = (2 * field.characteristic().bits() + 16).div_ceil(49);
        Self {
            product: field.cycles_per_product(),
            points: size.min(MOST_POINTS as u64) as usize,
            transforms: (primes * (2 * field.degree() - 1)) as f64,
        }
    }

    /// The cost of [`PolyRing::product`].
    pub fn cycles(&self, shape: ProductShape) -> f64 {
        self.best(shape).1
    }

    fn best(&self, shape: ProductShape) -> (Method, f64) {
        let mut best = (Method::Whole, self.by_transforms(shape, shape.right_length));
        let mut consider = |method: Method, cycles: f64| {
            if cycles < best.1 {
                best = (method, cycles);
            }
        };
        for factor in [1, 2, 4] {
            let piece = (factor * shape.left_length.max(4)).min(shape.right_length);
            if piece + shape.left_length <= self.points + 1 {
                consider(Method::Points(piece), self.by_points(shape, piece));
            }
        }
        // Pieces that fill a transform of about four times the left length.
        let piece = (3 * shape.left_length).max(256).next_power_of_two() + 1 - shape.left_length;
        if 2 * piece < shape.right_length {
            consider(Method::Pieces(piece), self.by_transforms(shape, piece));
        }
        best
    }

    fn by_transforms(&self, shape: ProductShape, piece: usize) -> f64 {
        let length = (piece + shape.left_length - 1).next_power_of_two().max(32) as f64;
        let cols = shape.cols * shape.right_length.div_ceil(piece);
        let entries = shape.rows * shape.inner + (shape.rows + shape.inner) * cols;
        let transform = BUTTERFLY * length.log2() + CONVERSION;
        let pointwise = POINTWISE * (shape.rows * shape.inner * cols) as f64;
        let per_point = entries as f64 * transform + pointwise;
        self.transforms * length * per_point + TRANSFORM_CALL * entries as f64
    }

    fn by_points(&self, shape: ProductShape, piece: usize) -> f64 {
        let points = piece + shape.left_length - 1;
        let cols = shape.cols * shape.right_length.div_ceil(piece);
        let product = |rows: usize, inner: usize, cols: usize| {
            let [rows, inner, cols] = [rows, inner, cols].map(|size| size as f64);
            let handled = rows * inner + (rows + inner) * cols;
            self.product * (rows * inner * cols + HANDLING * handled) + CALL
        };
        let evaluation = product(points, shape.left_length, shape.rows * shape.inner)
            + product(points, piece, shape.inner * cols);
        let groups = cols.div_ceil(GROUP);
        let pointwise = product(shape.rows, shape.inner, cols.div_ceil(groups));
        let interpolation = product(points, points, shape.rows * cols + 2 * points);
        let moved = (shape.inner * piece + shape.rows * points) * cols + 4 * points * points;
        evaluation + (points * groups) as f64 * pointwise + interpolation + MOVE * moved as f64
    }
}

/// The coefficients from `start` on of the entries in one column.
#[derive(Clone, Copy)]
struct Piece {
    col: usize,
    start: usize,
}

impl<F: Kernel> PolyRing<F> {
    /// `a · b`, unless transforming each whole entry is faster.
    pub(crate) fn product_in_pieces(
        &self,
        a: &PolyMat<F::Elem>,
        b: &PolyMat<F::Elem>,
    ) -> Option<PolyMat<F::Elem>> {
        /// Below this many products of coefficients, choosing a method takes longer than any of them.
        const TRIVIAL: usize = 1 << 12;
        assert_eq!(a.cols(), b.rows(), "the shapes do not match");
        let shape = ProductShape {
            rows: a.rows(),
            inner: a.cols(),
            cols: b.cols(),
            left_length: longest(a),
            right_length: longest(b),
        };
        let left_size = shape.rows * shape.inner * shape.left_length;
        if left_size.saturating_mul(shape.cols * shape.right_length) < TRIVIAL {
            return None;
        }
        match ProductCosts::new(&self.field).best(shape).0 {
            Method::Whole => None,
            Method::Pieces(length) => Some(self.product_by_transforms(a, b, shape, length)),
            Method::Points(length) => Some(self.product_by_points(a, b, shape, length)),
        }
    }

    fn product_by_transforms(
        &self,
        a: &PolyMat<F::Elem>,
        b: &PolyMat<F::Elem>,
        shape: ProductShape,
        length: usize,
    ) -> PolyMat<F::Elem> {
        let (pieces, mut sums) = self.cut(b, shape, length);
        // A group at a time, since transforms are several times as large as their polynomials.
        for group in pieces.chunks(GROUP) {
            let right =
                (0..shape.inner).flat_map(|i| group.iter().map(move |p| p.of(b, i, length)));
            let factors = Factors {
                shape: [shape.rows, shape.inner, group.len()],
                left: a.as_slice().iter().map(|entry| &entry[..]).collect(),
                right: right.collect(),
            };
            let products = self.windows(factors, 0..usize::MAX, usize::MAX);
            for i in 0..shape.rows {
                for (piece, product) in group.iter().zip(products.row(i)) {
                    let sum = &mut sums[(i, piece.col)][piece.start..][..product.len()];
                    dense_la::update(&self.field, sum, Update::Add, product, &self.ctx);
                }
            }
        }
        self.trimmed(sums)
    }

    fn product_by_points(
        &self,
        a: &PolyMat<F::Elem>,
        b: &PolyMat<F::Elem>,
        shape: ProductShape,
        length: usize,
    ) -> PolyMat<F::Elem> {
        let field = &self.field;
        let evaluated = Evaluated::new(field, a, shape, length, &self.ctx);
        let (pieces, mut sums) = self.cut(b, shape, length);

        // Threads take a group each if there are enough, and otherwise share each product.
        let threads = self.ctx.threads();
        let groups = pieces.len().div_ceil(GROUP);
        let at_once = if groups >= threads { threads } else { 1 };
        let ctx = match at_once {
            1 => self.ctx.clone(),
            _ => self.ctx.clone().with_threads(1),
        };
        let size = pieces.len().div_ceil(groups.next_multiple_of(at_once));
        let size = size.next_multiple_of(16).min(pieces.len());
        let entries = evaluated.powers.rows() * shape.rows.max(shape.inner) * size;
        let mut buffers = vec![Buffers::new(field, entries); at_once];
        for round in pieces.chunks(size * at_once) {
            self.ctx
                .map(round.chunks(size).zip(&mut buffers), |(group, buffers)| {
                    evaluated.multiply(b, group, buffers, &ctx);
                });
            for (group, buffers) in round.chunks(size).zip(&buffers) {
                evaluated.add_products(&mut sums, group, buffers);
            }
        }
        self.trimmed(sums)
    }

    /// The pieces of `b` of this length, and zeros with room for the product.
    fn cut(
        &self,
        b: &PolyMat<F::Elem>,
        shape: ProductShape,
        length: usize,
    ) -> (Vec<Piece>, Mat<Vec<F::Elem>>) {
        let column_length =
            |col: usize| (0..b.rows()).map(|i| b[(i, col)].len()).max().unwrap_or(0);
        let lengths: Vec<usize> = (0..b.cols()).map(column_length).collect();
        let of_column = |col: usize| {
            (0..lengths[col])
                .step_by(length)
                .map(move |start| Piece { col, start })
        };
        let sums = Mat::from_fn(shape.rows, shape.cols, |_, col| {
            vec![self.field.zero(); lengths[col] + shape.left_length - 1]
        });
        ((0..b.cols()).flat_map(of_column).collect(), sums)
    }

    fn trimmed(&self, sums: Mat<Vec<F::Elem>>) -> PolyMat<F::Elem> {
        let rows = sums.rows();
        let cols = sums.cols();
        let entries = sums.into_vec().into_iter().map(|sum| self.poly(sum));
        Mat::from_vec(rows, cols, entries.collect())
    }
}

/// The most coefficients of any entry.
pub(crate) fn longest<T>(matrix: &PolyMat<T>) -> usize {
    let lengths = matrix.as_slice().iter().map(|entry| entry.len());
    lengths.max().unwrap_or(0)
}

impl Piece {
    fn of<T>(self, matrix: &Mat<Poly<T>>, row: usize, length: usize) -> &[T] {
        let entry = &matrix[(row, self.col)];
        &entry[self.start.min(entry.len())..entry.len().min(self.start + length)]
    }
}

/// Row i holds the first `size` powers of the field's i-th element.
fn vandermonde<F: Kernel>(field: &F, size: usize) -> Mat<F::Elem> {
    let powers = |i: usize| {
        let point = field.nth(i as u64);
        std::iter::successors(Some(field.one()), move |&power| {
            Some(field.mul(power, point))
        })
    };
    let entries = (0..size).flat_map(|i| powers(i).take(size));
    Mat::from_vec(size, size, entries.collect())
}

/// A left factor's values, ready for pieces of one length.
struct Evaluated<'a, F: Kernel> {
    field: &'a F,
    shape: ProductShape,
    length: usize,
    powers: Mat<F::Elem>,
    interpolation: Mat<F::Elem>,
    /// A row for each point, which holds a constant matrix.
    values: Mat<F::Elem>,
}

/// Each holds polynomials side by side, with a row for each coefficient or for each point.
#[derive(Clone)]
struct Buffers<T> {
    input: Vec<T>,
    output: Vec<T>,
}

impl<T: Copy> Buffers<T> {
    fn new<F: Kernel<Elem = T>>(field: &F, entries: usize) -> Self {
        Self {
            input: vec![field.zero(); entries],
            output: vec![field.zero(); entries],
        }
    }
}

impl<'a, F: Kernel> Evaluated<'a, F> {
    fn new(
        field: &'a F,
        a: &PolyMat<F::Elem>,
        shape: ProductShape,
        length: usize,
        ctx: &Context,
    ) -> Self {
        let powers = vandermonde(field, length + shape.left_length - 1);
        let entries: Vec<_> = a.as_slice().iter().map(|entry| &entry[..]).collect();
        let mut coefficients = Mat::zeros(field, shape.left_length, entries.len());
        side_by_side(field, &entries, coefficients.as_mut_slice());
        let low_powers = powers.block(.., ..shape.left_length);
        Self {
            field,
            shape,
            length,
            values: dense_la::product(field, low_powers, coefficients.view(), ctx),
            interpolation: dense_la::inverse(field, powers.view(), ctx)
                .expect("the points are distinct"),
            powers,
        }
    }

    /// Leaves in the output the products by these pieces of `b`, row after row.
    fn multiply(
        &self,
        b: &PolyMat<F::Elem>,
        group: &[Piece],
        buffers: &mut Buffers<F::Elem>,
        ctx: &Context,
    ) {
        let ProductShape { rows, inner, .. } = self.shape;
        let points = self.powers.rows();
        let cols = group.len();
        let product =
            |output: &mut [F::Elem], left: MatRef<'_, F::Elem>, right: &[F::Elem], cols: usize| {
                let right = MatRef::from_slice(left.cols(), cols, &right[..left.cols() * cols]);
                let output =
                    MatMut::from_slice(left.rows(), cols, &mut output[..left.rows() * cols]);
                dense_la::product_into(self.field, output, Update::Set, left, right, ctx);
            };
        let Buffers { input, output } = buffers;

        let pieces =
            (0..inner).flat_map(|i| group.iter().map(move |piece| piece.of(b, i, self.length)));
        let pieces: Vec<_> = pieces.collect();
        side_by_side(
            self.field,
            &pieces,
            &mut input[..self.length * pieces.len()],
        );
        product(
            output,
            self.powers.block(.., ..self.length),
            input,
            inner * cols,
        );
        for point in 0..points {
            let left = MatRef::from_slice(rows, inner, self.values.row(point));
            product(
                &mut input[point * rows * cols..],
                left,
                &output[point * inner * cols..],
                cols,
            );
        }
        product(output, self.interpolation.view(), input, rows * cols);
    }

    /// Adds what [`Self::multiply`] left to the sums.
    fn add_products(
        &self,
        sums: &mut Mat<Vec<F::Elem>>,
        group: &[Piece],
        buffers: &Buffers<F::Elem>,
    ) {
        let count = self.shape.rows * group.len();
        let points = self.powers.rows();
        for index in 0..count {
            let piece = group[index % group.len()];
            let sum = &mut sums[(index / group.len(), piece.col)][piece.start..];
            let mut coefficients = buffers.output[index..points * count].iter().step_by(count);
            // Pieces come in increasing order, so only the start of a product meets an earlier one.
            let (shared, fresh) = sum.split_at_mut(self.shape.left_length - 1);
            for (sum, &c) in shared.iter_mut().zip(&mut coefficients) {
                *sum = self.field.add(*sum, c);
            }
            for (sum, &c) in fresh.iter_mut().zip(coefficients) {
                *sum = c;
            }
        }
    }
}

/// Fills `matrix` with a column for each polynomial.
fn side_by_side<F: Kernel>(field: &F, polynomials: &[&[F::Elem]], matrix: &mut [F::Elem]) {
    /// This many columns fill a cache line of each row.
    const BAND: usize = 16;
    for (band, columns) in polynomials.chunks(BAND).enumerate() {
        for (k, row) in matrix.chunks_mut(polynomials.len()).enumerate() {
            for (entry, polynomial) in row[band * BAND..].iter_mut().zip(columns) {
                *entry = polynomial.get(k).copied().unwrap_or(field.zero());
            }
        }
    }
}
