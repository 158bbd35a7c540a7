//! An input, read over one field.

use dense_la::Mat;
use ff::Natural;
use gb_text::{Advice, Arithmetic, Content, List, Matrix, Truncation};
use monomial::{Monomial, Order};
use rustc_hash::FxHashMap;

use super::{
    errors::refusal,
    field::FieldSpec,
    hints::Hints,
    lent::{LentContext, LentField, values},
};
use crate::{
    Basis, Domain, Error, Matrices, Points, Polynomials, Ring, System, polynomials::Element,
};

/// An extension field's generator, where the input does not name it.
const GENERATOR: &str = "a";

pub(crate) struct Document<'a> {
    text: gb_text::Document<'a>,
    hints: &'a Hints,
}

impl<'a> Document<'a> {
    pub(crate) fn new(bytes: &'a [u8], content: Content, hints: &'a Hints) -> Result<Self, Error> {
        let text = gb_text::Document::new(bytes, content, &hints.ring).map_err(refusal)?;
        Ok(Self { text, hints })
    }

    /// The field that the input and the hints describe; `known` stands in for a missing characteristic.
    pub(crate) fn field(&self, known: Option<Natural>) -> Result<FieldSpec, Error> {
        FieldSpec::agreed(&self.text, self.hints.boolean, known)
    }

    /// The name of the generator if `own` is an extension, after checking that the input is over that field.
    fn generator(&self, mut own: FieldSpec) -> Result<Option<String>, Error> {
        let spec = self.field(Some(own.characteristic.clone()))?;
        if let Some((name, _)) = &mut own.extension {
            *name = spec.generator().unwrap_or(GENERATOR).into();
        }
        let unstated = spec.extension.is_none() && spec.characteristic == own.characteristic;
        if own != spec && !unstated {
            return Err(Error::Invalid(format!(
                "the input has {}, but the field has {}",
                spec.describe(),
                own.describe()
            )));
        }
        Ok(own.generator().map(String::from))
    }

    fn ring<K: Domain>(&self, field: &K) -> Result<Ring<K>, Error> {
        let generator = self.generator(FieldSpec::of(field))?;
        let names = self.text.variables(generator.as_deref()).map_err(refusal)?;
        Ring::with_generator(field, names, generator.as_deref().unwrap_or(GENERATOR))
    }

    /// Reads the list. A term `O(…)` in it must be zero modulo the `modulus`.
    fn list(&self, ring: gb_text::Ring<'_>, modulus: Option<&[&Monomial]>) -> Result<List, Error> {
        let host = LentContext(self.hints.context());
        let mut list = self.text.list(ring, &host).map_err(refusal)?;

        let is_zero = |truncation: &&Truncation| {
            modulus.is_some_and(|monomials| vanishes(truncation, list.rank, monomials))
        };
        if let Some(truncation) = list.truncations.iter().find(|term| !is_zero(term)) {
            let message = match modulus {
                Some(_) => {
                    "this series has too little precision: its unknown terms are zero only modulo a basis \
                    that holds this monomial or a divisor of it"
                }
                None => "a truncated series is read only as an element modulo a basis",
            };
            return Err(refusal(self.text.error_at(truncation, message)));
        }
        if self.hints.boolean {
            let count = list.rank as f64 * ring.variables.len() as f64;
            host.0
                .check_memory(count * 4.0 * size_of::<Monomial>() as f64)?;
            add_field_equations(&mut list, ring.field, ring.variables.len());
        }
        Ok(list)
    }

    fn polynomials<K: Domain>(
        &self,
        ring: &Ring<K>,
        modulus: Option<&[&Monomial]>,
    ) -> Result<Polynomials<K>, Error> {
        let field = LentField::new(ring.field());
        let list = self.list(lend(ring, &field), modulus)?;
        let element = |element: gb_text::Element| Element {
            indices: element.indices,
            values: values::<K>(element.coefficients),
        };
        Ok(Polynomials {
            ring: ring.clone(),
            rank: list.rank,
            support: list.support.into(),
            elements: list.elements.into_iter().map(element).collect(),
        })
    }

    /// Elements of a known ring. `modulus` has the monomials that are elements of the basis that they are reduced by.
    pub(super) fn elements<K: Domain>(
        &self,
        ring: &Ring<K>,
        modulus: Option<&[&Monomial]>,
    ) -> Result<Polynomials<K>, Error> {
        self.ring(ring.field())?;
        self.polynomials(ring, modulus)
    }

