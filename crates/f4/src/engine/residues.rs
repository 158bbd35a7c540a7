//! A prime field in residues modulo numbers m_i below 2^31, the *planes*.
//!
//! A prime below 2^31 is its own single plane. For a larger p the product M of the moduli exceeds twice any sum X of
//! products that a column can collect, so the planes hold X exactly. Bringing X back below p needs no long numbers
//! (Bernstein and Sorenson, "Modular exponentiation via the explicit Chinese remainder theorem", 2007). With the *digits*
//! t_i = X·(M/m_i)^-1 mod m_i,
//!
//! X = Σ t_i·M/m_i - k·M, where k is the integer nearest to Σ t_i/m_i.
//!
//! The field stores a as a·ρ for some ρ, so X/ρ mod p is wanted. Let E_i and E be M/(m_i·ρ) and M/ρ mod p. Then
//!
//! y = Σ t_i·E_i - k·E - q·p, where q is the integer nearest to (Σ t_i·E_i - k·E)/p,
//!
//! is that value, and hardly above p/2 in size. Floating point gives k and q, and y is linear in the t_i, k and q, so each
//! of its residues, and each of its words, is one short sum of products.

use dashu_int::{IBig, UBig, fast_div::ConstDivisor, ops::BitTest};
use ff::Fp32;

use crate::kernel::{Cpu, Modulus, centre};

/// A column of a large prime collects at most this many products.
pub(super) const MOST_TERMS: usize = 1 << 23;

/// Below 2^30 a sum takes 31 products between folds, and below 2^30.5 still 13. The latter serves if it saves a plane.
const USUAL_BITS: f64 = 30.0;
const MOST_BITS: f64 = 30.5;

/// Room for y to pass p/2 by its rounding error, and for X/M to stay clear of a half.
const SPARE_BITS: f64 = 0.1;

/// Words are cut into pieces of this many bits, and q after as many, which are then no larger than residues.
const PIECE_BITS: usize = 28;

/// The rows that follow the digits: k, and the two pieces of q.
const QUOTIENT_ROWS: usize = 3;

/// Adding this to a float below 2^51 leaves the nearest integer in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The constants of one plane. Weights are centred, and carry the 2^32 that each reduction divides by.
pub(super) struct Plane {
    pub(super) modulus: Modulus,
    /// The residue of the stored 1, as a factor.
    pub(super) unit: i32,
    /// From the pieces of a stored coefficient to its packed form.
    packing: Vec<i32>,
    /// From the digits and quotients to the residue of y.
    reducing: Vec<i32>,
}

pub(super) struct Residues {
    pub(super) planes: Vec<Plane>,
    cpu: Cpu,
    /// The prime, in as many words as an element has.
    prime: Vec<u64>,
    pieces: usize,
    /// 1/m_i.
    reciprocals: Vec<f64>,
    /// E_i/p and -E/p.
    ratios: Vec<f64>,
    /// For each word of y and one more for its sign, that word of each weight, in two's complement.
    weight_words: Vec<Vec<u64>>,
}

