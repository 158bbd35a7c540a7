use std::{cmp::Ordering, fmt};

use smallvec::SmallVec;

type Powers = SmallVec<[(u32, u32); 8]>;

/// A monomial X^e·c of a free module: exponents, and the position of the unit vector c (0 in an ideal).
///
/// Only nonzero exponents are stored, so its size does not grow with the number of variables. The default is 1.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Monomial {
    /// Pairs of a variable and its nonzero exponent, by increasing variable.
    powers: Powers,
    position: u32,
}

impl Monomial {
    /// The monomial with these exponents, at position 0.
    pub fn new(exponents: &[u32]) -> Self {
        let powers = (0..)
            .zip(exponents.iter().copied())
            .filter(|&(_, exponent)| exponent > 0)
            .collect();
        Self {
            powers,
            position: 0,
        }
    }

    /// The unit vector at `position`.
    pub fn unit(position: usize) -> Self {
        Self::default().with_position(position)
    }

    /// The same exponents at another position.
    ///
    /// # Panics
    /// If `position` does not fit 32 bits.
    #[must_use]
    pub fn with_position(&self, position: usize) -> Self {
        Self {
            position: position.try_into().expect("a position fits 32 bits"),
            powers: self.powers.clone(),
        }
    }

    /// The position of the unit vector.
    #[inline]
    pub fn position(&self) -> usize {
        self.position as usize
    }

    /// The exponent of `variable`.
    #[inline]
    pub fn exponent(&self, variable: usize) -> u32 {
        self.find(variable).map_or(0, |i| self.powers[i].1)
    }

    /// The variables that occur, in increasing order, with their exponents.
    #[inline]
    pub fn powers(&self) -> impl ExactSizeIterator<Item = (usize, u32)> + DoubleEndedIterator + '_ {
        self.powers
            .iter()
            .map(|&(variable, exponent)| (variable as usize, exponent))
    }

    /// The exponents of the first `variables` variables, zeros included. It undoes [`Monomial::new`].
    ///
    /// # Panics
    /// If a later variable occurs.
    pub fn exponents(&self, variables: usize) -> Vec<u32> {
        let mut exponents = vec![0; variables];
        for (variable, exponent) in self.powers() {
            exponents[variable] = exponent;
        }
        exponents
    }

    /// The total degree.
    pub fn degree(&self) -> u64 {
        self.powers().map(|(_, exponent)| u64::from(exponent)).sum()
    }

    /// The same monomial with the exponent of `variable` replaced.
    ///
    /// # Panics
    /// If `variable` does not fit 32 bits.
    #[must_use]
    pub fn with_exponent(&self, variable: usize, exponent: u32) -> Self {
        let mut powers = Powers::from_slice(&self.powers);
        match self.find(variable) {
            Ok(i) if exponent > 0 => powers[i].1 = exponent,
            Ok(i) => _ = powers.remove(i),
            Err(i) if exponent > 0 => {
                let variable = variable.try_into().expect("a variable fits 32 bits");
                powers.reserve_exact(1);
                powers.insert(i, (variable, exponent));
            }
            Err(_) => {}
        }
        Self {
            powers,
            position: self.position,
        }
    }

    /// The product by `variable`.
    ///
    /// # Panics
    /// If the exponent is already `u32::MAX`.
    #[must_use]
    pub fn times(&self, variable: usize) -> Self {
        self.with_exponent(
            variable,
            self.exponent(variable)
                .checked_add(1)
                .expect("an exponent fits 32 bits"),
        )
    }

    /// The quotient by `variable`, if it occurs.
    pub fn over(&self, variable: usize) -> Option<Self> {
        self.exponent(variable)
            .checked_sub(1)
            .map(|exponent| self.with_exponent(variable, exponent))
    }

    /// Each variable that occurs, with the quotient by it.
    pub fn divisors(&self) -> impl Iterator<Item = (usize, Self)> + '_ {
        self.powers()
            .map(|(variable, exponent)| (variable, self.with_exponent(variable, exponent - 1)))
    }

    /// The last variable that occurs. Multiplying only by it and by later ones reaches each monomial once.
    pub fn last_variable(&self) -> Option<usize> {
        self.powers.last().map(|&(variable, _)| variable as usize)
    }

    /// The product by the exponents of `factor`, at this position; `None` if an exponent overflows.
    pub fn checked_mul(&self, factor: &Self) -> Option<Self> {
        let mut product = self.clone();
        for &(variable, exponent) in &factor.powers {
            match product.find(variable as usize) {
                Ok(i) => product.powers[i].1 = product.powers[i].1.checked_add(exponent)?,
                Err(i) => product.powers.insert(i, (variable, exponent)),
            }
        }
        Some(product)
    }

    /// Whether `multiple` is a multiple of this monomial, at the same position.
    pub fn divides(&self, multiple: &Self) -> bool {
        self.position == multiple.position
            && self
                .powers()
                .all(|(v, exponent)| multiple.exponent(v) >= exponent)
    }

    /// Whether this is `factor` times `variable`.
    #[inline]
    pub(crate) fn is_product(&self, factor: &Self, variable: usize) -> bool {
        let mut count = 0;
        let mut found = false;
        self.differences(factor, |v, difference| {
            count += 1;
            found = v == variable && difference == 1;
        });
        count == 1 && found && self.position == factor.position
    }

    #[inline]
    fn find(&self, variable: usize) -> Result<usize, usize> {
        self.powers
            .binary_search_by_key(&variable, |&(v, _)| v as usize)
    }

    /// Visits each variable whose exponents differ, with this one's exponent minus the other's.
    #[inline]
    pub(crate) fn differences(&self, other: &Self, mut visit: impl FnMut(usize, i64)) {
        let mut a = &self.powers[..];
        let mut b = &other.powers[..];
        while let ([(u, e), a_rest @ ..], [(v, f), b_rest @ ..]) = (a, b) {
            match u.cmp(v) {
                Ordering::Less => {
                    visit(*u as usize, i64::from(*e));
                    a = a_rest;
                }
                Ordering::Greater => {
                    visit(*v as usize, -i64::from(*f));
                    b = b_rest;
                }
                Ordering::Equal => {
                    if e != f {
                        visit(*u as usize, i64::from(*e) - i64::from(*f));
                    }
                    a = a_rest;
                    b = b_rest;
                }
            }
        }
        a.iter().for_each(|&(u, e)| visit(u as usize, e.into()));
        b.iter()
            .for_each(|&(v, f)| visit(v as usize, -i64::from(f)));
    }
}

impl fmt::Debug for Monomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.powers()
            .try_for_each(|(variable, exponent)| write!(f, "X{variable}^{exponent}*"))?;
        write!(f, "c{}", self.position)
    }
}
