//! Sums of products in a prime field, by the explicit Chinese remainder theorem.
//!
//! Let M be the product of the primes q, and x a number below M/3. With the digits d = x/(M/q) mod q,
//! x = Σ d·(M/q) - k·M, where k is the integer nearest to Σ d/q. Floating point finds k, and the rest is a combination
//! of constants that are reduced modulo p beforehand (Montgomery and Silverman 1990; Bernstein 1995).

use crate::{
    Field, Fp64, Natural,
    field::COMBINATIONS as CHUNK,
    float::{exact, round},
};

const PRIME_BITS: usize = 49;

/// The largest primes below 2^49 that are 1 modulo 2^28. Each exceeds 2^48.9999.
const PRIMES: [u64; 26] = [
    0x1ffffc0000001,
    0x1fffe00000001,
    0x1fffdd0000001,
    0x1fffd70000001,
    0x1fffcf0000001,
    0x1fffc50000001,
    0x1fffc00000001,
    0x1fffab0000001,
    0x1fff4b0000001,
    0x1fff420000001,
    0x1fff270000001,
    0x1fff180000001,
    0x1fff090000001,
    0x1ffec30000001,
    0x1ffeb70000001,
    0x1ffeb40000001,
    0x1ffea60000001,
    0x1ffe7f0000001,
    0x1ffe700000001,
    0x1ffe460000001,
    0x1ffe3c0000001,
    0x1ffe330000001,
    0x1ffe280000001,
    0x1ffe250000001,
    0x1ffe120000001,
    0x1ffe100000001,
];

/// Sums of products in a prime field, computed modulo several word-size primes and recombined.
///
/// [`split`](Crt::split) both factors modulo each prime, form the sums of products there, and [`join`](Crt::join)
/// them. The primes lie below 2^49 and are 1 modulo 2^28, so they carry transforms of that length. The list for fewer
/// terms is a prefix of the list for more.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Crt<F: Field> {
    field: F,
    primes: Vec<Fp64>,
    constants: Vec<Constants>,
    /// M/q for each prime, and then -M, in the field, scaled to undo the field's storage factors.
    weights: Vec<F::Elem>,
}

/// What the conversions need for one prime q.
#[derive(Clone, Debug)]
struct Constants {
    q: u64,
    /// The powers of 2^32.
    radix_powers: Vec<Factor>,
    /// 1/(M/q).
    cofactor_inverse: Factor,
}

/// A residue modulo q, with its ratio to q. A product by the ratio estimates the quotient of a product by the residue.
#[derive(Clone, Copy, Debug)]
struct Factor {
    residue: u64,
    ratio: f64,
}

impl Constants {
    fn new(prime: &Fp64, moduli: &[u64], halves: usize) -> Self {
        let q = prime.modulus();
        let factor = |residue: u64| Factor {
            residue,
            ratio: residue as f64 / q as f64,
        };
        let powers = std::iter::successors(Some(1), |&power| Some(prime.mul(power, 1 << 32)));
        let cofactor_inverse = prime.inv(product_without(prime, moduli, q));
        Self {
            q,
            radix_powers: powers.take(halves).map(factor).collect(),
            cofactor_inverse: factor(cofactor_inverse.expect("the primes are distinct")),
        }
    }

    /// The residues of the numbers whose base-2^32 digits are the columns of `halves`.
    #[inline(always)]
    fn residues(&self, halves: &[[u32; CHUNK]]) -> [u64; CHUNK] {
        // The quotient is below 2^37, so its estimate is within 2^-10, and the remainder shows in the low word.
        let mut sums = [0u64; CHUNK];
        let mut quotients = [0.0; CHUNK];
        for (halves, power) in halves.iter().zip(&self.radix_powers) {
            for j in 0..CHUNK {
                sums[j] = sums[j].wrapping_add(u64::from(halves[j]).wrapping_mul(power.residue));
                quotients[j] += f64::from(halves[j]) * power.ratio;
            }
        }
        for j in 0..CHUNK {
            let rest = sums[j].wrapping_sub(round(quotients[j]).wrapping_mul(self.q));
            sums[j] = rest.min(rest.wrapping_add(self.q));
        }
        sums
    }

    /// The digit of a residue, between 0 and 2q, since the estimate of the quotient is within 3/4.
    #[inline(always)]
    fn digit(&self, residue: u64) -> u64 {
        let quotient = round(exact(residue) * self.cofactor_inverse.ratio);
        let product = residue.wrapping_mul(self.cofactor_inverse.residue);
        product
            .wrapping_sub(quotient.wrapping_mul(self.q))
            .wrapping_add(self.q)
    }
}

/// The product of the moduli other than `skipped`.
fn product_without<F: Field>(field: &F, moduli: &[u64], skipped: u64) -> F::Elem {
    let others = moduli.iter().filter(|&&q| q != skipped);
    others.fold(field.one(), |all, &q| field.mul(all, field.integer(q)))
}

