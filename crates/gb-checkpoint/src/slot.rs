//! State that each save replaces.

use std::time::{Duration, Instant};

use crate::{Reader, Writer, pace, place::Place};

/// The saved state of one step. Without a store, nothing is found and no closure is called.
pub struct Slot(Option<Open>);

struct Open {
    place: Place,
    /// When the work began that is not saved yet.
    unsaved_since: Instant,
    /// The time that the next save is expected to take.
    cost: Duration,
}

impl Slot {
    pub(crate) fn new(place: Option<Place>) -> Self {
        Self(place.map(|place| Open {
            place,
            unsaved_since: Instant::now(),
            cost: Duration::ZERO,
        }))
    }

    pub(crate) fn place(&self) -> Option<&Place> {
        self.0.as_ref().map(|open| &open.place)
    }

    /// The last state saved, if there is one and `read` takes all of it.
    pub fn load<T>(&mut self, read: impl FnOnce(&mut Reader<'_>) -> Option<T>) -> Option<T> {
        let open = self.0.as_mut()?;
        let mut reader = open.place.run.store.load(&open.place.key)?;
        let state = read(&mut reader).filter(|_| reader.is_empty())?;
        open.unsaved_since = Instant::now();
        Some(state)
    }

    /// The state now has about this many bytes. Without this, a save is expected to take as long as the last one.
    pub fn expect_bytes(&mut self, bytes: usize) {
        if let Some(open) = &mut self.0 {
            open.cost = open.cost.max(pace::time_to_write(bytes));
        }
    }

    /// Whether it is time to save. This reads the clock and no more.
    pub fn is_due(&self) -> bool {
        self.0
            .as_ref()
            .is_some_and(|open| open.place.run.pace.is_due(open.unsaved_since, open.cost))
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
        let mut write = Some(write);
        open.save(&mut |writer| write.take().into_iter().for_each(|write| write(writer)));
    }

    /// Saves the final state if much work would be lost without it, and then removes the state of the steps within it.
    pub fn finish(&mut self, write: impl FnOnce(&mut Writer)) {
        let Some(open) = &self.0 else {
            return;
        };
        if open
            .place
            .run
            .pace
            .keeps_result(open.unsaved_since, open.cost)
        {
            self.save(write);
            self.remove_inner_if_saved();
        }
    }

    fn remove_inner_if_saved(&self) {
        let is_saved = |place: &&Place| {
            place
                .run
                .store
                .keys(&place.key)
                .first()
                .is_some_and(|key| **key == *place.key)
        };
        self.place()
            .filter(is_saved)
            .into_iter()
            .for_each(Place::remove_inner);
    }

    /// Removes the state, and that of the steps within it.
    pub fn discard(self) {
        if let Some(open) = self.0 {
            open.place.remove_inner();
            open.place.run.store.remove(&open.place.key);
        }
    }
}

impl Open {
    fn save(&mut self, write: &mut dyn FnMut(&mut Writer)) {
        let start = Instant::now();
        let run = &self.place.run;
        run.pace.charge(|| run.store.save(&self.place.key, write));
        self.unsaved_since = Instant::now();
        self.cost = self.unsaved_since - start;
    }
}
