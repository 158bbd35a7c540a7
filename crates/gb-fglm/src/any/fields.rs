//! Which type holds which field.
//!
//! Every route is compiled once for each type named here, so there are few: the fields whose elements take several words
//! share two types, which tell them apart at run time.

use ff::{Fp32, Fp64, Multiword4, Multiword12, Natural};

use crate::text::FieldSpec;

/// A field, in the smallest type that holds it.
#[allow(clippy::large_enum_variant)]
pub(super) enum TypedField {
    Rationals,
    Word32(Fp32),
    Word64(Fp64),
    Words4(Multiword4),
    Words12(Multiword12),
}

impl TypedField {
    pub(super) fn new(spec: &FieldSpec) -> Result<Self, ff::Error> {
        let p = &spec.characteristic;
        let Some((_, polynomial)) = &spec.extension else {
            return Self::prime(p);
        };
        let limit = u64::BITS as usize;
        let too_large = ff::Error::ModulusTooLarge {
            bits: p.bits(),
            limit,
        };
        match p.to_u64().ok_or(too_large)? {
            2 => Self::binary(polynomial),
            p => Self::extension(Fp64::new(p)?, polynomial),
        }
    }

    fn prime(p: &Natural) -> Result<Self, ff::Error> {
        Ok(match p.to_u64() {
            Some(0) => Self::Rationals,
            Some(p) => match u32::try_from(p) {
                Ok(p) => Self::Word32(Fp32::new(p)?),
                Err(_) => Self::Word64(Fp64::new(p)?),
            },
            None if p.bits() <= 64 * Multiword4::WORDS => Self::Words4(Multiword4::prime(p)?),
            None => Self::Words12(Multiword12::prime(p)?),
        })
    }

    fn binary(polynomial: &[u64]) -> Result<Self, ff::Error> {
        let degree = polynomial.len() - 1;
        let exponents: Vec<usize> = (0..=degree).filter(|&e| polynomial[e] != 0).collect();
        if degree <= 64 * Multiword4::WORDS {
            Multiword4::binary(&exponents).map(Self::Words4)
        } else {
            Multiword12::binary(&exponents).map(Self::Words12)
        }
    }

    fn extension(base: Fp64, polynomial: &[u64]) -> Result<Self, ff::Error> {
        let degree = polynomial.len() - 1;
        if degree <= Multiword4::WORDS {
            Multiword4::extension(base, polynomial).map(Self::Words4)
        } else {
            Multiword12::extension(base, polynomial).map(Self::Words12)
        }
    }
}

/// Evaluates `$body` with `$field` bound to the document's field, and wraps the result.
macro_rules! with_field {
    ($document:expr, |$field:ident| $body:expr) => {{
        use $crate::any::fields::TypedField;
        match &TypedField::new(&$document.field(None)?)? {
            TypedField::Rationals => {
                let $field = &$crate::Rationals;
                Ok(Self::from($body?))
            }
            TypedField::Word32($field) => Ok(Self::from($body?)),
            TypedField::Word64($field) => Ok(Self::from($body?)),
            TypedField::Words4($field) => Ok(Self::from($body?)),
            TypedField::Words12($field) => Ok(Self::from($body?)),
        }
    }};
}

pub(super) use with_field;
