//! Descriptions of fields.

use ff::{Field, Fp64, Natural};
use gb_text::{Advice, Document, brief};

use super::{errors::refusal, lent::LentField};
use crate::{Domain, Error, Rational, Rationals, arithmetic::in_generator};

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

pub(super) fn rational(text: &str) -> Result<Rational, gb_text::Error> {
    let field = LentField::new(&Rationals);
    Ok(field.value(&gb_text::constant(&field, text)?).clone())
}

/// Replaces the place in an error, which would be relative to a hint or a header's value, by the text itself.
fn within(what: &str, text: &str, error: gb_text::Error) -> Error {
    let gb_text::Error::Syntax { message, .. } = error else {
        return refusal(error);
    };
    // Advice is about a list, and would not help here.
    let cause = match Advice::ending(&message) {
        Some(_) => message
            .rsplit_once("; ")
            .map_or(&*message, |(cause, _)| cause),
        None => &message,
    };
    Error::Invalid(format!("cannot read the {what} `{}`: {cause}", brief(text)))
}

fn characteristic(text: &str) -> Result<Natural, Error> {
    let name = text.trim().replace('_', "-");
    let named = NAMED
        .iter()
        .find(|(known, _)| name.eq_ignore_ascii_case(known));
    let value = rational(named.map_or(text, |(_, value)| value))
        .map_err(|error| within("characteristic", text, error))?;
    if value.is_negative() || value.denominator() != 1.into() {
        return Err(Error::Invalid(format!(
            "the characteristic `{}` is neither 0 nor a prime",
            brief(text)
        )));
    }
    let number = value.numerator();
    if number.bits() > ff::MAX_BITS {
        let bits = number.bits();
        let limit = ff::MAX_BITS;
        return Err(ff::Error::ModulusTooLarge { bits, limit }.into());
    }
    Ok(number)
}

/// A field as a file or a hint describes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FieldSpec {
    pub characteristic: Natural,
    /// The generator's name, and its monic minimal polynomial, constant term first.
    pub extension: Option<(String, Vec<u64>)>,
}

impl FieldSpec {
    /// The field that the document and its hints describe; `known` stands in for a missing characteristic.
    pub(super) fn agreed(
        document: &Document<'_>,
        boolean: bool,
        known: Option<Natural>,
    ) -> Result<Self, Error> {
        let characteristic = agreed_characteristic(document, boolean, known)?;
        let extension = |hints: &gb_text::Hints| {
            let text = hints.minimal_polynomial.as_deref();
            text.map(|text| Self::extension(&characteristic, text))
                .transpose()
        };
        let spec = match (extension(document.stated())?, extension(document.hints())?) {
            (Some(stated), Some(hinted)) if stated != hinted => {
                let [stated, hinted] = [stated, hinted].map(|spec| spec.describe());
                let advice = Advice::CheckMinimalPolynomial;
                return Err(refusal(
                    document.contradiction("field of", &stated, &hinted, advice),
                ));
            }
            (stated, hinted) => stated.or(hinted).unwrap_or(Self {
                characteristic,
                extension: None,
            }),
        };

        let given = spec.extension.as_ref().map(|(_, f)| f.len() - 1);
        match (document.degree(), given) {
            (Some(2..), None) => Err(refusal(gb_text::Error::missing(
                "the minimal polynomial of its field",
                Advice::GiveMinimalPolynomial,
            ))),
            (Some(stated), Some(given)) if stated != given => Err(Error::Invalid(format!(
                "the input's field has degree {stated}, but the minimal polynomial has degree {given}"
            ))),
            _ => Ok(spec),
        }
    }

    fn extension(characteristic: &Natural, minimal_polynomial: &str) -> Result<Self, Error> {
        let prime = match characteristic.to_u64() {
            Some(0) => Err(
                "number fields, the algebraic extensions of Q, are not supported; \
                make the generator a variable, and add its minimal polynomial to the list",
            ),
            None => Err("extension fields are limited to a characteristic between 2 and 2^64"),
            Some(prime) => Ok(prime),
        };
        let base = Fp64::new(prime.map_err(|message| Error::Unsupported(message.into()))?)?;
        let field = LentField::new(&base);
        let (name, terms) = gb_text::univariate(&field, minimal_polynomial)
            .map_err(|error| within("minimal polynomial", minimal_polynomial, error))?;

        let degree = terms
            .iter()
            .map(|&(degree, _)| degree as usize)
            .max()
            .unwrap_or(0);
        if !(2..=ff::MAX_BITS).contains(&degree) {
            return Err(Error::Unsupported(format!(
                "the minimal polynomial has degree {degree}, outside the limits of 2 to {}",
                ff::MAX_BITS
            )));
        }
        let mut coefficients = vec![0; degree + 1];
        for (power, value) in &terms {
            coefficients[*power as usize] = *field.value(value);
        }
        let scale = base
            .inv(coefficients[degree])
            .expect("the terms are nonzero");
        let monic = coefficients.iter().map(|&c| base.mul(c, scale)).collect();
        Ok(Self {
            characteristic: characteristic.clone(),
            extension: Some((name, monic)),
        })
    }

    /// The description of `field`, whose generator has no name yet.
    pub(super) fn of<K: Domain>(field: &K) -> Self {
        let words = |f: Vec<Natural>| f.iter().filter_map(Natural::to_u64).collect();
        Self {
            characteristic: field.prime(),
            extension: field.extension().map(|(_, f)| (String::new(), words(f))),
        }
    }

    pub(super) fn generator(&self) -> Option<&str> {
        self.extension.as_ref().map(|(name, _)| name.as_str())
    }

    pub(super) fn describe(&self) -> String {
        let mut description = format!("characteristic {}", self.characteristic);
        if let Some((name, f)) = &self.extension {
            let coefficients: Vec<Natural> = f.iter().map(|&c| c.into()).collect();
            description += &format!(" with {} = 0", in_generator(&coefficients, name));
        }
        description
    }
}

fn agreed_characteristic(
    document: &Document<'_>,
    boolean: bool,
    known: Option<Natural>,
) -> Result<Natural, Error> {
    let read = |hints: &gb_text::Hints| {
        hints
            .characteristic
            .as_deref()
            .map(characteristic)
            .transpose()
    };
    let given = match (read(document.stated())?, read(document.hints())?) {
        (Some(stated), Some(hinted)) if stated != hinted => {
            let [stated, hinted] = [stated, hinted].map(|p| p.to_string());
            let advice = Advice::CheckCharacteristic;
            return Err(refusal(document.contradiction(
                "characteristic",
                &stated,
                &hinted,
                advice,
            )));
        }
        (stated, hinted) => stated.or(hinted).or(known),
    };
    match given {
        Some(p) if boolean && p != 2.into() => Err(Error::Invalid(format!(
            "Boolean variables need the characteristic 2, not {p}; {}",
            Advice::CheckBoolean
        ))),
        Some(p) => Ok(p),
        None if boolean => Ok(2.into()),
        None if document.hints().decimals => Ok(0.into()),
        None => Err(refusal(gb_text::Error::missing(
            "the characteristic",
            Advice::GiveCharacteristic,
        ))),
    }
}
