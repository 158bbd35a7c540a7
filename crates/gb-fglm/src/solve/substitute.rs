//! The solutions of a lex basis, by substituting from the last variable to the first.
//!
//! The elements in the last k variables generate the ideal of the solutions' projections. So a partial solution extends by
//! the common roots of the next variable's elements, which are the roots of the lowest of them that the others share.

use dense_la::{Kernel, Mat};
use monomial::{Monomial, SortByPosition};
use poly_la::{Poly, PolyRing};
use rustc_hash::FxHashMap;

use crate::{Basis, Error};

/// Partial solutions that are substituted together, by one matrix product.
const BLOCK: usize = 128;
/// The roots of a shorter polynomial take too little time to report on, and there may be D such polynomials.
const WATCHED_FROM: usize = 64;

/// An element of the basis, as an equation for its first variable.
#[derive(Clone, Copy)]
struct Equation {
    element: usize,
    variable: usize,
    /// Its other variables are this one and later ones.
    needs_from: usize,
}

/// Values of the later variables that satisfy their equations.
#[derive(Clone)]
struct Partial<T> {
    coordinates: Vec<T>,
    /// For each element whose other variables are all known, its polynomial in its first variable.
    specialised: Vec<Poly<T>>,
}

/// The solutions in the field of a reduced lex basis.
pub(super) fn substitute<F: Kernel>(
    lex: &Basis<F>,
    ring: &PolyRing<F>,
) -> Result<Vec<Vec<F::Elem>>, Error> {
    let variables = lex.order.variable_count();
    let Some(equations) = equations(lex) else {
        return Ok(Vec::new());
    };
    let mut partials = vec![Partial {
        coordinates: vec![ring.field().zero(); variables],
        specialised: vec![Poly::default(); lex.elements.len()],
    }];
    for variable in (0..variables).rev() {
        // An equation is specialised as soon as it can be, while the partial solutions are fewest.
        let ready = equations.iter().filter(|e| e.needs_from == variable + 1);
        specialise(
            lex,
            &ready.copied().collect::<Vec<_>>(),
            &mut partials,
            ring,
        )?;

        let own = equations.iter().filter(|e| e.variable == variable);
        let own: Vec<usize> = own.map(|equation| equation.element).collect();
        let mut extended = Vec::new();
        for mut partial in partials {
            let fraction = 1.0 - (variable + 1) as f64 / variables as f64;
            ring.context().checkpoint("solving", fraction)?;
            let take = |&element: &usize| std::mem::take(&mut partial.specialised[element]);
            for root in common_roots(own.iter().map(take).collect(), ring)? {
                partial.coordinates[variable] = root;
                extended.push(partial.clone());
            }
        }
        partials = extended;
    }
    let partials = partials.into_iter();
    Ok(partials.map(|partial| partial.coordinates).collect())
}

/// `None` for the unit ideal.
fn equations<F: Kernel>(lex: &Basis<F>) -> Option<Vec<Equation>> {
    let equation = |(element, leading): (usize, &Monomial)| {
        let (variable, _) = leading.powers().next()?;
        let first_other = |m: &Monomial| m.powers().map(|(v, _)| v).find(|&v| v != variable);
        let others = lex
            .elements
            .terms(element)
            .filter_map(|(m, _)| first_other(m));
        Some(Equation {
            element,
            variable,
            needs_from: others.min().unwrap_or(variable + 1),
        })
    };
    lex.leading().map(equation).collect()
}

fn common_roots<F: Kernel>(
    mut polynomials: Vec<Poly<F::Elem>>,
    ring: &PolyRing<F>,
) -> Result<Vec<F::Elem>, Error> {
    let field = ring.field();
    polynomials.retain(|f| !f.is_empty());
    polynomials.arrange_by_key(|f| f.len());
    // In a Gröbner basis, one of the equations is monic in the variable.
    let Some((lowest, others)) = polynomials.split_first() else {
        return Err(Error::NotCommuting { pair: None }.blaming_the_basis());
    };
    let vanishes = |f: &Poly<F::Elem>, root| {
        let horner = |sum, &c| field.add(field.mul(sum, root), c);
        field.is_zero(f.iter().rev().fold(field.zero(), horner))
    };
    let mut roots = if lowest.len() < WATCHED_FROM {
        ring.roots(lowest)
    } else {
        ring.try_roots(lowest)?
    };
    roots.retain(|&root| others.iter().all(|f| vanishes(f, root)));
    Ok(roots)
}

