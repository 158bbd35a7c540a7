//! The size of a staircase, found without listing it.

use crate::{Error, Monomial, Staircase};

impl Staircase {
    /// The number of monomials outside the submodule that `leading` generates, without listing them.
    ///
    /// # Errors
    /// If it is infinite or above [`Staircase::MAX_DIMENSION`], or a monomial lies outside the module.
    pub fn dimension_of(
        variables: usize,
        rank: usize,
        leading: &[Monomial],
    ) -> Result<usize, Error> {
        let mut by_position: Vec<Vec<&Monomial>> = vec![Vec::new(); rank];
        for monomial in leading {
            let fits = monomial.powers().all(|(variable, _)| variable < variables);
            let outside = || {
                Error::Mismatch(format!(
                    "{monomial:?} is outside rank {rank} on {variables} variables"
                ))
            };
            by_position
                .get_mut(monomial.position())
                .filter(|_| fits)
                .ok_or_else(outside)?
                .push(monomial);
        }
        for (position, generators) in by_position.iter().enumerate() {
            if let Some(variable) = unbounded(variables, generators) {
                return Err(Error::Infinite { variable, position });
            }
        }
        let limit = Self::MAX_DIMENSION;
        count(variables, by_position, limit as u64).ok_or(Error::TooLarge { limit })
    }
}

/// A variable no power of which is among the generators.
fn unbounded(variables: usize, generators: &[&Monomial]) -> Option<usize> {
    let has_unit = generators.iter().any(|m| m.degree() == 0);
    let mut bounded = vec![has_unit; variables];
    let pure = generators.iter().filter(|m| m.powers().len() == 1);
    for (variable, _) in pure.flat_map(|m| m.powers()) {
        bounded[variable] = true;
    }
    bounded.iter().position(|&bounded| !bounded)
}

/// Some equal staircases, in `variable` and the later ones.
struct Slice<'a> {
    generators: Vec<&'a Monomial>,
    variable: usize,
    copies: u64,
}

/// Slices along one variable at a time: between consecutive exponents of the generators, all slices are alike. `None` past
/// the limit.
fn count(variables: usize, by_position: Vec<Vec<&Monomial>>, limit: u64) -> Option<usize> {
    let ends_before = |m: &Monomial, end: usize| m.last_variable().is_none_or(|last| last < end);
    let whole = |generators| Slice {
        generators,
        variable: 0,
        copies: 1,
    };
    let mut pending: Vec<Slice<'_>> = by_position.into_iter().map(whole).collect();
    let mut total = 0;
    while let Some(Slice {
        mut generators,
        variable,
        copies,
    }) = pending.pop()
    {
        if generators.iter().any(|m| ends_before(m, variable)) {
            continue;
        }
        if total + copies > limit {
            return None;
        }
        if variable == variables {
            total += copies;
            continue;
        }
        generators.sort_by_key(|m| m.exponent(variable));
        let mut from = 0;
        for (i, generator) in generators.iter().enumerate() {
            let to = generator.exponent(variable);
            if to > from {
                pending.push(Slice {
                    generators: generators[..i].to_vec(),
                    variable: variable + 1,
                    copies: copies * u64::from(to - from),
                });
                from = to;
            }
            if ends_before(generator, variable + 1) {
                break;
            }
        }
    }
    Some(total as usize)
}
