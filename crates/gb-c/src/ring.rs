//! Rings.

use std::ffi::c_char;

use gb_fglm::{Error, Order, any::AnyRing, text::Hints};

use crate::{
    boundary::{self, array, text},
    context::{GbContext, guard},
    failure::{Failure, GbStatus},
};

/// A field, and the names of the variables over it.
pub struct GbRing {
    pub(crate) ring: AnyRing,
}

/// How the elements of a field are written as integers.
#[derive(Clone, Copy)]
pub enum Layout {
    /// A numerator and a denominator.
    Fractions,
    /// The `degree` coordinates, each returned in `limbs` limbs.
    Residues { degree: usize, limbs: usize },
}

impl Layout {
    pub fn integers_per_element(self) -> usize {
        match self {
            Self::Fractions => 2,
            Self::Residues { degree, .. } => degree,
        }
    }
}

impl GbRing {
    pub(crate) fn variable_count(&self) -> usize {
        self.ring.variables().len()
    }

    pub(crate) fn layout(&self) -> Layout {
        let characteristic = self.ring.characteristic();
        match characteristic.bits().div_ceil(64) {
            0 => Layout::Fractions,
            limbs => Layout::Residues {
                degree: self.ring.degree(),
                limbs,
            },
        }
    }

    /// # Safety
    /// As for [`text`].
    pub(crate) unsafe fn order(&self, order: *const c_char, name: &str) -> Result<Order, Failure> {
        // SAFETY: the caller vouches for it.
        let order = unsafe { text(order, name) }?;
        Ok(Order::parse(order, self.ring.variables()).map_err(Error::from)?)
    }
}

/// The ring on `variable_count` variables with these `names`, the largest first.
///
/// `characteristic` is "0" for Q, a prime in decimal, or a name such as "bn254". `minimal_polynomial` is null, or
/// defines an extension field, as in "a^2+1".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_ring_new(
    context: Option<&mut GbContext>,
    variable_count: usize,
    names: *const *const c_char,
    characteristic: *const c_char,
    minimal_polynomial: *const c_char,
    result: *mut *mut GbRing,
) -> GbStatus {
    // SAFETY: the header asks for pointers that are null or valid.
    unsafe {
        guard(context, result, |_| {
            let names = array(names, variable_count, "names")?.iter();
            let names: Result<Vec<&str>, _> = names.map(|&name| text(name, "names[i]")).collect();
            let mut hints = Hints::new().with_variables(names?);
            hints = hints.with_characteristic(text(characteristic, "characteristic")?);
            if !minimal_polynomial.is_null() {
                hints =
                    hints.with_minimal_polynomial(text(minimal_polynomial, "minimal_polynomial")?);
            }
            Ok(GbRing {
                ring: AnyRing::new(&hints)?,
            })
        })
    }
}

/// Frees a ring. Null is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gb_ring_free(ring: *mut GbRing) {
    // SAFETY: it came from `gb_ring_new`.
    unsafe { boundary::free(ring) }
}
