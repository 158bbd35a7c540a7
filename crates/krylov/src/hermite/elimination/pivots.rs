//! The choice of the m monomials that a step solves the m relations for.

use std::{cmp::Reverse, ops::Range};

use dense_la::{Context, Echelon, Kernel};
use monomial::SortByPosition;

use crate::hermite::relations::Relations;

/// How often chains that depend on others are replaced by new ones, before making do with those that are left.
const ATTEMPTS: usize = 3;

/// The tops that are tried beyond those that are missing, since some may depend on the others.
const SPARE_TOPS: usize = 8;

pub(super) struct Pivots<F: Kernel> {
    /// The chains to eliminate, by increasing length.
    pub solved: Vec<usize>,
    /// The chains of which only the top is solved, and which therefore keep their length.
    pub fixed: Vec<usize>,
    /// Holds the rows of the solved chains, and then the tops of the fixed ones.
    pub echelon: Echelon<F>,
}

/// Picks short chains whose monomials have independent rows, and completes them with the tops of long ones. Only the
/// first `candidates` chains give pivots, and `pays` says whether so many solved chains are worth a step.
pub(super) fn choose<F: Kernel>(
    field: &F,
    relations: &mut Relations<F::Elem>,
    candidates: usize,
    pays: &dyn Fn(usize) -> bool,
    ctx: &Context,
) -> Option<Pivots<F>> {
    let m = relations.count;
    let spans = relations.spans();
    let mut queue: Vec<usize> = (0..candidates).collect();
    queue.arrange_by_key(|&j| spans[j].len() * (relations.failures[j] + 1));
    let mut queue = queue.into_iter().peekable();

    let mut solved: Vec<usize> = Vec::new();
    for attempt in 0.. {
        let mut room = m - solved.iter().map(|&j| spans[j].len()).sum::<usize>();
        while attempt < ATTEMPTS
            && let Some(j) = queue.next_if(|&j| spans[j].len() <= room)
        {
            room -= spans[j].len();
            solved.push(j);
        }
        if !pays(solved.len()) {
            break;
        }
        // Chains that passed stay in front, so that they pass again; the last attempt sorts them.
        if attempt == 0 || attempt >= ATTEMPTS {
            solved.arrange_by_key(|&j| spans[j].len());
        }

        let rows = solved.iter().flat_map(|&j| spans[j].clone());
        let rows = relations.matrix.block(.., ..m).select_rows(rows);
        let echelon = Echelon::new(field, rows.view(), ctx);
        if echelon.rank() == rows.rows() && solved.is_sorted_by_key(|&j| spans[j].len()) {
            return complete(relations, &spans[..candidates], solved, echelon, ctx);
        }

        let profile = echelon.row_rank_profile();
        let mut end = 0;
        solved.retain(|&j| {
            let start = end;
            end += spans[j].len();
            let is_independent = (start..end).all(|row| profile.binary_search(&row).is_ok());
            relations.failures[j] += usize::from(!is_independent);
            is_independent
        });
    }
    None
}

/// Adds tops, those of the longest chains first. All the tops together have full rank, but a multistep does not see
/// them all.
fn complete<F: Kernel>(
    relations: &Relations<F::Elem>,
    spans: &[Range<usize>],
    solved: Vec<usize>,
    mut echelon: Echelon<F>,
    ctx: &Context,
) -> Option<Pivots<F>> {
    let m = relations.count;
    let known = echelon.rank();
    let mut others: Vec<usize> = (0..spans.len()).filter(|j| !solved.contains(j)).collect();
    others.arrange_by_key(|&j| Reverse(spans[j].len()));
    for chains in others.chunks(m - known + SPARE_TOPS) {
        if echelon.rank() == m {
            break;
        }
        let tops = chains.iter().map(|&j| spans[j].end - 1);
        echelon.extend(
            relations.matrix.block(.., ..m).select_rows(tops).view(),
            ctx,
        );
    }
    let added = echelon.row_rank_profile()[known..].iter();
    let fixed = added.map(|row| others[row - known]).collect();
    (echelon.rank() == m).then_some(Pivots {
        solved,
        fixed,
        echelon,
    })
}
