//! An input with its wrapping understood: what it states, reconciled with the hints.

use std::{borrow::Cow, ops::Range};

use monomial::Order;

use super::{
    FieldSpec, Hints, csv,
    cursor::{brief, error_at},
    decode::decode,
    dialects, field, json,
    list::{self, Layout},
};
use crate::{Basis, Domain, Error, Matrices, Points, Polynomials, Ring, polynomials::MAX_RANK};

/// What a document is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Basis,
    Elements,
    Matrices,
    Points,
}

/// What a file says about itself.
#[derive(Debug, Default)]
pub(super) struct Header {
    pub stated: Hints,
    /// The file gives only the order's variables, so the hints may declare them in another sequence.
    pub variables_from_order: bool,
    /// A field of this size over its prime field, for which the minimal polynomial may be missing.
    pub degree: Option<usize>,
    /// The order on a module, from a comment, in a system that cannot declare it.
    pub module_order: Option<String>,
    pub count: Option<usize>,
    pub layout: Layout,
    /// A pattern for what may follow the list.
    pub trailer: &'static str,
    /// Where each matrix and the vectors lie in a JSON text.
    pub matrices: Vec<Range<usize>>,
    pub vectors: Option<Range<usize>>,
}

pub(crate) struct Document<'a> {
    text: Cow<'a, str>,
    legacy_encoding: bool,
    content: Content,
    header: Header,
    hints: &'a Hints,
}

impl<'a> Document<'a> {
    pub(crate) fn new(bytes: &'a [u8], content: Content, hints: &'a Hints) -> Result<Self, Error> {
        let (text, legacy_encoding) = decode(bytes)?;
        if text.trim().is_empty() && (content != Content::Points || hints.variables.is_none()) {
            return Err(Error::Invalid("the input is empty".into()));
        }
        let header = match content {
            Content::Basis | Content::Elements => dialects::header(&text, content)?,
            Content::Matrices => json::header(&text)?,
            Content::Points => Header::default(),
        };
        Ok(Self {
            text,
            legacy_encoding,
            content,
            header,
            hints,
        })
    }

    /// The field that the file and the hints describe, if they do; `known` stands in for a missing characteristic.
    pub(crate) fn field(&self, known: Option<ff::Natural>) -> Result<FieldSpec, Error> {
        let [stated, hinted] = [&self.header.stated, self.hints].map(|h| {
            h.characteristic
                .as_deref()
                .map(field::characteristic)
                .transpose()
        });
        let characteristic = self
            .agreed("characteristic", "--char", stated?, hinted?, |p| {
                p.to_string()
            })?
            .or(known);
        let characteristic = characteristic
            .ok_or_else(|| missing("the characteristic", "--char 65521, or --char 0 for Q"))?;
        let spec = |hints: &Hints| {
            hints
                .minimal_polynomial
                .as_deref()
                .map(|f| FieldSpec::new(characteristic.clone(), Some(f)))
                .transpose()
        };
        let spec = self.agreed(
            "field",
            "--minpoly",
            spec(&self.header.stated)?,
            spec(self.hints)?,
            FieldSpec::describe,
        )?;
        let spec = spec.unwrap_or(FieldSpec {
            characteristic,
            extension: None,
        });
        match (
            self.header.degree,
            spec.extension.as_ref().map(|(_, f)| f.len() - 1),
        ) {
            (Some(2..), None) => Err(missing(
                "the minimal polynomial of its field",
                "--minpoly 'a^2+1'",
            )),
            (Some(stated), Some(given)) if stated != given => Err(Error::Invalid(format!(
                "the input's field has degree {stated}, but the minimal polynomial has degree {given}"
            ))),
            _ => Ok(spec),
        }
    }

    fn agreed<T: PartialEq>(
        &self,
        what: &str,
        flag: &str,
        stated: Option<T>,
        hinted: Option<T>,
        show: impl Fn(&T) -> String,
    ) -> Result<Option<T>, Error> {
        match (stated, hinted) {
            (Some(stated), Some(hinted)) if stated != hinted => {
                let source = if self.content == Content::Elements {
                    "the basis"
                } else {
                    flag
                };
                Err(Error::Invalid(format!(
                    "the input has the {what} {}, but {source} says {}",
                    show(&stated),
                    show(&hinted)
                )))
            }
            (stated, hinted) => Ok(stated.or(hinted)),
        }
    }

    /// The name of the generator, after checking that the input is over `field`.
    fn generator<K: Domain>(&self, field: &K) -> Result<String, Error> {
        let spec = self.field(Some(field.prime()))?;
        let own = FieldSpec::of(field, spec.generator());
        let unstated = spec.extension.is_none() && spec.characteristic == own.characteristic;
        match own == spec || unstated {
            true => Ok(own.generator().to_owned()),
            false => Err(Error::Invalid(format!(
                "the input has {}, but the field has {}",
                spec.describe(),
                own.describe()
            ))),
        }
    }