/// Monomials to evaluate, numbered so that each but 1 is an earlier one times a variable.
struct Products {
    /// From monomial 1 on.
    steps: Vec<Step>,
    indices: FxHashMap<Monomial, usize>,
}

struct Step {
    parent: usize,
    variable: usize,
}

impl Products {
    fn new() -> Self {
        Self {
            steps: Vec::new(),
            indices: FxHashMap::from_iter([(Monomial::default(), 0)]),
        }
    }

    fn len(&self) -> usize {
        self.indices.len()
    }

    /// The number of a monomial, which is entered with the divisors that it needs.
    fn index(&mut self, mut monomial: Monomial) -> usize {
        let mut missing = Vec::new();
        while !self.indices.contains_key(&monomial)
            && let Some(variable) = monomial.last_variable()
        {
            let divisor = monomial.with_exponent(variable, monomial.exponent(variable) - 1);
            missing.push((std::mem::replace(&mut monomial, divisor), variable));
        }
        let mut parent = self.indices[&monomial];
        for (multiple, variable) in missing.into_iter().rev() {
            self.steps.push(Step { parent, variable });
            parent = self.steps.len();
            self.indices.insert(multiple, parent);
        }
        parent
    }

    /// A row for each monomial, and a column for each partial solution.
    fn values<F: Kernel>(&self, field: &F, partials: &[Partial<F::Elem>]) -> Mat<F::Elem> {
        let mut values = Mat::from_fn(self.len(), partials.len(), |_, _| field.one());
        for (index, step) in (1..).zip(&self.steps) {
            for (j, partial) in partials.iter().enumerate() {
                let factor = partial.coordinates[step.variable];
                values[(index, j)] = field.mul(values[(step.parent, j)], factor);
            }
        }
        values
    }
}

/// Substitutes each partial solution into the equations.
fn specialise<F: Kernel>(
    lex: &Basis<F>,
    equations: &[Equation],
    partials: &mut [Partial<F::Elem>],
    ring: &PolyRing<F>,
) -> Result<(), Error> {
    if equations.is_empty() || partials.is_empty() {
        return Ok(());
    }
    let field = ring.field();
    let ctx = ring.context();
    // A row for each equation and power of its variable, and a column for each monomial in the known variables.
    let mut products = Products::new();
    let mut entries = Vec::new();
    let mut spans = Vec::new();
    let mut rows = 0;
    for equation in equations {
        let start = rows;
        for (monomial, &value) in lex.elements.terms(equation.element) {
            let row = start + monomial.exponent(equation.variable) as usize;
            let column = products.index(monomial.with_exponent(equation.variable, 0));
            entries.push(((row, column), value));
            rows = rows.max(row + 1);
        }
        spans.push(start..rows);
    }
    let together = partials.len().min(BLOCK);
    let elements = (products.len() + 2 * partials.len()) as f64 * (rows + together) as f64;
    ctx.check_memory(elements * size_of::<F::Elem>() as f64)?;
    let mut coefficients = Mat::zeros(field, rows, products.len());
    for (place, value) in entries {
        coefficients[place] = value;
    }

    let blocks = partials.len().div_ceil(BLOCK);
    for (done, block) in partials.chunks_mut(BLOCK).enumerate() {
        ctx.checkpoint("substituting", done as f64 / blocks as f64)?;
        let values = products.values(field, block);
        let sums = dense_la::product(field, coefficients.view(), values.view(), ctx);
        for (j, partial) in block.iter_mut().enumerate() {
            for (equation, span) in equations.iter().zip(&spans) {
                let polynomial = span.clone().map(|row| sums[(row, j)]).collect();
                partial.specialised[equation.element] = ring.poly(polynomial);
            }
        }
    }
    Ok(())
}
