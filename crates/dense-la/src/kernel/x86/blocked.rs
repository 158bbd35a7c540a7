//! Packing and blocking around a register tile.
//!
//! A block of the right operand stays in the second-level cache. Each panel of the left operand stays in the first
//! while it sweeps that block, so the result is written along its rows.

use std::{
    arch::x86_64::{_MM_HINT_T1, _mm_prefetch},
    mem::MaybeUninit,
    sync::Arc,
};

use crate::{
    MatMut, MatRef, Multiplier, Update,
    product::{Engine, Operand},
};

const RHS_BLOCK_BYTES: usize = 384 << 10;
const LHS_BLOCK_BYTES: usize = 3 << 20;
/// One left panel of a word-size kernel fits here, which spares small products an allocation.
const STACK_LINES: usize = 300;

/// One cache line of a packed panel.
#[repr(align(64))]
pub(super) struct Line(#[allow(dead_code)] [u8; 64]);

pub(super) type Panel = [MaybeUninit<Line>];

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

/// A register-tile kernel.
///
/// Every method requires nonempty matrices within the geometry and panels of the geometry's size, and `tile` requires
/// that its panels were packed by this kernel from operands whose shapes match `depth` and `c`.
pub(super) trait Tiles<T>: Send + Sync + 'static {
    fn geometry(&self) -> Geometry;
    unsafe fn pack_lhs(&self, a: MatRef<'_, T>, panel: &mut Panel);
    unsafe fn pack_rhs(&self, b: MatRef<'_, T>, panel: &mut Panel);
    unsafe fn tile(&self, c: MatMut<'_, T>, update: Update, depth: usize, lhs: &Panel, rhs: &Panel);
}

pub(super) fn multiplier<T: 'static, K: Tiles<T>>(kernel: K) -> Multiplier<T> {
    Multiplier(Arc::new(Blocked {
        geometry: kernel.geometry(),
        kernel,
    }))
}

struct Blocked<K> {
    kernel: K,
    geometry: Geometry,
}

/// Where the panels of the right operand come from.
#[derive(Clone, Copy)]
enum Rhs<'a, T> {
    Plain(MatRef<'a, T>),
    /// For each slice of the inner dimension, all its panels.
    Packed(&'a [Box<Panel>]),
}

/// Cuts `0..length` into equal parts of at most `limit`, each but the last a multiple of `unit`, which divides `limit`.
fn cuts(
    length: usize,
    limit: usize,
    unit: usize,
) -> (usize, impl Iterator<Item = std::ops::Range<usize>>) {
    let step = if length <= limit {
        length
    } else {
        length
            .div_ceil(length.div_ceil(limit))
            .next_multiple_of(unit)
    };
    (
        step,
        (0..length)
            .step_by(step)
            .map(move |start| start..length.min(start + step)),
    )
}

impl<K> Blocked<K> {
    fn rhs_lines(&self, depth: usize) -> usize {
        (self.geometry.rhs_bytes_per_index * (depth.next_multiple_of(2) + 4)).div_ceil(64)
    }

    fn pack_rhs<T>(&self, b: MatRef<'_, T>, panels: &mut Panel)
    where
        K: Tiles<T>,
    {
        let (cols, lines) = (self.geometry.cols, self.rhs_lines(b.rows()));
        assert!(panels.len() >= b.cols().div_ceil(cols) * lines);
        for (j, panel) in (0..b.cols())
            .step_by(cols)
            .zip(panels.chunks_exact_mut(lines))
        {
            // SAFETY: the callers cut `b` to the geometry's depth, and the panel has its size.
            unsafe {
                self.kernel
                    .pack_rhs(b.block(.., j..b.cols().min(j + cols)), panel)
            };
        }
    }

    fn run<T>(&self, mut c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>, rhs: Rhs<'_, T>)
    where
        K: Tiles<T>,
    {
        let Geometry {
            rows,
            cols,
            depth,
            lhs_bytes,
            ..
        } = self.geometry;
        let (depth, slices) = cuts(a.cols(), depth, 16);
        let (lhs_lines, rhs_lines) = (lhs_bytes.div_ceil(64), self.rhs_lines(depth));
        let block_cols = (RHS_BLOCK_BYTES / (64 * rhs_lines)).max(1) * cols;
        // With one block of columns, each left panel is used once, so it is packed just before its use.
        let single = c.cols() <= block_cols + block_cols / 2;
        let (width, _) = cuts(c.cols(), if single { usize::MAX } else { block_cols }, cols);
        let (height, _) = cuts(
            c.rows(),
            if single {
                usize::MAX
            } else {
                (LHS_BLOCK_BYTES / lhs_bytes).max(1) * rows
            },
            rows,
        );
        let (lines, mut on_stack) = (
            if single { 1 } else { height.div_ceil(rows) } * lhs_lines,
            [const { MaybeUninit::uninit() }; STACK_LINES],
        );
        let mut on_heap = Box::new_uninit_slice(if lines > STACK_LINES { lines } else { 0 });
        let lhs_panels: &mut Panel = if lines > STACK_LINES {
            &mut on_heap
        } else {
            &mut on_stack
        };
        let mut scratch = Box::new_uninit_slice(if let Rhs::Plain(_) = rhs {
            width.div_ceil(cols) * rhs_lines
        } else {
            0
        });
        for (slice, inner) in slices.enumerate() {
            let (update, rhs_lines) = (
                if slice == 0 {
                    update
                } else {
                    update.continued()
                },
                self.rhs_lines(inner.len()),
            );
            for (top, band) in c.view_mut().row_bands(height) {
                for (left, block) in band.col_bands(width) {
                    let rhs_panels: &Panel = match rhs {
                        Rhs::Plain(b) => {
                            self.pack_rhs(
                                b.block(inner.clone(), left..left + block.cols()),
                                &mut scratch,
                            );
                            &scratch
                        }
                        Rhs::Packed(slices) => &slices[slice][left / cols * rhs_lines..],
                    };
                    for (index, (i, strip)) in block.row_bands(rows).enumerate() {
                        let lhs = &mut lhs_panels[if single { 0 } else { index * lhs_lines }..]
                            [..lhs_lines];
                        if left == 0 {
                            // SAFETY: the block is within the geometry, and the panel has its size.
                            unsafe {
                                self.kernel.pack_lhs(
                                    a.block(top + i..top + i + strip.rows(), inner.clone()),
                                    lhs,
                                )
                            };
                        }
                        for ((_, tile), rhs) in strip
                            .col_bands(cols)
                            .zip(rhs_panels.chunks_exact(rhs_lines))
                        {
                            prefetch(tile.view());
                            // SAFETY: the panels were packed from these rows and columns, on this slice.
                            unsafe { self.kernel.tile(tile, update, inner.len(), lhs, rhs) };
                        }
                    }
                }
            }
        }
    }
}

/// Starts to fetch a tile of the result, which is needed only after its inner loop.
#[inline(always)]
fn prefetch<T>(tile: MatRef<'_, T>) {
    for row in tile.iter_rows() {
        for offset in [0, size_of_val(row) / 2, size_of_val(row) - 1] {
            // SAFETY: a prefetch has no effect on the program's state.
            unsafe { _mm_prefetch::<_MM_HINT_T1>(row.as_ptr().cast::<i8>().wrapping_add(offset)) };
        }
    }
}

impl<T: 'static, K: Tiles<T>> Engine<T> for Blocked<K> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>, b: MatRef<'_, T>) {
        assert_eq!(
            [c.rows(), a.cols(), c.cols()],
            [a.rows(), b.rows(), b.cols()]
        );
        self.run(c, update, a, Rhs::Plain(b));
    }

    fn pack(self: Arc<Self>, b: MatRef<'_, T>) -> Box<dyn Operand<T>> {
        let slices = cuts(b.rows(), self.geometry.depth, 16).1.map(|inner| {
            let mut panels = Box::new_uninit_slice(
                b.cols().div_ceil(self.geometry.cols) * self.rhs_lines(inner.len()),
            );
            self.pack_rhs(b.block(inner, ..), &mut panels);
            panels
        });
        Box::new(PackedRhs {
            shape: [b.rows(), b.cols()],
            slices: slices.collect(),
            engine: self,
        })
    }

    fn strassen_from(&self) -> usize {
        self.geometry.strassen_from
    }
}

struct PackedRhs<K> {
    engine: Arc<Blocked<K>>,
    shape: [usize; 2],
    slices: Vec<Box<Panel>>,
}

impl<T, K: Tiles<T>> Operand<T> for PackedRhs<K> {
    fn multiply(&self, c: MatMut<'_, T>, update: Update, a: MatRef<'_, T>) {
        assert_eq!((c.rows(), [a.cols(), c.cols()]), (a.rows(), self.shape));
        self.engine.run(c, update, a, Rhs::Packed(&self.slices));
    }
}
