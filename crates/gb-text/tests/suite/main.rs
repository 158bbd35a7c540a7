//! The tests of `gb-text`, in one program. They read over a small field of their own.

mod damage;
mod equations;
mod field;
mod pieces;
mod printouts;
mod tables;

use std::collections::BTreeMap;

use field::{Inline, Residues, residues};
use gb_text::{Content, Document, Error, Hints, Host, List, Ring};

fn with_variables(names: &str) -> Hints {
    Hints {
        variables: Some(names.split(',').map(String::from).collect()),
        ..Hints::default()
    }
}

fn ring(variables: &[String]) -> Ring<'_> {
    Ring {
        field: &Residues,
        variables,
        generator: None,
    }
}

fn read(
    text: &str,
    content: Content,
    hints: &Hints,
    host: &dyn Host,
) -> Result<(Vec<String>, List), Error> {
    let document = Document::new(text.as_bytes(), content, hints)?;
    let names = document.variables(None)?;
    let list = document.list(ring(&names), host)?;
    Ok((names, list))
}

/// For each element, the coefficient of each position and exponents.
type Terms = Vec<BTreeMap<(usize, Vec<(usize, u32)>), u64>>;

fn terms(list: List) -> Terms {
    let key = |&index: &u32| {
        let monomial = &list.support[index as usize];
        (monomial.position(), monomial.powers().collect())
    };
    let element = |element: gb_text::Element| {
        let keys = element.indices.iter().map(key);
        keys.zip(residues(element.coefficients)).collect()
    };
    list.elements.into_iter().map(element).collect()
}

/// Asserts that `text` is read as the list `plain` is, which has brackets, commas and every operator.
#[track_caller]
fn assert_reads(text: &str, content: Content, hints: &Hints, plain: &str) {
    let (names, list) = read(text, content, hints, &Inline(1)).expect(text);
    let same_ring = with_variables(&names.join(","));
    let (_, expected) = read(plain, Content::Basis, &same_ring, &Inline(1)).expect(plain);
    assert_eq!(terms(list), terms(expected), "{text}");
}

#[track_caller]
fn assert_refused(text: &str, content: Content, hints: &Hints, cause: &str) {
    let error = read(text, content, hints, &Inline(1)).err().expect(text);
    assert!(error.to_string().contains(cause), "{text}: {error}");
}
