//! Costs and thresholds of the Popov route, in processor cycles.
//!
//! To measure them again, profile `fglm convert` from a large shape position to grevlex, which leaps, and from grevlex
//! to a weighted order in three variables, which only steps.

use dense_la::Kernel;
use poly_la::{ProductCosts, ProductShape};

/// A listed entry of a sparse vector costs as much as this many entries of a dense one.
pub(crate) const SPARSE_ENTRY: usize = 24;
/// With fewer sums or terms, packing for a matrix product costs more than it saves.
pub(crate) const PRODUCT_FROM: usize = 3;
/// A batch never has more computed vectors, since eliminating them is cubic.
pub(crate) const MOST_BATCH: usize = 256;
/// Where the vectors may span little, the first guess is a staircase of this size.
pub(crate) const FIRST_SPAN: usize = 256;
/// And each later one is up to this many times what was found.
pub(crate) const SPAN_GROWTH: usize = 16;

/// Copying an entry of a row for a product, and packing it.
const COPY: f64 = 0.7;
/// Moving an entry between slots, or between a table and a polynomial.
const MOVE: f64 = 3.0;
/// An entry of a diagonal matrix, in a product by one vector.
const DIAGONAL_ENTRY: f64 = 12.0;
/// Choosing a pivot, and the bookkeeping of one exchange.
const EXCHANGE: f64 = 6000.0;
/// Setting up a leap, beside the work on its entries.
const LEAP: f64 = 50_000.0;
/// Handing work to another thread costs a few microseconds.
const THREAD: f64 = 50_000.0;

/// How many vectors a batch should compute. The product that rewrites the `rows` is fast from a depth of a few dozen,
/// and the batch's own vectors should stay a small part of the table.
pub(crate) fn batch(rows: usize, free_slots: usize) -> usize {
    (rows / 4).clamp(24, 96).min(free_slots + 1)
}

/// How many turns to list in advance: enough for the longest leap that pays, and for a batch.
pub(crate) fn look_ahead(dimension: usize) -> usize {
    (dimension / 4).max(4 * MOST_BATCH)
}

/// How many generators to carry at least, after an attempt with `count` fell short.
pub(crate) fn more_generators(count: usize) -> usize {
    2 * count + 4
}

/// The same, once the target's staircase has proved irregular. It then tends to have about as many chains as the given
/// one, and carrying that many costs less than another attempt.
pub(crate) fn irregular_generators(chains: usize, dimension: usize) -> usize {
    chains.min(dimension / 8)
}

/// Among how many of the `available` threads to share this many multiply-adds.
pub(crate) fn threads<F: Kernel>(field: &F, products: usize, available: usize) -> usize {
    let cycles = products as f64 * field.cycles_per_product();
    ((cycles / THREAD) as usize).clamp(1, available)
}

/// A table, as far as its cost goes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TableShape {
    pub width: usize,
    /// Rows that a product by y reads.
    pub exits: usize,
    /// Rows that an exchange rewrites.
    pub open_rows: usize,
}

/// The first few turns.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Stride {
    pub turns: usize,
    /// The most turns of one chain.
    pub depth: usize,
    /// The turns that need arithmetic.
    pub exchanges: usize,
    /// The chains that have such turns.
    pub chains: usize,
}

/// A whole attempt.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Walk {
    pub dimension: usize,
    pub exchanges: usize,
    /// The dense rows of y.
    pub chains: usize,
    pub generators: usize,
    /// How many chains of the target grow side by side.
    pub growing: usize,
}

impl Walk {
    /// The table; the generators' vectors before it, or the rows that a leap replaces; and a batch three times.
    pub(crate) fn elements(&self) -> f64 {
        let batch =
            batch(self.chains + self.generators, self.dimension).max(self.growing.min(MOST_BATCH));
        (self.chains + 2 * self.generators + 3 * batch) as f64 * self.dimension as f64
    }

    /// Half of the given chains are gone on average, and half of the generators have begun.
    fn mean_shape(&self) -> TableShape {
        let exits = (self.chains + self.generators).div_ceil(2);
        TableShape {
            width: self.dimension,
            exits,
            open_rows: exits + self.generators / 4,
        }
    }

    fn stride(&self, depth: usize) -> Stride {
        Stride {
            turns: depth * self.growing,
            depth,
            exchanges: depth * self.growing,
            chains: self.growing,
        }
    }

    /// Those whose depth is a power of two, up to a quarter of the walk.
    fn strides(&self) -> Vec<Stride> {
        let depths = std::iter::successors(Some(1), |depth| Some(2 * depth));
        let fits = |stride: &Stride| stride.depth == 1 || stride.turns <= self.dimension / 4;
        depths
            .map(|depth| self.stride(depth))
            .take_while(fits)
            .collect()
    }
}