impl<F: Field> Crt<F> {
    /// How many primes sums of up to `terms` products need; `None` if the field has no [`Field::stored_words`].
    pub fn primes_needed(field: &F, terms: usize) -> Option<usize> {
        /// These keep the sum below M/3, far from where rounding could misjudge the multiple of M.
        const SPARE_BITS: usize = 2;
        let term_bits = terms.max(1).next_power_of_two().ilog2() as usize;
        let bits = 2 * field.characteristic().bits() + term_bits + SPARE_BITS;
        let count = bits.div_ceil(PRIME_BITS);
        (field.stored_words() > 0 && count <= PRIMES.len()).then_some(count)
    }

    /// The system for sums of up to `terms` products; `None` if the field has no [`Field::stored_words`].
    pub fn new(field: &F, terms: usize) -> Option<Self> {
        let moduli = &PRIMES[..Self::primes_needed(field, terms)?];
        let primes: Vec<Fp64> = moduli.iter().map(|&q| Fp64::of_known_prime(q)).collect();
        let words = field.stored_words();
        let constants = primes.iter().map(|q| Constants::new(q, moduli, 2 * words));

        // A product of stored numbers carries R², and the combination brings a constant of its own.
        let stored_one: Vec<u64> = (0..words)
            .map(|i| field.stored_word(&field.one(), i))
            .collect();
        let radix = field.natural(&Natural::from_limbs(&stored_one));
        let mut constant = [field.one()];
        field.scaled_combinations(&[[1; CHUNK]], &[field.one()], &mut constant);
        let scale = field.inv(field.mul(field.mul(radix, radix), constant[0]))?;

        let cofactors = moduli.iter().map(|&q| product_without(field, moduli, q));
        let weights = cofactors.chain([field.neg(product_without(field, moduli, 0))]);
        Some(Self {
            field: field.clone(),
            constants: constants.collect(),
            weights: weights.map(|weight| field.mul(weight, scale)).collect(),
            primes,
        })
    }

    /// The field that the sums lie in.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The fields to compute in.
    pub fn primes(&self) -> &[Fp64] {
        &self.primes
    }

    /// Writes the residue of `elements[j]` modulo prime i to `residues[i · stride + j]`.
    ///
    /// This and [`join`](Self::join) are loops that the compiler vectorises for the caller's instruction set.
    #[inline(always)]
    pub fn split(&self, elements: &[F::Elem], residues: &mut [u64], stride: usize) {
        if size_of::<F::Elem>() <= 4 {
            for i in 0..self.primes.len() {
                for (residue, element) in residues[i * stride..].iter_mut().zip(elements) {
                    *residue = self.field.stored_word(element, 0);
                }
            }
            return;
        }
        let mut halves = vec![[0u32; CHUNK]; 2 * self.field.stored_words()];
        for (start, elements) in (0..).step_by(CHUNK).zip(elements.chunks(CHUNK)) {
            for (w, [low, high]) in halves.as_chunks_mut().0.iter_mut().enumerate() {
                for (j, element) in elements.iter().enumerate() {
                    let word = self.field.stored_word(element, w);
                    low[j] = word as u32;
                    high[j] = (word >> 32) as u32;
                }
            }
            for (i, constants) in self.constants.iter().enumerate() {
                let target = &mut residues[i * stride + start..][..elements.len()];
                target.copy_from_slice(&constants.residues(&halves)[..elements.len()]);
            }
        }
    }

    /// Writes to `sums[j]` the sum of products whose residue modulo prime i is `residues[i · stride + j]`.
    #[inline(always)]
    pub fn join(&self, residues: &[u64], stride: usize, sums: &mut [F::Elem]) {
        let count = self.primes.len();
        let mut digits = vec![[0; CHUNK]; count + 1];
        for (start, sums) in (0..).step_by(CHUNK).zip(sums.chunks_mut(CHUNK)) {
            let mut multiples = [0.0; CHUNK];
            for (i, constants) in self.constants.iter().enumerate() {
                let reciprocal = 1.0 / constants.q as f64;
                let residues = &residues[i * stride + start..][..sums.len()];
                let targets = digits[i].iter_mut().zip(&mut multiples);
                for ((digit, multiple), &residue) in targets.zip(residues) {
                    *digit = constants.digit(residue);
                    *multiple += exact(*digit) * reciprocal;
                }
            }
            for (digit, multiple) in digits[count].iter_mut().zip(multiples) {
                *digit = round(multiple);
            }
            self.field.scaled_combinations(&digits, &self.weights, sums);
        }
    }
}

#[test]
fn the_table_holds_what_it_says() {
    for q in PRIMES {
        assert!(
            Fp64::new(q).is_ok() && q % (1 << 28) == 1 && q < 1 << 49 && (q as f64).log2() > 48.999
        );
    }
}
