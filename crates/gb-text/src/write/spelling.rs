//! What each system can express, and how it spells a name.

use std::fmt::Write;

use monomial::Monomial;
use rustc_hash::FxHashSet;

use super::listing::{Format, RingText};
use crate::error::Error;

/// Singular, and Sage and Macaulay2 through its libraries, compute in an extension only of a prime of up to this many bits.
const EXTENSION_BITS: usize = 29;

/// The names of a ring in one format.
pub(super) struct Names {
    pub variables: Vec<String>,
    /// Empty without an extension.
    pub generator: String,
}

/// Words that would act as code, that the system protects, or that the script itself uses.
pub(super) fn reserved(format: Format) -> &'static str {
    match format {
        Format::Singular => include_str!("singular_words.txt"),
        Format::Macaulay2 => include_str!("macaulay2_words.txt"),
        Format::Magma => {
            "and break by case cat clear continue delete diff div do elif else end eq error eval exit ext false for \
             function ge GF gt if in is join le load lt meet mod ne not or Polynomial PolynomialRing print quit read \
             repeat return save select then to true until v Vector when where while xor"
        }
        Format::Sage => {
            "and as assert async await break class continue def del elif else eval except exec False finally for from \
             GF global if import in Integer is lambda None nonlocal not or pass PolynomialRing QQ raise return True \
             try vector while with yield"
        }
        Format::Native | Format::Ms | Format::Json => "",
    }
}

/// The names as `format` spells them.
///
/// # Errors
/// If the format lacks the field or modules, or cannot have one of the names.
pub(super) fn names(ring: &RingText<'_>, rank: usize, format: Format) -> Result<Names, Error> {
    let generator = ring.extension.as_ref().map(|field| field.generator);
    let own = ring.variables.iter().map(String::as_str).chain(generator);
    let mut variables = if matches!(format, Format::Native | Format::Json) {
        own.map(String::from).collect()
    } else {
        check_field(ring, rank, format)?;
        spell_all(own, format)?
    };
    let generator = variables.split_off(ring.variables.len()).concat();
    Ok(Names {
        variables,
        generator,
    })
}

fn check_field(ring: &RingText<'_>, rank: usize, format: Format) -> Result<(), Error> {
    let extension = ring.extension.is_some();
    let lacking = match format {
        Format::Ms if rank != 1 => "modules",
        Format::Ms if extension => "extension fields",
        Format::Singular | Format::Sage | Format::Macaulay2
            if extension && ring.bits > EXTENSION_BITS =>
        {
            "extension fields of a characteristic beyond 2^29"
        }
        Format::Ms | Format::Singular if ring.bits > 31 => "prime fields beyond 2^31",
        Format::Macaulay2 if ring.bits > 64 => "prime fields beyond 2^64",
        _ => return Ok(()),
    };
    Err(Error::Unsupported(format!(
        "the {format:?} format has no {lacking}; use another"
    )))
}

fn spell_all<'a>(
    names: impl Iterator<Item = &'a str>,
    format: Format,
) -> Result<Vec<String>, Error> {
    let reserved: FxHashSet<&str> = reserved(format).split_whitespace().collect();
    let mut seen = FxHashSet::default();
    let check = |name: &str| {
        let parts = name.split(['(', ')', '[', ']', ',']);
        let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
        let spelt = spell(&parts, format);
        // Only Singular keeps the stem of an indexed name as a word of its own.
        let stem_counts = format == Format::Singular;
        let problem = if !name.is_ascii() {
            "is not ASCII"
        } else if reserved.contains(&*spelt) || stem_counts && reserved.contains(parts[0]) {
            "is a reserved word"
        } else if !seen.insert(spelt.clone()) {
            "would be spelt like another"
        } else {
            return Ok(spelt);
        };
        Err(Error::Unsupported(format!(
            "the name {name} {problem} in the {format:?} format; rename it"
        )))
    };
    names.map(check).collect()
}

/// Joins a stem and its indices: `x(1)` in Singular, `x1` in Macaulay2, and `x_1` elsewhere.
fn spell(parts: &[&str], format: Format) -> String {
    match format {
        Format::Singular => {
            let indices = parts[1..].iter().map(|index| format!("({index})"));
            parts[0].to_owned() + &indices.collect::<String>()
        }
        Format::Macaulay2 => parts.concat().replace('_', ""),
        _ => parts.join("_"),
    }
}

/// Appends `x^2*y`, or nothing for 1.
pub(super) fn push_monomial(monomial: &Monomial, names: &[String], out: &mut String) {
    for (i, (variable, exponent)) in monomial.powers().enumerate() {
        out.extend((i > 0).then_some('*'));
        out.push_str(&names[variable]);
        if exponent > 1 {
            _ = write!(out, "^{exponent}");
        }
    }
}