    /// The ring on the `stated` variables or the hinted ones, or else on `count` numbered ones.
    fn ring<K: Domain>(
        &self,
        field: &K,
        mut stated: Option<Vec<String>>,
        count: Option<usize>,
    ) -> Result<Ring<K>, Error> {
        let sorted = |names: &Option<Vec<String>>| {
            names
                .clone()
                .map(|names| names.into_iter().collect::<std::collections::BTreeSet<_>>())
        };
        if self.header.variables_from_order && sorted(&stated) == sorted(&self.hints.variables) {
            stated = None;
        }
        let names = self.agreed(
            "variables",
            "--vars",
            stated,
            self.hints.variables.clone(),
            |names| brief(&names.join(",")),
        )?;
        let names = names.or(count.map(|count| (1..=count).map(|i| format!("x{i}")).collect()));
        let names =
            names.ok_or_else(|| missing("its variables", "--vars x,y,z, the largest first"))?;
        if let Some(name) = names
            .iter()
            .find(|name| self.legacy_encoding && !name.is_ascii())
        {
            return Err(Error::Invalid(format!(
                "the input is not UTF-8, so the name `{}` may be misread; save it as UTF-8",
                brief(name)
            )));
        }
        Ring::with_generator(field, names, &self.generator(field)?)
    }

    pub(crate) fn elements<K: Domain>(&self, ring: &Ring<K>) -> Result<Polynomials<K>, Error> {
        let (header, text) = (&self.header, &*self.text);
        if self.content == Content::Elements {
            self.ring(ring.field(), header.stated.variables.clone(), None)?;
        }
        let rank = self.agreed(
            "rank",
            "the hint",
            header.stated.rank,
            self.hints.rank,
            usize::to_string,
        )?;
        if let Some(rank) = rank.filter(|&rank| rank > MAX_RANK) {
            return Err(Error::Unsupported(format!(
                "the rank {rank} is past the limit of {MAX_RANK}"
            )));
        }
        let (elements, mut cursor) = list::read(text, header.layout, ring, rank)?;
        let end = cursor.at;
        cursor.take(header.trailer);
        cursor.skip();
        if cursor.peek().is_some() {
            return Err(cursor.expected(if header.layout.closer.is_empty() {
                "an operator or a comma"
            } else {
                "nothing after the end of the list"
            }));
        }
        match header.count.filter(|&count| count != elements.len()) {
            Some(count) => Err(error_at(
                text,
                end,
                format!(
                    "the header promises {count} elements, but there are {}; one may have been lost",
                    elements.len()
                ),
            )),
            None => Ok(elements),
        }
    }

    pub(crate) fn basis<K: Domain>(&self, field: &K) -> Result<Basis<K>, Error> {
        let ring = self.ring(field, self.header.stated.variables.clone(), None)?;
        let parse = |text: &Option<String>| {
            text.as_deref()
                .map(|text| Order::parse(text, ring.variables()))
                .transpose()
        };
        let (declared, commented, hinted) = (
            parse(&self.header.stated.order)?,
            parse(&self.header.module_order)?,
            parse(&self.hints.order)?,
        );
        let contradiction = |a: &Order, source: &str, b: &Order, rank: usize| {
            let [a, b] = [a, b].map(|order| order.describe(ring.variables(), rank));
            Err(Error::Invalid(format!(
                "the input has the order {a}, but {source} says {b}"
            )))
        };
        if let (Some(declared), Some(commented)) = (&declared, &commented)
            && !declared.is_equivalent(commented, 1)
        {
            return contradiction(declared, "its comment", commented, 1);
        }
        let stated = commented.or(declared);
        let order = stated.as_ref().or(hinted.as_ref()).ok_or_else(|| {
            missing(
                "the order for which it is a Gröbner basis",
                "--from grevlex",
            )
        })?;
        let elements = self.elements(&ring)?;
        match &hinted {
            Some(hinted) if !order.is_equivalent(hinted, elements.rank) => {
                contradiction(order, "--from", hinted, elements.rank)
            }
            _ => Basis::new(elements, order),
        }
    }

    pub(crate) fn matrices<K: Domain>(&self, field: &K) -> Result<Matrices<K>, Error> {
        let ring = self.ring(
            field,
            self.header.stated.variables.clone(),
            Some(self.header.matrices.len()),
        )?;
        json::matrices(&self.text, &self.header, &ring)
    }

    pub(crate) fn points<K: Domain>(&self, field: &K) -> Result<Points<K>, Error> {
        let generator = self.generator(field)?;
        let table = csv::Table::new(&self.text, field.extension().map(|_| &generator[..]))?;
        table.points(&self.ring(field, table.variables(), table.width())?)
    }
}

fn missing(what: &str, example: &str) -> Error {
    Error::Invalid(format!(
        "the input does not state {what}; give it as in {example}"
    ))
}