impl Residues {
    /// For an odd prime, and the words that store 1, which is 1 itself if the prime is below 2^31.
    pub(super) fn new(prime: &[u64], one: &[u64], cpu: Cpu) -> Self {
        let p = from_words(prime);
        let mut residues = Self {
            planes: Vec::new(),
            cpu,
            prime: prime.to_vec(),
            pieces: p.bit_len().div_ceil(PIECE_BITS),
            reciprocals: Vec::new(),
            ratios: Vec::new(),
            weight_words: Vec::new(),
        };
        let moduli = moduli(&p);
        let product: UBig = moduli.iter().map(|&m| UBig::from(m)).product();
        let radix = from_words(one);

        let mut weights = Vec::new();
        if moduli.len() > 1 {
            let unscale = inverse(&radix, &p);
            weights.extend(
                moduli
                    .iter()
                    .map(|&m| centred(&(&product / m * &unscale), &p)),
            );
            weights.push(-centred(&(&product * &unscale), &p));
            let ratio = |weight: &IBig| ((weight << 64) / &p).to_f64().value() / 2f64.powi(64);
            residues.ratios = weights.iter().map(ratio).collect();
            residues.reciprocals = moduli.iter().map(|&m| 1.0 / f64::from(m)).collect();
            weights.push(-IBig::from(&p << PIECE_BITS));
            weights.push(-IBig::from(p.clone()));
            let word = |weight: &IBig, i: usize| {
                u64::try_from((weight >> (64 * i)) & IBig::from(u64::MAX)).expect("it is a word")
            };
            residues.weight_words = (0..=prime.len())
                .map(|i| weights.iter().map(|weight| word(weight, i)).collect())
                .collect();
        }

        for &m in &moduli {
            let residue =
                |value: IBig| centre((value % i64::from(m)).rem_euclid(m.into()) as u32, m);
            // A packed coefficient is negated, so that a product subtracts. It carries the factor that makes a sum a
            // digit, and 2^32 for each of two reductions: its own, and that of the sum.
            let packing = -IBig::from(inverse(&(&product / m), &m.into()) << 64);
            residues.planes.push(Plane {
                modulus: Modulus::new(m, moduli[0] / 2),
                unit: residue(centred(&radix, &p)),
                packing: (0..residues.pieces)
                    .map(|i| residue(&packing << (PIECE_BITS * i)))
                    .collect(),
                reducing: weights.iter().map(|weight| residue(weight << 32)).collect(),
            });
        }
        residues
    }

    /// Whether the prime is its own modulus, so that digits are already factors.
    pub(super) fn is_direct(&self) -> bool {
        self.planes.len() == 1
    }

    /// The words of an element.
    pub(super) fn words(&self) -> usize {
        self.prime.len()
    }

    /// The rows that [`Residues::factors`] and [`Residues::unpack`] need, the digits first.
    pub(super) fn digit_rows(&self) -> usize {
        self.planes.len() + QUOTIENT_ROWS
    }

    /// Writes the packed coefficients of `elements` at the start of each plane of `packed`, which are `stride` apart.
    pub(super) fn pack(&self, elements: &[u64], packed: &mut [i32], stride: usize) {
        /// The pieces of this many elements stay in the first-level cache.
        const STRIP: usize = 256;
        let count = elements.len() / self.words();
        let longest = count.min(STRIP).next_multiple_of(self.cpu.width());
        let mut pieces = vec![0; self.pieces * longest];
        let mut residues = vec![0; longest];
        for (strip, elements) in elements.chunks(STRIP * self.words()).enumerate() {
            let count = elements.len() / self.words();
            let length = count.next_multiple_of(self.cpu.width());
            for (i, row) in pieces.chunks_mut(length).take(self.pieces).enumerate() {
                for (piece, element) in row.iter_mut().zip(elements.chunks_exact(self.words())) {
                    *piece = bits_from(element, PIECE_BITS * i) as i64 & ((1 << PIECE_BITS) - 1);
                }
            }
            for (i, plane) in self.planes.iter().enumerate() {
                self.cpu.combine(
                    &plane.modulus,
                    &plane.packing,
                    &pieces,
                    &mut residues[..length],
                );
                let targets = &mut packed[i * stride + strip * STRIP..][..count];
                targets
                    .iter_mut()
                    .zip(&residues)
                    .for_each(|(target, &residue)| *target = residue as i32);
            }
        }
    }

