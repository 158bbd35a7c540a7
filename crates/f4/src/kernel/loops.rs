//! The loops behind [`Cpu`](super::Cpu). Each checks its lengths first, and then works through pointers.

use super::{
    modulus::Modulus,
    vector::{Loop, Vector},
};

/// The lanes in a line of the cache.
const LANES_PER_LINE: usize = 8;

/// Some columns of a table that has a row of lanes for each column.
pub(crate) struct Sums<'a> {
    pub(crate) table: &'a mut [i64],
    pub(crate) lanes: usize,
    pub(crate) columns: &'a [u32],
}

/// A smaller sum with the same residue.
#[inline(always)]
unsafe fn fold<V: Vector>(sum: V, modulus: &Modulus) -> V {
    // SAFETY: the caller vouches for the instructions.
    unsafe { sum.low().add(sum.high().mul(V::splat(modulus.radix))) }
}

/// The centred residue of a folded sum over 2^32, by Montgomery's reduction.
///
/// The sum is below 2^31·m/2 + 2^32 in size and the multiple of m at most 2^31·m, so their difference over 2^32 lies
/// strictly between -m and m.
#[inline(always)]
unsafe fn residue<V: Vector>(sum: V, modulus: &Modulus) -> V {
    // SAFETY: the caller vouches for the instructions.
    unsafe {
        let m = V::splat(modulus.value);
        let half = V::splat(modulus.value / 2);
        let signed = sum.sub(sum.mul(V::splat(modulus.inverse)).mul(m)).high();
        let shifted = signed.min32(signed.add32(m)).add32(half);
        shifted.min32(shifted.sub32(m)).sub32(half).low()
    }
}

pub(super) struct Accumulate<'a> {
    pub(super) modulus: &'a Modulus,
    pub(super) sums: Sums<'a>,
    pub(super) factors: &'a [i64],
    pub(super) coefficients: &'a [i32],
    pub(super) starts: &'a [usize],
}

impl Loop for Accumulate<'_> {
    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let Sums {
            table,
            lanes,
            columns,
        } = self.sums;
        assert!(lanes.is_multiple_of(V::WIDTH) && self.factors.len() >= lanes * self.starts.len());
        let last_start = self.coefficients.len().checked_sub(columns.len());
        assert!(self.starts.iter().all(|&start| Some(start) <= last_start));
        let sweep = Sweep {
            modulus: *self.modulus,
            table: table.as_mut_ptr(),
            table_length: table.len(),
            columns,
            factors: self.factors.as_ptr(),
            coefficients: self.coefficients.as_ptr(),
            starts: self.starts,
        };
        // SAFETY: the lengths were just checked, and the caller vouches for the instructions.
        unsafe {
            match lanes / V::WIDTH {
                1 => sweep.run::<V, 1, 4>(),
                2 => sweep.run::<V, 2, 4>(),
                3 => sweep.run::<V, 3, 3>(),
                4 => sweep.run::<V, 4, 2>(),
                _ => unreachable!("a row has 1 to 4 vectors"),
            }
        }
    }
}

/// An [`Accumulate`] whose lengths were checked. It is passed by value, so that no store makes the loops read it again.
///
/// # Safety
/// Its methods need the instructions of `V`, and rows of `VECTORS` vectors.
#[derive(Clone, Copy)]
struct Sweep<'a> {
    modulus: Modulus,
    table: *mut i64,
    table_length: usize,
    columns: &'a [u32],
    factors: *const i64,
    coefficients: *const i32,
    starts: &'a [usize],
}

