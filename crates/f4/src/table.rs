//! Every monomial of a computation, stored once, with its exponents packed into words.
//!
//! An exponent has a field of 8, 16 or 32 bits whose top bit, the guard, is clear. Words then add without carries
//! between fields, and a set guard shows an overflow, after which all fields are widened. Setting the guards before a
//! subtraction compares all fields at once (Monagan and Pearce, "Polynomial division using dynamic arrays, heaps, and
//! packed exponent vectors", 2007). In a module, one more word holds the position.

use ff::Sampler;
use monomial::Monomial;

use crate::Error;

/// The number of a monomial in the table.
pub(crate) type Id = u32;

const EMPTY: Id = Id::MAX;
const WIDEST_FIELD: u32 = 32;
const FIRST_SLOTS: usize = 64;

/// Where the exponents lie in the words of a monomial.
#[derive(Clone, Copy)]
struct Layout {
    field_bits: u32,
    exponent_words: usize,
    /// The words of a monomial, with its position.
    stride: usize,
    guards: u64,
}

impl Layout {
    fn new(variables: usize, has_position: bool, field_bits: u32) -> Self {
        let exponent_words = variables.div_ceil((u64::BITS / field_bits) as usize).max(1);
        let ones = u64::MAX / ((1 << field_bits) - 1);
        Self {
            field_bits,
            exponent_words,
            stride: exponent_words + usize::from(has_position),
            guards: ones << (field_bits - 1),
        }
    }

    /// The word and the shift of a variable's field.
    #[inline]
    fn place(self, variable: usize) -> (usize, u32) {
        let bit = variable * self.field_bits as usize;
        (bit / 64, (bit % 64) as u32)
    }

    #[inline]
    fn exponent(self, words: &[u64], variable: usize) -> u32 {
        let (word, shift) = self.place(variable);
        (words[word] >> shift & ((1 << self.field_bits) - 1)) as u32
    }

    /// Each field of `a - b`, or zero where that is negative.
    #[inline]
    fn excess(self, a: u64, b: u64) -> u64 {
        let difference = (a | self.guards) - b;
        let unborrowed = difference & self.guards;
        difference & (unborrowed - (unborrowed >> (self.field_bits - 1)))
    }
}

pub(crate) struct Table {
    /// The variables of the ring.
    ring_variables: usize,
    /// Those, and perhaps a last one that homogenises.
    variables: usize,
    layout: Layout,
    words: Vec<u64>,
    /// An open-addressed hash table, whose size is a power of two.
    slots: Vec<Id>,
    /// The hash is the top of a linear form in the words, with these odd factors.
    factors: Vec<u64>,
    /// The monomial about to be looked up.
    candidate: Vec<u64>,
}

impl Table {
    /// The monomial 1, at position 0.
    pub(crate) const ONE: Id = 0;

    pub(crate) fn new(ring_variables: usize, homogenised: bool, rank: usize) -> Self {
        let variables = ring_variables + usize::from(homogenised);
        let layout = Layout::new(variables, rank > 1, 8);
        let mut sampler = Sampler::new(0);
        let mut table = Self {
            ring_variables,
            variables,
            layout,
            words: Vec::new(),
            slots: vec![EMPTY; FIRST_SLOTS],
            factors: (0..variables + 2).map(|_| sampler.word() | 1).collect(),
            candidate: vec![0; layout.stride],
        };
        table.intern_candidate();
        table
    }

