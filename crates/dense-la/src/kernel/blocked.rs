//! Packing and blocking around a register tile, for any processor (Goto and van de Geijn 2008).
//!
//! A block of the right operand stays in the second-level cache. Each panel of the left operand stays in the first
//! while it sweeps that block, so the result is written along its rows.

use std::{mem::MaybeUninit, ops::Range, sync::Arc};

use crate::{
    MatMut, MatRef, Multiplier, Shape, Update,
    multiplier::{Engine, Operand},
};

/// The packed block of the right operand, in the second-level cache.
const RHS_BLOCK_BYTES: usize = 384 << 10;
/// The packed block of the left operand, in the last cache.
const LHS_BLOCK_BYTES: usize = 3 << 20;
/// One left panel of a word-size kernel fits here, which spares small products an allocation.
const STACK_LINES: usize = 300;
/// The inner dimension is cut at multiples of this, so that slices of rows are whole vectors.
const DEPTH_UNIT: usize = 16;

/// One cache line of a packed panel.
#[repr(align(64))]
pub(super) struct Line(#[allow(dead_code)] [u8; 64]);

pub(super) type Panel = [MaybeUninit<Line>];

/// Room for the panels of a block of the right operand, one for each strip of its columns.
pub(super) struct Panels<'a> {
    lines: &'a mut Panel,
    lines_per_panel: usize,
    cols_per_panel: usize,
}

impl<'a> Panels<'a> {
    /// Each strip of `b`, with its panel.
    pub(super) fn strips<'b, T>(
        self,
        b: MatRef<'b, T>,
    ) -> impl Iterator<Item = (MatRef<'b, T>, &'a mut Panel)> {
        let cols = self.cols_per_panel;
        let strip = move |left: usize| b.block(.., left..b.cols().min(left + cols));
        let strips = (0..b.cols()).step_by(cols).map(strip);
        strips.zip(self.lines.chunks_exact_mut(self.lines_per_panel))
    }

    /// Visits each row of each strip of `b`, with its index and the strip's panel. This order reads `b` along its rows,
    /// which the processor can prefetch, and writes whole cache lines.
    #[inline(always)]
    pub(super) fn for_each_row<T>(
        &mut self,
        b: MatRef<'_, T>,
        mut visit: impl FnMut(usize, &[T], &mut Panel),
    ) {
        /// Rows that are read side by side.
        const BAND: usize = 8;
        let mut top = 0;
        while top < b.rows() {
            let mut left = 0;
            let mut start = 0;
            while left < b.cols() {
                let panel = &mut self.lines[start..start + self.lines_per_panel];
                let right = b.cols().min(left + self.cols_per_panel);
                for k in top..b.rows().min(top + BAND) {
                    visit(k, &b.row(k)[left..right], panel);
                }
                left = right;
                start += self.lines_per_panel;
            }
            top += BAND;
        }
    }
}

/// A kernel's limits.
#[derive(Clone, Copy)]
pub(super) struct Geometry {
    /// The most rows, columns and inner indices of one tile.
    pub rows: usize,
    pub cols: usize,
    pub depth: usize,
    /// The size of a left panel, whatever its depth.
    pub lhs_bytes: usize,
    /// A right panel takes this much for each inner index, counted to an even number, and for four more.
    pub rhs_bytes_per_index: usize,
    pub strassen_from: usize,
}

impl Geometry {
    fn lhs_lines(&self) -> usize {
        self.lhs_bytes.div_ceil(size_of::<Line>())
    }

    fn rhs_lines(&self, depth: usize) -> usize {
        let bytes = self.rhs_bytes_per_index * (depth.next_multiple_of(2) + 4);
        bytes.div_ceil(size_of::<Line>())
    }

    /// The lines of all the panels of a block of the right operand.
    fn rhs_block_lines(&self, depth: usize, cols: usize) -> usize {
        cols.div_ceil(self.cols) * self.rhs_lines(depth)
    }

    /// The slices of an inner dimension.
    fn slices(&self, depth: usize) -> impl Iterator<Item = Range<usize>> {
        let step = even_part(depth, self.depth, DEPTH_UNIT);
        (0..depth)
            .step_by(step)
            .map(move |start| start..depth.min(start + step))
    }

