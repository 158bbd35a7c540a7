//! What is to be solved.

use crate::{basis::Basis, domain::Domain, error::Error, system::System};

/// Equations with finitely many solutions. It cannot be named outside this crate.
pub struct Problem<K: Domain> {
    pub(crate) system: System<K>,
    /// Whether they must be a Gröbner basis for their order, which otherwise is a hint.
    is_basis: bool,
    /// The linear form that the caller chose.
    pub(crate) form: Option<Vec<K::Value>>,
}

impl<K: Domain> Problem<K> {
    pub(crate) fn of_system(system: &System<K>) -> Result<Self, Error> {
        system.equations.check_ideal()?;
        Ok(Self {
            system: system.clone(),
            is_basis: false,
            form: None,
        })
    }

    pub(crate) fn of_basis(basis: &Basis<K>) -> Result<Self, Error> {
        Ok(Self {
            is_basis: true,
            ..Self::of_system(&basis.clone().into())?
        })
    }

    /// The equations as a basis, if they must be one.
    pub(crate) fn required_basis(&self) -> Option<Basis<K>> {
        self.system.claimed_basis().filter(|_| self.is_basis)
    }

    pub(crate) fn with_form(self, form: Option<&[K::Value]>) -> Result<Self, Error> {
        let Some(form) = form else {
            return Ok(self);
        };
        let ring = self.system.ring();
        if form.len() != ring.variables().len() {
            return Err(Error::Invalid(format!(
                "the form has {} coefficients, but there are {} variables",
                form.len(),
                ring.variables().len()
            )));
        }
        form.iter()
            .try_for_each(|value| ring.check_value(value, || "the form".into()))?;
        Ok(Self {
            form: Some(form.to_vec()),
            ..self
        })
    }
}
