//! State that each save replaces.

use std::time::Instant;

use crate::{Reader, Writer, place::Place};

/// The saved state of one step. Without a store, nothing is found and no closure is called.
pub struct Slot(Option<Open>);

struct Open {
    place: Place,
    /// When the work began that is not saved yet.
    unsaved_since: Instant,
}

impl Slot {
    pub(crate) fn new(place: Option<Place>) -> Self {
        Self(place.map(|place| Open {
            place,
            unsaved_since: Instant::now(),
        }))
    }

    pub(crate) fn place(&self) -> Option<&Place> {
        self.0.as_ref().map(|open| &open.place)
    }

    /// The last state saved, if there is one and `read` takes all of it.
    pub fn load<T>(&mut self, read: impl FnOnce(&mut Reader<'_>) -> Option<T>) -> Option<T> {
        let open = self.0.as_mut()?;
        let bytes = open.place.run.store.load(&open.place.key)?;
        let mut reader = Reader::new(&bytes);
        let state = read(&mut reader).filter(|_| reader.is_empty())?;

        open.unsaved_since = Instant::now();
        Some(state)
    }

    /// Whether it is time to save. This reads the clock and no more.
    pub fn is_due(&self) -> bool {
        self.0
            .as_ref()
            .is_some_and(|open| open.place.run.pace.is_due(open.unsaved_since))
    }

    /// Saves the state if it is time to.
    pub fn save_if_due(&mut self, write: impl FnOnce(&mut Writer)) {
        if self.is_due() {
            self.save(write);
        }
    }

    /// Saves the state, whatever that costs.
    pub fn save(&mut self, write: impl FnOnce(&mut Writer)) {
        let Some(open) = &mut self.0 else {
            return;
        };
        let run = &open.place.run;
        run.pace.charge(|| {
            let mut writer = Writer::new();
            write(&mut writer);
            run.store.save(&open.place.key, &writer.into_bytes());
        });
        open.unsaved_since = Instant::now();
    }

    /// Saves the final state if much work would be lost without it, and then removes the state of the steps within it.
    pub fn finish(&mut self, write: impl FnOnce(&mut Writer)) {
        let Some(open) = &self.0 else {
            return;
        };
        let place = open.place.clone();
        let has_inner = !place.inner_keys().is_empty();
        if has_inner || place.run.pace.keeps_result(open.unsaved_since) {
            self.save(write);
            place.remove_inner();
        }
    }

    /// Removes the state, and that of the steps within it.
    pub fn discard(self) {
        if let Some(open) = self.0 {
            open.place.remove_inner();
            open.place.run.store.remove(&open.place.key);
        }
    }
}