    /// The shape of the blocks that a product is cut into.
    fn block(&self, shape: Shape) -> Shape {
        let depth = even_part(shape.depth, self.depth, DEPTH_UNIT);
        let panels = RHS_BLOCK_BYTES / (size_of::<Line>() * self.rhs_lines(depth));
        let most_cols = panels.max(1) * self.cols;
        if shape.cols <= most_cols + most_cols / 2 {
            return Shape { depth, ..shape };
        }
        let most_rows = (LHS_BLOCK_BYTES / self.lhs_bytes).max(1) * self.rows;
        Shape {
            rows: even_part(shape.rows, most_rows, self.rows),
            depth,
            cols: even_part(shape.cols, most_cols, self.cols),
        }
    }
}

/// The size of equal parts of `length`, at most `limit`. If there are several, it is a multiple of `unit`, which divides
/// `limit`.
fn even_part(length: usize, limit: usize, unit: usize) -> usize {
    debug_assert!(limit.is_multiple_of(unit));
    if length <= limit {
        return length;
    }
    length
        .div_ceil(length.div_ceil(limit))
        .next_multiple_of(unit)
}

/// A register-tile kernel.
///
/// Every method requires nonempty matrices within the geometry, except that `pack_rhs` takes any number of columns, and
/// panels of the geometry's size. `tile` requires that its panels were packed by this kernel from operands whose
/// shapes match `depth` and `c`.
pub(super) trait Tiles<T>: Send + Sync + 'static {
    fn geometry(&self) -> Geometry;
    unsafe fn pack_lhs(&self, a: MatRef<'_, T>, panel: &mut Panel);
    unsafe fn pack_rhs(&self, b: MatRef<'_, T>, panels: Panels<'_>);
    unsafe fn tile(&self, c: MatMut<'_, T>, update: Update, depth: usize, lhs: &Panel, rhs: &Panel);

    /// Starts to fetch entries that will soon be packed.
    fn prefetch(&self, _entries: MatRef<'_, T>) {}
}

pub(super) fn multiplier<T: 'static>(kernel: impl Tiles<T>) -> Multiplier<T> {
    Multiplier::new(Blocked {
        geometry: kernel.geometry(),
        kernel: Box::new(kernel),
    })
}

struct Blocked<T> {
    kernel: Box<dyn Tiles<T>>,
    geometry: Geometry,
}

/// Where the panels of the right operand come from.
enum Rhs<'a, T> {
    Plain(MatRef<'a, T>),
    /// For each slice of the inner dimension, all its panels.
    Packed(&'a [Box<Panel>]),
}

/// The packed panels of a block of the left operand.
struct Lhs<'a> {
    panels: &'a mut Panel,
    /// Lines from one panel to the next. If each is used once, this is 0, and they share one place.
    stride: usize,
}

impl<T: 'static> Blocked<T> {
    fn pack_rhs(&self, b: MatRef<'_, T>, lines: &mut Panel) {
        assert!(b.rows() <= self.geometry.depth);
        assert!(lines.len() >= self.geometry.rhs_block_lines(b.rows(), b.cols()));
        let panels = Panels {
            lines,
            lines_per_panel: self.geometry.rhs_lines(b.rows()),
            cols_per_panel: self.geometry.cols,
        };
        // SAFETY: `b` is within the geometry's depth, and the panels have their size.
        unsafe { self.kernel.pack_rhs(b, panels) };
    }

    fn run(&self, mut c: MatMut<'_, T>, mut update: Update, a: MatRef<'_, T>, rhs: Rhs<'_, T>) {
        let geometry = &self.geometry;
        let block = geometry.block(Shape {
            rows: a.rows(),
            depth: a.cols(),
            cols: c.cols(),
        });

        let reused = block.cols < c.cols();
        let stride = if reused { geometry.lhs_lines() } else { 0 };
        let lines = (block.rows.div_ceil(geometry.rows) - 1) * stride + geometry.lhs_lines();
        let mut on_stack = [const { MaybeUninit::uninit() }; STACK_LINES];
        let mut on_heap;
        let panels: &mut Panel = if lines <= STACK_LINES {
            &mut on_stack
        } else {
            on_heap = Box::new_uninit_slice(lines);
            &mut on_heap
        };
        let mut lhs = Lhs { panels, stride };
        let mut scratch = Box::new_uninit_slice(match rhs {
            Rhs::Plain(_) => geometry.rhs_block_lines(block.depth, block.cols),
            Rhs::Packed(_) => 0,
        });

        for (slice, inner) in geometry.slices(a.cols()).enumerate() {
            for (top, band) in c.view_mut().row_bands(block.rows) {
                let a = a.block(top..top + band.rows(), inner.clone());
                for (left, c) in band.col_bands(block.cols) {
                    let rhs: &Panel = match rhs {
                        Rhs::Plain(b) => {
                            self.pack_rhs(
                                b.block(inner.clone(), left..left + c.cols()),
                                &mut scratch,
                            );
                            &scratch
                        }
                        Rhs::Packed(slices) => {
                            &slices[slice][geometry.rhs_block_lines(inner.len(), left)..]
                        }
                    };
                    // SAFETY: `rhs` holds these columns on this slice, and the first block of the band packs `a`.
                    unsafe { self.sweep(c, update, a, left == 0, &mut lhs, rhs) };
                }
            }
            update = update.continued();
        }
    }

    /// Multiplies a block, tile by tile. It packs each left panel just before its first use.
    ///
    /// # Safety
    /// `a` is within the geometry's depth, and `rhs` was packed from a block with that depth and the columns of `c`.
    /// Unless this is the `first` use, `lhs` holds the panels of `a`.
    unsafe fn sweep(
        &self,
        c: MatMut<'_, T>,
        update: Update,
        a: MatRef<'_, T>,
        first: bool,
        lhs: &mut Lhs<'_>,
        rhs: &Panel,
    ) {
        let geometry = &self.geometry;
        let rhs_lines = geometry.rhs_lines(a.cols());
        for (index, (top, strip)) in c.row_bands(geometry.rows).enumerate() {
            let lhs = &mut lhs.panels[index * lhs.stride..][..geometry.lhs_lines()];
            if first {
                let next = top + strip.rows();
                // SAFETY: the rows are within the geometry, and the panel has its size.
                unsafe { self.kernel.pack_lhs(a.block(top..next, ..), lhs) };
                // Short rows end before the processor has learnt to fetch ahead in them.
                let next_end = a.rows().min(next + geometry.rows);
                self.kernel.prefetch(a.block(next..next_end, ..));
            }
            for ((_, tile), rhs) in strip
                .col_bands(geometry.cols)
                .zip(rhs.chunks_exact(rhs_lines))
            {
                // SAFETY: the panels were packed from these rows and columns.
                unsafe { self.kernel.tile(tile, update, a.cols(), lhs, rhs) };
            }
        }
    }
}

