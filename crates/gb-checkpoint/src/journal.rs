//! State that only grows.

use std::{
    mem,
    sync::Mutex,
    time::{Duration, Instant},
};

use crate::{Reader, Writer, place::Place, store::lock};

/// A set of records, such as finished primes. They are written in batches, each batch once and in a file of its own.
/// Dropping the journal writes the last batch.
pub struct Journal(Option<Open>);

struct Open {
    place: Place,
    batch: Mutex<Batch>,
}

/// The records that are not written yet.
struct Batch {
    records: Writer,
    since: Instant,
}

impl Batch {
    fn new() -> Self {
        Self {
            records: Writer::new(),
            since: Instant::now(),
        }
    }
}

impl Journal {
    pub(crate) fn new(place: Option<Place>) -> Self {
        Self(place.map(|place| Open {
            place,
            batch: Mutex::new(Batch::new()),
        }))
    }

    /// The saved records of which `read` takes all, in no particular order. Any of them may be missing or repeated.
    pub fn load<T>(&self, mut read: impl FnMut(&mut Reader<'_>) -> Option<T>) -> Vec<T> {
        let mut records = Vec::new();
        self.for_each_record(&mut |bytes| {
            let mut reader = Reader::new(bytes);
            records.extend(read(&mut reader).filter(|_| reader.is_empty()));
        });
        records
    }

    fn for_each_record(&self, visit: &mut dyn FnMut(&[u8])) {
        let Some(Open { place, .. }) = &self.0 else {
            return;
        };
        for mut batch in place
            .inner_keys()
            .iter()
            .filter_map(|key| place.run.store.load(key))
        {
            while let Some(record) = batch.bytes() {
                visit(record);
            }
        }
    }

    /// Adds a record, and writes the batch if it is time to.
    pub fn add(&self, write: impl FnOnce(&mut Writer)) {
        if let Some(open) = &self.0 {
            let mut record = Writer::new();
            write(&mut record);
            self.add_bytes(open, &record.into_bytes());
        }
    }

    fn add_bytes(&self, open: &Open, record: &[u8]) {
        /// Each byte is written once whatever the pace, so holding back more than this gains nothing.
        const LARGEST_BATCH: usize = 16 << 20;

        let mut batch = lock(&open.batch);
        batch.records.bytes(record);
        let is_due = batch.records.len() >= LARGEST_BATCH
            || open
                .place
                .run
                .pace
                .keeps_result(batch.since, Duration::ZERO);
        drop(batch);
        if is_due {
            self.flush();
        }
    }

    /// Writes the records that were held back.
    pub fn flush(&self) {
        let Some(Open { place, batch }) = &self.0 else {
            return;
        };
        let bytes = mem::replace(&mut *lock(batch), Batch::new())
            .records
            .into_bytes();
        if !bytes.is_empty() {
            place.run.pace.charge(|| {
                place
                    .run
                    .store
                    .save(&place.part(&bytes).key, &mut |writer| writer.raw(&bytes))
            });
        }
    }

    /// Removes all the records.
    pub fn discard(mut self) {
        if let Some(open) = self.0.take() {
            open.place.remove_inner();
        }
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        self.flush();
    }
}