    /// The list, and its order if the input or the hints give one, as they must if it `needs_order`.
    fn ordered<K: Domain>(
        &self,
        field: &K,
        needs_order: bool,
    ) -> Result<(Polynomials<K>, Option<Order>), Error> {
        let ring = self.ring(field)?;
        let orders = self.text.orders(ring.variables()).map_err(refusal)?;
        if needs_order && orders.is_empty() {
            let what = "the order for which it is a Gröbner basis";
            return Err(refusal(gb_text::Error::missing(what, Advice::GiveOrder)));
        }
        let elements = self.polynomials(&ring, None)?;
        let order = orders.agreed(ring.variables(), elements.rank);
        Ok((elements, order.map_err(refusal)?))
    }

    pub(crate) fn basis<K: Domain>(&self, field: &K) -> Result<Basis<K>, Error> {
        let (elements, order) = self.ordered(field, true)?;
        Basis::new(elements, &order.expect("a missing order was refused"))
    }

    pub(crate) fn system<K: Domain>(&self, field: &K) -> Result<System<K>, Error> {
        match self.ordered(field, false)? {
            (equations, Some(order)) => System::new(equations).with_order(&order),
            (equations, None) => Ok(System::new(equations)),
        }
    }

    pub(crate) fn matrices<K: Domain>(&self, field: &K) -> Result<Matrices<K>, Error> {
        let ring = self.ring(field)?;
        let field = LentField::new(field);
        let (matrices, vectors) = self.text.matrices(lend(&ring, &field)).map_err(refusal)?;
        let typed = |matrix: Matrix| {
            Mat::from_vec(matrix.rows, matrix.columns, values::<K>(matrix.entries))
        };
        Matrices::of_elements(
            &ring,
            matrices.into_iter().map(typed).collect(),
            vectors.map(typed),
        )
    }

    pub(crate) fn points<K: Domain>(&self, field: &K) -> Result<Points<K>, Error> {
        let generator = self.generator(FieldSpec::of(field))?;
        let (table, names) = self.text.table(generator.as_deref()).map_err(refusal)?;
        let ring = Ring::with_generator(field, names, generator.as_deref().unwrap_or(GENERATOR))?;
        let field = LentField::new(field);
        let points = table.points(lend(&ring, &field)).map_err(refusal)?;
        let coordinates = values::<K>(points.coordinates);
        let rows = coordinates
            .chunks(ring.variables().len())
            .map(<[_]>::to_vec);
        Points::new(&ring, rows.zip(points.multiplicities))
    }
}

fn lend<'a, K: Domain>(ring: &'a Ring<K>, field: &'a LentField<K>) -> gb_text::Ring<'a> {
    gb_text::Ring {
        field,
        variables: ring.variables(),
        generator: ring.field().extension().map(|_| ring.generator()),
    }
}

/// Whether every multiple of the truncation's monomial is a multiple of one of `monomials`.
fn vanishes(truncation: &Truncation, rank: usize, monomials: &[&Monomial]) -> bool {
    let mut positions = truncation.position.map_or(0..rank, |only| only..only + 1);
    positions.all(|position| {
        let unknown = truncation.monomial.with_position(position);
        monomials.iter().any(|monomial| monomial.divides(&unknown))
    })
}

/// Appends x² + x for each variable, at each position.
fn add_field_equations(list: &mut List, field: &dyn Arithmetic, variables: usize) {
    let numbered = list.support.iter().zip(0..);
    let low = numbered.filter(|(monomial, _)| monomial.degree() <= 2);
    let known: FxHashMap<Monomial, u32> = low.map(|(m, index)| (m.clone(), index)).collect();
    for position in 0..list.rank {
        for variable in 0..variables {
            let mut coefficients = field.row();
            let indices = [2, 1].map(|exponent| {
                coefficients.push_word(false, 1);
                let monomial = Monomial::unit(position).with_exponent(variable, exponent);
                known.get(&monomial).copied().unwrap_or_else(|| {
                    list.support.push(monomial);
                    list.support.len() as u32 - 1
                })
            });
            list.elements
                .push(gb_text::Element::new(indices.into(), coefficients));
        }
    }
}
