use crate::{Error, Field};

/// Ben-Or's test on `ring` = GF(p)[a] / (f), whose `inv` fails exactly on what shares a factor with f.
///
/// a^(p^i) - a is the product of the irreducible polynomials whose degree divides i.
pub(crate) fn check<F: Field>(ring: &F) -> Result<(), Error> {
    let p = ring.characteristic();
    let mut power = ring.generator();
    for factor_degree in 1..=ring.degree() / 2 {
        power = ring.pow(power, &p);
        ring.inv(ring.sub(power, ring.generator()))
            .ok_or(Error::Reducible { factor_degree })?;
    }
    Ok(())
}
