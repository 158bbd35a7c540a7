//! Solutions in the field, by substituting into the lex basis from the last variable to the first.

use dense_la::{Context, Kernel, Mat};
use monomial::Monomial;
use poly_la::PolyRing;
use rustc_hash::FxHashMap;

use crate::{Basis, Domain, Error, solutions::Solutions};

/// The product of two matrices.
type Product<'a, V> = &'a dyn Fn(&Mat<V>, &Mat<V>) -> Mat<V>;
/// The distinct roots of a nonzero polynomial.
type Roots<'a, V> = &'a dyn Fn(Vec<V>) -> Result<Vec<V>, Error>;

/// The solutions of a reduced lex basis over a finite field.
pub(super) fn over_finite_field<F: Kernel>(
    lex: &Basis<F>,
    ring: &PolyRing<F>,
) -> Result<Solutions<F>, Error> {
    let ctx = ring.context();
    let product = |a: &Mat<F::Elem>, b: &Mat<F::Elem>| {
        dense_la::product(ring.field(), a.view(), b.view(), ctx)
    };
    substitute(lex, &product, &|f| Ok(ring.try_roots(&ring.poly(f))?), ctx)
}

/// Values of the later variables that satisfy their equations.
#[derive(Clone)]
struct Partial<V> {
    coordinates: Vec<V>,
    /// For each element whose other variables are all known, its coefficients in its first variable.
    specialised: Vec<Vec<V>>,
}

/// The solutions of a reduced lex basis.
pub(crate) fn substitute<K: Domain>(
    lex: &Basis<K>,
    product: Product<'_, K::Value>,
    roots: Roots<'_, K::Value>,
    ctx: &Context,
) -> Result<Solutions<K>, Error> {
    let field = lex.ring().field();
    let variables = lex.order.variable_count();
    // Each element's first variable, and the first other variable that it holds.
    let levels = lex.leading().map(|(i, leading)| {
        let first = leading.powers().next()?.0;
        let others = lex
            .elements
            .terms(i)
            .filter_map(|(m, _)| m.powers().map(|(v, _)| v).find(|&v| v != first));
        Some((first, others.min().unwrap_or(first + 1)))
    });
    let (levels, mut partials) = match levels.collect::<Option<Vec<_>>>() {
        Some(levels) => (
            levels,
            vec![Partial {
                coordinates: vec![field.small(0); variables],
                specialised: vec![Vec::new(); lex.elements.len()],
            }],
        ),
        None => (Vec::new(), Vec::new()),
    };
    for variable in (0..variables).rev() {
        ctx.checkpoint("solving", 1.0 - (variable + 1) as f64 / variables as f64)?;
        let ready: Vec<_> = (0..levels.len())
            .filter(|&i| levels[i].1 == variable + 1)
            .map(|i| (i, levels[i].0))
            .collect();
        specialise(lex, &ready, &mut partials, product, ctx)?;
        let equations: Vec<usize> = (0..levels.len())
            .filter(|&i| levels[i].0 == variable)
            .collect();
        // One equation is monic in the variable, so one of them is not zero.
        let lowest = |partial: &Partial<K::Value>| {
            equations
                .iter()
                .copied()
                .filter(|&i| !partial.specialised[i].is_empty())
                .min_by_key(|&i| partial.specialised[i].len())
        };
        let take = |partial: &mut Partial<K::Value>| {
            lowest(partial).map(|i| std::mem::take(&mut partial.specialised[i]))
        };
        let chosen = partials.iter_mut().map(take).collect::<Option<Vec<_>>>();
        let chosen: Vec<_> =
            chosen.ok_or(Error::NotCommuting { pair: None }.blaming_the_basis())?;
        let roots: Vec<_> = chosen.into_iter().map(roots).collect::<Result<_, _>>()?;
        let mut extended = Vec::new();
        for (mut partial, roots) in partials.into_iter().zip(roots) {
            let others: Vec<_> = equations
                .iter()
                .map(|&i| std::mem::take(&mut partial.specialised[i]))
                .collect();
            for root in roots {
                let value = |f: &Vec<K::Value>| {
                    f.iter().rev().fold(field.small(0), |sum, c| {
                        field.plus(&field.times(&sum, &root), c)
                    })
                };
                if others.iter().all(|f| field.vanishes(&value(f))) {
                    partial.coordinates[variable] = root;
                    extended.push(partial.clone());
                }
            }
        }
        partials = extended;
    }
    let points = partials.into_iter().map(|partial| partial.coordinates);
    Ok(Solutions::new(lex.ring(), points.collect(), lex.report))
}

/// Substitutes each partial solution into the listed elements, keeping the listed variable of each, by one matrix product.
fn specialise<K: Domain>(
    lex: &Basis<K>,
    elements: &[(usize, usize)],
    partials: &mut [Partial<K::Value>],
    product: Product<'_, K::Value>,
    ctx: &Context,
) -> Result<(), Error> {
    const BLOCK: usize = 128;
    let field = lex.ring().field();
    // The monomials to evaluate. Each but 1 is an earlier one times a variable.
    let (mut steps, mut columns) = (
        Vec::<(usize, usize)>::new(),
        FxHashMap::from_iter([(Monomial::default(), 0)]),
    );
    let mut column = |monomial: Monomial| {
        let (mut path, mut known) = (Vec::new(), monomial);
        while !columns.contains_key(&known)
            && let Some((variable, divisor)) = known.clone().divisors().last()
        {
            path.push((std::mem::replace(&mut known, divisor), variable));
        }
        path.into_iter()
            .rev()
            .fold(columns[&known], |parent, (monomial, variable)| {
                steps.push((parent, variable));
                columns.insert(monomial, steps.len());
                steps.len()
            })
    };
    let (mut entries, mut starts) = (Vec::new(), vec![0]);
    for &(element, variable) in elements {
        let (start, mut length) = (starts[starts.len() - 1], 0);
        for (monomial, value) in lex.elements.terms(element) {
            let power = monomial.exponent(variable) as usize;
            entries.push((
                start + power,
                column(monomial.with_exponent(variable, 0)),
                value,
            ));
            length = length.max(power + 1);
        }
        starts.push(start + length);
    }
    let (rows, cols) = (starts[elements.len()], steps.len() + 1);
    ctx.check_memory(
        (cols + 2 * partials.len()) as f64 * (rows + BLOCK) as f64 * size_of::<K::Value>() as f64,
    )?;
    let mut coefficients = Mat::from_fn(rows, cols, |_, _| field.small(0));
    entries
        .into_iter()
        .for_each(|(row, column, value)| coefficients[(row, column)] = value.clone());
    for block in partials.chunks_mut(BLOCK).filter(|_| rows > 0) {
        let mut values = vec![field.small(1); block.len()];
        for &(parent, variable) in &steps {
            for (j, partial) in block.iter().enumerate() {
                values.push(field.times(
                    &values[parent * block.len() + j],
                    &partial.coordinates[variable],
                ));
            }
        }
        let product = product(&coefficients, &Mat::from_vec(cols, block.len(), values));
        for (j, partial) in block.iter_mut().enumerate() {
            for (&(element, _), span) in elements.iter().zip(starts.windows(2)) {
                let end = (span[0]..span[1])
                    .rfind(|&row| !field.vanishes(&product[(row, j)]))
                    .map_or(span[0], |last| last + 1);
                partial.specialised[element] = (span[0]..end)
                    .map(|row| product[(row, j)].clone())
                    .collect();
            }
        }
    }
    Ok(())
}
