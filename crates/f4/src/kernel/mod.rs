//! The inner loops, on residues modulo odd numbers below 2^31. They are written once over [`Vector`], and compiled for
//! each instruction set.
//!
//! Data lies in lanes of 64 bits. A *sum* uses the whole lane, signed. A *residue* is centred, and lies in the low half.

mod loops;
mod modulus;
mod portable;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

use dense_la::InstructionSet;
pub(crate) use loops::Sums;
pub(crate) use modulus::{Modulus, centre};
use vector::{Loop, Vector};

/// The vectors in a row of lanes: with two columns, eight sums stay in registers.
const MOST_VECTORS: usize = 4;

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
