//! The choice of the m monomials that a step solves the relations for.

use dense_la::{Context, Echelon, Kernel};

use super::presentation::Presentation;

/// The outcome of choosing the monomials to solve for.
pub(super) struct Pivots<F: Kernel> {
    /// The chains to eliminate, by increasing length.
    pub solved: Vec<usize>,
    /// The chains that keep their length.
    pub fixed: Vec<usize>,
    /// Holds the rows of the solved chains, and then the tops of the fixed ones.
    pub echelon: Echelon<F>,
}

impl<F: Kernel> Presentation<'_, F> {
    /// Picks short chains whose monomials have independent rows, and completes them with the tops of long ones.
    pub(super) fn choose(
        &mut self,
        pays: &dyn Fn(usize) -> bool,
        ctx: &Context,
    ) -> Option<Pivots<F>> {
        const ATTEMPTS: usize = 3;
        let (m, spans, chains) = (
            self.relations,
            self.spans(),
            self.lengths.len() - self.riders,
        );
        let rows =
            |rows: &mut dyn Iterator<Item = usize>| self.matrix.block(.., ..m).select_rows(rows);
        let mut queue: Vec<usize> = (0..chains).collect();
        queue.sort_by_key(|&j| (self.lengths[j] + 1) * (self.failures[j] + 1));
        let (mut queue, mut solved) = (queue.into_iter().peekable(), Vec::<usize>::new());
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
            let settled = attempt == 0 || attempt >= ATTEMPTS;
            if settled {
                solved.sort_by_key(|&j| self.lengths[j]);
            }
            let mut echelon = Echelon::new(
                self.field,
                rows(&mut solved.iter().flat_map(|&j| spans[j].clone())).view(),
                ctx,
            );
            if echelon.rank() == m - room && solved.is_sorted_by_key(|&j| self.lengths[j]) {
                let mut others: Vec<usize> = (0..chains).filter(|j| !solved.contains(j)).collect();
                others.sort_by_key(|&j| std::cmp::Reverse(self.lengths[j]));
                for part in others.chunks(room + 8).take_while(|_| room > 0) {
                    if echelon.rank() < m {
                        echelon.extend(
                            rows(&mut part.iter().map(|&j| spans[j].end - 1)).view(),
                            ctx,
                        );
                    }
                }
                let fixed = echelon.row_rank_profile()[m - room..]
                    .iter()
                    .map(|i| others[i - (m - room)])
                    .collect();
                // All the tops together have full rank, but a leap does not see them all.
                return (echelon.rank() == m).then_some(Pivots {
                    solved,
                    fixed,
                    echelon,
                });
            }
            let (mut end, profile) = (0, echelon.row_rank_profile());
            solved.retain(|&j| {
                end += spans[j].len();
                let independent =
                    (end - spans[j].len()..end).all(|i| profile.binary_search(&i).is_ok());
                self.failures[j] += usize::from(!independent);
                independent
            });
        }
        None
    }
}
