//! An order for the pivots that keeps those of one multiple together.
//!
//! A pivot is ready once no remaining pivot has a term in its leading column. The one with the largest leading monomial
//! always is, so Kahn's topological sort ends. It takes a multiple whose pivots are all ready if there is one, and
//! otherwise the ready part of the multiple that has waited longest.

use std::collections::VecDeque;

use super::rows::{Matrix, Row};

const NO_PIVOT: u32 = u32::MAX;

/// The remaining pivots of one multiple.
#[derive(Clone, Default)]
struct Group {
    rows: Vec<Row>,
    ready: usize,
    queued: bool,
}

impl Group {
    /// How many columns of the multiple the rows cover.
    fn length(&self) -> usize {
        self.rows.last().map_or(0, |row| row.length as usize)
    }
}

#[derive(Default)]
struct Agenda {
    wholly_ready: Vec<u32>,
    partly_ready: VecDeque<u32>,
}

impl Agenda {
    fn note_ready_row(&mut self, groups: &mut [Group], multiple: u32) {
        let group = &mut groups[multiple as usize];
        group.ready += 1;
        if group.ready == group.rows.len() {
            self.wholly_ready.push(multiple);
        } else if !std::mem::replace(&mut group.queued, true) {
            self.partly_ready.push_back(multiple);
        }
    }

    fn next(&mut self) -> Option<u32> {
        self.wholly_ready
            .pop()
            .or_else(|| self.partly_ready.pop_front())
    }
}

/// Sorts the pivots of `matrix`.
pub(super) fn sort_pivots(matrix: &mut Matrix) {
    let mut groups = vec![Group::default(); matrix.multiples.len()];
    let mut owners = vec![NO_PIVOT; matrix.columns];
    for row in &matrix.pivots {
        groups[row.multiple as usize].rows.push(*row);
        owners[row.lead as usize] = row.multiple;
    }

    // For each column, the groups that still cover it.
    let mut covers = vec![0u32; matrix.columns];
    for (group, multiple) in groups.iter_mut().zip(&matrix.multiples) {
        group
            .rows
            .sort_unstable_by_key(|row| (row.length, row.member));
        multiple.columns[..group.length()]
            .iter()
            .for_each(|&column| covers[column as usize] += 1);
    }

    let mut agenda = Agenda::default();
    for row in matrix
        .pivots
        .iter()
        .filter(|row| covers[row.lead as usize] == 0)
    {
        agenda.note_ready_row(&mut groups, row.multiple);
    }

    let count = matrix.pivots.len();
    matrix.pivots.clear();
    while let Some(multiple) = agenda.next() {
        let group = &mut groups[multiple as usize];
        let before = group.length();
        matrix.pivots.extend(
            group
                .rows
                .extract_if(.., |row| covers[row.lead as usize] == 0),
        );
        group.ready = 0;
        group.queued = false;

        for &column in &matrix.multiples[multiple as usize].columns[group.length()..before] {
            let column = column as usize;
            covers[column] -= 1;
            if covers[column] == 0 && owners[column] != NO_PIVOT {
                agenda.note_ready_row(&mut groups, owners[column]);
            }
        }
    }
    assert_eq!(matrix.pivots.len(), count, "the pivots are triangular");
}
