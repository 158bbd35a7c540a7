//! The vectors of monomials, each from that of a divisor.

use std::collections::BTreeMap;

use dense_la::{Context, Kernel, Mat};

use crate::{Error, Problem};

/// Where the vector of a monomial comes from.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    /// One of the problem's vectors.
    Given(usize),
    /// An earlier row, times a variable.
    Product { variable: usize, row: usize },
}

impl Source {
    pub(crate) fn new(position: usize, parent: Option<(usize, usize)>) -> Self {
        parent.map_or(Self::Given(position), |(variable, row)| Self::Product {
            variable,
            row,
        })
    }
}

/// Appends to `rows` a vector for each source, with one product for each variable and level of dependence.
pub(crate) fn append<F: Kernel>(
    problem: &Problem<'_, F>,
    rows: &mut Mat<F::Elem>,
    sources: &[Source],
    ctx: &Context,
) -> Result<(), Error> {
    append_reporting(problem, rows, sources, &|_| Ok(()), ctx)
}

/// The same, telling `report` the fraction done before each product.
pub(crate) fn append_reporting<F: Kernel>(
    problem: &Problem<'_, F>,
    rows: &mut Mat<F::Elem>,
    sources: &[Source],
    report: &dyn Fn(f64) -> Result<(), dense_la::Error>,
    ctx: &Context,
) -> Result<(), Error> {
    let first = rows.rows();
    let mut levels = vec![0; sources.len()];
    let mut groups = BTreeMap::<_, Vec<(usize, usize)>>::new();
    for (i, &source) in sources.iter().enumerate() {
        if let Source::Product { variable, row } = source {
            levels[i] = 1 + row.checked_sub(first).map_or(0, |earlier| levels[earlier]);
            let group = groups.entry((levels[i], variable)).or_default();
            group.push((row, first + i));
        }
    }

    let zero = vec![problem.field.zero(); rows.cols()];
    rows.push_rows(sources.iter().map(|source| match *source {
        Source::Given(i) => problem.vectors.row(i),
        Source::Product { .. } => &zero,
    }));
    let count = groups.len();
    for (done, ((_, variable), group)) in groups.into_iter().enumerate() {
        report(done as f64 / count as f64)?;
        let parents = rows.view().select_rows(group.iter().map(|&(from, _)| from));
        let images = problem.action.apply(variable, parents.view(), ctx)?;
        for (&(_, to), image) in group.iter().zip(images.view().iter_rows()) {
            rows.row_mut(to).copy_from_slice(image);
        }
    }
    Ok(())
}
