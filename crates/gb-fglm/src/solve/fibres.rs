//! The solutions above given values of y.

use dense_la::{Echelon, Kernel, Mat};
use ff::Field;
use krylov::{Operator, Problem};
use monomial::Order;
use poly_la::{Poly, PolyRing, TowerTerm};

use super::substitute::substitute;
use crate::{
    Basis, Error, Ring,
    basis::Kind,
    quotient::long::{Module, Triangular},
};

type Points<F> = Vec<Vec<<F as Field>::Elem>>;

/// Evaluates polynomials at one value, by dot products with its powers.
struct Evaluator<'a, F: Kernel> {
    ring: &'a PolyRing<F>,
    value: F::Elem,
    powers: Vec<F::Elem>,
}

impl<'a, F: Kernel> Evaluator<'a, F> {
    fn new(ring: &'a PolyRing<F>, value: F::Elem) -> Self {
        Self {
            ring,
            value,
            powers: vec![ring.field().one()],
        }
    }

    fn at(&mut self, f: &[F::Elem]) -> F::Elem {
        let field = self.ring.field();
        let ctx = self.ring.context();
        while self.powers.len() < f.len() {
            let known = self.powers.len();
            let next = field.mul(self.powers[known - 1], self.value);
            self.powers.extend_from_within(..known.min(f.len() - known));
            dense_la::scale(field, &mut self.powers[known..], next, ctx);
        }
        dense_la::dot(field, f, &self.powers[..f.len()], ctx)
    }

    fn at_each(&mut self, entries: &[Poly<F::Elem>]) -> Vec<F::Elem> {
        entries.iter().map(|entry| self.at(entry)).collect()
    }
}

/// Climbs the tower above each value through the roots of its levels, and keeps the points where the last element vanishes.
pub(super) fn of_tower<F: Kernel>(
    basis: &Triangular<F>,
    values: &[F::Elem],
) -> Result<Points<F>, Error> {
    let ring = &basis.ring;
    let field = ring.field();
    // The part of a term in the variables of the levels below.
    let known_part = |term: &TowerTerm<F::Elem>, coefficient, known: &[F::Elem]| {
        let powers = known.iter().zip(&term.exponents).filter(|&(_, &e)| e > 0);
        powers.fold(coefficient, |product, (&x, &e)| {
            field.mul(product, field.pow(x, &u64::from(e).into()))
        })
    };
    let mut points = Vec::new();
    for (done, &value) in values.iter().enumerate() {
        let fraction = done as f64 / values.len() as f64;
        ring.context().checkpoint("solving", fraction)?;
        let mut evaluator = Evaluator::new(ring, value);
        let mut specialise = |terms: &[TowerTerm<F::Elem>]| -> Vec<F::Elem> {
            let terms = terms.iter();
            terms.map(|term| evaluator.at(&term.coefficient)).collect()
        };

        let mut partials = vec![Vec::new()];
        for (height, (level, tail)) in basis.levels.iter().zip(&basis.tails).enumerate() {
            let coefficients = specialise(tail);
            let mut extended = Vec::new();
            for known in partials {
                let mut equation = ring.monomial(level.degree).into_vec();
                for (term, &coefficient) in tail.iter().zip(&coefficients) {
                    let entry = &mut equation[term.exponents[height] as usize];
                    *entry = field.sub(*entry, known_part(term, coefficient, &known));
                }
                let roots = ring.roots(&ring.poly(equation));
                extended.extend(roots.into_iter().map(|root| [&known[..], &[root]].concat()));
            }
            partials = extended;
        }

        let coefficients = specialise(&basis.last);
        for known in partials {
            let terms = basis.last.iter().zip(&coefficients);
            let terms = terms.map(|(term, &coefficient)| known_part(term, coefficient, &known));
            if field.is_zero(terms.fold(field.zero(), |sum, term| field.add(sum, term))) {
                let mut point = vec![value; basis.levels.len() + 1];
                for (level, x) in basis.levels.iter().zip(known) {
                    point[level.variable] = x;
                }
                points.push(point);
            }
        }
    }
    Ok(points)
}

/// The fibre above a is K^t modulo the rows of P(a). The other variables act on it by constant matrices, whose small
/// ideal is solved through its lex basis.
pub(super) fn of_module<F: Kernel>(
    module: &Module<F>,
    names: &Ring<F>,
    values: &[F::Elem],
) -> Result<Points<F>, Error> {
    let ring = &module.ring;
    let field = ring.field();
    let ctx = ring.context();
    let count = module.chains.count();
    let variables = names.variables().len();
    let mut points = Vec::new();
    for (done, &value) in values.iter().enumerate() {
        ctx.checkpoint("solving", done as f64 / values.len() as f64)?;
        let mut evaluator = Evaluator::new(ring, value);
        let relations = evaluator.at_each(module.presentation.matrix().as_slice());
        let relations = Mat::from_vec(count, count, relations);
        let kernel = dense_la::right_nullspace(field, relations.view(), ctx);
        if kernel.rows() == 0 {
            continue;
        }

        // Row j of the kernel's transpose is the class of start j. Some of those are a basis, on which all are written.
        let classes = kernel.view().transposed();
        let echelon = Echelon::new(field, classes.view(), ctx);
        let classes = echelon.express(classes.view(), ctx)?;
        let starts = echelon.row_rank_profile();
        let mut operator = |variable: usize| {
            if variable == module.chains.variable() {
                return Operator::diagonal(field, vec![value; starts.len()]);
            }
            let places = starts
                .iter()
                .map(|&start| module.chains.base().times(start, variable));
            let images = places.map(|place| evaluator.at_each(&module.row_at(place)));
            let images = Mat::from_rows(count, images);
            let matrix = dense_la::product(field, images.view(), classes.view(), ctx);
            Operator::dense(field, matrix.view())
        };
        let action: Vec<Operator<F>> = (0..variables).map(&mut operator).collect();

        let order = Order::lex(variables);
        let silent = ctx.clone().quiet();
        let rules = Problem::new(field, &action, classes.block(..1, ..), &order)
            .and_then(|problem| krylov::batched(&problem, &silent))
            .map_err(|error| Error::from_krylov(error, names.variables()).blaming_the_basis())?;
        let (staircase, forms) = rules.into_parts();
        let forms = forms.into_iter();
        let forms = forms.map(|(leading, form)| (leading, form.into_iter().enumerate()));
        let lex = Basis::from_forms(names, (&order, 1, Kind::Reduced), &staircase, forms);
        points.extend(substitute(&lex, ring)?);
    }
    Ok(points)
}
