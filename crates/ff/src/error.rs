use crate::Natural;

/// Why a field or a number was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The modulus is 0, 1 or composite.
    #[error("the characteristic {0} is not prime")]
    NotPrime(Natural),
    /// The modulus does not fit the field type.
    #[error("the characteristic has {bits} bits, past the limit of {limit}")]
    ModulusTooLarge {
        /// The size of the modulus.
        bits: usize,
        /// The largest size that the type holds.
        limit: usize,
    },
    /// Montgomery arithmetic was asked for in characteristic 2.
    #[error("a multi-limb prime field needs an odd characteristic")]
    EvenModulus,
    /// The degree of the minimal polynomial does not fit the field type.
    #[error("the minimal polynomial has degree {degree}, outside the limits of 1 to {limit}")]
    Degree {
        /// The degree, or 0 for the zero polynomial.
        degree: usize,
        /// The largest degree that the type holds.
        limit: usize,
    },
    /// The minimal polynomial factors.
    #[error("the minimal polynomial is reducible: it has a factor of degree {factor_degree}")]
    Reducible {
        /// The least degree of a factor.
        factor_degree: usize,
    },
    /// The text is not a natural number.
    #[error("`{0}` is not a natural number")]
    NotANumber(String),
}
