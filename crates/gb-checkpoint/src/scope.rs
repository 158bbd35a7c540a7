//! The handle that a computation carries.

use std::{fmt, hash::Hash, sync::Arc};

use crate::{
    Digest, Folder, Journal, Slot,
    pace::Pace,
    place::{Place, Run},
    store::{Memory, Store},
};

/// Where the steps of a computation save their state. By default that is nowhere, and every call costs nothing.
#[derive(Clone, Default)]
pub struct Scope(pub(crate) Option<Place>);

impl Scope {
    /// Saves in a folder, at intervals that grow with the run.
    pub fn in_folder(folder: Folder) -> Self {
        Self::new(Box::new(folder), Pace::timed())
    }

    /// For tests: saves in a folder at every chance.
    pub fn always_in_folder(folder: Folder) -> Self {
        Self::new(Box::new(folder), Pace::always())
    }

    /// For tests: saves in memory at every chance.
    pub fn in_memory() -> Self {
        Self::new(Box::new(Memory::default()), Pace::always())
    }

    fn new(store: Box<dyn Store>, pace: Pace) -> Self {
        let run = Arc::new(Run { store, pace });
        Self(Some(Place {
            run,
            key: "".into(),
        }))
    }

    /// Whether anything is saved.
    pub fn is_saving(&self) -> bool {
        self.0.is_some()
    }

    /// The place of one step's state. `inputs` must hold everything that the state depends on. The name is a word or
    /// two, and changes whenever the layout of the state does.
    pub fn slot(&self, name: &str, inputs: &(impl Hash + ?Sized)) -> Slot {
        Slot::new(self.place(name, &|digest| inputs.hash(digest)))
    }

    /// The place of a growing set of records, named as for [`Scope::slot`].
    pub fn journal(&self, name: &str, inputs: &(impl Hash + ?Sized)) -> Journal {
        Journal::new(self.place(name, &|digest| inputs.hash(digest)))
    }

    /// The scope of the steps within the one that owns `slot`. Their state is removed when that step finishes.
    pub fn within(slot: &Slot) -> Self {
        Self(slot.place().cloned())
    }

    /// The keys of everything saved within this scope.
    pub fn keys(&self) -> Vec<String> {
        self.0.as_ref().map_or(Vec::new(), Place::inner_keys)
    }

    fn place(&self, name: &str, inputs: &dyn Fn(&mut Digest)) -> Option<Place> {
        let outer = self.0.as_ref()?;
        let mut digest = Digest::new();
        outer.run.pace.charge(|| inputs(&mut digest));
        Some(outer.inner(name, &digest))
    }
}

impl fmt::Debug for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let key = self.0.as_ref().map(|place| &place.key);
        f.debug_tuple("Scope").field(&key).finish()
    }
}
