//! The loops behind [`Cpu`](super::Cpu). Each checks its lengths first, and then works through pointers.

use super::{
    modulus::Modulus,
    vector::{Loop, Vector},
};

/// How many columns ahead the sums are fetched.
const COLUMNS_AHEAD: usize = 8;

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
        let lanes = self.sums.lanes;
        assert!(lanes.is_multiple_of(V::WIDTH) && self.factors.len() >= lanes * self.starts.len());
        let last_start = self.coefficients.len().checked_sub(self.sums.columns.len());
        assert!(self.starts.iter().all(|&start| Some(start) <= last_start));
        // SAFETY: the lengths were just checked, and the caller vouches for the instructions.
        unsafe {
            match lanes / V::WIDTH {
                1 => self.sweep::<V, 1, 4>(),
                2 => self.sweep::<V, 2, 4>(),
                3 => self.sweep::<V, 3, 3>(),
                4 => self.sweep::<V, 4, 2>(),
                _ => unreachable!("a row has 1 to 4 vectors"),
            }
        }
    }
}

impl Accumulate<'_> {
    /// # Safety
    /// `run` has checked the lengths, and a row is `VECTORS` vectors.
    #[inline(always)]
    unsafe fn sweep<V: Vector, const VECTORS: usize, const COLUMNS: usize>(mut self) {
        let count = self.sums.columns.len();
        let whole = count - count % COLUMNS;
        // SAFETY: each tile lies within the columns.
        unsafe {
            for first in (0..whole).step_by(COLUMNS) {
                self.tile::<V, VECTORS, COLUMNS>(first);
            }
            for first in whole..count {
                self.tile::<V, VECTORS, 1>(first);
            }
        }
    }

    /// # Safety
    /// As for `sweep`.
    #[inline(always)]
    #[allow(
        clippy::needless_range_loop,
        reason = "closures would not inherit the instruction set"
    )]
    unsafe fn tile<V: Vector, const VECTORS: usize, const COLUMNS: usize>(&mut self, first: usize) {
        let lanes = VECTORS * V::WIDTH;
        let table = self.sums.table.as_mut_ptr();
        let mut targets = [table; COLUMNS];
        // SAFETY: each target is checked to lie in the table. `run` checked the factors and the coefficients.
        unsafe {
            let mut sums = [[V::splat(0); VECTORS]; COLUMNS];
            for (j, &column) in self.sums.columns[first..][..COLUMNS].iter().enumerate() {
                assert!((column as usize) < self.sums.table.len() / lanes);
                targets[j] = table.add(column as usize * lanes);
                for v in 0..VECTORS {
                    sums[j][v] = V::load(targets[j].add(v * V::WIDTH));
                }
            }
            if let Some(ahead) = self
                .sums
                .columns
                .get(first + COLUMNS_AHEAD..first + COLUMNS_AHEAD + COLUMNS)
            {
                for &column in ahead {
                    for line in 0..lanes.div_ceil(LANES_PER_LINE) {
                        V::prefetch(
                            table.wrapping_add(column as usize * lanes + line * LANES_PER_LINE),
                        );
                    }
                }
            }

            let coefficients = self.coefficients.as_ptr().add(first);
            let mut factors = self.factors.as_ptr();
            let mut starts = self.starts;
            while !starts.is_empty() {
                let (part, rest) =
                    starts.split_at(starts.len().min(self.modulus.products_per_fold));
                starts = rest;
                for &start in part {
                    for j in 0..COLUMNS {
                        let coefficient = V::splat(*coefficients.add(start + j));
                        for v in 0..VECTORS {
                            sums[j][v] =
                                sums[j][v].add(V::load(factors.add(v * V::WIDTH)).mul(coefficient));
                        }
                    }
                    factors = factors.add(lanes);
                }
                for sum in sums.as_flattened_mut() {
                    *sum = fold(*sum, self.modulus);
                }
            }

            for j in 0..COLUMNS {
                for v in 0..VECTORS {
                    sums[j][v].store(targets[j].add(v * V::WIDTH));
                }
            }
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