impl<T: 'static> Engine<T> for Blocked<T> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>, b: MatRef<'_, T>) {
        Shape::by(a.rows(), b).check(c.view(), a);
        self.run(c, update, a, Rhs::Plain(b));
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, T>) -> Box<dyn Operand<T>> {
        let slices = self.geometry.slices(b.rows()).map(|inner| {
            let lines = self.geometry.rhs_block_lines(inner.len(), b.cols());
            let mut panels = Box::new_uninit_slice(lines);
            self.pack_rhs(b.block(inner, ..), &mut panels);
            panels
        });
        Box::new(PackedRhs {
            depth: b.rows(),
            cols: b.cols(),
            slices: slices.collect(),
            engine: self,
        })
    }

    fn strassen_from(&self) -> usize {
        self.geometry.strassen_from
    }
}

struct PackedRhs<T> {
    engine: Arc<Blocked<T>>,
    depth: usize,
    cols: usize,
    slices: Vec<Box<Panel>>,
}

impl<T: 'static> Operand<T> for PackedRhs<T> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>) {
        let shape = Shape {
            rows: a.rows(),
            depth: self.depth,
            cols: self.cols,
        };
        shape.check(c.view(), a);
        self.engine.run(c, update, a, Rhs::Packed(&self.slices));
    }
}