    /// Fills the rows of k and q, after the digits. Each row of `digits` is as long as `estimates`.
    fn add_quotients(&self, digits: &mut [i64], estimates: &mut [f64]) {
        let length = estimates.len();
        let nearest = |x: f64| (x + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64;

        self.cpu.estimate(&self.reciprocals, digits, estimates);
        let wraps = &mut digits[self.planes.len() * length..];
        wraps
            .iter_mut()
            .zip(&*estimates)
            .for_each(|(k, &estimate)| *k = nearest(estimate));

        // The terms are below 2^29 and fewer than 2^6, so the estimate errs by less than 2^-12.
        self.cpu.estimate(&self.ratios, digits, estimates);
        let (high, low) = digits[(self.planes.len() + 1) * length..].split_at_mut(length);
        for ((high, low), &estimate) in high.iter_mut().zip(low).zip(&*estimates) {
            *high = nearest(estimate) >> PIECE_BITS;
            *low = nearest(estimate) & ((1 << PIECE_BITS) - 1);
        }
    }

    /// Writes the residues of y, a plane after another, for the sums with these digits.
    pub(super) fn factors(&self, digits: &mut [i64], estimates: &mut [f64], factors: &mut [i64]) {
        self.add_quotients(digits, estimates);
        for (plane, factors) in self.planes.iter().zip(factors.chunks_mut(estimates.len())) {
            self.cpu
                .combine(&plane.modulus, &plane.reducing, digits, factors);
        }
    }

    /// Writes the elements of the sums with these digits, one after another.
    pub(super) fn unpack(&self, digits: &mut [i64], estimates: &mut [f64], elements: &mut [u64]) {
        if self.is_direct() {
            let p = self.prime[0] as u32;
            for (element, &digit) in elements.iter_mut().zip(&*digits) {
                *element = (digit as u32).min((digit as u32).wrapping_add(p)).into();
            }
            return;
        }

        self.add_quotients(digits, estimates);
        let mut own = vec![0; self.digit_rows()];
        for (j, element) in elements
            .chunks_exact_mut(self.words())
            .take(estimates.len())
            .enumerate()
        {
            own.iter_mut()
                .enumerate()
                .for_each(|(i, digit)| *digit = digits[i * estimates.len() + j] as i32);
            let mut carry = 0i128;
            let mut is_negative = false;
            for (i, weights) in self.weight_words.iter().enumerate() {
                carry += own
                    .iter()
                    .zip(weights)
                    .map(|(&digit, &word)| i128::from(digit) * i128::from(word))
                    .sum::<i128>();
                match element.get_mut(i) {
                    Some(word) => *word = carry as u64,
                    None => is_negative = (carry as i64) < 0,
                }
                carry >>= 64;
            }

            let mask = u64::from(is_negative).wrapping_neg();
            let mut overflow = false;
            for (word, &prime) in element.iter_mut().zip(&self.prime) {
                (*word, overflow) = word.carrying_add(prime & mask, overflow);
            }
        }
    }
}

/// The 64 bits of a number from this one on.
#[inline]
fn bits_from(words: &[u64], first: usize) -> u64 {
    let high = words.get(first / 64 + 1).copied().unwrap_or(0);
    ((u128::from(high) << 64 | u128::from(words[first / 64])) >> (first % 64)) as u64
}

/// The moduli for `p`, in decreasing order.
fn moduli(p: &UBig) -> Vec<u32> {
    if p.bit_len() <= 31 {
        return vec![u32::try_from(p).expect("it has 31 bits")];
    }
    // Each term of X is a coefficient below p times a y of about p/2, and M must exceed 2X.
    let bits = 2.0 * p.bit_len() as f64 + f64::from(MOST_TERMS.ilog2()) + SPARE_BITS;
    let count = (bits / MOST_BITS).ceil();
    // The primes lie far within a thousandth of a bit below the start of the search.
    let start = (bits / count + 0.001).max(USUAL_BITS).exp2() as u32;
    let primes = (0..start)
        .rev()
        .filter(|&m| m % 2 == 1 && Fp32::new(m).is_ok());
    primes.take(count as usize).collect()
}

fn from_words(words: &[u64]) -> UBig {
    words
        .iter()
        .rev()
        .fold(UBig::ZERO, |number, &word| number << 64 | word)
}

fn inverse(value: &UBig, prime: &UBig) -> UBig {
    let ring = ConstDivisor::new(prime.clone());
    ring.reduce(value.clone())
        .inv()
        .expect("the value is prime to the modulus")
        .residue()
}

fn centred(value: &UBig, modulus: &UBig) -> IBig {
    let half = modulus >> 1;
    IBig::from((value + &half) % modulus) - half
}
