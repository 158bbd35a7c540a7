//! Results, which own the arrays that they lend.

use gb_fglm::{
    any::{AnyBasis, AnyValue},
    ff::Natural,
};

use crate::{
    arrays::{GbIntegers, GbTerms},
    boundary,
    ring::Layout,
};

/// The storage behind a [`GbIntegers`].
#[derive(Default)]
struct Integers {
    sizes: Vec<i64>,
    limbs: Vec<u64>,
}

impl Integers {
    fn push_value(&mut self, value: &AnyValue, layout: Layout) {
        for number in value.coordinates() {
            match layout {
                Layout::Residues { limbs, .. } => self.push(&number.numerator(), false, limbs),
                Layout::Fractions => {
                    self.push(&number.numerator(), number.is_negative(), 0);
                    self.push(&number.denominator(), false, 0);
                }
            }
        }
    }

    fn push(&mut self, magnitude: &Natural, is_negative: bool, least_limbs: usize) {
        let size = magnitude.bits().div_ceil(64).max(least_limbs);
        let mut bytes = magnitude.to_le_bytes();
        bytes.resize(8 * size, 0);
        let (limbs, _) = bytes.as_chunks();
        self.limbs
            .extend(limbs.iter().map(|&limb| u64::from_le_bytes(limb)));
        self.sizes.push(if is_negative {
            -(size as i64)
        } else {
            size as i64
        });
    }

    /// A vector's entries stay where they are when it moves, so the view may be kept beside it.
    fn view(&self) -> GbIntegers {
        GbIntegers {
            count: self.sizes.len(),
            sizes: self.sizes.as_ptr(),
            limb_count: self.limbs.len(),
            limbs: self.limbs.as_ptr(),
        }
    }
}

/// A reduced Groebner basis: monic polynomials by increasing leading monomial, each with decreasing terms.
pub struct GbBasis {
    view: GbTerms,
    _lengths: Vec<usize>,
    _exponents: Vec<u32>,
    _coefficients: Integers,
}

impl GbBasis {
    pub(crate) fn new(basis: &AnyBasis, layout: Layout) -> Self {
        let mut lengths = Vec::new();
        let mut exponents = Vec::new();
        let mut coefficients = Integers::default();
        for element in 0..basis.len() {
            let terms = basis.terms(element);
            lengths.push(terms.len());
            for (monomial, value) in terms {
                exponents.extend(monomial.exponents(basis.variables().len()));
                coefficients.push_value(&value, layout);
            }
        }

        let view = GbTerms {
            count: lengths.len(),
            lengths: lengths.as_ptr(),
            term_count: lengths.iter().sum(),
            exponents: exponents.as_ptr(),
            coefficients: coefficients.view(),
        };
        Self {
            view,
            _lengths: lengths,
            _exponents: exponents,
            _coefficients: coefficients,
        }
    }
}

/// The polynomials of a basis, which last until it is freed and may be passed to any call; null for a null basis.
#[unsafe(no_mangle)]
pub extern "C" fn gb_basis_terms(basis: Option<&GbBasis>) -> Option<&GbTerms> {
    Some(&basis?.view)
}

/// Frees a basis. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_basis_free(basis: *mut GbBasis) {
    // SAFETY: it came from a call of this library.
    unsafe { boundary::free(basis) }
}

/// Distinct solutions, ascending.
pub struct GbSolutions {
    count: usize,
    view: GbIntegers,
    _coordinates: Integers,
}

impl GbSolutions {
    pub(crate) fn new(points: &[Vec<AnyValue>], layout: Layout) -> Self {
        let mut coordinates = Integers::default();
        for value in points.iter().flatten() {
            coordinates.push_value(value, layout);
        }
        Self {
            count: points.len(),
            view: coordinates.view(),
            _coordinates: coordinates,
        }
    }
}

/// The number of solutions; 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn gb_solutions_count(solutions: Option<&GbSolutions>) -> usize {
    solutions.map_or(0, |solutions| solutions.count)
}

/// For each solution, the value of each variable. They last until the solutions are freed; null for null.
#[unsafe(no_mangle)]
pub extern "C" fn gb_solutions_coordinates(solutions: Option<&GbSolutions>) -> Option<&GbIntegers> {
    Some(&solutions?.view)
}

/// Frees solutions. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_solutions_free(solutions: *mut GbSolutions) {
    // SAFETY: they came from a call of this library.
    unsafe { boundary::free(solutions) }
}
