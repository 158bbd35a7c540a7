//! The number of distinct solutions over the algebraic closure, where it costs little beside solving.

use dense_la::{Kernel, Mat};
use krylov::Problem;
use monomial::Chains;
use poly_la::{Poly, PolyRing};

use crate::{Basis, Error, Options, Quotient, Route, quotient::Multiplication};

/// Up to this dimension, one more gcd takes milliseconds. Beyond, it would add a quarter to the time on long chains.
const ALWAYS_UP_TO: usize = 1 << 13;
/// The multiply-adds that linear algebra on the radical may take: a few hundredths of a second.
const MOST_WORK: usize = 1 << 27;

/// The count if y is known to separate the solutions: there is one chain, or y takes D distinct values.
pub(super) fn by_eliminant<F: Kernel>(
    ring: &PolyRing<F>,
    eliminant: &Poly<F::Elem>,
    chains: &Chains,
) -> Result<Option<usize>, Error> {
    let dimension = chains.dimension();
    if dimension > ALWAYS_UP_TO || eliminant.degree() != Some(dimension) {
        return Ok(None);
    }
    let values = squarefree_part(ring, ring.monic(eliminant))?.len() - 1;
    Ok((values == dimension || chains.count() == 1).then_some(values))
}

/// The count from the eliminant in shape position, and from the radical for any other small reduced basis.
pub(super) fn by_lex_basis<F: Kernel>(
    lex: &Basis<F>,
    ring: &PolyRing<F>,
    options: &Options,
) -> Result<Option<usize>, Error> {
    let Some(report) = lex.report else {
        return Ok(None);
    };
    let dimension = report.dimension;
    let variables = lex.order.variable_count();
    let y = variables - 1;
    let degree = lex.leading().next().map_or(0, |(_, m)| m.exponent(y));
    if degree as usize == dimension {
        if dimension > ALWAYS_UP_TO && matches!(report.route, Route::Norms | Route::Lifting) {
            return Ok(None);
        }
        let mut eliminant = vec![ring.field().zero(); dimension + 1];
        for (monomial, &value) in lex.elements.terms(0) {
            eliminant[monomial.exponent(y) as usize] = value;
        }
        return Ok(squarefree_part(ring, ring.poly(eliminant))?.degree());
    }
    if dimension.saturating_pow(3).saturating_mul(variables) > MOST_WORK {
        return Ok(None);
    }
    Ok(Some(dimension - nilradical_dimension(lex, ring, options)?))
}

/// By Seidenberg's lemma, the squarefree parts of the variables' minimal polynomials generate the nilpotent elements.
fn nilradical_dimension<F: Kernel>(
    basis: &Basis<F>,
    ring: &PolyRing<F>,
    options: &Options,
) -> Result<usize, Error> {
    let field = ring.field();
    let ctx = &options.ctx.clone().quiet();
    let named = |error| Error::from_krylov(error, basis.ring().variables()).blaming_the_basis();
    let quotient = Quotient::unchecked(basis, options)?;
    let action = Multiplication(&quotient);
    let dimension = quotient.dimension();
    let one = quotient.units(ctx)?;
    let mut generators = Mat::zeros(field, 0, dimension);
    for variable in 0..basis.order.variable_count() {
        let (powers, minimal) = quotient.multiples(one.as_slice(), variable, ring)?;
        let degree = minimal.len() - 1;
        let part = squarefree_part(ring, minimal)?;
        if part.len() <= degree {
            let coefficients = Mat::from_rows(part.len(), [&part[..]]);
            let powers = powers.block(..part.len(), ..);
            let value = dense_la::product(field, coefficients.view(), powers, ctx);
            generators.push_rows([value.as_slice()]);
        }
    }
    if generators.rows() == 0 {
        return Ok(0);
    }
    let problem = Problem::new(field, &action, generators.view(), &basis.order).map_err(named)?;
    let span = krylov::batched(&problem, ctx).map_err(named)?;
    Ok(span.staircase().len())
}

pub(crate) fn derivative<F: Kernel>(ring: &PolyRing<F>, f: &Poly<F::Elem>) -> Poly<F::Elem> {
    let field = ring.field();
    let terms = (1..).zip(f.iter().skip(1));
    ring.poly(
        terms
            .map(|(k, &c)| field.mul(field.integer(k), c))
            .collect(),
    )
}

/// The product of the distinct irreducible factors of a monic polynomial.
pub(crate) fn squarefree_part<F: Kernel>(
    ring: &PolyRing<F>,
    mut f: Poly<F::Elem>,
) -> Result<Poly<F::Elem>, Error> {
    let field = ring.field();
    let mut part = ring.monomial(0);
    while f.len() > 1 {
        // f/gcd(f, f') holds the factors whose multiplicity the characteristic does not divide.
        let repeated = ring.try_gcd(&f, &derivative(ring, &f))?;
        let mut factors = ring.div_rem(&f, &repeated).0;
        part = ring.mul(&part, &factors);
        // Squaring takes out any power of them in a few steps, and leaves a p-th power.
        f = repeated;
        while factors.len() > 1 && f.len() > 1 {
            factors = ring.try_gcd(&ring.mul(&factors, &factors), &f)?;
            f = ring.div_rem(&f, &factors).0;
        }
        if f.len() > 1 {
            let p = field.characteristic();
            let root = |&c: &F::Elem| (1..field.degree()).fold(c, |c, _| field.pow(c, &p));
            let step = p.to_u64().expect("p is at most the degree") as usize;
            f = ring.poly(f.iter().step_by(step).map(root).collect());
        }
    }
    Ok(part)
}
