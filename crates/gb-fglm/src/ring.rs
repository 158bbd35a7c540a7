use std::sync::Arc;

use gb_text::{MAX_VARIABLES, is_name};
use rustc_hash::FxHashSet;

use crate::{Domain, Error, arithmetic::in_generator};

/// A field and the names of the variables over it. `==` compares the fields and all the names.
#[derive(Clone, Debug)]
pub struct Ring<K> {
    field: K,
    variables: Arc<[String]>,
    /// The name of an extension field's generator.
    generator: Arc<str>,
}

impl<K: Domain> Ring<K> {
    /// The ring with these variables. An extension field's generator is called `a`, so no variable can be.
    ///
    /// # Errors
    /// As for [`Ring::with_generator`].
    pub fn new(
        field: &K,
        variables: impl IntoIterator<Item = impl Into<String>>,
    ) -> Result<Self, Error> {
        Self::with_generator(field, variables, "a")
    }

    /// The ring with these variables, and this name for an extension field's generator.
    ///
    /// # Errors
    /// Unless there are 1 to 20000 variables and all names differ. A name is a letter followed by letters, digits and
    /// underscores, and perhaps by indices as in `x(1)` or `x[1,2]`.
    pub fn with_generator(
        field: &K,
        variables: impl IntoIterator<Item = impl Into<String>>,
        generator: &str,
    ) -> Result<Self, Error> {
        let variables: Arc<[String]> = variables.into_iter().map(Into::into).collect();
        if !(1..=MAX_VARIABLES).contains(&variables.len()) {
            return Err(Error::Unsupported(format!(
                "{} variables are outside the limits of 1 to {MAX_VARIABLES}",
                variables.len()
            )));
        }
        let mut seen = FxHashSet::default();
        for name in variables
            .iter()
            .map(String::as_str)
            .chain(field.extension().map(|_| generator))
        {
            if !is_name(name) {
                let rule = "a name is a letter followed by letters, digits or _, as in x, x1, x(1) or x[1]";
                return Err(Error::Invalid(format!(
                    "`{}` cannot name a variable: {rule}",
                    name.escape_debug()
                )));
            }
            if !seen.insert(name) {
                return Err(Error::Invalid(format!("the name {name} is declared twice")));
            }
        }
        Ok(Self {
            field: field.clone(),
            variables,
            generator: generator.into(),
        })
    }

    /// The field.
    pub fn field(&self) -> &K {
        &self.field
    }

    /// The names of the variables, as declared.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    pub(crate) fn generator(&self) -> &str {
        &self.generator
    }

    pub(crate) fn minimal_polynomial(&self) -> Option<String> {
        self.field
            .extension()
            .map(|(_, coefficients)| in_generator(&coefficients, &self.generator))
    }

    /// The same names over another field.
    pub(crate) fn over<L: Domain>(&self, field: &L) -> Ring<L> {
        Ring {
            field: field.clone(),
            variables: self.variables.clone(),
            generator: self.generator.clone(),
        }
    }

    /// The ring with a further, last variable, which no result shows.
    pub(crate) fn with_another_variable(&self) -> Self {
        let variables = self
            .variables
            .iter()
            .cloned()
            .chain(["the form".to_owned()]);
        Self {
            variables: variables.collect(),
            ..self.clone()
        }
    }

    /// A coefficient on its own, without parentheses.
    pub(crate) fn show(&self, value: &K::Value) -> String {
        let mut text = String::new();
        self.field.print(value, &self.generator, &mut text);
        if text.starts_with('(') {
            text[1..text.len() - 1].to_owned()
        } else {
            text
        }
    }

    /// Refuses data that does not stand for an element of the field.
    pub(crate) fn check_value(
        &self,
        value: &K::Value,
        place: impl FnOnce() -> String,
    ) -> Result<(), Error> {
        match self.field.holds(value) {
            true => Ok(()),
            false => Err(Error::Invalid(format!(
                "{value:?} in {} is not an element of the field",
                place()
            ))),
        }
    }
}

impl<K: Domain> PartialEq for Ring<K> {
    fn eq(&self, other: &Self) -> bool {
        let key = |ring: &Self| (ring.field.prime(), ring.minimal_polynomial());
        self.variables == other.variables && key(self) == key(other)
    }
}

impl<K: Domain> Eq for Ring<K> {}
