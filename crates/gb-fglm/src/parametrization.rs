//! The solutions of a system as functions of one number.

use std::io;

use crate::{domain::Domain, report::Report, ring::Ring};

/// A rational univariate representation of the distinct solutions of a system, over the algebraic closure.
///
/// The solutions correspond one to one to the roots of the [eliminant](Self::eliminant) f. At the root T, the
/// [form](Self::form) has the value T, and variable i has the value `numerators[i](T) / f'(T)`.
#[derive(Clone, Debug)]
pub struct Parametrization<K: Domain> {
    pub(crate) ring: Ring<K>,
    pub(crate) form: Vec<K::Value>,
    pub(crate) eliminant: Vec<K::Value>,
    pub(crate) numerators: Vec<Vec<K::Value>>,
    pub(crate) report: Option<Report>,
}

impl<K: Domain> Parametrization<K> {
    /// The ring of the system.
    pub fn ring(&self) -> &Ring<K> {
        &self.ring
    }

    /// The coefficient of each variable in a linear form that takes distinct values at distinct solutions.
    pub fn form(&self) -> &[K::Value] {
        &self.form
    }

    /// The coefficients of f, constant term first. It is squarefree, so its degree is the number of solutions. Over a
    /// finite field it is monic; over Q it has coprime integer coefficients, and the last is positive.
    pub fn eliminant(&self) -> &[K::Value] {
        &self.eliminant
    }

    /// For each variable, deg f coefficients, constant term first.
    pub fn numerators(&self) -> &[Vec<K::Value>] {
        &self.numerators
    }

    /// How it was computed. The dimension counts the solutions with their multiplicities.
    pub fn report(&self) -> Option<Report> {
        self.report
    }

    /// Writes a JSON object with the keys `characteristic`, `variables`, `form`, `eliminant` and `numerators`, and over an
    /// extension field `minimal_polynomial`. Numbers are strings.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write(&self, out: &mut dyn io::Write) -> io::Result<()> {
        let row =
            |values: &[K::Value]| json_strings(values.iter().map(|value| self.ring.show(value)));
        writeln!(
            out,
            "{{\n  \"characteristic\": \"{}\",",
            self.ring.field().prime()
        )?;
        if let Some(polynomial) = self.ring.minimal_polynomial() {
            writeln!(out, "  \"minimal_polynomial\": \"{polynomial}\",")?;
        }
        writeln!(
            out,
            "  \"variables\": {},",
            json_strings(self.ring.variables())
        )?;
        writeln!(out, "  \"form\": {},", row(&self.form))?;
        writeln!(out, "  \"eliminant\": {},", row(&self.eliminant))?;
        write!(out, "  \"numerators\": [")?;
        for (i, numerator) in self.numerators.iter().enumerate() {
            write!(
                out,
                "{}\n    {}",
                if i == 0 { "" } else { "," },
                row(numerator)
            )?;
        }
        writeln!(out, "\n  ]\n}}")
    }
}

/// A JSON array of names or numbers, none of which holds a character that needs an escape.
pub(crate) fn json_strings(items: impl IntoIterator<Item = impl std::fmt::Display>) -> String {
    let quoted: Vec<String> = items
        .into_iter()
        .map(|item| format!("\"{item}\""))
        .collect();
    format!("[{}]", quoted.join(", "))
}
