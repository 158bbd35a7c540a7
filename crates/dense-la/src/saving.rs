//! How the long loops above this crate save their state and resume; see [`gb_checkpoint`].

use std::hash::Hash;

use ff::Field;
use gb_checkpoint::{Journal, Reader, Scope, Slot, Writer};

use crate::{Context, Mat};

#[doc(hidden)]
impl Context {
    /// Saves in `scope`.
    #[must_use]
    pub fn with_scope(mut self, scope: Scope) -> Self {
        self.scope = scope;
        self
    }

    /// For the steps within the step that owns `slot`.
    #[must_use]
    pub fn within(self, slot: &Slot) -> Self {
        self.with_scope(Scope::within(slot))
    }

    /// For steps whose caller saves their results.
    #[must_use]
    pub fn without_saving(self) -> Self {
        self.with_scope(Scope::default())
    }

    /// Where state is saved.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// See [`Scope::slot`].
    pub fn slot(&self, name: &str, inputs: &(impl Hash + ?Sized)) -> Slot {
        self.scope.slot(name, inputs)
    }

    /// See [`Scope::journal`].
    pub fn journal(&self, name: &str, inputs: &(impl Hash + ?Sized)) -> Journal {
        self.scope.journal(name, inputs)
    }
}

#[doc(hidden)]
impl<T: Copy> Mat<T> {
    /// Appends the shape and the entries.
    pub fn save(&self, field: &impl Field<Elem = T>, writer: &mut Writer) {
        writer.size(self.rows());
        writer.size(self.cols());
        writer.elements(field, self.as_slice());
    }

    /// Reads what [`Mat::save`] wrote.
    pub fn load(field: &impl Field<Elem = T>, reader: &mut Reader<'_>) -> Option<Self> {
        let rows = reader.size()?;
        let cols = reader.size()?;
        let entries = reader.elements(field)?;
        (rows.checked_mul(cols)? == entries.len()).then(|| Self::from_vec(rows, cols, entries))
    }
}