#[allow(
    clippy::needless_range_loop,
    reason = "closures would not inherit the instruction set"
)]
impl Sweep<'_> {
    #[inline(always)]
    unsafe fn run<V: Vector, const VECTORS: usize, const COLUMNS: usize>(self) {
        let count = self.columns.len();
        let whole = count - count % COLUMNS;
        // SAFETY: the rows are as many as stated, and each tile lies within the columns.
        unsafe {
            match self.starts.len() {
                0 => {}
                1 => self.thin::<V, VECTORS, 1>(),
                2 => self.thin::<V, VECTORS, 2>(),
                3 => self.thin::<V, VECTORS, 3>(),
                rows if rows <= self.modulus.products_per_fold => {
                    self.tiles::<V, VECTORS, COLUMNS, false>(0, whole);
                    self.tiles::<V, VECTORS, 1, true>(whole, count);
                }
                _ => {
                    self.tiles::<V, VECTORS, COLUMNS, true>(0, whole);
                    self.tiles::<V, VECTORS, 1, true>(whole, count);
                }
            }
        }
    }

    /// The sums of a column.
    #[inline(always)]
    fn target(self, column: u32, lanes: usize) -> *mut i64 {
        assert!((column as usize) < self.table_length / lanes);
        self.table.wrapping_add(column as usize * lanes)
    }

    /// For `ROWS` rows, so few that their factors stay in registers. Every modulus takes that many between folds.
    #[inline(always)]
    unsafe fn thin<V: Vector, const VECTORS: usize, const ROWS: usize>(self) {
        debug_assert!(ROWS <= self.modulus.products_per_fold);
        let lanes = VECTORS * V::WIDTH;
        // SAFETY: each target is checked to lie in the table, and the factors and coefficients were.
        unsafe {
            let mut factors = [[V::splat(0); VECTORS]; ROWS];
            let mut rows = [self.coefficients; ROWS];
            for i in 0..ROWS {
                rows[i] = rows[i].add(self.starts[i]);
                for v in 0..VECTORS {
                    factors[i][v] = V::load(self.factors.add(i * lanes + v * V::WIDTH));
                }
            }

            for (j, &column) in self.columns.iter().enumerate() {
                let target = self.target(column, lanes);
                let mut coefficients = [V::splat(0); ROWS];
                for i in 0..ROWS {
                    coefficients[i] = V::splat(*rows[i].add(j));
                }
                for v in 0..VECTORS {
                    let mut sum = V::load(target.add(v * V::WIDTH));
                    for i in 0..ROWS {
                        sum = sum.add(factors[i][v].mul(coefficients[i]));
                    }
                    fold(sum, &self.modulus).store(target.add(v * V::WIDTH));
                }
            }
        }
    }

    /// The columns from `first` to `end`, `COLUMNS` at a time. Unless `DEEP`, the rows need no fold between them.
    #[inline(always)]
    unsafe fn tiles<V: Vector, const VECTORS: usize, const COLUMNS: usize, const DEEP: bool>(
        self,
        first: usize,
        end: usize,
    ) {
        let lanes = VECTORS * V::WIDTH;
        let mut coefficients = self.coefficients.wrapping_add(first);
        for columns in self.columns[first..end].as_chunks::<COLUMNS>().0 {
            let mut targets = [self.table; COLUMNS];
            // SAFETY: each target is checked to lie in the table, and the factors and coefficients were.
            unsafe {
                // The old sums are added last, so that the products need not wait for them.
                for j in 0..COLUMNS {
                    targets[j] = self.target(columns[j], lanes);
                    for line in 0..lanes.div_ceil(LANES_PER_LINE) {
                        V::prefetch(targets[j].add(line * LANES_PER_LINE));
                    }
                }

                let mut sums = [[V::splat(0); VECTORS]; COLUMNS];
                let mut factors = self.factors;
                let mut room = self.modulus.products_per_fold;
                for &start in self.starts {
                    for j in 0..COLUMNS {
                        let coefficient = V::splat(*coefficients.add(start + j));
                        for v in 0..VECTORS {
                            sums[j][v] =
                                sums[j][v].add(V::load(factors.add(v * V::WIDTH)).mul(coefficient));
                        }
                    }
                    factors = factors.add(lanes);
                    room -= usize::from(DEEP);
                    if DEEP && room == 0 {
                        room = self.modulus.products_per_fold;
                        for sum in sums.as_flattened_mut() {
                            *sum = fold(*sum, &self.modulus);
                        }
                    }
                }

                for j in 0..COLUMNS {
                    for v in 0..VECTORS {
                        let target = targets[j].add(v * V::WIDTH);
                        // A deep sum has spent its room for a folded one on itself.
                        let sum = if DEEP {
                            fold(sums[j][v], &self.modulus)
                        } else {
                            sums[j][v]
                        };
                        fold(sum.add(V::load(target)), &self.modulus).store(target);
                    }
                }
            }
            coefficients = coefficients.wrapping_add(COLUMNS);
        }
    }
}

