//! FGLM in batches: the vectors of many monomials at once, and one growing factorisation.

use dense_la::{
    Context, Echelon, Kernel, Mat,
    checkpoint::{Reader, Scope, Writer},
};
use monomial::{Frontier, Monomial};

use crate::{
    Error, Problem, Rules,
    cost::routes::BATCHED_COPIES,
    images::{self, Source},
};

/// Smaller batches leave the product's kernels idle.
const LEAST_BATCH: usize = 16;
/// Larger batches are no faster, and waste more when the guess fails.
const MOST_BATCH: usize = 512;

/// FGLM in batches, for any order.
///
/// It takes the next monomials as if all were independent, computes their vectors level by level, and extends one
/// factorisation by the whole batch. The batch grows while that guess holds. With t dense rows in the cheapest matrices,
/// this takes about tD² + D³/3 multiply-adds, the second term inside matrix products, and memory for 2D² elements.
///
/// # Errors
/// If the context stops it, or the matrices turn out not to commute.
pub fn batched<F: Kernel>(
    problem: &Problem<'_, F>,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    batched_saving(problem, &Scope::default(), ctx)
}

/// The same, saving its state in a scope that no other action shares.
///
/// The batches follow from which rows were independent, and the factorisation knows that. So a resumed run goes through
/// them again without the arithmetic, until it is past the rows that the saved factorisation has seen.
#[doc(hidden)]
pub fn batched_saving<F: Kernel>(
    problem: &Problem<'_, F>,
    scope: &Scope,
    ctx: &Context,
) -> Result<Rules<F::Elem>, Error> {
    let field = problem.field;
    let dimension = problem.dimension();
    let costs = problem.costs();
    let mut frontier = Frontier::new(problem.order, problem.vectors.rows());
    let mut staircase = Vec::new();
    let mut leading = Vec::new();
    let allowance = problem.allowance(BATCHED_COPIES, ctx);
    let mut slot = scope.slot("batches", &(dimension, LEAST_BATCH, MOST_BATCH));
    let saved = slot.load(|reader| Rows::load(field, reader));
    let mut rows = saved.unwrap_or_else(|| Rows::new(field, dimension, ctx));
    let mut seen = 0;
    let mut size = 2 * LEAST_BATCH;
    loop {
        let rank = staircase.len();
        let is_new = seen == rows.echelon.rows_seen();
        if is_new {
            slot.expect_bytes(rows.bytes());
            slot.save_if_due(|writer| rows.save(field, writer));
            ctx.checkpoint("elimination", rank as f64 / dimension as f64)?;
        }
        let batch = Batch::guess(&mut frontier, &costs, size, rank, dimension);
        if batch.monomials.is_empty() {
            break;
        }
        if is_new {
            allowance.check(rank + leading.len() + batch.monomials.len(), ctx)?;
            images::append(problem, &mut rows.staircase, &batch.sources, ctx)?;
            rows.echelon.extend(rows.staircase.block(rank.., ..), ctx);
        }

        let mut independent = rows.echelon.row_rank_profile()[rank..].iter().peekable();
        let mut useful = 0;
        for (i, monomial) in batch.monomials.into_iter().enumerate() {
            let is_minimal = frontier.supports(&monomial);
            let is_independent = independent.next_if_eq(&&(seen + i)).is_some();
            frontier.relabel(&monomial, is_independent.then_some(staircase.len()));
            useful += usize::from(is_minimal);
            match (is_independent, is_minimal) {
                (true, false) => return Err(Error::Inconsistent),
                (true, true) => {
                    if is_new {
                        let from = (rank + i) * dimension;
                        let to = staircase.len() * dimension;
                        rows.staircase
                            .as_mut_slice()
                            .copy_within(from..from + dimension, to);
                    }
                    staircase.push(monomial);
                }
                (false, true) => {
                    if is_new {
                        rows.leading.push_rows([rows.staircase.row(rank + i)]);
                    }
                    leading.push(monomial);
                }
                (false, false) => {}
            }
        }
        if is_new {
            rows.staircase.truncate_rows(staircase.len());
        }
        seen += batch.sources.len();
        size = next_size(size, useful);
    }
    drop(rows.staircase);

    let forms = rows.echelon.express(rows.leading.view(), ctx)?;
    let forms = forms.view().iter_rows().map(<[_]>::to_vec);
    let normal_forms = leading.into_iter().zip(forms).collect();
    Ok(Rules::new(field, staircase, normal_forms))
}

/// The vectors of the monomials so far, and their factorisation.
struct Rows<F: Kernel> {
    staircase: Mat<F::Elem>,
    leading: Mat<F::Elem>,
    echelon: Echelon<F>,
}

impl<F: Kernel> Rows<F> {
    fn new(field: &F, dimension: usize, ctx: &Context) -> Self {
        let none = Mat::zeros(field, 0, dimension);
        Self {
            echelon: Echelon::new(field, none.view(), ctx),
            staircase: none.clone(),
            leading: none,
        }
    }

    /// The factorisation is as large as the staircase's vectors.
    fn bytes(&self) -> usize {
        2 * size_of_val(self.staircase.as_slice()) + size_of_val(self.leading.as_slice())
    }

    fn save(&self, field: &F, writer: &mut Writer) {
        self.staircase.save(field, writer);
        self.leading.save(field, writer);
        self.echelon.save(writer);
    }

    fn load(field: &F, reader: &mut Reader<'_>) -> Option<Self> {
        Some(Self {
            staircase: Mat::load(field, reader)?,
            leading: Mat::load(field, reader)?,
            echelon: Echelon::load(field, reader)?,
        })
    }
}

/// The next monomials, and where their vectors come from.
#[derive(Default)]
struct Batch {
    monomials: Vec<Monomial>,
    sources: Vec<Source>,
}

impl Batch {
    /// Up to about `size` monomials, each accepted for the time being, after `rank` independent ones.
    fn guess(
        frontier: &mut Frontier<'_>,
        costs: &[usize],
        size: usize,
        rank: usize,
        dimension: usize,
    ) -> Self {
        // At full rank nothing more is independent, so there is nothing to guess.
        let limit = if rank == dimension {
            MOST_BATCH
        } else {
            size.min(dimension - rank + LEAST_BATCH)
        };
        let mut batch = Self::default();
        while batch.monomials.len() < limit
            && let Some(monomial) = frontier.next()
        {
            let parent = frontier.parent(&monomial, |variable| costs[variable]);
            batch.sources.push(Source::new(monomial.position(), parent));
            if rank < dimension {
                frontier.accept(&monomial, rank + batch.monomials.len());
            }
            batch.monomials.push(monomial);
        }
        batch
    }
}

/// Twice the size if three quarters of the last batch were useful, and otherwise as many as were.
fn next_size(size: usize, useful: usize) -> usize {
    let wanted = if 4 * useful >= 3 * size {
        2 * size
    } else {
        useful
    };
    wanted.clamp(LEAST_BATCH, MOST_BATCH)
}
