//! Exact linear algebra on weight matrices.

use dashu_int::{IBig, UBig, ops::Gcd};

use crate::Error;

/// Reduces each row by the earlier ones, scaling only by positive factors, which keeps the order. The results are
/// primitive, and zero for dependent rows, so their nonzero ones are a normal form of the order.
fn reduced<T: Copy + Into<IBig>>(rows: &[Vec<T>]) -> Vec<Option<Vec<IBig>>> {
    let mut done: Vec<Option<Vec<IBig>>> = Vec::new();
    for row in rows {
        let mut row: Vec<IBig> = row.iter().map(|&entry| entry.into()).collect();
        make_primitive(&mut row);
        for earlier in done.iter().flatten() {
            let Some(pivot) = earlier.iter().position(|entry| !entry.is_zero()) else {
                continue;
            };
            if !row[pivot].is_zero() {
                let sign = earlier[pivot].signum();
                let scale = &earlier[pivot] * &sign;
                let factor = &row[pivot] * &sign;
                row.iter_mut()
                    .zip(earlier)
                    .for_each(|(entry, other)| *entry = &*entry * &scale - other * &factor);
                make_primitive(&mut row);
            }
        }
        done.push(row.iter().any(|entry| !entry.is_zero()).then_some(row));
    }
    done
}

fn make_primitive(row: &mut [IBig]) {
    let content = row
        .iter()
        .filter(|entry| !entry.is_zero())
        .fold(UBig::ZERO, |gcd, entry| (&gcd).gcd(entry));
    if content > UBig::ONE {
        row.iter_mut().for_each(|entry| *entry /= &content);
    }
}

/// The number of variables, if the rows define a monomial order.
pub(super) fn check(rows: &[Vec<i32>]) -> Result<usize, Error> {
    let refuse = |why: String| Err(Error::NotAnOrder(why));
    let variables = rows.first().map_or(0, Vec::len);
    if let Some(i) = rows.iter().position(|row| row.len() != variables) {
        return refuse(format!(
            "row {} of the matrix has {} entries, not {variables}",
            i + 1,
            rows[i].len()
        ));
    }
    let rank = reduced(rows).iter().flatten().count();
    if rank < variables {
        return refuse(format!(
            "the matrix has rank {rank}, not {variables}, so distinct monomials would tie"
        ));
    }
    let first_weight = |v: usize| rows.iter().map(|row| row[v]).find(|&weight| weight != 0);
    match (0..variables).find(|&v| first_weight(v) < Some(0)) {
        Some(v) => refuse(format!(
            "column {} of the matrix starts with a negative weight, so 1 is not least",
            v + 1
        )),
        None => Ok(variables),
    }
}

pub(super) fn independent_rows(rows: &[Vec<i32>]) -> Vec<Vec<i64>> {
    let kept = rows
        .iter()
        .zip(reduced(rows))
        .filter(|(_, reduced)| reduced.is_some());
    kept.map(|(row, _)| row.iter().map(|&weight| weight.into()).collect())
        .collect()
}

/// Whether `variable` has a weight only in the last row that matters.
pub(super) fn compares_last(rows: &[Vec<i32>], variable: usize) -> bool {
    independent_rows(rows)
        .iter()
        .rev()
        .skip(1)
        .all(|row| row[variable] == 0)
}

pub(super) fn equivalent(a: &[Vec<i64>], b: &[Vec<i64>]) -> bool {
    reduced(a)
        .into_iter()
        .flatten()
        .eq(reduced(b).into_iter().flatten())
}
