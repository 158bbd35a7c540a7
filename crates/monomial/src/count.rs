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
            let mut bounded = vec![generators.iter().any(|m| m.degree() == 0); variables];
            let pure = generators.iter().filter(|m| m.powers().len() == 1);
            pure.flat_map(|m| m.powers())
                .for_each(|(variable, _)| bounded[variable] = true);
            if let Some(variable) = bounded.iter().position(|&bounded| !bounded) {
                return Err(Error::Infinite { variable, position });
            }
        }
        // Slice along one variable at a time. Between consecutive exponents of the generators all slices are alike, so
        // an entry (generators, next variable, copies) stands for that many equal staircases in the later variables.
        let too_large = Error::TooLarge {
            limit: Self::MAX_DIMENSION,
        };
        let mut pending: Vec<_> = by_position
            .into_iter()
            .map(|generators| (generators, 0, 1u64))
            .collect();
        let mut total = 0;
        while let Some((mut generators, variable, copies)) = pending.pop() {
            let ends_by =
                |m: &Monomial, end: usize| m.last_variable().is_none_or(|last| last < end);
            if generators.iter().any(|m| ends_by(m, variable)) {
                continue;
            }
            if total + copies > Self::MAX_DIMENSION as u64 {
                return Err(too_large);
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
                    pending.push((
                        generators[..i].to_vec(),
                        variable + 1,
                        copies * u64::from(to - from),
                    ));
                    from = to;
                }
                if ends_by(generator, variable + 1) {
                    break;
                }
            }
        }
        Ok(total as usize)
    }
}
