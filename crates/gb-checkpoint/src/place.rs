//! Keys, and the store that they lead into.

use std::{hash::Hasher, sync::Arc};

use crate::{Digest, pace::Pace, store::Store};

pub(crate) struct Run {
    pub(crate) store: Box<dyn Store>,
    pub(crate) pace: Pace,
}

/// A key in a run's store. Each part of a key ends with a full stop, so a key is a prefix of the keys within it.
#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) run: Arc<Run>,
    pub(crate) key: Arc<str>,
}

impl Place {
    pub(crate) fn inner(&self, name: &str, digest: &Digest) -> Self {
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let key = format!("{}{name}-{}.", self.key, digest.name());
        Self {
            run: self.run.clone(),
            key: key.into(),
        }
    }

    /// A place within this one that is named by its content.
    pub(crate) fn part(&self, content: &[u8]) -> Self {
        let mut digest = Digest::new();
        digest.write(content);
        self.inner("part", &digest)
    }

    pub(crate) fn inner_keys(&self) -> Vec<String> {
        let mut keys = self.run.store.keys(&self.key);
        keys.retain(|key| **key != *self.key);
        keys
    }

    pub(crate) fn remove_inner(&self) {
        for key in self.inner_keys() {
            self.run.store.remove(&key);
        }
    }
}
