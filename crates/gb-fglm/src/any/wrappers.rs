//! The wrappers, and the calls that they pass on.

use std::io;

use dense_la::Mat;
use ff::Natural;
use monomial::{Monomial, Order};

use super::{
    erase::erased,
    value::{AnyValue, Converter, Terms, erased_matrix, erased_row, erased_terms},
};
use crate::{
    Basis, Domain, Error, Info, Matrices, Options, Parametrization, Points, Polynomials,
    RealSolutions, Report, Ring, Solutions, System, compute::parametrize::solve_real,
    representation::Problem, text::Format,
};

erased!(
    /// A [`Ring`] over any field.
    AnyRing, ErasedRing, Ring, |ring| {
        /// The names of the variables.
        pub fn variables() -> &[String] = ring.variables();
        /// The characteristic; 0 for Q.
        pub fn characteristic() -> Natural = ring.field().prime();
        /// The degree of the field over its prime field.
        pub fn degree() -> usize = ring.field().extension().map_or(1, |(_, polynomial)| polynomial.len() - 1);
        /// The minimal polynomial of an extension field's generator, such as `a^2+1`.
        pub fn minimal_polynomial() -> Option<String> = ring.minimal_polynomial();

        pub(super) fn polynomials(
            rank: usize,
            elements: &mut dyn Iterator<Item = Terms>,
        ) -> Result<AnyPolynomials, Error> = {
            let converter = Converter::new(ring);
            let typed = |(monomial, value)| Ok((monomial, converter.typed(&value)?));
            let elements = elements.map(|terms| terms.into_iter().map(typed));
            Polynomials::try_new(ring, rank, elements).map(Into::into)
        };
        pub(super) fn points(points: &[(Vec<AnyValue>, u32)]) -> Result<AnyPoints, Error> = {
            let converter = Converter::new(ring);
            let mut typed = Vec::new();
            for (point, multiplicity) in points {
                typed.push((converter.typed_row(point)?, *multiplicity));
            }
            Points::new(ring, typed).map(Into::into)
        };
        pub(super) fn matrices(
            matrices: &[Mat<AnyValue>],
            vectors: Option<&Mat<AnyValue>>,
        ) -> Result<AnyMatrices, Error> = {
            let converter = Converter::new(ring);
            let typed = |matrix| converter.typed_matrix(matrix);
            let matrices = matrices.iter().map(typed).collect::<Result<_, _>>()?;
            let vectors = vectors.map(typed).transpose()?;
            Matrices::of_elements(ring, matrices, vectors).map(Into::into)
        };
    }
);

erased!(
    /// [`Polynomials`] over any field.
    AnyPolynomials, ErasedPolynomials, Polynomials, |list| {
        /// The ring.
        pub fn ring() -> AnyRing = list.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = list.ring().variables();
        /// The rank of the free module; 1 for polynomials.
        pub fn rank() -> usize = list.rank();
        /// The number of elements.
        pub fn len() -> usize = list.len();
        /// Whether there is no element.
        pub fn is_empty() -> bool = list.is_empty();
        /// See [`Polynomials::terms`].
        pub fn terms(index: usize) -> Vec<(Monomial, AnyValue)> = erased_terms(list, index);
        /// See [`Polynomials::groebner_basis`].
        pub fn groebner_basis(order: &Order, options: &Options) -> Result<AnyBasis, Error> =
            list.groebner_basis(order, options).map(Into::into);

        pub(super) fn to_system() -> AnySystem = System::new(list.clone()).into();
        pub(super) fn to_basis(order: &Order) -> Result<AnyBasis, Error> =
            Basis::new(list.clone(), order).map(Into::into);
    }
);