    pub(crate) fn len(&self) -> usize {
        self.words.len() / self.layout.stride
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.words[..]) + size_of_val(&self.slots[..])
    }

    #[inline]
    fn words(&self, id: Id) -> &[u64] {
        &self.words[id as usize * self.layout.stride..][..self.layout.stride]
    }

    #[inline]
    pub(crate) fn exponent_words(&self, id: Id) -> &[u64] {
        &self.words(id)[..self.layout.exponent_words]
    }

    #[inline]
    pub(crate) fn position(&self, id: Id) -> usize {
        self.words(id)
            .get(self.layout.exponent_words)
            .map_or(0, |&word| word as usize)
    }

    /// The exponent of every variable, the homogenising one last.
    pub(crate) fn exponents(&self, id: Id) -> impl Iterator<Item = u32> {
        let words = self.words(id);
        (0..self.variables).map(move |variable| self.layout.exponent(words, variable))
    }

    /// The monomial without the homogenising variable.
    pub(crate) fn monomial(&self, id: Id) -> Monomial {
        let exponents: Vec<u32> = self.exponents(id).take(self.ring_variables).collect();
        Monomial::new(&exponents).with_position(self.position(id))
    }

    /// The exponent of the homogenising variable.
    pub(crate) fn padding(&self, id: Id) -> u64 {
        self.exponents(id)
            .nth(self.ring_variables)
            .map_or(0, u64::from)
    }

    /// Bits that a multiple of this monomial has too: the first few levels of each exponent, in unary.
    pub(crate) fn mask(&self, id: Id) -> u64 {
        let levels = (64 / self.variables.max(1) as u32).clamp(1, 32);
        (0..)
            .zip(self.exponents(id))
            .fold(0, |mask, (variable, exponent): (u32, u32)| {
                mask | ((1 << exponent.min(levels)) - 1) << (variable * levels % 64)
            })
    }

    /// Whether the exponent words `a` are nowhere above `b`.
    #[inline]
    pub(crate) fn is_below(&self, a: &[u64], b: &[u64]) -> bool {
        let guards = self.layout.guards;
        a.iter()
            .zip(b)
            .all(|(&a, &b)| ((b | guards) - a) & guards == guards)
    }

    #[inline]
    pub(crate) fn divides(&self, a: Id, b: Id) -> bool {
        self.is_below(self.exponent_words(a), self.exponent_words(b))
            && self.position(a) == self.position(b)
    }

    /// The exponent words of lcm(a, b) / b.
    #[inline]
    pub(crate) fn excess(&self, a: Id, b: Id) -> impl Iterator<Item = u64> {
        let pairs = self.exponent_words(a).iter().zip(self.exponent_words(b));
        pairs.map(|(&a, &b)| self.layout.excess(a, b))
    }

    /// Whether lcm(a, b) is `multiple`, which both divide.
    pub(crate) fn is_lcm(&self, a: Id, b: Id, multiple: Id) -> bool {
        self.excess(a, b).eq(self.excess(multiple, b))
    }

    /// The least common multiple, at the position of both.
    pub(crate) fn lcm(&mut self, a: Id, b: Id) -> Id {
        let layout = self.layout;
        self.combine(a, b, |a, b| b + layout.excess(a, b))
    }

    /// `a / b` at position 0, where `b` divides `a`.
    pub(crate) fn quotient(&mut self, a: Id, b: Id) -> Id {
        debug_assert!(self.divides(b, a));
        self.combine(a, b, |a, b| a - b)
    }

    fn combine(&mut self, a: Id, b: Id, operation: impl Fn(u64, u64) -> u64) -> Id {
        for i in 0..self.layout.stride {
            self.candidate[i] = operation(self.words(a)[i], self.words(b)[i]);
        }
        self.intern_candidate()
    }

    /// The monomial with the homogenising variable set to 1.
    pub(crate) fn dehomogenise(&mut self, id: Id) -> Id {
        self.intern(&self.monomial(id), 0)
            .expect("its exponents fitted before")
    }

    /// The number of `monomial` times this power of the homogenising variable.
    pub(crate) fn intern(&mut self, monomial: &Monomial, padding: u64) -> Result<Id, Error> {
        let padding = (padding > 0).then_some((self.ring_variables, padding));
        let powers = || {
            monomial
                .powers()
                .map(|(v, e)| (v, u64::from(e)))
                .chain(padding)
        };
        for (variable, exponent) in powers() {
            while exponent >> (self.layout.field_bits - 1) != 0 {
                self.widen(variable)?;
            }
        }

        self.candidate.fill(0);
        for (variable, exponent) in powers() {
            let (word, shift) = self.layout.place(variable);
            self.candidate[word] |= exponent << shift;
        }
        if let Some(word) = self.candidate.get_mut(self.layout.exponent_words) {
            *word = monomial.position() as u64;
        }
        Ok(self.intern_candidate())
    }

    /// Appends the product of `multiplier`, which is at position 0, by each of `factors`.
    pub(crate) fn multiply(
        &mut self,
        multiplier: Id,
        factors: &[Id],
        products: &mut Vec<Id>,
    ) -> Result<(), Error> {
        if self.len() + factors.len() >= EMPTY as usize / 2 {
            return Err(Error::TooLarge);
        }
        if multiplier == Self::ONE {
            products.extend_from_slice(factors);
            return Ok(());
        }

        let before = products.len();
        products.reserve(factors.len());
        while let rest @ [factor, ..] = &factors[products.len() - before..] {
            let found = match self.layout.stride {
                1 => self.find_products::<1>(multiplier, rest, products),
                2 => self.find_products::<2>(multiplier, rest, products),
                3 => self.find_products::<3>(multiplier, rest, products),
                4 => self.find_products::<4>(multiplier, rest, products),
                _ => 0,
            };
            if found == 0 {
                products.push(self.product(multiplier, *factor)?);
            }
        }
        Ok(())
    }

    /// Appends products up to the first that the table lacks, and counts them. No overflowed product is in the table.
    fn find_products<const STRIDE: usize>(
        &self,
        multiplier: Id,
        factors: &[Id],
        products: &mut Vec<Id>,
    ) -> usize {
        let (monomials, _) = self.words.as_chunks::<STRIDE>();
        let multiplier = monomials[multiplier as usize];
        for (count, &factor) in factors.iter().enumerate() {
            let factor = monomials[factor as usize];
            let product: [u64; STRIDE] = std::array::from_fn(|i| multiplier[i] + factor[i]);
            match self.probe(&product, |id| monomials[id as usize] == product) {
                Ok(id) => products.push(id),
                Err(_) => return count,
            }
        }
        factors.len()
    }

    fn product(&mut self, a: Id, b: Id) -> Result<Id, Error> {
        loop {
            let layout = self.layout;
            let sums = self.exponent_words(a).iter().zip(self.exponent_words(b));
            let overflows = sums.map(|(a, b)| (a + b) & layout.guards);
            let Some((word, guards)) = overflows.enumerate().find(|&(_, guards)| guards != 0)
            else {
                return Ok(self.combine(a, b, |a, b| a + b));
            };
            self.widen(
                (64 * word + guards.trailing_zeros() as usize) / layout.field_bits as usize,
            )?;
        }
    }

    /// The monomial with these words, or else the empty slot where it belongs.
    #[inline(always)]
    fn probe(&self, words: &[u64], matches: impl Fn(Id) -> bool) -> Result<Id, usize> {
        let terms = words.iter().zip(&self.factors[..words.len()]);
        let hash = terms.fold(0u64, |sum, (&word, &factor)| {
            sum.wrapping_add(word.wrapping_mul(factor))
        });
        // A linear hash maps the lattice of exponents to a lattice, which may cluster. One more round breaks that up.
        let hash = (hash ^ hash >> 32).wrapping_mul(self.factors[0]);
        let mut slot = (hash >> (u64::BITS - self.slots.len().trailing_zeros())) as usize;
        loop {
            match self.slots[slot] {
                EMPTY => return Err(slot),
                id if matches(id) => return Ok(id),
                _ => slot = (slot + 1) & (self.slots.len() - 1),
            }
        }
    }

    fn intern_candidate(&mut self) -> Id {
        let slot = match self.probe(&self.candidate, |id| {
            self.words(id).iter().eq(&self.candidate)
        }) {
            Ok(id) => return id,
            Err(slot) => slot,
        };
        let id = self.len() as Id;
        self.slots[slot] = id;
        self.words.extend_from_slice(&self.candidate);
        // Each collision is a mispredicted branch, so the table stays at most a quarter full.
        if 4 * self.len() > self.slots.len() {
            self.rehash(2 * self.slots.len());
        }
        id
    }

    fn rehash(&mut self, size: usize) {
        self.slots = vec![EMPTY; size];
        for id in 0..self.len() as Id {
            if let Err(slot) = self.probe(self.words(id), |_| false) {
                self.slots[slot] = id;
            }
        }
    }

    /// Doubles the width of the fields, because `culprit` has outgrown its own. Monomials keep their numbers.
    fn widen(&mut self, culprit: usize) -> Result<(), Error> {
        let old = self.layout;
        if old.field_bits == WIDEST_FIELD {
            let variable = (culprit < self.ring_variables).then_some(culprit);
            return Err(Error::Overflow { variable });
        }

        let new = Layout::new(
            self.variables,
            old.stride > old.exponent_words,
            2 * old.field_bits,
        );
        let mut words = vec![0; self.len() * new.stride];
        for (target, source) in words
            .chunks_mut(new.stride)
            .zip(self.words.chunks(old.stride))
        {
            for variable in 0..self.variables {
                let (word, shift) = new.place(variable);
                target[word] |= u64::from(old.exponent(source, variable)) << shift;
            }
            target[new.exponent_words..].copy_from_slice(&source[old.exponent_words..]);
        }

        self.layout = new;
        self.words = words;
        self.candidate = vec![0; new.stride];
        self.rehash(self.slots.len());
        Ok(())
    }
}
