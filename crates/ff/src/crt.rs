use crate::{Field, Fp64};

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
    /// For each prime q, the powers 2^(32·j) mod q, each with its ratio to q.
    radix_powers: Vec<Vec<(u64, f64)>>,
    /// For each prime q, with M the product of all: 1/(M/q) mod q, and its ratio to q.
    cofactor_inverses: Vec<(u64, f64)>,
    /// M/q for each prime, and then -M, in the field, scaled to undo the field's storage factors.
    weights: Vec<F::Elem>,
}

impl<F: Field> Crt<F> {
    /// How many primes sums of up to `terms` products need; `None` if the field has no [`Field::STORED_WORDS`].
    pub fn primes_needed(field: &F, terms: usize) -> Option<usize> {
        // Two spare bits keep the sum below M/3, far from where rounding could misjudge the multiple of M.
        let bits = 2 * field.characteristic().bits()
            + terms.max(1).next_power_of_two().ilog2() as usize
            + 2;
        Some(bits.div_ceil(49)).filter(|&count| F::STORED_WORDS > 0 && count <= PRIMES.len())
    }

    /// The system for sums of up to `terms` products; `None` if the field has no [`Field::STORED_WORDS`].
    pub fn new(field: &F, terms: usize) -> Option<Self> {
        let moduli = &PRIMES[..Self::primes_needed(field, terms)?];
        let primes: Vec<Fp64> = moduli.iter().map(|&q| Fp64::of_known_prime(q)).collect();
        fn product_without<G: Field>(field: &G, moduli: &[u64], skipped: u64) -> G::Elem {
            moduli
                .iter()
                .filter(|&&q| q != skipped)
                .fold(field.one(), |all, &q| field.mul(all, field.integer(q)))
        }
        let with_ratio = |residue: u64, q: &Fp64| (residue, residue as f64 / q.modulus() as f64);
        let radix_powers = primes.iter().map(|q| {
            let powers = std::iter::successors(Some(1), |&power| Some(q.mul(power, 1 << 32)));
            powers
                .take(2 * F::STORED_WORDS)
                .map(|power| with_ratio(power, q))
                .collect()
        });
        let cofactor_inverses = primes.iter().map(|q| {
            Some(with_ratio(
                q.inv(product_without(q, moduli, q.modulus()))?,
                q,
            ))
        });
        let stored_one: Vec<u64> = (0..F::STORED_WORDS)
            .map(|i| field.stored_word(&field.one(), i))
            .collect();
        let radix = field.natural(&crate::Natural::from_limbs(&stored_one));
        let mut constant = [field.one()];
        field.scaled_combinations(&[[1; CHUNK]], &[field.one()], &mut constant);
        let scale = field.inv(field.mul(field.mul(radix, radix), constant[0]))?;
        let weights = moduli.iter().map(|&q| product_without(field, moduli, q));
        let weights = weights
            .chain([field.neg(product_without(field, moduli, 0))])
            .map(|w| field.mul(w, scale));
        Some(Self {
            field: field.clone(),
            radix_powers: radix_powers.collect(),
            cofactor_inverses: cofactor_inverses.collect::<Option<_>>()?,
            weights: weights.collect(),
            primes,
        })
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
                residues[i * stride..]
                    .iter_mut()
                    .zip(elements)
                    .for_each(|(residue, element)| *residue = self.field.stored_word(element, 0));
            }
            return;
        }
        let mut halves = vec![[0u32; CHUNK]; 2 * F::STORED_WORDS];
        for (start, elements) in (0..).step_by(CHUNK).zip(elements.chunks(CHUNK)) {
            for (j, element) in elements.iter().enumerate() {
                for (h, halves) in halves[..2 * F::STORED_WORDS].iter_mut().enumerate() {
                    halves[j] = (self.field.stored_word(element, h / 2) >> (32 * (h % 2))) as u32;
                }
            }
            for (i, (prime, powers)) in self.primes.iter().zip(&self.radix_powers).enumerate() {
                // The quotient is below 2^37, so its estimate is within 2^-10, and the remainder shows in the low word.
                let (q, mut sums, mut quotients) = (prime.modulus(), [0u64; CHUNK], [0.0; CHUNK]);
                for (halves, &(power, ratio)) in halves.iter().zip(powers) {
                    for j in 0..CHUNK {
                        sums[j] = sums[j].wrapping_add(u64::from(halves[j]).wrapping_mul(power));
                        quotients[j] += f64::from(halves[j]) * ratio;
                    }
                }
                for j in 0..CHUNK {
                    let rest = sums[j].wrapping_sub(round(quotients[j]).wrapping_mul(q));
                    sums[j] = rest.min(rest.wrapping_add(q));
                }
                residues[i * stride + start..][..elements.len()]
                    .copy_from_slice(&sums[..elements.len()]);
            }
        }
    }

    /// Writes to `sums[j]` the sum of products whose residue modulo prime i is `residues[i · stride + j]`.
    #[inline(always)]
    pub fn join(&self, residues: &[u64], stride: usize, sums: &mut [F::Elem]) {
        let mut digits = vec![[0; CHUNK]; self.primes.len() + 1];
        for (start, sums) in (0..).step_by(CHUNK).zip(sums.chunks_mut(CHUNK)) {
            // The sum is Σ digit·(M/q) - k·M, where k is the integer part of Σ digit/q, whose fraction is below 1/3.
            let mut multiples = [0.0; CHUNK];
            for (i, (prime, &(inverse, ratio))) in
                self.primes.iter().zip(&self.cofactor_inverses).enumerate()
            {
                let (q, reciprocal) = (prime.modulus(), 1.0 / prime.modulus() as f64);
                let residues = &residues[i * stride + start..][..sums.len()];
                for ((digit, multiple), &residue) in
                    digits[i].iter_mut().zip(&mut multiples).zip(residues)
                {
                    // The quotient is within 3/4, so the digit lies between 0 and 2q.
                    *digit = residue
                        .wrapping_mul(inverse)
                        .wrapping_sub(round(exact(residue) * ratio).wrapping_mul(q))
                        .wrapping_add(q);
                    *multiple += exact(*digit) * reciprocal;
                }
            }
            digits[self.primes.len()]
                .iter_mut()
                .zip(multiples)
                .for_each(|(digit, multiple)| *digit = round(multiple));
            self.field.scaled_combinations(&digits, &self.weights, sums);
        }
    }
}

/// Elements converted together.
const CHUNK: usize = 32;
/// Adding 2^52 leaves a smaller number's nearest integer in the mantissa.
const OFFSET: f64 = (1u64 << 52) as f64;

#[inline(always)]
pub(crate) fn round(x: f64) -> u64 {
    (x + OFFSET).to_bits() ^ OFFSET.to_bits()
}

#[inline(always)]
fn exact(n: u64) -> f64 {
    f64::from_bits(n | OFFSET.to_bits()) - OFFSET
}

#[test]
fn the_table_holds_what_it_says() {
    for q in PRIMES {
        assert!(
            Fp64::new(q).is_ok() && q % (1 << 28) == 1 && q < 1 << 49 && (q as f64).log2() > 48.999
        );
    }
}
