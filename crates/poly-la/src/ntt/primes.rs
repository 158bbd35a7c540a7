//! The primes that carry the transforms, and the scalar arithmetic that prepares their tables.

/// Each prime is 1 modulo 3·2^30.
pub(super) const TWO_ADICITY: u32 = 30;

/// The binary logarithm of each prime exceeds this.
pub(super) const PRIME_BITS: f64 = 48.997;

/// The largest such primes below 2^49, each with a residue that is neither a square nor a cube.
pub(super) const PRIMES: [Prime; 26] = [
    Prime::new(0x1fffe00000001, 11),
    Prime::new(0x1ffeb40000001, 13),
    Prime::new(0x1ffe3c0000001, 19),
    Prime::new(0x1ffba80000001, 13),
    Prime::new(0x1ffb9c0000001, 13),
    Prime::new(0x1ffb180000001, 10),
    Prime::new(0x1ffaac0000001, 7),
    Prime::new(0x1ffa340000001, 7),
    Prime::new(0x1ffa040000001, 7),
    Prime::new(0x1ff9bc0000001, 11),
    Prime::new(0x1ff9200000001, 10),
    Prime::new(0x1ff8fc0000001, 5),
    Prime::new(0x1ff8c00000001, 5),
    Prime::new(0x1ff7700000001, 19),
    Prime::new(0x1ff7580000001, 13),
    Prime::new(0x1ff6b00000001, 17),
    Prime::new(0x1ff5cc0000001, 17),
    Prime::new(0x1ff5600000001, 5),
    Prime::new(0x1ff5180000001, 7),
    Prime::new(0x1ff5000000001, 5),
    Prime::new(0x1ff3800000001, 10),
    Prime::new(0x1ff2fc0000001, 11),
    Prime::new(0x1ff2780000001, 13),
    Prime::new(0x1ff2540000001, 10),
    Prime::new(0x1ff2300000001, 5),
    Prime::new(0x1ff2180000001, 10),
];

/// How many primes determine a sum of `terms` products, of either sign, whose factors have `factor_bits` each.
pub(super) fn primes_needed(factor_bits: f64, terms: usize) -> usize {
    /// One bit for the sign, and a margin that keeps the sum away from where rounding could misjudge that sign.
    const SPARE_BITS: f64 = 1.001;
    let bits = 2.0 * factor_bits + (terms.max(1) as f64).log2() + SPARE_BITS;
    (bits / PRIME_BITS).ceil() as usize
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Prime {
    pub modulus: u64,
    non_residue: u64,
}

impl Prime {
    const fn new(modulus: u64, non_residue: u64) -> Self {
        Self {
            modulus,
            non_residue,
        }
    }

    pub(super) fn mul(self, a: u64, b: u64) -> u64 {
        mul_mod(a, b, self.modulus)
    }

    pub(super) fn pow(self, base: u64, exponent: u64) -> u64 {
        let bits = u64::BITS - exponent.leading_zeros();
        (0..bits).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            match exponent >> bit & 1 {
                1 => self.mul(square, base),
                _ => square,
            }
        })
    }

    pub(super) fn inverse(self, a: u64) -> u64 {
        self.pow(a, self.modulus - 2)
    }

    /// The inverse of a divisor of 3·2^30.
    pub(super) fn inverse_of_length(self, length: usize) -> u64 {
        self.modulus - (self.modulus - 1) / length as u64
    }

    /// A primitive root of unity, whose order divides 3·2^30.
    pub(super) fn root_of_unity(self, order: u64) -> u64 {
        self.pow(self.non_residue, (self.modulus - 1) / order)
    }

    /// The representative of least magnitude.
    pub(super) fn centred(self, residue: u64) -> f64 {
        centred(residue, self.modulus) as f64
    }
}

pub(super) fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

/// The representative of least magnitude of a reduced residue.
#[inline(always)]
pub(super) fn centred(residue: u64, modulus: u64) -> i64 {
    let excess = if residue > modulus / 2 { modulus } else { 0 };
    residue.wrapping_sub(excess) as i64
}

#[test]
fn the_primes_are_what_they_claim() {
    for prime in PRIMES {
        let q = prime.modulus;
        assert!(ff::Fp64::new(q).is_ok());
        assert_eq!(q % (3 << TWO_ADICITY), 1);
        assert!(q < 1 << 49 && (q as f64).log2() > PRIME_BITS);
        assert!(prime.root_of_unity(2) != 1 && prime.root_of_unity(3) != 1);
    }
    assert!(primes_needed(ff::MAX_BITS as f64, 1 << 48) <= PRIMES.len());
}
