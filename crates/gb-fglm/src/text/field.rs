//! Descriptions of fields.

use ff::{Field, Fp64, Natural};

use super::{
    cursor::{Cursor, brief},
    expression::Parser,
};
use crate::{Domain, Error, Rational, Rationals, arithmetic::in_generator, names::is_name_char};

const NAMED: [(&str, &str); 7] = [
    ("goldilocks", "2^64-2^32+1"),
    ("babybear", "2^31-2^27+1"),
    ("koalabear", "2^31-2^24+1"),
    ("mersenne31", "2^31-1"),
    (
        "bn254",
        "21888242871839275222246405745257275088548364400416034343698204186575808495617",
    ),
    (
        "bls12-381",
        "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
    ),
    ("qq", "0"),
];

pub(crate) fn rational(text: &str) -> Result<Rational, Error> {
    Parser::new(Cursor::new(text, 0), &Rationals, &[], "").constant(text, 0..text.len())
}

/// Replaces the place in an error, which would be relative to a flag or a header field, by the text itself.
fn within(what: &str, text: &str, error: Error) -> Error {
    match error {
        Error::Syntax { message, .. } => Error::Invalid(format!(
            "cannot read the {what} `{}`: {message}",
            brief(text)
        )),
        other => other,
    }
}

pub(super) fn characteristic(text: &str) -> Result<Natural, Error> {
    let named = NAMED
        .iter()
        .find(|(name, _)| text.trim().replace('_', "-").eq_ignore_ascii_case(name));
    let value = rational(named.map_or(text, |(_, value)| value))
        .map_err(|error| within("characteristic", text, error))?;
    let (number, limit) = (value.numerator(), ff::MAX_BITS);
    match value.is_negative() || value.denominator() != 1.into() {
        true => Err(Error::Invalid(format!(
            "the characteristic `{}` is neither 0 nor a prime",
            brief(text)
        ))),
        false if number.bits() > limit => Err(ff::Error::ModulusTooLarge {
            bits: number.bits(),
            limit,
        }
        .into()),
        false => Ok(number),
    }
}

/// A field as a file or a hint describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FieldSpec {
    pub characteristic: Natural,
    /// The generator's name, and its monic minimal polynomial, constant term first.
    pub extension: Option<(String, Vec<u64>)>,
}

impl FieldSpec {
    pub(super) fn new(
        characteristic: Natural,
        minimal_polynomial: Option<&str>,
    ) -> Result<Self, Error> {
        let Some(text) = minimal_polynomial else {
            return Ok(Self {
                characteristic,
                extension: None,
            });
        };
        let prime = characteristic.to_u64().filter(|&p| p > 0);
        let unsupported = || {
            Error::Unsupported(
                "extension fields are limited to a characteristic between 2 and 2^64".into(),
            )
        };
        let (base, start) = (
            Fp64::new(prime.ok_or_else(unsupported)?)?,
            text.trim_start_matches(|c: char| !c.is_alphabetic()),
        );
        let word = &start[..start.find(|c| !is_name_char(c)).unwrap_or(start.len())];
        // Singular prints a2+1 for a^2+1.
        let short = !text.contains(['^', '*'])
            && word.trim_end_matches(|c: char| c.is_ascii_digit()).len() == 1;
        let name = [if short { &word[..1] } else { word }.to_owned()];
        let terms =
            Parser::new(Cursor::new(text, 0), &base, &name, "").whole(text, 0..text.len(), short);
        let terms = terms.map_err(|error| within("minimal polynomial", text, error))?;
        let (degree, leading) = terms
            .iter()
            .map(|(m, c)| (m.degree() as usize, *c))
            .max()
            .unwrap_or((0, 0));
        let scale = base
            .inv(leading)
            .filter(|_| (2..=ff::MAX_BITS).contains(&degree));
        let limits = || {
            format!(
                "the minimal polynomial has degree {degree}, outside the limits of 2 to {}",
                ff::MAX_BITS
            )
        };
        let (scale, mut coefficients) = (
            scale.ok_or_else(|| Error::Unsupported(limits()))?,
            vec![0; degree + 1],
        );
        terms.iter().for_each(|(monomial, c)| {
            coefficients[monomial.degree() as usize] = base.mul(*c, scale)
        });
        let [name] = name;
        Ok(Self {
            characteristic,
            extension: Some((name, coefficients)),
        })
    }

    /// The description of `field`, with this name for its generator.
    pub(super) fn of<K: Domain>(field: &K, generator: &str) -> Self {
        let words =
            |coefficients: Vec<Natural>| coefficients.iter().filter_map(Natural::to_u64).collect();
        Self {
            characteristic: field.prime(),
            extension: field
                .extension()
                .map(|(_, f)| (generator.to_owned(), words(f))),
        }
    }

    pub(super) fn generator(&self) -> &str {
        self.extension.as_ref().map_or("a", |(name, _)| name)
    }

    pub(super) fn describe(&self) -> String {
        let polynomial = |(name, f): &(String, Vec<u64>)| {
            in_generator(&f.iter().map(|&c| c.into()).collect::<Vec<_>>(), name)
        };
        let extension = self.extension.as_ref().map_or(String::new(), |extension| {
            format!(" with {} = 0", polynomial(extension))
        });
        format!("characteristic {}{extension}", self.characteristic)
    }
}
