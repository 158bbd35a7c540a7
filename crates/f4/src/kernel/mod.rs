//! The inner loops, on residues modulo odd numbers below 2^31. They are written once over [`Vector`], and compiled for
//! each instruction set.
//!
//! Data lies in lanes of 64 bits. A *sum* uses the whole lane, signed. A *residue* is centred, and lies in the low half.

mod loops;
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

use dense_la::InstructionSet;

/// The vectors in a row of lanes: with two columns, eight sums stay in registers.
const MOST_VECTORS: usize = 4;

/// An odd modulus below 2^31, with the constants of its reductions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modulus {
    value: i32,
    /// 1/value mod 2^32.
    inverse: i32,
    /// 2^32 mod value, centred.
    radix: i32,
    products_per_fold: usize,
}

impl Modulus {
    /// For sums of products whose factors are at most `largest` in size, which is below 2^30.
    pub(crate) fn new(value: u32, largest: u32) -> Self {
        assert!(value % 2 == 1 && value >> 31 == 0 && value / 2 <= largest && largest >> 30 == 0);
        // Newton's iteration doubles the right bits, of which an odd number, as its own inverse, has three.
        let inverse = (0..4).fold(value, |x, _| {
            x.wrapping_mul(2u32.wrapping_sub(value.wrapping_mul(x)))
        });
        let radix = centre(((1u64 << 32) % u64::from(value)) as u32, value);
        // Folding high·2^32 + low into high·radix + low leaves less than this, and the rest is room for products.
        let folded = (i64::from(radix).abs() << 31) + (1 << 32);
        Self {
            value: value as i32,
            inverse: inverse as i32,
            radix,
            products_per_fold: ((i64::MAX - folded) / i64::from(largest).pow(2)).min(1 << 20)
                as usize,
        }
    }

    pub(crate) fn value(&self) -> u32 {
        self.value as u32
    }

    pub(crate) fn products_per_fold(&self) -> usize {
        self.products_per_fold
    }
}

/// The representative of `residue` that is nearest to zero.
#[inline(always)]
pub(crate) fn centre(residue: u32, modulus: u32) -> i32 {
    if residue > modulus / 2 {
        residue.wrapping_sub(modulus) as i32
    } else {
        residue as i32
    }
}

/// Lanes of 64 bits. The methods ending in 32 act on the low halves, and leave anything in the high ones.
///
/// # Safety
/// Every method needs a processor with the instructions of the type, and pointers valid for one vector.
trait Vector: Copy {
    const WIDTH: usize;

    unsafe fn load(source: *const i64) -> Self;
    unsafe fn store(self, target: *mut i64);
    /// A hint, for any address.
    unsafe fn prefetch(address: *const i64);
    /// `value` in the low half of each lane, and anything in the high half. Zero fills both.
    unsafe fn splat(value: i32) -> Self;
    /// The signed product of the low halves.
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    /// The high half, moved down, under zeros.
    unsafe fn high(self) -> Self;
    /// The low half, under zeros.
    unsafe fn low(self) -> Self;
    unsafe fn add32(self, other: Self) -> Self;
    unsafe fn sub32(self, other: Self) -> Self;
    /// The unsigned minimum.
    unsafe fn min32(self, other: Self) -> Self;
}

/// One call of an inner loop.
trait Loop {
    /// # Safety
    /// The processor has the instructions of `V`.
    unsafe fn run<V: Vector>(self);
}

/// An instruction set that the processor has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cpu(Level);

#[derive(Clone, Copy, Debug)]
enum Level {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl Cpu {
    pub(crate) fn new(instructions: InstructionSet) -> Self {
        Self(match instructions {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 | InstructionSet::Avx512Ifma
                if is_x86_feature_detected!("avx512f") =>
            {
                Level::Avx512
            }
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 if is_x86_feature_detected!("avx2") => Level::Avx2,
            _ => Level::Portable,
        })
    }

    /// The lanes of one vector. Every row of lanes is a whole number of vectors.
    pub(crate) fn width(self) -> usize {
        match self.0 {
            Level::Portable => portable::Portable::WIDTH,
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => x86::Avx2::WIDTH,
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => x86::Avx512::WIDTH,
        }
    }

    /// The longest row of lanes that [`Cpu::accumulate`] takes.
    pub(crate) fn most_lanes(self) -> usize {
        MOST_VECTORS * self.width()
    }

    fn run(self, work: impl Loop) {
        // SAFETY: `new` chose a level that the processor has.
        unsafe {
            match self.0 {
                Level::Portable => work.run::<portable::Portable>(),
                #[cfg(target_arch = "x86_64")]
                Level::Avx2 => x86::with_avx2(work),
                #[cfg(target_arch = "x86_64")]
                Level::Avx512 => x86::with_avx512(work),
            }
        }
    }

    /// Adds Σ_i coefficients\[starts\[i\] + j\] · factors\[i\] to sums\[columns\[j\]\], for each j. The entries of `sums`
    /// and `factors` are rows of `lanes` lanes. The columns differ, and the sums are folded before and after.
    pub(crate) fn accumulate(
        self,
        modulus: &Modulus,
        sums: Sums<'_>,
        factors: &[i64],
        coefficients: &[i32],
        starts: &[usize],
    ) {
        self.run(loops::Accumulate {
            modulus,
            sums,
            factors,
            coefficients,
            starts,
        });
    }

    /// Writes the residues of the folded sums in these columns, divided by 2^32, and clears those sums.
    pub(crate) fn take(self, modulus: &Modulus, sums: Sums<'_>, residues: &mut [i64]) {
        self.run(loops::Take {
            modulus,
            sums,
            residues,
        });
    }

    /// Writes the residues of Σ_i weights\[i\] · rows\[i\] / 2^32, where `rows` holds rows as long as `residues`.
    pub(crate) fn combine(
        self,
        modulus: &Modulus,
        weights: &[i32],
        rows: &[i64],
        residues: &mut [i64],
    ) {
        self.run(loops::Combine {
            modulus,
            weights,
            rows,
            residues,
        });
    }

    /// Writes Σ_i weights\[i\] · rows\[i\] in floating point, where `rows` holds rows as long as `estimates`.
    pub(crate) fn estimate(self, weights: &[f64], rows: &[i64], estimates: &mut [f64]) {
        self.run(loops::Estimate {
            weights,
            rows,
            estimates,
        });
    }
}

/// Some columns of a table that has a row of lanes for each column.
pub(crate) struct Sums<'a> {
    pub(crate) table: &'a mut [i64],
    pub(crate) lanes: usize,
    pub(crate) columns: &'a [u32],
}