erased!(
    /// A [`System`] over any field.
    AnySystem, ErasedSystem, System, |system| {
        /// The ring.
        pub fn ring() -> AnyRing = system.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = system.ring().variables();
        /// The rank of the free module; 1 for equations.
        pub fn rank() -> usize = system.equations().rank();
        /// See [`System::order`].
        pub fn order() -> Option<&Order> = system.order();
        /// See [`System::groebner_basis`].
        pub fn groebner_basis(order: &Order, options: &Options) -> Result<AnyBasis, Error> =
            system.groebner_basis(order, options).map(Into::into);
        /// See [`System::solve`].
        pub fn solve(options: &Options) -> Result<AnySolutions, Error> = system.solve(options).map(Into::into);
        /// Checks that [`AnyBasis::write`] will be able to write a basis of this system.
        pub fn check_format(format: Format) -> Result<(), Error> = system.equations().check_format(format);
        /// See [`System::parametrize`]. The form is text, such as `x + 2*y`.
        pub fn parametrize(form: Option<&str>, options: &Options) -> Result<AnyParametrization, Error> = {
            let form = form.map(|text| read_form(system.ring(), text)).transpose()?;
            system.parametrize(form.as_deref(), options).map(Into::into)
        };
        /// See [`System::solve_real`]. A finite field is refused.
        pub fn solve_real(digits: usize, options: &Options) -> Result<RealSolutions, Error> =
            solve_real(Problem::of_system(system)?, digits, options);

        pub(super) fn hinted(order: &Order) -> Result<AnySystem, Error> =
            system.clone().with_order(order).map(Into::into);
    }
);

erased!(
    /// A [`Basis`] over any field. `Display` writes the native format.
    AnyBasis, ErasedBasis, Basis, |basis| {
        /// The ring.
        pub fn ring() -> AnyRing = basis.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = basis.ring().variables();
        /// The rank of the free module; 1 for an ideal.
        pub fn rank() -> usize = basis.elements().rank();
        /// The number of elements.
        pub fn len() -> usize = basis.elements().len();
        /// Whether there is no element.
        pub fn is_empty() -> bool = basis.elements().is_empty();
        /// The decreasing terms of one element; see [`Polynomials::terms`].
        pub fn terms(index: usize) -> Vec<(Monomial, AnyValue)> = erased_terms(basis.elements(), index);
        /// See [`Basis::order`].
        pub fn order() -> &Order = basis.order();
        /// See [`Basis::report`].
        pub fn report() -> Option<Report> = basis.report();
        /// See [`Basis::change_order`].
        pub fn change_order(target: &Order, options: &Options) -> Result<AnyBasis, Error> =
            basis.change_order(target, options).map(Into::into);
        /// See [`Basis::relations`].
        pub fn relations(elements: &AnyPolynomials, order: &Order, options: &Options) -> Result<AnyBasis, Error> =
            basis.relations(elements.over_same_field()?, order, options).map(Into::into);
        /// See [`Basis::matrices`].
        pub fn matrices(options: &Options) -> Result<AnyMatrices, Error> = basis.matrices(options).map(Into::into);
        /// See [`Basis::solve`].
        pub fn solve(options: &Options) -> Result<AnySolutions, Error> = basis.solve(options).map(Into::into);
        /// See [`Basis::parametrize`]. The form is text, such as `x + 2*y`.
        pub fn parametrize(form: Option<&str>, options: &Options) -> Result<AnyParametrization, Error> = {
            let form = form.map(|text| read_form(basis.ring(), text)).transpose()?;
            basis.parametrize(form.as_deref(), options).map(Into::into)
        };
        /// See [`Basis::solve_real`]. A finite field is refused.
        pub fn solve_real(digits: usize, options: &Options) -> Result<RealSolutions, Error> =
            solve_real(Problem::of_basis(basis)?, digits, options);
        /// See [`Basis::info`].
        pub fn info(target: &Order, options: &Options) -> Result<Info, Error> = basis.info(target, options);
        /// See [`Basis::check_format`].
        pub fn check_format(format: Format) -> Result<(), Error> = basis.check_format(format);
        /// See [`Basis::write`].
        pub fn write(out: &mut dyn io::Write, format: Format) -> io::Result<()> = basis.write(out, format);

        pub(super) fn read_elements(source: &[u8]) -> Result<AnyPolynomials, Error> =
            Polynomials::read_modulo(basis, source).map(Into::into);
    }
);

