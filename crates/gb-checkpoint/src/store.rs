//! Where saved bytes are kept.

use std::{
    collections::BTreeMap,
    io::Cursor,
    sync::{Mutex, MutexGuard, PoisonError},
};

use crate::{Reader, Writer};

/// Bytes under keys. A store never fails: what it cannot keep is computed again.
pub(crate) trait Store: Send + Sync {
    /// What was last saved under the key, if it is intact.
    fn load(&self, key: &str) -> Option<Reader<'static>>;
    fn save(&self, key: &str, write: &mut dyn FnMut(&mut Writer));
    fn remove(&self, key: &str);
    /// The keys that start with `prefix`, in increasing order.
    fn keys(&self, prefix: &str) -> Vec<String>;
}

/// A store for tests.
#[derive(Default)]
pub(crate) struct Memory(Mutex<BTreeMap<String, Vec<u8>>>);

impl Store for Memory {
    fn load(&self, key: &str) -> Option<Reader<'static>> {
        let bytes = lock(&self.0).get(key)?.clone();
        let length = bytes.len();
        Some(Reader::of(Box::new(Cursor::new(bytes)), length))
    }

    fn save(&self, key: &str, write: &mut dyn FnMut(&mut Writer)) {
        let mut writer = Writer::new();
        write(&mut writer);
        lock(&self.0).insert(key.to_owned(), writer.into_bytes());
    }

    fn remove(&self, key: &str) {
        lock(&self.0).remove(key);
    }

    fn keys(&self, prefix: &str) -> Vec<String> {
        let entries = lock(&self.0);
        entries
            .keys()
            .filter(|key| key.starts_with(prefix))
            .cloned()
            .collect()
    }
}

/// Locks data that a panic cannot leave half changed.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
