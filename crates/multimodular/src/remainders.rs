//! Chinese remaindering on a tree of products.
//!
//! With M the product of the primes, the integer with residues r_p is Σ (r_p·c_p mod p)·M/p modulo M, where c_p is the
//! inverse of M/p modulo p. The c_p come from remainders down the tree, and the sum is gathered up the tree, so each costs
//! one product of M's size on each level (von zur Gathen and Gerhard, Modern Computer Algebra, chapter 10).

use dashu_int::UBig;
use ff::{Field, Fp64};

use crate::fraction::magnitude_residue;

/// Up to this size a plain sum of multiples is faster than a tree of small products.
const LEAF_BITS: u32 = 2048;

pub(crate) struct Tree<'a> {
    fields: &'a [Fp64],
    leaf_primes: usize,
    /// For each prime, the product of the others in its leaf, as 64-bit words.
    cofactors: Vec<Vec<u64>>,
    /// The c_p.
    inverses: Vec<u64>,
    /// The leaves' products, the products of those in pairs, and so on up to M.
    levels: Vec<Vec<UBig>>,
}

impl<'a> Tree<'a> {
    /// For at least one prime, all distinct.
    pub(crate) fn new(fields: &'a [Fp64]) -> Self {
        let leaf_primes = (LEAF_BITS / (fields[0].modulus().ilog2() + 1)) as usize;
        let product = |leaf: &[Fp64]| {
            leaf.iter()
                .fold(UBig::ONE, |all, field| all * field.modulus())
        };
        let mut levels = vec![fields.chunks(leaf_primes).map(product).collect::<Vec<_>>()];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            levels.push(level.chunks(2).map(|pair| pair.iter().product()).collect());
        }

        // For each node, the product of everything outside it, modulo the node.
        let mut outside = vec![UBig::ONE];
        for level in levels.iter().rev().skip(1) {
            let of_node = |i: usize| match level.get(i ^ 1) {
                Some(sibling) => (&outside[i / 2] % &level[i]) * sibling % &level[i],
                None => outside[i / 2].clone(),
            };
            outside = (0..level.len()).map(of_node).collect();
        }

        let mut cofactors = Vec::with_capacity(fields.len());
        let mut inverses = Vec::with_capacity(fields.len());
        for (i, field) in fields.iter().enumerate() {
            let leaf = i / leaf_primes;
            let cofactor = &levels[0][leaf] / field.modulus();
            let [near, far] =
                [&cofactor, &outside[leaf]].map(|n| magnitude_residue(n.as_words(), field));
            inverses.push(field.inv(field.mul(near, far)).expect("the primes differ"));
            cofactors.push(to_words(&cofactor));
        }
        Self {
            fields,
            leaf_primes,
            cofactors,
            inverses,
            levels,
        }
    }

    /// M.
    pub(crate) fn modulus(&self) -> &UBig {
        &self.levels[self.levels.len() - 1][0]
    }

    /// The weights with which [`combine`](Self::combine) multiplies its result by `factor`.
    pub(crate) fn weights(&self, factor: &UBig) -> Vec<u64> {
        let mut rests = vec![factor % self.modulus()];
        for level in self.levels.iter().rev().skip(1) {
            rests = (0..level.len())
                .map(|i| &rests[i / 2] % &level[i])
                .collect();
        }
        let weight = |(i, field): (usize, &Fp64)| {
            let rest = magnitude_residue(rests[i / self.leaf_primes].as_words(), field);
            field.mul(rest, self.inverses[i])
        };
        self.fields.iter().enumerate().map(weight).collect()
    }

    /// The integer below M with `residue(i)` modulo prime i, times the factor of the weights.
    pub(crate) fn combine(&self, residue: impl Fn(usize) -> u64, weights: &[u64]) -> UBig {
        let leaf_sum = |first: usize| {
            // One word more than the leaf's product holds a sum of so few terms below it.
            let mut sum = [0; LEAF_BITS as usize / 64 + 1];
            for (i, &weight) in weights
                .iter()
                .enumerate()
                .skip(first)
                .take(self.leaf_primes)
            {
                let digit = self.fields[i].mul(residue(i), weight);
                add_multiple(&mut sum, digit, &self.cofactors[i]);
            }
            UBig::from_le_bytes(sum.map(u64::to_le_bytes).as_flattened())
        };
        let mut sums: Vec<UBig> = (0..self.fields.len())
            .step_by(self.leaf_primes)
            .map(leaf_sum)
            .collect();
        for level in &self.levels[..self.levels.len() - 1] {
            let merge = |(sums, products): (&mut [UBig], &[UBig])| match sums {
                [left, right] => &*left * &products[1] + &*right * &products[0],
                _ => std::mem::take(&mut sums[0]),
            };
            sums = sums.chunks_mut(2).zip(level.chunks(2)).map(merge).collect();
        }
        sums.swap_remove(0) % self.modulus()
    }
}

fn to_words(n: &UBig) -> Vec<u64> {
    let word = |bytes: &[u8]| {
        bytes
            .iter()
            .rev()
            .fold(0, |word, &byte| word << 8 | u64::from(byte))
    };
    n.to_le_bytes().chunks(8).map(word).collect()
}

/// `sum += factor · words`, where the result fits.
#[inline]
fn add_multiple(sum: &mut [u64], factor: u64, words: &[u64]) {
    let (low, high) = sum.split_at_mut(words.len());
    let mut carry = 0;
    for (target, &word) in low.iter_mut().zip(words) {
        (*target, carry) = factor.carrying_mul_add(word, *target, carry);
    }
    for target in high {
        let overflows;
        (*target, overflows) = target.overflowing_add(carry);
        if !overflows {
            break;
        }
        carry = 1;
    }
}

#[test]
fn an_integer_comes_back_from_its_residues_at_every_depth() {
    for (prime_bits, count) in [(30, 1), (30, 68), (30, 69), (50, 200), (62, 33), (62, 230)] {
        let schedule = crate::Schedule {
            prime_bits,
            ..crate::Schedule::new(count as u64)
        };
        let fields: Vec<Fp64> = schedule
            .requests(0)
            .skip(2)
            .take(count)
            .map(|request| request.field())
            .collect();
        let tree = Tree::new(&fields);
        let factor = UBig::from(7u8).pow(9000);
        for value in [UBig::ZERO, tree.modulus() - 1u8, UBig::from(3u8).pow(9000)] {
            let combined = tree.combine(|i| &value % fields[i].modulus(), &tree.weights(&factor));
            assert_eq!(combined, &value * &factor % tree.modulus());
        }
    }
}
