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
const BUTTERFLY: f64 = 0.4;
const CONVERSION: f64 = 3.0;
const POINTWISE: f64 = 0.8;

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
        let primes = (2 * field.characteristic().bits() as usize + 16).div_ceil(49);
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
        self.transforms * length * (entries as f64 * transform + pointwise)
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

/// The products by a group of pieces. Entry (k, i·pieces + j) is coefficient k of row i times piece j.
type Block<T> = Mat<T>;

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
        let points = length + shape.left_length - 1;
        let powers = vandermonde(field, points);
        let interpolation =
            dense_la::inverse(field, powers.view(), &self.ctx).expect("the points are distinct");
        let left: Vec<_> = a.as_slice().iter().map(|entry| &entry[..]).collect();
        let left = values(
            field,
            powers.block(.., ..shape.left_length),
            &left,
            &self.ctx,
        );

        let multiply = |group: &[Piece], ctx: &Context| -> Block<F::Elem> {
            let right =
                (0..shape.inner).flat_map(|i| group.iter().map(move |p| p.of(b, i, length)));
            let right = values(
                field,
                powers.block(.., ..length),
                &right.collect::<Vec<_>>(),
                ctx,
            );
            let mut products = Mat::zeros(field, points, shape.rows * group.len());
            for (point, product) in products.view_mut().into_rows().enumerate() {
                dense_la::product_into(
                    field,
                    MatMut::from_slice(shape.rows, group.len(), product),
                    Update::Set,
                    MatRef::from_slice(shape.rows, shape.inner, left.row(point)),
                    MatRef::from_slice(shape.inner, group.len(), right.row(point)),
                    ctx,
                );
            }
            dense_la::product(field, interpolation.view(), products.view(), ctx)
        };

        let (pieces, mut sums) = self.cut(b, shape, length);
        let threads = self.ctx.threads();
        let count = pieces.len().div_ceil(GROUP);
        // Threads take a group each if there are enough, and otherwise share each product.
        let at_once = if count >= threads { threads } else { 1 };
        let ctx = match at_once {
            1 => self.ctx.clone(),
            _ => self.ctx.clone().with_threads(1),
        };
        let size = pieces
            .len()
            .div_ceil(count.next_multiple_of(at_once))
            .next_multiple_of(8);
        for round in pieces.chunks(size * at_once) {
            let blocks = self
                .ctx
                .map(round.chunks(size), |group| multiply(group, &ctx));
            for (group, block) in round.chunks(size).zip(blocks) {
                add_block(field, &mut sums, group, &block);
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

/// A row for each point and a column for each polynomial.
fn values<F: Kernel>(
    field: &F,
    powers: MatRef<'_, F::Elem>,
    polynomials: &[&[F::Elem]],
    ctx: &Context,
) -> Mat<F::Elem> {
    let mut coefficients = Mat::zeros(field, polynomials.len(), powers.cols());
    for (row, polynomial) in coefficients.view_mut().into_rows().zip(polynomials) {
        row[..polynomial.len()].copy_from_slice(polynomial);
    }
    dense_la::product(field, powers, coefficients.view().transposed().view(), ctx)
}

fn add_block<F: Kernel>(
    field: &F,
    sums: &mut Mat<Vec<F::Elem>>,
    group: &[Piece],
    block: &Block<F::Elem>,
) {
    let products = block.view().transposed();
    for (index, product) in products.view().iter_rows().enumerate() {
        let piece = group[index % group.len()];
        let sum = &mut sums[(index / group.len(), piece.col)][piece.start..];
        for (sum, &c) in sum.iter_mut().zip(product) {
            *sum = field.add(*sum, c);
        }
    }
}