/// The costs over one field.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Costs {
    product: f64,
    /// The size of an element, relative to four bytes.
    size: f64,
    polynomials: ProductCosts,
}

impl Costs {
    pub(crate) fn new<F: Kernel>(field: &F) -> Self {
        Self {
            product: field.cycles_per_product(),
            size: size_of::<F::Elem>().div_ceil(4) as f64,
            polynomials: ProductCosts::new(field),
        }
    }

    /// The one of `strides`, by increasing depth, that is best taken in a leap; `None` if steps are better.
    pub(crate) fn best_stride<'a>(
        &self,
        shape: TableShape,
        strides: &'a [Stride],
    ) -> Option<&'a Stride> {
        Some(&strides[self.rate(shape, strides).1?])
    }

    /// A whole attempt, without the generators' vectors.
    pub(crate) fn walk(&self, walk: Walk, is_diagonal: bool) -> f64 {
        let shape = walk.mean_shape();
        let rate = if is_diagonal {
            self.step(shape, &walk.stride(1)) + DIAGONAL_ENTRY * walk.dimension as f64
        } else {
            self.rate(shape, &walk.strides()).0
        };
        rate * walk.exchanges as f64
    }

    /// The room, in field elements, that an attempt's polynomial products take beside [`Walk::elements`].
    pub(crate) fn leap_elements(&self, walk: Walk) -> f64 {
        /// The rows as polynomials, their transforms and the product's, as measured by the peak in the log.
        const TABLES: usize = 5;
        match self.best_stride(walk.mean_shape(), &walk.strides()) {
            Some(_) => (TABLES * (walk.chains + walk.generators)) as f64 * walk.dimension as f64,
            None => 0.0,
        }
    }

    /// The least cost of an exchange, and the stride to leap by for it.
    fn rate(&self, shape: TableShape, strides: &[Stride]) -> (f64, Option<usize>) {
        let Some(longest) = strides.last() else {
            return (0.0, None);
        };
        // The least cost of an exchange inside a leap by each stride, which may leap by the shorter ones.
        let mut inside = Vec::new();
        let best = |shape: TableShape, stride: &Stride, inside: &[f64]| {
            let mut best = (self.step(shape, stride), None);
            for (i, inner) in inside.iter().enumerate() {
                let rate = inner + self.landing(shape, &strides[i]) / strides[i].exchanges as f64;
                if rate < best.0 {
                    best = (rate, Some(i));
                }
            }
            best
        };
        for stride in strides {
            let width = window_width(shape, stride);
            if width >= shape.width {
                break;
            }
            inside.push(best(TableShape { width, ..shape }, stride, &inside).0);
        }
        best(shape, longest, &inside)
    }

    /// One exchange by a step: its share of a product by y, and of rewriting the rows.
    fn step(&self, shape: TableShape, stride: &Stride) -> f64 {
        let level = stride.exchanges.div_ceil(stride.depth).max(1) as f64;
        let batch = level.max(batch(shape.open_rows, shape.width) as f64);
        let times_y = self.product + COPY * self.size / level;
        let rewriting = self.product + 2.0 * COPY * self.size / batch;
        // In a batch of one level, the product by y also rewrites the new tops.
        let merged = if level < batch { 0 } else { stride.chains };
        let rewritten = shape.open_rows.saturating_sub(merged);
        let rows = shape.exits as f64 * times_y + rewritten as f64 * rewriting;
        (rows + 2.0 * MOVE * self.size) * shape.width as f64 + EXCHANGE
    }

    /// The work of a leap outside its small table.
    fn landing(&self, shape: TableShape, stride: &Stride) -> f64 {
        let product = ProductShape {
            rows: shape.open_rows,
            inner: tracked(shape, stride),
            cols: 1,
            left_length: stride.depth + 1,
            right_length: shape.width,
        };
        let moved = (product.rows + product.inner + 8) * shape.width;
        self.polynomials.cycles(product) + MOVE * moved as f64 + LEAP
    }
}

/// The rows that a leap multiplies by polynomials. Most growing chains are exits already.
fn tracked(shape: TableShape, stride: &Stride) -> usize {
    shape.exits.max(stride.chains)
}

/// The slots before each exit, the pivots, and the chains τ, which are half empty on average.
fn window_width(shape: TableShape, stride: &Stride) -> usize {
    let chains = shape.exits + 2 + tracked(shape, stride).div_ceil(2);
    chains * (stride.depth + 1) + stride.turns + 32
}