erased!(
    /// [`Matrices`] over any field.
    AnyMatrices, ErasedMatrices, Matrices, |matrices| {
        /// The ring.
        pub fn ring() -> AnyRing = matrices.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = matrices.ring().variables();
        /// The matrix of one variable.
        ///
        /// # Panics
        /// If there is no such variable.
        pub fn matrix(variable: usize) -> Mat<AnyValue> =
            erased_matrix(matrices.ring(), &matrices.matrices()[variable]);
        /// See [`Matrices::vectors`].
        pub fn vectors() -> Option<Mat<AnyValue>> =
            matrices.vectors().map(|vectors| erased_matrix(matrices.ring(), vectors));
        /// See [`Matrices::monomial_basis`].
        pub fn monomial_basis() -> Option<&[Monomial]> = matrices.monomial_basis();
        /// See [`Matrices::report`].
        pub fn report() -> Option<Report> = matrices.report();
        /// See [`Matrices::syzygies`].
        pub fn syzygies(order: &Order, options: &Options) -> Result<AnyBasis, Error> =
            matrices.syzygies(order, options).map(Into::into);
        /// See [`Matrices::write`].
        pub fn write(out: &mut dyn io::Write) -> io::Result<()> = matrices.write(out);
    }
);

erased!(
    /// [`Points`] over any field.
    AnyPoints, ErasedPoints, Points, |points| {
        /// The ring.
        pub fn ring() -> AnyRing = points.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = points.ring().variables();
        /// See [`Points::vanishing_ideal`].
        pub fn vanishing_ideal(order: &Order, options: &Options) -> Result<AnyBasis, Error> =
            points.vanishing_ideal(order, options).map(Into::into);
    }
);

erased!(
    /// [`Solutions`] over any field.
    AnySolutions, ErasedSolutions, Solutions, |solutions| {
        /// See [`Solutions::points`].
        pub fn points() -> Vec<Vec<AnyValue>> = {
            let points = solutions.points().iter();
            points.map(|point| erased_row(&solutions.ring, point)).collect()
        };
        /// See [`Solutions::outside_field`].
        pub fn outside_field() -> Option<usize> = solutions.outside_field();
        /// See [`Solutions::outside_field_at_most`].
        pub fn outside_field_at_most() -> usize = solutions.outside_field_at_most();
        /// See [`Solutions::report`].
        pub fn report() -> Option<Report> = solutions.report();
        /// See [`Solutions::write`].
        pub fn write(out: &mut dyn io::Write) -> io::Result<()> = solutions.write(out);
    }
);

erased!(
    /// A [`Parametrization`] over any field.
    AnyParametrization, ErasedParametrization, Parametrization, |result| {
        /// The ring.
        pub fn ring() -> AnyRing = result.ring().clone().into();
        /// The names of the variables.
        pub fn variables() -> &[String] = result.ring().variables();
        /// See [`Parametrization::form`].
        pub fn form() -> Vec<AnyValue> = erased_row(result.ring(), result.form());
        /// See [`Parametrization::eliminant`].
        pub fn eliminant() -> Vec<AnyValue> = erased_row(result.ring(), result.eliminant());
        /// See [`Parametrization::numerators`].
        pub fn numerators() -> Vec<Vec<AnyValue>> =
            result.numerators().iter().map(|row| erased_row(result.ring(), row)).collect();
        /// See [`Parametrization::report`].
        pub fn report() -> Option<Report> = result.report();
        /// See [`Parametrization::write`].
        pub fn write(out: &mut dyn io::Write) -> io::Result<()> = result.write(out);
    }
);

/// The coefficient of each variable in a linear form.
fn read_form<K: Domain>(ring: &Ring<K>, text: &str) -> Result<Vec<K::Value>, Error> {
    let refusal = |reason: &dyn std::fmt::Display| {
        Error::Invalid(format!("`{text}` is no linear form: {reason}"))
    };
    let list = Polynomials::read(ring, 1, text).map_err(|error| refusal(&error))?;
    if list.len() != 1 {
        return Err(refusal(&format!("it lists {} polynomials", list.len())));
    }
    let mut form = vec![ring.field().small(0); ring.variables().len()];
    for (monomial, value) in list.terms(0) {
        match monomial.last_variable() {
            Some(variable) if monomial.degree() == 1 => form[variable] = value.clone(),
            _ => {
                return Err(refusal(&format!(
                    "it has a term of degree {}",
                    monomial.degree()
                )));
            }
        }
    }
    Ok(form)
}

impl AnyPolynomials {
    /// The wrapped list, for use with a basis over `K`.
    fn over_same_field<K: Domain>(&self) -> Result<&Polynomials<K>, Error> {
        let mismatch = || Error::Invalid("the elements and the basis have different fields".into());
        self.downcast_ref().ok_or_else(mismatch)
    }
}