pub(super) struct Take<'a> {
    pub(super) modulus: &'a Modulus,
    pub(super) sums: Sums<'a>,
    pub(super) residues: &'a mut [i64],
}

impl Loop for Take<'_> {
    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        let Sums {
            table,
            lanes,
            columns,
        } = self.sums;
        let modulus = *self.modulus;
        assert!(lanes.is_multiple_of(V::WIDTH) && self.residues.len() == lanes * columns.len());
        for (i, &column) in columns.iter().enumerate() {
            let sums = table[column as usize * lanes..][..lanes].chunks_exact_mut(V::WIDTH);
            for (sum, target) in sums.zip(self.residues[i * lanes..].chunks_exact_mut(V::WIDTH)) {
                // SAFETY: both chunks are one vector, and the caller vouches for the instructions.
                unsafe {
                    residue(V::load(sum.as_ptr()), &modulus).store(target.as_mut_ptr());
                    V::splat(0).store(sum.as_mut_ptr());
                }
            }
        }
    }
}

pub(super) struct Combine<'a> {
    pub(super) modulus: &'a Modulus,
    pub(super) weights: &'a [i32],
    pub(super) rows: &'a [i64],
    pub(super) residues: &'a mut [i64],
}

impl Loop for Combine<'_> {
    #[inline(always)]
    unsafe fn run<V: Vector>(mut self) {
        let length = self.residues.len();
        assert!(length.is_multiple_of(V::WIDTH) && self.rows.len() >= length * self.weights.len());
        let whole = length - length % (4 * V::WIDTH);
        // SAFETY: each strip lies within the checked length, and the caller vouches for the instructions.
        unsafe {
            for first in (0..whole).step_by(4 * V::WIDTH) {
                self.strip::<V, 4>(first);
            }
            for first in (whole..length).step_by(V::WIDTH) {
                self.strip::<V, 1>(first);
            }
        }
    }
}

impl Combine<'_> {
    /// # Safety
    /// `run` has checked the lengths, and `VECTORS` vectors from `first` lie within a row.
    #[inline(always)]
    unsafe fn strip<V: Vector, const VECTORS: usize>(&mut self, first: usize) {
        // SAFETY: as the caller promises. The pointer passes the last row only after its last use.
        unsafe {
            let mut sums = [V::splat(0); VECTORS];
            let mut row = self.rows.as_ptr().wrapping_add(first);
            for part in self.weights.chunks(self.modulus.products_per_fold) {
                for &weight in part {
                    for (v, sum) in sums.iter_mut().enumerate() {
                        *sum = sum.add(V::load(row.add(v * V::WIDTH)).mul(V::splat(weight)));
                    }
                    row = row.wrapping_add(self.residues.len());
                }
                for sum in &mut sums {
                    *sum = fold(*sum, self.modulus);
                }
            }
            for (v, sum) in sums.into_iter().enumerate() {
                residue(sum, self.modulus)
                    .store(self.residues.as_mut_ptr().add(first + v * V::WIDTH));
            }
        }
    }
}

pub(super) struct Estimate<'a> {
    pub(super) weights: &'a [f64],
    pub(super) rows: &'a [i64],
    pub(super) estimates: &'a mut [f64],
}

impl Loop for Estimate<'_> {
    #[inline(always)]
    unsafe fn run<V: Vector>(self) {
        self.estimates.fill(0.0);
        for (&weight, row) in self
            .weights
            .iter()
            .zip(self.rows.chunks(self.estimates.len()))
        {
            for (estimate, &lane) in self.estimates.iter_mut().zip(row) {
                *estimate += weight * f64::from(lane as i32);
            }
        }
    }
}
