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
#[derive(Clone, Debug)]
pub struct Crt<F: Field> {
    field: F,
    primes: Vec<Fp64>,
    /// For each prime q, the powers 2^(64·j) mod q.
    radix_powers: Vec<Vec<u64>>,
    /// For each prime q, with M the product of all: 1/(M/q) mod q, that times 2^64/q, and 1/q.
    cofactor_inverses: Vec<(u64, u64, f64)>,
    /// M/q for each prime, and then -M, in the field, scaled to undo the field's storage factors.
    weights: Vec<F::Elem>,
}

impl<F: Field> Crt<F> {
    /// How many primes sums of up to `terms` products need; `None` if the field has no [`Field::STORED_WORDS`].
    pub fn primes_needed(field: &F, terms: usize) -> Option<usize> {
        // Two spare bits keep the sum below M/3, far from where rounding could misjudge the multiple of M.
        let bits = 2 * field.characteristic().bits() + terms.max(1).next_power_of_two().ilog2() as usize + 2;
        Some(bits.div_ceil(49)).filter(|&count| F::STORED_WORDS > 0 && count <= PRIMES.len())
    }

    /// The system for sums of up to `terms` products; `None` if the field has no [`Field::STORED_WORDS`].
    pub fn new(field: &F, terms: usize) -> Option<Self> {
        let moduli = &PRIMES[..Self::primes_needed(field, terms)?];
        let primes: Vec<Fp64> = moduli.iter().map(|&q| Fp64::of_known_prime(q)).collect();
        fn product_without<G: Field>(field: &G, moduli: &[u64], skipped: u64) -> G::Elem {
            moduli.iter().filter(|&&q| q != skipped).fold(field.one(), |all, &q| field.mul(all, field.integer(q)))
        }
        let radix_powers = primes.iter().map(|q| {
            std::iter::successors(Some(1), |&power| Some(q.reduce(u128::from(power) << 64)))
                .take(F::STORED_WORDS)
                .collect()
        });
        let cofactor_inverses = primes.iter().map(|prime| {
            let q = prime.modulus();
            let inverse = prime.inv(product_without(prime, moduli, q))?;
            Some((inverse, ((u128::from(inverse) << 64) / u128::from(q)) as u64, 1.0 / q as f64))
        });
        let stored_one: Vec<u64> = (0..F::STORED_WORDS).map(|i| field.stored_word(&field.one(), i)).collect();
        let radix = field.natural(&crate::Natural::from_limbs(&stored_one));
        let scale = field.inv(field.mul(field.mul(radix, radix), field.scaled_combination(&[1], &[field.one()])))?;
        let weights = moduli.iter().map(|&q| product_without(field, moduli, q));
        let weights = weights.chain([field.neg(product_without(field, moduli, 0))]).map(|w| field.mul(w, scale));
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

    /// Writes the residues of `elements` modulo prime number `prime` to the start of `residues`.
    #[inline(always)]
    pub fn split(&self, prime: usize, elements: &[F::Elem], residues: &mut [u64]) {
        let (q, powers) = (self.primes[prime], &self.radix_powers[prime][..F::STORED_WORDS]);
        for (residue, element) in residues.iter_mut().zip(elements) {
            *residue = if size_of::<F::Elem>() <= 4 {
                self.field.stored_word(element, 0)
            } else {
                let word = |j: usize| u128::from(self.field.stored_word(element, j)) * u128::from(powers[j]);
                q.reduce((0..F::STORED_WORDS).map(word).sum())
            };
        }
    }

    /// Writes to `sums[j]` the sum of products whose residue modulo prime i is `residues[i · stride + j]`.
    pub fn join(&self, residues: &[u64], stride: usize, sums: &mut [F::Elem]) {
        // Constant counts unroll the loops for word-size fields.
        match self.primes.len() {
            1 => self.join_with(1, residues, stride, sums),
            2 => self.join_with(2, residues, stride, sums),
            count => self.join_with(count, residues, stride, sums),
        }
    }

    #[inline(always)]
    fn join_with(&self, count: usize, residues: &[u64], stride: usize, sums: &mut [F::Elem]) {
        let (primes, inverses) = (&self.primes[..count], &self.cofactor_inverses[..count]);
        let mut digits = [0; PRIMES.len() + 1];
        for (j, sum) in sums.iter_mut().enumerate() {
            // The sum is Σ digit·(M/q) - k·M, where k is the integer part of Σ digit/q. Digits may reach 2q.
            let mut multiple = 0.25;
            for i in 0..count {
                let (residue, (inverse, scaled, reciprocal)) = (residues[i * stride + j], inverses[i]);
                let quotient = ((u128::from(residue) * u128::from(scaled)) >> 64) as u64;
                digits[i] = residue.wrapping_mul(inverse).wrapping_sub(quotient.wrapping_mul(primes[i].modulus()));
                multiple += digits[i] as i64 as f64 * reciprocal;
            }
            digits[count] = multiple as i32 as u64;
            *sum = self.field.scaled_combination(&digits[..=count], &self.weights[..=count]);
        }
    }
}

#[test]
fn the_table_holds_what_it_says() {
    for q in PRIMES {
        assert!(Fp64::new(q).is_ok() && q % (1 << 28) == 1 && q < 1 << 49 && (q as f64).log2() > 48.999);
    }
}
